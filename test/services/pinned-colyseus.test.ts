import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { PROJECT } from "../support/needs.ts";

const manifestOf = (...folder: string[]) =>
  JSON.parse(readFileSync(path.join(PROJECT, ...folder, "package.json"), "utf8"));

test.for(["core", "ws-transport", "sdk", "schema"])(
  "we reach into @colyseus/%s, so users get just the version that is tested here",
  (part) => {
    const name = `@colyseus/${part}`;

    expect(manifestOf().dependencies[name]).toBe(manifestOf("node_modules", name).version);
  },
);

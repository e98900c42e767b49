import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { writeFiles } from "../../server/cli/write-files.ts";
import { scratch } from "../support/scratch.ts";

test.each([
  ["art", "art is a folder"],
  ["art/a.png/b.png", "part of its path is a file"],
])("%s cannot be written, even by force", (name, cause) => {
  const folder = scratch({ "art/a.png": "" });

  expect(() => writeFiles([[path.join(folder, name), ""]], { force: true })).toThrow(cause);
  expect(readdirSync(folder, { recursive: true })).toHaveLength(2);
});

import { globSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { PROJECT } from "../support/needs.ts";
import { textsIn } from "../words/source.ts";

test.each(["guilds", "leaderboard"])("%s has German for its texts, and for no others", (name) => {
  const read = (file: string) => readFileSync(path.join(PROJECT, file), "utf8");
  const german: Record<string, string> = JSON.parse(read(`plugins/${name}/de.json`));
  const texts = globSync(`plugins/${name}/*.ts`, { cwd: PROJECT }).flatMap((file) => [
    ...textsIn(read(file), file).marked,
    ...[...read(file).matchAll(/title: "(.+?)"/g)].map(([, title]) => title!),
  ]);
  const holesIn = (text: string) => (text.match(/\{\w+\}/g) ?? []).sort().join();

  expect(Object.keys(german).sort()).toEqual([...new Set(texts)].sort());
  expect(texts.filter((text) => holesIn(text) !== holesIn(german[text]!))).toEqual([]);
});

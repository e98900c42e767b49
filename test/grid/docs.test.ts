import { readFileSync } from "node:fs";
import { compileFunction } from "node:vm";
import { expect, test } from "vitest";
import * as geometry from "../../shared/grid/index.ts";

test("the examples in the geometry page give what they say", () => {
  const page = readFileSync(new URL("../../docs/reference/geometry.md", import.meta.url), "utf8");
  const code = [...page.matchAll(/```js\n([^]*?)```/g)]
    .map(([, example]) => example)
    .join("")
    .replace(/import (\{.*\}) from "zonekeep\/grid"/g, "const $1 = geometry")
    .replace(/^(.*); \/\/ => (.*)$/gm, "results.push([$1, $2]);");
  const results: unknown[][] = [];

  compileFunction(code, ["geometry", "results"])(geometry, results);

  expect(results.length).toBeGreaterThan(5);
  expect(results.map(([given]) => given)).toEqual(results.map(([, said]) => said));
});

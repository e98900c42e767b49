import { writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { antorax } from "../../../server/formats/antorax/index.ts";
import {
  changeLetter,
  damaged,
  dropLine,
  hasNumber,
  mutationRuns,
  ODD_VALUES,
  swap,
  unlocated,
} from "../../support/damage.ts";
import { scratch } from "../../support/scratch.ts";
import { readAlone } from "../reading.ts";
import { ART, WHOLE_GAME } from "./game.ts";

const RUNS = mutationRuns(20);

const VALUES = [
  ...ODD_VALUES,
  "NaN",
  "999999",
  "[null]",
  '""',
  '"x"',
  '"__proto__"',
  '"\\0"',
].concat(["Areas", "Items", "Items.sword", "Unknown", "() => 1", "f()"]);
const KEYS = "__proto__ constructor template stats item x steps text names layers".split(" ");

const value = swap(/(?<=[:[,] ?)("[^"]*"|-?\d+|[A-Z][\w.]+(\[\d\])?)|(?<==)"[^"]*"/g, VALUES);
const whole = swap(/\[[^[\]]{2,}\]|\{[^{}]*\}/g, VALUES);
const HARMS = [value, value, value, whole, whole, swap(/\w+(?=:)/g, KEYS), dropLine, changeLetter];

test.each([
  ["areadata.js", 5 * RUNS],
  ["enemydata.js", RUNS],
  ["questdata.js", RUNS],
  ["itemdata.js", RUNS],
  ["lootdata.js", RUNS],
  ["villagerdata.js", RUNS],
  ["tilemap/hut.tmx", RUNS],
])("a damaged %s gives zones or a located problem", { timeout: 600_000 }, (name, numRuns) => {
  const folder = path.join(scratch({ ...ART, ...WHOLE_GAME }), "gamedata");
  let reported = 0;

  fc.assert(
    fc.property(damaged(WHOLE_GAME[`gamedata/${name}`], HARMS, 2), (text) => {
      writeFileSync(path.join(folder, name), text);
      const { zones, problems } = readAlone(antorax, path.join(folder, "areadata.js"));

      expect(hasNumber(zones, Number.isNaN)).toBe(false);
      expect(unlocated(problems)).toEqual([]);
      if (problems.length > 0) reported++;
    }),
    { seed: 3, numRuns },
  );

  expect(reported).toBeGreaterThan(numRuns / 10);
});

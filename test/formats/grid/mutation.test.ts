import { writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { grid } from "../../../server/formats/grid/index.ts";
import { isGrid } from "../../../server/formats/grid/recognise.ts";
import { damaged, mutationRuns, ODD_VALUES, swap, unlocated } from "../../support/damage.ts";
import { scratch } from "../../support/scratch.ts";
import { png } from "../png.ts";
import { readAlone } from "../reading.ts";
import { CELLAR, HILL, TUTORIAL } from "./samples.ts";

const RUNS = mutationRuns(150);

const WORDS = [...ODD_VALUES, "", "99999999", '"x"', "__proto__", "constructor"].concat([
  "tiles",
  "types",
  "heights",
  "on",
  "sprite",
  "mob",
]);
const TARGETS = [/\w+/g, /-?\d+/g, /\[[^[\]]*\]|\{[^{}]*\}/g, /(?<=: )"[^"]*"/g, /.*\n/g, /[^]/g];
const HARMS = TARGETS.map((pattern) => swap(pattern, WORDS));

test.each([
  ["cellar.yaml", CELLAR],
  ["level.ts", TUTORIAL],
  ["hill.json", HILL],
])("a damaged %s gives a sound zone or a located problem", (name, original) => {
  const file = path.join(scratch({ "hill.png": png(192, 160) }), name);
  let [loaded, reported] = [0, 0];

  fc.assert(
    fc.property(damaged(original, HARMS, 3), (text) => {
      writeFileSync(file, text);
      isGrid(text, file);
      const { zone, problems } = readAlone(grid, file);

      expect(zone !== undefined || problems.length > 0).toBe(true);
      expect(unlocated(problems)).toEqual([]);
      const cells = zone && zone.layout.columns * zone.layout.rows;
      expect(zone?.terrain.stops.length).toBe(cells);
      expect(cells).not.toBe(0);
      loaded += Number(zone !== undefined);
      reported += Number(problems.length > 0);
    }),
    { seed: 3, numRuns: RUNS },
  );

  expect(Math.min(loaded, reported)).toBeGreaterThan(RUNS / 10);
});

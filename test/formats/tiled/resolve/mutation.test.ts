import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Problems } from "../../../../server/content/problems.ts";
import {
  formatMap,
  loadMap,
  parseMap,
  saveMap,
} from "../../../../server/formats/tiled/document/index.ts";
import { isTiledMap, resolveMap } from "../../../../server/formats/tiled/resolve/index.ts";
import { sceneryOf } from "../../../../server/formats/tiled/resolve/scenery.ts";
import {
  changeLetter,
  cutShort,
  damaged,
  dropLine,
  hasNumber,
  mutationRuns,
  ODD_VALUES,
  repeatLine,
  swap,
  unlocated,
} from "../../../support/damage.ts";
import { scratch } from "../../../support/scratch.ts";
import { EVERYTHING } from "../document/corpus.ts";

const RUNS = mutationRuns(150);

const WORDS = [...ODD_VALUES, "", "4294967295", "NaN"]
  .concat(['{"a":null}', '"x"', "__proto__", "constructor", "class", "list", "group", "zstd", "."])
  .concat(["layer", "data", "chunk", "tile", "properties", "hexagonal", "isometric", "xmlextra"]);

const value = swap(/(?<==")[^"]*|(?<=": )("[^"]*"|[\w.-]+|\[[^[\]]*\]|\{[^{}]*\})/g, WORDS);
const word = swap(/\w+/g, WORDS);
const HARMS = [value, value, value, word, word, changeLetter, dropLine, repeatLine, cutShort];

function world() {
  const folder = scratch({
    "game.tiled-project": JSON.stringify(
      { propertyTypes: [{ type: "class", name: "Lock", members: [{ name: "pins", value: 3 }] }] },
      null,
      1,
    ),
  });
  cpSync(path.dirname(EVERYTHING), folder, { recursive: true });
  cpSync(path.join(import.meta.dirname, "fixtures/cases"), `${folder}/cases`, { recursive: true });
  const map = loadMap(`${folder}/everything.tmx`);
  saveMap(map, `${folder}/everything.tmj`);
  const hexagons = loadMap(`${folder}/cases/negative-chunks-hex.tmx`);
  saveMap(
    { ...hexagons, layers: [{ ...hexagons.layers[0]!, encoding: "zstd" }] },
    `${folder}/zstd.tmj`,
  );
  return folder;
}

test.each([
  ["everything.tmx"],
  ["everything.tmj"],
  ["zstd.tmj"],
  ["cases/negative-chunks-hex.tmx"],
  ["cases/old-json-properties.json"],
  ["parts/meadow.tsx", "everything.tmx"],
  ["parts/sign.tx", "everything.tmx"],
  ["game.tiled-project", "everything.tmx"],
])("a damaged %s gives a map or a located problem", (name, mapName = name) => {
  const folder = world();
  const [file, mapFile] = [path.join(folder, name), path.join(folder, mapName)];
  const original = readFileSync(file, "utf8");
  let reported = 0;

  fc.assert(
    fc.property(damaged(original, HARMS, 3), (text) => {
      writeFileSync(file, text);
      const problems = new Problems();
      isTiledMap(text);
      const map = problems.attempt(() => resolveMap(mapFile, problems));
      const read = map && [map.layout, map.layers, sceneryOf(map).scenery];
      expect(hasNumber(read, (number) => !Number.isFinite(number))).toBe(false);
      if (map && file === mapFile) {
        // What could be read can be written, and read again.
        const loaded = loadMap(file);
        for (const syntax of ["xml", "json"] as const) {
          const written = new Problems().attempt(() => formatMap(loaded, { syntax }));
          if (written !== undefined) parseMap(written);
        }
      }
      expect(unlocated(problems.list)).toEqual([]);
      if (problems.list.length > 0) reported++;
    }),
    { seed: 3, numRuns: RUNS },
  );

  expect(reported).toBeGreaterThan(RUNS / 10);
  expect(reported).toBeLessThan(RUNS);
});

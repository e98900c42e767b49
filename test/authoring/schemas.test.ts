import { globSync, readFileSync } from "node:fs";
import path from "node:path";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { worldSchema, zoneSchema } from "../../server/authoring/schemas.ts";
import { PROJECT } from "../support/needs.ts";

const ajv = new Ajv({ strictTypes: false, strictTuples: false, code: { optimize: false } });
const [zone, world] = [ajv.compile(zoneSchema()), ajv.compile(worldSchema())];

test.each(globSync("{zones,starter}/**/*.yaml", { cwd: PROJECT }))("%s fits its schema", (file) => {
  const fits = path.basename(file) === "world.yaml" ? world : zone;
  fits(parse(readFileSync(path.join(PROJECT, file), "utf8")));
  expect(fits.errors).toBeNull();
});

test.each([
  ["nmae: Cave", "name: Cave"],
  ["mobs: {Rat: {levle: 2}}", "mobs: {Rat: {level: 2}, Bat: }"],
  ["mobs: {Rat: {level: 0}}", "mobs: {Rat: {level: [1, 3]}}"],
  ["mobs: {Rat: {rare: {drops: {chance: 101}}}}", "mobs: {Rat: {rare: {drops: {chance: 100}}}}"],
  [
    "mobs: {Al: {dialogue: {start: {choices: [{txt: Hi}]}}}}",
    "mobs: {Al: {dialogue: {start: {choices: [{text: Hi}]}}}}",
  ],
  ["resources: {Herb: {max: many}}", "resources: {Herb: {max: 3}}"],
  ["objects: {Gate: {type: dor}}", "objects: {Gate: {type: door}}"],
  ["objects: {Gate: {type: door, to: cave}}", "objects: {Gate: {to: cave}}"],
  ["objects: {Gate: {type: portal, when: timer}}", "objects: {Gate: {when: timer}}"],
  ["objects: {Gate: {do: [{heal: lots}]}}", "objects: {Gate: {do: [{heal: 5}, Hi, {plugin: 1}]}}"],
  ["objects: {Gate: {if: {not: {time: noon}}}}", "objects: {Gate: {if: {not: {time: day}}}}"],
  ["items: {Cap: {slot: [head]}}", "items: {Cap: {slot: head}}"],
  ["quests: {q: {objectives: {slay: Rat}}}", "quests: {q: {objectives: {kill: Rat}}}"],
  ["{tiles: a, types: {a: {walkable: 3}}}", "{tiles: a, types: {a: {color: red}}}"],
])("a zone file may not say %s", (wrong, right) => {
  expect([zone(parse(wrong)), zone(parse(right))]).toEqual([false, true]);
});

test.each(["tickRate: 1000", "player: {helth: 5}", "items: {Cap: {value: free}}", "mobs: {}"])(
  "a world file may not say %s",
  (wrong) => expect(world(parse(wrong))).toBe(false),
);

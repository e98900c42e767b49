import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  cutShort,
  damaged,
  dropLine,
  hasNumber,
  mutationRuns,
  repeatLine,
  swap,
  unlocated,
} from "../../support/damage.ts";
import { CORRIDOR, event, lines, modWith, readCellar } from "./mod.ts";
import { ARENA, POWERS } from "./powers.ts";

const RUNS = mutationRuns(15);

const MAP =
  CORRIDOR +
  event("location=2,0,1,1 | hotspot=location | reachable_from=1,1,2,1 | loot=loot/purse.txt") +
  event("location=2,0,1,1 | hotspot=location | requires_item=5:1 | script=scripts/gate.txt") +
  event("activate=static | cooldown=1s | power=1 | power_damage=1,2 | power_path=4,1,0,1") +
  event(
    "activate=on_load | soundfx=soundfx/drip.ogg,2,1,true | spawn=king,3,1 | npc=npcs/warden.txt",
  ) +
  event("location=7,1,1,1 | intermap=maps/cellar.txt,1,1 | mapmod=object,5,1,1 | reward_xp=5") +
  lines(
    "[enemy] | category=vermin | level=1,3 | number=1,2 | location=2,1,1,1 | waypoints=2,1;3,1",
  ) +
  lines("[npc] | filename=npcs/warden.txt | location=0,1,1,1 | wander_radius=1");

const WORDS = ["", "0", "-1", "1.5", "999999999", "1e999", "x", ",", "=", "\0", "..", "hero"]
  .concat(["__proto__", "constructor", "location", "data", "event", "layer", "header", "APPEND"])
  .concat(["INCLUDE maps/cellar.txt", "scripts/gate.txt", "loot/purse.txt", "images/stone.png"]);

const HARMS = [/(?<==).*/g, /\d+/g, /\d+/g, /\w+/g]
  .map((pattern) => swap(pattern, WORDS))
  .concat([dropLine, repeatLine, cutShort]);

test.each([
  ["maps/cellar.txt", 6],
  ["tilesetdefs/stone.txt", 1],
  ["items/items.txt", 1],
  ["enemies/rat_king.txt", 1],
  ["animations/rat.txt", 1],
  ["loot/purse.txt", 1],
  ["scripts/gate.txt", 1],
  ["npcs/warden.txt", 1],
])("a damaged %s gives a zone or a located problem", (name, share) => {
  const mod = modWith(MAP);
  const file = path.join(mod, name);
  const original = readFileSync(file, "utf8");
  expect(readCellar(mod).problems).toEqual([]);
  let reported = 0;

  fc.assert(
    fc.property(damaged(original, HARMS, 3), (text) => {
      writeFileSync(file, text);
      const { zone, problems } = readCellar(mod);
      expect(hasNumber(zone, Number.isNaN)).toBe(false);
      expect(zone !== undefined || name === "maps/cellar.txt").toBe(true);
      expect(unlocated(problems)).toEqual([]);
      if (problems.length > 0) reported++;
    }),
    { seed: 3, numRuns: RUNS * share },
  );

  expect(reported).toBeGreaterThan((RUNS * share) / 10);
});

test.each([
  ["powers/powers.txt", 8],
  ["powers/effects.txt", 1],
  ["powers/trees/default.txt", 1],
  ["engine/classes.txt", 2],
  ["engine/stats.txt", 1],
  ["enemies/urchin.txt", 2],
])("a damaged %s gives tables with no NaN, or a located problem", (name, share) => {
  const enemies = ["witch", "lich", "priest", "urchin", "golem"].map((category) =>
    lines(`[enemy] | category=${category} | location=4,1`),
  );
  const trap = event("location=2,1 | power=9 | power_damage=3 | power_path=7,1,hero");
  const mod = modWith(ARENA + enemies.join("") + trap, POWERS);

  fc.assert(
    fc.property(damaged(POWERS[name], HARMS, 3), (text) => {
      writeFileSync(path.join(mod, name), text);
      const { zone, problems } = readCellar(mod);
      const tables = Object.values(zone.lore!).map((table) => [...table]);
      expect(hasNumber([tables, zone.mobs, zone.items], Number.isNaN)).toBe(false);
      expect(unlocated(problems)).toEqual([]);
    }),
    { seed: 3, numRuns: RUNS * share },
  );
});

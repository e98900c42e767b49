import path from "node:path";
import { expect, test } from "vitest";
import { writeFiles } from "../../server/cli/write-files.ts";
import { Problems } from "../../server/content/problems.ts";
import type { ZoneDefinition } from "../../server/content/zone.ts";
import { differencesOf } from "../../server/formats/tiled/from-zone/differences.ts";
import { convertZone } from "../../server/formats/tiled/from-zone/index.ts";
import { stageWorld } from "../../server/testing/index.ts";
import { loadWorld } from "../../server/world/load.ts";
import { painterFor } from "../../server/world/render/painter.ts";
import { CORRIDOR, lines, modWith } from "../formats/flare/mod.ts";
import { ARENA, POWERS } from "../formats/flare/powers.ts";
import { scratch } from "../support/scratch.ts";

const RULES = `
pvp: true
stats: { aim: { base: 2, perLevel: 1, max: 9 } }
pools: { energy: { max: 50, perSecond: 2, startPercent: 10 } }
damageKinds: [acid]
effects:
  Burning: { seconds: 4, everySeconds: 1, do: { hurt: 3 }, stacks: 3, tags: harmful, whileAway: ends }
  Plated:
    description: Hard.
    stats: { armor: 50, speed: -25% }
    absorbs: { amount: [1, 3], per: { aim: 2 } }
    stops: moving
    immune: [harmful, push]
    onHurt: { hurt: { amount: 1, kind: acid } }
    onStrike: { self: { heal: 1 } }
    onDeath: { cast: Grenade }
    onEnd: { restore: { energy: 1 } }
    boundToZone: true
abilities:
  Grenade:
    aim: ground
    radius: 2
    hits: all
    missile: 8
    warningSeconds: 1
    castSeconds: 0.5
    cooldownSeconds: 8
    cost: { energy: 10 }
    consumes: { item: Stim, count: 2 }
    look: bomb
    if: { stat: { aim: 2 } }
    do: { hurt: 12, effect: Burning }
  Mend: { aim: ally, do: { heal: 10 } }
  Sweep: { aim: direction, arc: 120, do: { push: 1 } }
classes:
  Marine:
    abilities: [Grenade, { ability: Mend, level: 3 }]
    attack: Sweep
    items: [{ item: Stim, count: 3 }]
    wears: Rifle
    stats: { armor: 5 }
    perLevel: { aim: 1 }
    offered: false
items:
  Rifle: { slot: weapon, attack: Sweep, abilities: Mend, stats: { aim: 1 } }
  Stim: { use: { effect: Plated } }
mobs:
  Ogre:
    at: [3, 1]
    faction: hostile
    attack: Sweep
    abilities: [{ ability: Mend, if: { healthBelow: 50 }, ifTarget: { effect: harmful } }]
    stats: { damage: 20% }
    effects: Plated
    immune: harmful
    enemies: guards
    helpRange: 5
    fleesBelow: 10
quests:
  escort: { objectives: [{ reach: cellar, with: Ogre }] }
`;

async function zoneAt(location: string) {
  const { world, problems } = await loadWorld(location);
  return { zone: world!.zones.get("cellar")!, problems };
}

async function convert(zone: ZoneDefinition) {
  const file = path.join(scratch(), "cellar.tmx");
  const conversion = await convertZone(zone, file, () => painterFor(zone, new Problems()));
  writeFiles(conversion.files, { force: false, inputs: conversion.inputs });
  return { file, losses: conversion.check(), ...(await zoneAt(file)) };
}

const bare = (value: unknown) =>
  JSON.parse(
    JSON.stringify(value, (key, inner) => {
      if (key === "source") return undefined;
      return inner instanceof Map || inner instanceof Set ? [...inner] : inner;
    }),
  );

async function ruled() {
  const { zone } = await zoneAt(modWith(CORRIDOR, { "maps/cellar.yaml": RULES }));
  const [ground] = zone.terrain.groundTypes;
  zone.terrain.groundTypes = [{ ...ground!, name: "embers", effect: "Burning" }];
  return zone;
}

test("a zone's rules of fighting come through whole", async () => {
  const zone = await ruled();
  const { zone: copy, losses } = await convert(zone);
  expect(losses).toEqual([]);
  expect([...copy.lore!.abilities.keys()]).toEqual(["grenade", "mend", "sweep"]);
  for (const part of ["lore", "pvp", "items", "mobs"] as const)
    expect(bare(copy[part])).toEqual(bare(zone[part]));
  expect(copy.quests[0]!.objectives).toMatchObject([{ with: "Ogre" }]);
  expect(copy.terrain.groundTypes).toContainEqual(expect.objectContaining({ effect: "Burning" }));
});

test.each([
  ["lore.stats.aim.base", ({ lore }) => lore.stats.get("aim").base++],
  ["lore.pools.energy", ({ lore }) => lore.pools.clear()],
  ["lore.damageKinds", ({ lore }) => lore.damageKinds.clear()],
  ["lore.effects.plated.onEnd", ({ lore }) => lore.effects.get("plated").onEnd.pop()],
  ["lore.abilities.grenade.cost.energy", ({ lore }) => lore.abilities.get("grenade").cost.energy++],
  ["lore.classes.marine.wears", ({ lore }) => lore.classes.get("marine").wears.pop()],
  ["mob.tactics", ({ mobs }) => mobs[0].tactics.pop()],
  ["items.use", ({ items }) => items.at(-1).use.pop()],
  ["pvp", (zone) => delete zone.pvp],
  ["objectives.with", ({ quests }) => delete quests[0].objectives[0].with],
  ["ground", ({ terrain }) => delete terrain.groundTypes[0].effect],
])("the comparison sees a change in %s", async (where, change) => {
  const [zone, other] = [await ruled(), await ruled()];
  change(other);
  expect(differencesOf(zone, other).map(({ message }) => message)).toEqual([
    expect.stringContaining(where),
  ]);
});

const CUSTOMS = `
variables:
  reactor: { scope: world, start: 2 }
  keeper: { scope: zone, start: nobody, lasts: true }
  mining: { shown: Mining }
recipes:
  Rod: { ingredients: [{ item: Ore, count: 2 }], station: Forge, chance: 50, else: Oops. }
  Nails: { makes: { item: Nail, count: 9 }, if: { variable: { name: mining, atLeast: 1 } } }
schedules:
  raid:
    cron: "0 20 * * FRI"
    timeZone: Europe/Berlin
    seconds: 60
    do: { announce: "A raid!", spawn: { mob: Raider, at: [2, 1] }, add: { reactor: 1 } }
mobs:
  Raider: { level: 3 }
  Ogre: { at: [3, 1], lasts: true }
resources:
  Ore: { at: [1, 1], if: { item: Pick }, do: { add: { mining: 1 } }, else: You need a pick. }
objects:
  Forge: { type: lever, at: [2, 1], once: true, lasts: true, do: { tiles: { at: [3, 1], solid: true } } }
  Gate: { type: door, at: [4, 1], lasts: true }
`;

const remembering = async () =>
  (await zoneAt(modWith(CORRIDOR, { "maps/cellar.yaml": CUSTOMS }))).zone;

test("what a zone remembers, makes and does at set times comes through whole", async () => {
  const zone = await remembering();
  const { zone: copy, losses } = await convert(zone);
  expect(losses).toEqual([]);
  expect(bare(copy.customs)).toEqual(bare(zone.customs));
  expect(bare(copy.resources[0]!.script)).toEqual(bare(zone.resources[0]!.script));
  expect(
    [...copy.doors, ...copy.triggers, ...copy.spawners].flatMap(({ lastsAs }) => lastsAs ?? []),
  ).toEqual(["door gate", "trigger forge", "mob ogre"]);
});

test.each([
  [
    "customs.variables.keeper.lasts",
    ({ customs }) => (customs.variables.get("keeper").lasts = false),
  ],
  ["customs.recipes.rod.chance", ({ customs }) => customs.recipes.get("rod").chance++],
  [
    "customs.schedules.raid.actions",
    ({ customs }) => customs.schedules.get("cellar/raid").actions.pop(),
  ],
  ["resources.script", ({ resources }) => delete resources[0].script],
])("the comparison sees a change in %s", async (where, change) => {
  const [zone, other] = [await remembering(), await remembering()];
  change(other);
  expect(differencesOf(zone, other).map(({ message }) => message)).toEqual([
    expect.stringContaining(where),
  ]);
});

test("a Flare map takes its game's classes, and the powers of its own enemies only", async () => {
  const vault = ARENA + lines("[enemy] | category=lich | location=6,1");
  const cellar = ARENA + lines("[enemy] | category=witch | location=6,1");
  const { zone } = await zoneAt(modWith(cellar, { ...POWERS, "maps/vault.txt": vault }));
  const { file, zone: copy, losses, problems } = await convert(zone);
  expect(losses).toEqual([]);
  expect(problems.filter(({ code }) => code === "unknown-name")).toEqual([]);
  expect(zone.lore!.abilities.has("lich's summons")).toBe(true);
  expect(copy.lore!.abilities.has("lich's summons")).toBe(false);

  const scene = await stageWorld(file);
  const ada = scene.join("Ada", { class: "Mage" });
  scene.until(() => ada.vitals?.effects.some(({ name }) => name === "Chill"));
  ada.cast("Ember", "Witch");
  scene.advance({ seconds: 1 });
  expect(scene.one("Witch").health).toBeLessThan(scene.one("Witch").maxHealth);
});

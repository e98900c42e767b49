import { expect, test } from "vitest";
import { stageWorld } from "../../../server/testing/index.ts";
import { area, load } from "./game.ts";

const SPELLS = `const Spells = { enemy: [
  { name: "Glare", func: function () {}, stats: { channelTime: 500, cooldown: 9000, stunTime: [1, 4] } },
  { name: "Mend", func: function () {}, stats: { cooldown: 9000, healthRestored: 7 } },
  { name: "Rally", func: function () {}, stats: { damageIncrease: 50, duration: 6 } },
  { name: "Hop", func: function () {}, stats: { cooldown: 400, distance: 120 } },
  { name: "Gale", func: function () {}, stats: { cooldown: 400 } },
] };`;

const withHag = (spells: string) =>
  load({
    "gamedata/spelldata.js": SPELLS,
    "gamedata/areadata.js": `var Areas = { fen: ${area(`player: { x: 90, y: 97 },
      enemies: [{ x: 270, y: 150, name: "Hag", level: 2, stats: { damage: 1 }, spells: [${spells}] }],`)} };`,
  });

test("an enemy's spell stuns for as long as its tier says", async () => {
  const scene = await stageWorld((await withHag(`{ class: "enemy", id: 0, tier: 2 }`)).folder);
  const ada = scene.join("Ada");
  scene.until(() => ada.vitals?.stops.includes("moving"));
  scene.advance({ seconds: 3.5 });
  expect(ada.vitals!.effects).toMatchObject([{ name: "Stunned" }]);
  scene.advance({ seconds: 1 });
  expect(ada.vitals!.effects).toEqual([]);
});

test("spells heal, empower and leap by their figures", async () => {
  const { world, zones } = await withHag(
    "{ id: 1 }, { id: 2, additionalParameters: function () {} }, { id: 3 }",
  );
  const { abilities, effects } = world.rules.lore;
  expect(zones.fen!.mobs[0]!.tactics!.map(({ ability }) => ability)).toEqual([
    "Mend",
    "Rally",
    "Hop",
  ]);
  expect([...abilities.values()]).toMatchObject([
    { aim: "self", cooldownSeconds: 9, actions: [{ type: "heal", amount: { min: 14 } }] },
    { aim: "ally", actions: [{ effect: "Empowered", seconds: 6 }] },
    { aim: "foe", cooldownSeconds: 3, actions: [{ type: "dash", tiles: 2 }] },
  ]);
  expect(effects.get("empowered")!.stats).toEqual({ damage: { flat: 0, percent: 50 } });
});

test("what is code, or is not there, is told", async () => {
  const { said } = await withHag(
    "{ id: 4 }, { id: 9 }, { id: 0, castCondition: function (caster) { return caster.health < 9; } }",
  );
  expect(said("left-out", "unread-code").sort()).toEqual([
    "castCondition is never run, so the spell is cast whenever it is ready.",
    "spells whose class and id are not in spelldata.js are not supported.",
    "spells whose whole effect is in their function (func) are not supported.",
  ]);
});

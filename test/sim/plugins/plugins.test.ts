import { expect, test } from "vitest";
import type { Actor, Game, Rules } from "../../../server/sim/state/plugin.ts";
import { mob, object, player, stage, stageWorld } from "../../../server/testing/index.ts";
import { room, worldFolder } from "../../formats/zone-file/maps.ts";
import { heard, play, prey, slay, storedOf } from "../play.ts";

function withPlugin(rules: Omit<Rules, "name">, thing = object("stone"), zone = {}) {
  const scene = stage(
    "At...",
    { A: player("Ada"), t: thing },
    { plugins: [{ name: "mine", ...rules }], zone },
  );
  return { scene, ada: scene.player("Ada") };
}

function fail(): never {
  throw new Error("oops");
}

test("a plugin adds an action and a condition, and keeps its own data on a character", () => {
  const wishes = (game: Game, actor: Actor) => Number(game.load(actor) ?? 0);
  const { scene, ada } = withPlugin(
    {
      actions: {
        wish(game, actor, item) {
          game.give(actor, String(item));
          game.save(actor, wishes(game, actor) + 1);
        },
      },
      conditions: { wishesBelow: (game, actor, most) => wishes(game, actor) < Number(most) },
    },
    object("well", { type: "lever", if: { wishesBelow: 2 }, do: { wish: "Gem" } }),
  );
  const wish = () => ada.interact("well");

  play(
    scene,
    wish,
    () => ada.leave(),
    () => scene.join("Ada"),
    wish,
    wish,
  );

  expect([ada.count("Gem"), storedOf(scene, "Ada").pluginData]).toEqual([2, { mine: 2 }]);
});

test("a plugin's own word never takes the place of one of the game's", () => {
  const lever = object("lever", { type: "lever", do: { setFlag: "met", flag: "red" } });
  const { scene, ada } = withPlugin(
    { actions: { flag: (game, actor, value) => game.say(actor, `A ${String(value)} flag.`) } },
    lever,
  );

  play(scene, () => ada.interact("lever"));

  expect([heard(ada), storedOf(scene, "Ada").flags]).toEqual([["A red flag."], ["met"]]);
});

test("a plugin adds a behaviour", () => {
  const flee = (game: Game, actor: Actor) => game.walk(actor, { x: 4 * 256 + 128, y: 128 });
  const { scene } = withPlugin({ behaviours: { flee } }, mob("hare", { behaviour: "flee" }));

  scene.advance({ seconds: 2 });

  expect(scene.one("hare").cell).toEqual({ x: 4, y: 0 });
});

test("a plugin adds a spell", () => {
  const { scene, ada } = withPlugin(
    {
      spells: {
        curse: (game, { target, damage, mob: caster }) => game.hurt(target, damage * 3, caster),
      },
    },
    mob("hag", { aggroRange: 3, spells: [{ type: "curse", hit: 4 }] }),
  );

  scene.advance({ seconds: 1 });

  expect(ada.health).toBe(88);
});

test("a plugin adds a chat command, in any letter case, which rolls the zone's dice", () => {
  const { scene, ada } = withPlugin({
    chatCommands: {
      rollDie: (game, actor, sides) => game.say(actor, `${game.roll(1, Number(sides))}`),
    },
  });
  scene.loadDice(0.99);

  play(scene, () => ada.chat("/rollDie 20"));

  expect(heard(ada)).toEqual(["20"]);
});

test("a plugin hears of what happens", () => {
  const log: string[] = [];
  const names = ["join", "kill", "level", "quest", "gather", "death", "leave"];
  const zone = {
    resources: { Moss: { at: [0, 0], gatherSeconds: 0 } },
    quests: { hunt: { automatic: true, objectives: { kill: "rat" } } },
    objects: { pit: { type: "trap", at: [4, 0], damage: 999 } },
  };
  const on = Object.fromEntries(names.map((name) => [name, () => log.push(name)]));
  const { scene, ada } = withPlugin({ on }, mob("rat", { ...prey(), xp: 30 }), zone);

  play(
    scene,
    () => ada.interact("rat"),
    () => ada.interact("Moss"),
    () => ada.steer(1, 0),
    () => ada.leave(),
  );

  expect(log).toEqual(["join", "level", "kill", "quest", "gather", "death", "leave"]);
});

test("a plugin replaces the damage and experience formulas", () => {
  const { scene, ada } = withPlugin(
    {
      damage: (_, { target }) => (target.kind === "mob" ? 500 : 0),
      experience: (_, { xp }) => xp + 7,
    },
    mob("ogre", { health: 500 }),
  );

  play(scene, () => ada.interact("ogre"));

  expect(ada.sheet.xp).toBe(17);
});

test("every kind of hook that throws is reported with its plugin's name, and play goes on", () => {
  const hag = mob("hag", { health: 5, behaviour: "brood", spells: [{ type: "curse" }] });
  const objects = {
    a: { when: "arrive", do: [{ boom: 1 }, "After."] },
    b: { when: "arrive", if: { not: { odd: 1 } }, do: "Pass.", else: "Halt." },
  };
  const { scene, ada } = withPlugin(
    {
      actions: { boom: fail },
      conditions: { odd: fail },
      behaviours: { brood: fail },
      spells: { curse: fail },
      chatCommands: { oops: fail },
      on: { kill: fail },
      damage: fail,
      experience: () => NaN,
    },
    hag,
    { objects },
  );

  play(
    scene,
    () => ada.chat("/oops"),
    () => slay(scene, ada, "hag"),
  );

  const hooks = ["boom", "odd", "brood", "oops", "damage", "curse", "experience", "on.kill"];
  expect(new Set(scene.faults.map(({ plugin, hook }) => `${plugin} ${hook}`))).toEqual(
    new Set(hooks.map((hook) => `mine ${hook}`)),
  );
  expect([heard(ada), ada.sheet.xp]).toEqual([["After.", "Halt."], 10]);
});

test("a condition that answers with nothing is false, so its opposite holds", () => {
  const objects = { a: { when: "arrive", if: { not: { cursed: true } }, do: "Pass." } };
  const { ada } = withPlugin({ conditions: { cursed: () => undefined as never } }, undefined, {
    objects,
  });

  expect(heard(ada)).toEqual(["Pass."]);
});

test.each<[string, (game: Game, actor: Actor) => unknown]>([
  ["waits", () => Promise.reject(new Error("later"))],
  ["gives less than none", (game, actor) => game.give(actor, "coins", -5)],
  ["keeps too much", (game, actor) => game.save(actor, "x".repeat(20_000))],
  ["sets a flag that is no name", (game, actor) => game.setFlag(actor, fail as never)],
  [
    "travels to a place that is no name",
    (game, actor) => game.travel(actor, { zone: "b", place: 7 as never }),
  ],
  ["travels to no zone", (game, actor) => game.travel(actor, "b" as never)],
  ["spawns what is not described", (game, actor) => game.spawn("dragon", actor)],
])("a hook that %s is reported, and every zone ticks on", async (_, act) => {
  const plugins = [{ name: "mine", chatCommands: { go: act } }];
  const scene = await stageWorld(worldFolder({ "a.tmj": room(".."), "b.tmj": room("..") }), {
    plugins,
  });
  const ada = scene.join("Ada");

  play(scene, () => ada.chat("/go"));

  expect(scene.faults).toMatchObject([{ plugin: "mine", hook: "go" }]);
  expect([ada.zone, ada.count("coins")]).toEqual(["a", 0]);
});

test("a plugin listed in the world file is loaded", async () => {
  const folder = worldFolder({
    "a.tmj": room("."),
    "world.yaml": "plugins: greeter.mjs",
    "greeter.mjs": `export default { name: "greeter", on: { join: (game, { player }) => game.say(player, "Hi.") } };`,
  });
  const scene = await stageWorld(folder);

  play(scene, () => scene.join("Ada"));

  expect(heard(scene.player("Ada"))).toEqual(["Hi."]);
});

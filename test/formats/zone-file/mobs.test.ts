import { expect, test } from "vitest";
import { drawn, FIELD, load, loadField, room } from "./maps.ts";

test("a mob is `default`, then its block in any letter case, then its object's properties", async () => {
  const { zone, problems } = await loadField(
    `
mobs:
  default: { level: 2, faction: hostile, regular: { drops: { chance: 10, rolls: 2 } }, spells: [{ statMult: 1 }] }
  old tusk: { walkDistance: 4, regular: { drops: { rolls: 3 } }, spells: [{ damage: 2 }, { type: missile }] }`,
    drawn("Old Tusk", "", [1, 1]),
    drawn("OLD TUSK", "mob", [2, 1], {
      level: 5,
      "regular.drops.chance": 40,
      chatter: '["Oink."]',
    }),
  );

  const [plain, special] = zone.spawners.map(({ choices }) => choices[0]!.mob);
  expect(problems).toEqual([expect.stringContaining('deadly-return: "OLD TUSK"')]);
  expect(plain).toMatchObject({
    name: "Old Tusk",
    level: 2,
    faction: "hostile",
    walkDistanceTiles: 4,
  });
  expect(plain!.ranks.regular.drops).toMatchObject({ chance: 10, rolls: { max: 3 } });
  expect(special!.ranks.regular.drops).toMatchObject({ chance: 40, rolls: { max: 3 } });
  expect(special).toMatchObject({
    level: 5,
    chatter: ["Oink."],
    spells: [{ kind: "melee", damage: { min: 36, max: 54 } }, { kind: "missile" }],
  });
});

test.each([
  ["guide", { chance: 100, rolls: { max: 1 }, qualityWeights: [1475, 350, 80, 17, 1] }, 1],
  ["isleward", { chance: 100, rolls: { max: 2 }, qualityWeights: [0, 350, 80, 17, 1] }, 3],
])(
  "nothing in `regular` reaches `rare`, which has the %s defaults",
  async (rules, drops, hpMult) => {
    const { zone } = await load({
      "a.tmj": room(FIELD),
      "a.yaml":
        "mobs: { rat: { count: 1, regular: { hpMult: 9, drops: { rolls: 3, chance: 40, coins: 5 } } } }",
      "world.yaml": `rules: ${rules}`,
    });

    expect(zone.mobs[0]!.ranks.rare).toMatchObject({ hpMult, drops: { ...drops, fixed: [] } });
  },
);

test("a block places itself with `at` or `count`, and takes its delay from itself or the zone", async () => {
  const { zone } = await loadField(`
respawnSeconds: 9
mobs:
  default: { spawnCd: 1, at: [5, 3] }
  giant rat: { at: [1, 0], size: [2, 2], count: [1, 2], spawnCd: 20 }
  Bat: { count: 3 }`);

  expect(zone.mobs.map(({ name }) => name)).toEqual(["Giant Rat", "Bat"]);
  expect(zone.spawners).toMatchObject([
    { cells: [1, 2, 7, 8], count: { min: 1, max: 2 }, respawnSeconds: 7 },
    { cells: [], count: { min: 3, max: 3 }, respawnSeconds: 9 },
  ]);
});

test("a mob that a group names keeps its own place, and the name that its block gives it", async () => {
  const yaml = "mobs: { pack: { oneOf: [giant rat] }, giant rat: { at: [4, 0] } }";

  const { zone } = await loadField(yaml, drawn("pack", "mob", [0, 0]));

  const placed = zone.spawners.map(({ cells, choices }) => [cells, choices[0]!.mob.name]);
  expect(placed).toEqual([
    [[0], "Giant Rat"],
    [[4], "Giant Rat"],
  ]);
});

test.each([
  ["rat", ["Rat 2", "Rat 3"]],
  ["pack", ["Rat 2", "Rat 3", "Bat 1"]],
])("an action that spawns %s draws from all that its block allows", async (mob, expected) => {
  const { zone } = await loadField(`
mobs: { rat: { level: [2, 3] }, bat: {}, pack: { oneOf: [rat, bat] } }
objects: { ambush: { when: arrive, do: { spawn: { mob: ${mob}, at: [1, 1] } } } }`);

  const { choices } = zone.triggers[0]!.actions[0].spawner;
  expect(choices.map((each) => `${each.mob.name} ${each.mob.level}`)).toEqual(expected);
});

test("`Shown|key` gives a mob or a resource one name and another's block", async () => {
  const { zone, problems } = await loadField(
    "mobs: { guard: { level: 4 } }\nresources: { iron: { type: ore } }",
    drawn("Hugo|guard", "", [0, 0]),
    drawn("Guard|north", "mob", [1, 0]),
    drawn("Rich Vein|iron", "", [2, 0]),
  );

  expect(problems).toEqual([]);
  expect(zone.mobs.map(({ name, level }) => `${name} ${level}`)).toEqual(["Hugo 4", "Guard 4"]);
  expect(zone.resources).toMatchObject([{ name: "Rich Vein", type: "ore", cells: [2] }]);
});

test("a line is a patrol, and an npc cannot be attacked", async () => {
  const line = {
    ...drawn("Guard", "npc", [0.5, 0.5, 0, 0]),
    polyline: [
      { x: 0, y: 0 },
      { x: 32, y: 0 },
    ],
  };

  const { zone } = await loadField("", line);

  expect(zone.spawners).toMatchObject([
    {
      cells: [0],
      patrol: [
        { x: 128, y: 128 },
        { x: 640, y: 128 },
      ],
      choices: [{ mob: { attackable: false } }],
    },
  ]);
});

test("blueprints drop only with noRandom, which turns the rolls off unless alsoRandom", async () => {
  const drops = (rest: string) =>
    `{ count: 1, regular: { drops: { blueprints: [{ name: Tusk }], ${rest} } } }`;

  const { zone } = await loadField(
    `mobs: { a: ${drops("")}, b: ${drops("noRandom: true")}, c: ${drops("noRandom: true, alsoRandom: true")} }`,
  );

  const read = zone.mobs.map(({ ranks: { regular } }) => [
    regular.drops.rolls.max,
    regular.drops.fixed.length,
  ]);
  expect(read).toEqual([
    [1, 0],
    [0, 1],
    [1, 1],
  ]);
});

test("areas of one name are one resource, and a block with none grows anywhere", async () => {
  const { zone } = await loadField(
    "resources: { Iron: { type: ore, item: Nugget, cdMax: 20 }, Moonbell: { max: 4 } }",
    drawn("iron", "", [0, 0, 2, 1]),
    drawn("Iron", "resource", [5, 3]),
  );

  expect(zone.resources).toMatchObject([
    { type: "ore", item: "Nugget", max: 2, cells: [0, 1, 23], respawnSeconds: 7 },
    { name: "Moonbell", type: "herb", item: "Moonbell", max: 4, cells: [] },
  ]);
});

test("a quest with an objective that cannot be read is never offered", async () => {
  const { zone } = await loadField(
    "quests: { cull: { objectives: [{ kil: rat }], reward: { coins: 99 } } }",
  );

  expect(zone.quests[0]!.conditions).toEqual([{ type: "chance", percent: 0 }]);
});

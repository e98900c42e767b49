import { describe, expect, test } from "vitest";
import { Stops } from "../../../shared/grid/grid.ts";
import { damageAtLevel } from "../../../server/content/mobs.ts";
import { NEVER } from "../../../server/content/triggers.ts";
import { stageWorld } from "../../../server/testing/index.ts";
import { loadWorld } from "../../../server/world/load.ts";
import { scratch } from "../../support/scratch.ts";
import { COVE } from "./cove.ts";
import { area, cell, island, mapOf, objects, SHEETS, sprite } from "./island.ts";

const edited = (name: keyof typeof COVE, from: string, to: string) =>
  island({ ...COVE, [name]: COVE[name].replace(from, to) });

test("all that is left out is reported at its line, and nothing else is", () => {
  expect(
    island(COVE)
      .warnings.map((line) => line.split(" ", 5).join(" "))
      .sort(),
  ).toEqual([
    "dialogues.js:8 unread-code zone files are",
    "zone.js:17 left-out a spell's elements,",
    "zone.js:41 unread-code zone files are",
  ]);
});

test("a slip is reported with the nearest known name", () => {
  expect(edited("zone.js", "cdMax: 10", "cdMux: 10").warnings).toContain(
    'zone.js:17 unknown-key unknown key "cdMux" is ignored. Did you mean "cdMax"?',
  );
  expect(edited("chats.js", "marta", "martha").warnings).toContainEqual(
    expect.stringMatching(/^chats.js:2 unknown-name .* Did you mean "marta"/),
  );
  expect(edited("dialogues.js", "[1.1, 1.2]", "[1.1, 1.9]").warnings).toContainEqual(
    expect.stringMatching(/^dialogues.js:4 unknown-name .* "1.9"/),
  );
});

test("a broken dialogue file does not lose the zone", () => {
  const { zone, warnings } = edited("dialogues.js", "marta: {", "marta: {{");
  expect([zone.spawners.length, zone.customs?.schedules.size]).toEqual([3, 1]);
  expect(warnings).toContainEqual(expect.stringMatching(/^dialogues.js:2 /));
});

describe("mobs", () => {
  test("take their spells, respawn delays and patrols from the game's words", () => {
    const { zone, mob, cellAt } = island(COVE);
    expect(zone).toMatchObject({ banner: { name: "The Cove" }, startsGame: true });
    expect(zone.spawners.map((each) => each.respawnSeconds)).toEqual([35, 35, 35]);
    expect(zone.spawners[1].patrol.map(cellAt)).toEqual([cell(8, 2), cell(10, 2)]);
    expect(mob("Newt").ranks.rare).toMatchObject({
      name: "Warty",
      look: mob("Old Pike").look,
      hpMult: 3,
    });
    expect(mob("Old Pike")).toMatchObject({
      speedTilesPerSecond: 0,
      spells: [
        { kind: "missile", damage: damageAtLevel(5, { damage: 10, statMult: 0.2 }) },
        { kind: "area", radiusTiles: 1.5, cooldownSeconds: 3.5 },
      ],
    });
  });

  test("drop keys that fit their doors, and gear that can be worn", () => {
    const { zone, mob } = island(COVE);
    expect(mob("Old Pike").ranks.regular.drops.fixed).toMatchObject([
      { item: "cellarKey", chance: 1 },
      { item: "Pike Tooth", chance: 100 },
    ]);
    expect(zone.items.find(({ id }) => id === "pike tooth").slot).toBe("trinket");
    expect(zone.doors).toMatchObject([
      {
        name: "Gate",
        cells: [cell(5, 5)],
        locked: true,
        key: "cellarKey",
        usesUpKey: true,
        autoCloseSeconds: 7,
      },
    ]);
    expect(zone.doors[0].openLook).toMatch(/^tile:/);
    expect(zone.doors[0].openLook).not.toBe(zone.doors[0].look);
  });

  test("trade, chat and talk", () => {
    const { zone, mob } = island(COVE);
    const { shop, chatter, dialogue } = mob("Marta");
    expect(shop).toEqual({
      wares: [{ item: "net" }],
      randomGear: { min: 1, max: 2 },
      markup: 4,
      buyRate: 0.5,
    });
    expect(zone.items.find(({ id }) => id === "net").value).toBe(3);
    expect(chatter).toEqual(["*mends a net*", "Fresh perch!"]);
    expect(dialogue.nodes[dialogue.start].lines).toMatchObject([
      { text: "Ahoy.", choices: [{ next: "2-1" }, { next: "buy" }] },
      {
        text: "Busy.",
        choices: [{ text: "Back.", next: "1", conditions: [] }, { conditions: [NEVER] }],
      },
    ]);
    expect(dialogue.nodes["2-1"].lines).toMatchObject([{ choices: [{ text: "Back." }] }]);
    expect(dialogue.nodes.buy).toMatchObject({ lines: [], actions: [{ type: "shop" }] });
  });

  test("come at their cron, and stay for their lifetime", async () => {
    expect(island(COVE).zone.census.spawners).toBe(4);
    const files = Object.entries(COVE).map(([name, text]) => [`isle/${name}`, text]);
    const scene = await stageWorld(scratch(Object.fromEntries(files)));
    scene.join("Ada", { level: 20 });
    const pikesAfter = (seconds: number) => (
      scene.advance({ seconds }),
      scene.all("Old Pike").length
    );

    const before = pikesAfter(1);
    scene.fire("isle/Old Pike");

    expect([before, pikesAfter(1), pikesAfter(30), pikesAfter(10)]).toEqual([0, 1, 1, 0]);
  });

  test.each([
    ["0 * * * *", 3600],
    ["30 8,10 * * *", 7200],
    ["0 0 * * sun", 604_800],
    ["0 9-6 * * *", undefined],
    ["*/0 * * * *", undefined],
    ["hourly", undefined],
  ])("with the cron line %s and no lifetime stay for %s seconds", (cron, seconds) => {
    const newt = sprite("Newt", SHEETS.mobs, [3, 3], { cron });
    const { zone, warnings } = island({ "map.json": mapOf([objects("mobs", newt)]) });
    expect([...(zone.customs?.schedules.values() ?? [])].map((each) => each.seconds)).toEqual(
      seconds ? [seconds] : [],
    );
    expect(warnings.map((text) => text.includes("is not a cron line"))).toEqual(
      seconds ? [] : [true],
    );
  });

  test("have no lifetime without a cron", () => {
    expect(edited("zone.js", "cron: '0 */3 * * *',", "").warnings).toContainEqual(
      expect.stringContaining("zone.js:12 left-out a mob's lifetime"),
    );
  });
});

describe("objects", () => {
  test("portals and notices are triggers", () => {
    const triggers = island(COVE).zone.triggers.filter(({ when }) => when !== "arrive");
    const stall = [cell(2, 4), cell(3, 4)];
    expect(triggers).toMatchObject([
      { cells: [cell(6, 6)], actions: [{ to: { zone: "cellar", cell: { column: 2, row: 3 } } }] },
      { when: "enter", cells: stall, actions: [{ type: "talk", mob: "marta" }] },
      { when: "leave", cells: stall, actions: [{ type: "talk", mob: undefined }] },
      {
        conditions: [{ type: "not", condition: { atLeast: 3 } }],
        actions: [{ text: "Mind\nthe tide" }],
      },
      { cells: [cell(0, 7)], actions: [{ type: "stash" }] },
    ]);
  });

  test("lights, sounds and particles are ambience, and a blocking object is a wall", () => {
    const { ambience, terrain } = island(COVE).zone;
    expect(ambience).toMatchObject({
      lights: [{ radiusTiles: 3 }, { color: 0xffff00 }],
      sounds: [{ source: expect.stringMatching(/audio.hum\.ogg$/) }],
      emitters: [
        {
          cells: [cell(5, 1), cell(6, 1), cell(7, 1)],
          color: 0xaabbcc,
          perSecond: 30,
          lifeSeconds: 2,
        },
      ],
    });
    expect(terrain.stops[cell(0, 5)]).toBe(Stops.everything);
  });

  test("fish are caught where they are drawn, and herbs grow anywhere", () => {
    expect(island(COVE).zone.resources).toMatchObject([
      { type: "fish", item: "Perch", max: 2, cells: [cell(11, 6), cell(11, 7)] },
      { type: "herb", item: "Moonbell", max: 3, cells: [] },
    ]);
  });

  test("components work on an ordinary Tiled map too", async () => {
    const hatch = area("hatch", [2, 2, 1, 1], { cpnDoor: "", cpnNotice: { msg: "Creak." } });
    const { world } = await loadWorld(
      scratch({
        "barn.json": mapOf([objects("things", hatch)], { ownArt: true }).replace(
          '"tiles"',
          '"floor"',
        ),
        "barn.yaml": "objects: {hatch: {properties: {cpnDoor: {locked: true}}}}",
      }),
    );
    expect(world.zones.get("barn")).toMatchObject({
      format: "tiled",
      doors: [{ locked: true }],
      triggers: [{ actions: [{ text: "Creak." }] }],
    });
  });
});

describe("quests", () => {
  test("each template becomes a repeating quest for each mob that suits it", () => {
    const common = {
      automatic: true,
      repeatable: true,
      conditions: [{ type: "level", atLeast: 2 }],
    };
    expect(island(COVE).zone.quests).toMatchObject([
      {
        ...common,
        id: "isle/pests/newt",
        objectives: [{ type: "kill", mob: "Newt", count: { min: 2, max: 4 } }],
        rewards: [{ type: "xp", amount: 60 }],
      },
      {
        ...common,
        name: "Newt Tail Soup",
        objectives: [{ type: "gather", item: "Newt Tail", from: { mob: "Newt", chance: 25 } }],
      },
    ]);
  });

  test("with no file there are the usual two, and with an empty list none", () => {
    const { "quests.js": _, ...others } = COVE;
    expect(island(others).zone.quests.map(({ objectives }) => objectives[0].type)).toEqual([
      "gather",
      "kill",
    ]);
    expect(
      island({ ...COVE, "quests.js": "module.exports = { infini: [] };" }).zone.quests,
    ).toEqual([]);
  });
});

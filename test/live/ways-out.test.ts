import { describe, expect, test } from "vitest";
import { mob, object, player, stage, stageWorld } from "../../server/testing/index.ts";
import { keyOf, play, prey, refusals, slay, storedOf } from "../sim/play.ts";
import { field, worldOf } from "../support/worlds.ts";

describe("/stuck", () => {
  function cellar() {
    const world = worldOf({
      house: {
        tiles: ["....#..", "....#.."],
        start: [0, 0],
        objects: { bed: { type: "checkpoint", at: [6, 1] } },
      },
    });
    return stageWorld(world).then((scene) => {
      const ada = scene.join("Ada", { cell: { column: 5, row: 1 } });
      play(
        scene,
        () => {},
        () => ada.walkTo({ x: 6, y: 1 }),
      );
      return { scene, ada };
    });
  }

  test("takes one who stands still to the start, though the checkpoint is shut in too; and from there to the checkpoint", async () => {
    const { scene, ada } = await cellar();
    const cells = [];

    for (const seconds of [9, 2, 11]) {
      ada.chat("/stuck");
      scene.advance({ seconds });
      cells.push(ada.cell);
    }

    expect(cells).toEqual([
      { x: 6, y: 1 },
      { x: 0, y: 0 },
      { x: 6, y: 1 },
    ]);
  });

  test("is called off by walking away, and /help lists it", async () => {
    const { scene, ada } = await cellar();

    play(
      scene,
      () => ada.chat("/stuck"),
      () => ada.walkTo({ x: 5, y: 0 }),
      () => ada.chat("/help"),
    );
    scene.advance({ seconds: 12 });

    expect(ada.cell).toEqual({ x: 5, y: 0 });
    expect(
      ada
        .told("chat")
        .slice(-2)
        .map(({ text }) => text),
    ).toEqual(["You have moved, so you stay where you are.", expect.stringContaining("/stuck")]);
  });
});

describe("the risen", () => {
  const WIGHT = { level: 18, faction: "hostile", walkDistance: 0, rare: { count: 0 } };
  const gate = { tiles: field(40, 2), start: [0, 0], mobs: { Wight: { ...WIGHT, at: [3, 0] } } };

  test.each(["gate", "moor"])(
    "who fell in the %s have time to get away from where they return",
    async (zone) => {
      const scene = await stageWorld(worldOf({ gate, moor: gate }));
      const ada = scene.join("Ada", { zone });
      scene.until(() => ada.told("died").length > 0);
      scene.advance({ seconds: 3.5 });

      ada.walkTo({ x: 39, y: 0 });
      scene.advance({ seconds: 20 });

      expect([ada.zone, ada.cell, ada.told("died").length]).toEqual(["gate", { x: 39, y: 0 }, 1]);
    },
  );

  test("are spared for five seconds, or until they strike", async () => {
    async function secondsToNextDeath(strikes: boolean) {
      const scene = await stageWorld(worldOf({ gate }));
      const ada = scene.join("Ada");
      scene.until(() => ada.told("died").length > 0);
      scene.until(() => ada.health > 0);
      if (strikes) ada.interact("Wight");
      let ticks = 0;
      scene.until(() => (ticks++, ada.health < 100));
      return ticks / 20;
    }

    expect(await secondsToNextDeath(false)).toBeGreaterThanOrEqual(5);
    expect(await secondsToNextDeath(true)).toBeLessThan(3);
  });
});

describe("a quest's drop", () => {
  function hunt() {
    const scene = stage(
      "tAm",
      {
        t: object("trunk", { type: "stash" }),
        A: player("Ada"),
        m: mob("Magpie", { ...prey(), respawnSeconds: 0.5 }),
      },
      {
        zone: {
          quests: {
            rings: {
              automatic: true,
              objectives: [{ gather: "Ring", count: 2, from: "Magpie" }, { talk: "Nobody" }],
            },
          },
        },
      },
    );
    const ada = scene.player("Ada");
    const kill = (times: number) =>
      play(scene, ...Array.from({ length: times }, () => () => slay(scene, ada, "Magpie")));
    return { scene, ada, kill };
  }

  test("that is left lying does not drop again until it has faded", () => {
    const { scene, ada, kill } = hunt();

    kill(5);
    expect(ada.sees("loot")).toHaveLength(2);

    scene.advance({ seconds: 301 });
    kill(1);
    expect(ada.sees("loot")).toHaveLength(1);
  });

  test("that is stashed or dropped counts as had", () => {
    const { scene, ada, kill } = hunt();
    kill(1);
    play(
      scene,
      () => ada.interact("loot"),
      () => ada.interact("hotspot"),
    );
    play(scene, () => ada.send({ type: "stash", key: keyOf(ada, "Ring") }));
    kill(1);
    play(
      scene,
      () => ada.interact("loot"),
      () => ada.send({ type: "drop", key: keyOf(ada, "Ring") }),
    );

    kill(3);

    expect([ada.sees("loot").length, ada.sheet.stash[0]!.count]).toEqual([1, 1]);
  });
});

describe("a purse", () => {
  const MOST = 999_999_999_999;
  function market(coins: number) {
    const scene = stage(
      "jAr\n.B.",
      {
        j: mob("Jeweller", { shop: { buyRate: 10_000, wares: [{ item: "Pin", price: 1 }] } }),
        r: mob("Rat", prey({ coins: 7 })),
        A: player("Ada", { coins, items: { Opal: 1_000_000 } }),
        B: player("Bo", { coins: 9 }),
      },
      { world: { items: { Opal: { value: 1_000_000, stack: 1_000_000 } } } },
    );
    return { scene, ada: scene.player("Ada"), bo: scene.player("Bo") };
  }

  test("refuses a sale that would overfill it, and the item stays", () => {
    const { scene, ada } = market(0);
    const sell = (count: number) => () =>
      ada.send({ type: "sell", key: keyOf(ada, "Opal"), count });

    play(
      scene,
      () => ada.interact("Jeweller"),
      sell(1_000_000),
      sell(99),
      () => ada.send({ type: "buy", index: 0 }),
    );

    expect([refusals(ada), ada.count("Opal"), ada.count("coins")]).toEqual([
      ["purseFull"],
      999_901,
      99e10 - 1,
    ]);
  });

  test("leaves on the ground, or with the partner, what it cannot hold", () => {
    const { scene, ada, bo } = market(MOST - 2);
    slay(scene, ada, "Rat");
    play(
      scene,
      () => ada.interact("loot"),
      () => ada.send({ type: "trade", target: bo.id }),
    );
    play(
      scene,
      () => bo.send({ type: "trade", target: ada.id }),
      () => bo.send({ type: "offer", stacks: [], coins: 9 }),
    );
    const { version } = ada.told("trade").at(-1)!.trade!;
    play(scene, ...[ada, bo].map((each) => () => each.send({ type: "confirm", version })));

    expect([ada.count("coins"), bo.count("coins"), ada.sees("loot")[0]!.name]).toEqual([
      MOST,
      9,
      "Coins ×5",
    ]);
    expect(refusals(ada)).toEqual(["purseFull", "purseFull"]);
  });

  test("that was stored past exact numbers pays for what it buys again", () => {
    const { scene, ada } = market(0);
    play(scene, () => ada.leave());
    storedOf(scene, "Ada").coins = 1e16;

    play(
      scene,
      () => scene.join("Ada"),
      () => ada.interact("Jeweller"),
      () => ada.send({ type: "buy", index: 0 }),
    );

    expect(ada.count("coins")).toBe(1e15 - 1);
  });
});

import { expect, test } from "vitest";
import { stageWorld } from "../../../server/testing/index.ts";
import { samplesIn } from "../../support/docs.ts";
import { scratch } from "../../support/scratch.ts";
import { field, worldFiles } from "../../support/worlds.ts";
import { damageTo } from "../arena.ts";
import { heard, play } from "../play.ts";
import { faultsOf, inTick, sceneWith } from "./staging.ts";

test("a plugin finds and reads any actor, and the map", () => {
  const { result } = inTick((game, ada) => {
    const [near, far] = game.mobsNear(ada, 9);
    game.do(ada, { effect: "burning", add: { score: 2 } });
    return {
      names: [
        near!.name,
        game.actor(far!.id)!.name,
        ...game.players().map((each) => game.characterId(each)),
      ],
      own: [
        game.stats(ada).mana,
        game.effects(ada),
        game.bag(ada).map(({ id, isWorn }) => [id, isWorn]),
        game.variable("score"),
      ],
      holds: [game.holds(ada, { class: "Mage" }), game.holds(near!, { effect: "burning" })],
      map: [
        game.cellAt(far!),
        game.cellAt({ x: -1, y: 0 }),
        game.isOpen(game.centreOf({ column: 3, row: 0 })!),
        game.canSee(ada, far!),
        game.path(near!, far!)?.length,
      ],
    };
  });

  expect(result).toEqual({
    names: ["dummy", "rat", "Ada", "Bo"],
    own: [
      9,
      [{ name: "burning", stacks: 1, secondsLeft: 4 }],
      [
        ["health potion", false],
        ["sword", true],
      ],
      2,
    ],
    holds: [true, false],
    map: [{ column: 4, row: 0 }, undefined, false, false, 4],
  });
});

test("a plugin casts by the rules, spawns and removes", () => {
  const { scene, result } = inTick((game, ada) => {
    const [near, far] = game.mobsNear(ada, 9);
    game.remove(far!);
    return [
      game.cast(ada, "Zap", near),
      game.cast(ada, "Zap", near),
      game.spawn("dummy", ada)?.name,
    ];
  });

  expect([result, damageTo(scene, "dummy"), scene.all("rat"), scene.all("dummy").length]).toEqual([
    [true, false, "dummy"],
    7,
    [],
    2,
  ]);
});

test("a timer comes at its time, and not for one who has gone", () => {
  const rung: unknown[] = [];
  const { scene, bo } = sceneWith({
    on: {
      open: (game) => game.after(1, "ring", "open"),
      join: (game, { player: each }) => game.after(2, "ring", each.name, each),
    },
    timers: { ring: (game, data) => void rung.push([data, game.seconds]) },
  });

  play(
    scene,
    () => bo.leave(),
    () => {},
    () => {},
  );

  expect(rung).toEqual([
    ["open", 1.05],
    ["Ada", 2.05],
  ]);
});

const ACTS = {
  use: ({ ada }) => ada.use("Health Potion"),
  cast: ({ ada }) => ada.cast("Zap", "dummy"),
  damage: ({ ada }) => ada.cast("Zap", "dummy"),
  chat: ({ ada }) => ada.chat("Hello"),
  craft: ({ ada }) => ada.send({ type: "craft", recipe: "Air" }),
  trade({ scene, ada, bo }) {
    play(
      scene,
      () => (
        ada.send({ type: "trade", target: bo.id }),
        bo.send({ type: "trade", target: ada.id })
      ),
    );
    play(scene, () =>
      ada.send({ type: "offer", stacks: [{ key: ada.sheet.bag[0]!.key, count: 1 }], coins: 0 }),
    );
    for (const each of [ada, bo])
      each.send({ type: "confirm", version: ada.told("trade").at(-1)!.trade!.version });
  },
} satisfies Record<string, (playing: ReturnType<typeof sceneWith>) => void>;

test.each(Object.entries(ACTS))("a plugin hears of %s, and can refuse it", (name, act) => {
  const outcome = (verdict: false | undefined) => {
    let times = 0;
    const playing = sceneWith({
      before: { [name]: () => verdict },
      on: { [name]: () => void (times += 1) },
    });
    const { scene, ada, bo } = playing;
    play(scene, () => act(playing));
    return {
      times,
      changes: [
        damageTo(scene, "dummy"),
        1 - ada.count("Health Potion"),
        ada.count("Air"),
        bo.told("chat").filter(({ from }) => from).length,
      ].filter(Boolean).length,
    };
  };

  expect([outcome(undefined), outcome(false)]).toEqual([
    { times: 1, changes: 1 },
    { times: 0, changes: 0 },
  ]);
});

test("a refusal's reason is told, and a judge that throws refuses nothing", () => {
  const { scene, ada } = sceneWith({
    before: { use: () => "Not here.", cast: () => JSON.parse("?") },
  });

  play(
    scene,
    () => ada.use("Health Potion"),
    () => ada.cast("Zap", "dummy"),
  );

  expect([ada.told("refused"), damageTo(scene, "dummy"), scene.faults]).toMatchObject([
    [{ text: "Not here." }],
    7,
    [{ hook: "before.cast" }],
  ]);
});

test("a field is on the entity for all to see, until it is taken off", () => {
  const { scene, ada, bo } = sceneWith({
    messages: {
      tag: (game, actor, data) => game.setField(actor, "tag", (data as string | null) ?? undefined),
    },
  });
  const after = (data: string | null) => (
    play(scene, () => ada.send({ type: "plugin", plugin: "test", message: "tag", data })),
    bo.sees("Ada")[0]?.fields
  );

  expect(["ACE", "x".repeat(600), null].map(after)).toEqual([
    '{"test":{"tag":"ACE"}}',
    '{"test":{"tag":"ACE"}}',
    "",
  ]);
  expect(faultsOf(scene)).toEqual([expect.stringContaining("at most 512")]);
});

test("work changes records all or none, posts to others, and its failure comes back as an error", async () => {
  const { scene, ada, bo } = sceneWith({
    chatCommands: { claim: (game, actor) => game.ask("claim", game.characterId(actor), actor) },
    work: {
      async claim(outside, id) {
        await outside.transact(async ({ get, set }) => {
          set("tries", id as string, 1);
          if (await get("flags", "hill")) throw new Error("It is taken.");
          set("flags", "hill", id);
        });
        await outside.post(
          (await outside.characters({ name: "bo" })).map((each) => each.id),
          "claim",
          "Lost it.",
        );
        return (await outside.ranking("tries")).map(({ key }) => key).join();
      },
    },
    answers: {
      claim: (game, { player: actor, value, error }) => game.say(actor!, error ?? String(value)),
    },
  });

  for (const each of [ada, bo]) each.chat("/claim");
  await scene.settle();

  expect([heard(ada), heard(bo).sort(), faultsOf(scene)]).toEqual([
    ["Ada"],
    ["It is taken.", "Lost it."],
    ["test: It is taken."],
  ]);
});

test("the manual's radar and anglers work as written", async () => {
  const plugins = ["radar.mjs", "anglers.mjs"];
  const yard = {
    tiles: field(9),
    start: [1, 1],
    mobs: { Rat: { at: [3, 1] }, Bat: { at: [8, 8] } },
    resources: { Trout: { at: [1, 2], gatherSeconds: 0 } },
  };
  const scene = await stageWorld(
    scratch({
      ...Object.fromEntries(
        plugins.map((name) => [name, samplesIn("docs/reference/plugins.md")[name]!]),
      ),
      ...worldFiles({ yard }, { plugins }),
    }),
  );
  const ada = scene.join("Ada");

  play(
    scene,
    () => ada.send({ type: "plugin", plugin: "radar", message: "scan", data: { tiles: 5 } }),
    () => ada.interact("Trout"),
  );
  ada.chat("/rank");
  await scene.settle();

  expect(ada.told("plugin")).toEqual([
    { type: "plugin", plugin: "radar", message: "blips", data: ["Rat"] },
  ]);
  expect(heard(ada)).toEqual(["You are number 1."]);
});

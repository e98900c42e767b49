import { expect, test } from "vitest";
import type { Game } from "../../../server/index.ts";
import { damageTo } from "../arena.ts";
import { play, refusals } from "../play.ts";
import { faultsOf, inTick, sceneWith } from "./staging.ts";

test("a client's messages are metered, and one that no plugin takes is refused", () => {
  let taken = 0;
  const { scene, ada } = sceneWith({ messages: { ping: () => void (taken += 1) } });

  ada.send({ type: "plugin", plugin: "test", message: "constructor" });
  for (let left = 30; left > 0; left--)
    ada.send({ type: "plugin", plugin: "test", message: "ping" });
  scene.advance({ ticks: 1 });

  expect([taken, [...new Set(refusals(ada))]]).toEqual([19, ["invalid", "tooFast"]]);
});

test.each<[string, (game: Game, ada: Parameters<Game["say"]>[0]) => unknown]>([
  ["100 messages", (game, ada) => game.send(ada, "spam")],
  ["16384 characters", (game) => game.setRecord("big", "one", "x".repeat(20_000))],
  [
    "200 deep",
    (game, ada) => game.send(ada, "deep", JSON.parse("[".repeat(201) + "]".repeat(201))),
  ],
  ["2000 changes to records", (game) => game.addToRecord("many", "one", 1)],
  ["2000 timers", (game) => game.after(1, "ring")],
  ["2000 requests for work", (game) => game.ask("nap")],
  ["20 paths", (game, ada) => game.path(ada, ada)],
  ['no actions named "efect"', (game, ada) => game.do(ada, { efect: "burning" })],
  ['"push" cannot be|this setting cannot be', (game, ada) => game.do(ada, { push: "far" })],
])("a plugin that goes on without end is stopped and named: %s", (limit, flood) => {
  const { scene } = inTick(
    (game, ada) => {
      for (;;) flood(game, ada);
    },
    { timers: { ring() {} }, work: { nap() {} } },
  );

  expect(faultsOf(scene)).toEqual([expect.stringMatching(`^test: .*(${limit})`)]);
});

test("a hook that sets itself off is cut short", () => {
  const { scene, ada } = sceneWith({ on: { damage: (game, { target }) => game.hurt(target, 1) } });

  play(scene, () => ada.cast("Zap", "dummy"));

  expect([faultsOf(scene), damageTo(scene, "dummy")]).toEqual([
    ["test: its hooks set one another off in a ring"],
    7 + 16,
  ]);
});

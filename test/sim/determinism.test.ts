import { createHash } from "node:crypto";
import fc from "fast-check";
import { pack, unpack } from "msgpackr";
import { expect, test, vi } from "vitest";
import { Intent } from "../../shared/protocol/intents.ts";
import { SLOTS } from "../../shared/protocol/items.ts";
import type { Command } from "../../server/sim/state/commands.ts";
import { createZone } from "../../server/sim/create.ts";
import { compileRules } from "../../server/sim/plugins/compile.ts";
import { restoreZone, snapshotOf } from "../../server/sim/snapshot.ts";
import { tick } from "../../server/sim/tick.ts";
import type { Zone } from "../../server/sim/state/zone.ts";
import { backstage } from "../../server/testing/scene.ts";
import { busyZone, makeMove, moves, NAMES, TALLY, type Move } from "./busy.ts";

vi.mock(import("../../server/sim/tick.ts"), { spy: true });

/** Of the whole state, which is stricter than what a recording holds. */
const stateHashOf = (zone: Zone) =>
  createHash("sha256")
    .update(pack(snapshotOf(zone)))
    .digest("hex");

/** Plays a scene, and answers with each tick's commands as a recording would give them back. */
function record(seed: number, script: Move[]) {
  vi.mocked(tick).mockClear();
  const scene = busyZone(seed);
  const zone = backstage(scene).zone("stage");
  const hashes = new Map([[zone.tick, stateHashOf(zone)]]);
  script.forEach((move, index) => {
    makeMove(scene, move);
    if (index % 8 === 0) hashes.set(zone.tick, stateHashOf(zone));
  });
  hashes.set(zone.tick, stateHashOf(zone));
  const ticks = vi.mocked(tick).mock.calls.map(([, commands]): Command[] => unpack(pack(commands)));
  return { zone, hashes, ticks };
}

test("the same seed and commands give the same states, from the start or from a snapshot, and another seed does not", () => {
  fc.assert(
    fc.property(fc.nat(1e6), moves, fc.nat(100), (seed, script, percent) => {
      const { zone: live, hashes, ticks } = record(seed, script);
      const { definition, rules } = live;
      const midway = Math.floor((ticks.length * percent) / 100);
      function runTo(zone: Zone, end: number): Map<number, string> {
        const passed = new Map<number, string>();
        while (zone.tick < end) {
          tick(zone, ticks[zone.tick]!);
          if (hashes.has(zone.tick)) passed.set(zone.tick, stateHashOf(zone));
        }
        return passed;
      }

      const again = createZone(definition, rules, compileRules([TALLY]), seed);
      const before = runTo(again, midway);
      const restored = restoreZone(
        definition,
        rules,
        compileRules([TALLY]),
        unpack(pack(snapshotOf(again))),
      );
      expect(new Map([...before, ...runTo(restored, ticks.length)])).toEqual(hashes);

      const other = createZone(definition, rules, compileRules([TALLY]), seed + 1);
      expect(runTo(other, 1).get(1)).not.toBe(hashes.get(1));
    }),
    { seed: 2, numRuns: 8 },
  );
});

test("one letter that waits for two players hashes as its recording does", () => {
  const party: Move[] = [
    ["party", 0, 0, 2],
    ["stall", 0, 99, 0],
    ["drop", 0, 0, 0],
    ["drop", 1, 0, 0],
    ["party", 0, 0, 3],
  ];
  const { zone: live, ticks } = record(1, party);
  const again = createZone(live.definition, live.rules, compileRules([TALLY]), 1);

  for (const commands of ticks) tick(again, commands);

  expect(stateHashOf(again)).toBe(stateHashOf(live));
});

const whole = fc.oneof(
  fc.nat(6),
  fc.nat(40),
  fc.nat(3000),
  fc.nat(0x7fff_ffff),
  fc.constant(0x7fff_ffff),
);
const some = whole.map((count) => Math.max(1, count));
const word = fc.oneof(
  fc.constantFrom("gems", "hunt", "Bo", "zone", "__proto__", '""'),
  fc.string({ unit: "binary" }),
);
const commandWord = fc.constantFrom(
  "",
  ..."s z p w invite accept leave block unblock mute unmute duel help constructor".split(" "),
);
const FIELDS: Record<Intent["type"], Record<string, fc.Arbitrary<unknown>>> = {
  steer: { heading: fc.option(fc.nat(63)), step: fc.option(whole, { nil: undefined }) },
  walk: { x: whole, y: whole },
  interact: { target: whole },
  use: { key: whole },
  cast: {
    ability: fc.oneof(fc.constantFrom("Throw", "Hex", "Leap", "Call"), word),
    target: fc.option(whole, { nil: undefined }),
    x: fc.option(whole, { nil: undefined }),
    y: fc.option(whole, { nil: undefined }),
  },
  class: { name: word },
  look: { name: word },
  craft: {
    recipe: fc.oneof(fc.constant("Necklace"), word),
    count: fc.integer({ min: 1, max: 1000 }),
  },
  plugin: { plugin: word, message: word, data: fc.jsonValue() },
  unequip: { slot: fc.oneof(fc.constantFrom(...SLOTS), word) },
  drop: { key: whole },
  choose: { index: whole },
  close: {},
  buy: { index: whole },
  sell: { key: whole, count: some },
  stash: { key: whole },
  abandon: { quest: word },
  chat: { text: fc.tuple(commandWord, word, word).map((words) => `/${words.join(" ")}`) },
  trade: { target: whole },
  offer: {
    stacks: fc.array(fc.record({ key: whole, count: some }), { maxLength: 3 }),
    coins: whole,
  },
  confirm: { version: whole },
  cancelTrade: {},
};
const intent = fc
  .oneof(
    ...Object.entries(FIELDS).map(([type, fields]) =>
      fc.record({ type: fc.constant(type), ...fields }),
    ),
  )
  .map((fields) => Intent.parse(fields));

test("no valid intent, with any ids and numbers and at any moment, makes a tick throw", () => {
  const intents = fc.array(intent, { minLength: 240, maxLength: 240 });
  fc.assert(
    fc.property(moves, intents, (script, wild) => {
      const scene = busyZone(1);
      const troupe = backstage(scene);

      script.forEach((move, index) => {
        makeMove(scene, move);
        for (const each of wild.slice(2 * index, 2 * index + 2))
          troupe.command("stage", { type: "intent", characterId: NAMES[move[1]]!, intent: each });
      });
      scene.advance({ ticks: 1 });

      const lost = [...troupe.zone("stage").entities.values()].filter(
        ({ x, y, health }) => ![x, y, health].every(Number.isInteger),
      );
      expect([lost, scene.faults]).toEqual([[], []]);
    }),
    { seed: 3, numRuns: 12 },
  );
});

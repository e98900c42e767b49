import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { holdingsOf, type LedgerEntry } from "../../server/content/character.ts";
import { backstage } from "../../server/testing/scene.ts";
import { BAG_SLOTS, busyZone, makeMove, moves, NAMES, QUEST_PAY } from "./busy.ts";

const rolled = vi.hoisted(() => [] as { id: string; count: number }[]);

// The real rolls, listened in on: they are the only rule by which anything comes to lie on the ground.
vi.mock(import("../../server/sim/items/drops.ts"), async (real) => {
  const drops = await real();
  return {
    ...drops,
    rollDrops(...given: Parameters<typeof drops.rollDrops>) {
      const items = drops.rollDrops(...given);
      rolled.push(...items.map(({ id, count }) => ({ id, count })));
      return items;
    },
  };
});

function totals(entries: readonly { item?: string; id?: string; count: number }[]) {
  const sums = new Map<string, number>();
  for (const { item, id = item!, count } of entries) sums.set(id, (sums.get(id) ?? 0) + count);
  return new Map([...sums].filter(([, count]) => count !== 0));
}

/** What each rule may do to the ledger of the busy zone. */
const RULES: Record<string, (entry: LedgerEntry) => boolean> = {
  gather: ({ item, count }) => item === "moss" && count === 1,
  use: ({ item, count }) => ["health potion", "bomb", "stim"].includes(item) && count === -1,
  craft: ({ item, count }) => count === { moss: -1, necklace: 1 }[item],
  key: ({ item, count }) => item === "iron key" && count === -1,
  buy: ({ item, count }) => (item === "coins" ? count < 0 : count === 1),
  sell: ({ item, count }) => (item === "coins") === count > 0,
  quest: ({ item, count }) => item === "gem" && count < 0,
  trigger: ({ item, count }) => item === "pearl" || count === { gem: -1, coins: QUEST_PAY }[item],
  loot: ({ count }) => count > 0,
  drop: ({ count }) => count < 0,
  trade: () => true,
  start: ({ count }) => count > 0,
};

test("no mix of commands makes or destroys an item or a coin, except by a rule that says so", () => {
  const used = new Set<string>();
  fc.assert(
    fc.property(fc.nat(), moves, (seed, script) => {
      rolled.length = 0;
      const scene = busyZone(seed);
      const troupe = backstage(scene);
      const members = NAMES.map((name) => troupe.members.get(name)!);

      for (const move of script) {
        makeMove(scene, move);
        const { ledger, stored } = members[move[1]]!;
        expect(totals(ledger)).toEqual(holdingsOf(stored));
      }
      troupe.confirmsCommits = true;
      for (const name of NAMES) scene.player(name).leave();
      scene.advance({ ticks: 1 });

      for (const { ledger, stored, events } of members) {
        const stacks = [...stored.bag, ...stored.stash, ...Object.values(stored.equipment)];
        expect(totals(ledger)).toEqual(holdingsOf(stored));
        expect(stacks.filter(({ count, maxStack }) => count < 1 || count > maxStack)).toEqual([]);
        expect(new Set(stacks.map(({ key }) => key)).size).toBe(stacks.length);
        expect(stored.bag.length <= BAG_SLOTS && stored.coins >= 0).toBe(true);
        if (events.some(({ type }) => type === "died")) used.add("death");
      }

      const ledger = members.flatMap((member) => member.ledger);
      const by = (...reasons: string[]) => ledger.filter(({ reason }) => reasons.includes(reason));
      const sum = (reason: string, item: string) => totals(by(reason)).get(item) ?? 0;
      for (const { reason, item } of ledger) used.add(reason).add(reason === "use" ? item : reason);
      expect(ledger.filter((entry) => !RULES[entry.reason]?.(entry))).toEqual([]);
      expect(totals(by("trade"))).toEqual(new Map());
      expect(2 * sum("trigger", "coins") + QUEST_PAY * sum("quest", "gem")).toBe(0);

      // A wish is two pearls for a gem, and those that miss the bag land on the ground.
      const spilt = { id: "pearl", count: -2 * sum("trigger", "gem") - sum("trigger", "pearl") };
      const lying = [...troupe.zone("stage").loot.values()].flat().flatMap(({ items }) => items);
      expect(totals([...lying, ...by("loot", "drop")])).toEqual(totals([...rolled, spilt]));
    }),
    { seed: 4, numRuns: 40 },
  );

  expect([...used].sort()).toEqual(
    [...Object.keys(RULES), "death", "health potion", "bomb", "stim"].sort(),
  );
});

import { noDrops, type Drop, type Drops, type WeightedDrop } from "../../../content/drops.ts";
import { LIMITS } from "../../../content/limits.ts";
import { Unreadable } from "../../../content/problems.ts";
import { exactly, type Range } from "../../../content/range.ts";
import { groupBy } from "../../once.ts";
import type { Game } from "../mods/game.ts";
import { checkKeys, keysOf } from "../text/keys.ts";
import { allOf, lastOf, type Entry, type Section } from "../text/syntax.ts";
import { decimalOf, invalid, partsOf, rangeOf } from "../text/values.ts";
import { itemNamed } from "./catalogue.ts";

interface LootRow {
  drop: Drop;
  /** In percent; 0 always drops. */
  chance: number;
}

const KEYS = keysOf("loot id chance quantity", {
  "drops that depend on a status or a level":
    "status_loot requires_status requires_level quantity_per_level",
});

/** `item,chance,min,max`. */
const PARTS_PER_ROW = 4;
const MAX_ROLLS = 1000;

/** What some `loot` keys give together, in as many rolls as `count` says. */
export function dropsOf(loot: readonly Entry[], count: Entry | undefined, game: Game): Drops {
  const rows = rowsOf(loot, game);
  const table = oddsOf(rows.filter(({ chance }) => chance > 0));
  return {
    ...noDrops(),
    rolls: table.length === 0 ? exactly(0) : rollsOf(count),
    chance: rows.reduce((most, { chance }) => Math.max(most, chance), 0),
    table,
    fixed: rows.filter(({ chance }) => chance === 0).map(({ drop }) => ({ ...drop, chance: 100 })),
  };
}

/** `chain` is the tables that are being read, each from inside the one before. */
export function rowsOf(loot: readonly Entry[], game: Game, chain: string[] = []): LootRow[] {
  const rows: LootRow[] = [];
  for (const entry of loot) {
    const parts = partsOf(entry);
    for (let at = 0; at < parts.length;) {
      const first = parts[at] ?? "";
      const isTable = /[\\/]|\.txt$/i.test(first);
      const written = parts.slice(at, at + (isTable ? 1 : PARTS_PER_ROW));
      at += written.length;
      const read = game.problems.attempt(() =>
        isTable ? tableNamed(first, entry, game, chain) : [rowOf(entry, written, game)],
      );
      for (const row of read ?? []) rows.push(row);
      if (rows.length > LIMITS.objects) {
        const message = `with the tables that it names, this loot has over ${LIMITS.objects} rows.`;
        throw new Unreadable("expands-too-far", entry, message);
      }
    }
  }
  return rows;
}

function rowOf(entry: Entry, [item = "", chance = "", ...count]: string[], game: Game): LootRow {
  const { min, max } = rangeOf(entry, count);
  const percent = chance.toLowerCase() === "fixed" ? 0 : decimalOf(entry, chance);
  return {
    // A quality would multiply the stats that the item's own definition gives.
    drop: {
      item: itemNamed(entry, item, game),
      count: { min: Math.max(1, min), max: Math.max(1, max) },
      quality: 0,
    },
    chance: Math.min(100, Math.max(0, percent)),
  };
}

function tableNamed(reference: string, from: Entry, game: Game, chain: string[]): LootRow[] {
  const file = game.fileFor("file", reference, from);
  if (file === undefined || !game.mayFollow(file, chain, from)) return [];
  return game.once(`loot ${file}`, () => {
    const loot = game.read(reference).flatMap((section) => lootIn(section, game));
    return game.problems.attempt(() => rowsOf(loot, game, [...chain, file])) ?? [];
  });
}

/** A [loot] section is one row, spelled out. */
function lootIn({ name, entries }: Section, game: Game): Entry[] {
  checkKeys(entries, KEYS, game.problems);
  const id = lastOf(entries, "id");
  if (name !== "loot" || !id) return allOf(entries, "loot");
  if (lastOf(entries, "requires_status", "requires_level")) return [];
  const rest = ["chance", "quantity"].map((key) => lastOf(entries, key)?.value ?? "");
  return [{ ...id, value: [id.value, ...rest].join(",") }];
}

/**
 * Flare throws one percentile die, and picks evenly among the rarest rows whose chance it is under.
 * So each chance wins the part of the die between it and the next lower one.
 */
function oddsOf(rows: readonly LootRow[]): WeightedDrop[] {
  const sorted = [...groupBy(rows, ({ chance }) => chance)].sort(([a], [b]) => a - b);
  return sorted.flatMap(([chance, drops], index) => {
    const weight = (chance - (sorted[index - 1]?.[0] ?? 0)) / drops.length;
    return drops.map(({ drop }) => ({ ...drop, weight }));
  });
}

function rollsOf(count: Entry | undefined): Range {
  if (!count) return exactly(1);
  const { min, max } = rangeOf(count);
  if (max > MAX_ROLLS) throw invalid(count, `at most ${MAX_ROLLS} rolls`);
  return { min: Math.max(1, min), max: Math.max(1, max) };
}

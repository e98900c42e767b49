import path from "node:path";
import type { Trappings } from "../../../../shared/protocol/face.ts";
import type { Stats } from "../../../../shared/protocol/items.ts";
import { COINS, itemIdOf, type ItemDefinition } from "../../../content/items.ts";
import { findFile } from "../../files/paths.ts";
import { leaveOut } from "../../messages.ts";
import { gearOf } from "../art/heroes.ts";
import { addCoinsAndCues, addLootLook } from "../art/loot.ts";
import { studioOf } from "../art/studio.ts";
import { blocksById, type Game } from "../mods/game.ts";
import { scaleOf } from "../mods/scale.ts";
import { statNamed } from "../powers/stats.ts";
import { checkKeys, keysOf } from "../text/keys.ts";
import { allOf, lastOf, type Entry } from "../text/syntax.ts";
import {
  amountOf,
  invalid,
  isNumber,
  isTrue,
  levelOf,
  namesOf,
  partsOf,
  rangeOf,
  wholeOf,
} from "../text/values.ts";
import { attackOf, powersOfItem } from "./powers.ts";
import { SLOTS } from "./slots.ts";

export interface Catalogue {
  /** What goes before Flare's number, so that no other game's item has the same id. */
  prefix: string;
  currency: number | undefined;
  items: Map<string, ItemDefinition>;
  /** The `pickup_status` of those that have one. */
  pickups: Map<string, Entry>;
}

const FILE = "items/items.txt";

const OTHER_POWERS =
  "items' scripts, changes to powers, and bonuses other than to health, mana and resistances";

const KEYS = keysOf(
  `name level item_type dmg dmg_min dmg_max abs abs_min abs_max bonus power price max_quantity
  pickup_status quest_item flavor power_desc icon gfx loot_animation`,
  {
    "items' qualities and sounds": "quality soundfx stepfx",
    "items' requirements and limits":
      "requires_level requires_stat requires_class equip_flags disable_slots no_stash loot_drops_max",
    [OTHER_POWERS]: "bonus_power_level replace_power script randomizer_def crafting_items",
    "selling prices and prices by level (price_sell, price_per_level)":
      "price_sell price_per_level",
    "books (book)": "book book_is_readable",
  },
);

/** Our characters hit well with bare hands, where Flare's hero has little but the weapon. */
const WEAPON_SHARE = 0.5;

export function catalogueOf(game: Game): Catalogue {
  return game.once("items", () => {
    const owner = game.mods.find((mod) => findFile(mod, FILE)) ?? game.mods[0] ?? "";
    const prefix = itemIdOf(`flare:${path.basename(owner).normalize()}:`);
    const setting = lastOf(game.settings("engine/misc.txt"), "currency_id");
    const currency = setting && game.problems.attempt(() => amountOf(setting));
    const catalogue: Catalogue = { prefix, currency, items: new Map(), pickups: new Map() };
    const blocks = blocksById(game, FILE);
    addCoinsAndCues(blocks.get(currency ?? NaN) ?? [], game);
    for (const [number, entries] of blocks) {
      if (number === currency) continue;
      const id = prefix + number;
      checkKeys(entries, KEYS, game.problems);
      const item = game.problems.attempt(() => itemOf(id, entries, game));
      const pickup = lastOf(entries, "pickup_status");
      if (item) catalogue.items.set(id, { ...trappingsOf(entries, game), ...item });
      if (item) addLootLook(item.name, entries, game);
      if (pickup?.value) catalogue.pickups.set(id, pickup);
    }
    return catalogue;
  });
}

/** Flare's number for an item, `currency`, or the name of any item of the world. */
export function itemNamed(entry: Entry, written: string, game: Game): string {
  if (written === "") throw invalid(entry, "an item");
  if (!isNumber(written)) return written.toLowerCase() === "currency" ? COINS : written;
  const { prefix, currency, items } = catalogueOf(game);
  const number = wholeOf(entry, written);
  if (number === currency) return COINS;
  if (!items.has(prefix + number)) {
    const message = `there is no item ${number}, so it is a plain thing with no proper name. Add it to ${FILE}.`;
    game.problems.warn("unknown-item", entry, message);
  }
  return prefix + number;
}

/** A list of `id` or `id:count`. */
export function stacksOf(
  entry: Entry,
  game: Game,
  parts = namesOf(entry),
): { item: string; count: number }[] {
  return parts.map((part) => {
    const [, item = part, count] = /^(.+):\s*(\d+)$/.exec(part) ?? [];
    return { item: itemNamed(entry, item.trim(), game), count: Math.max(1, wholeOf(entry, count)) };
  });
}

function itemOf(id: string, entries: readonly Entry[], game: Game): ItemDefinition {
  const item: ItemDefinition = {
    id,
    name: lastOf(entries, "name")?.value || id,
    maxStack: Math.max(1, Math.trunc(amountOf(lastOf(entries, "max_quantity")))),
    value: isTrue(lastOf(entries, "quest_item"))
      ? 0
      : Math.trunc(amountOf(lastOf(entries, "price"))),
  };
  const slot = SLOTS.get(lastOf(entries, "item_type")?.value.toLowerCase() ?? "");
  const powers = powersOfItem(item, entries, slot !== undefined, game);
  const lost = entries.find((entry) =>
    entry.key === "power"
      ? !powers
      : entry.key === "bonus" && !addsHealth(entry) && !wardOf(entry, game),
  );
  if (lost) leaveOut(game.problems, lost, OTHER_POWERS);
  if (!slot) return { ...item, ...powers };
  const stats = statsOf(entries, game);
  const attack = attackOf(entries, game);
  return {
    ...item,
    ...powers,
    ...(attack && { attack }),
    maxStack: 1,
    // Bows go in Flare's off hand.
    slot: slot === "shield" && stats.damage ? "weapon" : slot,
    stats,
  };
}

function trappingsOf(entries: readonly Entry[], game: Game): Trappings {
  const description = (lastOf(entries, "flavor") ?? lastOf(entries, "power_desc"))?.value;
  const [icon, look] = [studioOf(game).icon(entries), gearOf(entries, game)];
  return { ...(description && { description }), ...(icon && { icon }), ...(look && { look }) };
}

function statsOf(entries: readonly Entry[], game: Game): Partial<Stats> {
  const scale = scaleOf(game);
  const average = (...keys: string[]): number => {
    const entry = lastOf(entries, ...keys);
    if (!entry) return 0;
    const { min, max } = rangeOf(entry, partsOf(entry).filter(isNumber));
    return (min + max) / 2;
  };
  const bonus = allOf(entries, "bonus").findLast(addsHealth);
  const stats = {
    damage: WEAPON_SHARE * scale.might(average("dmg", "dmg_max"), levelOf(entries)),
    armor: average("abs", "abs_max"),
    health: bonus ? scale.health(wholeOf(bonus, partsOf(bonus)[1])) : 0,
    ...Object.fromEntries(allOf(entries, "bonus").map((each) => wardOf(each, game) ?? ["", 0])),
  };
  return Object.fromEntries(
    Object.entries(stats).flatMap(([stat, amount]) => (amount ? [[stat, Math.ceil(amount)]] : [])),
  );
}

/** A bonus to mana or to a resistance. */
function wardOf({ value }: Entry, game: Game): [stat: string, amount: number] | undefined {
  const [, name = "", amount] = /^(mp|\w+_resist)\s*,\s*(-?\d{1,6})$/.exec(value) ?? [];
  const stat = statNamed(name, game);
  return stat === undefined ? undefined : [stat, Number(amount)];
}

function addsHealth(bonus: Entry): boolean {
  return /^hp\s*,\s*\d+$/.test(bonus.value);
}

import { z } from "zod";
import type { Trappings } from "../../../shared/protocol/face.ts";
import type { Slot } from "../../../shared/protocol/items.ts";
import { COINS, itemIdOf, plainItem, type ItemDefinition } from "../../content/items.ts";
import type { Data } from "../files/data.ts";
import { leaveOut } from "../messages.ts";
import { child, sourceOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import { lookUp } from "../zone-file/vocabulary.ts";
import { readFields, readValue, tablesIn } from "./fields.ts";
import { pictureAt, type Game } from "./game.ts";
import { playerHealthOf } from "./scale.ts";
import type { Site } from "./site.ts";

/** The place of gold in `Items.currency`. */
export const GOLD = 2;

const points = z.number().min(-1e6).max(1e6).optional();

const ITEM = {
  name: "an item",
  schema: z.object({
    id: z.number().optional(),
    name: v.name,
    type: v.name.default("item"),
    stack: v.count.min(1).default(1),
    sellPrice: v.count.default(0),
    sellQuantity: v.count.min(1).default(1),
    healAmount: v.count.optional(),
    healthRestore: v.count.optional(),
  }),
  others: "stats cost quest image lore",
  leftOut: { "undocumented settings of an item": "healthRestoreTime" },
  isOpenEnded: true,
};

const STATS = {
  name: "an item",
  schema: z.object({ damage: points, defence: points, maxHealth: points }),
  leftOut: { "undocumented settings of an item": "maxDamage" },
  isOpenEnded: true,
};

const STACK = {
  name: "an item",
  // "all" and true take however many there are, so one will do.
  schema: z.object({
    quantity: z.union([v.count, z.literal(["all", true]).transform(() => 1)]).default(1),
  }),
  others: "item",
  isOpenEnded: true,
};

const SLOTS: Record<string, Slot> = {
  sword: "weapon",
  staff: "weapon",
  bow: "weapon",
  helm: "head",
  chest: "body",
  greaves: "feet",
  boots: "feet",
  trinket: "trinket",
};

export interface Stack {
  item: string;
  count: number;
}

/** An item's id, once it is defined. A bare name stands for an item of another zone. */
export function itemOf({ game, problems }: Site, data: Data): string | undefined {
  if (typeof data.value === "string") return readValue(v.name.transform(itemIdOf), data, problems);
  if (child(data, "name").value === "") {
    leaveOut(problems, sourceOf(data), "placeholder items, which have no name,");
    return undefined;
  }
  const written = readFields(ITEM, data, problems);
  if (!written) return undefined;
  const { name, type, stack, sellPrice, sellQuantity } = written;
  if (type === "currency" && (written.id === GOLD || itemIdOf(name) === "gold")) return COINS;

  const value = Math.ceil(sellPrice / sellQuantity);
  const item: ItemDefinition = { ...plainItem(name), maxStack: stack, value };
  const heals = written.healAmount ?? written.healthRestore;
  if (heals) item.heals = playerHealthOf(heals);
  const slot = lookUp(SLOTS, type);
  const { damage, defence, maxHealth } = readFields(STATS, child(data, "stats"), problems) ?? {};
  if (slot) {
    item.slot = slot;
    item.maxStack = 1;
    item.stats = {
      ...(damage && { damage: Math.round(damage) }),
      ...(defence && { armor: Math.round(defence) }),
      ...(maxHealth && { health: playerHealthOf(maxHealth) }),
    };
  }
  if (!game.items.has(item.id)) game.items.set(item.id, { ...item, ...trappingsOf(data, game) });
  return item.id;
}

/** Either may be a function, which is passed over. */
function trappingsOf(data: Data, game: Game): Trappings {
  const image = v.name.safeParse(child(data, "image").value).data;
  const picture = image && pictureAt(game, image, sourceOf(data));
  const description = v.html.safeParse(child(data, "lore").value).data;
  return {
    ...(picture && { icon: { ...picture, x: 0, y: 0 } }),
    ...(description && { description }),
  };
}

/** A list of `{item, quantity}`, or of items alone. */
export function stacksIn(site: Site, list: Data): Stack[] {
  return tablesIn(ITEM.name, list, site.problems).flatMap((entry) => {
    const isAlone = child(entry, "item").value === undefined;
    const item = itemOf(site, isAlone ? entry : child(entry, "item"));
    const count = isAlone ? 1 : readFields(STACK, entry, site.problems)?.quantity;
    return item && count ? [{ item, count }] : [];
  });
}

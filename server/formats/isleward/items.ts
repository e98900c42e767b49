import { z } from "zod";
import type { Slot } from "../../../shared/protocol/items.ts";
import { itemIdOf, plainItem, RANDOM_GEAR } from "../../content/items.ts";
import { madeUp } from "../../content/made-up.ts";
import type { Data } from "../files/data.ts";
import { child, entriesOf, membersOf, sourceOf } from "../files/cursor.ts";
import { validate } from "../zone-file/validate.ts";
import * as v from "../zone-file/values.ts";
import { lookUp } from "../zone-file/vocabulary.ts";
import type { Translating } from "./translating.ts";

const SLOTS: Record<string, Slot> = {
  oneHanded: "weapon",
  twoHanded: "weapon",
  offHand: "shield",
  head: "head",
  chest: "body",
  hands: "body",
  waist: "body",
  legs: "body",
  feet: "feet",
  neck: "trinket",
  finger: "trinket",
  trinket: "trinket",
};

const POWERS = new Set(["stats", "implicitStat", "effects", "spell", "teaches", "skinId"]);

const Blueprint = z.object({
  name: v.name.optional(),
  type: v.name.optional(),
  spellName: v.name.optional(),
  keyId: v.name.optional(),
  slot: v.name.optional(),
  worth: v.count.optional(),
});

/** Defines the item that a drop or a ware describes, and answers with its id. */
export function defineItem(
  blueprint: Data,
  { zone, problems, art }: Translating,
): string | undefined {
  const settings = validate(Blueprint, blueprint, problems);
  if (!settings) return undefined;
  if (entriesOf(blueprint).some(([key]) => POWERS.has(key))) {
    const message =
      "an item's own stats, effects, spells, recipes and skins are not supported: gear has its slot's usual stats, and the rest is only for trade.";
    problems.warn("left-out", sourceOf(blueprint), message);
  }
  const { spellName, keyId, slot = "", worth } = settings;
  const name =
    settings.name ?? (spellName && madeUp("rune", { ability: spellName })) ?? settings.type;
  if (name === undefined || settings.type === "skin") return undefined;
  const id = itemIdOf(keyId ?? name);
  const usual = RANDOM_GEAR.find((gear) => gear.slot === lookUp(SLOTS, slot)) ?? plainItem(name);
  const icon = art.iconOf(blueprint);
  zone.items.push({ ...usual, id, name, value: worth ?? usual.value, ...(icon && { icon }) });
  return id;
}

/** A mob's `questItem` is a plain thing, which needs defining only to have its icon. */
export function addQuestItems(zoneFile: Data, { zone, art }: Translating): void {
  for (const [, mob] of entriesOf(child(zoneFile, "mobs"))) {
    const { value: name } = child(mob, "questItem", "name");
    const icon = art.iconOf(child(mob, "questItem"), true);
    if (!icon || typeof name !== "string") continue;
    if (!zone.items.some(({ id }) => id === itemIdOf(name)))
      zone.items.push({ ...plainItem(name), icon });
  }
}

const Trade = z.object({
  items: z.object({ min: v.count.default(0), max: v.count.optional() }).prefault({}),
  markup: z
    .strictObject({ buy: v.multiplier.optional(), sell: v.multiplier.optional() })
    .default({}),
});

/** A zone file's `shop`, from `cpnTrade`. */
export function shopOf(trade: Data, translating: Translating): object | undefined {
  const { problems } = translating;
  const settings = validate(Trade, trade, problems);
  if (!settings) return undefined;
  const limits = [["faction"], ["level"], ["items", "minLevel"], ["items", "slot"]];
  if (limits.some((path) => child(trade, ...path).value !== undefined)) {
    const message =
      "a merchant's limits by reputation, level and slot are not supported: it sells to anyone, and its random gear is of its own level.";
    problems.warn("left-out", sourceOf(trade), message);
  }
  const { items, markup } = settings;
  return {
    wares: membersOf(child(trade, "items", "extra")).flatMap(
      (ware) => defineItem(ware, translating) ?? [],
    ),
    randomGear: [items.min, items.max ?? items.min],
    markup: markup.sell,
    buyRate: markup.buy,
  };
}

import { z } from "zod";
import { SLOTS } from "../../../shared/protocol/items.ts";
import { DEFAULT_STACK, itemIdOf, type ItemDefinition } from "../../content/items.ts";
import { isSlip, Problems } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { entriesOf } from "../files/cursor.ts";
import { formerly, formerNamesIn } from "./former-names.ts";
import { validate } from "./validate.ts";
import { amount, count, name } from "./values.ts";

export const ItemSettings = z
  .strictObject({
    name: name.optional().describe("Shown in place of its key."),
    stack: z.int().min(1).max(1_000_000).optional().describe("How many fit in one slot of a bag."),
    value: count.default(1).describe("What a merchant pays for one."),
    slot: z.enum(SLOTS).optional().describe("Makes it equipment."),
    stats: z
      .strictObject({ damage: amount, armor: amount, health: amount, magicFind: amount })
      .partial()
      .optional()
      .describe("What it adds while worn."),
    heals: count.optional().describe("Makes it a consumable that restores this much health."),
    formerly: formerly.describe("Keys that it had before, so that those who own it keep it."),
  })
  .prefault({});

export function readItems(data: Data, problems: Problems): ItemDefinition[] {
  return entriesOf(data).flatMap(([key, block]) => {
    const own = new Problems();
    const settings = validate(ItemSettings, block, own);
    for (const problem of own.list) problems.add(problem);
    if (!settings) return [];
    const { stack = DEFAULT_STACK, formerly: earlier, ...rest } = settings;
    const isFlawed = own.list.some(isSlip);
    return {
      ...rest,
      ...(earlier && { formerly: formerNamesIn(block, earlier) }),
      ...(isFlawed && { isFlawed }),
      id: itemIdOf(key),
      name: settings.name ?? key,
      maxStack: settings.slot ? 1 : stack,
    };
  });
}

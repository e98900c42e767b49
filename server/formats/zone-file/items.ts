import { z } from "zod";
import type { Slot } from "../../../shared/protocol/items.ts";
import { DEFAULT_STACK, itemIdOf, type ItemDefinition } from "../../content/items.ts";
import { isSlip, Problems } from "../../content/problems.ts";
import { child, entriesOf, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { iconKey, soundKey } from "../looks/settings.ts";
import { readActions } from "./actions.ts";
import { statName } from "./fight-words.ts";
import { formerly, formerNamesIn } from "./former-names.ts";
import type { Site } from "./site.ts";
import { trace } from "./trace.ts";
import { validate } from "./validate.ts";
import { actions, count, name, oneOrMore, text } from "./values.ts";

export const ItemSettings = z
  .strictObject({
    name: name.optional().describe("Shown in place of its key."),
    description: text.optional().describe("Shown in its tooltip."),
    icon: iconKey,
    look: name.optional().describe("Drawn over whoever wears it."),
    sound: soundKey("when it is used"),
    stack: z.int().min(1).max(1_000_000).optional().describe("How many fit in one slot of a bag."),
    value: count.default(1).describe("What a merchant pays for one."),
    slot: statName
      .optional()
      .describe(
        "Makes it equipment: weapon, shield, head, body, feet, trinket, or one of the world's own slots.",
      ),
    stats: z
      .record(statName, z.number().min(-1e6).max(1e6))
      .optional()
      .describe("What it adds while worn, by stat."),
    heals: count.optional().describe("Makes it a consumable that restores this much health."),
    use: actions.describe("Makes it a consumable. Done to whoever uses one."),
    abilities: oneOrMore(name)
      .optional()
      .describe("Known while it is worn; or, if it has no slot, while it is carried."),
    attack: name.optional().describe("The ability that is its wearer's basic attack."),
    formerly: formerly.describe("Keys that it had before, so that those who own it keep it."),
  })
  .prefault({});

export function readItems(data: Data, site: Site): ItemDefinition[] {
  return entriesOf(data).flatMap(([key, block]) => {
    const own = new Problems();
    const settings = validate(ItemSettings, block, own);
    const use = readActions(child(block, "use"), { ...site, problems: own });
    for (const problem of own.list) site.problems.add(problem);
    if (!settings) return [];
    const {
      stack = DEFAULT_STACK,
      formerly: earlier,
      slot,
      use: _written,
      icon: _icon,
      sound: _sound,
      ...rest
    } = settings;
    const isFlawed = own.list.some(isSlip);
    const item: ItemDefinition = {
      ...rest,
      // Whether the world has this slot is known only once all its files are read.
      ...(slot && { slot: slot.toLowerCase() as Slot }),
      ...(use.length > 0 && { use }),
      source: sourceOf(block),
      ...(earlier && { formerly: formerNamesIn(block, earlier) }),
      ...(isFlawed && { isFlawed }),
      id: itemIdOf(key),
      name: settings.name ?? key,
      maxStack: settings.slot ? 1 : stack,
    };
    return trace([item], block);
  });
}

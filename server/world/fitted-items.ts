import { factsOfItem } from "../content/facts.ts";
import type { ItemDefinition } from "../content/items.ts";
import { statNamesIn } from "../content/lore.ts";
import { whereNamed } from "../content/mentions.ts";
import { didYouMean, quote, type Problems } from "../content/problems.ts";
import { slotsOf, type WorldRules } from "../content/world.ts";

/** Holds each item against the world's slots, stats and abilities, which may be in other files. */
export function fitItems(rules: WorldRules, problems: Problems): void {
  for (const item of rules.items.values()) {
    dropUnknown(item, rules, problems);
    const facts = factsOfItem(item, rules.lore);
    if (facts) item.facts = facts;
  }
}

function dropUnknown(item: ItemDefinition, rules: WorldRules, problems: Problems): void {
  const { slot, stats = {}, source } = item;
  if (!source) return;
  const [slots, known] = [slotsOf(rules), statNamesIn(rules.lore)];
  const hint = (name: string, kind: string, all: readonly string[]): string =>
    didYouMean(name, all) || ` The ${kind} are: ${all.join(", ")}.`;
  if (slot !== undefined && !slots.includes(slot)) {
    const message = `"slot" cannot be ${quote(slot)}: the world has no such slot.${hint(slot, "slots", slots)}`;
    problems.error("invalid-value", whereNamed(item, slot, "slot") ?? source, message);
    Object.assign(item, { slot: undefined, isFlawed: true });
  }
  for (const stat of Object.keys(stats).filter((each) => !known.includes(each))) {
    const message = `there is no stat named ${quote(stat)}.${hint(stat, "stats", known)}`;
    problems.warn("unknown-key", whereNamed(item, stat, "stats") ?? source, message);
    Reflect.deleteProperty(stats, stat);
    item.isFlawed = true;
  }
}

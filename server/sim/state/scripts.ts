import { LIMITS } from "../../content/limits.ts";
import type { Action, Condition } from "../../content/triggers.ts";
import type { Player } from "./player.ts";
import { builtInName } from "./rulebook.ts";
import type { Zone } from "./zone.ts";

export function allHold(zone: Zone, player: Player, conditions: readonly Condition[]): boolean {
  return conditions.every((condition) => judge(zone, player, condition));
}

/** Undefined if nothing defines the condition, or its plugin fails. Then nor does its opposite hold. */
export function judge(zone: Zone, player: Player, condition: Condition): boolean | undefined {
  const [name, value] = hookOf(condition);
  return zone.rulebook.conditions.get(name)?.(zone, player, value);
}

/** Deeper than a file can nest them, so only actions that set one another off in a ring get here. */
const MAX_DEPTH = LIMITS.nesting;

/** The actions that are under way in a zone, one inside another. There are none between ticks. */
const chains = new WeakMap<Zone, { depth: number; isCut: boolean }>();

/** A misspelt action is taken for a plugin's. The rest of its list could take a price and give nothing for it. */
export function areAllDefined({ rulebook }: Zone, actions: readonly Action[]): boolean {
  return actions.every((action) => action.type !== "plugin" || rulebook.actions.has(action.name));
}

export function runActions(zone: Zone, player: Player, actions: readonly Action[]): void {
  const chain = chains.get(zone) ?? { depth: 0, isCut: false };
  chains.set(zone, chain);
  if (++chain.depth > MAX_DEPTH) {
    chain.isCut = true;
    const error = new RangeError(
      `actions in "${zone.definition.id}" set one another off in a ring`,
    );
    zone.reports.push({ type: "fault", plugin: "zonekeep", hook: "actions", error });
  }
  try {
    const isWhole = areAllDefined(zone, actions);
    for (const action of isWhole ? actions : actions.filter(({ type }) => type === "say")) {
      const [name, value] = hookOf(action);
      if (!chain.isCut) zone.rulebook.actions.get(name)?.(zone, player, value);
    }
  } finally {
    if (--chain.depth === 0) chains.delete(zone);
  }
}

function hookOf(call: Action | Condition): [name: string, value: unknown] {
  return call.type === "plugin" ? [call.name, call.value] : [builtInName(call.type), call];
}

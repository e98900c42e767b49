import { LIMITS } from "../../content/limits.ts";
import type { Action, Condition } from "../../content/triggers.ts";
import type { Fighter } from "./entities.ts";
import { builtInName } from "./rulebook.ts";
import type { Origin } from "./vitals.ts";
import type { Zone } from "./zone.ts";

export function allHold(zone: Zone, subject: Fighter, conditions: readonly Condition[]): boolean {
  return conditions.every((condition) => judge(zone, subject, condition));
}

/** Undefined if nothing defines the condition, or its plugin fails. Then nor does its opposite hold. */
export function judge(zone: Zone, subject: Fighter, condition: Condition): boolean | undefined {
  const [name, value] = hookOf(condition);
  return zone.rulebook.conditions.get(name)?.(zone, subject, value);
}

/** Deeper than a file can nest them, so only actions that set one another off in a ring get here. */
const MAX_DEPTH = LIMITS.nesting;

/** Of what abilities and effects set off in turn, in one tick. They can multiply without any ring. */
const MAX_ECHOES = 10_000;

/** The actions that are under way in a zone, one inside another. There are none between ticks. */
interface Chain {
  depth: number;
  isCut: boolean;
  origin: Origin | undefined;
  tick: number;
  echoes: number;
}

const chains = new WeakMap<Zone, Chain>();

/** Undefined for a trigger's actions. */
export function originNow(zone: Zone): Origin | undefined {
  return chains.get(zone)?.origin;
}

/** A misspelt action is taken for a plugin's. The rest of its list could take a price and give nothing for it. */
export function areAllDefined({ rulebook }: Zone, actions: readonly Action[]): boolean {
  return actions.every((action) => action.type !== "plugin" || rulebook.actions.has(action.name));
}

/** With no `origin`, they have that of the actions that they are inside. */
export function runActions(
  zone: Zone,
  subject: Fighter,
  actions: readonly Action[],
  origin?: Origin,
): void {
  if (actions.length === 0) return;
  const chain = chains.get(zone) ?? { depth: 0, isCut: false, origin, tick: 0, echoes: 0 };
  chains.set(zone, chain);
  const outer = chain.depth > 0 ? chain.origin : undefined;
  chain.origin = origin ?? outer;
  if (chain.tick !== zone.tick) Object.assign(chain, { tick: zone.tick, echoes: 0 });
  if (++chain.depth > MAX_DEPTH || (origin && outer && ++chain.echoes > MAX_ECHOES))
    cut(zone, chain);
  try {
    const isWhole = areAllDefined(zone, actions);
    for (const action of isWhole ? actions : actions.filter(({ type }) => type === "say")) {
      if (chain.isCut || zone.entities.get(subject.id) !== subject) break;
      const [name, value] = hookOf(action);
      zone.rulebook.actions.get(name)?.(zone, subject, value);
    }
  } finally {
    chain.origin = outer;
    if (--chain.depth === 0) chain.isCut = false;
  }
}

function cut(zone: Zone, chain: Chain): void {
  if (chain.isCut) return;
  chain.isCut = true;
  const error = new RangeError(`actions in "${zone.definition.id}" set one another off in a ring`);
  zone.reports.push({ type: "fault", plugin: "zonekeep", hook: "actions", error });
}

function hookOf(call: Action | Condition): [name: string, value: unknown] {
  return call.type === "plugin" ? [call.name, call.value] : [builtInName(call.type), call];
}

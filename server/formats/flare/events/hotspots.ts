import { plainTrigger, type Action, type Trigger } from "../../../content/triggers.ts";
import { leaveOut } from "../../messages.ts";
import { once } from "../../once.ts";
import type { Site } from "../site.ts";
import { flagIsSet, not } from "./conditions.ts";

/** Each member of a group is nested in the one before, so a group cannot be endless. */
const MAX_SHARERS = 32;

/**
 * A locked door is often two events on one hotspot, of which Flare offers the one whose conditions
 * hold. Ours are always on offer, so such events become one trigger that chooses among them.
 */
export function shareHotspots(triggers: readonly Trigger[], site: Site): Trigger[] {
  const groups = new Map<string, Trigger[]>();
  for (const trigger of triggers) {
    const { hotspot } = trigger;
    const key = hotspot && JSON.stringify([hotspot.position, hotspot.from]);
    const group = key === undefined ? undefined : once(groups, key, () => []);
    if (group && group.length < MAX_SHARERS) group.push(trigger);
  }
  const shared = [...groups.values()].filter((group) => group.length > 1);
  const sharers = new Set(shared.flat());
  const resets = [...sharers].flatMap((trigger, index) => markWhenUsed(trigger, index, site));
  const choosers = shared.flatMap((group) => chooserOf(group, site) ?? []);
  const rest = triggers
    .filter((trigger) => !sharers.has(trigger) || trigger.when !== "interact")
    .map((trigger) => (sharers.has(trigger) ? { ...trigger, hotspot: undefined } : trigger));
  return [...resets, ...rest, ...choosers];
}

/** Whether firing it makes one of its own conditions fail. */
export function usesItselfUp({ conditions, actions }: Trigger): boolean {
  const wanted = new Set(conditions.map((each) => JSON.stringify(each)));
  return actions.some((action) => {
    if (action.type !== "flag") return false;
    const undone = action.set ? not(flagIsSet(action.flag)) : flagIsSet(action.flag);
    return wanted.has(JSON.stringify(undone));
  });
}

/** A branch cannot be `once`, so a flag stands in, and the trigger returned clears it on arrival. */
function markWhenUsed(trigger: Trigger, index: number, { zone }: Site): Trigger[] {
  if (!trigger.once) return [];
  const flag = `flare:used:${zone.id}:${index}`;
  trigger.conditions.push(not(flagIsSet(flag)));
  trigger.actions.push({ type: "flag", flag, set: true });
  const reset = plainTrigger(trigger.name, "arrive", trigger.source);
  return [{ ...reset, actions: [{ type: "flag", flag, set: false }] }];
}

function chooserOf(group: readonly Trigger[], { problems }: Site): Trigger | undefined {
  const shown = group.findLast(({ hotspot }) => hotspot?.tooltip) ?? group[0];
  if (!shown) return undefined;
  const least = (key: "cooldownSeconds" | "delaySeconds"): number =>
    Math.min(...group.map((each) => each[key]));
  const [cooldownSeconds, delaySeconds] = [least("cooldownSeconds"), least("delaySeconds")];
  const slower = group.find((each) => each.cooldownSeconds > cooldownSeconds);
  if (slower) leaveOut(problems, slower.source, "different cooldowns and delays on one hotspot");
  return {
    ...plainTrigger(shown.name, "interact", shown.source),
    cells: shown.cells,
    hotspot: shown.hotspot,
    cooldownSeconds,
    delaySeconds,
    actions: group.reduceRight<Action[]>(
      (otherwise, { conditions, actions }) => [{ type: "branch", conditions, actions, otherwise }],
      [],
    ),
  };
}

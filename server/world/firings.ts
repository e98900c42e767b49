import { textOf, type Wording } from "../../shared/protocol/words.ts";
import {
  scopeOf,
  withValues,
  type Customs,
  type Firing,
  type Schedule,
  type Value,
} from "../content/customs.ts";
import {
  SCHEDULES,
  valueOr,
  WORLD_VARIABLES,
  type RecordKey,
  type RecordWrite,
} from "../content/records.ts";
import { cronOf } from "../formats/zone-file/customs.ts";

/** A record this far ahead was made by a clock that has since been put right. */
const MAX_AHEAD_MS = 86_400_000;

export function planOf({ cron, timeZone }: Schedule): string {
  return `${cron} ${timeZone}`;
}

/** When its record is next to change. */
export function nextDue(schedule: Schedule, last: Firing | null, nowMs: number): number {
  if (!goesOn(schedule, last, nowMs)) return nowMs;
  return cronOf(schedule).nextRun(new Date(last.at))?.getTime() ?? Infinity;
}

/** Of the firings missed while no server ran, only the latest is made up for. One that is new, or changed, counts from now. */
export function firingAt(schedule: Schedule, last: Firing | null, nowMs: number): Firing {
  const plan = planOf(schedule);
  if (!goesOn(schedule, last, nowMs)) return { plan, at: nowMs, hasFired: false };
  const [latest] = cronOf(schedule).previousRuns(
    1,
    new Date(1000 * (Math.floor(nowMs / 1000) + 1)),
  );
  return {
    plan,
    at: Math.max(latest?.getTime() ?? 0, nextDue(schedule, last, nowMs)),
    hasFired: true,
  };
}

function goesOn(schedule: Schedule, last: Firing | null, nowMs: number): last is Firing {
  return last?.plan === planOf(schedule) && last.at < nowMs + MAX_AHEAD_MS;
}

type Recall = (record: RecordKey) => unknown;

/** The world's part of a firing. Whoever stores it first has fired it, since each expects the last one. */
export function writesOf(
  customs: Customs,
  id: string,
  firing: Firing,
  recall: Recall,
): RecordWrite[] {
  const record = { space: SCHEDULES, key: id };
  const actions = firing.hasFired ? (customs.schedules.get(id)?.actions ?? []) : [];
  const changes = actions.flatMap((action): RecordWrite[] => {
    if ((action.type !== "set" && action.type !== "add") || scopeOf(action, customs) !== "world")
      return [];
    const where = {
      space: WORLD_VARIABLES,
      key: action.variable,
      start: customs.variables.get(action.variable)?.start,
    };
    if (action.type === "add") return [{ ...where, add: action.amount }];
    const { value } = action;
    return [
      {
        ...where,
        set: {
          value: typeof value === "number" ? value : textOf(shownToAll(customs, value, recall)),
        },
      },
    ];
  });
  return [
    { ...record, expects: [{ test: { is: recall(record) }, holds: true }], set: { value: firing } },
    ...changes,
  ];
}

export function announcementsOf(
  customs: Customs,
  { actions }: Schedule,
  recall: Recall,
): Wording[] {
  return actions.flatMap((action) =>
    action.type === "announce" ? [shownToAll(customs, action.text, recall)] : [],
  );
}

function shownToAll({ variables }: Customs, text: string, recall: Recall): Wording {
  return withValues(text, (key): Value | undefined => {
    const variable = variables.get(key);
    return variable?.scope === "world"
      ? valueOr(recall({ space: WORLD_VARIABLES, key }), variable.start)
      : undefined;
  });
}

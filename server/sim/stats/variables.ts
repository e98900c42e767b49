import { textOf, type Wording } from "../../../shared/protocol/words.ts";
import {
  MAX_VALUE_LENGTH,
  PLAYER,
  withValues,
  type Value,
  type Variable,
} from "../../content/customs.ts";
import {
  passes,
  valueAfter,
  valueOr,
  WORLD_VARIABLES,
  type RecordKey,
  type RecordWrite,
  type Test,
} from "../../content/records.ts";
import type { Fighter } from "../state/entities.ts";
import { ownRecord, recall, remember } from "../state/memory.ts";
import { noteChange } from "../state/news.ts";
import type { Zone } from "../state/zone.ts";

/** Undefined for one that a character, or one copy of a zone, keeps by itself. */
function recordOf(zone: Zone, name: string, { scope, lasts }: Variable): RecordKey | undefined {
  if (scope === "world") return { space: WORLD_VARIABLES, key: name };
  return scope === "zone" && lasts ? ownRecord(zone, `variable ${name}`) : undefined;
}

/** Undefined if the world has no such variable. */
export function variableOf(
  zone: Zone,
  subject: Fighter | undefined,
  name: string,
): Value | undefined {
  const variable = zone.rules.customs.variables.get(name);
  if (!variable) return undefined;
  const record = recordOf(zone, name, variable);
  const own = subject?.kind === "player" ? subject.character.variables?.[name] : undefined;
  return valueOr(
    record ? recall(zone, record) : variable.scope === "zone" ? zone.variables.get(name) : own,
    variable.start,
  );
}

/*
 * Another zone may have changed a stored variable just now. So what a player was found to meet in this
 * tick is remembered, and if the player then changes that variable, the store checks it again.
 */
const findings = new WeakMap<
  Fighter,
  { tick: number; found: (NonNullable<RecordWrite["expects"]>[number] & { name: string })[] }
>();

function findingsOf(zone: Zone, subject: Fighter): NonNullable<ReturnType<typeof findings.get>> {
  const known = findings.get(subject);
  const current = known?.tick === zone.tick ? known : { tick: zone.tick, found: [] };
  findings.set(subject, current);
  return current;
}

export function meets(zone: Zone, subject: Fighter, name: string, test: Test): boolean {
  const holds = passes(test, variableOf(zone, subject, name));
  if (subject.kind === "player") findingsOf(zone, subject).found.push({ name, test, holds });
  return holds;
}

export function changeVariable(
  zone: Zone,
  subject: Fighter | undefined,
  name: string,
  change: Pick<RecordWrite, "set" | "add">,
): void {
  const variable = zone.rules.customs.variables.get(name);
  if (!variable || typeof (change.set?.value ?? 0) !== typeof variable.start) return;
  const record = recordOf(zone, name, variable);
  if (record) {
    const made = subject && findingsOf(zone, subject);
    const expects = made?.found
      .filter((each) => each.name === name)
      .map(({ test, holds }) => ({ test, holds }));
    // What is found after this change is found of the changed value.
    if (made) made.found = made.found.filter((each) => each.name !== name);
    return remember(zone, { ...record, ...change, start: variable.start, expects }, subject);
  }
  const value = valueAfter(
    { space: "", key: name, ...change },
    variableOf(zone, subject, name),
  ) as Value;
  if (variable.scope === "zone") zone.variables.set(name, value);
  if (variable.scope === "zone" || subject?.kind !== "player") return;
  subject.character.variables = { ...subject.character.variables, [name]: value };
  noteChange(subject);
}

/** A text with the variables that it names. A world that has none is left to write braces as it likes. */
export function shown(zone: Zone, subject: Fighter | undefined, text: string): Wording {
  return zone.rules.customs.variables.size === 0 ? text : filledIn(zone, subject, text);
}

/** The same in any world, for texts that 0.1.0 did not have. */
export function filledIn(zone: Zone, subject: Fighter | undefined, text: string): Wording {
  return withValues(text, (name) =>
    name === PLAYER ? subject?.name : variableOf(zone, subject, name),
  );
}

export function valueToSet(zone: Zone, subject: Fighter | undefined, value: Value): Value {
  return typeof value === "number"
    ? value
    : textOf(shown(zone, subject, value)).slice(0, MAX_VALUE_LENGTH);
}

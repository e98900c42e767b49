import type { z } from "zod";
import { didYouMean, Problems, quote } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { isContainer } from "../files/placed.ts";
import { Unread, withoutUnread } from "../files/script.ts";
import { leaveOut, unknownKeyMessage } from "../messages.ts";
import { child, entriesOf, isRecord, membersOf, sourceOf, withKeys } from "../files/cursor.ts";
import { validate } from "../zone-file/validate.ts";

/** One kind of object in the game's files, and what becomes of each of its keys. */
export interface Kind<Schema extends z.ZodObject> {
  /** Such as "an enemy". */
  readonly name: string;
  readonly schema: Schema;
  /** Keys that are read apart from the schema, or that only the game's own code has a use for. */
  readonly others?: string;
  /** Features that are not supported, each with its keys. */
  readonly leftOut?: Record<string, string>;
  /** Authors add keys of their own for their functions, so an unknown one need not be a mistake. */
  readonly isOpenEnded?: boolean;
}

/** Any two shorter words are alike. */
const MIN_MISSPELT_LETTERS = 5;

export const FESTIVALS = "festivals (christmas, samhain, eventRequirement)";

export function isTable(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && !(value instanceof Unread);
}

/** An object's settings, with a word about each key that is not used. */
export function readFields<Schema extends z.ZodObject>(
  kind: Kind<Schema>,
  data: Data,
  problems: Problems,
): z.output<Schema> | undefined {
  if (!expectTable(kind.name, data, problems)) return undefined;
  const isInSchema = (key: string): boolean => Object.hasOwn(kind.schema.shape, key);
  const others = kind.others?.split(/\s+/) ?? [];
  for (const [key, entry] of entriesOf(data)) {
    if (!isInSchema(key) && !others.includes(key)) reportUnused(kind, key, entry, problems);
  }
  return readValue(kind.schema, withKeys(data, isInSchema), problems);
}

export function readValue<Schema extends z.ZodType>(
  schema: Schema,
  data: Data,
  problems: Problems,
): z.output<Schema> | undefined {
  reportUnread(data.value, problems);
  const plain = withoutUnread(data, new Problems());
  return plain.value === undefined ? undefined : validate(schema, plain, problems);
}

/** The objects in a list, or a lone one. Whatever else is there is reported. */
export function tablesIn(name: string, list: Data, problems: Problems): Data[] {
  return membersOf(list).filter((member) => expectTable(name, member, problems));
}

export function expectTable(name: string, data: Data, problems: Problems): boolean {
  if (isTable(data.value)) return true;
  if (data.value instanceof Unread) {
    reportUnread(data.value, problems);
  } else if (data.value !== undefined) {
    problems.error("invalid-value", sourceOf(data), `${name} must be written as { key: value }.`);
  }
  return false;
}

/**
 * A condition's answer, if it is the same for everyone: absent, a plain value, or a function that
 * only returns one. For any other, `instead` tells the author what happens.
 */
export function answerOf(
  owner: Data,
  key: string,
  instead: string,
  problems: Problems,
): boolean | undefined {
  const { value } = child(owner, key);
  if (!(value instanceof Unread)) return value === undefined || Boolean(value);
  if (value.returns !== undefined) return Boolean(value.returns);
  problems.warn("unread-code", value.source, `${key} is never run, so ${instead}.`);
  return undefined;
}

export function reportUnread(value: unknown, problems: Problems): void {
  if (!(value instanceof Unread)) {
    if (isContainer(value)) for (const entry of Object.values(value)) reportUnread(entry, problems);
  } else if (value.reason === "missing-member") {
    const message = `${quote(value.text)} names an entry that does not exist, so it is left out. Correct the name or the number.`;
    problems.warn("unknown-name", value.source, message);
  } else {
    problems.warn("unread-code", value.source, whyUnread(value));
  }
}

function whyUnread({ reason }: Unread): string {
  if (reason === "function") return "functions are never run, so what they do is left out.";
  return reason === "unknown-global"
    ? "names that neither this file nor the data files beside it define are left out."
    : "values that are only known while the game runs are left out.";
}

function reportUnused(kind: Kind<z.ZodObject>, key: string, data: Data, problems: Problems): void {
  const { value } = data;
  if (Array.isArray(value) && value.length === 0) return;
  const [feature] =
    Object.entries(kind.leftOut ?? {}).find(([, keys]) => keys.split(/\s+/).includes(key)) ?? [];
  if (feature) return leaveOut(problems, sourceOf(data), feature);
  if (value instanceof Unread) return reportUnread(value, problems);

  const known = [...Object.keys(kind.schema.shape), ...(kind.others?.split(/\s+/) ?? [])];
  const isSlip = key.length >= MIN_MISSPELT_LETTERS && didYouMean(key, known) !== "";
  if (kind.isOpenEnded && !isSlip) {
    leaveOut(problems, sourceOf(data), `undocumented settings of ${kind.name}`);
  } else {
    problems.warn("unknown-key", sourceOf(data), unknownKeyMessage(key, known));
  }
}

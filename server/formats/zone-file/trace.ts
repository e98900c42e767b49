import { rememberMentions, type Mention } from "../../content/mentions.ts";
import { isRecord, membersOf } from "../files/cursor.ts";
import type { Data, DataPath } from "../files/data.ts";
import { once } from "../once.ts";

/** What lies under these is read into parts of its own, which are traced by themselves. */
const SCRIPTS = new Set(
  "if ifTarget not do else oneOf dialogue onKill onStart reward use onHurt onStrike onDeath onEnd".split(
    " ",
  ),
);

/** Their keys are names too. */
const KEYED_BY_NAME = new Set<unknown>(["grantRep", "stats", "perLevel", "cost", "per"]);

/** Remembers the line of each name in the settings that these parts were made from, for `check`. */
export function trace<Part extends object>(parts: Part[], data: Data): Part[] {
  const mentions = new Map<string, Mention[]>();

  function note(name: string, path: DataPath): void {
    const mention = { path: `${path.join(".")}.`, source: data.sourceOf(path) };
    once(mentions, name.trim().toLowerCase(), () => []).push(mention);
  }

  function visit(value: unknown, path: DataPath): void {
    if (typeof value === "string" || typeof value === "number") return note(String(value), path);
    if (Array.isArray(value)) value.forEach((member, index) => visit(member, [...path, index]));
    if (!isRecord(value)) return;
    for (const [key, member] of Object.entries(value)) {
      if (KEYED_BY_NAME.has(path.at(-1))) note(key, [...path, key]);
      else if (!SCRIPTS.has(key)) visit(member, [...path, key]);
    }
  }

  visit(data.value, []);
  for (const part of parts) rememberMentions(part, mentions);
  return parts;
}

/** For the members of a list. If some could not be read, there is no telling which is which. */
export function traceEach<Part extends object>(parts: Part[], list: Data): Part[] {
  const members = membersOf(list);
  if (members.length !== parts.length) return parts;
  return members.flatMap((member, index) => trace(parts.slice(index, index + 1), member));
}

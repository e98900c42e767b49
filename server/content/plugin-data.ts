import { isShallow, MAX_NESTING } from "../../shared/protocol/intents.ts";
import { spaceOfPlugin, type RecordKey } from "./records.ts";
import { isStorableText } from "./text.ts";

const MAX_DATA_LENGTH = 16 * 1024;
const MAX_NAME_LENGTH = 200;

/** A copy that is plain JSON, and so the same once it has been stored, sent or recorded. */
export function jsonOf(data: unknown): unknown {
  const json = JSON.stringify(data ?? null);
  if (json.length > MAX_DATA_LENGTH)
    throw new RangeError(`a plugin may keep or send at most ${MAX_DATA_LENGTH} characters of JSON`);
  const copy: unknown = JSON.parse(json);
  if (!isShallow(copy))
    throw new RangeError(`a plugin's JSON may be nested at most ${MAX_NESTING} deep`);
  return copy;
}

export function shortName(name: unknown): string {
  if (
    typeof name === "string" &&
    name.length <= MAX_NAME_LENGTH &&
    isStorableText(name) &&
    !name.includes("\n")
  )
    return name;
  throw new TypeError(
    `a name or a key must be one line of text, of up to ${MAX_NAME_LENGTH} characters`,
  );
}

export function recordOfPlugin(plugin: string, table: unknown, key: unknown): RecordKey {
  return { space: spaceOfPlugin(plugin, shortName(table)), key: shortName(key) };
}

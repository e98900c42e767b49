import { isDeepStrictEqual } from "node:util";
import { hexOf } from "../formats/colors.ts";
import { isRecord } from "../formats/files/cursor.ts";
import type { Schema } from "./schemas.ts";

// How the reference words what a key may be set to.

export const SECTIONS: Record<string, string> = {
  mob: "mobs",
  resource: "resources",
  object: "objects",
  item: "items",
  quest: "quests",
  stat: "stats",
  pool: "pools",
  effect: "effects",
  ability: "abilities",
  class: "classes",
  variable: "variables",
  recipe: "recipes",
  schedule: "schedules",
};

const ART_VALUES: Record<string, string> = {
  look: "[look](#looks)",
  "table of looks": "table of [looks](#looks)",
  "icon look": "[icon](looks.md#icons)",
  "look names": "text; one or a list",
  "sound files": "text; one or a list",
  sounds: "table of [sounds](looks.md#sounds)",
  "zone player": "block",
};

/** What a value is called, if it is described elsewhere on the page. */
export function nameOf(schema: Schema): string | undefined {
  const id = idOf(schema);
  if (id && ART_VALUES[id]) return ART_VALUES[id];
  const part = id?.split(" ").at(-1);
  if (part) return `[${part}](#${SECTIONS[part] ?? part})`;
  const has = (key: string): boolean => Object.hasOwn(schema.properties ?? {}, key);
  if (has("blueprints")) return has("level") ? "[loot](#loot)" : "[drops](#drops)";
  if (has("upLeft")) return "one for each facing";
  if (has("stand") && has("die"))
    return JSON.stringify(schema).includes('"rows"')
      ? "table of [poses](#poses-of-a-grid)"
      : "table of sound files";
  if (has("frameDelay")) return "[tile type](#tile-types)";
  const least = schema.anyOf?.at(-1)?.properties?.min;
  return isRecord(least) ? `range${boundsOf(least)}` : schema.title;
}

export function valueOf(schema: Schema): string {
  const forms = [...new Set(formsOf(schema))];
  if (forms[0]?.includes(";")) return forms.join("; or ");
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(forms);
}

function formsOf(schema: Schema): string[] {
  const name = nameOf(schema);
  if (name) return [name];
  const [list, one] = schema.anyOf ?? [];
  if (one && isDeepStrictEqual(list?.items, one)) return [`${valueOf(one)}; one or a list`];
  if (schema.anyOf) return schema.anyOf.flatMap(formsOf);
  const words = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (words) return words.map((word) => code(String(word)));
  switch (schema.type) {
    case "string":
      return ["text"];
    case "boolean":
      return ["`true`", "`false`"];
    case "integer":
      return [`whole number${boundsOf(schema)}`];
    case "number":
      return [`number${boundsOf(schema)}`];
    case "array":
      if (Array.isArray(schema.items) && schema.items.length === 2) return ["two numbers"];
      return [`list of ${manyOf(schema.items)}`];
    case "object":
      return [schema.properties ? "block" : `table of ${manyOf(schema.additionalProperties)}`];
    default:
      return ["anything"];
  }
}

function manyOf(member: unknown): string {
  if (!isRecord(member)) return "anything";
  return valueOf(member)
    .replaceAll(/\b(number|percent|text|block|cell)\b/g, "$1s")
    .replace(/^\[\w+\]\(#(\w+)\)$/, "[$1](#$1)");
}

const LARGEST_SHOWN = 999_999;

function boundsOf({ minimum = -Infinity, maximum = Infinity }: Schema): string {
  if (minimum < -LARGEST_SHOWN) return "";
  const least = minimum.toLocaleString("en");
  if (maximum > LARGEST_SHOWN) return ` (${least} or more)`;
  return ` (${least} to ${maximum.toLocaleString("en")})`;
}

export function defaultOf({ default: value, title }: Schema): string {
  if (title === "colour" && typeof value === "number") return code(hexOf(value));
  const plain = isRecord(value) && value.min === value.max ? value.min : value;
  const text = typeof plain === "string" ? plain : JSON.stringify(plain);
  return text && text !== "[]" ? code(text) : "";
}

export function code(text: string): string {
  return `\`${text}\``;
}

export function idOf(schema: Schema): string | undefined {
  return (schema.$ref ?? schema.allOf?.[0]?.$ref)?.split("/").at(-1)?.replaceAll("%20", " ");
}

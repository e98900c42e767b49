import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { color as gridColor } from "../formats/grid/colors.ts";
import { GridHeader } from "../formats/grid/settings.ts";
import { LookSettings, PlayerLookSettings, SoundSettings } from "../formats/looks/settings.ts";
import { ACTIONS } from "../formats/zone-file/actions.ts";
import { CONDITIONS } from "../formats/zone-file/conditions.ts";
import { ItemSettings } from "../formats/zone-file/items.ts";
import { LORE_TABLES } from "../formats/zone-file/lore-settings.ts";
import { MobSettings } from "../formats/zone-file/mob-settings.ts";
import { OBJECT_TYPES, ObjectHeader } from "../formats/zone-file/objects/index.ts";
import { ChoiceSettings, NodeSettings } from "../formats/zone-file/people.ts";
import { QuestSettings } from "../formats/zone-file/quests.ts";
import { ResourceSettings } from "../formats/zone-file/resources.ts";
import { ZoneSettings } from "../formats/zone-file/zone-settings.ts";
import { WorldSettings } from "../world/world-file.ts";
import * as v from "../formats/zone-file/values.ts";

export type Schema = z.core.JSONSchema.BaseSchema;

/** Values that are written in several ways, and have one name in the manual. */
const TITLES = new Map([
  [essenceOf(v.cell), "cell"],
  [essenceOf(v.color), "colour"],
  [essenceOf(gridColor), "colour"],
]);

/** What stays the same in the copies that `describe` and `refine` make. */
function essenceOf({ _zod: { def } }: z.core.$ZodType): unknown {
  return "options" in def ? def.options : def;
}

/** What an author may write. A part that the loader reads apart is a reference, by its id. */
export function schemaOf(definition: z.ZodType): Schema {
  const {
    $schema: _dialect,
    definitions: _parts,
    ...schema
  } = z.toJSONSchema(definition, {
    target: "draft-7",
    io: "input",
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      const { def } = zodSchema._zod;
      if (def.type === "default") jsonSchema.default = def.defaultValue;
      if (def.type === "prefault") delete jsonSchema.default;
      const title = TITLES.get(essenceOf(zodSchema));
      if (title) jsonSchema.title = title;
      // It takes CSS names too, in a step that zod cannot describe.
      if (essenceOf(zodSchema) === essenceOf(gridColor))
        jsonSchema.anyOf = [{ type: "string" }, { type: "integer" }];
    },
  });
  return schema;
}

export function keysOf(schema: Schema): [key: string, schema: Schema][] {
  return Object.entries(schema.properties ?? {}).flatMap(([key, value]) =>
    typeof value === "object" ? [[key, value]] : [],
  );
}

/** A table of words, such as the actions, as one object with a key for each. */
export function schemaOfWords(words: Record<string, { schema: z.ZodType }>): Schema {
  const properties = Object.entries(words).map(([word, { schema }]) => [word, schemaOf(schema)]);
  // It stays open, since plugins add words.
  return { type: "object", properties: Object.fromEntries(properties) };
}

function oneOrMore(member: Schema): Schema {
  return { anyOf: [member, { type: "array", items: member }] };
}

/** YAML reads a name with nothing under it as null. */
function block(schema: Schema): Schema {
  return { anyOf: [schema, { type: "null" }] };
}

/** The map may give an object its type and any of its keys, so none is required. */
function objectSchema(): Schema {
  const header = schemaOf(ObjectHeader).properties;
  const types = Object.entries(OBJECT_TYPES).map(([name, { schema }]) => ({
    name,
    keys: keysOf(schemaOf(schema)),
  }));
  const common = {
    ...header,
    type: { enum: Object.keys(OBJECT_TYPES), description: "Default: its class in Tiled." },
    properties: { type: "object", description: "Isleward's components." } satisfies Schema,
  };
  // Where two types share a key, the one that allows more words comes last, and is kept.
  const all = Object.fromEntries(types.flatMap(({ keys }) => keys).toSorted(byWidth));
  const narrowings = types.map(({ name, keys }): Schema => ({
    if: { properties: { type: { const: name } }, required: ["type"] },
    // oxlint-disable-next-line unicorn/no-thenable -- JSON Schema's own word
    then: {
      propertyNames: { enum: [...Object.keys(common), ...keys.map(([key]) => key)] },
      properties: Object.fromEntries(
        keys.filter(([key, own]) => !isDeepStrictEqual(own, all[key])),
      ),
    },
  }));
  const properties = { ...common, ...all };
  return { type: "object", properties, additionalProperties: false, allOf: narrowings };
}

function byWidth([, first]: [string, Schema], [, second]: [string, Schema]): number {
  return (first.enum?.length ?? 0) - (second.enum?.length ?? 0);
}

/** By the ids that the loader's definitions give them. */
function parts(): Record<string, Schema> {
  const lines = oneOrMore({ type: "string" });
  const node: Schema = { anyOf: [schemaOf(NodeSettings), lines] };
  return {
    mob: block(schemaOf(MobSettings)),
    resource: block(schemaOf(ResourceSettings)),
    object: block(objectSchema()),
    item: block(schemaOf(ItemSettings)),
    quest: schemaOf(QuestSettings),
    ...partsOfLore(),
    ...partsOfArt(),
    "zone player": schemaOf(PlayerLookSettings),
    dialogue: { anyOf: [{ type: "object", additionalProperties: node }, lines] },
    choices: oneOrMore(schemaOf(ChoiceSettings)),
  };
}

function partsOfLore(): Record<string, Schema> {
  const tables = Object.entries(LORE_TABLES).map(([id, settings]) => [
    id,
    block(schemaOf(settings)),
  ]);
  return {
    ...Object.fromEntries(tables),
    conditions: oneOrMore(schemaOfWords(CONDITIONS)),
    actions: oneOrMore({ anyOf: [schemaOfWords(ACTIONS), { type: "string" }] }),
  };
}

function partsOfArt(): Record<string, Schema> {
  const look: Schema = { $ref: "#/definitions/look" };
  const texts = oneOrMore({ type: "string" });
  return {
    look: { anyOf: [{ type: "string" }, { type: "array", items: look }, schemaOf(LookSettings)] },
    "table of looks": block({ type: "object", additionalProperties: look }),
    "icon look": look,
    "look names": texts,
    "sound files": texts,
    sounds: block(schemaOf(SoundSettings)),
  };
}

const DIALECT = "http://json-schema.org/draft-07/schema#";

/** For a zone file, or a grid, which is one with a map in it. */
export function zoneSchema(): Schema {
  return {
    $schema: DIALECT,
    title: "Zonekeep zone file",
    if: { type: "object", anyOf: [{ required: ["tiles"] }, { required: ["types"] }] },
    // oxlint-disable-next-line unicorn/no-thenable -- JSON Schema's own word
    then: schemaOf(GridHeader),
    else: schemaOf(ZoneSettings),
    definitions: parts(),
  };
}

export function worldSchema(): Schema {
  return {
    $schema: DIALECT,
    title: "Zonekeep world file",
    ...schemaOf(WorldSettings),
    definitions: { "world item": block(schemaOf(ItemSettings)), ...partsOfLore(), ...partsOfArt() },
  };
}

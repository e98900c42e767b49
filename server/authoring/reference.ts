import { isRecord } from "../formats/files/cursor.ts";
import { GridSettings, THINGS, TypeSettings } from "../formats/grid/settings.ts";
import { GridPoseSettings, LookSettings } from "../formats/looks/settings.ts";
import { ConventionSettings, DoorRule } from "../formats/tiled/conventions/language.ts";
import { ACTIONS, LootSettings } from "../formats/zone-file/actions.ts";
import { CONDITIONS } from "../formats/zone-file/conditions.ts";
import { CUSTOM_KEYS, CUSTOM_TABLES } from "../formats/zone-file/customs.ts";
import { DropSettings } from "../formats/zone-file/drops.ts";
import { ItemSettings } from "../formats/zone-file/items.ts";
import { LORE_KEYS, LORE_TABLES } from "../formats/zone-file/lore-settings.ts";
import { MobSettings } from "../formats/zone-file/mob-settings.ts";
import { OBJECT_TYPES, ObjectHeader } from "../formats/zone-file/objects/index.ts";
import { ChoiceSettings, NodeSettings } from "../formats/zone-file/people.ts";
import { QuestSettings } from "../formats/zone-file/quests.ts";
import { ResourceSettings } from "../formats/zone-file/resources.ts";
import { ZoneSettings } from "../formats/zone-file/zone-settings.ts";
import { WorldSettings } from "../world/world-file.ts";
import { keysOf, schemaOf, schemaOfWords, type Schema } from "./schemas.ts";
import { code, defaultOf, idOf, nameOf, SECTIONS, valueOf } from "./value-words.ts";

export interface ServeSetting {
  flag: string;
  variable: string;
  default: string | number | boolean | undefined;
  meaning: string | undefined;
}

type Keys = [key: string, schema: Schema][];

const INTRODUCTION = `<!-- Written by \`npm run docs\`, from the definitions that the loader reads files with. -->

# Every key and setting

This page lists every key of a zone file, a grid and the world file, and every setting of \`serve\`. [Maps and zone files](zone-files.md) and [Triggers](triggers.md) explain how they work together.

| Where a table says | You write |
| --- | --- |
| cell | \`[3, 4]\`, \`"3,4"\` or \`{x: 3, y: 4}\` |
| range | \`3\`, \`[1, 3]\` or \`{min: 1, max: 3}\` |
| colour | \`"#ffaa00"\` or \`0xffaa00\` |
| item | \`Sword\`, or \`{item: Arrow, count: 20}\` |
| block | The keys in the rows below it. \`rare.chance\` is written \`rare: {chance: 5}\` |
| table of | Names of your own, each with a value, such as \`{armor: 5, speed: 1}\` |
| one or a list | \`Sword\`, or \`[Sword, Shield]\` |

Limits of a million or more are not shown. \`zonekeep check\` names the limit if you pass one.`;

/** The text of docs/reference/keys.md. */
export function referenceOf(settings: readonly ServeSetting[]): string {
  const zone = keysOf(schemaOf(ZoneSettings));
  const shared = zone.filter(([key]) => key in { ...LORE_KEYS, ...CUSTOM_KEYS });
  const drops = keysOf(schemaOf(DropSettings));
  const sections = [
    INTRODUCTION,
    section("## Zone file", zone),
    section("### Mobs", keysOf(schemaOf(MobSettings))),
    section("### Drops", drops),
    section(
      "### Loot",
      without(keysOf(schemaOf(LootSettings)), drops),
      "Loot has the keys of [drops](#drops), and these:",
    ),
    section("### Dialogue", keysOf(schemaOf(NodeSettings)), "Each node is text, or has:"),
    section("### Choices", keysOf(schemaOf(ChoiceSettings))),
    section("### Resources", keysOf(schemaOf(ResourceSettings))),
    section("### Items", keysOf(schemaOf(ItemSettings))),
    section("### Quests", keysOf(schemaOf(QuestSettings))),
    ...Object.entries({ ...LORE_TABLES, ...CUSTOM_TABLES }).map(([id, each]) =>
      section(
        `### ${SECTIONS[id]?.replace(/^./, (first) => first.toUpperCase())}`,
        keysOf(schemaOf(each)),
      ),
    ),
    section(
      "### Looks",
      keysOf(schemaOf(LookSettings)),
      "A [look](looks.md) is a file, another look's name, a list of layers, or has:",
    ),
    section("### Poses of a grid", keysOf(schemaOf(GridPoseSettings))),
    section("## Objects", keysOf(schemaOf(ObjectHeader)), "Every object may have:"),
    ...objectSections(),
    section("## Conditions", keysOf(schemaOfWords(CONDITIONS))),
    section("## Actions", keysOf(schemaOfWords(ACTIONS))),
    section(
      "## Grid",
      without(keysOf(schemaOf(GridSettings)), zone),
      "A [grid](formats/grid.md) has the keys of a zone file, except `collision`, and:",
    ),
    section(
      "### Tile types",
      keysOf(schemaOf(TypeSettings)).filter(([key]) => !THINGS.includes(key)),
      "A type can [stand for a thing](formats/grid.md#types-that-stand-for-things), such as a mob or a door. It can also have:",
    ),
    section(
      "## World file",
      without(keysOf(schemaOf(WorldSettings)), shared),
      `It can have ${shared.map(([key]) => code(key)).join(", ")} as a [zone file](#zone-file) does, and:`,
    ),
    section(
      "### Conventions",
      keysOf(schemaOf(ConventionSettings)),
      "What [another game's maps](other-games.md) mean. Each rule is a layer's name, or has the keys of the next table.",
    ),
    section(
      "### Rules of conventions",
      keysOf(schemaOf(DoorRule)),
      "`to`, `units` and `yUp` are for doors only.",
    ),
    serveSection(settings),
  ];
  return `${sections.join("\n\n")}\n`;
}

/** The types that are triggers underneath list only what they add to one. */
function objectSections(): string[] {
  const types = keysOf(schemaOfWords(OBJECT_TYPES));
  const trigger = keysOf(Object.fromEntries(types).trigger ?? {});
  const shared = trigger.filter(([key]) => key !== "when");
  return types.map(([name, schema]) => {
    const keys = keysOf(schema);
    const isTrigger = name !== "trigger" && keys.some(([key]) => key === "do");
    const also = isTrigger ? " It has the keys of a [trigger](#trigger), except `when`." : "";
    const own = isTrigger ? without(keys, shared) : keys;
    const note = own.some(([key]) => key === "when") ? also.replace(/, except.*/, ".") : also;
    return section(`### ${name}`, own, `${schema.description}${note}`);
  });
}

function serveSection(settings: readonly ServeSetting[]): string {
  const rows = settings.map((setting) => [
    code(setting.flag),
    code(setting.variable),
    setting.default === undefined ? "" : code(String(setting.default)),
    setting.meaning ?? "",
  ]);
  return [
    "## Settings of `serve`",
    "A flag wins over its variable. A `--no-` flag, or its variable set to `false`, turns off what its row says.",
    table(["Flag", "Variable", "Default", "Meaning"], rows),
  ].join("\n\n");
}

function without(keys: Keys, known: Keys): Keys {
  return keys.filter(([key]) => !known.some(([other]) => other === key));
}

function section(heading: string, keys: Keys, lead = ""): string {
  const rows = rowsOf(keys, "");
  const body = rows.length > 0 ? table(["Key", "Value", "Default", "Meaning"], rows) : "";
  return [heading, lead, body].filter(Boolean).join("\n\n");
}

function rowsOf(keys: Keys, prefix: string): string[][] {
  return keys
    .filter(([key]) => key !== "$schema")
    .flatMap(([key, schema]) => {
      const value = valueOf(schema);
      const row = [
        code(prefix + key),
        value,
        defaultOf(schema),
        schema.description ?? meaningOf(schema),
      ];
      return [row, ...rowsOf(innerKeysOf(schema), `${prefix}${key}.`)];
    });
}

/** A part that is read apart leaves its description with its definition, and not where it is used. */
function meaningOf(schema: Schema): string {
  return MEANINGS[idOf(schema) ?? ""] ?? "";
}

const MEANINGS: Record<string, string> = {
  conditions: "Conditions, which must all be true.",
  actions: "Actions, which are done in the order written.",
  dialogue: "Its conversation: nodes by name, or just something to say.",
  choices: "What the player may answer.",
};

function innerKeysOf(schema: Schema): Keys {
  if (nameOf(schema)) return [];
  const members = [schema.items, ...(schema.anyOf ?? [])].filter(isRecord);
  return [...new Map([...keysOf(schema), ...members.flatMap(innerKeysOf)])];
}

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}

import path from "node:path";
import { z } from "zod";
import { plainPresentation, type Presentation } from "../content/art.ts";
import type { Customs } from "../content/customs.ts";
import type { ItemDefinition } from "../content/items.ts";
import { USUAL_XP } from "../content/levels.ts";
import { MOST } from "../content/limits.ts";
import { idOf, type Lore } from "../content/lore.ts";
import type { Problems, Source } from "../content/problems.ts";
import { DEFAULT_PLAYER, DEFAULT_PLAYERS_PER_COPY, type Interpreter } from "../content/world.ts";
import { child, dataAt, sourceOf } from "../formats/files/cursor.ts";
import type { Data } from "../formats/files/data.ts";
import { readData } from "../formats/files/read.ts";
import { ART_KEYS, playerLookKey } from "../formats/looks/settings.ts";
import { ConventionSettings } from "../formats/tiled/conventions/language.ts";
import { destination } from "../formats/zone-file/actions.ts";
import { CUSTOM_KEYS, readCustoms } from "../formats/zone-file/customs.ts";
import { statName } from "../formats/zone-file/fight-words.ts";
import { interpreterFor } from "../formats/zone-file/interpreter.ts";
import { readItems } from "../formats/zone-file/items.ts";
import { LORE_KEYS } from "../formats/zone-file/lore-settings.ts";
import { readLore } from "../formats/zone-file/lore.ts";
import { nowhere } from "../formats/zone-file/nowhere.ts";
import type { Site } from "../formats/zone-file/site.ts";
import { tableOf } from "../formats/zone-file/tables.ts";
import { trace } from "../formats/zone-file/trace.ts";
import { validate } from "../formats/zone-file/validate.ts";
import { PageSettings, readPage } from "./page-settings.ts";
import { readWords, WORD_KEYS } from "./word-settings.ts";
import * as v from "../formats/zone-file/values.ts";

const PlayerSettings = z
  .strictObject({
    health: z
      .int()
      .min(1)
      .max(1e6)
      .default(DEFAULT_PLAYER.health)
      .describe("The health at level 1."),
    damage: z
      .int()
      .min(1)
      .max(1e6)
      .default(DEFAULT_PLAYER.damage)
      .describe("The basic attack's damage at level 1."),
    speed: z
      .number()
      .min(0.5)
      .max(30)
      .default(DEFAULT_PLAYER.speedTilesPerSecond)
      .describe("The walking speed, in tiles a second."),
    range: z
      .number()
      .min(1)
      .max(16)
      .default(DEFAULT_PLAYER.rangeTiles)
      .describe("The range of the basic attack, in tiles."),
    cooldownSeconds: v.seconds
      .default(DEFAULT_PLAYER.cooldownSeconds)
      .describe("The time between two basic attacks."),
    bagSlots: z
      .int()
      .min(1)
      .max(200)
      .default(DEFAULT_PLAYER.bagSlots)
      .describe("The number of slots in the bag."),
    items: v.oneOrMore(v.stack).default([]).describe("What a new character is given."),
    slots: z
      .array(statName.transform(idOf))
      .max(24)
      .optional()
      .describe("Where things are worn, in place of the usual six."),
    xp: z
      .union([
        z
          .array(z.int().min(1).max(1e12))
          .min(1)
          .max(MOST.level - 1),
        z.strictObject({
          base: z
            .number()
            .min(1)
            .max(1e6)
            .default(USUAL_XP.base)
            .describe("The experience from level 1 to level 2."),
          power: z.number().min(0).max(4).default(USUAL_XP.power).describe("How steeply it grows."),
        }),
      ])
      .optional()
      .describe(
        "The experience from each level to the next: a list, or base × level to the power.",
      ),
    maxLevel: v.level.optional().describe("The level cap. Default: 200."),
    look: playerLookKey,
  })
  .transform(({ speed, range, look: _readApart, ...rest }) => ({
    ...rest,
    speedTilesPerSecond: speed,
    rangeTiles: range,
  }));

export const WorldSettings = z
  .strictObject({
    $schema: z.string().optional(),
    name: v.name.optional().describe("The page's title. Default: the folder's name."),
    page: PageSettings.optional().describe("How [the game's page](../guides/page.md) looks."),
    start: z
      .union([
        v.name.transform((zone) => ({ zone })),
        z.strictObject({ zone: v.name.describe("The zone's id."), ...destination }),
      ])
      .optional()
      .describe("The zone where new characters begin."),
    tickRate: z
      .int()
      .min(5)
      .max(60)
      .default(20)
      .describe("Ticks a second. Durations are real time at any rate."),
    viewSectors: z
      .int()
      .min(1)
      .max(8)
      .default(2)
      .describe("How many 8-tile sectors a player sees each way."),
    rules: z
      .enum(["guide", "isleward"])
      .optional()
      .describe("Forces one set of default rules on every zone. See [the rules](rules.md#ranks)."),
    dayMinutes: z
      .number()
      .min(0.1)
      .max(1e6)
      .optional()
      .describe("The length of a day and its night. Default: real time."),
    playersPerCopy: z
      .int()
      .min(1)
      .max(100_000)
      .default(DEFAULT_PLAYERS_PER_COPY)
      .describe("With more players than this, a zone opens another instance."),
    factions: z
      .record(v.name, v.amount)
      .default({})
      .describe("The reputation that players start with, for each faction."),
    player: PlayerSettings.prefault({}).describe("What every player starts with."),
    items: tableOf("world item", "Items. These win over those of the same name in a zone file."),
    randomGear: z
      .array(v.name)
      .max(1000)
      .optional()
      .describe(
        "The items that random gear is picked from, in place of the sword, the axe and the rest. With `[]` there is none.",
      ),
    stockLooks: z
      .boolean()
      .default(true)
      .describe("With false no stock look is drawn, and `check` names each look that is missing."),
    ...LORE_KEYS,
    ...CUSTOM_KEYS,
    ...WORD_KEYS,
    ...ART_KEYS,
    conventions: ConventionSettings.meta({ title: "[conventions](#conventions)" })
      .optional()
      .describe("What the Tiled maps of another game mean."),
    plugins: v
      .oneOrMore(v.name)
      .default([])
      .describe("Modules to load: the only code that a world runs."),
  })
  .prefault({});

export interface WorldFile {
  settings: z.output<typeof WorldSettings>;
  data: Data;
  sourceOf: (...path: PropertyKey[]) => Source;
}

/** With no file, or one that cannot be read, the defaults. */
export function readWorldFile(
  file: string | undefined,
  root: string,
  problems: Problems,
): WorldFile {
  const nothing = dataAt({ file: file ?? path.resolve(root), line: 1 }, undefined);
  const data =
    (file === undefined ? undefined : problems.attempt(() => readData(file, problems))) ?? nothing;
  return worldFileOf(data, problems);
}

export function worldFileOf(data: Data, problems: Problems): WorldFile {
  const settings = validate(WorldSettings, data, problems) ?? WorldSettings.parse({});
  trace(settings.start ? [settings.start] : [], child(data, "start"));
  trace(settings.player.items, child(data, "player", "items"));
  return { settings, data, sourceOf: (...keys) => data.sourceOf(keys) };
}

/** What a world file defines. */
export interface Tables {
  items: ItemDefinition[];
  lore: Lore;
  customs: Customs;
  interpreter: Interpreter;
  presentation: Presentation;
}

/** Read after its plugins are loaded, since their words may be in its actions. */
export function readTables(
  { data, settings }: WorldFile,
  reading: Pick<Site, "problems" | "pluginWords">,
): Tables {
  const site = nowhere(sourceOf(data), reading);
  return {
    items: readItems(child(data, "items"), site),
    lore: readLore(data, site),
    customs: readCustoms(data, site),
    interpreter: interpreterFor(reading.pluginWords),
    presentation: {
      ...plainPresentation(),
      ...(!settings.stockLooks && { withoutStock: data.sourceOf(["stockLooks"]) }),
      ...readWords(data, reading.problems),
      page: readPage(settings.page ?? {}, (key) => data.sourceOf(["page", key]), reading.problems),
    },
  };
}

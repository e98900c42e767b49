import { z } from "zod";
import type { Problems } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { ART_NAMES } from "../looks/references.ts";
import { ART_KEYS, playerKey } from "../looks/settings.ts";
import { CUSTOM_KEYS } from "./customs.ts";
import { formerly } from "./former-names.ts";
import { LORE_KEYS } from "./lore-settings.ts";
import { tableOf } from "./tables.ts";
import { validate } from "./validate.ts";
import * as v from "./values.ts";

export const ZoneSettings = z
  .strictObject({
    $schema: z.string().optional(),
    name: v.name.optional().describe("Shown on the banner."),
    formerly: formerly.describe("Ids that the zone had before, so that players keep their places."),
    level: z
      .union([v.text, v.rangeOf(v.count)])
      .optional()
      .describe("Shown on the banner."),
    territory: v.text.optional().describe("Shown on the banner."),
    start: v.cell.optional().describe("Where players arrive."),
    sharing: z
      .enum(["everyone", "party", "player"])
      .default("everyone")
      .describe("Who shares one instance of the zone. Use `party` for an instanced dungeon."),
    pvp: z.boolean().optional().describe("Lets players who share no party fight each other."),
    time: z.enum(["day", "night"]).optional().describe("Fixes the time of day."),
    music: v.name.optional().describe("The zone's music: a sound file, relative to this file."),
    nightMusic: v.name.optional().describe("The music after dark."),
    maxStep: z.int().min(0).max(255).optional().describe("The most height climbed in one step."),
    heightSize: v.pixels
      .optional()
      .describe("On a Tiled map, the pixels that a cell is drawn higher for each step."),
    collision: v
      .oneOrMore(v.name)
      .optional()
      .describe("The layers that block, in place of those found by name."),
    respawnSeconds: v.seconds
      .optional()
      .describe("The respawn time of mobs that have none of their own."),
    spawnCd: v.islewardTicks.optional().describe("The same, in ticks of 350 ms."),
    mobs: tableOf(
      "mob",
      "Enemies and NPCs. The block named `default` gives the defaults for all of them.",
    ),
    resources: tableOf("resource", "Things to gather, by name."),
    objects: tableOf("object", "Portals, doors, triggers and the rest, by name."),
    items: tableOf("item", "Items, by name. They hold in the whole world."),
    quests: tableOf("quest", "Quests, by id. They hold in the whole world."),
    ...LORE_KEYS,
    ...CUSTOM_KEYS,
    ...ART_KEYS,
    player: playerKey,
  })
  .prefault({});
export type ZoneSettings = z.output<typeof ZoneSettings>;

const WORLD_TABLES = [...Object.keys({ ...LORE_KEYS, ...CUSTOM_KEYS }), ...ART_NAMES];

/** A game's own code, and its maps' properties, use names such as `stats` for things of their own. */
export function isLikelyAnothers(key: string, value: unknown): boolean {
  return WORLD_TABLES.includes(key) || (key === "pvp" && typeof value !== "boolean");
}

/** A zone file, with any settings from the map itself merged in. */
export interface ZoneFile {
  data: Data;
  settings: ZoneSettings;
}

export function checkZoneFile(data: Data, problems: Problems): ZoneFile {
  return { data, settings: validate(ZoneSettings, data, problems) ?? ZoneSettings.parse({}) };
}

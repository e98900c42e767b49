import { z } from "zod";
import { topologyOf } from "../../../shared/grid/topology.ts";
import type { Problems } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Data } from "../files/data.ts";
import { Bestiary } from "./bestiary.ts";
import { Blocks, splitName } from "./blocks.ts";
import { child } from "./cursor.ts";
import { readItems } from "./items.ts";
import { addObjects } from "./objects/index.ts";
import { readQuests } from "./quests.ts";
import { readResources } from "./resources.ts";
import type { RuleSet } from "./rule-sets.ts";
import { soundAt, spotAt, type Placement, type Site } from "./site.ts";
import { settleToggles } from "./tile-changes.ts";
import { validate } from "./validate.ts";
import * as v from "./values.ts";

/** Its blocks are checked one at a time, after each has been merged with what the map says. */
function section(id: string): z.ZodOptional {
  return z.record(z.string(), z.unknown().meta({ id })).optional();
}

export const ZoneSettings = z
  .strictObject({
    $schema: z.string().optional(),
    name: v.name.optional().describe("Shown on the banner."),
    level: z
      .union([v.text, v.rangeOf(v.count)])
      .optional()
      .describe("Shown on the banner."),
    territory: v.text.optional().describe("Shown on the banner."),
    start: v.cell.optional().describe("Where players arrive."),
    sharing: z
      .enum(["everyone", "party", "player"])
      .default("everyone")
      .describe("Who shares one copy of the zone."),
    time: z.enum(["day", "night"]).optional().describe("Fixes the time of day."),
    music: v.name.optional().describe("A sound file, from the folder of this file."),
    nightMusic: v.name.optional().describe("Played in its place after dark."),
    maxStep: z.int().min(0).max(255).optional().describe("The most height climbed in one step."),
    heightSize: v.pixels
      .optional()
      .describe("On a Tiled map, the pixels that a cell is drawn higher for each step."),
    collision: v
      .oneOrMore(v.name)
      .optional()
      .describe("The layers that block, in place of those found by name."),
    respawnSeconds: v.seconds.optional().describe("For mobs that give none."),
    spawnCd: v.islewardTicks.optional().describe("The same, in ticks of 350 ms."),
    mobs: section("mob").describe(
      "Enemies and people, by name. The block named default lies under all.",
    ),
    resources: section("resource").describe("Things to gather, by name."),
    objects: section("object").describe("Portals, doors, triggers and the rest, by name."),
    items: section("item").describe("Items, by name. They hold in the whole world."),
    quests: section("quest").describe("Quests, by id. They hold in the whole world."),
  })
  .prefault({});
export type ZoneSettings = z.output<typeof ZoneSettings>;

/** A zone file, with any settings from the map itself merged in. */
export interface ZoneFile {
  data: Data;
  settings: ZoneSettings;
}

export function checkZoneFile(data: Data, problems: Problems): ZoneFile {
  return { data, settings: validate(ZoneSettings, data, problems) ?? ZoneSettings.parse({}) };
}

export interface Furnishing {
  file: ZoneFile;
  placements: readonly Placement[];
  rules: RuleSet;
  problems: Problems;
  tileNumber: Site["tileNumber"];
}

/** Adds all that its map's objects and zone file say to a zone that has its terrain and scenery. */
export function furnish(zone: ZoneDefinition, { file, ...given }: Furnishing): void {
  const { data, settings } = file;
  const bestiary = new Bestiary(child(data, "mobs"), settings.respawnSeconds ?? settings.spawnCd);
  const site: Site = {
    ...given,
    zone,
    topology: topologyOf(zone.layout),
    objects: new Blocks(child(data, "objects")),
    choicesNamed: (name, source) => bestiary.choicesNamed(name, source, site),
    toggles: [],
    cellsCovered: 0,
  };
  const { mobs, resources, objects } = sortPlacements(given.placements, data);

  zone.rules = given.rules.name;
  applySettings(file, site);
  zone.items = [...zone.items, ...readItems(child(data, "items"), site.problems)];
  const spawners = [
    ...mobs.map((placement) => bestiary.place(placement, site)),
    ...bestiary.placeTheRest(site),
  ];
  zone.spawners = [...zone.spawners, ...spawners];
  zone.census.spawners += spawners.length;
  zone.resources = readResources(new Blocks(child(data, "resources")), resources, site);
  addObjects(site.objects, objects, site);
  zone.quests = [...zone.quests, ...readQuests(child(data, "quests"), site)];
  settleToggles(site);
}

type Section = "objects" | "mobs" | "resources";

/** An object that the map gives no type is a mob or a resource if the zone file has one of its name. */
function sortPlacements(
  placements: readonly Placement[],
  data: Data,
): Record<Section, Placement[]> {
  const blocks = (["objects", "mobs", "resources"] as const).map(
    (section) => [section, new Blocks(child(data, section))] as const,
  );

  function sectionOf({ type, name }: Placement): Section {
    if (type === "mob") return "mobs";
    if (type === "resource") return "resources";
    if (type) return "objects";
    const { key } = splitName(name);
    return blocks.find(([, each]) => each.has(key))?.[0] ?? "objects";
  }

  const sorted: Record<Section, Placement[]> = { objects: [], mobs: [], resources: [] };
  for (const placement of placements) sorted[sectionOf(placement)].push(placement);
  return sorted;
}

function applySettings({ data, settings }: ZoneFile, site: Site): void {
  const { zone } = site;
  const { level } = settings;
  const levels = typeof level === "object" ? [...new Set([level.min, level.max])].join("–") : level;
  zone.banner = {
    name: settings.name ?? zone.banner.name,
    level: levels && /^\d/.test(levels) ? `Level ${levels}` : levels,
    territory: settings.territory,
  };
  zone.sharing = settings.sharing;
  zone.terrain.maxStep = settings.maxStep ?? zone.terrain.maxStep;
  zone.ambience.time = settings.time;
  const { music } = zone.ambience;
  const day = soundAt(site, settings.music, data.sourceOf(["music"]));
  const night = soundAt(site, settings.nightMusic, data.sourceOf(["nightMusic"])) ?? day;
  zone.ambience.music = { day: day ?? music.day, night: night ?? music.night };
  const source = data.sourceOf(["start"]);
  const start = spotAt(site, { at: settings.start }, source);
  if (start) zone.start = { name: "start", position: start.position, source };
}

import { topologyOf } from "../../../shared/grid/topology.ts";
import { joinLore } from "../../content/lore.ts";
import { madeUp } from "../../content/made-up.ts";
import type { Problems } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { child, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { artIn } from "../looks/references.ts";
import { Bestiary } from "./bestiary.ts";
import { Blocks, splitName } from "./blocks.ts";
import { formerNamesIn } from "./former-names.ts";
import { readItems } from "./items.ts";
import { hasLore, readLore } from "./lore.ts";
import { nowhere } from "./nowhere.ts";
import { addObjects } from "./objects/index.ts";
import { readQuests } from "./quests.ts";
import { readResources } from "./resources.ts";
import type { RuleSet } from "./rule-sets.ts";
import { soundAt, spotAt, type Placement, type Site } from "./site.ts";
import { settleToggles } from "./tile-changes.ts";
import type { ZoneFile } from "./zone-settings.ts";

export interface Furnishing {
  file: ZoneFile;
  placements: readonly Placement[];
  rules: RuleSet;
  problems: Problems;
  pluginWords: Site["pluginWords"];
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
  const anywhere = nowhere(sourceOf(data), site);
  zone.items = [...zone.items, ...readItems(child(data, "items"), anywhere)];
  if (hasLore(data)) zone.lore = joinLore([zone.lore ?? [], readLore(data, anywhere)].flat());
  if (Object.keys(artIn(data)).length > 0) zone.artSettings = data;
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
    level: levels && /^\d/.test(levels) ? madeUp("levels", { level: levels }) : levels,
    territory: settings.territory,
  };
  if (settings.formerly) zone.formerly = formerNamesIn(data, settings.formerly);
  zone.sharing = settings.sharing;
  if (settings.pvp) zone.pvp = true;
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

import path from "node:path";
import { isOpen } from "../../../shared/grid/grid.ts";
import { topologyOf } from "../../../shared/grid/topology.ts";
import { LIMITS } from "../../content/limits.ts";
import { didYouMean, quote, Unreadable, type Problems } from "../../content/problems.ts";
import { plainTrigger } from "../../content/triggers.ts";
import { countBlocked, plainZone, type ZoneDefinition } from "../../content/zone.ts";
import { dataAt } from "../files/cursor.ts";
import type { Format, Reading } from "../format.ts";
import { leaveOut } from "../messages.ts";
import { readZoneFile } from "../zone-file/beside.ts";
import { furnish } from "../zone-file/furnish.ts";
import { RULE_SETS } from "../zone-file/rule-sets.ts";
import { checkZoneFile, type ZoneFile, type ZoneSettings } from "../zone-file/zone-settings.ts";
import { heroesOf } from "./art/heroes.ts";
import { studioOf } from "./art/studio.ts";
import { addSummoned, spawnerOf } from "./creatures/groups.ts";
import { addNpcs } from "./creatures/npcs.ts";
import { addEvents, watchPickups } from "./events/index.ts";
import { catalogueOf } from "./items/catalogue.ts";
import { MapArt } from "./map/art.ts";
import { applyHeader, layoutOf } from "./map/header.ts";
import { addLayers } from "./map/layers.ts";
import { tilesetNamed } from "./map/tileset.ts";
import { atlasOf, type Atlas, type FlareMap } from "./mods/atlas.ts";
import { isFlareMap, pathInMod } from "./mods/folders.ts";
import { classesOf } from "./powers/classes.ts";
import { powersIn } from "./powers/power-file.ts";
import { elementsOf } from "./powers/stats.ts";
import { newQuotas, type Site } from "./site.ts";
import { entriesIn, lastOf, type Entry, type Section } from "./text/syntax.ts";

export const flare: Format = {
  name: "flare",
  recognises: isFlareMap,
  read(file, reading) {
    const atlas = atlasOf(reading);
    const map = atlas.get(file);
    return map ? [zoneOfMap(map, atlas, reading)] : [];
  },
};

/** [tilesets] is only for Tiled. */
const SECTIONS = ["header", "tilesets", "layer", "event", "enemy", "enemygroup", "npc"];

const FIRST_MAP = "maps/spawn.txt";

/** Flare's enemies stay dead until the map is loaded again, which a shared zone may never be. */
const RESPAWN_SECONDS = 300;

function zoneOfMap(map: FlareMap, atlas: Atlas, reading: Reading): ZoneDefinition {
  const { file, mod, game } = map;
  const { problems } = reading;
  const parts = game.filesOf(path.relative(mod, file));
  const sections = game.splice(parts.includes(file) ? parts : [file]);
  checkSections(sections, problems);
  const named = (...names: string[]): Section[] =>
    sections.filter(({ name }) => names.includes(name));
  const header = entriesIn(sections, "header");
  const site = siteOf(map, atlas, header);
  const { zone } = site;
  const zoneFile = checkZoneFile(
    problems.attempt(() => readZoneFile(file, reading)) ?? dataAt(zone.source, undefined),
    problems,
  );

  // Before the enemies, so that the heroes' powers have the plain names.
  const classes = classesOf(game);
  applyHeader(header, site);
  addLayers(named("layer"), site);
  zone.census.blocked = countBlocked(zone.terrain);
  if (pathInMod(mod, file) === FIRST_MAP) zone.startsGame = true;
  addEvents(named("event"), site);
  addEnemies(named("enemy", "enemygroup"), zoneFile.settings, site);
  addNpcs(named("npc"), site);
  watchPickups(site);
  zone.items = [...catalogueOf(game).items.values()];
  addSummoned(site);
  heroesOf(game);
  zone.art = studioOf(game).art;
  if (classes.size + powersIn(game).size + elementsOf(game).size > 0) zone.lore = game.lore;
  if (!zone.startsGame && game.find(FIRST_MAP)) addCheckpoint(zone);
  if (zoneFile.data.value !== undefined) addZoneFile(zoneFile, site, reading);
  return zone;
}

function checkSections(sections: readonly Section[], problems: Problems): void {
  const tooMany = sections[LIMITS.objects];
  if (tooMany) {
    const message = `the map has more than ${LIMITS.objects} sections. Split it into several maps.`;
    throw new Unreadable("too-large", tooMany, message);
  }
  for (const section of sections.filter(({ name }) => !SECTIONS.includes(name))) {
    const message = section.name
      ? `a map has no section ${quote(section.name)}, so it is skipped.${didYouMean(section.name, SECTIONS)}`
      : "this is in no section, so it is skipped. Move it under [header].";
    problems.warn("unknown-key", section, message);
  }
}

function siteOf({ file, id, game }: FlareMap, atlas: Atlas, header: readonly Entry[]): Site {
  const source = { file, line: 1 };
  const zone = plainZone(id, "flare", layoutOf(header, game, source), source);
  const tileset = lastOf(header, "tileset");
  return {
    zone,
    game,
    atlas,
    art: new MapArt(zone.scenery, zone.layout, tileset && tilesetNamed(tileset, game)),
    problems: game.problems,
    mobs: new Map(),
    summoned: new Set(),
    speakers: new Map(),
    itemsGiven: new Set(),
    quotas: newQuotas(),
  };
}

function addEnemies(sections: readonly Section[], settings: ZoneSettings, site: Site): void {
  const { zone, problems } = site;
  const mustBeCleared = zone.triggers.some(({ when }) => when === "cleared");
  const respawnSeconds =
    settings.respawnSeconds ?? settings.spawnCd ?? (mustBeCleared ? Infinity : RESPAWN_SECONDS);
  zone.census.spawners = sections.length;
  zone.spawners = sections
    .flatMap((section) => problems.attempt(() => spawnerOf(section, respawnSeconds, site)) ?? [])
    .filter(({ choices }) => choices.length > 0);
}

/** In a whole game the dead rise in the map where they fell, and not back at its beginning. */
function addCheckpoint(zone: ZoneDefinition): void {
  const at = zone.start?.position;
  if (!at || !isOpen(zone.terrain, topologyOf(zone.layout).cellAt(at.x, at.y))) return;
  const checkpoint = plainTrigger("checkpoint", "arrive", zone.source);
  zone.triggers.unshift({ ...checkpoint, actions: [{ type: "checkpoint", at }] });
}

function addZoneFile(
  file: ZoneFile,
  { zone, art }: Site,
  { problems, rules, pluginWords }: Reading,
): void {
  if (file.settings.collision)
    leaveOut(problems, file.data.sourceOf(["collision"]), "other collision layers on a Flare map");
  furnish(zone, {
    file,
    placements: [],
    rules: RULE_SETS[rules ?? "guide"],
    problems,
    pluginWords,
    tileNumber: (id) => art.numberOf(id),
  });
}

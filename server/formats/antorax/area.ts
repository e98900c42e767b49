import { z } from "zod";
import { quote } from "../../content/problems.ts";
import { plainTrigger } from "../../content/triggers.ts";
import { plainZone, type ZoneDefinition } from "../../content/zone.ts";
import type { Data } from "../files/data.ts";
import { findFile } from "../files/paths.ts";
import { child, sourceOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import { AreaArt } from "./art.ts";
import { cellAt, centreOf, HERO, pixel, tilesAt, type Chart } from "./chart.ts";
import { placeChests } from "./chests.ts";
import { placeCreatures } from "./creatures.ts";
import { readFields } from "./fields.ts";
import { assetPath, type Game } from "./game.ts";
import { chartOf, readLayers, readMapData, type MapData } from "./map-data.ts";
import type { Site } from "./site.ts";
import { placeTeleports } from "./teleports.ts";
import { blockRectangles, layTerrain } from "./terrain.ts";
import { placeThings } from "./things.ts";
import { drawTiles } from "./tiles.ts";

const label = z.string().trim().max(200).optional();

const AREA = {
  name: "an area",
  schema: z.object({
    data: z.object({ name: label, level: label, territory: label }).optional(),
    song_day: v.text.optional(),
    song_night: v.text.optional(),
    time: z.enum(["day", "night"]).optional(),
    checkpoint: z.boolean().optional(),
    player: pixel.optional(),
  }),
  others: `id mapData images isIcy collisions areaTeleports things infoPoints chests chestData
    enemies dummies characters npcs NPCs questNPCs merchants identifiers villagers villagerData
    callAreaJoinOnInit callAreaLeaveOnLogout areaVariables`,
  leftOut: {
    "weather, darkness and footsteps (indoors, weather, darkness, soundData)":
      "indoors weather darkness noRain noLightning soundData",
    "scripted entities (tripwires, entities, leyAggregates, objectData)":
      "tripwires entities leyAggregates objectData",
    "mail and mounts (mailboxes, mounts)": "mailboxes mounts",
    "fishing and unidentified gear by area (lootArea, lootTier)": "lootArea lootTier",
    "games of tag and screen effects (tagGameAllowed, timeTravel, borderColour)":
      "tagGameAllowed timeTravel borderColour onlyShowExploredAreaOnMap",
  },
};

/** An area that is known to have a map, and how large. */
export interface Survey {
  id: string;
  area: Data;
  settings: z.output<typeof AREA.schema>;
  mapData: MapData;
  chart: Chart;
}

export function surveyArea(id: string, area: Data, { problems }: Game): Survey | undefined {
  const settings = readFields(AREA, area, problems);
  if (!settings) return undefined;
  const mapData = readMapData(id, child(area, "mapData"), problems);
  return { id, area, settings, mapData, chart: chartOf(mapData) };
}

export function readArea(survey: Survey, game: Game): ZoneDefinition {
  const { id, area, settings, mapData, chart } = survey;
  const layers = readLayers(id, child(area, "mapData"), chart.layout, game);
  const zone = { ...plainZone(id, "antorax", chart.layout, sourceOf(area)), rules: "antorax" };
  const art = new AreaArt(zone.scenery, game);
  art.declare(child(area, "images"));
  const site: Site = { game, problems: game.problems, area, zone, chart, art };

  zone.banner = {
    name: settings.data?.name || id,
    level: settings.data?.level || undefined,
    territory: settings.data?.territory || undefined,
  };
  const day = findSong(site, "song_day", settings.song_day);
  zone.ambience.music = { day, night: findSong(site, "song_night", settings.song_night) ?? day };
  zone.ambience.time = settings.time;

  layTerrain(site, mapData, layers.numbers);
  blockRectangles(site);
  drawTiles(site, mapData, layers);
  placeStart(site, settings);
  placeTeleports(site);
  placeThings(site);
  placeChests(site);
  placeCreatures(site);
  return zone;
}

function findSong({ game, area, problems }: Site, key: string, path?: string): string | undefined {
  if (!path) return undefined;
  const file = findFile(game.folder, assetPath(game, path));
  if (file) return file;
  problems.warn(
    "missing-sound",
    area.sourceOf([key]),
    `the music ${quote(path)} is missing, so it is not played. Put the file there, or correct the path.`,
  );
  return undefined;
}

function placeStart({ zone, chart, area }: Site, { player, checkpoint }: Survey["settings"]): void {
  const position = player && centreOf(cellAt(chart, tilesAt(chart, player, HERO.feet)));
  if (position) zone.start = { name: "start", position, source: area.sourceOf(["player"]) };
  if (!checkpoint) return;
  zone.triggers.push({
    ...plainTrigger("checkpoint", "arrive", area.sourceOf(["checkpoint"])),
    actions: [{ type: "checkpoint", at: position }],
  });
}

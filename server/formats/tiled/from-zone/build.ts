import path from "node:path";
import { Document, isScalar, visit } from "yaml";
import { itemIdOf } from "../../../content/items.ts";
import type { ZoneDefinition } from "../../../content/zone.ts";
import { dataAt, isRecord, overlay, sourceOf } from "../../files/cursor.ts";
import { findFile, pathFrom } from "../../files/paths.ts";
import { artIn } from "../../looks/references.ts";
import { lookOfTile } from "../../scenery.ts";
import { formatMap } from "../document/write.ts";
import type { Conversion, Painter } from "./conversion.ts";
import { customSettings } from "./customs.ts";
import { differencesOf } from "./differences.ts";
import { Draft } from "./draft.ts";
import { addLooks, addScenery } from "./layers.ts";
import { loreSettings } from "./lore.ts";
import { addObjects } from "./objects.ts";
import { surveyorOf } from "./outlines.ts";
import { itemSettings, questSettings, questsOf } from "./people.ts";
import { checkBack, ownZoneFileOf, zoneFilesIn } from "./read-back.ts";
import { Roster } from "./roster.ts";
import { unlike, type Settings } from "./settings.ts";
import { addTerrain } from "./terrain.ts";
import { addCellTilesets } from "./tilesets.ts";
import { lookTilesOf, mobsOf, tileOfLook, type Wording } from "./wording.ts";

/** A zone of any format as a Tiled map, its images and a zone file. */
export function buildMap(
  zone: ZoneDefinition,
  file: string,
  painter: Painter,
): Omit<Conversion, "inputs"> {
  const draft = new Draft(zone, file, painter);
  const surveyor = surveyorOf(draft);
  const looks = lookTilesOf(zone);
  const gidOf = addCellTilesets(draft, looks);
  addLooks(draft, looks.map(gidOf));
  const layerNames = addScenery(draft, gidOf, surveyor);
  addTerrain(draft);

  const lookOf: Wording["lookOf"] = (look) => {
    const index = looks.indexOf(tileOfLook(look) ?? 0);
    return index < 0 ? look || undefined : lookOfTile(index + 1);
  };
  const roster = new Roster({ zone, folder: draft.folder, gidOf, layerNames, lookOf });
  const { objects, resources } = addObjects(draft, roster, surveyor);
  const quests = questsOf(zone).map(
    (quest) => [quest.id, questSettings(quest, roster.wording)] as const,
  );
  const customs = customSettings(roster.wording);
  for (const mob of mobsOf(zone)) roster.describe(mob);
  const settings = {
    ...zoneSettings(zone, path.dirname(file)),
    mobs: section(roster.blocks),
    resources: section(resources),
    objects: section(objects),
    items: section(
      new Map(zone.items.map((item) => [item.id, itemSettings(item, roster.wording)])),
    ),
    quests: section(new Map(quests)),
    ...loreSettings(roster.wording),
    ...customs,
  };

  draft.files.set(ownZoneFileOf(file, ".yaml"), yamlOf(withArt(settings, zone, draft.folder)));
  draft.files.set(file, formatMap(draft.map, { file }));
  const before = zoneFilesIn(draft.folder);
  return {
    files: draft.files,
    check: () => checkBack(file, before, (copy) => differencesOf(zone, copy)),
  };
}

/** The looks, icons and sounds that its zone file names stay where they are. */
function withArt(settings: Settings, { artSettings }: ZoneDefinition, folder: string): Settings {
  if (!artSettings) return settings;
  const source = sourceOf(artSettings);
  const from = path.dirname(source.file);
  const art = artIn(artSettings, (file) =>
    pathFrom(folder, findFile(from, file) ?? path.resolve(from, file)),
  );
  if (isRecord(art.items))
    art.items = Object.fromEntries(
      Object.entries(art.items).map(([key, each]) => [itemIdOf(key), each]),
    );
  return overlay(dataAt(source, settings), dataAt(source, art)).value as Settings;
}

function zoneSettings(
  { banner, formerly, sharing, pvp, terrain, scenery, ambience }: ZoneDefinition,
  folder: string,
): Settings {
  const { day, night } = ambience.music;
  const music = day && pathFrom(folder, day);
  return unlike(
    { sharing: "everyone", maxStep: 1, nightMusic: music },
    {
      ...banner,
      formerly: formerly?.map(({ name }) => name),
      sharing,
      pvp,
      maxStep: Math.min(terrain.maxStep, 255),
      heightSize: (terrain.heights && scenery.heightStepPixels) || undefined,
      time: ambience.time,
      music,
      nightMusic: night && pathFrom(folder, night),
    },
  );
}

function section(blocks: ReadonlyMap<string, Settings>): Settings | undefined {
  return blocks.size > 0 ? Object.fromEntries(blocks) : undefined;
}

const ONE_LINE = 70;

/** Short lists and blocks go on one line, as a person would write them. */
function yamlOf(settings: Settings): string {
  const document = new Document(settings, { aliasDuplicateObjects: false });
  visit(document, {
    Collection(_, node, ancestors) {
      const isNested = ancestors.length > 5;
      node.flow =
        (isNested || node.items.every(isScalar)) && JSON.stringify(node).length <= ONE_LINE;
    },
  });
  return document.toString({ lineWidth: 100, flowCollectionPadding: false });
}

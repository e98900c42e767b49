import { countBlocked, plainZone, type ZoneDefinition } from "../../content/zone.ts";
import { child, overlay } from "../files/cursor.ts";
import type { Format, Reading } from "../format.ts";
import { Grimoire } from "../grimoire.ts";
import { zoneIdOf } from "../zone-file/beside.ts";
import { furnish } from "../zone-file/furnish.ts";
import { RULE_SETS } from "../zone-file/rule-sets.ts";
import { checkZoneFile } from "../zone-file/zone-settings.ts";
import { addMinions } from "./abilities.ts";
import { IslewardArt } from "./art.ts";
import { scheduleMobs } from "./cron.ts";
import { addChats, addDialogues } from "./dialogues.ts";
import { coverHiddenRooms, draw, giveDoorsOpenLooks } from "./drawing.ts";
import { readZoneFolder } from "./folder.ts";
import { addQuestItems } from "./items.ts";
import { settingsOfMap } from "./map-settings.ts";
import { readMap } from "./map.ts";
import { anchorObjects, drawnOn, mobsOn, translatePlacements } from "./objects.ts";
import { applyPalettes } from "./palettes.ts";
import { addQuests } from "./quests.ts";
import { hasGameArt, isIslewardMap } from "./recognise.ts";
import { terrainByRules } from "./terrain.ts";
import type { Translating } from "./translating.ts";
import { translateZoneFile } from "./zone-file.ts";

export const isleward: Format = {
  name: "isleward",
  recognises: isIslewardMap,
  read: (file, reading) => [readZone(file, reading)],
};

function readZone(mapFile: string, reading: Reading): ZoneDefinition {
  const { problems, pluginWords } = reading;
  const drawn = readMap(mapFile, problems);
  const folder = readZoneFolder(mapFile, reading);
  const rules = RULE_SETS[reading.rules ?? (hasGameArt(drawn.tilesets) ? "isleward" : "guide")];

  const map = anchorObjects(applyPalettes(drawn), folder.zone, problems);
  const drawing = draw(map);
  const zone = plainZone(zoneIdOf(mapFile, reading.maps), "isleward", map.layout, map.source);
  zone.scenery = drawing.scenery;

  const lore = reading.once("isleward spells", () => new Grimoire());
  const art = IslewardArt.beside(mapFile, reading);
  zone.art = art.art;
  const translating: Translating = {
    art,
    map,
    zone,
    drawing,
    rules,
    problems,
    lore,
    minions: new Map(),
  };
  const written = drawnOn(translating);
  const placements = translatePlacements(written, translating);
  const file = checkZoneFile(
    overlay(
      settingsOfMap(drawn, rules, problems),
      translateZoneFile(folder.zone, placements, translating),
    ),
    problems,
  );
  const terrainUnder = terrainByRules(drawn, rules, file, problems);
  zone.terrain = terrainUnder(map);
  zone.census.blocked = countBlocked(terrainUnder(drawn));
  coverHiddenRooms(zone, placements);

  furnish(zone, { file, placements, rules, problems, pluginWords, tileNumber: drawing.numberOf });

  // Those that lie off the map were written too.
  zone.census.spawners +=
    mobsOn(map).length - placements.filter(({ type }) => type === "mob").length;
  addMinions(translating);
  giveDoorsOpenLooks(zone, map, drawing);
  addChats(zone, folder.chats, problems);
  addDialogues(zone, folder.dialogues, problems);
  addQuests(zone, folder, problems);
  addQuestItems(folder.zone, translating);
  scheduleMobs(zone, written, child(folder.zone, "mobs"), problems);
  const { level } = file.settings;
  if (level === "1" || (typeof level === "object" && level.min === 1)) zone.startsGame = true;
  return zone;
}

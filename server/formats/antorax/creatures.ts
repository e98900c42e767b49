import { z } from "zod";
import { indexOfCell, type CellIndex } from "../../../shared/grid/layout.ts";
import { plainSpawner } from "../../content/mobs.ts";
import { exactly } from "../../content/range.ts";
import type { Data } from "../files/data.ts";
import { child, dataAt, entriesOf, membersOf, sourceOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import { centreOf, HERO, tilesAt } from "./chart.ts";
import { centresOf, entitiesIn, footingOf, thoseShown, withTemplates } from "./entities.ts";
import { isTable, readFields, tablesIn } from "./fields.ts";
import { creatureOf, Region, type Calling } from "./mobs.ts";
import { countEntities, cover, type Site } from "./site.ts";

const CHARACTER_LISTS = ["characters", "npcs", "NPCs", "questNPCs", "merchants", "identifiers"];

const VILLAGER_DATA = {
  name: "villagerData",
  schema: z.object({
    minPeople: v.count.default(0),
    maxPeople: v.count.optional(),
    locations: v.oneOrMore(Region).default([]),
  }),
};

/** The percent chance that each villager beyond `minPeople` is about. */
const EXTRA_VILLAGER_CHANCE = 50;

export function placeCreatures(site: Site): void {
  const { area, zone, problems } = site;
  const villagerData = child(area, "villagerData");
  const village = readFields(VILLAGER_DATA, villagerData, problems);
  const yards = (village?.locations ?? []).map((region) => cellsOf(site, region, villagerData));
  const commons = [...new Set(yards.flat())];

  const lists: [Calling, Data[]][] = [
    ["character", entitiesIn(site, ...CHARACTER_LISTS)],
    ["villager", entitiesIn(site, "villagers")],
    ["dummy", entitiesIn(site, "dummies")],
    ["enemy", entitiesIn(site, "enemies")],
  ];
  const shown = thoseShown(
    lists.flatMap(([, entities]) => entities),
    problems,
  );
  for (const [calling, entities] of lists) {
    for (const data of entities) if (shown.has(data)) place(site, data, calling, commons);
  }
  if (village) placePassersBy(site, village, yards, villagerData);
  zone.census.spawners = membersOf(child(area, "enemies")).length;
}

function place(site: Site, data: Data, calling: Calling, commons: CellIndex[]): void {
  const creature = creatureOf(site, data, calling);
  if (!creature) return;
  const { zone } = site;
  const { mob, settings, picture, respawnSeconds } = creature;
  const { spawnLocations, boundary, repeatNumber, moveTowardsLoop } = settings;
  const regions = boundary ?? (spawnLocations === "villager" ? undefined : spawnLocations);
  const spots = centresOf(site, settings, data).map((centre) => [
    indexOfCell(zone.layout, footingOf(site, centre, picture)),
  ]);
  const range = regions?.flatMap((region) => cellsOf(site, region, data)) ?? commons;
  const isFenced = calling === "villager" && (spots.length === 0 || boundary !== undefined);
  const homes = spots.length === 0 ? [range] : isFenced ? spots.map(() => range) : spots;
  const patrol = moveTowardsLoop.map((stop) => centreOf(footingOf(site, stop, picture)));

  countEntities(site, homes.length * repeatNumber, data);
  zone.mobs.push(mob);
  for (const cells of homes) {
    zone.spawners.push({
      ...plainSpawner(mob, cells, sourceOf(data)),
      count: exactly(repeatNumber),
      respawnSeconds,
      isFenced,
      patrol,
    });
  }
}

/** A region holds the centres of bodies, whose feet are lower. */
function cellsOf(site: Site, { x, y, width, height }: Region, data: Data): CellIndex[] {
  const from = tilesAt(site.chart, { x, y }, HERO.feet);
  const to = tilesAt(site.chart, { x: x + width, y: y + height }, HERO.feet);
  return cover(site, { left: from.x, top: from.y, right: to.x, bottom: to.y }, data);
}

/** Those who may come are dealt out among the places for people, so that nobody is there twice. */
function placePassersBy(
  site: Site,
  { minPeople, maxPeople = minPeople }: z.output<typeof VILLAGER_DATA.schema>,
  yards: readonly CellIndex[][],
  data: Data,
): void {
  const { zone } = site;
  const source = sourceOf(data);
  const wanted = Math.max(minPeople, maxPeople);
  if (wanted === 0) return;
  countEntities(site, wanted, data);
  const known = visitorsOf(site);
  const visitors = known ?? Array.from({ length: wanted }, () => dataAt(source, {}));
  const mobs = visitors.flatMap((visitor) => creatureOf(site, visitor, "villager")?.mob ?? []);
  const spawners = mobs.slice(0, wanted).map((mob, index) => ({
    ...plainSpawner(mob, yards[index % yards.length] ?? [], source),
    chance: index < minPeople ? 100 : EXTRA_VILLAGER_CHANCE,
    isFenced: true,
  }));
  mobs
    .slice(wanted)
    .forEach((mob, index) => spawners[index % wanted]?.choices.push({ mob, weight: 1 }));
  zone.mobs = zone.mobs.concat(mobs);
  zone.spawners = zone.spawners.concat(spawners);
}

/** Those of `Villagers` who come to this area and do not live in it. Undefined if there is no list. */
function visitorsOf(site: Site): Data[] | undefined {
  const { game, zone, problems } = site;
  const all = game.global("Villagers");
  if (all.value === undefined) return undefined;
  const entries = isTable(all.value) ? entriesOf(all).map(([, entry]) => entry) : [all];
  const villagers = entries.flatMap((entry) => tablesIn("a villager", entry, problems));
  countEntities(site, villagers.length, all);

  const residents = new Set<unknown>(zone.mobs.map(({ name }) => name));
  const visitors = villagers
    .map((villager) => withTemplates(villager, problems))
    .filter(
      (villager) => comesTo(zone.id, villager) && !residents.has(child(villager, "name").value),
    );
  return [...thoseShown(visitors, problems)];
}

function comesTo(id: string, villager: Data): boolean {
  const [areas, exceptAreas] = [child(villager, "areas"), child(villager, "exceptAreas")];
  const isIn = (list: Data): boolean => membersOf(list).some(({ value }) => value === id);
  return isIn(areas) || (exceptAreas.value !== undefined && !isIn(exceptAreas));
}

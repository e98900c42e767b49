import type { Point } from "../../../../shared/grid/point.ts";
import { itemsIn } from "../../../content/drops.ts";
import { MOST } from "../../../content/limits.ts";
import { plainSpawner, type MobDefinition, type Spawner } from "../../../content/mobs.ts";
import { didYouMean, quote } from "../../../content/problems.ts";
import { exactly, type Range } from "../../../content/range.ts";
import { CONDITION_KEYS, conditionsOf } from "../events/conditions.ts";
import { summonedBy } from "../powers/casters.ts";
import { areaOf, cellAt, centreOf, type Site } from "../site.ts";
import { checkKeys, keysOf } from "../text/keys.ts";
import { lastOf, requireKey, sourceOf, type Entry, type Section } from "../text/syntax.ts";
import { amountOf, groupsOf, rangeOf, wholesOf } from "../text/values.ts";
import { allEnemies, enemyAt, type Enemy } from "./enemies.ts";
import { breedOf } from "./enemy-file.ts";
import { FACING } from "./npc-file.ts";
import { spoilsOf } from "./spoils.ts";
import { stanceOf } from "./stance.ts";

const KEYS = keysOf(
  `type category level location number chance waypoints wander_radius wander_area ${CONDITION_KEYS}`,
  {
    [FACING]: "direction",
    "invincible enemies (invincible_requires_status)":
      "invincible_requires_status invincible_requires_not_status",
    "levels that follow the hero's (spawn_level)": "spawn_level",
  },
);

const WANDER_TILES = 4;

/** An [enemy] or an [enemygroup]. */
export function spawnerOf(section: Section, respawnSeconds: number, site: Site): Spawner {
  const { entries } = section;
  checkKeys(entries, KEYS, site.problems);
  const { cells } = areaOf(requireKey(section, "location"), site);
  const [number, fence] = [lastOf(entries, "number"), lastOf(entries, "wander_area")];
  const count = number ? rangeOf(number) : exactly(1);
  site.quotas.creatures.spend(count.max, () => number ?? section);
  const isSingle = section.name === "enemy" && !lastOf(entries, "category");
  const { patrol, wanderTiles } = roamingOf(entries, isSingle ? 0 : WANDER_TILES, site);
  // A fence that is not where the creature starts becomes a distance of about its size.
  const tiles = fence
    ? Math.min(MOST.tiles, Math.sqrt(areaOf(fence, site).cells.length) / 2)
    : wanderTiles;
  return {
    choices: choicesOf(isSingle ? namedBy(section, site) : membersOf(section, site), tiles, site),
    cells,
    count,
    chance: Math.min(100, amountOf(lastOf(entries, "chance"), 100)),
    respawnSeconds,
    limit: Infinity,
    isFenced: false,
    patrol,
    conditions: conditionsOf(entries, site.game),
    source: sourceOf(section),
  };
}

/** An event's `spawn=category,x,y;...`. */
export function spawnersAt(entry: Entry, site: Site): Spawner[] {
  return groupsOf(entry, 3).flatMap(([category = "", ...place]) => {
    const [column, row] = wholesOf(entry, place);
    const cells = [cellAt(entry, site, column, row)];
    site.quotas.creatures.spend(1, () => entry);
    const choices = choicesOf(enemiesIn(category, undefined, entry, site), WANDER_TILES, site);
    if (!choices[0]) return [];
    const spawner = plainSpawner(choices[0].mob, cells, sourceOf(entry));
    return [{ ...spawner, choices, respawnSeconds: Infinity }];
  });
}

/** Of `waypoints` and `wander_radius`, the later cancels the other. */
export function roamingOf(
  entries: readonly Entry[],
  usualTiles: number,
  site: Site,
): { patrol: Point[]; wanderTiles: number } {
  const entry = lastOf(entries, "waypoints", "wander_radius");
  if (entry?.key !== "waypoints")
    return { patrol: [], wanderTiles: Math.min(MOST.tiles, amountOf(entry, usualTiles)) };
  const patrol = groupsOf(entry, 2).map((pair) => {
    const [column, row] = wholesOf(entry, pair);
    return centreOf(cellAt(entry, site, column, row), site);
  });
  return { patrol, wanderTiles: 1 };
}

/** In the 2013 dialect an [enemy] is one creature, and its `type` is the name of its file. */
function namedBy(section: Section, { game }: Site): Enemy[] {
  const type = lastOf(section.entries, "type");
  const entry = type && type.value !== "enemy" ? type : requireKey(section, "category");
  const reference = game.locate("file", entry.value, entry, "enemies");
  return reference === undefined ? [] : [enemyAt(reference, game)];
}

function membersOf(section: Section, site: Site): Enemy[] {
  const entry = requireKey(section, "category", "type");
  const level = lastOf(section.entries, "level");
  return enemiesIn(entry.value, level && rangeOf(level), entry, site);
}

function enemiesIn(category: string, levels: Range | undefined, from: Entry, site: Site): Enemy[] {
  const all = allEnemies(site.game);
  const members = all.filter(({ categories }) => categories.includes(category));
  const fitting = members.filter(
    ({ level }) => !levels?.max || (level >= levels.min && level <= levels.max),
  );
  if (members.length === 0) {
    const hint = didYouMean(
      category,
      all.flatMap(({ categories }) => categories),
    );
    const message = `no file in enemies/ has the category ${quote(category)}, so nothing appears.${hint}`;
    site.problems.warn("unknown-name", from, message);
  } else if (fitting.length === 0) {
    const known = [...new Set(members.map(({ level }) => level))].sort((a, b) => a - b).join(", ");
    const message = `no ${quote(category)} is of this group's level, so nothing appears. Their levels are: ${known}.`;
    site.problems.warn("empty-group", from, message);
  }
  return fitting;
}

/** Describes what heroes and the zone's enemies can summon, since each zone has its own pictures. */
export function addSummoned(site: Site): void {
  const { zone, game, summoned } = site;
  for (const enemy of summonedBy("hero", game)) summoned.add(enemy);
  for (const enemy of summoned) {
    if (zone.mobs.some(({ name }) => name === enemy.name)) continue;
    const mob = mobOf(enemy, WANDER_TILES, site);
    if (mob) mob.isMinion = true;
  }
}

function choicesOf(enemies: Enemy[], wanderTiles: number, site: Site): Spawner["choices"] {
  return enemies.flatMap((enemy) => {
    const mob = mobOf(enemy, wanderTiles, site);
    return mob ? [{ mob, weight: enemy.weight }] : [];
  });
}

function mobOf(enemy: Enemy, wanderTiles: number, site: Site): MobDefinition | undefined {
  const key = `${enemy.reference} ${wanderTiles}`;
  const breed = breedOf(enemy, site.game);
  if (!breed || site.mobs.has(key)) return site.mobs.get(key);
  const mob = {
    ...breed,
    look: site.art.lookOf(stanceOf(enemy.entries, "enemies", site.game)) ?? breed.look,
    walkDistanceTiles: breed.speedTilesPerSecond > 0 ? wanderTiles : 0,
    onKill: site.problems.attempt(() => spoilsOf(enemy, site)) ?? [],
  };
  for (const item of itemsIn(mob.ranks.regular.drops)) site.itemsGiven.add(item);
  for (const summoned of summonedBy(enemy, site.game)) site.summoned.add(summoned);
  site.mobs.set(key, mob);
  site.zone.mobs.push(mob);
  return mob;
}

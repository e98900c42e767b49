import { cellsAlong, cellsInBox } from "../../../shared/grid/areas.ts";
import { createGrid, isOpen, Stops, type Grid } from "../../../shared/grid/grid.ts";
import { cellOfIndex, type CellIndex } from "../../../shared/grid/layout.ts";
import { isWithinTiles, unitsOf, type Point } from "../../../shared/grid/point.ts";
import { findRegions, nearestFooting } from "../../../shared/grid/reach.ts";
import { canSee } from "../../../shared/grid/sight.ts";
import { actionsIn } from "../../content/actions-in.ts";
import type { MobDefinition, Spawner } from "../../content/mobs.ts";
import { quote } from "../../content/problems.ts";
import { flattenActions } from "../../content/triggers.ts";
import type { PlayableZone, World, WorldRules } from "../../content/world.ts";
import { pointAimedAt } from "../../content/zone.ts";
import type { Checking } from "./checking.ts";

/** A mob that needs longer than this to kill a new character can be run from. */
const SECONDS_TO_FLEE = 6;

/** Whoever reaches a checkpoint is taken to be a match for mobs up to this far above the zone's level. */
const LEVELS_OF_MARGIN = 5;

/** Where the dead come back. */
interface Return {
  kind: "start" | "checkpoint";
  point: Point;
}

/** Warns of mobs that would kill the dead again as soon as they return. */
export function checkReturns({ zones, rules }: World, { problems }: Checking): void {
  for (const zone of zones.values()) {
    const killers = zone.spawners.flatMap((spawner) =>
      spawner.choices.flatMap(({ mob }) => (killsNewcomers(mob, rules) ? { spawner, mob } : [])),
    );
    const returns = killers.length > 0 ? returnsIn(zone, rules) : [];
    if (returns.length === 0) continue;
    const ground = new Ground(zone);
    const levelBeside = usualLevelIn(zone);
    const reported = new Set<Spawner>();
    for (const { kind, point } of returns) {
      const footing = nearestFooting(ground.grid, point);
      for (const { spawner, mob } of killers) {
        const level = kind === "start" ? 1 : levelBeside(mob);
        if (reported.has(spawner) || (level > 1 && mob.level < level + LEVELS_OF_MARGIN)) continue;
        if (!ground.threatens(spawner, mob, footing)) continue;
        reported.add(spawner);
        const { column, row } = cellOfIndex(zone.layout, ground.grid.cellAt(footing.x, footing.y));
        const message = `${quote(mob.name)} (level ${mob.level}) attacks on sight, and can see the ${kind} at ${column},${row}, where the dead return. It may kill them again and again. Move it away, or lower its aggroRange.`;
        problems.warn("deadly-return", spawner.source, message);
      }
    }
  }
}

/** Whether it attacks a new character on sight, and wins before they can get away. */
function killsNewcomers(mob: MobDefinition, { factions, player }: WorldRules): boolean {
  if (!mob.attackable || (factions.get(mob.faction?.toLowerCase() ?? "") ?? 0) >= 0) return false;
  const { hpMult, dmgMult } = mob.ranks[mob.isChampion ? "champion" : "regular"];
  const secondsToWin =
    (Math.ceil((mob.health * hpMult) / player.damage) - 1) * player.cooldownSeconds;
  const seconds = Math.min(SECONDS_TO_FLEE, secondsToWin);
  const dealt = mob.spells.reduce((sum, { damage, cooldownSeconds }) => {
    const casts = 1 + Math.floor(seconds / Math.max(cooldownSeconds, 0.05));
    return sum + casts * dmgMult * ((damage.min + damage.max) / 2);
  }, 0);
  return dealt >= player.health;
}

/** The level of those who come to a zone: its banner's, or else that of its weakest other foe. */
function usualLevelIn({ banner, mobs }: PlayableZone): (mob: MobDefinition) => number {
  const written = /\d+/.exec(banner.level ?? "")?.[0];
  const foes = mobs
    .filter(({ attackable, isMinion }) => attackable && !isMinion)
    .toSorted((a, b) => a.level - b.level);
  return ({ name }) => Number(written ?? foes.find((foe) => foe.name !== name)?.level ?? 1);
}

function returnsIn(zone: PlayableZone, { start }: WorldRules): Return[] {
  const { centreOf } = createGrid(zone.layout, zone.terrain);
  const named = actionsIn(zone).flatMap(({ action }) =>
    action.type === "checkpoint" ? (action.at ?? []) : [],
  );
  // `checkpoint: true` is wherever the player stands as it fires.
  const stoodOn = zone.triggers.flatMap(({ when, actions, otherwise, cells }) => {
    const all = flattenActions([...actions, ...otherwise]);
    if (!all.some((action) => action.type === "checkpoint" && !action.at)) return [];
    const middle = cells[cells.length >> 1];
    if (when === "arrive") return zone.start.position;
    return middle === undefined ? [] : centreOf(middle);
  });
  const starts = start.zone === zone.id ? [pointAimedAt(zone, start) ?? zone.start.position] : [];
  return [
    ...starts.map((point): Return => ({ kind: "start", point })),
    ...[...named, ...stoodOn].map((point): Return => ({ kind: "checkpoint", point })),
  ];
}

/** A zone as it starts, with its doors shut. */
class Ground {
  readonly grid: Grid;
  readonly #regionOf: Uint32Array;

  constructor({ layout, terrain, doors }: PlayableZone) {
    const stops = terrain.stops.slice();
    for (const { cells } of doors) for (const cell of cells) stops[cell] = Stops.everything;
    this.grid = createGrid(layout, { ...terrain, stops });
    this.#regionOf = findRegions(this.grid).of;
  }

  /** Whether an idle mob comes where it notices someone at this point, and can then strike them. */
  threatens(spawner: Spawner, mob: MobDefinition, point: Point): boolean {
    const { grid } = this;
    const moves = mob.speedTilesPerSecond > 0;
    const strays = moves && !spawner.isFenced && spawner.patrol.length === 0;
    const roams = strays ? mob.walkDistanceTiles : 0;
    const isNear = (cell: CellIndex, to: Point, tiles: number): boolean =>
      isWithinTiles(grid.centreOf(cell), to, tiles);
    const route = moves ? cellsAlong(grid, [...spawner.patrol, ...spawner.patrol.slice(0, 1)]) : [];
    const homes = [...spawner.cells, ...route].filter((cell) =>
      isNear(cell, point, mob.aggroRangeTiles + roams),
    );
    if (homes.length === 0 && spawner.cells.length > 0) return false;

    const range = Math.max(...mob.spells.map(({ rangeTiles }) => rangeTiles));
    const areJoined = (a: CellIndex, b: CellIndex): boolean =>
      mob.flies || this.#regionOf[a] === this.#regionOf[b];
    const isHaunt = (cell: CellIndex): boolean =>
      spawner.cells.length === 0 ||
      homes.some((home) => areJoined(home, cell) && isNear(home, grid.centreOf(cell), roams));
    const canStrike = (cell: CellIndex): boolean =>
      isNear(cell, point, range) || (moves && areJoined(cell, grid.cellAt(point.x, point.y)));
    const reach = unitsOf(mob.aggroRangeTiles);
    const box = [-reach, reach].map((by) => ({ x: point.x + by, y: point.y + by }));
    return cellsInBox(grid, box).some(
      (cell) =>
        (mob.flies || isOpen(grid, cell)) &&
        isNear(cell, point, mob.aggroRangeTiles) &&
        canStrike(cell) &&
        isHaunt(cell) &&
        canSee(grid, grid.centreOf(cell), point),
    );
  }
}

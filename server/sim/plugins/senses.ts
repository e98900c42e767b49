import { isOpen } from "../../../shared/grid/grid.ts";
import { cellOfIndex, indexOfCell, OUTSIDE } from "../../../shared/grid/layout.ts";
import { findPath } from "../../../shared/grid/paths.ts";
import type { Point } from "../../../shared/grid/point.ts";
import { canSee } from "../../../shared/grid/sight.ts";
import { copyOf } from "../../content/copy.ts";
import { fightersNear } from "../combat/sides.ts";
import type { Game } from "../state/plugin.ts";
import { fighterWithId, livingPlayersNear } from "../state/presence.ts";
import type { Zone } from "../state/zone.ts";
import { ageOf, effectsOn } from "../stats/effects.ts";
import { poolOf } from "../stats/pools.ts";
import { statsNow } from "../stats/stats.ts";
import { variableOf } from "../stats/variables.ts";
import type { Spend } from "./allowance.ts";
import { actorOf, playerOf, pointOf } from "./arguments.ts";

const MAX_CELLS_SEARCHED = 2000;

type Senses =
  | "playersNear"
  | "mobsNear"
  | "players"
  | "actor"
  | "characterId"
  | "stats"
  | "effects"
  | "bag"
  | "variable"
  | "cellAt"
  | "centreOf"
  | "isOpen"
  | "canSee"
  | "path";

/** The part of `Game` that only reads. */
export function sensesIn(zone: Zone, spend: Spend): Pick<Game, Senses> {
  const { grid, definition } = zone;
  const cellOf = (point: Point): number =>
    point.x < 0 || point.y < 0 ? OUTSIDE : grid.cellAt(pointOf(point).x, pointOf(point).y);
  const areOnMap = (...points: Point[]): boolean =>
    points.every((point) => cellOf(point) !== OUTSIDE);
  return {
    playersNear: (point, tiles) => livingPlayersNear(zone, point, tiles),
    mobsNear: (point, tiles) =>
      fightersNear(zone, pointOf(point), reachOf(tiles)).filter(({ kind }) => kind === "mob"),
    players: () => [...zone.players.values()],
    actor: (id) => fighterWithId(zone, id),
    characterId: (actor) => playerOf(zone, actor).characterId,
    stats(actor) {
      const fighter = actorOf(zone, actor);
      const pools = [...zone.rules.lore.pools.keys()].map((name) => [
        name,
        poolOf(zone, fighter, name),
      ]);
      return { ...statsNow(zone, fighter), ...Object.fromEntries(pools) } as Record<string, number>;
    },
    effects: (actor) =>
      effectsOn(zone, actorOf(zone, actor)).map(([affliction, { name }]) => ({
        name,
        stacks: affliction.stacks,
        secondsLeft: affliction.seconds - ageOf(zone, affliction),
      })),
    bag(actor) {
      const { bag, equipment } = playerOf(zone, actor).character;
      return [...bag, ...Object.values(equipment)].map((stack) => ({
        ...copyOf(stack),
        isWorn: !bag.includes(stack),
      }));
    },
    variable(name, actor) {
      const value = variableOf(zone, actor && playerOf(zone, actor), name);
      if (value === undefined) throw new RangeError(`the world has no variable "${name}"`);
      return value;
    },
    cellAt: (point) =>
      areOnMap(point) ? cellOfIndex(definition.layout, cellOf(point)) : undefined,
    centreOf(cell) {
      const index = indexOfCell(definition.layout, cell);
      return index >= 0 && Number.isInteger(index) ? grid.centreOf(index) : undefined;
    },
    isOpen: (point) => areOnMap(point) && isOpen(grid, cellOf(point)),
    canSee: (from, to) => areOnMap(from, to) && canSee(grid, pointOf(from), pointOf(to)),
    path(from, to) {
      spend("paths");
      const found = areOnMap(from, to)
        ? findPath(grid, cellOf(from), pointOf(to), { maxCells: MAX_CELLS_SEARCHED })
        : undefined;
      return found?.outcome === "reached" ? found.cells.map(grid.centreOf) : undefined;
    },
  };
}

/** It may come straight from a client. */
function reachOf(tiles: number): number {
  if (typeof tiles !== "number" || !(tiles >= 0))
    throw new RangeError(`${tiles} is not a number of tiles`);
  return Math.min(tiles, 1e5);
}

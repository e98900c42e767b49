import { bodyFits } from "../../../shared/grid/grid.ts";
import { OUTSIDE } from "../../../shared/grid/layout.ts";
import { UNITS_PER_TILE } from "../../../shared/grid/point.ts";
import { cellBeyond } from "../../../shared/grid/sides.ts";
import { moveAlong } from "../../../shared/movement/heading.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { isUnderWay } from "./routes.ts";

/** Two keys at once still push against both sides. */
const LEAST_COSINE = 0.6;

/** Whether a player means to go on through one side of their cell: by a key, or by a click past it. */
export function walksAgainst(zone: Zone, player: Player, side: number): boolean {
  const { grid } = zone;
  const { x = 0, y = 0 } = grid.sides[side] ?? {};
  const { heading } = player.steering;
  if (heading !== null) {
    const way = moveAlong(heading, UNITS_PER_TILE);
    const isToward = way.x * x + way.y * y >= LEAST_COSINE * UNITS_PER_TILE ** 2;
    return isToward && !bodyFits(grid, player.x + (x >> 4), player.y + (y >> 4));
  }
  const { aim } = player;
  if (!aim || player.target !== 0 || isUnderWay(zone, player)) return false;
  const cell = grid.cellAt(player.x, player.y);
  const [clicked, beyond] = [grid.cellAt(aim.x, aim.y), cellBeyond(grid, cell, side)];
  // The camera may show nothing past the map's edge, so its last cell stands for that.
  if (beyond === OUTSIDE && clicked === cell) return true;
  return clicked === beyond && (aim.x - player.x) * x + (aim.y - player.y) * y > 0;
}

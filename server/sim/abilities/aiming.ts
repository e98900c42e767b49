import { cellStops, Stops } from "../../../shared/grid/grid.ts";
import { isWithinTiles, type Point } from "../../../shared/grid/point.ts";
import { canSee } from "../../../shared/grid/sight.ts";
import type { Refusal } from "../../../shared/protocol/events.ts";
import type { Ability } from "../../content/lore.ts";
import { sideOf } from "../combat/sides.ts";
import type { Fighter } from "../state/entities.ts";
import { fighterWithId, isShownTo } from "../state/presence.ts";
import type { Wish } from "../state/vitals.ts";
import type { Zone } from "../state/zone.ts";

export interface Aimed {
  at: Point;
  target?: Fighter;
}

/** Where a cast would go. With no wish, that is at whom the caster is fighting. */
export function aimOf(
  zone: Zone,
  caster: Fighter,
  { aim, rangeTiles }: Ability,
  wish: Wish,
): Aimed | Refusal {
  if (aim === "self") return { at: { x: caster.x, y: caster.y }, target: caster };
  const named = fighterWithId(zone, wish.target ?? (aim === "ally" ? caster.id : caster.target));
  const target =
    named && named.health > 0 && (caster.kind === "mob" || isShownTo(zone, caster, named))
      ? named
      : undefined;
  const isAtSomeone = aim === "foe" || aim === "ally";
  const { x = target?.x, y = target?.y } = isAtSomeone ? {} : wish;
  if (x === undefined || y === undefined) return "noTarget";
  const at = { x, y };
  // Any way will do at a foe who stands on the very same spot.
  if (aim === "direction") return { at: x === caster.x && y === caster.y ? { x: x + 1, y } : at };
  if (isAtSomeone) {
    const side = target && sideOf(zone, { caster: caster.id, isPlayers: false }, target);
    if (side === undefined || (side === "foes") !== (aim === "foe")) return "noTarget";
  }
  if (!isWithinTiles(caster, at, rangeTiles)) return "tooFar";
  // A wall can be seen, but what landed inside one would strike on both sides of it.
  const isInWall = !isAtSomeone && cellStops(zone.grid, zone.grid.cellAt(x, y), Stops.sight);
  if (isInWall || !canSee(zone.grid, caster, at)) return "unseen";
  return isAtSomeone ? { at, target } : { at };
}

import { OUTSIDE } from "../../../shared/grid/layout.ts";
import { isWithinTiles, type Point } from "../../../shared/grid/point.ts";
import { nearestFooting } from "../../../shared/grid/reach.ts";
import type { Heading } from "../../../shared/movement/heading.ts";
import type { Whereabouts } from "../../content/character.ts";
import { currentName } from "../../content/renames.ts";
import { pointAimedAt } from "../../content/zone.ts";
import { refuse } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { placeWalker } from "./routes.ts";

/** How far a key held down through a portal carries its owner past others. */
const COASTING_TILES = 3;

export function travel(zone: Zone, player: Player, named: Whereabouts): void {
  if (player.leavingFor) return;
  const to = { ...named, zone: currentName(zone.rules, "zones", named.zone) };
  if (!zone.rules.zoneNames.has(to.zone)) return refuse(player, "closed");
  const { heading } = player.steering;
  if (to.zone !== zone.definition.id) {
    player.leavingFor = { ...to, wasSteering: heading !== null };
    return;
  }
  const at = arrivalPoint(zone, to);
  placeWalker(zone, player, at);
  player.target = 0;
  player.busyUntil = 0;
  player.arrival = heading === null ? undefined : { ...at, heading };
}

/** In a wall, the nearest open ground will do. Off the map or at no known place, the zone's start. */
export function arrivalPoint({ definition, grid }: Zone, to: Whereabouts): Point {
  const wanted = to.point ?? pointAimedAt(definition, to);
  const isOnMap = wanted && grid.cellAt(wanted.x, wanted.y) !== OUTSIDE;
  return nearestFooting(grid, isOnMap ? wanted : definition.start.position);
}

/** Still moving on the key press that took it through a portal, which is no wish to take another. */
export function isCoasting(player: Player): boolean {
  if (player.arrival && !isWithinTiles(player, player.arrival, COASTING_TILES))
    player.arrival = undefined;
  return player.arrival !== undefined;
}

/** The first heading in a new zone is the held key's, as that zone's projection has it. */
export function noteHeading(player: Player, heading: Heading | null): void {
  const { arrival } = player;
  if (arrival && heading !== null) arrival.heading ??= heading;
  if (arrival?.heading !== heading) player.arrival = undefined;
}

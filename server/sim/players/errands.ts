import { cellStops, isOpen, Stops, type Grid } from "../../../shared/grid/grid.ts";
import { distance, isWithinTiles, type Point } from "../../../shared/grid/point.ts";
import { canSee } from "../../../shared/grid/sight.ts";
import type { IntentOf } from "../../../shared/protocol/intents.ts";
import { ARM_TILES, VOICE_TILES } from "../../content/world.ts";
import { areFoes } from "../combat/sides.ts";
import { gather } from "../gathering/nodes.ts";
import { pickUp } from "../items/loot.ts";
import { useDoor } from "../map/doors.ts";
import { endErrand, halt, headFor, isUnderWay, pursue } from "../movement/routes.ts";
import { queueTurn, stopSteering } from "../movement/steering.ts";
import { noteHeading } from "../movement/travel.ts";
import { talkTo } from "../people/dialogue.ts";
import type { Entity } from "../state/entities.ts";
import { refuse } from "../state/news.ts";
import { isAlive, type Player } from "../state/player.ts";
import { isShownTo } from "../state/presence.ts";
import type { Zone } from "../state/zone.ts";
import { fire } from "../triggers/fire.ts";
import { attack, reachOf } from "./casts.ts";

/** Keys take over from a clicked route. A foe stays the target, and is struck when in range. */
export function steerBy(zone: Zone, player: Player, { heading, step }: IntentOf<"steer">): void {
  queueTurn(zone, player, { heading, step });
  if (!isAlive(player)) return stopSteering(player);
  noteHeading(player, heading);
  if (heading === null) return;
  halt(zone, player);
  player.isApproaching = false;
  if (!isFoe(zone, player, zone.entities.get(player.target))) endErrand(zone, player);
}

export function walkTo(zone: Zone, player: Player, goal: IntentOf<"walk">): void {
  const { extent } = zone.grid;
  takeTheReins(zone, player);
  headFor(zone, player, { x: Math.min(goal.x, extent.x), y: Math.min(goal.y, extent.y) });
}

export function interact(zone: Zone, player: Player, { target }: IntentOf<"interact">): void {
  const entity = zone.entities.get(target);
  if (!entity || !isShownTo(zone, player, entity) || !errandFor(zone, player, entity))
    return refuse(player, "noTarget");
  if (target === player.target && player.isApproaching) return;
  takeTheReins(zone, player);
  player.target = target;
  player.isApproaching = true;
}

function takeTheReins(zone: Zone, player: Player): void {
  stopSteering(player);
  endErrand(zone, player);
  player.arrival = undefined;
}

/** Each player with a target walks up to it, and does what it is for. */
export function runErrands(zone: Zone): void {
  for (const player of zone.players.values()) {
    if (player.target === 0 || player.vitals?.cast || player.vitals?.shove) continue;
    const target = zone.entities.get(player.target);
    const errand =
      target &&
      isAlive(player) &&
      isShownTo(zone, player, target) &&
      errandFor(zone, player, target);
    if (!errand) {
      if (player.busyUntil > 0) refuse(player, "noTarget", "Someone else got there first.");
      endErrand(zone, player);
    } else if (errand.isInReach) {
      halt(zone, player);
      if (errand.act() !== "goesOn") endErrand(zone, player);
    } else if (player.isApproaching) {
      approach(zone, player, errand.standAt ?? target);
    }
  }
}

function approach(zone: Zone, player: Player, target: Point): void {
  const hasComeAsNearAsItCan =
    player.aim?.x === target.x && player.aim.y === target.y && !isUnderWay(zone, player);
  if (!hasComeAsNearAsItCan) return pursue(zone, player, target);
  refuse(player, "noPath");
  endErrand(zone, player);
}

interface Errand {
  isInReach: boolean;
  /** Where to walk to, if not to the target itself. */
  standAt?: Point;
  act: () => "goesOn" | void;
}

function errandFor(zone: Zone, player: Player, target: Entity): Errand | undefined {
  const isNear = (tiles: number): boolean => isWithinTiles(player, target, tiles);
  const isAtHand = (tiles: number): boolean => isNear(tiles) && canSee(zone.grid, player, target);
  if ((target.kind === "mob" || target.kind === "player") && areFoes(zone, player, target))
    return { isInReach: isAtHand(reachOf(zone, player)), act: () => attack(zone, player, target) };
  switch (target.kind) {
    case "mob":
      // A merchant may stand behind a counter that counts as a wall.
      return { isInReach: isNear(VOICE_TILES), act: () => talkTo(zone, player, target) };
    case "loot":
      return { isInReach: isAtHand(ARM_TILES), act: () => pickUp(zone, player, target) };
    case "node":
      return { isInReach: isAtHand(ARM_TILES), act: () => gather(zone, player, target) };
    case "hotspot": {
      const { of } = target;
      if (typeof of !== "number")
        return {
          isInReach: isNear(ARM_TILES + of.door.cells.length / 2),
          act: () => useDoor(zone, player, of),
        };
      const { reachTiles = 0, from = [] } = zone.definition.triggers[of]?.hotspot ?? {};
      const isWellPlaced =
        from.length === 0
          ? isExposedTo(zone.grid, target, player)
          : from.includes(zone.grid.cellAt(player.x, player.y));
      const [standAt] = from
        .filter((cell) => isOpen(zone.grid, cell))
        .map(zone.grid.centreOf)
        .sort((a, b) => distance(a, target) - distance(b, target));
      return {
        isInReach: isNear(reachTiles) && isWellPlaced,
        standAt,
        act: () => fire(zone, of, player, "byHand"),
      };
    }
    default:
      return undefined;
  }
}

function isFoe(zone: Zone, player: Player, entity: Entity | undefined): boolean {
  return (entity?.kind === "mob" || entity?.kind === "player") && areFoes(zone, player, entity);
}

/** What is set in a wall may be deep inside it, so only what stands in the open must be in sight. */
function isExposedTo(grid: Grid, hotspot: Point, player: Point): boolean {
  return (
    cellStops(grid, grid.cellAt(hotspot.x, hotspot.y), Stops.sight) || canSee(grid, player, hotspot)
  );
}

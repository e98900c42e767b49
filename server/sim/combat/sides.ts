import { distance, unitsOf, type Point } from "../../../shared/grid/point.ts";
import type { Side } from "../../content/lore.ts";
import type { Fighter, Mob } from "../state/entities.ts";
import type { Player } from "../state/player.ts";
import { fighterWithId, masterOf } from "../state/presence.ts";
import { membersWithin } from "../state/sectors.ts";
import type { Origin } from "../state/vitals.ts";
import type { Zone } from "../state/zone.ts";

/** Whether one may attack the other. A follower has its master's foes. */
export function areFoes(zone: Zone, one: Fighter, other: Fighter): boolean {
  const [a, b] = [masterOf(zone, one), masterOf(zone, other)];
  if (a === b) return false;
  if (a.kind === "player")
    return b.kind === "player" ? mayFight(zone, a, b) : b.definition.attackable;
  return b.kind === "player" ? a.definition.attackable : fights(a, b) || fights(b, a);
}

export function fights({ definition }: Mob, other: Mob): boolean {
  return definition.enemies?.includes(other.definition.faction ?? "") === true;
}

function mayFight(zone: Zone, one: Player, other: Player): boolean {
  const { party } = one.character;
  return (
    one.duel === other.id ||
    (zone.definition.pvp === true && (party === undefined || party !== other.character.party))
  );
}

function areAllies(zone: Zone, one: Fighter, other: Fighter): boolean {
  const [a, b] = [masterOf(zone, one), masterOf(zone, other)];
  if (a.kind === "player" || b.kind === "player") return a.kind === b.kind;
  const kinOf = ({ definition }: Mob): string => definition.faction ?? definition.name;
  return kinOf(a) === kinOf(b);
}

/** Undefined for a bystander. With its caster gone, what was cast is only a player's or the world's. */
export function sideOf(
  zone: Zone,
  { caster: id, isPlayers }: Pick<Origin, "caster" | "isPlayers">,
  fighter: Fighter,
): Side | undefined {
  const caster = fighterWithId(zone, id);
  if (caster === fighter) return "self";
  if (caster)
    return areFoes(zone, caster, fighter)
      ? "foes"
      : areAllies(zone, caster, fighter)
        ? "allies"
        : undefined;
  const master = masterOf(zone, fighter);
  if (master.kind === "player") return isPlayers ? "allies" : "foes";
  return isPlayers && master.definition.attackable ? "foes" : undefined;
}

/** The living, nearest first. */
export function fightersNear(zone: Zone, centre: Point, tiles: number): Fighter[] {
  return membersWithin(zone.sectors, centre, unitsOf(tiles))
    .filter((entity) => entity.kind === "player" || entity.kind === "mob")
    .filter(({ health }) => health > 0)
    .sort((a, b) => distance(a, centre) - distance(b, centre) || a.id - b.id);
}

export function hasGrace(zone: Zone, player: Player): boolean {
  return zone.tick < player.graceUntil;
}

/** Whether harm can reach it now. One who follows a player shares the player's dangers. */
export function isExposed(zone: Zone, fighter: Fighter): boolean {
  if (fighter.health === 0) return false;
  if (fighter.kind === "player") return !hasGrace(zone, fighter);
  const { mood, master, definition } = fighter;
  return (
    mood !== "returning" &&
    (definition.attackable || definition.enemies !== undefined || master !== undefined)
  );
}

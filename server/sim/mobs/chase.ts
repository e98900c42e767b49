import { isWithinTiles, unitsOf } from "../../../shared/grid/point.ts";
import { canSee } from "../../../shared/grid/sight.ts";
import { fightOf, giveUp } from "../combat/moods.ts";
import { areFoes, isExposed } from "../combat/sides.ts";
import { halt, headFor, isUnderWay, pursue } from "../movement/routes.ts";
import type { Fight, Fighter, Mob } from "../state/entities.ts";
import { fighterWithId } from "../state/presence.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { reachOf } from "./tactics.ts";

/** Another must be this much more of a threat before it turns, or it would dither between two. */
const THREAT_TO_TURN = 1.25;

/** With no way to its foe, it tries another after this long; and if it is being hit, gives up after that. */
const BALKED_SECONDS = { beforeTurning: 1, beforeGivingUp: 3 };

const FLIGHT = { seconds: 5, tiles: 8 };

export function chase(zone: Zone, mob: Mob): void {
  if (zone.tick >= mob.moodUntil || !isWithinTiles(mob, mob.home, mob.definition.chaseRangeTiles))
    return giveUp(zone, mob);
  const fight = fightOf(mob);
  const foes = foesOf(zone, mob, fight);
  const prey = preyAmong(zone, foes, fight);
  if (!prey) return giveUp(zone, mob);
  mob.target = prey.id;
  if (mob.vitals?.cast || mob.vitals?.shove || flees(zone, mob, prey, fight)) return;
  // Its first spell is how it fights; the others are cast when they happen to be in range.
  const reachTiles = reachOf(zone, mob);
  if (
    reachTiles === undefined ||
    (isWithinTiles(mob, prey, reachTiles * 0.9) && canSee(zone.grid, mob, prey))
  ) {
    if (fight.balkedAt !== undefined) Object.assign(fight, { balkedAt: undefined, unreached: [] });
    return halt(zone, mob);
  }
  const hasNoWay =
    mob.aim !== undefined &&
    mob.route.length === 0 &&
    mob.speed > 0 &&
    !isWithinTiles(mob, prey, reachTiles);
  if (hasNoWay && !zone.pathQueue.has(mob)) fight.balkedAt ??= zone.tick;
  else if (mob.route.length > 0) fight.balkedAt = undefined;
  if (fight.balkedAt !== undefined && isBalked(zone, mob, prey, foes, fight)) return;
  pursue(zone, mob, prey);
}

/** Its target first. */
function foesOf(zone: Zone, mob: Mob, { threat }: Fight): Fighter[] {
  const target = fighterWithId(zone, mob.target);
  // Nearly always there is only the one.
  const isAlone =
    threat.size === 1 &&
    threat.has(mob.target) &&
    mob.attackers.every((id) => target?.kind === "player" && id === target.characterId);
  const known = isAlone
    ? [target]
    : [
        target,
        ...mob.attackers.map((id) => zone.players.get(id)),
        ...[...threat.keys()].map((id) => fighterWithId(zone, id)),
      ];
  return known
    .filter((foe) => foe !== undefined)
    .filter((foe) => isExposed(zone, foe) && areFoes(zone, mob, foe));
}

/** In a world with no abilities, nobody can draw a mob off, so it keeps to whom it has. */
function preyAmong(
  zone: Zone,
  foes: readonly Fighter[],
  { threat, unreached }: Fight,
): Fighter | undefined {
  const [first, ...others] = foes;
  if (!first || zone.rules.lore.abilities.size === 0) return first;
  const threatOf = ({ id }: Fighter): number => threat.get(id) ?? 0;
  const worst = others
    .filter(({ id }) => !unreached.includes(id))
    .reduce((most, each) => (threatOf(each) > threatOf(most) ? each : most), first);
  return threatOf(worst) > threatOf(first) * THREAT_TO_TURN ? worst : first;
}

/** Answers with whether it has turned to another, or given up. */
function isBalked(
  zone: Zone,
  mob: Mob,
  prey: Fighter,
  foes: readonly Fighter[],
  fight: Fight,
): boolean {
  const { balkedAt = zone.tick, provokedAt = -1, unreached } = fight;
  if (zone.tick - balkedAt < ticksIn(zone, BALKED_SECONDS.beforeTurning)) return false;
  if (!unreached.includes(prey.id)) unreached.push(prey.id);
  const other = foes.find(({ id }) => !unreached.includes(id));
  const isHopeless =
    provokedAt >= balkedAt && zone.tick - balkedAt >= ticksIn(zone, BALKED_SECONDS.beforeGivingUp);
  if (other) {
    halt(zone, mob);
    [mob.target, fight.balkedAt] = [other.id, undefined];
  } else if (isHopeless) {
    giveUp(zone, mob);
  }
  return other !== undefined || isHopeless;
}

/** Once in a fight, for a few seconds. */
function flees(zone: Zone, mob: Mob, from: Fighter, fight: Fight): boolean {
  if (mob.health * 100 >= mob.maxHealth * (mob.definition.fleesBelowPercent ?? 0)) return false;
  if (fight.fleesUntil === undefined) halt(zone, mob);
  fight.fleesUntil ??= zone.tick + ticksIn(zone, FLIGHT.seconds);
  if (zone.tick >= fight.fleesUntil) return false;
  mob.readyAt = Math.max(mob.readyAt, zone.tick + 1);
  if (isUnderWay(zone, mob) || zone.tick < mob.replanAt) return true;
  mob.replanAt = zone.tick + ticksIn(zone, 0.5);
  const away = (own: number, theirs: number): number =>
    Math.max(0, own + Math.sign(own - theirs) * unitsOf(FLIGHT.tiles));
  headFor(zone, mob, { x: away(mob.x, from.x), y: away(mob.y, from.y) });
  return true;
}

import { isWithinTiles } from "../../../shared/grid/point.ts";
import { phrase } from "../../../shared/protocol/words.ts";
import { LIMITS } from "../../content/limits.ts";
import { idOf } from "../../content/lore.ts";
import { plainSpawner, type MobDefinition } from "../../content/mobs.ts";
import { giveUp, rallyFollowers } from "../combat/moods.ts";
import { fightersNear } from "../combat/sides.ts";
import { halt, placeWalker, pursue } from "../movement/routes.ts";
import type { Fighter, Mob } from "../state/entities.ts";
import { inform } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import { fighterWithId, masterOf } from "../state/presence.ts";
import { rouse } from "../state/waking.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { stanceOf } from "../stats/factions.ts";
import { stir } from "../stats/vitals.ts";
import { despawn, spawnMember } from "./spawn.ts";

/** Of one master at once. */
const MAX_FOLLOWERS = 16;

/** It keeps this near, and one that has fallen this far behind is brought along. */
const HEEL_TILES = 2;
const LOST_TILES = 14;

const CALL_TILES = 8;

export function followersOf(zone: Zone, master: Fighter): Mob[] {
  return (master.vitals?.followers ?? [])
    .map((id) => fighterWithId(zone, id))
    .filter((each) => each?.kind === "mob");
}

/** This zone's own mob of the name, or else any zone's. */
function definitionOf({ definition, rules }: Zone, name: string): MobDefinition | undefined {
  return (
    definition.mobs.find((mob) => idOf(mob.name) === idOf(name)) ?? rules.summons.get(idOf(name))
  );
}

/** In place of those of its name that the master has. */
export function summon(
  zone: Zone,
  master: Fighter,
  name: string,
  count: number,
  seconds = Infinity,
): void {
  for (const old of followersOf(zone, master))
    if (old.isSummoned && idOf(old.definition.name) === idOf(name)) dismiss(zone, old);
  for (let left = count; left > 0; left--) callUp(zone, master, name, seconds);
  const foe = fighterWithId(zone, master.target);
  if (foe) rallyFollowers(zone, master, foe);
}

export function callUp(
  zone: Zone,
  master: Fighter,
  name: string,
  seconds: number,
): Mob | undefined {
  const definition = definitionOf(zone, name);
  // What is summoned summons nothing, or there would be no end to it.
  const isAllowed =
    masterOf(zone, master) === master &&
    master.health > 0 &&
    followersOf(zone, master).length < MAX_FOLLOWERS;
  if (!definition || !isAllowed || zone.entities.size >= LIMITS.population) return undefined;
  const cells = [zone.grid.cellAt(master.x, master.y)];
  const spawner = {
    ...plainSpawner(definition, cells, definition.source),
    respawnSeconds: Infinity,
  };
  const mob = spawnMember(zone, { spawner, cells, spawned: 0 }, "summoned");
  if (mob)
    bind(zone, mob, master, seconds === Infinity ? undefined : zone.tick + ticksIn(zone, seconds));
  return mob;
}

export function askToFollow(zone: Zone, player: Player, name: string): void {
  const isNamed = (each: Fighter): each is Mob =>
    each.kind === "mob" && idOf(each.definition.name) === idOf(name);
  const followers = followersOf(zone, player);
  if (followers.some(isNamed) || followers.length >= MAX_FOLLOWERS) return;
  const near = fightersNear(zone, player, CALL_TILES).filter(isNamed);
  const free = near.find(({ master }) => !master);
  if (free) bind(zone, free, player, undefined);
  else if (near[0])
    inform(player, phrase("{mob} is with someone else.", { mob: phrase(near[0].definition.name) }));
}

function bind(zone: Zone, mob: Mob, master: Fighter, until: number | undefined): void {
  const vitals = stir(zone, master);
  vitals.followers = [...followersOf(zone, master).map(({ id }) => id), mob.id];
  mob.master = { id: master.id, until, home: mob.home };
  giveUp(zone, mob);
  enlist(zone, mob, master);
}

export function enlist(zone: Zone, mob: Mob, master: Fighter): void {
  zone.mobsFight = true;
  zone.followers.add(mob);
  mob.leader = String(master.id);
  setStance(zone, mob, master.kind === "player" ? "friendly" : master.stance);
}

function setStance(zone: Zone, mob: Mob, stance: Mob["stance"]): void {
  mob.stance = stance;
  zone.disturbed?.add(mob.id);
  rouse(zone, mob);
}

/** What was summoned goes, and what was asked along walks home. */
export function dismiss(zone: Zone, mob: Mob): void {
  const master = fighterWithId(zone, mob.master?.id);
  if (master?.vitals)
    master.vitals.followers = master.vitals.followers.filter((id) => id !== mob.id);
  zone.followers.delete(mob);
  if (mob.isSummoned) return despawn(zone, mob);
  Object.assign(mob, { home: mob.master?.home ?? mob.home, master: undefined, leader: "" });
  setStance(zone, mob, stanceOf(zone, mob.definition));
  giveUp(zone, mob);
}

/** Apart from their thinking, since one that nobody sees is asleep. */
export function keepFollowers(zone: Zone): void {
  for (const mob of zone.followers) {
    const master = fighterWithId(zone, mob.master?.id);
    if (zone.entities.get(mob.id) !== mob) zone.followers.delete(mob);
    else if (!master || master.health === 0 || zone.tick >= (mob.master?.until ?? Infinity))
      dismiss(zone, mob);
    else if (master.kind === "mob" && master.mood === "returning") dismiss(zone, mob);
    else heel(zone, mob, master);
  }
}

function heel(zone: Zone, mob: Mob, master: Fighter): void {
  mob.home = { x: master.x, y: master.y };
  if (!isWithinTiles(mob, master, LOST_TILES)) {
    giveUp(zone, mob);
    placeWalker(zone, mob, master);
  }
  if (mob.mood !== "idle" || mob.vitals?.cast) return;
  if (isWithinTiles(mob, master, HEEL_TILES)) return halt(zone, mob);
  rouse(zone, mob);
  pursue(zone, mob, master);
}

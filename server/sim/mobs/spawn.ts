import { isOpen } from "../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import type { Point } from "../../../shared/grid/point.ts";
import { nearestFooting } from "../../../shared/grid/reach.ts";
import type { Rank } from "../../../shared/protocol/state.ts";
import type { MobDefinition, Spawner } from "../../content/mobs.ts";
import { bodyOf } from "../state/body.ts";
import { pick, pickByWeight, rollChance, rollRange } from "../state/dice.ts";
import type { Mob, Nest } from "../state/entities.ts";
import { dateNow } from "../state/memory.ts";
import { addEntity, nextId, removeEntity } from "../state/presence.ts";
import { allHold } from "../state/scripts.ts";
import { isDue, ticksIn, unitsPerTick, type Zone } from "../state/zone.ts";
import { afflict, afflictionOf } from "../stats/effects.ts";
import { stanceOf } from "../stats/factions.ts";
import { notePools } from "../stats/pools.ts";
import { originOf, refreshStats } from "../stats/stats.ts";
import { gravesOf, membersOf } from "./graves.ts";

export function openNest(zone: Zone, spawner: Spawner): void {
  const nest = nestFor(zone, spawner);
  if (spawner.conditions.length > 0) zone.dormantNests.push(nest);
  else fillNest(zone, nest);
}

export function nestFor(zone: Zone, spawner: Spawner): Nest {
  return { spawner, cells: cellsOf(zone, spawner), spawned: 0 };
}

function cellsOf(zone: Zone, { cells }: Spawner): readonly CellIndex[] {
  if (cells.length === 0) return zone.survey.reachableCells();
  const open = cells.filter((cell) => isOpen(zone.grid, cell));
  return open.length > 0 ? open : cells;
}

function fillNest(zone: Zone, nest: Nest): void {
  const { chance, count } = nest.spawner;
  if (!rollChance(zone.dice, chance)) return;
  for (let left = rollRange(zone.dice, count); left > 0; left--) spawnOrWait(zone, nest);
}

export function respawnMobs(zone: Zone): void {
  if (zone.respawns.some(({ at }) => at <= zone.tick)) {
    const due = zone.respawns.filter(({ at }) => at <= zone.tick);
    zone.respawns = zone.respawns.filter(({ at }) => at > zone.tick);
    for (const { nest } of due) spawnOrWait(zone, nest);
  }
  if (zone.dormantNests.length === 0 || !isDue(zone, 0, 0.5)) return;
  const players = [...zone.players.values()];
  const woken = zone.dormantNests.filter(({ spawner }) =>
    players.some((player) => allHold(zone, player, spawner.conditions)),
  );
  zone.dormantNests = zone.dormantNests.filter((nest) => !woken.includes(nest));
  for (const nest of woken) fillNest(zone, nest);
}

/** One that was killed in another copy of the zone, or before a restart, keeps its place empty until its time. */
function spawnOrWait(zone: Zone, nest: Nest): void {
  const { spawner } = nest;
  const graves = gravesOf(zone, spawner);
  const [first] = graves;
  if (first === undefined || graves.length + membersOf(zone, spawner).length < spawner.count.max)
    spawnMember(zone, nest);
  else zone.respawns.push({ nest, at: zone.tick + ticksIn(zone, (first - dateNow(zone)) / 1000) });
}

/** Takes away those that have been killed elsewhere, unless they are in a fight here. */
export function recallGraves(zone: Zone, { key }: { key: string }): void {
  const spawner = zone.definition.spawners.find(({ lastsAs }) => lastsAs === key);
  if (!spawner) return;
  const members = membersOf(zone, spawner);
  const surplus = gravesOf(zone, spawner).length + members.length - spawner.count.max;
  for (const mob of members.filter(({ mood }) => mood === "idle").slice(0, Math.max(0, surplus))) {
    takeAway(zone, mob);
    mob.nest.spawned--;
    spawnOrWait(zone, mob.nest);
  }
}

export function spawnMember(zone: Zone, nest: Nest, how?: "summoned"): Mob | undefined {
  const definition = pickByWeight(zone.dice, nest.spawner.choices, ({ weight }) => weight)?.mob;
  const cell = pick(zone.dice, nest.cells);
  if (!definition || cell === undefined || nest.spawned >= nest.spawner.limit) return undefined;
  nest.spawned++;
  const rank = how ? "regular" : rollRank(zone, definition);
  const mob = addEntity(
    zone,
    createMob(zone, definition, rank, nest, footingFor(zone, definition, zone.grid.centreOf(cell))),
  );
  if (how) mob.isSummoned = true;
  countAlive(zone, mob, 1);
  endow(zone, mob);
  mob.health = mob.maxHealth;
  return mob;
}

/** Gives it the stats and the effects that its settings ask for. */
function endow(zone: Zone, mob: Mob): void {
  const { stats, tactics, effects = [] } = mob.definition;
  if (tactics) notePools(zone, mob);
  if (stats || mob.stats) refreshStats(zone, mob);
  for (const name of effects.filter((each) => !afflictionOf(mob, each)))
    afflict(zone, mob, name, originOf(zone, mob, name), Infinity);
}

/** Brings a mob into a reloaded zone, in the middle of whatever it was doing. */
export function resumeMob(zone: Zone, mob: Mob): void {
  const { definition, rank, nest } = mob;
  const at = footingFor(zone, definition, { x: mob.x, y: mob.y });
  const { look, stance, speed, route, aim, sector, isAwake, alarmAt } = createMob(
    zone,
    definition,
    rank,
    nest,
    at,
  );
  addEntity(
    zone,
    Object.assign(mob, at, { look, stance, speed, route, aim, sector, isAwake, alarmAt }),
  );
  countAlive(zone, mob, 1);
  endow(zone, mob);
}

function takeAway(zone: Zone, mob: Mob): void {
  // One that is sent away alive must neither finish this tick's turn nor be woken for another.
  if (mob.health > 0) zone.awake = zone.awake.filter((each) => each !== mob);
  mob.health = 0;
  removeEntity(zone, mob);
  countAlive(zone, mob, -1);
}

/** Takes a mob out of the zone, and has its nest replace it in time. */
export function despawn(zone: Zone, mob: Mob): void {
  const { nest } = mob;
  takeAway(zone, mob);
  const { respawnSeconds } = nest.spawner;
  if (respawnSeconds < Infinity)
    zone.respawns.push({ nest, at: zone.tick + ticksIn(zone, respawnSeconds) });
}

function rollRank(zone: Zone, { isChampion, attackable, rarity, name }: MobDefinition): Rank {
  if (isChampion) return "champion";
  if (!attackable) return "regular";
  const hasRoom = (zone.raresAlive.get(name.toLowerCase()) ?? 0) < rarity.count;
  return hasRoom && rollChance(zone.dice, rarity.chance) ? "rare" : "regular";
}

function countAlive(zone: Zone, { definition, rank, isSummoned }: Mob, change: 1 | -1): void {
  const name = definition.name.toLowerCase();
  if (rank === "rare") zone.raresAlive.set(name, (zone.raresAlive.get(name) ?? 0) + change);
  if (definition.attackable && !isSummoned) zone.foesAlive += change;
}

/** Someone who never moves or fights may stand in a wall, such as a merchant in a booth. */
function footingFor(zone: Zone, definition: MobDefinition, at: Point): Point {
  if (!definition.attackable && definition.walkDistanceTiles === 0) return at;
  return nearestFooting(definition.flies ? zone.air : zone.grid, at);
}

function createMob(zone: Zone, definition: MobDefinition, rank: Rank, nest: Nest, at: Point): Mob {
  const { name = definition.name, look = definition.look, hpMult } = definition.ranks[rank];
  const health = Math.max(1, Math.round(definition.health * hpMult));
  return {
    ...bodyOf(nextId(zone), "mob", name, look, at),
    rank,
    stance: stanceOf(zone, definition),
    level: definition.level,
    health,
    maxHealth: health,
    speed: unitsPerTick(zone, definition.speedTilesPerSecond),
    route: [],
    aim: undefined,
    replanAt: 0,
    definition,
    nest,
    isAwake: false,
    rousedAt: 0,
    alarmAt: 0,
    home: at,
    mood: "idle",
    moodUntil: zone.tick,
    spellsReadyAt: definition.spells.map(() => 0),
    readyAt: 0,
    attackers: [],
    patrolLeg: 0,
    wares: undefined,
  };
}

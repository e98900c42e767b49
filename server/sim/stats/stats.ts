import type { Character } from "../../content/character.ts";
import { damageAt } from "../../content/levels.ts";
import {
  BUILT_IN_STATS,
  idOf,
  type Effect,
  type Lore,
  type Modifiers,
} from "../../content/lore.ts";
import { damageAtLevel } from "../../content/mobs.ts";
import type { WorldRules } from "../../content/world.ts";
import type { Fighter, Mob } from "../state/entities.ts";
import { masterOf } from "../state/presence.ts";
import type { Figures, Origin } from "../state/vitals.ts";
import { rouse } from "../state/waking.ts";
import { unitsPerTick, type Zone } from "../state/zone.ts";
import { stir } from "./vitals.ts";

/* Stats are always worked out afresh from what gives them, so nothing is undone when an effect ends. */

const HEALTH_PER_LEVEL = 0.3;
const MAX_TILES_PER_SECOND = 30;

/** From its level, its class and what it wears. */
export function statsOf(
  { level, equipment, class: name = "" }: Character,
  { player, lore }: WorldRules,
): Figures {
  const stats: Figures = {
    damage: damageAt(level, player),
    armor: 0,
    health: Math.round(player.health * (1 + HEALTH_PER_LEVEL * (level - 1))),
    magicFind: 0,
  };
  grow(stats, level, lore, lore.stats.keys(), player.speedTilesPerSecond);
  const { stats: own = {}, perLevel = {} } = lore.classes.get(idOf(name)) ?? {};
  const gear = Object.values(equipment).map((item) => flat(item.stats ?? {}, 1));
  return modified(
    stats,
    [own, flat(perLevel, level - 1), ...gear],
    lore,
    player.speedTilesPerSecond,
  );
}

function statsOfMob({ definition, rank, level }: Mob, lore: Lore): Figures {
  const { min, max } = damageAtLevel(level);
  const health = Math.max(1, Math.round(definition.health * definition.ranks[rank].hpMult));
  const stats: Figures = { damage: (min + max) / 2, armor: 0, health, magicFind: 0 };
  // What a world says of the built-in stats is for its players.
  grow(
    stats,
    level,
    lore,
    [...lore.stats.keys()].filter((name) => !BUILT_IN_STATS.includes(name)),
    0,
  );
  return modified(stats, [definition.stats ?? {}], lore, definition.speedTilesPerSecond);
}

function grow(
  stats: Figures,
  level: number,
  lore: Lore,
  names: Iterable<string>,
  speed: number,
): void {
  for (const [name, { max, perLevel }] of lore.pools) stats[name] = max + perLevel * (level - 1);
  for (const name of names) {
    const { base = stats[name] ?? (name === "speed" ? speed : 0), perLevel = 0 } =
      lore.stats.get(name) ?? {};
    stats[name] = base + perLevel * (level - 1);
  }
}

function flat(amounts: Partial<Record<string, number>>, times: number): Modifiers {
  return Object.fromEntries(
    Object.entries(amounts).map(([stat, amount = 0]) => [
      stat,
      { flat: amount * times, percent: 0 },
    ]),
  );
}

/** Sums, so the order makes no difference. */
function modified(base: Figures, all: readonly Modifiers[], lore: Lore, speed: number): Figures {
  const stats = { ...base };
  const percents: Partial<Record<string, number>> = {};
  for (const [stat, { flat: amount, percent }] of all.flatMap((each) => Object.entries(each))) {
    stats[stat] = (stats[stat] ?? (stat === "speed" ? speed : 0)) + amount;
    percents[stat] = (percents[stat] ?? 0) + percent;
  }
  for (const [stat, amount = 0] of Object.entries(stats)) {
    const { min = -Infinity, max = Infinity } = lore.stats.get(stat) ?? {};
    const exact = amount * Math.max(0, 1 + (percents[stat] ?? 0) / 100);
    stats[stat] = Math.max(min, Math.min(max, Math.round(exact * 1000) / 1000));
  }
  const whole = (amount: number, least: number): number => Math.max(least, Math.round(amount));
  return {
    ...stats,
    damage: whole(stats.damage, 1),
    armor: whole(stats.armor, 0),
    health: whole(stats.health, 1),
    magicFind: whole(stats.magicFind, 0),
  };
}

/** As they are now, with its effects. */
export function statsNow(zone: Zone, fighter: Fighter): Figures {
  return fighter.stats ?? statsOfMob(fighter as Mob, zone.rules.lore);
}

/** Must follow every change to what gives a fighter its stats. */
export function refreshStats(zone: Zone, fighter: Fighter): void {
  const { lore, player } = zone.rules;
  const [base, speed] =
    fighter.kind === "player"
      ? [fighter.baseStats, player.speedTilesPerSecond]
      : [statsOfMob(fighter, lore), fighter.definition.speedTilesPerSecond];
  const effects = stacksOn(fighter, lore);
  const stats =
    effects.length === 0
      ? base
      : modified(
          base,
          effects.map((each) => each.stats),
          lore,
          speed,
        );
  const isHeld = effects.some(({ stops }) => stops.includes("moving"));
  const pace = isHeld
    ? 0
    : unitsPerTick(zone, Math.max(0, Math.min(stats.speed ?? speed, MAX_TILES_PER_SECOND)));
  // Steps that are taken again for a late turn must be as long as they were.
  if (fighter.kind === "player" && pace !== fighter.speed) fighter.steering.trail.length = 0;
  Object.assign(fighter, {
    stats,
    speed: pace,
    maxHealth: stats.health,
    health: Math.min(fighter.health, stats.health),
  });
  if (fighter.vitals) stir(zone, fighter);
  if (fighter.kind === "mob") rouse(zone, fighter);
}

function stacksOn({ vitals }: Fighter, lore: Lore): Effect[] {
  return (vitals?.effects ?? []).flatMap(({ effect: id, stacks }) => {
    const effect = lore.effects.get(id);
    return effect ? Array.from({ length: stacks }, () => effect) : [];
  });
}

/** A spell has a damage of its own, which whatever changes the mob's `damage` changes likewise. */
export function boosted(zone: Zone, mob: Mob, damage: number): number {
  const changes = [
    mob.definition.stats,
    ...stacksOn(mob, zone.rules.lore).map(({ stats }) => stats),
  ].flatMap((each) => each?.damage ?? []);
  const sumOf = (part: "flat" | "percent"): number =>
    changes.reduce((sum, each) => sum + each[part], 0);
  return Math.max(0, (damage + sumOf("flat")) * (1 + sumOf("percent") / 100));
}

export function originOf(zone: Zone, caster: Fighter, means: string): Origin {
  return {
    caster: caster.id,
    name: caster.name,
    means,
    isPlayers: masterOf(zone, caster).kind === "player",
    stats: { ...statsNow(zone, caster), level: caster.level },
    power: caster.kind === "mob" ? caster.definition.ranks[caster.rank].dmgMult : 1,
    from: { x: caster.x, y: caster.y },
  };
}

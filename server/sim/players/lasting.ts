import type { Lasting } from "../../content/character.ts";
import { callUp, followersOf } from "../mobs/followers.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { ageOf, effectsOn, noteEffects } from "../stats/effects.ts";
import { poolOf } from "../stats/pools.ts";
import { stir, wildOrigin } from "../stats/vitals.ts";

/*
 * Nothing that limits a player starts afresh by entering again. Copies of zones count different
 * ticks, so all of it is stored as the seconds that are left.
 */

/** Undefined if there is nothing to keep. */
export function lastingOf(zone: Zone, player: Player, isTravelling: boolean): Lasting | undefined {
  const { vitals } = player;
  const left = (tick = 0): number => Math.max(0, (tick - zone.tick) / zone.rules.tickRate);
  const waits = {
    blow: left(player.readyAt),
    chat: left(player.chatReadyAt),
    fight: left(player.fightsUntil),
    message: left(player.messageReadyAt),
  };
  if (!vitals) return Object.values(waits).some((seconds) => seconds > 0) ? { waits } : undefined;
  const kept = effectsOn(zone, player).filter(
    ([{ isScheduled }, effect]) =>
      player.health > 0 &&
      !isScheduled &&
      !effect.isBoundToZone &&
      (isTravelling || effect.whileAway !== "ends"),
  );
  const finite = (seconds: number): number | undefined =>
    seconds === Infinity ? undefined : seconds;
  return {
    waits,
    cooldowns: Object.entries(vitals.cooldowns).flatMap(([ability, at]) =>
      left(at) > 0 ? { ability, seconds: left(at) } : [],
    ),
    pools: [...zone.rules.lore.pools.keys()].map((pool) => ({
      pool,
      value: poolOf(zone, player, pool),
    })),
    effects: kept.map(([affliction]) => {
      const { effect, stacks, seconds, length, pulses, absorbs, origin } = affliction;
      const { name, stats, power } = origin;
      return {
        effect,
        stacks,
        age: ageOf(zone, affliction),
        seconds: finite(seconds),
        length: finite(length),
        pulses,
        absorbs,
        caster: { name, stats, power },
      };
    }),
    // One that was only asked along stays behind, unless it is led through a portal.
    followers: followersOf(zone, player)
      .filter(({ isSummoned, health }) => health > 0 && (isSummoned ?? isTravelling))
      .map(({ definition, health, master }) => ({
        mob: definition.name,
        health,
        seconds: master?.until && left(master.until),
      })),
  };
}

export function resume(
  zone: Zone,
  player: Player,
  { waits, ...lasting }: Lasting,
  awaySeconds: number,
): void {
  const { lore, tickRate } = zone.rules;
  const after = (seconds: number): number =>
    seconds > awaySeconds ? zone.tick + Math.ceil((seconds - awaySeconds) * tickRate - 1e-6) : 0;
  Object.assign(player, {
    readyAt: after(waits.blow),
    chatReadyAt: after(waits.chat),
    messageReadyAt: after(waits.message ?? 0) || undefined,
    fightsUntil: after(waits.fight) || undefined,
  });
  if (!lasting.effects) return;
  const vitals = stir(zone, player);
  for (const { ability, seconds } of lasting.cooldowns ?? [])
    if (lore.abilities.has(ability)) vitals.cooldowns[ability] = after(seconds);
  for (const { pool, value } of lasting.pools ?? [])
    if (lore.pools.has(pool))
      vitals.pools[pool] = { value, at: zone.tick - awaySeconds * tickRate };
  for (const { caster, seconds = Infinity, length = Infinity, ...stored } of lasting.effects) {
    const effect = lore.effects.get(stored.effect);
    const missed = effect?.whileAway === "runs" ? awaySeconds : 0;
    if (!effect || stored.age + missed >= seconds) continue;
    const age = stored.age + missed;
    // What it would have done meanwhile is not done now.
    const pulses = missed > 0 ? Math.floor(age / (effect.everySeconds ?? Infinity)) : stored.pulses;
    const origin = {
      ...wildOrigin(caster.name, player),
      ...caster,
      means: effect.name,
      isIndirect: true,
    };
    vitals.effects.push({
      ...stored,
      stacks: Math.min(stored.stacks, effect.stacks),
      age,
      since: zone.tick,
      seconds,
      length,
      pulses,
      origin,
    });
  }
  noteEffects(zone, player);
  for (const { mob: name, health, seconds } of lasting.followers ?? []) {
    const mob = callUp(zone, player, name, seconds ?? Infinity);
    if (mob) mob.health = Math.min(health, mob.maxHealth);
  }
}

import type { Hindrance } from "../../../shared/protocol/abilities.ts";
import { bonusOf } from "../../content/facts.ts";
import { idOf, type Effect } from "../../content/lore.ts";
import type { Amount } from "../../content/triggers.ts";
import { rollRange } from "../state/dice.ts";
import type { Fighter } from "../state/entities.ts";
import { runActions } from "../state/scripts.ts";
import type { Affliction, Origin } from "../state/vitals.ts";
import type { Zone } from "../state/zone.ts";
import { notePools } from "./pools.ts";
import { originOf, refreshStats } from "./stats.ts";
import { stir } from "./vitals.ts";

/** Of different ones, on one bearer. */
const MAX_EFFECTS = 32;

/** What floating point may be short of a whole number of periods. */
const HAIR = 1e-6;

export function rollAmount(zone: Zone, amount: Amount, { stats }: Pick<Origin, "stats">): number {
  return Math.max(0, rollRange(zone.dice, amount) + bonusOf(amount, stats));
}

export function effectsOn(zone: Zone, fighter: Fighter): [Affliction, Effect][] {
  return (fighter.vitals?.effects ?? []).flatMap((affliction): [Affliction, Effect][] => {
    const effect = zone.rules.lore.effects.get(affliction.effect);
    return effect ? [[affliction, effect]] : [];
  });
}

export function afflictionOf({ vitals }: Fighter, name: string): Affliction | undefined {
  return vitals?.effects.find(({ effect }) => effect === idOf(name));
}

export function answersTo(effect: Effect, nameOrTag: string): boolean {
  return idOf(effect.name) === idOf(nameOrTag) || effect.tags.includes(idOf(nameOrTag));
}

export function isStopped(zone: Zone, fighter: Fighter, from: Hindrance): boolean {
  return (
    fighter.vitals !== undefined &&
    effectsOn(zone, fighter).some(([, { stops }]) => stops.includes(from))
  );
}

export function immunitiesOf(zone: Zone, fighter: Fighter): string[] {
  const own = fighter.kind === "mob" ? (fighter.definition.immune ?? []) : [];
  return [...own, ...effectsOn(zone, fighter).flatMap(([, { immune }]) => immune)];
}

export function ageOf(zone: Zone, { age, since }: Affliction): number {
  return age + (zone.tick - since) / zone.rules.tickRate;
}

/** Landing again adds a stack, and keeps whichever is the longer time and the stronger caster. */
export function afflict(
  zone: Zone,
  bearer: Fighter,
  name: string,
  origin: Origin,
  length?: number,
): void {
  const effect = zone.rules.lore.effects.get(idOf(name));
  if (
    !effect ||
    bearer.health === 0 ||
    immunitiesOf(zone, bearer).some((tag) => answersTo(effect, tag))
  )
    return;
  const { effects } = stir(zone, bearer);
  const seconds = length ?? effect.seconds;
  let affliction = afflictionOf(bearer, name);
  if (!affliction && effects.length >= MAX_EFFECTS) return;
  notePools(zone, bearer);
  if (affliction) {
    affliction.stacks = Math.min(effect.stacks, affliction.stacks + 1);
    affliction.origin = strongerOf(affliction.origin, origin);
    const end = ageOf(zone, affliction) + seconds;
    if (end > affliction.seconds) Object.assign(affliction, { seconds: end, length: seconds });
  } else {
    affliction = {
      effect: idOf(name),
      stacks: 1,
      age: 0,
      since: zone.tick,
      seconds,
      length: seconds,
      pulses: 0,
      origin,
    };
    effects.push(affliction);
  }
  affliction.origin = { ...affliction.origin, means: effect.name, isIndirect: true };
  if (effect.absorbs)
    affliction.absorbs = Math.max(
      affliction.absorbs ?? 0,
      Math.round(rollAmount(zone, effect.absorbs, origin)),
    );
  noteEffects(zone, bearer);
  if (effect.everySeconds === undefined)
    runActions(zone, bearer, effect.actions, affliction.origin);
}

function strongerOf(old: Origin, fresh: Origin): Origin {
  const stats = { ...old.stats };
  for (const [stat, amount = 0] of Object.entries(fresh.stats))
    stats[stat] = Math.max(amount, stats[stat] ?? amount);
  return { ...fresh, stats, power: Math.max(old.power, fresh.power) };
}

export function endEffects(
  zone: Zone,
  bearer: Fighter,
  isOver: (effect: Effect, affliction: Affliction) => boolean,
): void {
  if (!bearer.vitals?.effects.length) return;
  const kept = effectsOn(zone, bearer).filter(
    ([affliction, effect]) => !isOver(effect, affliction),
  );
  if (kept.length === bearer.vitals.effects.length) return;
  notePools(zone, bearer);
  bearer.vitals.effects = kept.map(([affliction]) => affliction);
  noteEffects(zone, bearer);
}

export function noteEffects(zone: Zone, bearer: Fighter): void {
  refreshStats(zone, bearer);
  const names = effectsOn(zone, bearer)
    .map(([, { name }]) => name)
    .join();
  if (names === bearer.effects) return;
  bearer.effects = names;
  zone.disturbed?.add(bearer.id);
}

/** What the dead had is no part of the risen. Only their cooldowns run on. */
export function clearVitals(zone: Zone, fighter: Fighter): void {
  if (!fighter.vitals) return;
  Object.assign(stir(zone, fighter), { effects: [], pools: {}, shove: undefined });
  noteEffects(zone, fighter);
  notePools(zone, fighter);
}

/** Does what is due of a bearer's effects, and ends those whose time is up. */
export function runEffects(zone: Zone, bearer: Fighter): void {
  const { vitals } = bearer;
  if (!vitals || zone.tick < vitals.dueAt) return;
  for (const [affliction, effect] of effectsOn(zone, bearer)) {
    const isOn = (): boolean =>
      bearer.health > 0 && bearer.vitals?.effects.includes(affliction) === true;
    const age = Math.min(ageOf(zone, affliction), affliction.seconds);
    const due = Math.floor(age / (effect.everySeconds ?? Infinity) + HAIR);
    for (; affliction.pulses < due; affliction.pulses++) {
      for (let stack = affliction.stacks; stack > 0 && isOn(); stack--)
        runActions(zone, bearer, effect.actions, affliction.origin);
    }
    if (!isOn() || ageOf(zone, affliction) < affliction.seconds - HAIR) continue;
    endEffects(zone, bearer, (_, each) => each === affliction);
    runActions(zone, bearer, effect.onEnd, affliction.origin);
  }
  vitals.dueAt = Math.min(...effectsOn(zone, bearer).map((each) => nextTickOf(zone, ...each)));
}

/** Rounded down, since to be looked at early does no harm. */
function nextTickOf(
  { rules }: Zone,
  { since, age, seconds, pulses }: Affliction,
  { everySeconds = Infinity }: Effect,
): number {
  return (
    since + Math.floor((Math.min(seconds, (pulses + 1) * everySeconds) - age) * rules.tickRate)
  );
}

/** Shields take what they can of a blow, oldest first. Answers with the rest. */
export function absorb(zone: Zone, bearer: Fighter, damage: number): number {
  let left = damage;
  for (const affliction of bearer.vitals?.effects ?? []) {
    if (!affliction.absorbs || left === 0) continue;
    const taken = Math.min(left, affliction.absorbs);
    [left, affliction.absorbs] = [left - taken, affliction.absorbs - taken];
    stir(zone, bearer);
  }
  if (left < damage) endEffects(zone, bearer, (_, { absorbs }) => absorbs === 0);
  return left;
}

/** Does to `other` what a bearer's effects do at this moment. */
export function answer(
  zone: Zone,
  bearer: Fighter,
  moment: "onHurt" | "onStrike" | "onDeath",
  other: Fighter,
): void {
  for (const [, effect] of bearer.vitals ? effectsOn(zone, bearer) : []) {
    if (effect[moment].length > 0)
      runActions(zone, other, effect[moment], {
        ...originOf(zone, bearer, effect.name),
        isIndirect: true,
      });
  }
}

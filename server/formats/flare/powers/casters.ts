import { exactly, type Range } from "../../../content/range.ts";
import type { Amount } from "../../../content/triggers.ts";
import { DEFAULT_PLAYER } from "../../../content/world.ts";
import { damageOf, type Enemy } from "../creatures/enemies.ts";
import type { Game } from "../mods/game.ts";
import { BLOW_SHARE, scaleOf } from "../mods/scale.ts";
import { lastOf } from "../text/syntax.ts";
import { decimalOf, partsOf, rangeOf } from "../text/values.ts";
import { wordOf, type Power } from "./power-file.ts";
import { pointsOf, shareOf } from "./stats.ts";

/** Heroes' and enemies' health are scaled apart, so a power's figures depend on whom it lands on. */
export interface Body {
  /** So many of the game's hit points. */
  points: (amount: number) => Amount;
  /** A share of its full health, which an effect cannot ask it for. */
  share: (share: number) => Amount;
  /** What the caster's power is worth, times some. */
  worth: (power: Power, times: number) => Amount;
}

export interface Caster {
  who: "hero" | Enemy;
  own: Body;
  foe: Body;
}

/** An ordinary enemy falls to about this many of a hero's blows. */
const BLOWS_TO_KILL = 5;

/** What each level adds to a new character's health. */
const HEALTH_PER_LEVEL = 0.3;

/** A hero's powers grow with the hero's own damage and health. */
export function heroIn(game: Game): Caster {
  const scale = scaleOf(game);
  const body = (points: Body["points"], stat: string, blow: number, whole: number): Body => ({
    points,
    share: (share) => per(stat, share * whole),
    worth(power, times) {
      const { factor, extra } = modifierOf(power);
      const [min, max] = [points(extra.min * times).min, points(extra.max * times).max];
      return { ...(factor > 0 && per(stat, factor * times * blow)), min, max };
    },
  });
  return {
    who: "hero",
    own: body((amount) => fixed(scale.health(amount)), "health", BLOW_SHARE, 1),
    foe: body((amount) => fixed(scale.might(amount, 1)), "damage", 1, BLOWS_TO_KILL),
  };
}

export function enemyIn(game: Game, enemy: Enemy): Caster {
  const scale = scaleOf(game);
  const body = (scaled: (amount: number) => number, share: Body["share"]): Body => ({
    points: (amount) => fixed(scaled(amount)),
    share,
    worth(power, times) {
      const { factor, extra } = modifierOf(power);
      const base = damageOf(enemy, wordOf(power, "base_damage") ?? "");
      const at = (end: keyof Range): number =>
        fixed(scaled((base[end] * factor + extra[end]) * times)).min;
      return { min: at("min"), max: at("max") };
    },
  });
  return {
    who: enemy,
    own: body(
      (amount) => scale.might(amount, enemy.level),
      (share) => per("health", share),
    ),
    foe: body(scale.health, shareOfHero),
  };
}

/** It has no stats, and all that it does is done to a hero. */
export function trapIn(game: Game): Caster {
  const hero: Body = {
    points: (amount) => fixed(scaleOf(game).health(amount)),
    share: (share) => fixed(share * DEFAULT_PLAYER.health),
    worth: (power, times) => hero.points(modifierOf(power).extra.max * times),
  };
  return { who: "hero", own: hero, foe: hero };
}

/** Those that its powers call up, as far as they have been read. */
export function summonedBy(who: Caster["who"], game: Game): Set<Enemy> {
  return game.once(`summoned by ${who === "hero" ? who : who.reference}`, () => new Set());
}

/** Of a hero of the caster's level. */
function shareOfHero(share: number): Amount {
  const points = share * DEFAULT_PLAYER.health;
  return { ...per("level", points * HEALTH_PER_LEVEL), ...fixed(points * (1 - HEALTH_PER_LEVEL)) };
}

function fixed(amount: number): Amount {
  // Less a hair, which floating point may have added.
  return exactly(Math.max(0, pointsOf(Math.ceil(amount - 1e-9))));
}

function per(stat: string, share: number): Amount {
  return { min: 0, max: 0, per: { [stat]: shareOf(share) } };
}

/** `modifier_damage` multiplies the caster's damage, adds to it, or stands in its place. */
function modifierOf(power: Power): { factor: number; extra: Range } {
  const factor = wordOf(power, "base_damage") ? 1 : 0;
  const entry = lastOf(power.entries, "modifier_damage");
  if (!entry) return { factor, extra: exactly(0) };
  const [mode, ...figures] = partsOf(entry);
  if (mode === "multiply")
    return {
      factor: (factor * Math.max(0, decimalOf(entry, figures[0]))) / 100,
      extra: exactly(0),
    };
  return { factor: mode === "add" ? factor : 0, extra: rangeOf(entry, figures) };
}

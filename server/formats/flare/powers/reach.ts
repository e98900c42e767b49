import type { Ability } from "../../../content/lore.ts";
import { lastOf } from "../text/syntax.ts";
import { isTrue, secondsOf } from "../text/values.ts";
import type { Caster } from "./casters.ts";
import { isBuff } from "./effects.ts";
import { figureOf, wordOf, type Power } from "./power-file.ts";
import { shareOf } from "./stats.ts";

/** Where a power lands. */
export type Reach = Partial<Ability> & Pick<Ability, "aim">;

/** Flare's missiles fly further, but mostly off the screen. */
const MAX_TILES = 8;
const BLOW_TILES = 1.5;
const LINE_DEGREES = 20;
const MAX_MISSILE_TILES_PER_SECOND = 60;

/** An enemy's area is marked first, as its swing or its missiles would give it away in Flare. */
const WARNING_SECONDS = 0.6;

export function isHazard(power: Power): boolean {
  const { entries } = power;
  const strikes = isTrue(lastOf(entries, "use_hazard")) || wordOf(power, "type") === "repeater";
  return strikes && !isTrue(lastOf(entries, "no_attack"));
}

/** How far it carries its caster. */
export function dashOf(power: Power): number {
  const { entries } = power;
  const tiles = isTrue(lastOf(entries, "buff_teleport"))
    ? figureOf(power, "target_range") || MAX_TILES
    : figureOf(power, "charge_speed") * secondsOf(lastOf(entries, "state_duration"));
  return within(tiles);
}

export function reachOf(power: Power, { who }: Caster): Reach {
  if (isTrue(lastOf(power.entries, "buff_party")))
    return { aim: "ally", rangeTiles: MAX_TILES, hits: ["self", "allies"] };
  if (!isHazard(power))
    return dashOf(power) > 0 ? { aim: "ground", rangeTiles: dashOf(power) } : { aim: "self" };
  const reach = wordOf(power, "type") === "fixed" ? fixedReach(power) : flight(power, who);
  if (who === "hero") return reach;
  // An enemy's power that counts as the hero's lands on the enemy's own side.
  if (wordOf(power, "source_type") === "hero" && !isBuff(power))
    return { ...reach, hits: ["self", "allies"] };
  const isArea = reach.aim !== "foe" && reach.missileSpeed === undefined;
  return isArea ? { ...reach, warningSeconds: WARNING_SECONDS } : reach;
}

/** A volley is one missile that does the damage of all, or of half where it can be dodged. */
export function strikesOf(power: Power, { missileSpeed, aim }: Reach): number {
  const count = missileSpeed === undefined ? 1 : Math.max(1, figureOf(power, "count"));
  return aim === "foe" ? count : Math.ceil(count / 2);
}

function fixedReach(power: Power): Reach {
  const radiusTiles = within(figureOf(power, "radius"));
  const isOnMany = isTrue(lastOf(power.entries, "multitarget"));
  const start = wordOf(power, "starting_pos") ?? "source";
  if (start === "target") {
    const rangeTiles = within(figureOf(power, "target_range") || MAX_TILES);
    return { aim: "ground", rangeTiles, radiusTiles };
  }
  if (start === "source" && isOnMany) return { aim: "self", radiusTiles: radiusTiles || 1 };
  const rangeTiles = within(Math.max(BLOW_TILES, radiusTiles + 0.5) + dashOf(power));
  return isOnMany ? { aim: "direction", rangeTiles, arcDegrees: 180 } : { aim: "foe", rangeTiles };
}

function flight(power: Power, who: Caster["who"]): Reach {
  const { entries } = power;
  const [speed, count] = [figureOf(power, "speed"), figureOf(power, "count", 1)];
  if (wordOf(power, "type") === "repeater")
    return { aim: "direction", rangeTiles: within(1 + count / 2), arcDegrees: LINE_DEGREES };
  const tiles = speed * secondsOf(lastOf(entries, "lifespan")) + figureOf(power, "radius");
  const rangeTiles = within(Math.max(BLOW_TILES, tiles));
  const fan = count > 1 ? count * figureOf(power, "missile_angle") : 0;
  if (fan > 0 || isTrue(lastOf(entries, "multitarget")))
    return { aim: "direction", rangeTiles, arcDegrees: Math.min(360, Math.max(LINE_DEGREES, fan)) };
  return {
    // An enemy's flies straight, so that it can be dodged.
    aim: who === "hero" ? "foe" : "direction",
    rangeTiles,
    missileSpeed: Math.max(1, Math.min(MAX_MISSILE_TILES_PER_SECOND, speed)),
  };
}

function within(tiles: number): number {
  return shareOf(Math.min(MAX_TILES, tiles));
}

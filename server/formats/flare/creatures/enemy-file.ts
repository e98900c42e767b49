import { MOST } from "../../../content/limits.ts";
import {
  FACTION_HOSTILE,
  plainMob,
  spellOfKind,
  type MobDefinition,
  type Spell,
} from "../../../content/mobs.ts";
import type { Range } from "../../../content/range.ts";
import { dropsOf } from "../items/loot.ts";
import type { Game } from "../mods/game.ts";
import { scaledDamage, scaleOf } from "../mods/scale.ts";
import { checkKeys, keysOf } from "../text/keys.ts";
import { allOf, lastOf } from "../text/syntax.ts";
import { amountOf, isTrue, partsOf, secondsOf } from "../text/values.ts";
import { damageOf, statAtLevel, type Enemy } from "./enemies.ts";
import { powersOf } from "./tactics.ts";

const KEYS = keysOf(
  `name level categories rarity xp stat stat_per_level speed cooldown melee_range threat_range
  combat_style flying intangible power animations gfx loot loot_count defeat_status quest_loot
  first_defeat_loot passive_powers vulnerable chance_flee sfx_attack sfx_hit sfx_die
  hp dmg_melee_min dmg_melee_max dmg_ranged_min dmg_ranged_max dmg_ment_min dmg_ment_max`,
  {
    "enemies' sounds other than of attacking, being hit and dying":
      "sfx_critdie sfx_block sfx_levelup sfx_lowhp sfx_step sfx_prefix",
    "enemies' finer tactics, mana, accuracy and armor": `humanoid lifeform facing
      waypoint_pause turn_delay chance_pursue flee_range flee_duration flee_cooldown
      cooldown_hit cooldown_los power_filter stat_per_primary xp_scaling
      convert_status suppress_hp corpse_has_collision corpse_has_timeout corpse_render_below
      resting_hp_regen_time mp accuracy avoidance absorb_min absorb_max`,
  },
);

const MAX_TILES_PER_SECOND = 20;

/** What is the same of an enemy in every zone. */
export function breedOf(enemy: Enemy, game: Game): MobDefinition | undefined {
  return game.once(`breed ${enemy.reference}`, () =>
    game.problems.attempt(() => readBreed(enemy, game)),
  );
}

function readBreed(enemy: Enemy, game: Game): MobDefinition {
  const { reference, name, entries, level } = enemy;
  checkKeys(entries, KEYS, game.problems);
  const scale = scaleOf(game);
  const mob = plainMob(name, level, { file: game.find(reference) ?? reference, line: 1 });
  const figure = (key: string, otherwise: number, most: number): number =>
    Math.min(most, amountOf(lastOf(entries, key), otherwise));
  const health = statAtLevel(enemy, "hp");
  const style = lastOf(entries, "combat_style")?.value.toLowerCase();

  mob.ranks.regular.drops = dropsOf(allOf(entries, "loot"), lastOf(entries, "loot_count"), game);
  return {
    ...mob,
    health: health > 0 ? Math.ceil(scale.might(health, level)) : mob.health,
    xp: scale.killXp(Math.trunc(amountOf(lastOf(entries, "xp"))), level),
    faction: style === "passive" ? undefined : FACTION_HOSTILE,
    flies: isTrue(lastOf(entries, "flying")) || isTrue(lastOf(entries, "intangible")),
    speedTilesPerSecond: figure("speed", mob.speedTilesPerSecond, MAX_TILES_PER_SECOND),
    aggroRangeTiles: figure("threat_range", mob.aggroRangeTiles, MOST.aggroRangeTiles),
    ...powersOf(enemy, spellsOf(enemy, game), game),
  };
}

function spellsOf(enemy: Enemy, game: Game): Spell[] {
  const { entries } = enemy;
  const scaled = (type: string): Range => scaledDamage(damageOf(enemy, type), scaleOf(game));
  const [melee, ranged, magic] = [scaled("melee"), scaled("ranged"), scaled("ment")];
  const uses = allOf(entries, "power").map((entry) => partsOf(entry)[0]);
  const cooldown = secondsOf(lastOf(entries, "cooldown"));

  const blow = spellOfKind("melee", melee.max > 0 || !uses.includes("melee") ? melee : magic);
  blow.cooldownSeconds = Math.max(blow.cooldownSeconds, cooldown);
  const reach = Math.min(MOST.tiles, amountOf(lastOf(entries, "melee_range")));
  blow.rangeTiles = Math.max(blow.rangeTiles, reach);
  const missile = spellOfKind("missile", ranged.max > magic.max ? ranged : magic);
  missile.cooldownSeconds = Math.max(missile.cooldownSeconds, cooldown);
  const shoots = uses.includes("ranged") || blow.damage.max === 0;
  return [blow, ...(shoots ? [missile] : [])].filter(({ damage }) => damage.max > 0);
}

import type { Source } from "../../../content/problems.ts";
import { blocksById, type Game } from "../mods/game.ts";
import { checkKeys, keysOf } from "../text/keys.ts";
import { lastOf, sourceOf, type Entry } from "../text/syntax.ts";
import { amountOf, wholeOf } from "../text/values.ts";

/** A block of powers/powers.txt. */
export interface Power {
  id: number;
  entries: readonly Entry[];
  source: Source;
}

const FILE = "powers/powers.txt";

const KEYS = keysOf(
  `name description type use_hazard no_attack base_damage modifier_damage trait_elemental radius
  speed lifespan count missile_angle starting_pos target_range multitarget charge_speed
  state_duration cooldown requires_mp requires_hp sacrifice requires_item buff buff_party
  buff_teleport passive beacon post_effect post_power hp_steal spawn_type spawn_limit source_type
  meta_power requires_los requires_targeting requires_empty_target requires_equipped_item aim_assist
  ignore_zero_damage icon animation soundfx directional`,
  {
    "the finer points of powers' animations and sounds": `new_state attack_anim face
      soundfx_hit visual_random visual_option complete_animation floor`,
    "powers' accuracy, critical hits and piercing of armor": `modifier_accuracy modifier_critical
      trait_armor_penetration trait_crits_impaired trait_avoidance_ignore`,
    "the finer points of where and when a power strikes": `angle_variance speed_variance delay
      target_neighbor relative_pos multihit expire_with_caster wall_power wall_reflect
      lock_target_to_direction movement_type target_movement_normal target_movement_flying
      target_movement_intangible walls_block_aoe target_categories target_party target_nearest
      prevent_interrupt no_aggro spawn_level`,
    "powers' requirements, other than mana, health and an item,": `requires_flags
      requires_hpmp_state requires_spawns requires_corpse requires_resource_stat
      requires_resource_stat_state disable_equip_slots`,
    "powers that run scripts, transform, steal mana, or replace or prepare other powers": `script
      transform_duration manual_untransform keep_equipment untransform_on_hit mp_steal
      replace_by_effect remove_effect pre_power post_effect_src passive_trigger
      passive_effects_persist buff_party_power_id no_actionbar`,
  },
);

export function powersIn(game: Game): ReadonlyMap<number, Power> {
  return game.once("powers", () => {
    const powers = [...blocksById(game, FILE)].flatMap(([id, entries]) =>
      entries[0] ? [[id, { id, entries, source: sourceOf(entries[0]) }] as const] : [],
    );
    return new Map(powers);
  });
}

/** In a game with no powers file, a power's number is only a label. */
export function powerNamed(
  entry: Entry,
  written: string | undefined,
  game: Game,
): Power | undefined {
  const powers = powersIn(game);
  const id = powers.size > 0 ? game.problems.attempt(() => wholeOf(entry, written)) : undefined;
  if (!id) return undefined;
  const power = powers.get(id);
  if (power) checkKeys(power.entries, KEYS, game.problems);
  else game.problems.warn("unknown-name", entry, `there is no power ${id}. Add it to ${FILE}.`);
  return power;
}

export function wordOf({ entries }: Power, key: string): string | undefined {
  return lastOf(entries, key)?.value.toLowerCase();
}

export function figureOf({ entries }: Power, key: string, otherwise = 0): number {
  return amountOf(lastOf(entries, key), otherwise);
}

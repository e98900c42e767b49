import { isWithinTiles } from "../../../shared/grid/point.ts";
import { canSee } from "../../../shared/grid/sight.ts";
import { around } from "../../content/range.ts";
import { rollRange } from "../state/dice.ts";
import type { Fighter } from "../state/entities.ts";
import type { Player } from "../state/player.ts";
import { fighterWithId } from "../state/presence.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { isStopped } from "../stats/effects.ts";
import { boosted } from "../stats/stats.ts";
import { hurt, MAX_BLOW } from "./health.ts";
import { keepAtIt } from "./moods.ts";

/** The least time between any two of a mob's spells or abilities. */
export const RECOVERY_SECONDS = 0.5;

/** A player's attack when neither weapon nor class gives another. */
export function strikePlainly(zone: Zone, player: Player, foe: Fighter): void {
  player.readyAt = zone.tick + ticksIn(zone, zone.rules.player.cooldownSeconds);
  swing(player);
  hurt(zone, foe, rollRange(zone.dice, around(player.stats.damage, 0.2)), player, player.name);
}

/** Each chasing mob casts the last of its spells that is ready and in range: the first is its filler. */
export function castSpells(zone: Zone): void {
  for (const mob of zone.awake) {
    const target =
      mob.mood === "chasing" &&
      zone.tick >= mob.readyAt &&
      mob.health > 0 &&
      fighterWithId(zone, mob.target);
    if (!target || target.health === 0 || mob.vitals?.cast || isStopped(zone, mob, "abilities"))
      continue;
    const { spells, ranks } = mob.definition;
    const index = spells.findLastIndex(
      ({ rangeTiles }, each) =>
        zone.tick >= (mob.spellsReadyAt[each] ?? 0) && isWithinTiles(mob, target, rangeTiles),
    );
    const spell = spells[index];
    if (!spell || !canSee(zone.grid, mob, target)) continue;

    mob.spellsReadyAt[index] = zone.tick + ticksIn(zone, spell.cooldownSeconds);
    mob.readyAt = zone.tick + ticksIn(zone, Math.min(RECOVERY_SECONDS, spell.cooldownSeconds));
    swing(mob);
    keepAtIt(zone, mob);
    const damage = boosted(zone, mob, rollRange(zone.dice, spell.damage)) * ranks[mob.rank].dmgMult;
    const { spells: known } = zone.rulebook;
    (known.get(spell.kind) ?? known.get("melee"))?.(zone, {
      mob,
      target,
      damage: Math.min(damage, MAX_BLOW),
      radiusTiles: spell.radiusTiles ?? 1.5,
    });
  }
}

export function swing(attacker: Fighter): void {
  attacker.swings = (attacker.swings + 1) % 128;
}

import { isWithinTiles } from "../../../shared/grid/point.ts";
import { canSee } from "../../../shared/grid/sight.ts";
import { around } from "../../content/range.ts";
import { rollRange } from "../state/dice.ts";
import type { Mob } from "../state/entities.ts";
import { isAlive, type Player } from "../state/player.ts";
import { playerWithId } from "../state/presence.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { hurt, MAX_BLOW } from "./health.ts";
import { keepAtIt } from "./moods.ts";

/** The least time between any two of a mob's spells. */
const RECOVERY_SECONDS = 0.5;

/** Called each tick that a player has a foe in range and in sight. */
export function strikeMob(zone: Zone, player: Player, mob: Mob): "goesOn" {
  if (zone.tick >= player.readyAt && mob.health > 0) {
    player.readyAt = zone.tick + ticksIn(zone, zone.rules.player.cooldownSeconds);
    swing(player);
    hurt(zone, mob, rollRange(zone.dice, around(player.stats.damage, 0.2)), player, player.name);
  }
  return "goesOn";
}

/** Each chasing mob casts the last of its spells that is ready and in range: the first is its filler. */
export function castSpells(zone: Zone): void {
  for (const mob of zone.awake) {
    const target =
      mob.mood === "chasing" &&
      zone.tick >= mob.readyAt &&
      mob.health > 0 &&
      playerWithId(zone, mob.target);
    if (!target || !isAlive(target)) continue;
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
    const damage = rollRange(zone.dice, spell.damage) * ranks[mob.rank].dmgMult;
    const { spells: known } = zone.rulebook;
    (known.get(spell.kind) ?? known.get("melee"))?.(zone, {
      mob,
      target,
      damage: Math.min(damage, MAX_BLOW),
      radiusTiles: spell.radiusTiles ?? 1.5,
    });
  }
}

function swing(attacker: Player | Mob): void {
  attacker.swings = (attacker.swings + 1) % 128;
}

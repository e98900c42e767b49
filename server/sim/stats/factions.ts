import type { Stance } from "../../../shared/protocol/state.ts";
import type { MobDefinition } from "../../content/mobs.ts";
import { noteChange } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";

export function standingWith(zone: Zone, { character }: Player, faction: string): number {
  const name = faction.toLowerCase();
  return (
    (zone.rules.factions.get(name) ?? 0) +
    (character.standing.find((each) => each.faction === name)?.points ?? 0)
  );
}

export function changeStanding(player: Player, faction: string, amount: number): void {
  const { standing } = player.character;
  const known = standing.find((each) => each.faction === faction.toLowerCase());
  if (known) known.points += amount;
  else standing.push({ faction: faction.toLowerCase(), points: amount });
  noteChange(player);
}

export function attacksOnSight(zone: Zone, { faction }: MobDefinition, player: Player): boolean {
  return faction !== undefined && standingWith(zone, player, faction) < 0;
}

/** How it treats a newcomer. Everyone is shown the same, whatever their own standing. */
export function stanceOf(zone: Zone, { attackable, faction = "" }: MobDefinition): Stance {
  if (!attackable) return "friendly";
  return (zone.rules.factions.get(faction.toLowerCase()) ?? 0) < 0 ? "hostile" : "neutral";
}

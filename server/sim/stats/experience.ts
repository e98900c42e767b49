import { topLevelOf, xpForNextLevel } from "../../content/levels.ts";
import { noteChange, tell } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";

export function grantExperience(zone: Zone, player: Player, amount: number): void {
  const { character } = player;
  if (amount <= 0) return;
  character.xp += amount;
  noteChange(player);
  while (
    character.level < topLevelOf(zone.rules.player) &&
    character.xp >= xpForNextLevel(character.level, zone.rules.player)
  ) {
    character.xp -= xpForNextLevel(character.level, zone.rules.player);
    character.level++;
    tell(player, { type: "levelled", level: character.level });
    zone.rulebook.announce(zone, "level", { player, level: character.level });
  }
}

import { phrase } from "../../../shared/protocol/words.ts";
import { beginDuel, DUEL_TILES } from "../combat/duels.ts";
import { inform } from "../state/news.ts";
import { isAlive, type Player } from "../state/player.ts";
import { isShownTo, livingPlayersNear } from "../state/presence.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { hasBlocked } from "./blocking.ts";

const STANDS_SECONDS = 30;

/** A duel begins once each has challenged the other. */
export function challenge(zone: Zone, player: Player, name: string): void {
  const isNamed = (other: Player): boolean =>
    other !== player && other.name.toLowerCase() === name.toLowerCase();
  const other = livingPlayersNear(zone, player, DUEL_TILES / 2).find(
    (each) => isNamed(each) && isShownTo(zone, player, each),
  );
  if (!other || !isAlive(player)) return inform(player, "Name a player who is near you: /duel Ada");
  if (player.duel !== undefined || other.duel !== undefined)
    return inform(player, "One of you is in a duel already.");
  const stands = ({ challenges }: Player, to: Player): boolean =>
    challenges?.id === to.id && zone.tick < challenges.until;
  if (stands(other, player)) return beginDuel(zone, player, other);
  inform(player, phrase("You have challenged {name} to a duel.", { name: other.name }));
  if (stands(player, other)) return;
  player.challenges = { id: other.id, until: zone.tick + ticksIn(zone, STANDS_SECONDS) };
  if (!hasBlocked(other, player.name, player.characterId))
    inform(
      other,
      phrase("{name} challenges you to a duel. To accept, type: /duel {name}", {
        name: player.name,
      }),
    );
}

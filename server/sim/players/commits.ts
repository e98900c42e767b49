import type { GameEvent } from "../../../shared/protocol/events.ts";
import { copyOf } from "../../content/copy.ts";
import { leaveLoot } from "../items/loot.ts";
import { dress } from "../people/looks.ts";
import type { Change, Command } from "../state/commands.ts";
import { isAlive, noNews, type News, type Player } from "../state/player.ts";
import { removeEntity } from "../state/presence.ts";
import type { Zone } from "../state/zone.ts";
import { notePools } from "../stats/pools.ts";
import { refreshStats } from "../stats/stats.ts";
import { lastingOf } from "./lasting.ts";
import { sheetOf } from "./sheet.ts";

/** Asks for changed characters to be stored, and tells each player what needs no waiting. */
export function commitAndTell(zone: Zone): void {
  for (const player of zone.players.values()) {
    const { news, unconfirmed } = player;
    if (!news.isChanged && news.events.length === 0) continue;
    if (news.isChanged) {
      const change = changeOf(zone, player);
      const revision = ++player.revision;
      unconfirmed.push({ ...news, revision, sheet: sheetOf(zone, player, change.character) });
      zone.reports.push({ type: "save", revision, ...change });
    } else if (unconfirmed.length > 0) {
      unconfirmed.at(-1)?.events.push(...news.events);
    } else {
      zone.reports.push({ type: "tell", characterId: player.characterId, events: news.events });
    }
    player.news = noNews();
  }
}

/** The character as it stands, apart from the player so that the store can take its time. */
export function changeOf(zone: Zone, player: Player, isTravelling = false): Change {
  const character = copyOf(player.character);
  character.health = player.health >= player.maxHealth ? undefined : player.health;
  const lasting = lastingOf(zone, player, isTravelling);
  if (lasting) character.lasting = copyOf(lasting);
  character.whereabouts = player.leavingFor ?? {
    zone: zone.definition.id,
    point: { x: player.x, y: player.y },
  };
  const { ledger, linked, writes } = player.news;
  return {
    characterId: player.characterId,
    character,
    ledger: [...ledger],
    linked: [...linked],
    ...(writes && { writes }),
  };
}

/** Lets each player know, and see, what the store now has. */
export function confirmCommits(zone: Zone, commands: readonly Command[]): void {
  for (const command of commands) {
    const player = command.type === "committed" && zone.players.get(command.characterId);
    if (!player) continue;
    const confirmed = player.unconfirmed.filter(({ revision }) => revision <= command.revision);
    const sheet = player.unconfirmed.splice(0, confirmed.length).at(-1)?.sheet;
    if (!sheet) continue;

    const hasLevelled = sheet.level > player.level && isAlive(player);
    player.level = sheet.level;
    notePools(zone, player);
    player.baseStats = { ...sheet.stats };
    refreshStats(zone, player);
    dress(zone, player);
    if (hasLevelled) player.health = player.maxHealth;
    leavePiles(zone, player, confirmed);
    const events: GameEvent[] = [{ type: "sheet", sheet }, ...disclose(zone, confirmed)];
    zone.reports.push({ type: "tell", characterId: player.characterId, events });
  }
}

/** Takes away what was taken, and answers with the events that were held back. */
export function disclose(zone: Zone, held: readonly News[]): GameEvent[] {
  for (const id of held.flatMap(({ taken }) => taken)) {
    const entity = zone.entities.get(id);
    if (entity) removeEntity(zone, entity);
  }
  return held.flatMap(({ events }) => events);
}

export function leavePiles(zone: Zone, player: Player, held: readonly News[]): void {
  for (const { items, at } of held.flatMap(({ piles }) => piles))
    leaveLoot(zone, player, items, at);
}

/** Position and health are no news to the player, so storing them holds nothing back. */
export function saveWhereabouts(zone: Zone, commands: readonly Command[]): void {
  for (const command of commands) {
    const player = command.type === "save" && zone.players.get(command.characterId);
    if (player)
      zone.reports.push({ type: "save", revision: player.revision, ...changeOf(zone, player) });
  }
}

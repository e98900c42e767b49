import type { Character } from "../../content/character.ts";
import { copyOf } from "../../content/copy.ts";
import { isInFight, loseDuel } from "../combat/duels.ts";
import { beginGrace } from "../combat/health.ts";
import { followersOf } from "../mobs/followers.ts";
import { despawn } from "../mobs/spawn.ts";
import { arrivalPoint } from "../movement/travel.ts";
import { dress } from "../people/looks.ts";
import { startAutomaticQuest } from "../people/quests.ts";
import { lookUpBlocked } from "../social/blocking.ts";
import { endTrade } from "../social/trade.ts";
import { bodyOf } from "../state/body.ts";
import type { Command } from "../state/commands.ts";
import { tell } from "../state/news.ts";
import { noNews, type Player } from "../state/player.ts";
import { addEntity, nextId, removeEntity } from "../state/presence.ts";
import type { Zone } from "../state/zone.ts";
import { notePools } from "../stats/pools.ts";
import { refreshStats, statsOf } from "../stats/stats.ts";
import { fireZoneWide } from "../triggers/fire.ts";
import { changeOf, disclose, leavePiles } from "./commits.ts";
import { resume } from "./lasting.ts";
import { sheetOf } from "./sheet.ts";
import { bringUpToDate } from "./updating.ts";

export function admitAndRelease(zone: Zone, commands: readonly Command[]): void {
  for (const command of commands) {
    if (command.type !== "join" && command.type !== "leave") continue;
    const present = zone.players.get(command.characterId);
    if (command.type === "join" && !present) admit(zone, command);
    if (command.type !== "leave" || !present) continue;
    // Leaving in a fight with another player is losing it.
    if (isInFight(zone, present) && !command.isExcused) present.health = 0;
    release(zone, present);
  }
}

export function releaseTravellers(zone: Zone): void {
  for (const player of zone.players.values()) if (player.leavingFor) release(zone, player);
}

function admit(
  zone: Zone,
  { characterId, character: stored, awaySeconds = 0 }: Extract<Command, { type: "join" }>,
): void {
  const { lasting, ...character } = copyOf(stored);
  const updates = bringUpToDate(character, zone.rules);
  const player = addEntity(zone, createPlayer(zone, characterId, character));
  zone.players.set(characterId, player);
  if (lasting) resume(zone, player, lasting, awaySeconds);
  // After its effects, which may have added to it.
  player.health = Math.min(character.health ?? Infinity, player.maxHealth);
  notePools(zone, player);
  showSurroundings(zone, player);
  tell(player, {
    type: "sheet",
    sheet: sheetOf(zone, player, updates ? copyOf(character) : stored),
  });
  // Told at once: behind a change made on arrival, this sheet would come after a newer one.
  zone.reports.push({ type: "tell", characterId, events: player.news.events.splice(0) });
  // No new revision: it holds nothing back, and an older recording's confirmations count without it.
  if (updates)
    zone.reports.push({ type: "save", revision: 0, ...changeOf(zone, player), ledger: updates });
  if (character.whereabouts.isRisen) beginGrace(zone, player);
  if (player.health === 0) zone.fallen.push(player);
  lookUpBlocked(zone, player);
  fireZoneWide(zone, "arrive", player);
  startAutomaticQuest(zone, player);
  zone.rulebook.announce(zone, "join", { player });
}

/** Tells a newcomer what the zone's map, as drawn, does not. */
export function showSurroundings(zone: Zone, player: Player): void {
  tell(player, { type: "time", time: zone.time });
  if (zone.tileChanges.size > 0)
    tell(player, { type: "tiles", changes: [...zone.tileChanges.values()] });
}

function release(zone: Zone, player: Player): void {
  const isTravelling = player.leavingFor !== undefined;
  endTrade(zone, player);
  loseDuel(zone, player);
  // Nothing that fires on the way out may send the player somewhere else.
  player.leavingFor ??= { zone: zone.definition.id, point: { x: player.x, y: player.y } };
  fireZoneWide(zone, "depart", player);
  zone.rulebook.announce(zone, "leave", { player });
  const held = [...player.unconfirmed, player.news];
  leavePiles(zone, player, held);
  const events = disclose(zone, held);
  zone.reports.push({
    type: "left",
    isTravelling,
    events,
    ...changeOf(zone, player, isTravelling),
  });
  // Those that go along are made anew where it arrives.
  for (const mob of isTravelling ? followersOf(zone, player) : []) despawn(zone, mob);
  zone.players.delete(player.characterId);
  removeEntity(zone, player);
}

function createPlayer(zone: Zone, characterId: string, character: Character): Player {
  const at = arrivalPoint(zone, character.whereabouts);
  const stats = statsOf(character, zone.rules);
  const player: Player = {
    ...bodyOf(nextId(zone), "player", character.name, "player", at),
    level: character.level,
    health: stats.health,
    maxHealth: stats.health,
    speed: 0,
    route: [],
    aim: undefined,
    replanAt: 0,
    characterId,
    character,
    baseStats: stats,
    stats,
    steering: { heading: null, step: 0, turns: 0, waiting: [], trail: [] },
    isApproaching: false,
    readyAt: 0,
    lastHurtAt: zone.tick,
    lastHurtBy: "",
    risesAt: 0,
    graceUntil: 0,
    rescue: undefined,
    lastSeen: { ...at, cell: zone.grid.cellAt(at.x, at.y) },
    arrival: character.whereabouts.wasSteering ? { ...at, heading: undefined } : undefined,
    leavingFor: undefined,
    visit: undefined,
    trade: undefined,
    wantsTradeWith: 0,
    lastTradeVersion: 0,
    invitation: undefined,
    partySize: 0,
    chatReadyAt: 0,
    news: noNews(),
    unconfirmed: [],
    revision: 0,
  };
  refreshStats(zone, player);
  dress(zone, player);
  return player;
}

import type { Character } from "../../content/character.ts";
import { beginGrace } from "../combat/health.ts";
import { arrivalPoint } from "../movement/travel.ts";
import { startAutomaticQuest } from "../people/quests.ts";
import { lookUpBlocked } from "../social/blocking.ts";
import { endTrade } from "../social/trade.ts";
import { bodyOf } from "../state/body.ts";
import type { Command } from "../state/commands.ts";
import { tell } from "../state/news.ts";
import { noNews, type Player } from "../state/player.ts";
import { addEntity, nextId, removeEntity } from "../state/presence.ts";
import { unitsPerTick, type Zone } from "../state/zone.ts";
import { statsOf } from "../stats/stats.ts";
import { fireZoneWide } from "../triggers/fire.ts";
import { changeOf, disclose, leavePiles } from "./commits.ts";
import { sheetOf } from "./sheet.ts";
import { bringUpToDate } from "./updating.ts";

export function admitAndRelease(zone: Zone, commands: readonly Command[]): void {
  for (const command of commands) {
    if (command.type !== "join" && command.type !== "leave") continue;
    const present = zone.players.get(command.characterId);
    if (command.type === "leave" && present) release(zone, present);
    if (command.type === "join" && !present) admit(zone, command.characterId, command.character);
  }
}

export function releaseTravellers(zone: Zone): void {
  for (const player of zone.players.values()) if (player.leavingFor) release(zone, player);
}

function admit(zone: Zone, characterId: string, stored: Character): void {
  const character = structuredClone(stored);
  const updates = bringUpToDate(character, zone.rules);
  const player = addEntity(zone, createPlayer(zone, characterId, character));
  zone.players.set(characterId, player);
  showSurroundings(zone, player);
  tell(player, {
    type: "sheet",
    sheet: sheetOf(zone, player, updates ? structuredClone(character) : stored),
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
  // Nothing that fires on the way out may send the player somewhere else.
  player.leavingFor ??= { zone: zone.definition.id, point: { x: player.x, y: player.y } };
  fireZoneWide(zone, "depart", player);
  zone.rulebook.announce(zone, "leave", { player });
  const held = [...player.unconfirmed, player.news];
  leavePiles(zone, player, held);
  const events = disclose(zone, held);
  zone.reports.push({ type: "left", isTravelling, events, ...changeOf(zone, player) });
  zone.players.delete(player.characterId);
  removeEntity(zone, player);
}

function createPlayer(zone: Zone, characterId: string, character: Character): Player {
  const at = arrivalPoint(zone, character.whereabouts);
  const stats = statsOf(character, zone.rules.player);
  return {
    ...bodyOf(nextId(zone), "player", character.name, "player", at),
    level: character.level,
    health: Math.min(character.health ?? Infinity, stats.health),
    maxHealth: stats.health,
    speed: unitsPerTick(zone, zone.rules.player.speedTilesPerSecond),
    route: [],
    aim: undefined,
    replanAt: 0,
    characterId,
    character,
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
}

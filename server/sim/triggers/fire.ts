import type { CellIndex } from "../../../shared/grid/layout.ts";
import { traceLine } from "../../../shared/grid/sight.ts";
import { destinationsOf, type Trigger, type When } from "../../content/triggers.ts";
import { walksAgainst } from "../movement/pushing.ts";
import { isCoasting } from "../movement/travel.ts";
import { bodyOf } from "../state/body.ts";
import type { HotspotEntity } from "../state/entities.ts";
import { refuse } from "../state/news.ts";
import { isAlive, type Player } from "../state/player.ts";
import { addEntity, livingPlayersNear, nextId } from "../state/presence.ts";
import { allHold, runActions } from "../state/scripts.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { noteSpent, spentUntil } from "./marks.ts";

/** A timer runs only while a player is this near its cells. */
const TIMER_TILES = 16;

export function placeHotspots(zone: Zone): void {
  zone.definition.triggers.forEach(({ hotspot }, of) => {
    if (!hotspot) return;
    addEntity<HotspotEntity>(zone, {
      ...bodyOf(nextId(zone), "hotspot", hotspot.tooltip, hotspot.look, hotspot.position),
      of,
    });
  });
}

export function fireTriggers(zone: Zone): void {
  if (zone.survey.triggersAt.size > 0)
    for (const player of zone.players.values()) watchSteps(zone, player);
  for (const index of zone.survey.timers) runTimer(zone, index);
  if (zone.delayed.length === 0) return;
  const due = zone.delayed.filter(({ at }) => at <= zone.tick);
  zone.delayed = zone.delayed.filter(({ at }) => at > zone.tick);
  for (const { characterId, trigger } of due) {
    const player = zone.players.get(characterId);
    // What it asked for may have been dropped or traded away meanwhile.
    const price = trigger.conditions.filter(({ type }) => type === "item" || type === "variable");
    if (!player || !allHold(zone, player, price)) continue;
    noteSpent(zone, player, trigger);
    runActions(zone, player, trigger.actions);
  }
}

export function fireZoneWide(zone: Zone, when: When, player: Player): void {
  zone.definition.triggers.forEach(
    (trigger, index) => trigger.when === when && fire(zone, index, player),
  );
}

export function fire(zone: Zone, index: number, player: Player, how?: "byHand"): void {
  const trigger = zone.definition.triggers[index];
  if (!trigger) return;
  const key =
    trigger.when === "timer" && !trigger.once ? `${index}` : `${index} ${player.characterId}`;
  const readyAt = Math.max(zone.triggersReadyAt.get(key) ?? 0, spentUntil(zone, player, trigger));
  if (zone.tick < readyAt)
    return how && readyAt === Infinity
      ? refuse(player, "noUse", "There is nothing more here.")
      : undefined;

  const holds = allHold(zone, player, trigger.conditions);
  const actions = holds ? trigger.actions : trigger.otherwise;
  // One that repeats would otherwise roll a chance every tick, until it won.
  const repeats = trigger.when === "stay" || trigger.when === "timer";
  if (holds && trigger.once) zone.triggersReadyAt.set(key, Infinity);
  else if (trigger.cooldownSeconds > 0 && (repeats || actions.length > 0))
    zone.triggersReadyAt.set(key, zone.tick + ticksIn(zone, trigger.cooldownSeconds));
  if (holds && trigger.delaySeconds === 0) noteSpent(zone, player, trigger);

  if (holds && trigger.delaySeconds > 0) {
    const at = zone.tick + ticksIn(zone, trigger.delaySeconds);
    zone.delayed.push({ at, characterId: player.characterId, trigger });
    // Its actions may be what stops its conditions from holding a second time.
    if (trigger.conditions.length > 0)
      zone.triggersReadyAt.set(key, Math.max(at + 1, zone.triggersReadyAt.get(key) ?? 0));
  } else {
    runActions(zone, player, actions);
  }
}

/** Goes through every cell that the player crossed, so that no speed skips a trap or a portal. */
function watchSteps(zone: Zone, player: Player): void {
  const before = player.lastSeen;
  const cell = zone.grid.cellAt(player.x, player.y);
  const now = (player.lastSeen = { x: player.x, y: player.y, cell });
  if (!isAlive(player)) return;
  // Being sent elsewhere replaces `lastSeen`, and ends the walk there.
  const isStillHere = (): boolean => player.lastSeen === now && !player.leavingFor;
  let last = before.cell;
  const cross = (next: CellIndex): boolean => {
    crossBorder(zone, player, last, next, isStillHere);
    last = next;
    return isStillHere();
  };
  if (cell !== last) traceLine(zone.grid, before, now, cross);
  if (cell !== last && isStillHere()) cross(cell);
  for (const index of zone.survey.triggersAt.get(cell) ?? []) {
    const trigger = zone.definition.triggers[index];
    if (!isStillHere() || !isArmed(trigger, "stay", player)) continue;
    if (trigger?.against === undefined || walksAgainst(zone, player, trigger.against))
      fire(zone, index, player);
  }
}

function crossBorder(
  zone: Zone,
  player: Player,
  from: CellIndex,
  to: CellIndex,
  isStillHere: () => boolean,
): void {
  const { triggers } = zone.definition;
  const left = zone.survey.triggersAt.get(from) ?? [];
  const entered = zone.survey.triggersAt.get(to) ?? [];
  for (const index of left) {
    if (!entered.includes(index) && isStillHere() && isArmed(triggers[index], "leave", player))
      fire(zone, index, player);
  }
  for (const index of entered) {
    if (!left.includes(index) && isStillHere() && isArmed(triggers[index], "enter", player))
      fire(zone, index, player);
  }
}

function isArmed(trigger: Trigger | undefined, when: When, player: Player): boolean {
  return (
    trigger?.when === when && !(isCoasting(player) && destinationsOf(trigger.actions).length > 0)
  );
}

function runTimer(zone: Zone, index: number): void {
  if (zone.tick < (zone.triggersReadyAt.get(`${index}`) ?? 0)) return;
  const cell = zone.definition.triggers[index]?.cells[0];
  const [player] =
    cell === undefined
      ? zone.players.values()
      : livingPlayersNear(zone, zone.grid.centreOf(cell), TIMER_TILES);
  if (player) fire(zone, index, player);
}

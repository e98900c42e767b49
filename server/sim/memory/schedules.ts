import { endOf, scopeOf, type Firing, type Schedule } from "../../content/customs.ts";
import { SCHEDULES } from "../../content/records.ts";
import type { Action } from "../../content/triggers.ts";
import { despawn } from "../mobs/spawn.ts";
import { dateNow, ownRecord, recall, remember } from "../state/memory.ts";
import { noteChange } from "../state/news.ts";
import { isAlive, type Player } from "../state/player.ts";
import { runActions } from "../state/scripts.ts";
import { isDue, type Zone } from "../state/zone.ts";
import { afflict, afflictionOf } from "../stats/effects.ts";
import { wildOrigin } from "../stats/vitals.ts";

/* One process of the cluster stores that a schedule has fired, and does the world's part. Each zone then does its own. */

export function keepSchedules(zone: Zone): void {
  const { schedules } = zone.rules.customs;
  if (schedules.size === 0 || !isDue(zone, 0, 0.25)) return;
  for (const [id, schedule] of schedules) {
    if ((schedule.zone ?? zone.definition.id) !== zone.definition.id) continue;
    const firing = recall(zone, { space: SCHEDULES, key: id }) as Firing | null;
    if (!firing?.hasFired || dateNow(zone) >= endOf(schedule, firing)) continue;
    const partFor = (scope: string): Action[] =>
      schedule.actions.filter((action) => scopeOf(action, zone.rules.customs) === scope);
    doForZone(zone, id, schedule, firing, partFor("zone"));
    const own = partFor("character");
    for (const player of own.length > 0 ? zone.players.values() : [])
      if (isAlive(player)) doForPlayer(zone, player, id, schedule, firing, own);
  }
  sendVisitorsAway(zone);
}

/** That it has been done is stored, or a zone that resets would call up its mobs again. */
function doForZone(
  zone: Zone,
  id: string,
  schedule: Schedule,
  firing: Firing,
  actions: readonly Action[],
): void {
  const record = ownRecord(zone, `schedule ${id}`);
  const [witness] = zone.players.values();
  if (actions.length === 0 || !witness || recall(zone, record) === firing.at) return;
  remember(zone, { ...record, set: { value: firing.at } });
  const before = zone.lastId;
  runActions(zone, witness, actions);
  for (let entity = before + 1; schedule.seconds > 0 && entity <= zone.lastId; entity++)
    zone.visitors.push({ id: entity, until: endOf(schedule, firing) });
}

function doForPlayer(
  zone: Zone,
  player: Player,
  id: string,
  schedule: Schedule,
  firing: Firing,
  actions: readonly Action[],
): void {
  const { character } = player;
  const isOngoing = (action: Action): action is Extract<Action, { type: "effect" }> =>
    action.type === "effect" && schedule.seconds > 0;
  for (const { effect } of actions.filter(isOngoing)) {
    if (afflictionOf(player, effect)) continue;
    afflict(
      zone,
      player,
      effect,
      wildOrigin(schedule.name, player),
      (endOf(schedule, firing) - dateNow(zone)) / 1000,
    );
    Object.assign(afflictionOf(player, effect) ?? {}, { isScheduled: true });
  }
  const once = actions.filter((action) => !isOngoing(action));
  if (once.length === 0 || character.firings?.[id] === firing.at) return;
  character.firings = { ...character.firings, [id]: firing.at };
  noteChange(player);
  runActions(zone, player, once);
}

/** One that is in a fight stays until that is over. */
function sendVisitorsAway(zone: Zone): void {
  zone.visitors = zone.visitors.filter(({ id, until }) => {
    const mob = zone.entities.get(id);
    if (mob?.kind !== "mob") return false;
    if (dateNow(zone) < until || mob.mood === "chasing") return true;
    despawn(zone, mob);
    return false;
  });
}

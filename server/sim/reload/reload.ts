import type { Point } from "../../../shared/grid/point.ts";
import { actionsIn } from "../../content/actions-in.ts";
import { idOf } from "../../content/lore.ts";
import type { MobDefinition, Spawner } from "../../content/mobs.ts";
import type { TileChange } from "../../content/triggers.ts";
import type { PlayableZone, WorldRules } from "../../content/world.ts";
import { createEmptyZone } from "../create.ts";
import { resumePatch, sowPatch } from "../gathering/nodes.ts";
import { asDefinedNow } from "../items/catalogue.ts";
import { hangDoor } from "../map/doors.ts";
import { changeTiles } from "../map/tiles.ts";
import { recallAll } from "../memory/records.ts";
import { enlist } from "../mobs/followers.ts";
import { nestFor, openNest, resumeMob } from "../mobs/spawn.ts";
import { endErrand, placeWalker } from "../movement/routes.ts";
import { arrivalPoint } from "../movement/travel.ts";
import { endVisit } from "../people/visits.ts";
import { showSurroundings } from "../players/admission.ts";
import { bringUpToDate } from "../players/updating.ts";
import { endTrade } from "../social/trade.ts";
import { rollRange } from "../state/dice.ts";
import type { Nest } from "../state/entities.ts";
import { noteChange } from "../state/news.ts";
import { addEntity, masterOf } from "../state/presence.ts";
import type { Zone } from "../state/zone.ts";
import { endEffects, noteEffects } from "../stats/effects.ts";
import { refreshStats } from "../stats/stats.ts";
import { placeHotspots } from "../triggers/fire.ts";
import { counterparts, Likeness } from "./likeness.ts";

interface Reload {
  readonly old: Zone;
  readonly zone: Zone;
  /** Of the parts that `partsOf` picks from a definition, the new one for each old one that has not changed. */
  readonly match: <Part extends object>(
    partsOf: (definition: PlayableZone) => Part[],
  ) => Map<Part, Part>;
  /** Where a point of the old map is on the new. */
  readonly moved: (point: Point) => Point;
}

/** A zone under its changed files. Whatever has not changed goes on as it was, and the rest starts afresh. */
export function reloadZone(old: Zone, definition: PlayableZone, rules: WorldRules): Zone {
  const zone = createEmptyZone(
    definition,
    rules,
    old.rulebook,
    rollRange(old.dice, { min: 0, max: 2 ** 31 }),
  );
  Object.assign(zone, {
    tick: old.tick,
    lastId: old.lastId,
    memory: old.memory,
    variables: old.variables,
    timers: old.timers,
    visitors: old.visitors,
    time: definition.ambience.time ?? old.time,
  });
  const [before, after] = [new Likeness(old.definition, rules), new Likeness(definition, rules)];
  const reload: Reload = {
    old,
    zone,
    match: (partsOf) =>
      counterparts([before, partsOf(old.definition)], [after, partsOf(definition)]),
    moved: ({ x, y }) => ({
      x: x + after.origin.x - before.origin.x,
      y: y + after.origin.y - before.origin.y,
    }),
  };
  for (const carry of [
    carryDoors,
    carryTiles,
    carryTriggers,
    carryMobs,
    carryNodes,
    carryPlayers,
    carryLoot,
    carryVitals,
  ])
    carry(reload);
  recallAll(zone, zone.memory.stored.keys());
  return zone;
}

function carryDoors({ old, zone, match }: Reload): void {
  const doors = match((definition) => definition.doors);
  const states = new Map(old.doors.map((state) => [doors.get(state.door), state]));
  for (const door of zone.definition.doors) hangDoor(zone, door, states.get(door));
}

/** A changed tile stays so as long as some action could still make it so. */
function carryTiles({ old, zone, match }: Reload): void {
  const possible = (definition: PlayableZone): TileChange[] =>
    actionsIn(definition)
      .flatMap(({ action }) => (action.type === "tiles" ? action.changes : []))
      .flatMap(({ or, ...change }) =>
        or === undefined ? [change] : [change, { ...change, value: or }],
      );
  const made = [...match(possible)].filter(
    ([{ layer, cell, value }]) => old.tileChanges.get(`${layer} ${cell}`)?.value === value,
  );
  changeTiles(
    zone,
    made.map(([, now]) => now),
  );
}

function carryTriggers({ old, zone, match }: Reload): void {
  const triggers = match((definition) => definition.triggers);
  const indexes = new Map(zone.definition.triggers.map((trigger, index) => [trigger, index]));
  placeHotspots(zone);
  for (const [key, readyAt] of old.triggersReadyAt) {
    const was = old.definition.triggers[Number.parseInt(key)];
    const trigger = was && triggers.get(was);
    if (trigger) zone.triggersReadyAt.set(key.replace(/^\d+/, `${indexes.get(trigger)}`), readyAt);
  }
  zone.delayed = old.delayed.flatMap((waiting) => {
    const trigger = triggers.get(waiting.trigger);
    return trigger ? { ...waiting, trigger } : [];
  });
}

function carryMobs({ old, zone, match, moved }: Reload): void {
  const placed = match((definition) => definition.spawners);
  const summoning = match(summonersIn);
  const breeds = match((definition) => definition.mobs);
  const written = new Set([...old.definition.spawners, ...summonersIn(old.definition)]);

  function spawnerNow(spawner: Spawner): Spawner | undefined {
    if (written.has(spawner)) return placed.get(spawner) ?? summoning.get(spawner);
    // A plugin or a summons made it, for one mob.
    const was = spawner.choices[0]?.mob;
    const mob = was && (breeds.get(was) ?? zone.rules.summons.get(idOf(was.name)));
    return mob && { ...spawner, choices: [{ mob, weight: 1 }] };
  }
  const nests = new Map<Nest, Nest | undefined>();
  function nestNow(nest: Nest): Nest | undefined {
    const spawner = nests.has(nest) ? undefined : spawnerNow(nest.spawner);
    if (spawner) nests.set(nest, { ...nestFor(zone, spawner), spawned: nest.spawned });
    return nests.get(nest);
  }

  const itemsOf = ({ rules }: Zone): string =>
    JSON.stringify([...rules.items.values()], (key, value: unknown) =>
      key === "source" ? undefined : value,
    );
  const hasSameItems = itemsOf(old) === itemsOf(zone);
  const shopOf = ({ shop }: MobDefinition): string =>
    JSON.stringify({ ...shop, greeting: "", farewell: "", sources: "" });
  for (const mob of old.entities.values()) {
    const nest = mob.kind === "mob" && nestNow(mob.nest);
    if (!nest) continue;
    const choice = mob.nest.spawner.choices.findIndex((each) => each.mob === mob.definition);
    const definition = nest.spawner.choices[choice]?.mob ?? mob.definition;
    const wares =
      hasSameItems && shopOf(definition) === shopOf(mob.definition) ? mob.wares : undefined;
    resumeMob(zone, { ...mob, ...moved(mob), home: moved(mob.home), definition, nest, wares });
  }
  zone.dormantNests = old.dormantNests.flatMap((nest) => nestNow(nest) ?? []);
  zone.respawns = old.respawns.flatMap(({ nest: was, at }) => {
    const nest = nestNow(was);
    return nest ? { nest, at } : [];
  });
  const unchanged = new Set(placed.values());
  for (const spawner of zone.definition.spawners)
    if (!unchanged.has(spawner)) openNest(zone, spawner);
}

/** The spawners of its `spawn` actions. */
export function summonersIn(definition: PlayableZone): Spawner[] {
  return actionsIn(definition).flatMap(({ action }) =>
    action.type === "spawn" ? action.spawner : [],
  );
}

function carryNodes({ old, zone, match, moved }: Reload): void {
  const resources = match((definition) => definition.resources);
  const nodes = [...old.entities.values()].filter((entity) => entity.kind === "node");
  for (const patch of old.patches) {
    const resource = resources.get(patch.resource);
    const own = nodes
      .filter((node) => node.patch === patch)
      .map((node) => ({ ...node, ...moved(node) }));
    if (resource) resumePatch(zone, resource, patch, own);
  }
  const unchanged = new Set(resources.values());
  for (const resource of zone.definition.resources)
    if (!unchanged.has(resource)) sowPatch(zone, resource);
}

function footingOf({ zone, moved }: Reload, point: Point): Point {
  return arrivalPoint(zone, { zone: zone.definition.id, point: moved(point) });
}

/** They keep their places, or move to the nearest open ground. */
function carryPlayers(reload: Reload): void {
  const { old, zone } = reload;
  const { rules } = zone;
  for (const player of old.players.values()) {
    endVisit(old, player);
    if (!zone.entities.has(player.target)) endErrand(old, player);
    const updates = bringUpToDate(player.character, rules);
    // What was offered may no longer be what it was.
    if (updates) endTrade(old, player);
    player.news.ledger.push(...(updates ?? []));
    player.sector = -1;
    refreshStats(zone, player);
    zone.players.set(player.characterId, addEntity(zone, player));
    placeWalker(zone, player, footingOf(reload, player));
    showSurroundings(zone, player);
    // Storing it sends a new sheet, under the new rules.
    noteChange(player);
  }
}

function carryLoot(reload: Reload): void {
  const { old, zone } = reload;
  const coming = [...zone.players.values()].flatMap(({ unconfirmed, news }) => [
    ...unconfirmed,
    news,
  ]);
  for (const pile of [...old.loot.values(), ...coming.map(({ piles }) => piles)].flat())
    pile.items = pile.items.map((item) => asDefinedNow(zone.rules, item));
  for (const [owner, piles] of old.loot) {
    for (const pile of piles)
      addEntity(zone, Object.assign(pile, footingOf(reload, pile), { sector: -1 }));
    zone.loot.set(owner, piles);
  }
}

/** Effects and cooldowns run on, under what the files now say of them. */
function carryVitals({ zone }: Reload): void {
  for (const entity of zone.entities.values()) {
    if (entity.kind !== "player" && entity.kind !== "mob") continue;
    if (entity.kind === "mob" && entity.master) enlist(zone, entity, masterOf(zone, entity));
    if (!entity.vitals) continue;
    endEffects(zone, entity, () => false);
    noteEffects(zone, entity);
  }
}

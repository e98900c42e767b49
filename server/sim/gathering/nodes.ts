import { isOpen } from "../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import type { Resource } from "../../content/zone.ts";
import { draftOf, noRoomFor, put, settle } from "../items/belongings.ts";
import { makeItem } from "../items/catalogue.ts";
import { bodyOf } from "../state/body.ts";
import { pick, rollRange } from "../state/dice.ts";
import type { Patch, ResourceNode } from "../state/entities.ts";
import { refuse } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import { addEntity, nextId, removeEntity } from "../state/presence.ts";
import { allHold, runActions } from "../state/scripts.ts";
import { ticksIn, type Zone } from "../state/zone.ts";

/** A zone starts with all its nodes. */
export function sowPatch(zone: Zone, resource: Resource): void {
  const patch = addPatch(zone, resource);
  while (patch.taken.size < resource.max && grow(zone, patch));
}

/** After a reload, with the nodes that it had, but for any that could no longer grow where they are. */
export function resumePatch(
  zone: Zone,
  resource: Resource,
  was: Patch,
  nodes: readonly ResourceNode[],
): void {
  const patch = addPatch(zone, resource);
  const cells = new Set(patch.cells);
  for (const node of nodes) {
    const cell = zone.grid.cellAt(node.x, node.y);
    if (cells.has(cell)) addNode(zone, patch, cell, node.id);
    else grow(zone, patch);
  }
  patch.growsAt = was.growsAt;
}

function addPatch(zone: Zone, resource: Resource): Patch {
  const patch: Patch = {
    resource,
    cells: zone.survey.cellsFor(resource),
    taken: new Set(),
    growsAt: Infinity,
  };
  zone.patches.push(patch);
  return patch;
}

export function regrowNodes(zone: Zone): void {
  for (const patch of zone.patches) {
    if (zone.tick < patch.growsAt) continue;
    grow(zone, patch);
    const { max, respawnSeconds } = patch.resource;
    patch.growsAt = patch.taken.size < max ? zone.tick + ticksIn(zone, respawnSeconds) : Infinity;
  }
}

/** Called each tick that a player spends at a node. Whoever finishes first has it. */
export function gather(zone: Zone, player: Player, node: ResourceNode): "goesOn" | void {
  const { patch } = node;
  const { resource } = patch;
  if (zone.tick < player.busyUntil) return "goesOn";
  const { conditions = [], actions = [], otherwise = [] } = resource.script ?? {};
  // As it begins and again as it ends, though a chance is rolled only at the end.
  const asked = conditions.filter(({ type }) => type !== "chance" || player.busyUntil > 0);
  if (!allHold(zone, player, asked))
    return otherwise.length > 0
      ? runActions(zone, player, otherwise)
      : refuse(player, "noUse", "You cannot gather that.");
  const draft = draftOf(player.character, zone.rules.player.bagSlots);
  const item = makeItem(zone, resource.item, 1);
  if (put(draft, item) > 0) return refuse(player, noRoomFor(item));
  if (player.busyUntil === 0) {
    player.busyUntil = zone.tick + ticksIn(zone, resource.gatherSeconds);
    return "goesOn";
  }
  settle(player, draft, "gather");
  removeEntity(zone, node);
  patch.taken.delete(zone.grid.cellAt(node.x, node.y));
  patch.growsAt = Math.min(patch.growsAt, zone.tick + ticksIn(zone, resource.respawnSeconds));
  runActions(zone, player, actions);
  zone.rulebook.announce(zone, "gather", { player, resource: resource.name });
}

function grow(zone: Zone, patch: Patch): boolean {
  const cell = freeCell(zone, patch);
  if (cell !== undefined) addNode(zone, patch, cell, nextId(zone));
  return cell !== undefined;
}

function addNode(zone: Zone, patch: Patch, cell: CellIndex, id: number): void {
  const { name, look, type } = patch.resource;
  patch.taken.add(cell);
  addEntity<ResourceNode>(zone, {
    ...bodyOf(id, "node", name, look ?? type, zone.grid.centreOf(cell)),
    patch,
  });
}

const LUCKY_TRIES = 8;

function freeCell(zone: Zone, { cells }: Patch): CellIndex | undefined {
  const isFree = (cell: CellIndex): boolean =>
    !zone.patches.some(({ taken }) => taken.has(cell)) &&
    isOpen(zone.grid, cell) === isOpen(zone.definition.terrain, cell);
  for (let tries = 0; tries < LUCKY_TRIES; tries++) {
    const cell = pick(zone.dice, cells);
    if (cell === undefined || isFree(cell)) return cell;
  }
  const first = rollRange(zone.dice, { min: 0, max: cells.length - 1 });
  for (let step = 0; step < cells.length; step++) {
    const cell = cells[(first + step) % cells.length];
    if (cell !== undefined && isFree(cell)) return cell;
  }
  return undefined;
}

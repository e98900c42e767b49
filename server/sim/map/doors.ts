import { middleOf } from "../../../shared/grid/areas.ts";
import { Stops } from "../../../shared/grid/grid.ts";
import { phrase } from "../../../shared/protocol/words.ts";
import type { Door } from "../../content/zone.ts";
import { countOwned, takeItems } from "../items/belongings.ts";
import { itemNamed } from "../items/catalogue.ts";
import { bodyOf } from "../state/body.ts";
import type { DoorState, HotspotEntity } from "../state/entities.ts";
import { ownRecord, recall, remember } from "../state/memory.ts";
import { refuse } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import { addEntity, nextId, removeEntity, walkersOn } from "../state/presence.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { changeTiles } from "./tiles.ts";

/** Shut, or after a reload as it `was`. */
export function hangDoor(zone: Zone, door: Door, was?: DoorState): void {
  const { isOpen = false, isLocked = door.locked, closesAt = Infinity } = was ?? {};
  const state: DoorState = { door, entity: 0, isOpen, isLocked, closesAt };
  zone.doors.push(state);
  swing(zone, state, isOpen);
  state.closesAt = closesAt;
}

export function useDoor(zone: Zone, player: Player, state: DoorState): void {
  const wasOpen = state.isOpen;
  tryDoor(zone, player, state);
  if (state.isOpen !== wasOpen) noteDoor(zone, state, player);
}

/** One that shuts by itself is kept as shut, so that only its lock lasts. */
function noteDoor(zone: Zone, { door, isOpen, isLocked }: DoorState, player: Player): void {
  const value = { isOpen: isOpen && !door.autoCloseSeconds, isLocked };
  if (door.lastsAs) remember(zone, { ...ownRecord(zone, door.lastsAs), set: { value } }, player);
}

export function recallDoor(zone: Zone, { key }: { key: string }): void {
  const state = zone.doors.find(({ door }) => door.lastsAs === key);
  const kept =
    state && (recall(zone, ownRecord(zone, key)) as Pick<DoorState, "isOpen" | "isLocked"> | null);
  if (!kept) return;
  state.isLocked = state.door.locked && kept.isLocked;
  if (kept.isOpen !== state.isOpen && !state.door.autoCloseSeconds) swing(zone, state, kept.isOpen);
}

function tryDoor(zone: Zone, player: Player, state: DoorState): void {
  const { key, usesUpKey } = state.door;
  if (state.isOpen)
    return isObstructed(zone, state.door)
      ? refuse(player, "noUse", "Someone is in the way.")
      : swing(zone, state, false);
  if (state.isLocked) {
    if (key === undefined) return refuse(player, "locked");
    if (countOwned(player.character, key) === 0)
      return refuse(
        player,
        "locked",
        phrase("It is locked. It takes: {item}.", { item: phrase(itemNamed(zone, key).name) }),
      );
    if (usesUpKey) takeItems(player, key, 1, "key");
    // A key that is gone could not open it again for the one who spent it.
    state.isLocked = !usesUpKey;
  }
  swing(zone, state, true);
}

export function closeDoors(zone: Zone): void {
  for (const state of zone.doors) {
    if (zone.tick >= state.closesAt && !isObstructed(zone, state.door)) swing(zone, state, false);
  }
}

/** An entity's look is fixed, so the door gets a new one. */
function swing(zone: Zone, state: DoorState, isOpen: boolean): void {
  const { door } = state;
  const old = zone.entities.get(state.entity);
  if (old) removeEntity(zone, old);
  const at = middleOf(door.cells.map(zone.grid.centreOf));
  const body = bodyOf(nextId(zone), "hotspot", door.name, isOpen ? door.openLook : door.look, at);
  state.entity = addEntity<HotspotEntity>(zone, { ...body, of: state }).id;
  state.isOpen = isOpen;
  state.closesAt =
    isOpen && door.autoCloseSeconds ? zone.tick + ticksIn(zone, door.autoCloseSeconds) : Infinity;
  const value = isOpen ? Stops.nothing : Stops.everything;
  changeTiles(
    zone,
    door.cells.map((cell) => ({ cell, layer: "collision", value })),
  );
}

function isObstructed(zone: Zone, door: Door): boolean {
  return door.cells.some((cell) => walkersOn(zone, cell).length > 0);
}

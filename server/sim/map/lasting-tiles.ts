import { cellOfIndex } from "../../../shared/grid/layout.ts";
import type { ChangedTile } from "../../../shared/protocol/events.ts";
import { tileNumberOf } from "../../../shared/protocol/scenery.ts";
import { actionsIn } from "../../content/actions-in.ts";
import type { TileChange } from "../../content/triggers.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Fighter } from "../state/entities.ts";
import { ownRecord, recall, remember } from "../state/memory.ts";
import type { Zone } from "../state/zone.ts";
import { changeTiles } from "./tiles.ts";

/* A cell's index and a tile's number change as a map is edited, so a tile that lasts is stored by what does not. */

function keyOf(
  { layout, scenery }: ZoneDefinition,
  { cell, layer }: Omit<ChangedTile, "value">,
): string {
  const { column, row } = cellOfIndex(layout, cell);
  return `tile ${column},${row} ${layer === "collision" ? "" : JSON.stringify(scenery.layers[layer]?.name)}`;
}

function pictureOf({ scenery }: ZoneDefinition, { layer, value }: ChangedTile): string {
  if (layer === "collision" || value === 0) return `${value}`;
  const { frames: [frame] = [], color } = scenery.tiles[tileNumberOf(value) - 1] ?? {};
  const image = frame && scenery.images[frame.image]?.source.replace(/^.*[/\\]/, "").slice(-100);
  return JSON.stringify([image, frame?.x, frame?.y, color, value - tileNumberOf(value)]);
}

export function noteTiles(zone: Zone, changes: readonly TileChange[], cause?: Fighter): void {
  for (const { cell, layer } of changes) {
    const now = zone.tileChanges.get(`${layer} ${cell}`);
    const record = ownRecord(zone, keyOf(zone.definition, { cell, layer }));
    const value = now && pictureOf(zone.definition, now);
    if (value !== undefined && value !== recall(zone, record))
      remember(zone, { ...record, set: { value } }, cause);
  }
}

/** A stored tile comes back only while some action that lasts could still make it so. */
export function recallTile(zone: Zone, { key }: { key: string }): void {
  if (!key.startsWith("tile ")) return;
  const kept = recall(zone, ownRecord(zone, key));
  const change = possibleIn(zone.definition)
    .get(key)
    ?.find((each) => pictureOf(zone.definition, each) === kept);
  if (change) changeTiles(zone, [change]);
}

const possible = new WeakMap<ZoneDefinition, Map<string, ChangedTile[]>>();

function possibleIn(definition: ZoneDefinition): Map<string, ChangedTile[]> {
  const known = possible.get(definition);
  if (known) return known;
  const byKey = new Map<string, ChangedTile[]>();
  const changes = actionsIn(definition).flatMap(({ action }) =>
    action.type === "tiles" && action.lasts ? action.changes : [],
  );
  for (const { or, ...change } of changes) {
    const key = keyOf(definition, change);
    byKey.set(key, [...(byKey.get(key) ?? []), change, { ...change, value: or ?? change.value }]);
  }
  possible.set(definition, byKey);
  return byKey;
}

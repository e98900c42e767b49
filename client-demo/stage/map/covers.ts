import { OUTSIDE, type CellIndex } from "../../../shared/grid/layout.ts";
import { PLAIN_STYLE, type Scenery, type TileLayer } from "../../../shared/protocol/scenery.ts";
import type { ZonePayload } from "../../../shared/protocol/zone-payload.ts";
import { COLORS } from "../../colors.ts";
import type { Box } from "../box.ts";
import { CellLayer } from "./cell-layer.ts";

const FADE_MS = 250;

/** Tiles over hidden rooms, which fade from the room that the player is in. */
export class CoverLayer extends CellLayer {
  readonly #rooms = this.setting.zone.payload.hiddenRooms.map((cells) => new Set(cells));
  /** How far each room has opened, from 0 to 1. Shut ones are left out. */
  readonly #openness = new Map<Set<CellIndex>, number>();

  override update(view: Box, nowMs: number, elapsedMs: number): void {
    super.update(view, nowMs, elapsedMs);
    const { zone } = this.setting;
    const at = zone.positionOf(String(zone.state.you), nowMs);
    const here = at ? zone.grid.cellAt(at.x, at.y) : OUTSIDE;
    for (const room of this.#rooms) {
      if (!room.has(here) && !this.#openness.has(room)) continue;
      const change = (room.has(here) ? elapsedMs : -elapsedMs) / FADE_MS;
      const openness = Math.max(0, Math.min(1, (this.#openness.get(room) ?? 0) + change));
      if (openness > 0) this.#openness.set(room, openness);
      else this.#openness.delete(room);
      const alpha = (1 - openness) * (this.mount.isShared ? this.layer.opacity : 1);
      for (const cell of room)
        for (const sprite of this.pieces.get(cell)?.sprites ?? []) sprite.alpha = alpha;
    }
  }
}

/** The zone's scenery, with darkness over each hidden room that its author left uncovered. */
export function withCovers({ scenery, hiddenRooms, layout }: ZonePayload): Scenery {
  const isCovered = (cell: CellIndex): boolean =>
    scenery.layers.some((layer) => layer.kind === "tiles" && layer.isCover && layer.tiles[cell]);
  const bare = hiddenRooms.filter((cells) => !cells.some(isCovered)).flat();
  if (bare.length === 0) return scenery;
  const { tileWidth: width, tileHeight: height } = layout;
  const dark = { frames: [], color: COLORS.ink, width, height };
  const tiles = [...scenery.tiles, { ...dark, offsetX: -width / 2, offsetY: -height / 2 }];
  const cover: TileLayer = {
    ...PLAIN_STYLE,
    kind: "tiles",
    name: "cover",
    depth: "above",
    isCover: true,
    tiles: new Uint32Array(layout.columns * layout.rows),
  };
  for (const cell of bare) cover.tiles[cell] = tiles.length;
  return { ...scenery, tiles, layers: [...scenery.layers, cover] };
}

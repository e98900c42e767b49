import { tileNumberOf, type Tile } from "../../../../shared/protocol/scenery.ts";
import { actionsIn } from "../../../content/actions-in.ts";
import type { ZoneDefinition } from "../../../content/zone.ts";
import { once } from "../../once.ts";
import { boundsOf, type Area } from "../document/bounds.ts";
import type { Tile as TiledTile } from "../document/model/tileset.ts";
import type { Draft } from "./draft.ts";
import { Names } from "./names.ts";
import { addSheet, areaOf, cellBoxOf, slotsOf, wholePixels, type Slot } from "./sheets.ts";

/** From a tile's number in the scenery to its gid, keeping its flips; 0 if it has none. */
export type Numbering = (tile: number) => number;

/** Past this a new sheet begins, so that each stays within what any graphics card takes. */
const SHEET_PIXELS = 3000 * 3000;

interface Packing {
  name: string;
  box: Area;
  slots: Slot[];
  ids: Map<number, number>;
}

/**
 * Packs the tiles that lie in cells, or are looks. All the tiles of a Tiled tileset have one size
 * and one offset, so each is padded to one of a few boxes. A tile that is flipped or is a look
 * keeps its own, as the box is what is turned, and what a creature is drawn in.
 */
export function addCellTilesets(draft: Draft, looks: readonly number[]): Numbering {
  const { tiles } = draft.zone.scenery;
  const laid = laidTilesOf(draft.zone);
  const flipped = [...laid].filter((number) => number !== tileNumberOf(number));
  const exact = new Set([...looks, ...flipped.map(tileNumberOf)]);
  const byBox = new Map<string, Packing[]>();

  for (const number of new Set([...[...laid].map(tileNumberOf), ...looks].sort((a, b) => a - b))) {
    const day = tiles[number - 1];
    if (!day) continue;
    const night = tiles[(day.atNight ?? 0) - 1];
    const own =
      boundsOf([day, night ?? day].map((tile) => areaOf(tile, draft))) ?? cellBoxOf(draft);
    const box = exact.has(number) ? own : padded(own, cellBoxOf(draft));
    const name = day.frames.length === 0 ? "colours" : `tiles ${box.width}x${box.height}`;
    const packings = once(byBox, `${name} ${box.x} ${box.y}`, (): Packing[] => []);
    let packing = packings.at(-1);
    if (!packing || packing.slots.length * box.width * box.height > SHEET_PIXELS) {
      packing = { name, box, slots: [], ids: new Map() };
      packings.push(packing);
    }

    const { slots } = packing;
    const add = (tile: Tile): number => {
      const id = slots.length;
      slots.push(...slotsOf(tile, areaOf(tile, draft), id));
      return id;
    };
    const id = add(day);
    const first = slots[id];
    packing.ids.set(number, id);
    if (night && first) first.settings = { night: add(night) };
  }

  const [gids, names] = [new Map<number, number>(), new Names()];
  for (const { name, box, slots, ids } of [...byBox.values()].flat()) {
    const firstGid = addSheet(draft, names.take(name), box, slots);
    for (const [number, id] of ids) gids.set(number, firstGid + id);
  }
  return numberingOf(gids);
}

function laidTilesOf(zone: ZoneDefinition): Set<number> {
  const laid = new Set<number>();
  for (const layer of zone.scenery.layers) {
    if (layer.kind === "tiles") layer.tiles.forEach((number) => laid.add(number));
  }
  for (const { action } of actionsIn(zone)) {
    for (const { layer, value, or } of action.type === "tiles" ? action.changes : []) {
      if (layer !== "collision") laid.add(value).add(or ?? value);
    }
  }
  return laid;
}

/** The cell's box, grown each way by none, or by 1, 2, 4... halves of a cell, to hold an area. */
function padded(area: Area, cell: Area): Area {
  const room = (overhang: number, side: number): number =>
    overhang <= 0
      ? 0
      : Math.ceil((side / 2) * 2 ** Math.ceil(Math.log2(Math.max(1, (2 * overhang) / side))));
  const aside = room(Math.max(-area.x, area.x + area.width - cell.width), cell.width);
  const above = room(-area.y, cell.height);
  const below = room(area.y + area.height - cell.height, cell.height);
  return {
    x: 0 - aside,
    y: 0 - above,
    width: cell.width + 2 * aside,
    height: cell.height + above + below,
  };
}

/** Sprites come in any size, so each gets an image of its own, in a collection. */
export function addSpriteTileset(draft: Draft): Numbering {
  const { layers, tiles } = draft.zone.scenery;
  const sprites = layers.flatMap((layer) => (layer.kind === "sprites" ? layer.sprites : []));
  const ids = new Map<number, number>();
  const described: TiledTile[] = [];
  for (const number of new Set(sprites.map(({ tile }) => tileNumberOf(tile)))) {
    const tile = tiles[number - 1];
    if (!tile) continue;
    const { width, height } = tile.frames[0] ?? cellBoxOf(draft);
    const area = { x: 0, y: 0, width: wholePixels(width), height: wholePixels(height) };
    ids.set(number, described.length);
    for (const { frame, animation } of slotsOf(tile, area, described.length)) {
      const id = described.length;
      const sheet = { ...area, pictures: [{ ...area, tile, frame }] };
      described.push({
        id,
        animation,
        image: draft.addImage(`sprite ${id}`, sheet),
        properties: [],
      });
    }
  }
  if (described.length === 0) return () => 0;
  const largest = (side: "width" | "height"): number =>
    described.reduce((most, { image }) => Math.max(most, image?.[side] ?? 0), 1);
  const firstGid = draft.addTileset({
    name: "sprites",
    tileWidth: largest("width"),
    tileHeight: largest("height"),
    columns: 0,
    tileCount: described.length,
    objectAlignment: "topleft",
    tiles: described,
  });
  return numberingOf(new Map([...ids].map(([number, id]) => [number, firstGid + id])));
}

function numberingOf(gids: ReadonlyMap<number, number>): Numbering {
  return (tile) => {
    const gid = gids.get(tileNumberOf(tile));
    return gid === undefined ? 0 : tile - tileNumberOf(tile) + gid;
  };
}

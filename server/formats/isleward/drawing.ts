import { PLAIN_STYLE, tileNumberOf, type Layer } from "../../../shared/protocol/scenery.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { once } from "../once.ts";
import { cellTile, lookOfTile } from "../scenery.ts";
import { withDepth, writtenDepthOf } from "../tiled/depth.ts";
import { drawingOf, type Drawing } from "../tiled/drawing.ts";
import type { ResolvedLayer, ResolvedMap } from "../tiled/resolve/resolved-map.ts";
import type { Placement } from "../zone-file/site.ts";
import { isNamed } from "./map.ts";

/** Ground is darkened, and not made see-through as the game makes it, so that a cover can match it. */
const DIM = 0x96909b;

/** The game's door, in its `objects` sheet. */
const DOOR = { sheet: "objects", closed: 156, open: 157 };

export interface IslewardDrawing extends Drawing {
  /** A tile's picture as the look of something that stands on a cell. */
  lookOf: (gid: number) => string;
}

export function draw(map: ResolvedMap): IslewardDrawing {
  const drawing = drawingOf(
    map,
    map.layers.map(shaded).map((layer) => withDepth(layer, writtenDepthOf(layer))),
  );
  const { tiles } = drawing.scenery;
  const looks = new Map<number, string>();

  function lookOf(gid: number): string {
    const number = tileNumberOf(drawing.numberOf(gid));
    return once(looks, number, () => {
      const tile = tiles[number - 1];
      // On a layer a wide tile juts out to the right, but a creature stands on the middle of its.
      const isOffCentre = tile && tile.offsetX !== -tile.width / 2;
      return lookOfTile(isOffCentre ? tiles.push({ ...tile, offsetX: -tile.width / 2 }) : number);
    });
  }

  return {
    ...drawing,
    lookOf,
    takeLook(object) {
      drawing.undraw(object);
      return lookOf(object.gid);
    },
  };
}

/** The game ignores a layer's own opacity, which authors lower to preview the dim ground. */
function shaded(layer: ResolvedLayer): ResolvedLayer {
  if (!isNamed(layer, "tiles", "hiddenTiles")) return layer;
  return { ...layer, style: { ...layer.style, opacity: 1, tint: DIM } };
}

/**
 * The game draws a cover in place of a hidden room, and nowhere else. So covers are cut to the
 * rooms, and get a blank backing that hides the room wherever they are clear or missing.
 */
export function coverHiddenRooms(zone: ZoneDefinition, placements: readonly Placement[]): void {
  const { scenery, layout } = zone;
  const rooms = placements.filter(({ type }) => type === "hiddenRoom");
  if (rooms.length === 0) return;
  const blank = scenery.tiles.push({ ...cellTile(layout), color: scenery.background ?? 0x000000 });
  const tiles = new Uint32Array(layout.columns * layout.rows);
  for (const { cells } of rooms) for (const cell of cells) tiles[cell] = blank;

  const covers = scenery.layers.filter((layer) => layer.kind === "tiles").filter(isCover);
  for (const cover of covers)
    cover.tiles = cover.tiles.map((tile, cell) => (tiles[cell] ? tile : 0));
  scenery.layers = [
    ...scenery.layers.filter((layer) => !isCover(layer)),
    { kind: "tiles", ...PLAIN_STYLE, name: "hiddenRooms", depth: "above", isCover: true, tiles },
    ...covers,
  ];
}

function isCover(layer: Layer): boolean {
  return layer.kind === "tiles" && layer.isCover === true;
}

export function giveDoorsOpenLooks(
  { doors }: ZoneDefinition,
  map: ResolvedMap,
  { lookOf }: IslewardDrawing,
): void {
  const [closed, open] = [map.gidOf(DOOR.sheet, DOOR.closed), map.gidOf(DOOR.sheet, DOOR.open)];
  if (closed === undefined || open === undefined) return;
  for (const door of doors) if (door.look === lookOf(closed)) door.openLook ||= lookOf(open);
}

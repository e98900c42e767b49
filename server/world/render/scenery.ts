import { heightOf } from "../../../shared/grid/grid.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import type { Box } from "../../../shared/grid/screen.ts";
import {
  tileNumberOf,
  type ImageLayer,
  type SpriteLayer,
  type Tile,
  type TileLayer,
} from "../../../shared/protocol/scenery.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { multiplyColors, standInColor } from "../../formats/colors.ts";
import { colorOfTile, type DecodedArt } from "./art.ts";
import type { Raster, Size } from "./raster.ts";
import { fillBox, fillConvex } from "./shapes.ts";
import { quadOf, stamp, sum, turned, type Ink } from "./stamp.ts";
import { cellShapeOf, drawOrderOf, type View } from "./view.ts";

/** A picture in the making. */
export interface Easel {
  zone: ZoneDefinition;
  art: DecodedArt;
  view: View;
  canvas: Raster;
}

/** By day, with each animation on its first frame. */
export function drawScenery(easel: Easel): void {
  const order = drawOrderOf(easel.zone);
  for (const layer of easel.zone.scenery.layers) {
    if (layer.kind === "tiles") drawTiles(easel, layer, order);
    else if (layer.kind === "sprites") drawSprites(easel, layer);
    else drawImage(easel, layer);
  }
}

/** A box of this size and this far from a pixel of the map, on the picture. */
function boxAt({ place, scale }: View, pixel: Pixel, size: Size, dx = 0, dy = 0): Box {
  const { x, y } = place({ x: pixel.x + dx, y: pixel.y + dy });
  return { x, y, width: size.width * scale, height: size.height * scale };
}

function drawTiles(easel: Easel, layer: TileLayer, order: Uint32Array): void {
  const { zone, art, view, canvas } = easel;
  const offset = { x: layer.offsetX, y: layer.offsetY };
  const isHexagonal = zone.layout.orientation === "hexagonal";
  const shape = cellShapeOf(zone.layout);
  const isFloor = layer === zone.scenery.layers.find((each) => each.kind === "tiles");
  const pictures = zone.scenery.tiles.map((tile) =>
    art.frame(tile.frames[0], boxAt(view, offset, tile)),
  );

  for (const cell of order) {
    const number = layer.tiles[cell] ?? 0;
    const tile = number === 0 ? undefined : zone.scenery.tiles[tileNumberOf(number) - 1];
    if (!tile) continue;
    const centre = sum(view.centreOf(cell), offset);
    const outline = (): Pixel[] => shape.map((corner) => view.place(sum(centre, corner)));
    const picture = pictures[tileNumberOf(number) - 1];
    const lift = view.liftOf(cell);
    if (picture && tile.cliff) drawCliff(easel, tile, centre, heightOf(zone.terrain, cell), layer);
    else if (isFloor && lift > 0) drawSides(canvas, outline(), lift * view.scale, tile, layer);

    if (picture) {
      const box = boxAt(view, centre, tile, tile.offsetX, tile.offsetY);
      stamp(canvas, picture, quadOf(box, number, isHexagonal), layer);
    } else {
      fillConvex(canvas, outline(), multiplyColors(colorOfTile(tile), layer.tint), layer.opacity);
    }
  }
}

/** It hangs from the cell's widest line, and the tile's own picture covers its upper edge. */
function drawCliff(easel: Easel, tile: Tile, centre: Pixel, steps: number, ink: Ink): void {
  if (!tile.cliff) return;
  const { top, middle, bottom } = tile.cliff;
  let depth = 0;
  for (const frame of [top, ...Array.from({ length: steps }, () => middle), bottom]) {
    const box = boxAt(easel.view, centre, frame, -frame.width / 2, depth);
    const picture = easel.art.frame(frame, box);
    if (picture) stamp(easel.canvas, picture, quadOf(box), ink);
    depth += frame.height;
  }
}

const SHADE = { left: 0xb0b0b0, right: 0x808080 };

/** A raised tile that has no cliff of its own stands on a block of plain colour. */
function drawSides(canvas: Raster, top: Pixel[], drop: number, tile: Tile, ink: Ink): void {
  const middle = top.reduce(sum).y / top.length;
  top.forEach((from, index) => {
    const to = top.at(index - 1) ?? from;
    if ((from.y + to.y) / 2 <= middle) return;
    const shade = (to.x - from.x) * (to.y - from.y) > 0 ? SHADE.left : SHADE.right;
    const side = [from, to, { x: to.x, y: to.y + drop }, { x: from.x, y: from.y + drop }];
    const color = [colorOfTile(tile), shade, ink.tint].reduce(multiplyColors);
    fillConvex(canvas, side, color, ink.opacity);
  });
}

function drawSprites({ zone, art, view, canvas }: Easel, layer: SpriteLayer): void {
  for (const sprite of layer.sprites) {
    const tile = zone.scenery.tiles[tileNumberOf(sprite.tile) - 1];
    if (!tile) continue;
    const box = boxAt(view, sprite, sprite, layer.offsetX, layer.offsetY);
    const picture = art.frame(tile.frames[0], box) ?? art.standIn(tile);
    const ink = { tint: layer.tint, opacity: layer.opacity * sprite.opacity };
    stamp(canvas, picture, turned(quadOf(box, sprite.tile), box, sprite.rotation), ink);
  }
}

/** Nothing says how large a picture that cannot be read is, so it stands in as a wash over all. */
const WASH_OPACITY = 0.25;

function drawImage({ art, view, canvas }: Easel, layer: ImageLayer): void {
  const image = art.image(layer.image);
  if (!image) {
    const whole = { x: 0, y: 0, width: canvas.width, height: canvas.height };
    return fillBox(canvas, whole, standInColor(layer.name), layer.opacity * WASH_OPACITY);
  }
  const { width, height } = image;
  const box = boxAt(view, { x: layer.offsetX, y: layer.offsetY }, image);
  const picture = art.frame({ image: layer.image, x: 0, y: 0, width, height }, box) ?? image;
  const across = layer.repeatX ? repeats(box.x, box.width, canvas.width) : [[box.x, box.width]];
  const down = layer.repeatY ? repeats(box.y, box.height, canvas.height) : [[box.y, box.height]];
  for (const [y = 0, high = 0] of down) {
    for (const [x = 0, wide = 0] of across)
      stamp(canvas, picture, quadOf({ x, y, width: wide, height: high }), layer);
  }
}

/** The start and length of each copy along one side of the canvas; none is less than a pixel. */
function repeats(start: number, length: number, side: number): number[][] {
  const step = Math.max(1, length);
  const first = start - Math.ceil(start / step) * step;
  const count = Math.ceil((side - first) / step);
  return Array.from({ length: count }, (_, copy) => [first + copy * step, step]);
}

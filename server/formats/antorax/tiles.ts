import { cellOfIndex } from "../../../shared/grid/layout.ts";
import {
  PLAIN_STYLE,
  tileNumberOf,
  type Frame,
  type Sprite,
} from "../../../shared/protocol/scenery.ts";
import { standInColor } from "../colors.ts";
import { leaveOut } from "../messages.ts";
import { once } from "../once.ts";
import { cellTile, LAMPLIGHT } from "../scenery.ts";
import type { ResolvedMap } from "../tiled/resolve/resolved-map.ts";
import { child } from "../files/cursor.ts";
import { centreOf } from "./chart.ts";
import type { Layers, MapData } from "./map-data.ts";
import { tilesOf } from "./scale.ts";
import { countEntities, type Site } from "./site.ts";

/** Gives a tile's number in the scenery, with its flips, adding the tile if it is new. */
type Numbering = (written: number) => number;

export function drawTiles(site: Site, mapData: MapData, { numbers, tilemap }: Layers): void {
  const { layers } = site.zone.scenery;
  const numberOf = numberingOf(site, mapData, tilemap);
  const standing = new Set(mapData.objectTiles);
  numbers.forEach((layer, index) => {
    const name = `layer ${index + 1}`;
    const flat = layer.map((tile) => (standing.has(tile) ? 0 : numberOf(tile)));
    layers.push({ kind: "tiles", ...PLAIN_STYLE, name, tiles: flat });
    if (!layer.some((tile) => standing.has(tile))) return;
    const tiles = layer.map((tile) => (standing.has(tile) ? numberOf(tile) : 0));
    layers.push({ kind: "tiles", ...PLAIN_STYLE, name: `${name} objects`, depth: "among", tiles });
  });
  if (tilemap) drawObjects(site, tilemap);
  lightTiles(site, mapData, numbers);
}

function numberingOf(site: Site, mapData: MapData, tilemap: ResolvedMap | undefined): Numbering {
  const { tiles } = site.zone.scenery;
  const { dayTiles, nightTiles, animateTiles } = mapData;
  const frameOf = cutterOf(site, mapData, tilemap);
  const animations = new Map(
    animateTiles.flatMap((each) => each.tiles.map((tile) => [tile, each])),
  );
  const nights = new Map(dayTiles.map((tile, index) => [tile, nightTiles[index]]));
  if (dayTiles.length !== nightTiles.length) {
    const message = `dayTiles has ${dayTiles.length} entries and nightTiles ${nightTiles.length}. Give each day tile one night tile.`;
    site.problems.warn("invalid-value", site.area.sourceOf(["mapData", "dayTiles"]), message);
  }

  function framesOf(tile: number): Frame[] {
    const animation = animations.get(tile);
    if (!animation) return frameOf(tile);
    const first = animation.tiles.indexOf(tile);
    return [...animation.tiles.slice(first), ...animation.tiles.slice(0, first)]
      .flatMap(frameOf)
      .map((frame) => ({ ...frame, ms: animation.animateTime }));
  }

  function add(tile: number, atNight?: number): number {
    const frames = framesOf(tile);
    const color = frames.length === 0 ? standInColor(`tile ${tile}`) : undefined;
    return tiles.push({ ...cellTile(site.zone.layout, frames), color, atNight });
  }

  const numbers = new Map([[0, 0]]);
  return (written) => {
    const tile = tileNumberOf(written);
    const number = once(numbers, tile, () => {
      const night = nights.get(tile);
      return add(tile, night ? add(night) : undefined);
    });
    return number === 0 ? 0 : ((written ^ tile) | number) >>> 0;
  };
}

/** Cuts tiles from the image called "tiles". Without one, a Tiled map's own tilesets will do. */
function cutterOf(site: Site, mapData: MapData, tilemap?: ResolvedMap): (tile: number) => Frame[] {
  const { art, area, problems } = site;
  if (!art.has("tiles")) {
    if (tilemap) return (tile) => framesInMap(site, tilemap, tile).slice(0, 1);
    const message =
      'no image is called "tiles", so the area is drawn in plain colours. Add its tileset to images.';
    problems.warn("missing-tileset", area.sourceOf(["images"]), message);
  }
  const sheet = art.sheet("tiles");
  if (!sheet) return () => [];

  const { tsize } = mapData;
  const columns = mapData.tilesPerRow ?? Math.max(1, Math.floor((sheet.size?.width ?? 0) / tsize));
  const count = columns * Math.ceil((sheet.size?.height ?? Infinity) / tsize);
  let isReported = false;
  return (tile) => {
    if (tile >= 1 && tile <= count) {
      const [x, y] = [((tile - 1) % columns) * tsize, Math.floor((tile - 1) / columns) * tsize];
      return [{ image: sheet.image, x, y, width: tsize, height: tsize }];
    }
    const message = `tile ${tile} is not in the tileset, which has ${count}, so it and any others past the end are plain colours. Check tilesPerRow and the image "tiles".`;
    if (!isReported)
      problems.warn("tile-out-of-range", area.sourceOf(["mapData", "layers"]), message);
    isReported = true;
    return [];
  };
}

function framesInMap({ art }: Site, tilemap: ResolvedMap, gid: number): Frame[] {
  const frames = tilemap.tileOf(gid)?.picture.frames ?? [];
  return frames.map((frame) => ({ ...frame, image: art.indexOf(frame.image) }));
}

/** A Tiled map's objects are scenery, whatever they are called. */
function drawObjects(site: Site, tilemap: ResolvedMap): void {
  const { tiles, layers } = site.zone.scenery;
  const numbers = new Map<number, number>();
  const sprites: Sprite[] = [];
  const objects = tilemap.layers.flatMap((layer) =>
    layer.kind === "objects" ? layer.objects : [],
  );
  for (const { gid, sprite, source } of objects) {
    if (!sprite) leaveOut(site.problems, source, "objects with no picture");
    const tile = tileNumberOf(gid);
    const number = once(numbers, tile, () => {
      const [picture, frames] = [tilemap.tileOf(tile)?.picture, framesInMap(site, tilemap, tile)];
      return picture && frames.length > 0 ? tiles.push({ ...picture, frames }) : 0;
    });
    if (sprite && number !== 0) sprites.push({ ...sprite, tile: ((gid ^ tile) | number) >>> 0 });
  }
  if (sprites.length === 0) return;
  sprites.sort((a, b) => a.y + a.height - (b.y + b.height));
  layers.push({ kind: "sprites", ...PLAIN_STYLE, name: "objects", depth: "among", sprites });
}

function lightTiles(site: Site, mapData: MapData, layers: readonly Uint32Array[]): void {
  const { layout, ambience } = site.zone;
  const radii = new Map(mapData.lightEmitTiles.map(({ tile, radius }) => [tile, radius]));
  for (const layer of radii.size > 0 ? layers : []) {
    layer.forEach((tile, cell) => {
      const radius = radii.get(tile);
      if (radius === undefined) return;
      countEntities(site, 1, child(site.area, "mapData", "lightEmitTiles"));
      const at = centreOf(cellOfIndex(layout, cell));
      ambience.lights.push({ ...at, radiusTiles: tilesOf(radius), color: LAMPLIGHT });
    });
  }
}

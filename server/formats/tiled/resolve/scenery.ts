import {
  tileNumberOf,
  type Layer,
  type Scenery,
  type SceneryImage,
  type Sprite,
  type Tile,
} from "../../../../shared/protocol/scenery.ts";
import { standInColor } from "../../colors.ts";
import { once } from "../../once.ts";
import type {
  ResolvedLayer,
  ResolvedMap,
  ResolvedObject,
  ResolvedTile,
  ResolvedTileLayer,
} from "./resolved-map.ts";

export interface MapScenery {
  scenery: Scenery;
  /** A gid's number in the scenery, with its flips, adding the tile if it is new; 0 if there is none. */
  numberOf: (gid: number) => number;
  /** Takes a tile object's picture out again. */
  undraw: (object: ResolvedObject) => void;
}

/** What these layers draw, hidden or not, holding only the tiles and images that they use. */
export function sceneryOf(map: ResolvedMap, layers = shownLayersOf(map)): MapScenery {
  const scenery: Scenery = { images: [], tiles: [], layers: [] };
  if (map.background !== undefined) scenery.background = map.background;
  if (map.drawOrder !== undefined) scenery.drawOrder = map.drawOrder;

  const imageIndexes = new Map<SceneryImage, number>();
  const indexOf = (image: SceneryImage): number =>
    once(imageIndexes, image, () => scenery.images.push(image) - 1);

  const numbers = new Map<number, number>();
  function numberOf(gid: number): number {
    let number = numbers.get(tileNumberOf(gid));
    if (number === undefined) {
      const tile = map.tileOf(gid);
      number = tile ? scenery.tiles.push(drawnTile(tile, indexOf)) : 0;
      numbers.set(tileNumberOf(gid), number);
    }
    return withFlipsOf(gid, number);
  }

  const erasers = new Map<ResolvedObject, () => void>();
  function undraw(object: ResolvedObject): void {
    erasers.get(object)?.();
    erasers.delete(object);
  }

  function drawnLayer(layer: ResolvedLayer): Layer[] {
    if (layer.kind === "tiles") return [drawnTiles(layer, numberOf)];
    if (layer.kind === "image") {
      const { image, style, repeatX, repeatY } = layer;
      return image ? [{ kind: "image", ...style, image: indexOf(image), repeatX, repeatY }] : [];
    }
    const objects = layer.objects.filter((each) => each.sprite && each.visible);
    if (layer.drawOrder === "topdown") objects.sort((a, b) => a.written.y - b.written.y);
    const sprites: Sprite[] = [];
    for (const object of objects) {
      const tile = numberOf(object.gid);
      if (!object.sprite || tile === 0) continue;
      const sprite = { tile, ...object.sprite };
      sprites.push(sprite);
      erasers.set(object, () => sprites.splice(sprites.indexOf(sprite), 1));
    }
    return sprites.length > 0 ? [{ kind: "sprites", ...layer.style, sprites }] : [];
  }

  scenery.layers = layers.flatMap(drawnLayer);
  return { scenery, numberOf, undraw };
}

export function shownLayersOf(map: ResolvedMap): ResolvedLayer[] {
  return map.layers.filter((layer) => layer.visible);
}

function withFlipsOf(gid: number, number: number): number {
  return number === 0 ? 0 : ((gid ^ tileNumberOf(gid)) | number) >>> 0;
}

/** Its cells are worked out when they are first asked for, since most zones of a large world stand empty. */
function drawnTiles(
  { gids, usedGids, style }: ResolvedTileLayer,
  numberOf: (gid: number) => number,
): Layer {
  const numbers = new Map(usedGids.map((gid) => [gid, numberOf(gid)]));
  let tiles: Uint32Array | undefined;
  return {
    kind: "tiles",
    ...style,
    get tiles(): Uint32Array {
      return (tiles ??= renumbered(gids, numbers));
    },
    set tiles(others) {
      tiles = others;
    },
  };
}

function renumbered(gids: Uint32Array, numbers: ReadonlyMap<number, number>): Uint32Array {
  const tiles = new Uint32Array(gids.length);
  let [last, number] = [0, 0];
  for (let cell = 0; cell < gids.length; cell++) {
    const gid = gids[cell];
    if (!gid) continue;
    if (gid !== last) number = numbers.get((last = gid)) ?? 0;
    tiles[cell] = number;
  }
  return tiles;
}

function drawnTile(tile: ResolvedTile, indexOf: (image: SceneryImage) => number): Tile {
  const frames = tile.picture.frames.map((frame) => ({ ...frame, image: indexOf(frame.image) }));
  if (frames.length > 0) return { ...tile.picture, frames };
  return { ...tile.picture, frames, color: standInColor(`${tile.tileset}:${tile.id}`) };
}

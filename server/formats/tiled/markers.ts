import { tileNumberOf } from "../../../shared/protocol/scenery.ts";
import type { Chart } from "./chart.ts";
import type { Conventions } from "./conventions/language.ts";
import { matchOf } from "./conventions/match.ts";
import { ARRIVAL, DOOR, WALL, Words, wordsOf } from "./conventions/words.ts";
import type { ResolvedMap, ResolvedObject, ResolvedTileLayer } from "./resolve/resolved-map.ts";

const FOR_THE_GAME = new Words(
  "walkable nav navigation navmesh pathfinding pathfinder meta logic trigger",
);
const FILLER = new Words("layer tile map area zone point mask");

/** Markers are a few flat colours, and art is many more tiles than this. */
const MAX_MARKER_TILES = 8;

/** Its name says only what it is for, and its few tiles are drawn nowhere else. */
export function isMarker(layer: ResolvedTileLayer, { layers }: ResolvedMap): boolean {
  const words = wordsOf(layer.name).filter((word) => !FILLER.has(word) && !/^\d/.test(word));
  const isForTheGame = (word: string): boolean =>
    [WALL, DOOR, ARRIVAL, FOR_THE_GAME].some((each) => each.has(word));
  const tiles = new Set(layer.usedGids.map(tileNumberOf));
  if (words.length === 0 || !words.every(isForTheGame) || tiles.size > MAX_MARKER_TILES)
    return false;
  // Doors and stairs are as often the pictures of them.
  if (/door|stair|ladder|gate|obstacle|barrier/i.test(layer.name)) return false;
  const others = layers
    .filter((other) => other.kind === "tiles")
    .filter((other) => other !== layer && other.visible);
  return (
    others.length > 0 &&
    !others.some(({ usedGids }) => usedGids.some((gid) => tiles.has(tileNumberOf(gid))))
  );
}

const MARK = new Words("start spawn spawnpoint blocker collision collider trigger");

/** Tile objects that stand for a start or a wall, and the others from a tileset that holds only such things. */
export function undrawMarkers(
  { map, things }: Chart,
  { hidden, guess }: Conventions,
  undraw: (object: ResolvedObject) => void,
): void {
  const pictures = things.filter(({ object }) => object?.gid);
  const tilesetOf = (gid = 0): string | undefined => map.tileOf(gid)?.tileset;
  const marks = pictures.filter(
    (thing) => guess && MARK.areIn(thing.name, thing.class) && wordsOf(thing.name).length <= 3,
  );
  const art = new Set(
    map.layers.flatMap((layer) => (layer.kind === "tiles" ? layer.usedGids.map(tilesetOf) : [])),
  );
  const markers = new Set(
    marks.map(({ object }) => object?.gid).filter((gid) => !art.has(tilesetOf(gid))),
  );
  const isAllMarkers = (tileset: string | undefined): boolean =>
    marks.filter(({ object }) => tilesetOf(object?.gid) === tileset).length > 1 &&
    !art.has(tileset);
  const sets = new Set([...markers].map(tilesetOf).filter(isAllMarkers));
  for (const thing of pictures) {
    const { object } = thing;
    if (
      object &&
      (markers.has(object.gid) || sets.has(tilesetOf(object.gid)) || matchOf(hidden, thing))
    )
      undraw(object);
  }
}

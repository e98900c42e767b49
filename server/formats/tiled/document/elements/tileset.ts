import { isRecord } from "../../../files/cursor.ts";
import type {
  Frame,
  MapTileset,
  Tile,
  Tileset,
  TilesetReference,
  Transformations,
} from "../model/tileset.ts";
import {
  both,
  child,
  fields,
  list,
  orElse,
  part,
  required,
  unlessEmpty,
  whole,
  withDefaults,
  type Field,
} from "../syntax/field.ts";
import type { JsonInput } from "../syntax/json-input.ts";
import { entryOf } from "../syntax/places.ts";
import {
  choice,
  classOrType,
  count,
  decimal,
  flag,
  integer,
  path,
  text,
} from "../syntax/scalars.ts";
import { editorSettings } from "./editor-settings.ts";
import { image } from "./image.ts";
import { objectLayer } from "./layers.ts";
import { properties } from "./properties.ts";
import { flips, terrainCorners, terrains, wangSets } from "./terrains.ts";

const frame = part<Frame>({
  tileId: orElse(0, count("tileid")),
  duration: orElse(0, decimal("duration")),
});

const tile = part<Tile>({
  id: required("id", count),
  class: classOrType,
  terrain: terrainCorners,
  probability: decimal("probability"),
  x: integer("x"),
  y: integer("y"),
  width: count("width"),
  height: count("height"),
  properties,
  image,
  collision: child("objectgroup", objectLayer),
  animation: unlessEmpty(list({ key: "animation", tags: ["frame"], within: "animation" }, frame)),
});

const tileList = list({ key: "tiles", tags: ["tile"] }, tile);

const tiles: Field<Tile[]> = {
  read: (input) =>
    input.syntax === "json" && !Array.isArray(input.peek("tiles"))
      ? readKeyedTiles(input)
      : tileList.read(input),
  write: tileList.write,
};

/** Before Tiled 1.2, a tile was spread over three objects keyed by its id. */
function readKeyedTiles(input: JsonInput): Tile[] {
  const [details, values, types] = ["tiles", "tileproperties", "tilepropertytypes"].map((key) =>
    input.child(key) ? input.peek(key) : {},
  );
  const ids = Object.keys(Object.assign({}, details, values));
  return ids.map((id) => {
    const [detail, own] = [entryOf(details, id), entryOf(values, id)];
    const reshaped = {
      ...(isRecord(detail) && detail),
      ...(isRecord(own) && { properties: own, propertytypes: entryOf(types, id) }),
      id,
    };
    return tile.read(input.standIn(reshaped, detail ? "tiles" : "tileproperties", id));
  });
}

type Setting<Key extends keyof Tileset> = NonNullable<Tileset[Key]>;

const tileOffset = part<Setting<"tileOffset">>({
  x: orElse(0, decimal("x")),
  y: orElse(0, decimal("y")),
});

const grid = part<Setting<"grid">>({
  orientation: text("orientation"),
  width: count("width"),
  height: count("height"),
});

const transformations = part<Transformations>({
  ...flips,
  rotate: flag("rotate"),
  preferUntransformed: flag("preferuntransformed"),
});

/** Tiles that are given only one side, as in a file edited by hand, are square. */
function side(name: string, other: string): Field<number> {
  const { read, write } = required(name, count);
  return {
    read: (input) => count(name).read(input) ?? count(other).read(input) ?? read(input),
    write,
  };
}

export const tilesetContents = withDefaults<Tileset>(
  () => ({ spacing: 0, margin: 0 }),
  fields<Tileset>({
    version: text("version"),
    tiledVersion: text("tiledversion"),
    name: orElse("", text("name")),
    class: text("class"),
    tileWidth: side("tilewidth", "tileheight"),
    tileHeight: side("tileheight", "tilewidth"),
    spacing: count("spacing"),
    margin: count("margin"),
    tileCount: count("tilecount"),
    columns: count("columns"),
    backgroundColor: text("backgroundcolor"),
    objectAlignment: text("objectalignment"),
    tileRenderSize: choice("tilerendersize", ["tile", "grid"]),
    fillMode: choice("fillmode", ["stretch", "preserve-aspect-fit"]),
    editorSettings,
    tileOffset: child("tileoffset", tileOffset),
    grid: child("grid", grid),
    transformations: child("transformations", transformations),
    properties,
    image,
    terrains,
    tiles,
    wangSets,
  }),
);

const firstGid = required("firstgid", count);
const reference = part<TilesetReference>({ firstGid, source: required("source", path) });
const embedded = whole(both(fields<{ firstGid: number }>({ firstGid }), tilesetContents));

export const mapTileset: Field<MapTileset> = {
  read: (input) => (input.peek("source") ? reference.read(input) : embedded.read(input)),
  write: (value, output) =>
    "source" in value ? reference.write(value, output) : embedded.write(value, output),
};

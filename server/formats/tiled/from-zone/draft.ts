import path from "node:path";
import type { Layout } from "../../../../shared/grid/layout.ts";
import { Unreadable } from "../../../content/problems.ts";
import type { ZoneDefinition } from "../../../content/zone.ts";
import { hexOf } from "../../colors.ts";
import { pathFrom } from "../../files/paths.ts";
import type { Layer, TiledObject, TileLayer } from "../document/model/layer.ts";
import type { TiledMap } from "../document/model/map.ts";
import type { Image } from "../document/model/part.ts";
import type { Tileset } from "../document/model/tileset.ts";
import type { Painter, Sheet } from "./conversion.ts";
import { Names } from "./names.ts";
import { propertiesOf, type Settings } from "./settings.ts";

const MAX_SHEET_PIXELS = 64_000_000;

/** A Tiled map in the making, with the images that go beside it. */
export class Draft {
  readonly zone: ZoneDefinition;
  readonly map: TiledMap;
  readonly folder: string;
  readonly painter: Painter;
  readonly files = new Map<string, string | Buffer>();
  readonly layerNames = new Names();
  readonly #artFolder: string;
  readonly #fileNames = new Names();
  #nextGid = 1;

  constructor(zone: ZoneDefinition, file: string, painter: Painter) {
    const { dir, name } = path.parse(file);
    this.zone = zone;
    this.painter = painter;
    this.folder = dir;
    this.#artFolder = path.join(dir, `${name}-art`);
    const { background, drawOrder = "right-down" } = zone.scenery;
    this.map = {
      ...gridOf(zone.layout),
      file,
      version: "1.8",
      renderOrder: drawOrder,
      backgroundColor: background === undefined ? undefined : hexOf(background),
      nextLayerId: 1,
      nextObjectId: 1,
      properties: [],
      tilesets: [],
      layers: [],
    };
  }

  /** Answers with its path from the map. */
  addFile(name: string, extension: string, bytes: Buffer): string {
    const stem = this.#fileNames.take(name).replaceAll(" ", "-");
    const file = path.join(this.#artFolder, `${stem}.${extension}`);
    this.files.set(file, bytes);
    return pathFrom(this.folder, file);
  }

  addImage(name: string, sheet: Sheet): Image {
    const { width, height } = sheet;
    if (width * height > MAX_SHEET_PIXELS) {
      const message = `a tileset would be ${width} by ${height} pixels, and the limit is ${MAX_SHEET_PIXELS} in all. Give the zone smaller tiles.`;
      throw new Unreadable("too-large", this.zone.source, message);
    }
    return { source: this.addFile(name, "png", this.painter.paint(sheet)), width, height };
  }

  /** Answers with its first gid. They leave no gaps, so Tiled keeps them when it saves the map. */
  addTileset(tileset: Omit<Tileset, "properties"> & { tileCount: number }): number {
    const firstGid = this.#nextGid;
    this.#nextGid += tileset.tileCount;
    this.map.tilesets.push({ ...tileset, properties: [], firstGid });
    return firstGid;
  }

  addLayer(layer: Layer): void {
    const id = this.map.layers.length + 1;
    this.map.layers.push({ ...layer, id });
    this.map.nextLayerId = id + 1;
  }

  newObject(object: Omit<TiledObject, "properties">, settings: Settings = {}): TiledObject {
    const id = this.map.nextObjectId ?? 1;
    this.map.nextObjectId = id + 1;
    return { ...object, id, properties: propertiesOf(settings) };
  }

  /** Only an infinite map can begin at a cell other than 0,0. */
  cellsOf(
    gids: Uint32Array,
  ): Pick<TileLayer, "kind" | "width" | "height" | "encoding" | "gids" | "chunks"> {
    const { columns: width, rows: height, origin } = this.zone.layout;
    const layer = { kind: "tiles", width, height, encoding: "csv", gids } as const;
    if (!origin) return layer;
    const chunk = { x: origin.column, y: origin.row, width, height, gids };
    return { ...layer, gids: new Uint32Array(), chunks: [chunk] };
  }
}

function gridOf(layout: Layout): Omit<TiledMap, "properties" | "tilesets" | "layers"> {
  const { orientation, columns, rows, stagger } = layout;
  return {
    orientation,
    width: columns,
    height: rows,
    tileWidth: Math.round(layout.tileWidth),
    tileHeight: Math.round(layout.tileHeight),
    infinite: layout.origin !== undefined,
    staggerAxis: stagger?.axis,
    staggerIndex: stagger?.shifted,
    hexSideLength: orientation === "hexagonal" ? stagger?.sideLength : undefined,
  };
}

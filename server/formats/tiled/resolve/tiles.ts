import path from "node:path";
import { tileNumberOf } from "../../../../shared/protocol/scenery.ts";
import { once } from "../../once.ts";
import { Quota } from "../../quota.ts";
import type { MapTileset, Tileset } from "../document/model/tileset.ts";
import { remember, sourceOf } from "../document/syntax/reading.ts";
import type { Classes } from "./classes.ts";
import type { Files } from "./files.ts";
import type { Properties, ResolvedTile } from "./resolved-map.ts";
import type { Screen } from "./screen.ts";
import { fitted, shapesOf, tileArtOf, type TileArt } from "./tile-art.ts";

/** A tile, with what an object made from it needs besides. */
export interface FoundTile {
  tile: ResolvedTile;
  art: TileArt;
  /** Its properties without its class's defaults. */
  own: Properties;
}

interface Range {
  firstGid: number;
  art: TileArt;
}

interface Surroundings {
  files: Files;
  classes: Classes;
  screen: Screen;
  copies: Quota;
}

const LAST_NUMBER = tileNumberOf(-1);

/** Noise in a layer must not become millions of tiles, each with a picture of its own. */
const MAX_TILES_IN_USE = 500_000;

/** Answers a map's gids. */
export class Tiles {
  /** In the order the map lists them. */
  readonly tilesets: Tileset[];
  readonly #around: Surroundings;
  readonly #ranges: Range[];
  readonly #arts = new Map<Tileset, TileArt>();
  readonly #found = new Map<number, FoundTile>();
  readonly #adopted = new Map<MapTileset, Map<number, number>>();
  readonly #inUse = new Quota(MAX_TILES_IN_USE, "different tiles in use");
  #nextAdopted = LAST_NUMBER;

  constructor(listed: MapTileset[], around: Surroundings) {
    this.#around = around;
    const ranges = listed.map((each) => ({ firstGid: each.firstGid, art: this.#artOf(each) }));
    this.tilesets = ranges.map(({ art }) => art.tileset);
    this.#ranges = ranges.sort((first, second) => first.firstGid - second.firstGid);
  }

  find(gid: number): FoundTile | undefined {
    const number = tileNumberOf(gid);
    const known = this.#found.get(number);
    if (known || number === 0) return known;
    const range = this.#rangeOf(number);
    if (!range?.art.has(number - range.firstGid)) return undefined;
    return this.#add(number, range.art, number - range.firstGid);
  }

  gidOf(name: string, id: number): number | undefined {
    const range = this.#ranges.find(
      ({ art }) => art.tileset.name.toLowerCase() === name.toLowerCase(),
    );
    if (!range) return undefined;
    const isThere = range.art.has(id) && this.#rangeOf(range.firstGid + id) === range;
    return isThere ? range.firstGid + id : undefined;
  }

  /** The map's gid for a template's, which counts from a tileset that the map may not list. */
  adopt(gid: number, listed: MapTileset): number | undefined {
    const number = tileNumberOf(gid);
    const numbers = once(this.#adopted, listed, () => new Map<number, number>());
    const adopted = once(numbers, number, () => this.#numberFor(listed, number - listed.firstGid));
    return adopted === 0 ? undefined : gid - number + adopted;
  }

  #numberFor(listed: MapTileset, id: number): number {
    const art = this.#artOf(listed);
    if (id < 0 || !art.has(id)) return 0;
    const range = this.#ranges.find((each) => each.art === art);
    if (range && this.#rangeOf(range.firstGid + id) === range) return range.firstGid + id;
    // Counted down from the top, since a missing tileset leaves it unknown where the map's end.
    this.#add(this.#nextAdopted, art, id);
    return this.#nextAdopted--;
  }

  /** The one with the greatest first gid that is not above the number. */
  #rangeOf(number: number): Range | undefined {
    let [low, high] = [0, this.#ranges.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#ranges[middle]?.firstGid ?? 0) <= number) low = middle + 1;
      else high = middle;
    }
    return this.#ranges[low - 1];
  }

  #artOf(listed: MapTileset): TileArt {
    const { files } = this.#around;
    const tileset =
      "source" in listed
        ? (files.tileset(listed.source, sourceOf(listed)) ?? this.#standIn(listed.source, listed))
        : listed;
    return once(this.#arts, tileset, () => tileArtOf(tileset, files));
  }

  /** The tiles of a missing tileset still fill their cells, and may still block them. */
  #standIn(reference: string, listed: MapTileset): Tileset {
    const { tileWidth, tileHeight } = this.#around.screen.layout;
    const { name } = path.win32.parse(reference);
    const tileset = { name, tileWidth, tileHeight, tileCount: Infinity, properties: [], tiles: [] };
    remember(tileset, sourceOf(listed));
    return tileset;
  }

  #add(number: number, art: TileArt, id: number): FoundTile {
    const { classes, screen, copies } = this.#around;
    const { cell } = screen;
    const described = art.described.get(id);
    // Old versions of Tiled let a tile's collision shapes hold properties for it.
    const written = [...(described?.collision?.properties ?? []), ...(described?.properties ?? [])];
    const own = classes.valuesOf(written);
    const box = art.tileset.tileRenderSize === "grid" ? cell : art.sizeOf(id);
    const { x, y, width, height } = fitted(art, id, box);
    const tile: ResolvedTile = {
      tileset: art.tileset.name,
      id,
      class: described?.class ?? "",
      properties: { ...classes.defaultsOf(described?.class, "tile"), ...own },
      shapes: shapesOf(art, id, { width, height }),
      picture: {
        frames: art.framesOf(id),
        width,
        height,
        // A tile stands on its cell's bottom-left corner.
        offsetX: x - cell.width / 2,
        offsetY: y + cell.height / 2 - box.height,
      },
      source: sourceOf(described ?? art.tileset),
    };
    this.#inUse.spend(1, () => tile.source);
    copies.spend(Object.keys(tile.properties).length, () => tile.source);
    const found = { tile, art, own };
    this.#found.set(number, found);
    return found;
  }
}

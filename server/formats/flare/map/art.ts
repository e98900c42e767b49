import type { Layout } from "../../../../shared/grid/layout.ts";
import type { Scenery, Tile } from "../../../../shared/protocol/scenery.ts";
import { standInColor } from "../../colors.ts";
import { once } from "../../once.ts";
import { cellTile, lookOfTile } from "../../scenery.ts";
import type { Stance } from "../creatures/stance.ts";
import type { Picture, Tileset } from "./tileset.ts";

/** Fills a zone's scenery with only the tiles and creatures' pictures that the zone uses. */
export class MapArt {
  readonly #scenery: Scenery;
  readonly #layout: Layout;
  readonly #tileset: Tileset | undefined;
  readonly #numbers = new Map<number | Picture | string, number>();
  readonly #images = new Map<string, number>();

  constructor(scenery: Scenery, layout: Layout, tileset: Tileset | undefined) {
    this.#scenery = scenery;
    this.#layout = layout;
    this.#tileset = tileset;
  }

  /** Where the whole tileset is missing, that has been said once and no tile is to blame. */
  lacks(id: number): boolean {
    return id !== 0 && this.#tileset?.has(id) === false;
  }

  /** The scenery's number for a tile. As in Flare, one that the tileset lacks is not drawn. */
  numberOf(id: number): number {
    const known = this.#numbers.get(id);
    if (known !== undefined) return known;
    if (id === 0 || this.lacks(id)) return 0;
    const picture = this.#tileset?.get(id);
    return this.#add(id, () => (picture && this.#tileOf(picture)) ?? this.#standIn(id));
  }

  /** A tile, which any client can draw, and which names the look for those that animate. */
  lookOf(stance: Stance | undefined): string | undefined {
    const tile = stance && this.#tileOf(stance.picture);
    if (!tile) return undefined;
    const { picture, look } = stance;
    return lookOfTile(this.#add(look ?? picture, () => (look ? { ...tile, look } : tile)));
  }

  /** For someone whom the map's own tiles show. */
  noLook(): string {
    const nothing = { frames: [], width: 0, height: 0, offsetX: 0, offsetY: 0 };
    return lookOfTile(this.#add("nothing", () => nothing));
  }

  #add(key: number | Picture | string, make: () => Tile): number {
    return once(this.#numbers, key, () => this.#scenery.tiles.push(make()));
  }

  #tileOf(picture: Picture): Tile | undefined {
    const { image: source, transparent, width, height, footX, footY } = picture;
    if (source === undefined) return undefined;
    const image = once(
      this.#images,
      source,
      () => this.#scenery.images.push({ source, transparent }) - 1,
    );
    const frames = picture.frames.map((frame) => ({ image, width, height, ...frame }));
    return { frames, width, height, offsetX: 0 - footX, offsetY: 0 - footY };
  }

  #standIn(id: number): Tile {
    return { ...cellTile(this.#layout), color: standInColor(`flare:${id}`) };
  }
}

import type { Layout } from "../../../shared/grid/layout.ts";
import type { Frame, Scenery, Tile } from "../../../shared/protocol/scenery.ts";
import type { Problems, Source } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { once } from "../once.ts";
import { cellTile } from "../scenery.ts";
import { Files, type Size } from "../tiled/resolve/files.ts";
import { child, isRecord, membersOf, sourceOf } from "../files/cursor.ts";
import { colorOfName } from "./colors.ts";
import type { Rectangle } from "./settings.ts";
import type { TileType } from "./tile-types.ts";

/** One of the scenery's images. Its size is known for a PNG. */
interface Sheet {
  image: number;
  size: Size | undefined;
}

const DEFAULT_FRAME_MS = 200;

function imageOfSprite(sprite: Data): Data {
  return isRecord(sprite.value) ? child(sprite, "image") : sprite;
}

/** Adds the pictures of tile types to a scenery, as they are asked for. */
export class GridArt {
  readonly #scenery: Scenery;
  readonly #layout: Layout;
  readonly #textures: Data;
  readonly #problems: Problems;
  readonly #files: Files;
  readonly #sheets = new Map<string, Sheet>();
  readonly #numbers = new Map<TileType, number>();

  constructor(scenery: Scenery, layout: Layout, textures: Data, problems: Problems) {
    this.#scenery = scenery;
    this.#layout = layout;
    this.#textures = textures;
    this.#problems = problems;
    this.#files = new Files(problems);
  }

  numberOf(type: TileType): number {
    return once(this.#numbers, type, () => {
      const color = type.settings.color ?? colorOfName(type.name);
      return this.#scenery.tiles.push({
        ...(this.#pictureOf(type) ?? cellTile(this.#layout)),
        color,
      });
    });
  }

  hasPicture(type: TileType): boolean {
    const { sprite, frame, frames } = type.settings;
    if (!sprite && !frame && !frames) return false;
    return this.#scenery.tiles[this.numberOf(type) - 1]?.frames.length !== 0;
  }

  /** Reports the images that are missing, even if no cell shows them yet. */
  lookForImages(types: Iterable<TileType>): void {
    const sprites = [...types].map(({ data }) => imageOfSprite(child(data, "sprite")));
    for (const image of [...membersOf(this.#textures), ...sprites])
      if (typeof image.value === "string")
        this.#files.image({ source: image.value.trim() }, sourceOf(image));
  }

  #pictureOf(type: TileType): Tile | undefined {
    const { sprite, frame, frames } = type.settings;
    if (frames?.length) return this.#block(type, frames);
    if (frame) {
      const cut = this.#cut(this.#textureOf(type), frame, type.data.sourceOf(["frame"]));
      return cut && this.#standing(cut, 1);
    }
    if (!sprite) return undefined;
    const source = type.data.sourceOf(["sprite"]);
    const { image, ...area } = typeof sprite === "string" ? { image: sprite, x: 0, y: 0 } : sprite;
    const cut = this.#cut(
      this.#sheet(image, sourceOf(imageOfSprite(child(type.data, "sprite")))),
      area,
      source,
    );
    return cut && this.#standing(cut, this.#layout.tileWidth / cut.width);
  }

  /** A top face, and under it in the texture the top, middle and bottom of its wall. */
  #block(type: TileType, corners: readonly Rectangle[]): Tile | undefined {
    const { tileWidth: width, tileHeight: height } = this.#layout;
    const sheet = this.#textureOf(type);
    const timing = corners.length > 1 ? { ms: type.settings.frameDelay || DEFAULT_FRAME_MS } : {};
    const frames = corners.flatMap((corner) => {
      const cut = this.#cut(sheet, { ...corner, width, height }, type.data.sourceOf(["frames"]));
      return cut ? [{ ...cut, ...timing }] : [];
    });
    const [face] = frames;
    const step = this.#scenery.heightStepPixels;
    if (!face || !step) return face && cellTile(this.#layout, frames);

    const below = ({ image, x, ...above }: Frame, tall: number): Frame => ({
      image,
      x,
      y: above.y + above.height,
      width,
      height: tall,
    });
    const top = below(face, Math.ceil(height / 2));
    const middle = below(top, step);
    const bottom = below(middle, step);
    const hasWall = bottom.y + step <= (sheet?.size?.height ?? Infinity);
    return {
      ...cellTile(this.#layout, frames),
      ...(hasWall && { cliff: { top, middle, bottom } }),
    };
  }

  /** Centred on the bottom edge of its cell's box. */
  #standing(frame: Frame, scale: number): Tile {
    const [width, height] = [frame.width * scale, frame.height * scale];
    const offsetY = this.#layout.tileHeight / 2 - height;
    return { frames: [frame], width, height, offsetX: -width / 2, offsetY };
  }

  #cut(sheet: Sheet | undefined, area: Rectangle, source: Source): Frame | undefined {
    if (!sheet) return undefined;
    const { image, size } = sheet;
    const { x, y, width = size && size.width - x, height = size && size.height - y } = area;
    if (width === undefined || height === undefined) {
      const message = "only a PNG's size can be read. Write the sprite as {image, width, height}.";
      this.#problems.warn("invalid-value", source, message);
      return undefined;
    }
    if (size && (width < 1 || height < 1 || x + width > size.width || y + height > size.height)) {
      const message = `the picture at ${x},${y} reaches outside its image, which is ${size.width} by ${size.height} pixels. Move it, or make it smaller.`;
      this.#problems.warn("invalid-value", source, message);
      return undefined;
    }
    return { image, x, y, width, height };
  }

  #textureOf({ settings: { tileset }, data }: TileType): Sheet | undefined {
    const isList = Array.isArray(this.#textures.value);
    const texture = isList ? child(this.#textures, tileset) : membersOf(this.#textures)[tileset];
    if (typeof texture?.value === "string") return this.#sheet(texture.value, sourceOf(texture));
    const message = `there is no texture ${tileset}, so this is drawn in its colour. List the image files in \`textures\`; the first is 0.`;
    this.#problems.warn("missing-image", data.sourceOf(["tileset"]), message);
    return undefined;
  }

  #sheet(reference: string, from: Source): Sheet | undefined {
    const found = this.#files.image({ source: reference }, from);
    if (!found) return undefined;
    return once(this.#sheets, found.image.source, () => ({
      image: this.#scenery.images.push(found.image) - 1,
      size: found.size,
    }));
  }
}

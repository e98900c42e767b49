import { z } from "zod";
import {
  Flip,
  type Frame,
  type Scenery,
  type SceneryImage,
  type Tile,
} from "../../../shared/protocol/scenery.ts";
import { didYouMean, quote, type Source } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { leaveOut } from "../messages.ts";
import { once } from "../once.ts";
import type { Size } from "../tiled/resolve/files.ts";
import { child, entriesOf, membersOf, sourceOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import { length } from "./chart.ts";
import { expectTable, FESTIVALS, isTable, readFields, readValue } from "./fields.ts";
import { assetPath, type Game } from "./game.ts";

/** A character's feet are the bottom 20 pixels of its picture. */
const FEET_PIXELS = 10;
const MAX_FRAMES = 256;

const IMAGE = {
  name: "an image",
  schema: z.object({
    normal: v.text.optional(),
    day: v.text.optional(),
    night: v.text.optional(),
    flip: z.enum(["vertical", "horizontal"]).optional(),
  }),
  leftOut: { [FESTIVALS]: "christmas samhain" },
};

/** The game names a flip by the axis that it turns about. */
const FLIPS = { vertical: Flip.horizontal, horizontal: Flip.vertical };

/** The settings by which an entity says how it looks. */
export const Appearance = z.object({
  /** An object here dresses a figure from layers of clothing. */
  image: z.union([v.name, z.object({})]).optional(),
  imageDay: v.name.optional(),
  imageNight: v.name.optional(),
  rotationImages: z.record(z.string(), v.name).optional(),
  crop: z.object({ x: length, y: length, width: length, height: length }).partial().optional(),
  animation: z
    .object({
      frameTime: length.min(1).default(200),
      images: z.array(v.name).max(MAX_FRAMES).optional(),
      imagesPerRow: z.int().min(1).default(1),
      totalImages: z.int().min(1).max(MAX_FRAMES).default(1),
      animateBasis: z.string().optional(),
    })
    .optional(),
});
export type Appearance = z.output<typeof Appearance>;

export interface Picture extends Size {
  /** Its number in the scenery. */
  tile: number;
  flips: number;
  /** From its centre down to its feet, in pixels. */
  feet: number;
}

/** An area's images, which join its scenery as they are used. */
export class AreaArt {
  readonly #scenery: Scenery;
  readonly #game: Game;
  readonly #declared = new Map<string, z.output<typeof IMAGE.schema> & { source: Source }>();
  readonly #indexes = new Map<SceneryImage, number>();
  readonly #pictures = new Map<string, Picture | undefined>();

  constructor(scenery: Scenery, game: Game) {
    this.#scenery = scenery;
    this.#game = game;
  }

  /** Takes `{key: {normal: path}}`, or the wiki's `{names, addresses}`. */
  declare(images: Data): void {
    const { problems } = this.#game;
    if (!expectTable("images", images, problems)) return;
    const names = child(images, "names");
    const entries = Array.isArray(names.value)
      ? membersOf(names).map((name, index): [string, Data] => [
          readValue(v.name, name, problems) ?? "",
          child(images, "addresses", index),
        ])
      : entriesOf(images);
    for (const [key, data] of entries) {
      const image = isTable(data.value)
        ? readFields(IMAGE, data, problems)
        : { normal: readValue(v.text, data, problems) };
      this.#declared.set(key, { ...image, source: sourceOf(data) });
    }
  }

  has(key: string): boolean {
    return this.#declared.has(key);
  }

  /** An image's place in the scenery, and its size if it is a PNG. */
  sheet(key: string, time: "day" | "night" = "day"): { image: number; size?: Size } | undefined {
    const declared = this.#declared.get(key);
    const path = declared?.[time] ?? declared?.normal;
    if (!declared || !path) return undefined;
    const found = this.#game.files.image({ source: assetPath(this.#game, path) }, declared.source);
    return found && { image: this.indexOf(found.image), size: found.size };
  }

  indexOf(image: SceneryImage): number {
    return once(this.#indexes, image, () => this.#scenery.images.push(image) - 1);
  }

  /** An entity's picture, as a tile that stands with its feet at the centre of a cell. */
  pictureOf(appearance: Appearance, source: Source): Picture | undefined {
    const { image, imageDay, imageNight, rotationImages, crop, animation } = appearance;
    const key = imageDay ?? image ?? Object.values(rotationImages ?? {})[0];
    if (key === undefined) return undefined;
    if (typeof key === "object") {
      leaveOut(this.#game.problems, source, "figures dressed from layers of clothing");
      return undefined;
    }
    if (!this.has(key)) {
      const message = `the image ${quote(key)} is not among this area's images, so it is not drawn.${didYouMean(key, this.#declared.keys())}`;
      this.#game.problems.warn("unknown-name", source, message);
      return undefined;
    }
    return once(this.#pictures, JSON.stringify([key, imageNight, crop, animation]), () => {
      const { tiles } = this.#scenery;
      const { flip, night } = this.#declared.get(key) ?? {};
      const tile = this.#tileOf(key, "day", appearance, source);
      if (!tile) return undefined;
      const dark =
        (imageNight ?? night) && this.#tileOf(imageNight ?? key, "night", appearance, source);
      if (dark) tile.atNight = tiles.push(dark);
      const { width, height } = tile;
      const flips = flip ? FLIPS[flip] : 0;
      return { tile: tiles.push(tile), flips, width, height, feet: height / 2 - FEET_PIXELS };
    });
  }

  #tileOf(
    key: string,
    time: "day" | "night",
    { crop, animation }: Appearance,
    source: Source,
  ): Tile | undefined {
    const sheet = this.sheet(key, time);
    if (!sheet) return undefined;
    const [width, height] = [crop?.width ?? sheet.size?.width, crop?.height ?? sheet.size?.height];
    if (!width || !height) {
      const message = "pictures that are not PNG files are drawn only if a crop gives their size.";
      this.#game.problems.warn("left-out", source, message);
      return undefined;
    }
    const still = { image: sheet.image, x: crop?.x ?? 0, y: crop?.y ?? 0, width, height };
    // A picture cannot tell whether its owner is walking, so a walk is not played.
    const frames = animation && !animation.animateBasis ? this.#framesOf(still, animation) : [];
    return {
      frames: frames.length > 1 ? frames : [still],
      width,
      height,
      offsetX: -width / 2,
      offsetY: FEET_PIXELS - height,
    };
  }

  #framesOf(still: Frame, animation: NonNullable<Appearance["animation"]>): Frame[] {
    const { frameTime: ms, images, imagesPerRow, totalImages } = animation;
    if (images) {
      return images.map((key) => ({ ...still, image: this.sheet(key)?.image ?? still.image, ms }));
    }
    return Array.from({ length: totalImages }, (_, index) => ({
      ...still,
      x: still.x + (index % imagesPerRow) * still.width,
      y: still.y + Math.floor(index / imagesPerRow) * still.height,
      ms,
    }));
  }
}

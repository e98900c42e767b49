import type { Texture } from "pixi.js";
import { picturesOf, type Outfit, type Picture } from "../../../shared/client/index.ts";
import { durationsOf } from "../../../shared/client/posing.ts";
import { POSES, type Look, type Pose } from "../../../shared/protocol/looks.ts";
import type { SceneryImage } from "../../../shared/protocol/scenery.ts";
import { flatten } from "../../pictures.ts";
import { boxAt, type Box } from "../box.ts";
import type { Sheet } from "../textures.ts";

/** One layer of a costume at one moment. */
export interface Piece extends Picture {
  texture: Texture;
  tint: number;
}

/** Facings and times are rounded to these, so that a crowd shares what has been worked out. */
const TURNS = 64;
const BEAT_MS = 20;

const NO_SIZE = boxAt(-4, -8, 8, 8);

/** An outfit whose images have loaded. Sizes are in its own pixels. */
export class Costume {
  readonly look: Look;
  /** Map pixels to one of its own. */
  readonly scale: number;
  /** How long each pose takes; 0 for one that it lacks. */
  readonly lengths: Record<Pose, number>;
  /** It was drawn from one side only, and any other is that one mirrored. */
  readonly hasOneFacing: boolean;
  readonly sheets: ReadonlyMap<SceneryImage, Sheet | undefined>;
  /** Set by each use, and cleared by whoever frees what is unused. */
  isUsed = true;
  readonly #outfit: Outfit;
  readonly #moments = new Map<number, Piece[]>();
  readonly #boxes: (Box | undefined)[] = [];
  readonly #lists = new Map<string, Piece[]>();
  readonly #measured = new Map<Piece[], Box>();

  constructor(outfit: Outfit, sheets: Costume["sheets"], scale: number) {
    this.#outfit = outfit;
    this.look = outfit.look;
    this.sheets = sheets;
    this.scale = scale;
    this.lengths = durationsOf(outfit);
    this.hasOneFacing = outfit.look.layers.every(({ poses }) =>
      Object.values(poses).every(
        (facings) => facings.filter(([first]) => !first?.isMirrored).length === 1,
      ),
    );
  }

  /** Whether the pose is its own, and not another that stands in. */
  has(pose: Pose): boolean {
    return this.look.layers.some(({ poses }) => poses[pose]);
  }

  /** Back to front. The same frames give the same list. */
  piecesAt(wanted: Pose, angle: number, ms: number): Piece[] {
    this.isUsed = true;
    const pose = this.lengths[wanted] > 0 ? wanted : "stand";
    const length = this.lengths[pose] || 1;
    const loops = pose === "stand" || pose === "walk";
    const beat = Math.floor((loops ? ms % length : Math.min(ms, length + BEAT_MS)) / BEAT_MS);
    const turn = turnOf(angle);
    const key = (beat * TURNS + turn) * POSES.length + POSES.indexOf(pose);
    let pieces = this.#moments.get(key);
    if (!pieces) this.#moments.set(key, (pieces = this.#cut(pose, turn, beat * BEAT_MS)));
    return pieces;
  }

  /** Round its opaque pixels as it stands, so that nothing over it jumps with its frames. */
  boxAt(angle: number): Box {
    return (this.#boxes[turnOf(angle)] ??= this.#measure(this.piecesAt("stand", angle, 0)));
  }

  #cut(pose: Pose, turn: number, ms: number): Piece[] {
    const angle = ((turn + 0.5) / TURNS) * 2 * Math.PI;
    const { worn } = this.#outfit;
    const pieces = picturesOf(this.#outfit, { pose, angle, ms }).flatMap((picture) => {
      const texture = this.sheets.get(picture.image)?.textureOf(picture);
      const [, owner = this.look] =
        worn.find(([, { images }]) => images.includes(picture.image)) ?? [];
      return texture ? { ...picture, texture, tint: owner.tint ?? 0xffffff } : [];
    });
    const key = pieces
      .map((each) => [each.texture.uid, each.offsetX, each.offsetY, each.isMirrored, each.tint])
      .join();
    if (!this.#lists.has(key)) this.#lists.set(key, pieces);
    return this.#lists.get(key) ?? pieces;
  }

  #measure(pieces: Piece[]): Box {
    const layers = pieces.flatMap((piece) => {
      const sheet = this.sheets.get(piece.image);
      return sheet ? [[piece, sheet.bitmap] as const] : [];
    });
    const box = this.#measured.get(pieces) ?? flatten(layers).opaque ?? NO_SIZE;
    this.#measured.set(pieces, box);
    return box;
  }
}

function turnOf(angle: number): number {
  return Math.floor((angle / (2 * Math.PI) + 2) * TURNS) % TURNS;
}

import type { Outfit, Wardrobe } from "../../../shared/client/index.ts";
import { STOCK_TILE, type Lie } from "../../../shared/client/lie.ts";
import { lookNameOf } from "../../../shared/protocol/look-names.ts";
import type { Look } from "../../../shared/protocol/looks.ts";
import type { SceneryImage } from "../../../shared/protocol/scenery.ts";
import type { EntityFacts } from "../../../shared/protocol/state.ts";
import { COLORS, cssColor } from "../../colors.ts";
import { canvasOf, loadBitmap } from "../../pictures.ts";
import { Sheet } from "../textures.ts";
import { Costume } from "./costume.ts";

/** A costume that has been asked for. It is here once it has loaded. */
export interface Fitting {
  costume?: Costume;
  loaded: Promise<void>;
}

const SWEEP_MS = 60_000;

const QUESTION = { source: "" };

/** What is drawn in place of a look that cannot be loaded. */
const STAND_IN: Look = {
  images: [QUESTION],
  tilePixels: STOCK_TILE,
  layers: [
    {
      poses: {
        stand: [[{ image: 0, x: 0, y: 0, width: 12, height: 14, offsetX: -6, offsetY: -14 }]],
      },
    },
  ],
};

/** The looks that one zone has shown, and their textures. */
export class Costumes {
  readonly #wardrobe: Wardrobe;
  readonly #lie: Lie;
  readonly #urlOf: (source: string) => string;
  readonly #fittings = new Map<string, Fitting>();
  /** Those of the zone's own things, which stay for as long as the zone does. */
  readonly #kept = new Set<Fitting>();
  readonly #sheets = new Map<string, Promise<Sheet | undefined>>();
  readonly #question = new Sheet(canvasOf(12, 14, paintQuestion));
  #sweptAt: number | undefined;

  constructor(wardrobe: Wardrobe, lie: Lie, urlOf: (source: string) => string) {
    this.#wardrobe = wardrobe;
    this.#lie = lie;
    this.#urlOf = urlOf;
  }

  readonly has = (name: string): boolean => Object.hasOwn(this.#wardrobe.face.looks, name);

  /** Nothing for what is not drawn. */
  of(facts: EntityFacts): Fitting | undefined {
    const name = lookNameOf(facts, this.has);
    if (name === undefined) return undefined;
    return this.#fit(`${name}\n${facts.worn ?? ""}`, () => this.#wardrobe.outfitOf(facts));
  }

  named(name: string): Fitting {
    return this.#fit(`${name.toLowerCase()}\n`, async () => {
      const look = await this.#wardrobe.look(name);
      return look && { look, worn: [] };
    });
  }

  keep(name: string): Fitting {
    const fitting = this.named(name);
    this.#kept.add(fitting);
    return fitting;
  }

  /** After each frame. Now and then it frees what nobody has worn since the last time. */
  sweep(nowMs: number): void {
    this.#sweptAt ??= nowMs;
    if (nowMs - this.#sweptAt < SWEEP_MS) return;
    if ([...this.#fittings.values()].some(({ costume }) => !costume)) return;
    this.#sweptAt = nowMs;
    const needed = new Set<string>();
    this.#fittings.forEach((fitting, key) => {
      const { costume } = fitting;
      if (!costume?.isUsed && !this.#kept.has(fitting)) return void this.#fittings.delete(key);
      if (costume) costume.isUsed = false;
      costume?.sheets.forEach((_, image) => needed.add(keyOf(image)));
    });
    this.#free(needed);
  }

  destroy(): void {
    // What is still on its way is freed as it comes.
    const fittings = [...this.#fittings.values()];
    this.#free(new Set());
    void Promise.all(fittings.map(({ loaded }) => loaded)).then(() => this.#free(new Set()));
    this.#question.destroy();
  }

  #free(needed: ReadonlySet<string>): void {
    this.#sheets.forEach((loading, key) => {
      if (needed.has(key)) return;
      this.#sheets.delete(key);
      void loading.then((sheet) => sheet?.destroy());
    });
  }

  #fit(key: string, fetch: () => Promise<Outfit | undefined>): Fitting {
    const fitting: Fitting = this.#fittings.get(key) ?? {
      loaded: fetch().then(async (outfit) => {
        fitting.costume = (outfit && (await this.#load(outfit))) ?? this.#standIn();
      }),
    };
    this.#fittings.set(key, fitting);
    if (fitting.costume) fitting.costume.isUsed = true;
    return fitting;
  }

  /** Gear that cannot be loaded is left out, but the body is needed. */
  async #load(outfit: Outfit): Promise<Costume | undefined> {
    const { look, worn } = outfit;
    const images = [look, ...worn.map(([, gear]) => gear)].flatMap((each) => each.images);
    const sheets = new Map(
      await Promise.all(images.map(async (image) => [image, await this.#sheetOf(image)] as const)),
    );
    const costume = new Costume(outfit, sheets, this.#lie.scaleOf(look));
    return look.images.some((image) => sheets.get(image)) ? costume : undefined;
  }

  #sheetOf(image: SceneryImage): Promise<Sheet | undefined> | undefined {
    if (image.source === "") return undefined;
    const sheet =
      this.#sheets.get(keyOf(image)) ??
      loadBitmap(this.#urlOf(image.source), image.transparent).then(
        (bitmap) => bitmap && new Sheet(bitmap),
      );
    this.#sheets.set(keyOf(image), sheet);
    return sheet;
  }

  #standIn(): Costume {
    const sheets = new Map([[QUESTION, this.#question]]);
    return new Costume({ look: STAND_IN, worn: [] }, sheets, this.#lie.scaleOf(STAND_IN));
  }
}

function keyOf({ source, transparent }: SceneryImage): string {
  return `${source} ${transparent}`;
}

function paintQuestion(pen: CanvasRenderingContext2D): void {
  const fill = (color: number, ...boxes: [number, number, number, number][]): void => {
    pen.fillStyle = cssColor(color);
    for (const box of boxes) pen.fillRect(...box);
  };
  fill(COLORS.ink, [0, 0, 12, 14]);
  fill(COLORS.magic, [1, 1, 10, 12]);
  fill(COLORS.ink, [3, 3, 6, 2], [7, 5, 2, 2], [5, 6, 2, 3], [5, 10, 2, 2]);
}

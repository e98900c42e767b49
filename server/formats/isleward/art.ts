import path from "node:path";
import { z } from "zod";
import type { Icon, Look } from "../../../shared/protocol/looks.ts";
import type { Art } from "../../content/art.ts";
import { idOf } from "../../content/lore.ts";
import { Problems } from "../../content/problems.ts";
import { child, dataAt, entriesOf, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { findFile } from "../files/paths.ts";
import { readScript } from "../files/script.ts";
import { notingReads } from "../files/text.ts";
import type { Reading } from "../format.ts";
import { Gallery } from "../looks/gallery.ts";
import { frameAt, lookFrom } from "../looks/sheet.ts";
import { findAsset } from "../zone-file/components/assets.ts";

const PIXELS = { hero: 8, icon: 64 };

/** The game's server, from a zone's folder in its repository. */
const SERVER = "../../..";

/** Which of the game's slots gives the picture for gear of ours that has none of its own. */
const GEAR = {
  weapon: "oneHanded",
  shield: "offHand",
  head: "head",
  body: "chest",
  feet: "feet",
  trinket: "neck",
};

const Pictured = z.object({
  sprite: z.tuple([z.int().min(0), z.int().min(0)]),
  spritesheet: z.string().optional(),
  name: z.string().max(200).optional(),
});

/** The heroes and icons of the game that a zone's folder is in. What is not there is done without. */
export class IslewardArt {
  readonly art: Art;
  readonly #folder: string;
  readonly #gallery: Gallery;
  readonly #types: Data;

  static beside(map: string, reading: Reading): IslewardArt {
    const folder = path.dirname(path.resolve(map));
    const game = findAsset(folder, "images", "items.png") ?? path.dirname(folder);
    return reading.once(`isleward art ${game}`, () => new IslewardArt(folder, reading.problems));
  }

  private constructor(folder: string, problems: Problems) {
    this.#folder = folder;
    this.#gallery = new Gallery(problems);
    this.#types = this.#table("items/config/types.js", "types");
    const heroes = this.#heroes();
    const gear = Object.entries(GEAR).flatMap(([slot, its]) => {
      const [, type] = entriesOf(child(this.#types, its))[0] ?? [];
      const look = type && this.#still(type, "items.png", PIXELS.icon);
      return look ? [[`item-${slot}`, { ...look, tilePixels: PIXELS.icon }] as const] : [];
    });
    const playerLooks = [...heroes.keys()];
    this.art = { looks: new Map([...heroes, ...gear]), sounds: {}, playerLooks };
  }

  /** Of an item's blueprint: its own `sprite`, or that of its type. */
  iconOf(blueprint: Data, isForQuest = false): Icon | undefined {
    const says = (key: string): unknown => child(blueprint, key).value;
    if (!says("sprite")) {
      const type = child(this.#types, String(says("slot")), String(says("type")));
      return this.#cell(type, "items.png", PIXELS.icon);
    }
    const sheets = {
      "materials.png": says("material"),
      "questItems.png": isForQuest || says("quest"),
      "consumables.png": says("type") === "consumable",
    };
    const [sheet = "items.png"] = Object.entries(sheets).find(([, fits]) => fits) ?? [];
    return this.#cell(blueprint, sheet, PIXELS.icon);
  }

  /** The skins on the game's own sheet. The others were sold apart. */
  #heroes(): Map<string, Look> {
    const skins = entriesOf(this.#table("config/skins.js", "config")).flatMap(([, skin]) => {
      const { name, spritesheet } = Pictured.safeParse(skin.value).data ?? {};
      const look = name && !spritesheet && this.#still(skin, "characters.png", PIXELS.hero);
      return look ? [[idOf(name), { ...look, tilePixels: PIXELS.hero }] as const] : [];
    });
    return new Map(skins);
  }

  #still(data: Data, usualSheet: string, side: number): Look | undefined {
    const cell = this.#cell(data, usualSheet, side);
    if (!cell) return undefined;
    const frame = frameAt(cell, cell);
    return lookFrom([this.#gallery.picture(cell.source)], { stand: { any: [frame] } });
  }

  #cell(data: Data, usualSheet: string, side: number): Icon | undefined {
    const { sprite, spritesheet = usualSheet } = Pictured.safeParse(data.value).data ?? {};
    const file = sprite && findAsset(this.#folder, "images", spritesheet);
    const sheet = file && this.#gallery.attempt(sourceOf(data), () => this.#gallery.picture(file));
    if (!sheet) return undefined;
    const [x, y] = [sprite[0] * side, sprite[1] * side];
    const isInside = x + side <= sheet.width && y + side <= sheet.height;
    return isInside ? { source: sheet.source, x, y, width: side, height: side } : undefined;
  }

  /** The rest of such a file is the game's program, so what is skipped of it is no news. */
  #table(reference: string, variable: string): Data {
    const file = findFile(this.#folder, `${SERVER}/${reference}`);
    const quiet = new Problems();
    const script =
      file && notingReads(undefined, () => quiet.attempt(() => readScript(file, quiet)));
    return (script && script.variables.get(variable)) || dataAt({ file: reference, line: 1 }, {});
  }
}

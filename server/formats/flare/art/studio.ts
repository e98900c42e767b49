import type { Trappings } from "../../../../shared/protocol/face.ts";
import type { Icon, Look, Pose } from "../../../../shared/protocol/looks.ts";
import type { Art } from "../../../content/art.ts";
import { idOf } from "../../../content/lore.ts";
import { Problems } from "../../../content/problems.ts";
import { notingReads } from "../../files/text.ts";
import { FACINGS } from "../../looks/facings.ts";
import { flareLookOf } from "../../looks/flare.ts";
import { Gallery } from "../../looks/gallery.ts";
import type { Game } from "../mods/game.ts";
import { allOf, lastOf, type Entry, type Section } from "../text/syntax.ts";
import { partsOf } from "../text/values.ts";

const USUAL_ICONS = { file: "images/icons/icons.png", pixels: 32 };

export function studioOf(game: Game): Studio {
  return game.once("studio", () => new Studio(game));
}

/** Gathers the looks, icons and sounds that a game's zones use. None of it has a part in play. */
export class Studio {
  readonly art = {
    looks: new Map<string, Look>(),
    sounds: {} as Art["sounds"],
    playerLooks: new Array<string>(),
  } satisfies Art;
  readonly gallery: Gallery;
  readonly #game: Game;
  /** The same files, read apart, so that a slip in one is no error and no recording lists them. */
  readonly #files: Game;

  constructor(game: Game) {
    this.#game = game;
    this.#files = game.twin(new Problems());
    this.gallery = new Gallery(game.problems);
  }

  #read(reference: string): Section[] {
    return notingReads(undefined, () => this.#files.read(reference));
  }

  settings(reference: string): Entry[] {
    return notingReads(undefined, () => this.#files.settings(reference));
  }

  /** Which of `FACINGS` direction 0 is. It is south-west on the grid, however that lies on the screen. */
  get firstTurn(): number {
    const orientation = lastOf(this.settings("engine/tileset_config.txt"), "orientation")?.value;
    return FACINGS.indexOf(orientation === "orthogonal" ? "downLeft" : "left");
  }

  /** An animation file, which `from` names. `mend` may change it first. */
  animation(
    reference: string,
    from: Entry,
    mend = (all: Section[]): Section[] => all,
  ): Look | undefined {
    return this.#files.once(`animation ${reference}`, () =>
      this.gallery.attempt(from, () =>
        flareLookOf(mend(this.#read(reference)), {
          gallery: this.gallery,
          findImage: (image) => this.#game.find(image),
          faces: FACINGS[this.firstTurn],
        }),
      ),
    );
  }

  /** Enters a look under a name made of its file and sounds, which no other game's has. */
  enter(reference: string, look: Look | undefined, sounds?: Look["sounds"]): string | undefined {
    if (!look) return undefined;
    const { looks } = this.art;
    return this.#files.once(JSON.stringify([reference, sounds]), () => {
      const mod = this.#game.mods.at(-1)?.split(/[\\/]/).at(-1);
      const stem = idOf(`flare:${mod}:${reference.replace(/^animations\/|\.txt$|,/g, "")}`);
      let name = stem;
      for (let number = 2; looks.has(name); number++) name = `${stem}:${number}`;
      looks.set(name, { ...look, sounds });
      return name;
    });
  }

  /** The icon, animation and sound of a power or an effect. */
  trappings(entries: readonly Entry[]): Trappings {
    const entry = lastOf(entries, "animation");
    const file = entry?.value && this.#game.locate("file", entry.value, entry, "animations/powers");
    const look = entry && file ? this.enter(file, this.animation(file, entry)) : undefined;
    const [icon, sounds] = [this.icon(entries), this.sounds(allOf(entries, "soundfx").slice(-1))];
    return { ...(icon && { icon }), ...(look && { look }), ...(sounds && { sounds }) };
  }

  /** Icons are numbered across each sheet, from that sheet's first number. */
  icon(entries: readonly Entry[]): Icon | undefined {
    const entry = lastOf(entries, "icon");
    const number = Number.parseInt(entry?.value ?? "");
    const sheets = allOf(this.settings("engine/icons.txt"), "icon_set").map(partsOf);
    const [first = 0, file = USUAL_ICONS.file] =
      sheets
        .toSorted(([a], [b]) => Number(a) - Number(b))
        .findLast(([from]) => Number(from) <= number) ?? [];
    const found = entry && number >= 0 ? this.#game.fileFor("image", file, entry) : undefined;
    const sheet = entry && found && this.gallery.attempt(entry, () => this.gallery.picture(found));
    if (!sheet) return undefined;
    const size = lastOf(this.settings("engine/resolutions.txt"), "icon_size")?.value;
    const side = Math.max(0, Number.parseInt(size ?? "")) || USUAL_ICONS.pixels;
    const [index, columns] = [number - Number(first), Math.floor(sheet.width / side)];
    const [x, y] = [(index % columns) * side, Math.floor(index / columns) * side];
    if (y + side <= sheet.height) return { source: sheet.source, x, y, width: side, height: side };
    const message = `the icon ${number} lies outside ${file}. Correct it, or add a sheet in engine/icons.txt.`;
    this.#game.problems.warn("bad-look", entry, message);
    return undefined;
  }

  /** Each of these names a file last. */
  sounds(entries: readonly Entry[]): string[] | undefined {
    const files = entries.flatMap((entry) => {
      const reference = partsOf(entry).at(-1);
      const file = reference && this.#game.fileFor("sound", reference, entry, "soundfx");
      return (file && this.gallery.attempt(entry, () => this.gallery.sound(file))) || [];
    });
    return files.length > 0 ? [...new Set(files)] : undefined;
  }

  /** A creature's cries. `sfx_attack` names the animation that it goes with. */
  voice(entries: readonly Entry[]): Look["sounds"] {
    const attacks = allOf(entries, "sfx_attack");
    const isCast = ({ value }: Entry): boolean => value.startsWith("cast");
    const byPose: Partial<Record<Pose, Entry[]>> = {
      attack: attacks.filter((each) => !isCast(each)),
      cast: attacks.filter(isCast),
      hurt: allOf(entries, "sfx_hit"),
      die: allOf(entries, "sfx_die"),
    };
    const sounds = Object.entries(byPose).map(([pose, each]) => [pose, this.sounds(each)] as const);
    return Object.fromEntries(sounds.filter(([, files]) => files));
  }
}

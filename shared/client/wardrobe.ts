import type { Face } from "../protocol/face.ts";
import { lookNameOf } from "../protocol/look-names.ts";
import type { Look } from "../protocol/looks.ts";
import type { EntityFacts } from "../protocol/state.ts";
import type { Catalogue } from "../protocol/words.ts";
import type { Outfit } from "./posing.ts";
import { request, urlAt } from "./requests.ts";
import { bestLanguage, Words } from "./words.ts";

/** A game's face, and the looks and languages that it names, each fetched once and only when asked for. */
export class Wardrobe {
  readonly face: Face;
  readonly #server: string;
  readonly #looks = new Map<string, Promise<Look | undefined>>();

  /** Needs no character. `source` is a zone payload's `face`, which changes when the world's files do. */
  static async load(server: string, source = "api/game"): Promise<Wardrobe> {
    return new Wardrobe(server, (await jsonAt(server, source)) as Face);
  }

  private constructor(server: string, face: Face) {
    this.#server = server;
    this.face = face;
  }

  /** Undefined if the world has none of this name, or it cannot be fetched. */
  look(name: string): Promise<Look | undefined> {
    const { looks } = this.face;
    const source = Object.hasOwn(looks, name.toLowerCase()) && looks[name.toLowerCase()];
    if (!source) return Promise.resolve(undefined);
    const fetched =
      this.#looks.get(source) ??
      jsonAt(this.#server, source).then(
        (look) => look as Look,
        () => void this.#looks.delete(source),
      );
    this.#looks.set(source, fetched);
    return fetched;
  }

  /** Undefined for what is not drawn, or is drawn as a tile of the map. */
  async outfitOf(entity: EntityFacts): Promise<Outfit | undefined> {
    const name = lookNameOf(entity, (each) => Object.hasOwn(this.face.looks, each));
    const look = name === undefined ? undefined : await this.look(name);
    if (!look) return undefined;
    const worn = (entity.worn ? entity.worn.split(",") : []).map(
      async (entry): Promise<Outfit["worn"]> => {
        const [, slot = "", gear = ""] = /^([^:]*):(.*)$/.exec(entry) ?? [];
        // Gear may be drawn apart for each body.
        const over = (await this.look(`${name}/${gear}`)) ?? (await this.look(gear));
        return over ? [[slot, over]] : [];
      },
    );
    return { look, worn: (await Promise.all(worn)).flat() };
  }

  /** In the first of these languages that the game has, or else in its own. */
  async words(wanted: readonly string[]): Promise<Words> {
    const { language: own, languages } = this.face;
    const language = bestLanguage(wanted, Object.keys(languages)) ?? own;
    return new Words(
      language,
      (await jsonAt(this.#server, languages[language] ?? "")) as Catalogue,
    );
  }
}

async function jsonAt(server: string, source: string): Promise<unknown> {
  return (await request(urlAt(server, source))).json();
}

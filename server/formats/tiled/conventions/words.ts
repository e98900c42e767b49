import type { Thing } from "./things.ts";

/** "toTown2", "TO_TOWN 2" and "to-town-2" are all "to", "town" and "2". */
export function wordsOf(text: string): string[] {
  const spaced = text
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1 $2");
  return spaced.toLowerCase().match(/\p{L}+|\p{N}+/gu) ?? [];
}

/** A name as it is compared, whatever its case and however its words are parted. */
export function keyOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** Words that mean one thing. A plural counts too. */
export class Words {
  readonly #words: ReadonlySet<string>;

  constructor(words: string) {
    this.#words = new Set(words.split(/\s+/).flatMap((word) => [word, `${word}s`]));
  }

  has(word: string): boolean {
    return this.#words.has(word);
  }

  /** Two words in a row may make one, as "map change" does. */
  areIn(...texts: string[]): boolean {
    return texts.some((text) =>
      wordsOf(text).some(
        (word, index, all) => this.has(word) || this.has(word + (all[index + 1] ?? "")),
      ),
    );
  }
}

/** What a thing is called: its own name and class, and its layer's. */
export function labelsOf({ name, class: type, layer }: Thing): string[] {
  return [name, type, layer?.name ?? "", layer?.class ?? ""];
}

export const WALL =
  new Words(`collision collider collide collidable colliding impassible collison colission colision colisione colisoe colisao colisão colisõe kollision kollisionen blocked
  blocking blocker obstacle impassable unwalkable nonwalkable nowalk unpassable barrier collisionbox hitbox hitboxe physics`);

export const NOT = new Words("no non not without ignore");

export const DOOR = new Words(`door doorway portal warp teleport teleporter teleportation tp exit
  transition transfer entrance gate gateway stair staircase ladder link passage travel goto
  mapchange changemap levelchange changelevel scenechange changescene changepoint nextlevel`);

export const ARRIVAL = new Words(`spawn spawnpoint start entry arrival arrive marker anchor landing
  player hero from`);

export const MONSTER = new Words("monster mob enemy enemie creature encounter foe hostile");

import { Emitter } from "../shared/client/emitter.ts";
import { Wardrobe } from "../shared/client/index.ts";
import { Words } from "../shared/client/words.ts";
import type { EntityFacts } from "../shared/protocol/state.ts";
import { recall, remember } from "./play/memory.ts";

/** The game's looks and words. A page has one, which every panel and picture reads. */
class Dress extends Emitter<{ type: "words" }> {
  /** Set before anything is drawn. */
  wardrobe!: Wardrobe;
  words = new Words();
  #source: string | undefined;
  #chosen = recall().language;

  /** Takes up the face that a zone's payload names, or with none the server's latest. */
  async load(server: string, source?: string): Promise<void> {
    if (source !== undefined && source === this.#source) return;
    const wardrobe = await Wardrobe.load(server, source);
    const words = await wardrobe.words(this.#wanted);
    [this.wardrobe, this.#source] = [wardrobe, source];
    this.#takeUp(words);
  }

  /** Changes the language, for later visits too. */
  async speak(language: string): Promise<void> {
    remember({ language: (this.#chosen = language) });
    const words = await this.wardrobe.words(this.#wanted);
    if (this.#chosen === language) this.#takeUp(words);
  }

  get #wanted(): string[] {
    return [...(this.#chosen ? [this.#chosen] : []), ...navigator.languages];
  }

  #takeUp(words: Words): void {
    this.words = words;
    document.documentElement.lang = words.language;
    this.emit({ type: "words" });
  }
}

export const dress = new Dress();

export const say: Words["say"] = (what, values) => dress.words.say(what, values);

/** As the player's language writes it. */
export function numeral(value: number): string {
  return say("{value}", { value });
}

/** A player's name is their own in every language. That of loot is a list, such as "Coins ×7, Sword…". */
export function nameOf({ kind, name }: Pick<EntityFacts, "kind" | "name">): string {
  if (kind !== "loot") return kind === "player" ? name : say(name);
  return name
    .split(/( ×\d+|, |…$)/)
    .map((part) => say(part))
    .join("");
}

import { Wardrobe, Words } from "../shared/client/index.ts";

/** The game's looks and words. A page has one, which every panel and picture reads. */
class Dress {
  /** Set before anything is drawn. */
  wardrobe!: Wardrobe;
  words = new Words();
  #source: string | undefined;
  #wanted: readonly string[] = navigator.languages;

  /** Takes up the face that a zone's payload names, or with none the server's latest. */
  async load(server: string, source?: string): Promise<void> {
    if (source !== undefined && source === this.#source) return;
    const wardrobe = await Wardrobe.load(server, source);
    this.words = await wardrobe.words(this.#wanted);
    [this.wardrobe, this.#source] = [wardrobe, source];
  }

  async speak(language: string): Promise<void> {
    this.#wanted = [language, ...navigator.languages];
    this.words = await this.wardrobe.words(this.#wanted);
  }
}

export const dress = new Dress();

export const say: Words["say"] = (what, values) => dress.words.say(what, values);

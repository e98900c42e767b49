import {
  phrase,
  textOf,
  type Catalogue,
  type Phrase,
  type Voice,
  type Wording,
} from "../protocol/words.ts";

/** Puts the game's texts, and the world's own, into one language. */
export class Words {
  readonly language: string;
  readonly #voice: Voice;
  readonly #catalogue: Catalogue;

  constructor(language = "en", catalogue: Catalogue = {}) {
    const plurals = new Intl.PluralRules(language);
    const numbers = new Intl.NumberFormat(language, { useGrouping: "min2" });
    this.language = language;
    this.#catalogue = catalogue;
    this.#voice = {
      template({ template, values }) {
        const entry = Object.hasOwn(catalogue, template) ? catalogue[template] : undefined;
        if (typeof entry !== "object") return entry ?? template;
        return entry[plurals.select(Number(values?.count))] ?? entry.other ?? template;
      },
      number: (value) => numbers.format(value),
    };
  }

  /** These words, and where they have none, those. @internal */
  over(others: Catalogue): Words {
    return new Words(this.language, { ...others, ...this.#catalogue });
  }

  /** Takes a name, a line, a phrase, or an event with a `text`. Never give it what a player wrote. */
  say(what: Wording | { text: string; phrase?: Phrase }, values?: Phrase["values"]): string {
    if (typeof what === "string") return textOf(phrase(what, values), this.#voice);
    return textOf("text" in what ? (what.phrase ?? what.text) : what, this.#voice);
  }
}

/** The first of those wanted that is offered, or whose language is: "de-AT" takes "de". */
export function bestLanguage(
  wanted: readonly string[],
  offered: readonly string[],
): string | undefined {
  const bare = (tag: string): string => tag.toLowerCase().replace(/-.*/, "");
  return wanted
    .map(
      (tag) =>
        offered.find((each) => each.toLowerCase() === tag.toLowerCase()) ??
        offered.find((each) => bare(each) === bare(tag)),
    )
    .find(Boolean);
}

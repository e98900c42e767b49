import type { Catalogue } from "../../shared/protocol/words.ts";
import type { Presentation } from "../content/art.ts";
import german from "../content/words/de.json" with { type: "json" };
import english from "../content/words/en.json" with { type: "json" };

/** English lists only the texts that have a plural. German has every text of the game's own. */
const SHIPPED = new Map<string, Catalogue>([
  ["en", english],
  ["de", german],
]);

/** The templates of every text that the server or the client makes. */
export const OUR_TEXTS: readonly string[] = Object.keys(german);

/** For each language, all that a client needs to put a text into it by looking it up. */
export function cataloguesOf({ language, words, languages }: Presentation): Map<string, Catalogue> {
  const tags = new Set([language, ...SHIPPED.keys(), ...languages.keys()]);
  return new Map(
    [...tags].map((tag) => [
      tag,
      catalogueOf(tag, { ...words, ...languages.get(tag) }, languages.get(tag) ?? {}),
    ]),
  );
}

/** `said` is all that the world says for this language, and `own` the part that is for it alone. */
function catalogueOf(tag: string, said: Catalogue, own: Catalogue): Catalogue {
  const shipped = SHIPPED.get(tag) ?? SHIPPED.get(tag.replace(/-.*/, "")) ?? english;
  const swap = swapping(said, shipped, own);
  const ours = OUR_TEXTS.flatMap((template): [string, Catalogue[string]][] => {
    const entry = entryIn(shipped, template) ?? template;
    const swapped =
      typeof entry === "string"
        ? swap(entry)
        : Object.fromEntries(Object.entries(entry).map(([form, text]) => [form, swap(text)]));
    return swapped === template ? [] : [[template, swapped]];
  });
  return { ...Object.fromEntries(ours), ...said };
}

function entryIn(catalogue: Catalogue, template: string): Catalogue[string] | undefined {
  return Object.hasOwn(catalogue, template) ? catalogue[template] : undefined;
}

/** A single word that a world replaces is replaced inside all of our texts too, as this language has it. */
function swapping(said: Catalogue, shipped: Catalogue, own: Catalogue): (text: string) => string {
  const swaps = new Map<string, string>();
  for (const [word, other] of Object.entries(said)) {
    // A capital marks a name or a label that is being translated, and is no part of any sentence.
    const isLabel = word !== word.toLowerCase() && Object.hasOwn(own, word);
    if (typeof other !== "string" || !/^\p{L}+$/u.test(word) || isLabel) continue;
    const translated = entryIn(shipped, word) ?? entryIn(shipped, capitalised(word));
    swaps.set((typeof translated === "string" ? translated : word).toLowerCase(), other);
  }
  return (text) =>
    text.replace(/\{\w+\}|\/\w+|\p{L}+/gu, (word) => {
      const other = swaps.get(word.toLowerCase());
      return other === undefined ? word : word === word.toLowerCase() ? other : capitalised(other);
    });
}

function capitalised(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

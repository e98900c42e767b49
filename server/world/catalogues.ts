import { Words } from "../../shared/client/words.ts";
import { capitalised, type Catalogue } from "../../shared/protocol/words.ts";
import type { Presentation } from "../content/art.ts";
import { phraseBehind } from "../content/made-up.ts";
import german from "../content/words/de.json" with { type: "json" };
import english from "../content/words/en.json" with { type: "json" };
import type { World } from "../content/world.ts";
import { lookUp } from "../formats/zone-file/vocabulary.ts";
import { ownTextsOf } from "./own-texts.ts";

type Entry = Catalogue[string];

/** English lists only the texts that have a plural. German has every text of the game's own. */
const SHIPPED = new Map<string, Catalogue>([
  ["en", english],
  ["de", german],
]);

/** The templates of every text that the server or the client makes. */
export const OUR_TEXTS: readonly string[] = Object.keys(german);

/** For each language, all that a client needs to put a text into it by looking it up. */
export function cataloguesOf(world: World): Map<string, Catalogue> {
  const { presentation } = world;
  const tags = new Set([
    presentation.language,
    ...SHIPPED.keys(),
    ...presentation.languages.keys(),
  ]);
  const madeUp = ownTextsOf(world).flatMap((text) => {
    const behind = phraseBehind(text);
    return behind ? [{ text, behind }] : [];
  });
  return new Map(
    [...tags].map((tag) => {
      const catalogue = catalogueOf(tag, presentation);
      const words = new Words(tag, catalogue);
      const remade = madeUp
        .map(({ text, behind }) => [text, words.say(behind)] as const)
        .filter(([text, said]) => said !== text);
      return [tag, { ...Object.fromEntries(remade), ...catalogue }];
    }),
  );
}

/** Undefined for a language that the game does not come in. */
function shippedIn(tag: string): Catalogue | undefined {
  return SHIPPED.get(tag.replace(/-.*/, ""));
}

/** What the world and the game have in this very language, without what falls back on English. */
export function translatedIn(tag: string, presentation: Presentation): Catalogue {
  return shippedIn(tag) ? catalogueOf(tag, presentation) : (presentation.languages.get(tag) ?? {});
}

function catalogueOf(tag: string, { words, languages }: Presentation): Catalogue {
  const own = languages.get(tag) ?? {};
  const shipped = shippedIn(tag);
  const base: Catalogue = shipped ?? english;
  // A French word has no place in a sentence that is still English.
  const swap = swapping(shipped ? { ...words, ...own } : words, base);
  const ours = OUR_TEXTS.map((text) => [text, swap(lookUp(base, text) ?? text)] as const);
  return { ...Object.fromEntries(ours.filter(([text, said]) => said !== text)), ...words, ...own };
}

export function formsOf(entry: Entry): string[] {
  return typeof entry === "string" ? [entry] : Object.values(entry);
}

/** A single word that a world replaces is replaced inside all of our texts too, as this language has it. */
function swapping(said: Catalogue, shipped: Catalogue): (entry: Entry) => Entry {
  const swaps = new Map<string, string>();
  for (const [word, other] of Object.entries(said)) {
    // A capital marks a name or a label, which is replaced only where it stands alone.
    if (typeof other !== "string" || !/^\p{Ll}+$/u.test(word)) continue;
    const translated = lookUp(shipped, word) ?? lookUp(shipped, capitalised(word));
    if (typeof translated === "string") swaps.set(translated.toLowerCase(), other);
    else if (shipped === english) swaps.set(word, other);
  }
  const swap = (text: string): string =>
    text.replace(/\{\w+\}|\/\w+|\p{L}+/gu, (word) => {
      const other = swaps.get(word.toLowerCase());
      return other === undefined ? word : word === word.toLowerCase() ? other : capitalised(other);
    });
  return (entry) => {
    if (typeof entry === "string") return swap(entry);
    const { other = "" } = entry;
    // With a word for "coins" and none for "coin", one of them must still not be a coin.
    const formOf = (text: string): string =>
      swap(text) === text && swap(other) !== other ? swap(other) : swap(text);
    return Object.fromEntries(Object.entries(entry).map(([form, text]) => [form, formOf(text)]));
  };
}

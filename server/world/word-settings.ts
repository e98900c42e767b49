import path from "node:path";
import { z } from "zod";
import type { Catalogue } from "../../shared/protocol/words.ts";
import type { Presentation, Saying } from "../content/art.ts";
import { quote, type Problems } from "../content/problems.ts";
import { child, entriesOf, isRecord, sourceOf } from "../formats/files/cursor.ts";
import type { Data } from "../formats/files/data.ts";
import { didYouMeanFile, findFile } from "../formats/files/paths.ts";
import { readData } from "../formats/files/read.ts";
import { validate } from "../formats/zone-file/validate.ts";

const MOST = { languages: 100, textLength: 10_000 };

const text = z.string().max(MOST.textLength);
const form = text.optional();
const Said = z.union(
  [text, z.strictObject({ zero: form, one: form, two: form, few: form, many: form, other: text })],
  "a translation is a text, or plural forms such as { one: …, other: … }",
);
const texts = z.record(z.string(), z.unknown());

export const WORD_KEYS = {
  words: texts
    .meta({ title: "a table of texts" })
    .optional()
    .describe(
      "Texts and single words to replace, in every language. See [words](../guides/words.md).",
    ),
  language: z
    .string()
    .optional()
    .describe("The language that the world's own texts are written in. Default: en."),
  languages: z
    .record(z.string(), z.union([z.string(), texts]))
    .meta({ title: "a table of files, or of tables of texts" })
    .optional()
    .describe("Translations, by language tags such as fr or pt-BR."),
};

/** As `Intl` spells it, or undefined if it is no language's tag. */
export function languageTagOf(written: string): string | undefined {
  // `Intl` would take "french" too, which no browser ever asks for.
  if (!/^[a-z]{2,3}(-|$)/i.test(written)) return undefined;
  try {
    return Intl.getCanonicalLocales(written)[0];
  } catch {
    return undefined;
  }
}

type WorldWords = Pick<Presentation, "language" | "words" | "languages" | "sayings">;

export function readWords(world: Data, problems: Problems): WorldWords {
  const sayings: Saying[] = [];
  function catalogueIn(data: Data): Catalogue {
    const found = entriesOf(data).flatMap(([key, entry]): Saying[] => {
      const said = saidIn(entry, problems);
      return said ? [{ text: key, said, source: sourceOf(entry) }] : [];
    });
    for (const saying of found) sayings.push(saying);
    return Object.fromEntries(found.map((saying) => [saying.text, saying.said]));
  }
  function tagAt(written: string, data: Data): string | undefined {
    const tag = languageTagOf(written);
    const message = `${quote(written)} is not a language's tag, so it is left out. Write one such as fr or pt-BR.`;
    if (!tag) problems.warn("bad-language", sourceOf(data), message);
    return tag;
  }

  const own = child(world, "language");
  const language = (typeof own.value === "string" && tagAt(own.value, own)) || "en";
  const words = catalogueIn(child(world, "words"));
  const languages = new Map<string, Catalogue>();
  for (const [written, data] of entriesOf(child(world, "languages"))) {
    if (languages.size === MOST.languages) {
      const message = `a world can have ${MOST.languages} languages, so the rest are left out.`;
      problems.warn("too-large", sourceOf(data), message);
      break;
    }
    const tag = tagAt(written, data);
    const table =
      tag && (typeof data.value === "string" ? fileAt(data.value, data, problems) : data);
    if (tag && table) languages.set(tag, { ...languages.get(tag), ...catalogueIn(table) });
  }
  return { language, words, languages, sayings };
}

/** What is left empty is not translated yet. */
function saidIn(entry: Data, problems: Problems): Catalogue[string] | undefined {
  const said = entry.value === null ? undefined : validate(Said, entry, problems);
  if (typeof said !== "object") return said;
  return said.other && Object.fromEntries(Object.entries(said).filter(([, each]) => each));
}

function fileAt(reference: string, at: Data, problems: Problems): Data | undefined {
  const folder = path.dirname(sourceOf(at).file);
  const file = findFile(folder, reference);
  if (!file) {
    const message = `there is no file ${quote(reference)}, so this language is left out.${didYouMeanFile(folder, reference)}`;
    problems.warn("missing-file", sourceOf(at), message);
    return undefined;
  }
  const data = problems.attempt(() => readData(file, problems));
  if (data?.value && !isRecord(data.value)) {
    const message = 'a language\'s file holds texts and their translations, as in "Bag": "Sac".';
    problems.error("invalid-value", sourceOf(data), message);
  }
  return data;
}

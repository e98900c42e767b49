import { InvalidArgumentError, type Command } from "commander";
import type { Catalogue } from "../../shared/protocol/words.ts";
import { phraseBehind } from "../content/made-up.ts";
import type { World } from "../content/world.ts";
import { lookUp } from "../formats/zone-file/vocabulary.ts";
import { OUR_TEXTS, translatedIn } from "../world/catalogues.ts";
import { ownTextsOf } from "../world/own-texts.ts";
import { languageTagOf } from "../world/word-settings.ts";
import { PATH_HELP } from "./arguments.ts";
import { print, printJson } from "./output.ts";
import { requireWorld } from "./require-world.ts";

/** YAML reads a key that is longer than 1,024 characters only after a "?". */
const LONGEST_PLAIN_KEY = 1000;

export function addWords(program: Command): void {
  program
    .command("words")
    .description("Print every text of the game and of a world, as a file to translate")
    .argument("<path>", PATH_HELP)
    .requiredOption("--language <tag>", "such as fr or pt-BR", tagOf)
    .option("--json", "print one JSON value")
    .addHelpText(
      "after",
      "\nWrite to a new file: a shell empties the one that it writes to before it is read.\n\nExample:\n  zonekeep words my-world --language fr > new-fr.yaml",
    )
    .action(words);
}

function tagOf(written: string): string {
  const tag = languageTagOf(written);
  if (tag) return tag;
  throw new InvalidArgumentError("Expected a language's tag, such as fr or pt-BR.");
}

async function words(
  location: string,
  options: { language: string; json?: boolean },
): Promise<void> {
  const { world } = await requireWorld(location);
  const sections = sectionsOf(world, options.language).filter(([, lines]) => lines.length > 0);
  if (options.json) return printJson(Object.fromEntries(sections.flatMap(([, lines]) => lines)));
  print("# Write each translation between the empty quotes. Keep what is in {braces} as it is.");
  for (const [title, lines] of sections) print([`\n# ${title}`, ...lines.map(yamlOf)].join("\n"));
}

type Line = [text: string, said: Catalogue[string]];

function sectionsOf(world: World, tag: string): [title: string, lines: Line[]][] {
  const done = translatedIn(tag, world.presentation);
  const forms = new Intl.PluralRules(tag).resolvedOptions().pluralCategories;
  const blank = (text: string): Catalogue[string] =>
    /\{count\} \p{L}+s\b/u.test(text) ? Object.fromEntries(forms.map((form) => [form, ""])) : "";
  const lineOf = (text: string): Line => [text, lookUp(done, text) ?? blank(text)];
  // What a reader made up is translated by its template and its parts.
  const own = ownTextsOf(world).filter((text) => !OUR_TEXTS.includes(text) && !phraseBehind(text));
  const listed = new Set([...OUR_TEXTS, ...own]);
  const others = Object.keys(world.presentation.languages.get(tag) ?? {}).filter(
    (text) => !listed.has(text),
  );
  return [
    ["The world's texts", own.map(lineOf)],
    ["The game's texts", OUR_TEXTS.map(lineOf)],
    ["Translated before, and not among those", others.map(lineOf)],
  ];
}

/** JSON is YAML too. Nothing in it is left for a terminal to act on. */
function yamlOf([text, said]: Line): string {
  const quoted = (each: string): string =>
    JSON.stringify(each).replace(
      /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu,
      (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  const key = quoted(text).length > LONGEST_PLAIN_KEY ? `? ${quoted(text)}\n` : quoted(text);
  if (typeof said === "string") return `${key}: ${quoted(said)}`;
  return `${key}: { ${Object.entries(said)
    .map(([form, each]) => `${form}: ${quoted(each)}`)
    .join(", ")} }`;
}

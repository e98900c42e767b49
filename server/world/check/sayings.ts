import { readFileSync } from "node:fs";
import type { Saying } from "../../content/art.ts";
import { didYouMean, quote } from "../../content/problems.ts";
import type { World } from "../../content/world.ts";
import { formsOf, OUR_TEXTS } from "../catalogues.ts";
import { ownTextsOf } from "../own-texts.ts";
import { mayBeMore, type Checking } from "./checking.ts";
import { wordsIn } from "./names.ts";

/** Looking for the nearest among all texts is slow, and a file of another world's would have thousands. */
const MOST_HINTS = 50;

/** Finds replacements and translations that would never be shown, or would be shown with a part missing. */
export function checkSayings(world: World, checking: Checking): void {
  const { sayings = [], modules } = world.presentation;
  if (sayings.length === 0) return;
  const words = OUR_TEXTS.flatMap((text) => wordsIn(text.replace(/\{\w+\}/g, "")));
  // The singular is only in the English plurals.
  const known = new Set([...words, "coin", "tile", ...OUR_TEXTS, ...ownTextsOf(world)]);
  const code = [...(modules?.values() ?? [])].map((file) => readFileSync(file, "utf8")).join();
  const isInModule = (text: string): boolean =>
    ['"', "'", "`"].some((mark) => code.includes(mark + text + mark));
  let hints = 0;
  for (const saying of sayings) {
    const { text, source } = saying;
    const fault = faultOfHoles(saying);
    if (fault) checking.problems.warn("wrong-holes", source, fault);
    if (known.has(text) || isInModule(text)) continue;
    // Of two that differ only in their capitals, the later is named.
    const hint =
      hints++ < MOST_HINTS
        ? didYouMean(text, text === text.toLowerCase() ? [...known, ...words] : known)
        : "";
    // A plugin has texts of its own.
    if (!hint && mayBeMore(checking)) continue;
    const message = `neither the game nor this world says ${quote(text)}.${hint || ' "zonekeep words" lists what they say.'}`;
    checking.problems.warn("unknown-text", source, message);
  }
}

function faultOfHoles({ text, said }: Saying): string | undefined {
  const holesIn = (each: string): string[] => each.match(/\{\w+\}/g) ?? [];
  const wanted = holesIn(text);
  const isPlural = typeof said !== "string";
  if (isPlural && !wanted.includes("{count}"))
    return `${quote(text)} has no {count} to choose a plural by. Give it one plain text.`;
  for (const form of formsOf(said)) {
    const given = holesIn(form);
    const extra = given.find((hole) => !wanted.includes(hole));
    if (extra)
      return `${quote(form)} has ${extra}, which ${quote(text)} does not fill.${didYouMean(extra, wanted)}`;
    // A form for one may spell its number out.
    const lost = wanted.find((hole) => !given.includes(hole) && !(isPlural && hole === "{count}"));
    if (lost) return `${quote(form)} leaves out the ${lost} of ${quote(text)}.`;
  }
  return undefined;
}

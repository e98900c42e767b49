import path from "node:path";
import { unescape } from "node:querystring";
import { findFile } from "../formats/files/paths.ts";
import { decodeText } from "../formats/files/text.ts";
import { pageKindOf } from "../formats/files/media.ts";
import { bytesOf, type Shelf } from "./shelf.ts";

/** Comments and strings are matched too, so that what looks like a `url()` inside one is passed over. */
const TOKENS =
  /\/\*[^]*?(?:\*\/|$)|(?:\burl\(\s*|@import\s*(?=["']))(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'()]+))|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/gi;

/** The browser finds these by itself: another site, `data:`, the host's root, a part of the page. */
const NOT_RELATIVE = /^([a-z][a-z\d+.-]*:|[/#?]|$)/i;

interface Reference {
  /** As it is written, and where that starts in the text. */
  written: string;
  index: number;
  line: number;
  /** The file that it names. */
  reference: string;
}

/** The relative addresses in a stylesheet, in order. */
export function referencesIn(css: string): Reference[] {
  let [line, counted] = [1, 0];
  return [...css.matchAll(TOKENS)].flatMap((match) => {
    const written = match[1] ?? match[2] ?? match[3] ?? "";
    if (NOT_RELATIVE.test(written)) return [];
    const index = match.index + match[0].lastIndexOf(written);
    line += css.slice(counted, index).split("\n").length - 1;
    counted = index;
    return { written, index, line, reference: unescape(written.replace(/[?#].*/, "")) };
  });
}

/** Shelves a stylesheet with the pictures and fonts that it names. Answers with its URL. */
export async function publishStylesheet(shelf: Shelf, file: string): Promise<string | undefined> {
  const bytes = await bytesOf(file);
  if (!bytes) return undefined;
  const css = decodeText(bytes);
  let [rewritten, done] = ["", 0];
  for (const { written, index, reference } of referencesIn(css)) {
    const found = findFile(path.dirname(file), reference) ?? "";
    await shelf.stock([found], pageKindOf);
    // They are on one shelf. What cannot be served is not asked for.
    const url = path.posix.basename(shelf.urlOf(found));
    rewritten += css.slice(done, index) + (url ? url + (/#.*/.exec(written)?.[0] ?? "") : "data:,");
    done = index + written.length;
  }
  return shelf.put(Buffer.from(rewritten + css.slice(done)), "css", "text/css");
}

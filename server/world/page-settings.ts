import path from "node:path";
import { z } from "zod";
import type { Page } from "../../shared/protocol/face.ts";
import { quote, Unreadable, type Problems, type Source } from "../content/problems.ts";
import { didYouMeanFile, findFile } from "../formats/files/paths.ts";
import { decodeText, readBytes } from "../formats/files/text.ts";
import * as v from "../formats/zone-file/values.ts";
import { pageKindOf } from "../formats/files/media.ts";
import { referencesIn } from "./stylesheet.ts";

const file = z.string().trim().min(1).max(1000).optional();
const color = v.color.optional();

export const PageSettings = z.strictObject({
  tagline: z.string().max(300).optional().describe("A line under the title, and in link previews."),
  logo: file.describe("A picture, shown on the start screen in place of the name."),
  icon: file.describe("A picture for the browser's tab. Default: the logo."),
  background: file.describe("A picture that fills the start screen."),
  colors: z
    .strictObject({
      background: color.describe("The colour behind everything, and inside slots and fields."),
      panel: color.describe("The colour of windows and buttons."),
      border: color.describe("The colour of the lines round windows and fields."),
      text: color.describe("The colour of ordinary text."),
      accent: color.describe("The colour of headings, coins and the main button."),
    })
    .optional()
    .describe("The colours of the page and its panels."),
  font: file.describe("A font file, for all text."),
  stylesheet: file.describe("A CSS file, which has the last word over the page's own."),
});

/** Every visitor waits for these before they can play. */
const MOST_BYTES = 16 * 2 ** 20;

const PICTURE = { types: /^image/, words: "a picture (PNG, JPEG, GIF, WebP, BMP, SVG or ICO)" };
const FONT = { types: /^font/, words: "a font (WOFF2, WOFF, TTF or OTF)" };
const EITHER = { types: /^(image|font)/, words: "a picture or a font" };

/** Finds the page's files. One that cannot be used is a warning, and the page does without it. */
export function readPage(
  { tagline, colors, ...named }: z.output<typeof PageSettings>,
  sourceOf: (key: string) => Source,
  problems: Problems,
): Page {
  function open(reference: string, source: Source): { found: string; bytes: Buffer } | undefined {
    const folder = path.dirname(source.file);
    const found = findFile(folder, reference);
    if (!found) {
      const message = `the page's file ${quote(reference)} was not found.${didYouMeanFile(folder, reference)}`;
      problems.warn("missing-page-file", source, message);
      return undefined;
    }
    try {
      return { found, bytes: readBytes(found, MOST_BYTES) };
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return refuse(reference, source, `cannot be used: ${error.message}`);
    }
  }
  function refuse(reference: string, source: Source, why: string): undefined {
    problems.warn("unusable-page-file", source, `the page's file ${quote(reference)} ${why}`);
  }
  function take(
    reference: string | undefined,
    source: Source,
    { types, words }: typeof PICTURE,
  ): string | undefined {
    const opened = reference === undefined ? undefined : open(reference, source);
    if (!opened || types.test(pageKindOf(opened.bytes)?.type ?? "")) return opened?.found;
    return refuse(reference ?? "", source, `is not ${words}, so it is left out.`);
  }
  function takeStylesheet(reference: string, source: Source): string | undefined {
    const opened = open(reference, source);
    if (!opened) return undefined;
    // Any text could pass for CSS, so its name is all that keeps other files private.
    if (!/\.css$/i.test(opened.found))
      return refuse(reference, source, 'is no stylesheet, whose name must end in ".css".');
    for (const { reference: inner, line } of referencesIn(decodeText(opened.bytes)))
      take(inner, { file: opened.found, line }, EITHER);
    return opened.found;
  }

  return {
    tagline,
    colors,
    logo: take(named.logo, sourceOf("logo"), PICTURE),
    icon: take(named.icon, sourceOf("icon"), PICTURE),
    background: take(named.background, sourceOf("background"), PICTURE),
    font: take(named.font, sourceOf("font"), FONT),
    stylesheet: named.stylesheet && takeStylesheet(named.stylesheet, sourceOf("stylesheet")),
  };
}

import fs from "node:fs";
import path from "node:path";
import { Unreadable } from "../../../content/problems.ts";
import { rebased } from "../../files/paths.ts";
import { codeOf } from "../../files/refusals.ts";
import { MAP, TEMPLATE, TILESET, type Kind } from "./kinds.ts";
import type { Template, TiledMap } from "./model/map.ts";
import type { Document, Syntax } from "./model/part.ts";
import type { Tileset } from "./model/tileset.ts";
import { whole } from "./syntax/field.ts";
import { JsonOutput, XmlOutput, type Writing } from "./syntax/output.ts";
import { printJson } from "./syntax/print-json.ts";
import { printXml } from "./syntax/print-xml.ts";
import { wrapScript } from "./syntax/script-export.ts";

export interface SaveOptions {
  /** Default: what the file's extension says, or else what the document was read as, or XML. */
  syntax?: Syntax;
}

export interface FormatOptions extends SaveOptions {
  /** Where the text will be kept, which its paths must count from. Default: where it was read. */
  file?: string;
}

/** Writes one file, with its paths changed to lead to the same files from there. */
export function saveMap(map: TiledMap, file: string, options?: SaveOptions): void {
  replaceFile(file, formatMap(map, { ...options, file }));
}

export function saveTileset(tileset: Tileset, file: string, options?: SaveOptions): void {
  replaceFile(file, format(TILESET, tileset, { ...options, file }));
}

export function saveTemplate(template: Template, file: string, options?: SaveOptions): void {
  replaceFile(file, format(TEMPLATE, template, { ...options, file }));
}

/** The text that `saveMap` would write. */
export function formatMap(map: TiledMap, options: FormatOptions = {}): string {
  return format(MAP, map, options);
}

function format<Shape extends Document & Pick<TiledMap, "compressionLevel">>(
  kind: Kind<Shape>,
  document: Shape,
  { file = "", syntax = syntaxOf(file) }: FormatOptions,
): string {
  const writing: Writing = {
    rebase: (reference) => (file ? rebased(reference, document.file ?? file, file) : reference),
    compressionLevel: document.compressionLevel,
  };
  if ((syntax ?? document.syntax) !== "json") {
    const output = new XmlOutput(kind.name, writing);
    whole(kind.contents).write(document, output);
    return printXml(output.element, file || kind.name);
  }
  const output = new JsonOutput(writing);
  output.set("type", kind.name);
  whole(kind.contents).write(document, output);
  const json = printJson(output.keys);
  return /\.js$/i.test(file) ? wrapScript(json, path.parse(file).name) : `${json}\n`;
}

function syntaxOf(file: string): Syntax | undefined {
  if (/\.(tmx|tsx|tx|xml)$/i.test(file)) return "xml";
  return /\.(tmj|tsj|tj|json|js)$/i.test(file) ? "json" : undefined;
}

/** Through a second file, so that a full disk cannot leave half a map where a whole one was. */
function replaceFile(file: string, text: string): void {
  let draft: string | undefined;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const old = fs.statSync(file, { throwIfNoEntry: false });
    if (old && !old.isFile()) return fs.writeFileSync(file, text);
    if (old) fs.accessSync(file, fs.constants.W_OK);
    const target = old ? fs.realpathSync(file) : file;
    draft = `${target}.${process.pid}.tmp`;
    fs.writeFileSync(draft, text, { mode: old?.mode });
    fs.renameSync(draft, target);
  } catch (error) {
    if (draft !== undefined && fs.existsSync(draft)) fs.rmSync(draft);
    const message = `the file cannot be written (${codeOf(error)}). Check its path and its permissions.`;
    throw new Unreadable("unwritable", { file, line: 1 }, message);
  }
}

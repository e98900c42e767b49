import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import * as yaml from "yaml";
import { quote } from "../../content/problems.ts";
import { readText } from "../../formats/files/text.ts";
import { parseYaml } from "../../formats/files/yaml.ts";
import { isYaml } from "../../formats/grid/recognise.ts";
import { keyMeant, respell } from "../../formats/grid/spellings.ts";
import { isRecord, overlay, valueAt } from "../../formats/files/cursor.ts";
import type { Change, Path } from "./changes.ts";
import { GridError, type GridFile } from "./grid-file.ts";

const PRINTING = { lineWidth: 0 };
const LONGEST_FLOW = 90;

/**
 * The grid's YAML with these changes. A key at the top that has none keeps its text exactly, and
 * one that has keeps its comments and anchors.
 */
export function rewrite(grid: GridFile, changes: readonly Change[]): string {
  const own = grid.own.value ?? {};
  const hasText = isYaml(grid.file) && isRecord(own) && Object.keys(own).length > 0;
  const before = hasText ? readText(grid.file) : "";
  const written = hasText ? own : respell({ ...grid.own, value: own }).value;
  const document: yaml.Document = hasText ? yaml.parseDocument(before) : new yaml.Document({});
  if (!hasText)
    for (const [key, value] of Object.entries(written ?? {}))
      document.set(key, nodeOf(document, value, true));

  const edits = changes.map(({ path, value }) => ({ path: asWritten(path, written), value }));
  for (const edit of edits) apply(document, edit, written);
  const after = printed(document);
  const text = hasText ? spliced(before, after, new Set(edits.map(({ path }) => path[0]))) : after;
  verify(grid, text, changes);
  const hasCarriageReturns = hasText && readFileSync(grid.file).includes("\r\n");
  return hasCarriageReturns ? text.replaceAll("\n", "\r\n") : text;
}

function printed(document: yaml.Document): string {
  try {
    return withTightLists(document.toString(PRINTING));
  } catch {
    throw new GridError(
      "this removes a block that another refers to by an anchor. Edit it as text.",
    );
  }
}

/** `[1, 2]` beside `{ a: 1 }`, as people write them. The library pads both or neither. */
function withTightLists(text: string): string {
  const spaces: number[] = [];
  yaml.visit(yaml.parseDocument(text), {
    Seq(_, { flow, range }) {
      const [start = 0, end = 0] = range ?? [];
      if (flow && text.startsWith("[ ", start) && text.endsWith(" ]", end))
        spaces.push(start + 1, end - 2);
    },
  });
  const cuts = [-1, ...spaces.sort((first, second) => first - second)];
  return cuts.map((cut, index) => text.slice(cut + 1, cuts[index + 1])).join("");
}

/** The author may call `tiles` "map", or keep `tileWidth` under `options`. */
function asWritten([key = "", ...rest]: Path, written: unknown): Path {
  for (const holder of [[], ["options"]]) {
    const keys = valueAt(written, holder);
    const [found] =
      Object.entries(isRecord(keys) ? keys : {}).find(
        ([each, value]) => keyMeant(each, value) === key,
      ) ?? [];
    if (found !== undefined) return [...holder, found, ...rest];
  }
  return [key, ...rest];
}

function apply(document: yaml.Document, { path, value }: Change, written: unknown): void {
  let holder: unknown = document.contents;
  path.forEach((step, depth) => {
    if (!yaml.isCollection(holder)) return;
    const key = keyIn(holder, step);
    const node = holder.get(key, true);
    if (depth === path.length - 1) {
      const isPlain = yaml.isScalar(node) && typeof node.value === typeof value && value !== null;
      if (value === undefined) holder.delete(key);
      else holder.set(key, isPlain ? value : alike(node, nodeOf(document, value, depth === 0)));
    } else if (yaml.isCollection(node)) {
      holder = node;
    } else {
      // An alias or a merged key gets a copy of its own, so that the others stay as they were.
      const copy = nodeOf(document, valueAt(written, path.slice(0, depth + 1)) ?? {}, depth === 0);
      holder.set(key, copy);
      holder = copy;
    }
  });
}

/** YAML reads the key `0` as a number. */
function keyIn(holder: yaml.YAMLMap | yaml.YAMLSeq, step: string | number): unknown {
  if (yaml.isSeq(holder)) return Number(step);
  const pair = holder.items.find(
    ({ key }) => yaml.isScalar(key) && String(key.value) === `${step}`,
  );
  return pair?.key ?? step;
}

function alike(old: unknown, node: yaml.Node): yaml.Node {
  if (!yaml.isNode(old)) return node;
  return Object.assign(node, { comment: old.comment, commentBefore: old.commentBefore });
}

/** Rows of cells and short blocks go on one line each. */
function nodeOf(document: yaml.Document, value: unknown, isSection: boolean): yaml.Node {
  const root = document.createNode(value, { aliasDuplicateObjects: false });
  yaml.visit(root, {
    Collection(_, node) {
      const isRow = yaml.isSeq(node) && node.items.every(yaml.isScalar);
      const isShort = JSON.stringify(node).length < LONGEST_FLOW;
      const isNumbers =
        isRow && node.items.every((item) => typeof valueAt(item, ["value"]) === "number");
      node.flow = node === root && isSection ? isNumbers : isRow || isShort;
    },
  });
  return root;
}

/** The old text, with the new text of these keys. */
function spliced(before: string, after: string, keys: ReadonlySet<unknown>): string {
  const [old, fresh] = [spansOf(before), spansOf(after)];
  if (keys.size === 0) return before;
  if (!old || !fresh) return after;
  const textOf = (key: string): string => after.slice(...(fresh.get(key) ?? [0, 0]));
  let text = before.endsWith("\n") ? before : `${before}\n`;
  for (const [key, [start, end]] of [...old].reverse())
    if (keys.has(key)) text = text.slice(0, start) + textOf(key) + text.slice(end);
  return text + [...fresh.keys()].map((key) => (old.has(key) ? "" : textOf(key))).join("");
}

/** The whole lines of each key at the top. Undefined if the keys do not begin their lines. */
function spansOf(text: string): Map<string, [start: number, end: number]> | undefined {
  const { contents } = yaml.parseDocument(text);
  if (!yaml.isMap(contents) || contents.flow || /^\.\.\./m.test(text)) return undefined;
  const starts = contents.items.map(({ key }) => key.range[0]);
  if (starts.some((start) => start > 0 && text[start - 1] !== "\n")) return undefined;
  return new Map(
    contents.items.map(({ key }, index) => {
      const lines = text.slice(starts[index], starts[index + 1]).split(/(?<=\n)/);
      // Blank lines and comments at the margin lead into the next key.
      const own = lines.slice(0, lines.findLastIndex((line) => !/^(#|\n)/.test(line)) + 1);
      return [String(key), [key.range[0], key.range[0] + own.join("").length]];
    }),
  );
}

/** Reads the new text as the loader will, so that no edit is dropped in silence. */
function verify(grid: GridFile, text: string, changes: readonly Change[]): void {
  const { value } = overlay(respell(parseYaml(text, grid.file)), grid.over);
  const lost = changes.find((each) => !isDeepStrictEqual(valueAt(value, each.path), each.value));
  if (!lost) return;
  const { file, line } = grid.data.sourceOf(lost.path);
  throw new GridError(
    `${quote(lost.path.join("."))} is decided at ${file}:${line}, where Tiled cannot change it. Undo that change, and make it there.`,
  );
}

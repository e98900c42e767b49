import * as yaml from "yaml";
import { LIMITS } from "../../content/limits.ts";
import { didYouMean, quote, type Source } from "../../content/problems.ts";
import { Allowance, KEY_COST } from "./allowance.ts";
import type { Data } from "./data.ts";
import { type Locate, locator } from "./lines.ts";
import {
  append,
  dataOf,
  entriesOf,
  entryOf,
  isContainer,
  newList,
  newRecord,
  type Placed,
  put,
} from "./placed.ts";
import { badSyntax, tidyFault, tooDeep, tooLarge, tooManyTokens } from "./refusals.ts";
import { type Run, runsIn, tokensIn, visitRun, withStandIns } from "./yaml-runs.ts";

interface Reading {
  text: string;
  /** By the offsets of their stand-ins. */
  runs: ReadonlyMap<number, Run>;
  locate: Locate;
  allowance: Allowance;
  anchors: Map<string, Placed>;
}

/**
 * One YAML document, with anchors and merge keys. The library's own conversion is not used: it
 * forgets lines, and its checks of keys and aliases take time by the square of their number.
 */
export function parseYaml(text: string, file: string): Data {
  if (text.length > LIMITS.scriptBytes) throw tooLarge(file, text.length, LIMITS.scriptBytes);
  const locate = locator(text, file);
  const { node, runs } = parseWith(runsIn(text), text, locate);
  const reading = { text, runs, locate, allowance: new Allowance(text), anchors: new Map() };
  const root = read(node, { file, line: 1 }, reading);
  reading.allowance.admit(root);
  return dataOf(root);
}

/** Parses the text with stand-ins for those of the runs that prove to be in lists. */
function parseWith(
  tried: readonly Run[],
  text: string,
  locate: Locate,
  triesLeft = 2,
): { node: yaml.ParsedNode | null; runs: Reading["runs"] } {
  const shown = withStandIns(text, tried);
  const hidden = tried.reduce((sum, run) => sum + tokensIn(text, run), 0);
  if (hasTooManyTokens(shown, hidden)) throw tooManyTokens(locate(0));
  const retry = (fewer: readonly Run[]): ReturnType<typeof parseWith> =>
    parseWith(triesLeft > 0 ? fewer : [], text, locate, triesLeft - 1);
  let node: yaml.ParsedNode | null;
  try {
    node = parseDocument(shown, locate);
  } catch (error) {
    // A stray quotation mark is closed by the next one, which a stand-in may have hidden.
    const bare = tried.filter(({ start, end }) => !/["']/.test(text.slice(start, end)));
    if (bare.length === tried.length) throw error;
    return retry(bare);
  }
  const members = tried.length > 0 ? oneLetterMembersOf(node) : new Set();
  const listed = tried.filter(({ start }) => members.has(start));
  // The rest are in a text, a comment or a map, which must stay as it is written.
  if (listed.length < tried.length) return retry(listed);
  return { node, runs: new Map(listed.map((run) => [run.start, run])) };
}

/** Their offsets. A stand-in that is part of something longer is not among them. */
function oneLetterMembersOf(node: yaml.ParsedNode | null): Set<number> {
  const offsets = new Set<number>();
  yaml.visit(node, {
    Scalar(key, { range }) {
      if (typeof key === "number" && range && range[1] === range[0] + 1) offsets.add(range[0]);
    },
  });
  return offsets;
}

/** Counting keeps nothing, and is far quicker than building the tree. */
function hasTooManyTokens(text: string, hidden: number): boolean {
  if (text.length < LIMITS.scriptTokens / 2) return false;
  const tokens = new yaml.Lexer().lex(text);
  for (let count = hidden; count <= LIMITS.scriptTokens; count++)
    if (tokens.next().done) return false;
  return true;
}

function parseDocument(text: string, locate: Locate): yaml.ParsedNode | null {
  const composer = new yaml.Composer({
    schema: "core",
    resolveKnownTags: false,
    uniqueKeys: false,
  });
  const [document, second] = composer.compose(tokensOf(text, locate), true, text.length);
  const error = document?.errors[0];
  if (error) {
    const fault = tidyFault(error.message);
    const mend = "Indent with spaces, and put quotes round text that holds punctuation.";
    const source = locate(Math.min(error.pos[0], text.trimEnd().length));
    throw badSyntax("YAML", source, `${fault}. ${mend}`);
  }
  if (second && !(yaml.isScalar(second.contents) && second.contents.value === null)) {
    const fault = "a second document starts here. Give it a file of its own.";
    throw badSyntax("YAML", locate(second.range[0]), fault);
  }
  return document?.contents ?? null;
}

/** Stops at too deep a nesting before anything recurses into it. */
function* tokensOf(text: string, locate: Locate): Generator<yaml.CST.Token> {
  const parser = new yaml.Parser();
  for (const lexeme of new yaml.Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === "error") return;
    }
    // The stack also holds the document and the scalar being read.
    if (parser.stack.length > LIMITS.nesting + 2) throw tooDeep(locate(parser.offset));
  }
  yield* parser.end();
}

/** An entry of a map is placed at its key, since a block below it starts on the next line. */
function read(node: yaml.ParsedNode | null, source: Source, reading: Reading): Placed {
  if (!node) return { value: null, source };
  if (yaml.isAlias(node)) return anchored(node.source, source, reading);
  const placed = yaml.isScalar(node)
    ? { value: node.value, source }
    : yaml.isSeq(node)
      ? readList(node, source, reading)
      : readMap(node, source, reading);
  if (node.anchor !== undefined) reading.anchors.set(node.anchor, placed);
  return placed;
}

function anchored(name: string, source: Source, { anchors }: Reading): Placed {
  const placed = anchors.get(name);
  if (placed) return placed;
  const fault = `no finished value above has the anchor ${quote(name)}. Define it before this line.`;
  throw badSyntax("YAML", source, fault + didYouMean(name, anchors.keys()));
}

function readList(node: yaml.YAMLSeq.Parsed, source: Source, reading: Reading): Placed {
  const list = newList(source);
  const { text, runs, locate } = reading;
  for (const item of node.items) {
    const [start] = item.range;
    const run = runs.get(start);
    if (run) {
      visitRun(text, run, (value, at) => append(list.value, { value, source: locate(at) }));
    } else {
      append(list.value, read(item, locate(start), reading));
    }
  }
  return list;
}

function readMap(node: yaml.YAMLMap.Parsed, source: Source, reading: Reading): Placed {
  const record = newRecord(source);
  const written = new Set<string>();
  for (const pair of node.items) {
    const at = reading.locate(pair.key.range[0]);
    const name = read(pair.key, at, reading).value;
    if (isContainer(name)) {
      throw badSyntax("YAML", at, "a list or a map cannot be a key. Put the key in quotes.");
    }
    const key = String(name);
    const entry = read(pair.value, at, reading);
    if (key === "<<" && yaml.isScalar(pair.key) && pair.key.type === "PLAIN") {
      merge(record, entry, at, reading);
    } else if (written.has(key)) {
      throw badSyntax("YAML", at, `the key ${quote(key)} is written twice. Remove or rename one.`);
    } else {
      written.add(key);
      put(record.value, key, entry);
    }
  }
  return record;
}

/** A map's own keys outrank merged ones, and an earlier merged map outranks a later one. */
function merge(record: Placed<object>, from: Placed, at: Source, { allowance }: Reading): void {
  const maps = Array.isArray(from.value) ? [...entriesOf(from)].map(([, map]) => map) : [from];
  for (const map of maps) {
    if (!isContainer(map.value) || Array.isArray(map.value)) {
      throw badSyntax("YAML", at, "only maps can be merged. Follow << with the alias of a map.");
    }
    allowance.spend(KEY_COST, at);
    for (const [key, entry] of entriesOf(map)) {
      allowance.spend(KEY_COST, at);
      if (!entryOf(record, key)) put(record.value, key, entry);
    }
  }
}

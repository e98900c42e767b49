import path from "node:path";
import type { Rule } from "./language.ts";
import { textsOf, type Thing } from "./things.ts";

/** What a rule's `{blanks}` stood for. */
export type Blanks = Partial<Record<string, string>>;

export interface Match {
  rule: Rule;
  blanks: Blanks;
}

/** The first of these rules that fits. */
export function matchOf(rules: readonly Rule[], thing: Thing): Match | undefined {
  for (const rule of rules) {
    const blanks = fit(rule, thing);
    if (blanks && !rule.not?.some((other) => fit(other, thing))) return { rule, blanks };
  }
  return undefined;
}

function fit(rule: Rule, thing: Thing): Blanks | undefined {
  const { layer } = thing;
  if (rule.visible !== undefined && rule.visible !== layer?.visible) return undefined;
  if (rule.picture !== undefined && rule.picture !== Boolean(thing.object?.gid)) return undefined;
  if (rule.object !== undefined && rule.object !== Boolean(thing.object)) return undefined;
  if (rule.tile && !rule.tile.includes(thing.tile ?? -1)) return undefined;
  const blanks: Blanks = {};
  const fits = (patterns: string[] | undefined, texts: string[]): boolean =>
    patterns?.some((pattern) => texts.some((text) => fill(blanks, pattern, text))) ?? true;
  if (!fits(rule.layer, layer ? [layer.name, ...layer.groups] : [])) return undefined;
  if (rule.in && !fits(rule.in, [path.parse((layer ?? thing).source.file).name])) return undefined;
  if (!fits(rule.class, [thing.class]) || !fits(rule.name, [thing.name])) return undefined;
  if (!rule.has) return blanks;

  const properties = textsOf(thing.properties);
  let hasAny = Boolean(rule.layer ?? rule.class ?? rule.name);
  for (const [written, pattern] of Object.entries(rule.has)) {
    const name = written.replace(/\?$/, "");
    let isFound = false;
    for (const [key, text] of properties) {
      const own: Blanks = {};
      if (!fill(own, name, key) || !fill(own, pattern, text)) continue;
      // Several properties may each name a side.
      if (own.shut && blanks.shut) blanks.shut += `,${own.shut}`;
      if (!isFound) Object.assign(blanks, { ...own, ...blanks });
      isFound = true;
    }
    if (!isFound && name === written) return undefined;
    hasAny ||= isFound;
  }
  return hasAny ? blanks : undefined;
}

const BLANK = /(\*|\{\w+\})/;

/**
 * Whether a text fits a pattern, in any letter case. `*` and `{blank}` stand for any text, each for
 * as little as it can, so no pattern takes long.
 */
export function fill(blanks: Blanks, pattern: string, text: string): boolean {
  const lower = text.toLowerCase();
  if (!pattern.includes("*") && !pattern.includes("{")) return lower === pattern.toLowerCase();
  const [first = "", ...rest] = pattern.toLowerCase().split(BLANK);
  if (!lower.startsWith(first) || (rest.length === 0 && lower !== first)) return false;
  const found: Blanks = {};
  for (let [at, index] = [first.length, 0]; index < rest.length; index += 2) {
    const [blank = "", next = ""] = [rest[index], rest[index + 1]];
    const isLast = index + 2 >= rest.length;
    const end = isLast ? lower.length - next.length : lower.indexOf(next, at);
    if (end < at || !lower.startsWith(next, end)) return false;
    if (blank !== "*") found[blank.slice(1, -1)] = text.slice(at, end).trim();
    at = end + next.length;
  }
  Object.assign(blanks, found);
  return true;
}

/** The numbers that a blank starts with: "3, 5" gives two. */
export function numbersIn(blank = ""): number[] {
  return (/^[-\d.,;\s]*/.exec(blank)?.[0].match(/-?\d+(\.\d+)?/g) ?? []).map(Number);
}

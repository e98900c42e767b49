import path from "node:path";
import { distance } from "fastest-levenshtein";
import { whereNamed } from "../../content/mentions.ts";
import type { Source } from "../../content/problems.ts";
import { areOfOneSeries, isSlipOf } from "../../content/spelling.ts";
import { once } from "../../formats/once.ts";

/** A name, and where it is written. */
export interface Use {
  name: string;
  source: Source;
}

/** A name in a part's settings: at its own line if that is known, and else at its owner's. */
export function useOf(part: object, name: string, owner: Source, ...keys: string[]): Use {
  return { name, source: whereNamed(part, name, ...keys) ?? owner };
}

/** A line as a message about another line names it. */
export function lineFrom(here: Source, { file, line }: Source): string {
  return file === here.file ? `line ${line}` : `${path.basename(file)}:${line}`;
}

/** How a world uses a kind of name that needs no definition, such as its items or its flags. */
export interface Usage {
  idOf: (name: string) => string;
  defined: readonly string[];
  /** What gives an item, or sets a flag. */
  supplies: readonly Use[];
  needs: readonly Use[];
  /** Which side has the slip, when nothing shows which of two spellings is right. */
  inDoubt: "supplies" | "needs";
  /** A plugin, or a zone that was not loaded, may supply anything. */
  isOpen: boolean;
  /** The words that the world's own texts use, which are taken to be spelt right. */
  words: ReadonlySet<string>;
}

interface Findings {
  /** Supplied, and wanted by nothing, under a name that is nearly `meant`. In doubt, either may be right. */
  slips: (Use & { meant: string; unmet?: Use; isInDoubt: boolean })[];
  /** Needed, and never supplied. */
  unmet: (Use & { nearly?: Use })[];
}

/** One way of writing a name, with one use for each line that has it. */
interface Spelling {
  name: string;
  isDefined: boolean;
  supplies: Use[];
  needs: Use[];
}

/** Any such name is valid, so a slip shows only in how the uses fail to meet. */
export function findSlips(usage: Usage): Findings {
  const all = spellingsOf(usage);
  const isStray = ({ isDefined, needs }: Spelling): boolean => !isDefined && needs.length === 0;
  const isUnmet = ({ supplies, needs }: Spelling): boolean =>
    supplies.length === 0 && needs.length > 0;
  const isNear = usage.isOpen ? isSlipOf : isWithinTwoSlips;
  const leadOf = (a: Spelling, b: Spelling): number =>
    Number(a.isDefined) - Number(b.isDefined) ||
    strangeWordsIn(b, usage) - strangeWordsIn(a, usage) ||
    a.supplies.length + a.needs.length - b.supplies.length - b.needs.length;

  function meantBy(stray: Spelling, index: number): Spelling | undefined {
    return all.find((other, otherIndex) => {
      if (other === stray || !(isUnmet(other) ? isNear : isSlipOf)(stray.name, other.name))
        return false;
      const lead = leadOf(other, stray);
      if (isUnmet(other)) return lead > 0 || (lead === 0 && usage.inDoubt === "supplies");
      // A rat's tail and a cat's may both be meant, but not "Tail" and "Tial".
      if (!isStray(other)) return true;
      return isAnagram(stray.name, other.name) && (lead > 0 || (lead === 0 && index < otherIndex));
    });
  }

  const slips = all.flatMap((stray, index) => {
    const meant = isStray(stray) ? meantBy(stray, index) : undefined;
    return meant ? [{ stray, meant }] : [];
  });
  const explained = new Set(slips.map(({ meant }) => meant));
  const supplied = all.filter(({ supplies }) => supplies.length > 0);
  return {
    slips: slips.flatMap(({ stray, meant }) =>
      stray.supplies.map((use) => ({
        ...use,
        meant: meant.name,
        unmet: isUnmet(meant) ? meant.needs[0] : undefined,
        isInDoubt: leadOf(meant, stray) === 0,
      })),
    ),
    unmet: all
      .filter((each) => isUnmet(each) && !explained.has(each))
      .flatMap(({ name, needs }) => {
        const nearly = supplied.find((other) => isNear(name, other.name))?.supplies[0];
        return usage.isOpen && !nearly ? [] : needs.map((use) => ({ ...use, nearly }));
      }),
  };
}

function spellingsOf(usage: Usage): Spelling[] {
  const spellings = new Map<string, Spelling>();
  const spellingOf = (name: string): Spelling =>
    once(spellings, usage.idOf(name), () => ({ name, isDefined: false, supplies: [], needs: [] }));
  for (const name of usage.defined) spellingOf(name).isDefined = true;
  for (const side of ["supplies", "needs"] as const) {
    const byLine = new Map(
      usage[side].map((use) => [[use.source.file, use.source.line, use.name].join("\n"), use]),
    );
    for (const use of byLine.values()) spellingOf(use.name)[side].push(use);
  }
  return [...spellings.values()];
}

export function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/\p{L}+/gu) ?? [];
}

function strangeWordsIn({ name }: Spelling, { words }: Usage): number {
  return wordsIn(name).filter((word) => !words.has(word)).length;
}

function isWithinTwoSlips(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 2) return false;
  const most = Math.min(2, Math.floor(Math.max(a.length, b.length) / 3));
  return (
    isSlipOf(a, b) || (distance(a.toLowerCase(), b.toLowerCase()) <= most && !areOfOneSeries(a, b))
  );
}

function isAnagram(a: string, b: string): boolean {
  const lettersOf = (name: string): string => name.toLowerCase().split("").sort().join("");
  return lettersOf(a) === lettersOf(b);
}

/**
 * What looks like many simple members of a list, one after another. The YAML library takes over a
 * kilobyte for each member, so it is shown one stand-in for them all, and says if that is in a list.
 */
export interface Run {
  start: number;
  end: number;
}

/** A shorter text is not worth the trouble. */
const LONG_TEXT = 64 * 1024;

const MEMBER =
  /-?\d{1,15}(?:\.\d{1,15})?|[A-Za-z_]\w{0,40}|\.|"[^"'\\,\n]{1,40}"|'[^"'\\,\n]{1,40}'/.source;

/** On one line, or each on its own at one indent. The first and last may be parts of something longer. */
const RUN = new RegExp(
  `(?<![\\w.])(?:${MEMBER})(?:` +
    `, *((?:${MEMBER})(?:, *(?:${MEMBER})){4,2000})(?=, *(?:${MEMBER}))|` +
    `(,\\n *|\\n *- )((?:${MEMBER})(?:\\2(?:${MEMBER})){4,2000})(?=\\2(?:${MEMBER})))`,
  "g",
);

export function runsIn(text: string): Run[] {
  if (text.length < LONG_TEXT) return [];
  return Array.from(text.matchAll(RUN), ({ 0: whole, 1: inLine, 3: stacked = "", index }) => {
    const end = index + whole.length;
    return { start: end - (inLine ?? stacked).length, end };
  });
}

/** The text with a 0 for each run, and all else at the same offsets. */
export function withStandIns(text: string, runs: readonly Run[]): string {
  let [result, copied] = ["", 0];
  for (const { start, end } of runs) {
    result += text.slice(copied, start) + "0".padEnd(end - start);
    copied = end;
  }
  return result + text.slice(copied);
}

const WORDS = new Map<string, unknown>([
  ...["null", "Null", "NULL"].map((word) => [word, null] as const),
  ...["true", "True", "TRUE"].map((word) => [word, true] as const),
  ...["false", "False", "FALSE"].map((word) => [word, false] as const),
]);

/** The library would count at least three for each member. */
export function tokensIn(text: string, { start, end }: Run): number {
  const members = text.slice(start, end);
  return 3 * members.split(members.includes("\n") ? "\n" : ",").length;
}

export function visitRun(
  text: string,
  { start, end }: Run,
  visit: (value: unknown, offset: number) => void,
): void {
  const [members, pattern] = [text.slice(start, end), new RegExp(MEMBER, "g")];
  for (let found; (found = pattern.exec(members));) visit(valueOf(found[0]), start + found.index);
}

function valueOf(member: string): unknown {
  if (/^[-\d]/.test(member)) return Number(member);
  if (/^["']/.test(member)) return member.slice(1, -1);
  return WORDS.has(member) ? WORDS.get(member) : member;
}

import path from "node:path";
import { styleText } from "node:util";
import type { Problem } from "../content/problems.ts";
import type { ZoneDefinition } from "../content/zone.ts";
import { groupBy } from "../formats/once.ts";

const SEVERITIES = ["error", "warning", "note"] as const;

/** How many different messages of one code are shown before the rest are only counted. */
const SHOWN_PER_CODE = { error: 12, warning: 6, note: 6 };

/** These say what a format's reader skips, each kind in the same words, and every kind is worth a line. */
const SUMMED_UP = new Set(["left-out"]);

/** Worst first, with repeats folded, so that a real game's problems fill a page and not a thousand lines. */
export function summarise(problems: readonly Problem[]): Problem[] {
  return SEVERITIES.flatMap((severity) => {
    const ofSeverity = problems.filter((problem) => problem.severity === severity);
    return [...groupBy(ofSeverity, ({ code }) => code).values()].flatMap((ofCode) => {
      const kinds = [...groupBy(ofCode, ({ message }) => message).values()];
      const hidden = SUMMED_UP.has(ofCode[0].code)
        ? []
        : kinds.splice(SHOWN_PER_CODE[severity]).flat();
      const [next] = hidden;
      const rest = next
        ? [
            {
              ...next,
              message: `…and ${hidden.length} more of the kind "${next.code}". Check with --all to list them.`,
            },
          ]
        : [];
      return [...kinds.map(fold), ...rest];
    });
  });
}

function fold([first, ...others]: [Problem, ...Problem[]]): Problem {
  return others.length === 0
    ? first
    : {
        ...first,
        message: `${first.message} (Also in ${others.length} other ${others.length === 1 ? "place" : "places"}.)`,
      };
}

/** Text from a world's files may not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\ufffd");
}

/** From the current folder, if it lies under it. */
export function shortPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative.startsWith("..") ? file : relative || ".";
}

const COLORS = { error: "red", warning: "yellow", note: "cyan" } as const;

export function describeProblem(
  { file, line, severity, message }: Problem,
  isColored = false,
): string {
  return `${printable(shortPath(file))}:${line}  ${isColored ? styleText(COLORS[severity], severity) : severity}  ${printable(message)}`;
}

/** In a file of many zones, a line belongs to the last that begins at or above it. */
export function isAboutAnother(
  { file, line }: Problem,
  { source: own }: ZoneDefinition,
  zones: readonly ZoneDefinition[],
): boolean {
  const starts = zones.flatMap(({ source }) => (source.file === file ? source.line : []));
  if (file !== own.file) return starts.length > 0;
  const above = starts.filter((start) => start <= line);
  return above.length > 0 && Math.max(...above) !== own.line;
}

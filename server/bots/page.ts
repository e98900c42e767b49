import type { LoadReport } from "./load-test.ts";
import type { Second } from "./measure.ts";
import { rowsOf, warningsOf } from "./report.ts";

const CHARTS: readonly [title: string, field: keyof Second][] = [
  ["Players", "players"],
  ["Mean tick, ms", "tickMs"],
  ["Input to effect, p99, ms", "latencyP99Ms"],
  ["To each client, KB/s", "kilobytesPerClient"],
];

const STYLE = `
  :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
  body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem }
  th { padding-right: 1.5rem; text-align: left; font-weight: 600; vertical-align: top }
  main { display: grid; grid-template-columns: repeat(auto-fit, minmax(20rem, 1fr)); gap: 1rem 2rem }
  h2 { margin: 1rem 0 0; font-size: 1rem }
  text { fill: currentColor; font-size: 11px; opacity: .7 }
  line { stroke: currentColor; opacity: .15 }
  polyline { fill: none; stroke: #3b82d6; stroke-width: 2; stroke-linejoin: round }
  .failed { color: #d64545; font-weight: 600 }`;

/** One file with no scripts, to keep or to send to someone. */
export function pageOf(report: LoadReport, title: string, failures: readonly string[]): string {
  const rows = rowsOf(report).map(
    ([label, value]) => `<tr><th>${escaped(label)}<td>${escaped(value)}`,
  );
  const warnings = warningsOf(report, failures);
  const charts = CHARTS.map(
    ([name, field]) =>
      `<section><h2>${name}</h2>${chartOf(report.timeline.map((second) => second[field]))}</section>`,
  );
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${escaped(title)}</title><style>${STYLE}</style>
<h1>${escaped(title)}</h1>
${warnings.map((text) => `<p class="failed">${escaped(text)}</p>`).join("\n")}
<table>${rows.join("\n")}</table>
<main>${charts.join("\n")}</main>
`;
}

const PLOT = { left: 44, top: 10, width: 380, height: 140 };

function chartOf(values: readonly (number | undefined)[]): string {
  const peak = values.reduce((most: number, value) => Math.max(most, value ?? 0), 0);
  if (peak === 0) return "<p>Not measured.</p>";
  const unit = 10 ** Math.floor(Math.log10(peak));
  const top = Math.ceil((peak * 1.05) / unit) * unit;
  const x = (index: number): number =>
    PLOT.left + (PLOT.width * index) / Math.max(1, values.length - 1);
  const y = (value: number): number => PLOT.top + PLOT.height * (1 - value / top);
  const rules = [0, top / 2, top].map(
    (value) =>
      `<line x1="${PLOT.left}" x2="${PLOT.left + PLOT.width}" y1="${y(value)}" y2="${y(value)}"/>` +
      `<text x="${PLOT.left - 6}" y="${y(value) + 4}" text-anchor="end">${Number(value.toPrecision(3))}</text>`,
  );
  const points = values.flatMap((value, index) =>
    value === undefined ? [] : `${x(index).toFixed(1)},${y(value).toFixed(1)}`,
  );
  const times = `<text x="${PLOT.left}" y="168">1 s</text><text x="${PLOT.left + PLOT.width}" y="168" text-anchor="end">${values.length} s</text>`;
  return `<svg viewBox="0 0 430 175" role="img">${rules.join("")}${times}<polyline points="${points.join(" ")}"/></svg>`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

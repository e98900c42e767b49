import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { InvalidArgumentError, type Command } from "commander";
import { urlAt } from "../../shared/client/requests.ts";
import type { Scenario } from "../bots/bot.ts";
import { pageOf } from "../bots/page.ts";
import { failuresOf, rowsOf, warningsOf, type Thresholds } from "../bots/report.ts";
import { SCENARIOS } from "../bots/scenarios/index.ts";
import { wholeNumber } from "./arguments.ts";
import { Failure, print, printable, printAside, printJson, showProgress } from "./output.ts";
import { writeFiles } from "./write-files.ts";

interface Options extends Thresholds {
  url: string;
  players: number;
  seconds: number;
  scenario: string;
  ramp: number;
  sample: number;
  findCapacity?: boolean;
  maxPlayers: number;
  html?: string;
  json?: boolean;
}

const NAMES = [...SCENARIOS.keys()].join(", ");

export function addLoadtest(program: Command): void {
  program
    .command("loadtest")
    .description("Play bots against a server of your own; exits with 1 if a threshold is not met")
    .option("--url <url>", "the server", serverUrl, "http://127.0.0.1:2567")
    .option("--players <count>", "how many bots", wholeNumber(1, 20_000), 50)
    .option(
      "--seconds <count>",
      "how long to measure, once all have joined",
      wholeNumber(1, 86_400),
      20,
    )
    .option("--scenario <name>", `${NAMES}, or a script file`, scenarioName, "play")
    .option("--ramp <count>", "joins a second", wholeNumber(1, 5000), 100)
    .option(
      "--sample <count>",
      "one bot in this many decodes with the stock SDK",
      wholeNumber(1, 20_000),
      20,
    )
    .option("--find-capacity", "search, from --players, for the most that hold the tick rate")
    .option("--max-players <count>", "where that search stops", wholeNumber(1, 20_000), 4000)
    .option("--max-errors <count>", "threshold on errors", wholeNumber(0, 1e9), 0)
    .option("--max-latency <ms>", "threshold on p99 input to effect", positive)
    .option("--max-tick <ms>", "threshold on the server's p99 tick", positive)
    .option("--min-tick-rate <hz>", "threshold on ticks a second, as the bots see them", positive)
    .option("--html <file>", "also write a page with charts")
    .option("--json", "print one JSON value")
    .addHelpText(
      "after",
      "\nExample:\n  zonekeep loadtest --players 200 --seconds 30 --scenario play --html report.html",
    )
    .action(loadtest);
}

function serverUrl(text: string): string {
  if (/^(http|ws)s?:\/\//.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError("Expected a URL such as http://127.0.0.1:2567.");
}

function scenarioName(text: string): string {
  if (SCENARIOS.has(text) || (existsSync(text) && statSync(text).isFile())) return text;
  throw new InvalidArgumentError(`Expected one of ${NAMES}, or a file that exists.`);
}

function positive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Expected a number above 0.");
}

async function loadtest(options: Options): Promise<void> {
  const { url, html } = options;
  const health = await fetch(urlAt(url, "healthz"), { signal: AbortSignal.timeout(5000) }).catch(
    () => undefined,
  );
  if (!health?.ok)
    throw new Failure(`no Zonekeep server answers at ${url}. Start one with: zonekeep serve`);
  const scenario = SCENARIOS.get(options.scenario) ?? (await importScenario(options.scenario));
  const interrupt = new AbortController();
  process.once("SIGINT", () => interrupt.abort());

  const { runLoadTest } = await import("../bots/load-test.ts");
  const capacityUpTo = options.findCapacity ? options.maxPlayers : undefined;
  const report = await runLoadTest({
    ...options,
    scenario,
    capacityUpTo,
    signal: interrupt.signal,
    onProgress: showProgress,
  });
  const failures = failuresOf(report, options);
  process.exitCode = failures.length > 0 ? 1 : 0;

  if (options.json) printJson({ ...report, failures });
  else
    for (const [label, value] of rowsOf(report)) print(printable(`${label.padEnd(16)} ${value}`));
  for (const text of warningsOf(report, failures)) printAside(text);
  // Sockets to a server that has hung would keep the process open.
  setTimeout(() => process.exit(), 1000).unref();
  if (html === undefined) return;
  const page = pageOf(report, `Load test: ${path.basename(options.scenario)}`, failures);
  writeFiles([[path.resolve(html), page]], { force: true });
}

async function importScenario(file: string): Promise<Scenario> {
  const module = (await import(pathToFileURL(path.resolve(file)).href).catch((error: unknown) => {
    throw new Failure(`the scenario ${file} cannot be loaded: ${String(error).split("\n")[0]}`);
  })) as { default?: Scenario };
  if (typeof module.default !== "function")
    throw new Failure(`${file} must export an async function of one bot as its default.`);
  return module.default;
}

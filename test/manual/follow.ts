import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { loadWorld } from "../../server/world/load.ts";
import { run } from "../support/cli.ts";
import { fencesIn, isOnlyShown, type Sample } from "../support/docs.ts";
import { PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";
import { CLI } from "../support/processes.ts";

export type Files = Record<string, string | Uint8Array>;

const WORLD_FILE = /\.(yaml|json|csv|txt|js)$/;

export interface Reading {
  /** What the page takes the reader to have in the folder `my-world` already. */
  given?: () => Files;
  /** Each section's samples are a world of their own, and do not build on those before. */
  isApart?: boolean;
  /** The file of samples that cannot name their own, by their language. */
  files?: Record<string, string>;
  /** The codes of problems that the page's world is meant to have. */
  expected?: string[];
  /** The test that runs each sample or command that holds this text. The text "" is in all. */
  elsewhere?: Record<string, string>;
  /** A program that it runs is missing. */
  isSkipped?: boolean;
  onServe?: (url: string) => Promise<unknown>;
  /** Commands that the page takes the reader to have run. */
  before?: string[];
  /** What to type here for a command that names the reader's own machine, or would take long. */
  adapt?: (line: string, server: Served) => string | Promise<string>;
}

/** The latest server that the page has started. */
export interface Served {
  url: string;
  /** As Ctrl+C would. */
  stop: () => Promise<unknown>;
}

/**
 * Does what a page says, as its reader would, and gives the folder of the world that results.
 *
 * - A sample that names its file is saved in `my-world`, which must load with no problem at the end
 *   of the section.
 * - Each line of `sh` is run beside `my-world`, and must succeed. A server runs until the test ends.
 * - In `console`, what follows a `$ command` must be what it prints. `…` stands for any text.
 * - `text` is only shown. Any other sample fails, unless it is run `elsewhere`.
 */
export async function follow(page: string, reading: Reading = {}): Promise<string> {
  const { given, isApart, files = {}, expected = [], elsewhere = {} } = reading;
  const isOurs = (code: string) => !Object.keys(elsewhere).some((text) => code.includes(text));
  const samples = fencesIn(page).filter((each) => !isOnlyShown(each));
  let desk = openDesk(given?.(), reading);
  let saved: string[] = [];
  for (const line of reading.before ?? []) expect(await desk.type(line)).toMatchObject({ code: 0 });

  for (const [index, sample] of samples.entries()) {
    const where = `${page}:${sample.line}`;
    const file = sample.file ?? files[sample.language];
    if (sample.language === "sh" || sample.language === "console") {
      for (const { line, shown } of commandsOf(sample).filter((each) => isOurs(each.line))) {
        const { code, out } = await desk.type(line);
        if (shown) expect(out.trim(), `${where} ${line}`).toMatch(patternOf(shown));
        else expect(code, `${where} ${line}\n${out}`).toBe(0);
      }
    } else if (isOurs(sample.code)) {
      expect(file, `${where} names no file, and no test runs it`).toBeDefined();
      desk.save(file!, sample.code, sample.isAdded);
      saved.push(file!);
    }

    const next = samples[index + 1];
    if (next?.section === sample.section || saved.length === 0) continue;
    expect(await faultsOf(desk.world, saved, expected), `after ${where}`).toEqual([]);
    saved = [];
    if (isApart && next) desk = openDesk(given?.(), reading);
  }
  return desk.world;
}

async function faultsOf(world: string, saved: string[], expected: string[]): Promise<string[]> {
  const { problems, manifest } = await loadWorld(world);
  const unread = saved.filter((file) => WORLD_FILE.test(file) && !manifest?.files[file]);
  return [
    ...unread.map((file) => `the world makes no use of ${file}`),
    ...problems
      .filter(({ severity, code }) => severity !== "note" && !expected.includes(code))
      .map(({ file, line, code, message }) => `${path.basename(file)}:${line} ${code}: ${message}`),
  ];
}

function commandsOf({ language, code }: Sample): { line: string; shown?: string }[] {
  const parts = language === "sh" ? code.split(/(?<!\\)\n/) : code.split(/^\$ /m);
  return parts.filter(Boolean).map((part) => {
    if (language === "sh") return { line: part };
    const [line = "", ...shown] = part.split("\n");
    return { line, shown: shown.join("\n").trim() };
  });
}

function patternOf(shown: string): RegExp {
  const literal = shown.replaceAll(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`^${literal.replaceAll("…", "[^]*")}$`);
}

/** A reader's folder, which holds `my-world` and the demo's `zones`, and a terminal in it. */
function openDesk(given: Files = {}, { onServe, adapt }: Reading) {
  const home = scratch({ "bin/zonekeep": `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n` });
  chmodSync(path.join(home, "bin/zonekeep"), 0o755);
  const env: Record<string, string> = {
    HOME: home,
    XDG_CONFIG_HOME: home,
    PORT: "0",
    // Or `npm start` would build again, under the other tests.
    npm_config_ignore_scripts: "true",
    npm_config_update_notifier: "false",
    QT_QPA_PLATFORM: "offscreen",
    PATH: `${home}/bin:${process.env.PATH}`,
  };
  let cwd = scratch();
  symlinkSync(path.join(PROJECT, "zones"), path.join(cwd, "zones"));
  mkdirSync(path.join(cwd, "node_modules"));
  symlinkSync(PROJECT, path.join(cwd, "node_modules/zonekeep"));
  const world = path.join(cwd, "my-world");
  let served: Served = { url: "", stop: async () => {} };

  function save(name: string, content: string | Uint8Array, isAdded = false) {
    mkdirSync(path.dirname(path.join(world, name)), { recursive: true });
    writeFileSync(path.join(world, name), content, { flag: isAdded ? "a" : "w" });
  }

  async function serve(line: string) {
    const server = spawn("sh", ["-c", `exec ${line}`], {
      cwd: line.startsWith("npm") ? PROJECT : cwd,
      env: { ...env, ZONEKEEP_DATA: scratch() },
      detached: true,
    });
    const closed = once(server, "close");
    onTestFinished(async () => {
      if (server.exitCode === null) process.kill(-server.pid!, "SIGKILL");
      await closed;
    });
    let out = "";
    for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (out += text));
    await expect.poll(() => out).toMatch(/Play at/);
    const stop = () => (server.kill("SIGINT"), closed);
    served = { url: /Play at (http[^"\s]+)/.exec(out)![1]!, stop };
    await onServe?.(served.url);
    return { code: 0, out };
  }

  async function type(written: string) {
    const line = (await adapt?.(written, served)) ?? written;
    if (/^(zonekeep serve|npm start)/.test(line)) return serve(line);
    // That is what is running now.
    if (line.startsWith("npm test")) return { code: 0, out: "" };
    if (line.startsWith("cd ")) cwd = path.join(cwd, line.slice(3));
    const [, variable] = /^export (\w+)=/.exec(line) ?? [];
    const script = variable ? `${line}; printf %s "$${variable}"` : line.replace(/^cd .*/, "");
    const { code, out, err } = await run("sh", ["-c", script], { cwd, env });
    if (variable) env[variable] = out;
    return { code, out: out + err };
  }

  for (const [name, content] of Object.entries(given)) save(name, content);
  return { world, save, type };
}

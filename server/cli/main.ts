#!/usr/bin/env node
import module from "node:module";
import { Command, CommanderError } from "commander";
import { DESCRIPTION, VERSION } from "../world/installation.ts";
import { Failure, printable, printAside, printJsonOnFailure } from "./output.ts";

/** Only the one that is asked for is loaded, so that it starts sooner. */
const COMMANDS = new Map(
  Object.entries({
    init: async () => (await import("./init.ts")).addInit,
    serve: async () => (await import("./serve.ts")).addServe,
    client: async () => (await import("./client.ts")).addClient,
    check: async () => (await import("./check.ts")).addCheck,
    inspect: async () => (await import("./inspect.ts")).addInspect,
    convert: async () => (await import("./convert.ts")).addConvert,
    render: async () => (await import("./render.ts")).addRender,
    drops: async () => (await import("./drops.ts")).addDrops,
    fight: async () => (await import("./fight.ts")).addFight,
    words: async () => (await import("./words.ts")).addWords,
    loadtest: async () => (await import("./loadtest.ts")).addLoadtest,
    replay: async () => (await import("./replay.ts")).addReplay,
    audit: async () => (await import("./audit.ts")).addAudit,
    backup: async () => (await import("./backup.ts")).addBackup,
    restore: async () => (await import("./backup.ts")).addRestore,
    move: async () => (await import("./move.ts")).addMove,
    tiled: async () => (await import("./tiled.ts")).addTiled,
  }),
);

/** Faults that a user can cause and mend. Any other is ours, and keeps its stack trace. */
const USER_FAULTS = new Set(["GridError", "StartError", "StoreError", "ReplayError", "Unreadable"]);

const OLDEST_SUPPORTED_NODE = 22;

/** Read from the bare words, since a command may fail before they are parsed, or because they cannot be. */
function asksForJson(words: readonly string[]): boolean {
  const flags = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
  const has = (flag: string): boolean => flags.some((word) => word.split("=")[0] === flag);
  return has("--json") || (words[0] === "replay" && has("--at"));
}

async function main(): Promise<void> {
  const blame = asksForJson(process.argv.slice(2)) ? printJsonOnFailure() : undefined;
  const program = new Command("zonekeep")
    .description(DESCRIPTION)
    .version(VERSION)
    .showHelpAfterError("Add --help for more.")
    .exitOverride();
  const named = COMMANDS.get(process.argv[2] ?? "");
  for (const load of named ? [named] : COMMANDS.values()) (await load())(program);
  if (Number.parseInt(process.versions.node) < OLDEST_SUPPORTED_NODE) {
    printAside(
      `zonekeep: Node ${process.versions.node} works, but Colyseus supports only ${OLDEST_SUPPORTED_NODE} and later.`,
    );
  }
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      blame?.(error.message.replace(/^error: /, ""));
      return void (process.exitCode = error.exitCode === 0 ? 0 : 2);
    }
    blame?.(error);
    if (!(error instanceof Error) || !(error instanceof Failure || USER_FAULTS.has(error.name)))
      throw error;
    printAside(`zonekeep: ${printable(error.message)}`);
    process.exitCode = 1;
  }
}

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on("error", () => process.exit());
// Node 20 has none.
if ("enableCompileCache" in module) module.enableCompileCache();
await main();

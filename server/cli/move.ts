import type { Command } from "commander";
import { plural, print, printJson, showProgress } from "./output.ts";
import {
  caFileOption,
  databaseOption,
  dataOption,
  postgresOf,
  withStore,
  type StoreOptions,
} from "./store-options.ts";

export function addMove(program: Command): void {
  program
    .command("move")
    .description("Copy a stopped server's SQLite store into an empty PostgreSQL database")
    .addOption(dataOption())
    .addOption(databaseOption("where it goes"))
    .addOption(caFileOption())
    .option("--json", "print one JSON value")
    .addHelpText(
      "after",
      "\nExample:\n  zonekeep move --data data --database-url postgres://zonekeep@localhost/zonekeep",
    )
    .action(move);
}

async function move({ data, json }: StoreOptions, command: Command): Promise<void> {
  const postgres = postgresOf(command);
  if (!postgres.databaseUrl)
    command.error("error: say where it goes, with --database-url or DATABASE_URL.");
  const { copyStore } = await import("../store/copy.ts");
  const progress = (table: string, rows: number): void =>
    showProgress(`${table}: ${plural(rows, "row")}`);
  // Opened as a server would, so that none can be writing to it.
  const rows = await withStore({ data }, "server", (from) =>
    withStore({ data, ...postgres }, "tool", (to) => copyStore(from, to, progress)),
  );
  if (json) return printJson({ rows });
  print(
    `Copied ${plural(rows.characters ?? 0, "character")}. ${data} is as it was; serve with DATABASE_URL from now on.`,
  );
}

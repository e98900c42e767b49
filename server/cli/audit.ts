import type { Command } from "commander";
import { plural, print, printable, printJson, showProgress } from "./output.ts";
import {
  caFileOption,
  databaseOption,
  dataOption,
  isFolderMeant,
  postgresOf,
  withStore,
  type StoreOptions,
} from "./store-options.ts";

export function addAudit(program: Command): void {
  program
    .command("audit")
    .description("Check stored items and coins against their ledger; exits with 1 on problems")
    .addOption(dataOption())
    .addOption(databaseOption("PostgreSQL, in place of SQLite"))
    .addOption(caFileOption())
    .option("--json", "print one JSON value")
    .addHelpText("after", "\nExample:\n  zonekeep audit --data data")
    .action(run);
}

async function run({ data, json }: StoreOptions, command: Command): Promise<void> {
  const { audit } = await import("../store/audit.ts");
  const postgres = isFolderMeant(command) ? {} : postgresOf(command);
  const result = await withStore({ data, ...postgres }, "tool", (store) =>
    audit(store, (count) => showProgress(plural(count, "character"))),
  );
  const { characters, items, coins, problems } = result;
  process.exitCode = problems.length > 0 ? 1 : 0;
  if (json) return printJson(result);
  for (const { character, message } of problems)
    print(printable(character === undefined ? message : `${character} ${message}`));
  const verdict =
    problems.length === 0 ? "all as the ledger says" : plural(problems.length, "problem");
  print(
    `${plural(characters, "character")}, ${plural(items, "item")}, ${plural(coins, "coin")}: ${verdict}.`,
  );
}

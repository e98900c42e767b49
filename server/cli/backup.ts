import type { Command } from "commander";
import { Failure, print, printJson, showProgress } from "./output.ts";
import { dataOption, isFolderMeant, withStore, type StoreOptions } from "./store-options.ts";

export function addBackup(program: Command): void {
  program
    .command("backup")
    .description("Copy a SQLite store to one file, while its server runs or not")
    .argument("<file>", "a file that does not exist yet")
    .addOption(dataOption())
    .option("--json", "print one JSON value")
    .addHelpText("after", "\nExample:\n  zonekeep backup monday.sqlite --data data")
    .action(backup);
}

async function backup(file: string, { data, json }: StoreOptions, command: Command): Promise<void> {
  // After `move`, the folder still holds the store as it was then.
  if (process.env.DATABASE_URL && !isFolderMeant(command)) {
    throw new Failure(
      "DATABASE_URL is set, and this backs up only SQLite. Use pg_dump, or name a folder with --data.",
    );
  }
  const { backUp } = await import("../store/sqlite/backup.ts");
  showProgress(`copying ${data}`);
  await withStore({ data }, "tool", (store) => backUp(store, file));
  return json ? printJson({ file }) : print(`Backed up to ${file}.`);
}

export function addRestore(program: Command): void {
  program
    .command("restore")
    .description("Make a backup the store of an empty data folder")
    .argument("<file>", "made by backup")
    .addOption(dataOption())
    .option("--json", "print one JSON value")
    .addHelpText("after", "\nExample:\n  zonekeep restore monday.sqlite --data data")
    .action(async (file: string, { data, json }: StoreOptions) => {
      const { restore } = await import("../store/sqlite/backup.ts");
      showProgress(`checking and copying ${file}`);
      await restore(file, data);
      return json ? printJson({ data }) : print(`Restored into ${data}.`);
    });
}

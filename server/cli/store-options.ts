import { existsSync } from "node:fs";
import { Option, type Command } from "commander";
import { reasonOf } from "../content/problems.ts";
import { flagOf, Settings, variableOf } from "../http/settings.ts";
import { StoreError } from "../store/schema.ts";
import type { Store, StoreLocation } from "../store/store.ts";
import { Failure } from "./output.ts";

export interface StoreOptions {
  data: string;
  json?: boolean;
}

export function dataOption(): Option {
  return new Option("--data <folder>", "the folder of the SQLite store")
    .env("ZONEKEEP_DATA")
    .default("data");
}

export function databaseOption(help: string): Option {
  return new Option("--database-url <url>", help).env("DATABASE_URL");
}

export function caFileOption(): Option {
  const { description } = Settings.shape.caFile;
  return new Option("--ca-file <file>", description).env(variableOf("caFile"));
}

/** An empty variable is not set. A wrong URL is not repeated, since it may hold a password. */
export function postgresOf(command: Command): Omit<StoreLocation, "data"> {
  const [databaseUrl, caFile] = (["databaseUrl", "caFile"] as const).map((setting) => {
    const { data, error } = Settings.shape[setting].safeParse(
      command.getOptionValue(setting) || undefined,
    );
    if (error)
      command.error(
        `error: ${flagOf(setting)} (${variableOf(setting)}) is wrong: ${error.issues[0]?.message}.`,
      );
    return data;
  });
  return { databaseUrl, caFile };
}

/** A folder that is named outright is meant, whatever the environment says. */
export function isFolderMeant(command: Command): boolean {
  const isNamed = (option: string): boolean => command.getOptionValueSource(option) === "cli";
  return isNamed("data") && !isNamed("databaseUrl");
}

/** Opens a store that must exist already, for the length of one piece of work. */
export async function withStore<Result>(
  location: StoreLocation,
  user: "server" | "tool",
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const [{ openStore }, { databaseFileIn }] = await Promise.all([
    import("../store/store.ts"),
    import("../store/sqlite/open.ts"),
  ]);
  if (location.databaseUrl === undefined && !existsSync(databaseFileIn(location.data))) {
    throw new Failure(
      `${location.data} holds no Zonekeep store. Name the server's data folder with --data.`,
    );
  }
  const store = await openStore(location, user);
  try {
    return await work(store);
  } catch (error) {
    if (error instanceof Failure || error instanceof StoreError) throw error;
    // Damage deep in a file, or a connection that drops, shows only now.
    throw new Failure(`the database failed: ${reasonOf(error)}`);
  } finally {
    await store.close();
  }
}

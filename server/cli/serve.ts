import module from "node:module";
import { Option, type Command } from "commander";
import { z } from "zod";
import { reasonOf } from "../content/problems.ts";
import { createLog } from "../http/log.ts";
import { checkSettings, flagOf, SETTING_NAMES, Settings, variableOf } from "../http/settings.ts";
import { startServer } from "../http/start.ts";
import { PATH_HELP } from "./arguments.ts";
import { plural, printJson } from "./output.ts";

export function addServe(program: Command): void {
  const command = program
    .command("serve")
    .description("Run a world, and serve its client on the same port")
    .argument("[path]", `${PATH_HELP} (default: the demo world)`);
  for (const setting of SETTING_NAMES) command.addOption(optionFor(setting));
  command
    .option("--json", "print the URL as JSON, and log to standard error")
    .addHelpText("after", "\nExample:\n  zonekeep serve my-world --port 8080")
    .action(serve);
}

/** Switches are on by default, so their flags turn them off. */
function optionFor(setting: keyof Settings): Option {
  const schema = Settings.shape[setting];
  const standard = z.safeParse(schema, undefined).data;
  if (standard === true)
    return new Option(
      flagOf(setting).replace("--", "--no-"),
      `do not ${schema.description} (env: ${variableOf(setting)}=false)`,
    );
  return new Option(
    `${flagOf(setting)} <value>`,
    `${schema.description} (${standard === undefined ? "" : `default: ${standard}, `}env: ${variableOf(setting)})`,
  );
}

/** A flag wins over its variable. An empty variable, as a compose file leaves one, is not set. */
function settingsOf(command: Command): Settings {
  const given = SETTING_NAMES.map((setting): [string, unknown] => {
    if (command.getOptionValueSource(setting) === "cli")
      return [setting, command.getOptionValue(setting)];
    const variable = process.env[variableOf(setting)] || undefined;
    const isSwitch = command.getOptionValue(setting) === true;
    return [setting, isSwitch ? (z.stringbool().safeParse(variable).data ?? variable) : variable];
  });
  try {
    return checkSettings(Object.fromEntries(given));
  } catch (error) {
    return command.error(`error: ${reasonOf(error)}`);
  }
}

async function serve(
  world: string | undefined,
  { json }: { json?: boolean },
  command: Command,
): Promise<void> {
  const settings = settingsOf(command);
  const log = await createLog(settings.logLevel, json ? process.stderr : process.stdout);
  const stopped = new Promise((resolve) =>
    process.once("SIGINT", resolve).once("SIGTERM", resolve),
  );
  const { url, zones, close } = await startServer({ ...settings, world, log });
  // A plugin's stray promise is no reason to end everyone's game.
  process.on("unhandledRejection", (error) =>
    log.error({ err: error }, "a promise failed with nobody waiting for it"),
  );
  log.info("%s", `Serving ${plural(zones.length, "zone")}. Play at ${url}`);
  if (json) printJson({ url, zones });
  // Node keeps compiled code only on a clean exit, but players wait for the start after a crash.
  if ("flushCompileCache" in module) module.flushCompileCache();

  await stopped;
  log.info("Saving everyone and shutting down");
  await close();
  // Whatever still holds the process open, such as a plugin's timer, has had its chance.
  setTimeout(() => process.exit(), 500).unref();
}

import { Cron } from "croner";
import { z } from "zod";
import type { Customs, Recipe, Schedule } from "../../content/customs.ts";
import { idOf } from "../../content/lore.ts";
import { quote, reasonOf } from "../../content/problems.ts";
import { NEVER } from "../../content/triggers.ts";
import { child, membersOf, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { readActions, readScript } from "./actions.ts";
import type { Site } from "./site.ts";
import { readTable, tableOf } from "./tables.ts";
import { variableName, variableValue } from "./variable-words.ts";
import * as v from "./values.ts";

const VariableSettings = z
  .strictObject({
    scope: z
      .enum(["character", "zone", "world"])
      .default("character")
      .describe("Whether there is one for each character, for each zone, or for the whole world."),
    start: variableValue
      .default(0)
      .describe("Its first value. This also decides whether it holds a number or text."),
    lasts: z
      .boolean()
      .default(false)
      .describe(
        "Stores a zone variable, so that it outlasts a reset and is the same in every instance.",
      ),
    shown: v.name.optional().describe("Shows a character variable to its player, under this name."),
  })
  .prefault({});

const RecipeSettings = z
  .strictObject({
    description: v.text.optional().describe("Shown in the crafting panel."),
    ingredients: v
      .oneOrMore(v.stack)
      .default([])
      .describe("Used up, from the bag. Coins can be one."),
    makes: v
      .oneOrMore(v.stack)
      .optional()
      .describe("What it makes. Default: one item of the recipe's name."),
    station: v.name
      .optional()
      .describe("The name of an object or a mob that the player must be near."),
    seconds: v.seconds.default(2).describe("The player stands still for this long."),
    chance: v.percent.default(100).describe("How often it works. The ingredients go either way."),
    if: v.conditions.describe("It can be made only while these hold."),
    do: v.actions.describe("Done when it works."),
    else: v.actions.describe("Done when it fails."),
  })
  .prefault({});

const ScheduleSettings = z.strictObject({
  cron: v.name.describe(
    'Minute, hour, day, month and weekday: "0 20 * * FRI" is eight on Friday evenings. A sixth field in front is the second.',
  ),
  timeZone: v.name.default("UTC").describe('Such as "Europe/Berlin".'),
  seconds: v.seconds
    .default(0)
    .describe(
      "How long it is on for: latecomers get their share, and its effects and mobs last until the end.",
    ),
  do: v.actions.describe("Each is done once: for the world, for each zone, or for each player."),
});

/** By the ids that `CUSTOM_KEYS` gives their blocks. */
export const CUSTOM_TABLES = {
  variable: VariableSettings,
  recipe: RecipeSettings,
  schedule: ScheduleSettings,
};

/** A world file has these keys, and so may any zone file. */
export const CUSTOM_KEYS = {
  variables: tableOf(
    "variable",
    "Numbers and texts that the game remembers. They hold in the whole world.",
  ),
  recipes: tableOf("recipe", "What players can craft, in the whole world."),
  schedules: tableOf("schedule", "What happens at set times. One in a zone file is for that zone."),
};

export function hasCustoms(data: Data): boolean {
  return Object.keys(CUSTOM_KEYS).some((key) => child(data, key).value !== undefined);
}

/** `here` is the zone whose file this is, in which a schedule can name cells and mobs. */
export function readCustoms(data: Data, anywhere: Site, here?: Site): Customs {
  const { problems } = anywhere;
  const variables = readTable(
    child(data, "variables"),
    VariableSettings,
    problems,
    (settings, name, block) => {
      const [issue] = variableName.safeParse(name).error?.issues ?? [];
      if (issue)
        problems.error(
          "invalid-value",
          sourceOf(block),
          `${quote(name)} cannot be a name here: ${issue.message}.`,
        );
      return issue ? undefined : [name, settings];
    },
  );
  const recipes = readTable(
    child(data, "recipes"),
    RecipeSettings,
    problems,
    (settings, name, block): [string, Recipe] => {
      const {
        description,
        ingredients,
        makes = [{ item: name, count: 1 }],
        station,
        seconds,
        chance,
      } = settings;
      const script = readScript(block, anywhere);
      // Without an ingredient that could not be read, it would be made for less than its price.
      if (membersOf(child(block, "ingredients")).length !== ingredients.length)
        script.conditions.push(NEVER);
      return [
        idOf(name),
        {
          name,
          description,
          ingredients,
          makes,
          station,
          seconds,
          chance,
          ...script,
          source: sourceOf(block),
        },
      ];
    },
  );
  const schedules = readTable(
    child(data, "schedules"),
    ScheduleSettings,
    problems,
    ({ cron, timeZone, seconds }, name, block): [string, Schedule] | undefined => {
      const fault = faultOfCron(cron, timeZone);
      if (fault) problems.error("invalid-value", block.sourceOf([fault.key]), fault.message);
      const actions = readActions(child(block, "do"), here ?? anywhere);
      const zone = here?.zone.id;
      return fault
        ? undefined
        : [
            zone === undefined ? name : `${zone}/${name}`,
            { name, cron, timeZone, seconds, zone, actions, source: sourceOf(block) },
          ];
    },
  );
  return { variables, recipes, schedules };
}

export function faultOfCron(
  cron: string,
  timeZone: string,
): { key: string; message: string } | undefined {
  try {
    Intl.DateTimeFormat("en", { timeZone });
  } catch {
    return {
      key: "timeZone",
      message: `${quote(timeZone)} is not a time zone. Write one such as "Europe/Berlin" or "UTC".`,
    };
  }
  try {
    if (cronOf({ cron, timeZone }).nextRun()) return undefined;
    return { key: "cron", message: `the time ${quote(cron)} never comes.` };
  } catch (error) {
    return {
      key: "cron",
      message: `${quote(cron)} is not a cron line such as "0 20 * * FRI": ${reasonOf(error).replace(/^\w+: /, "")}`,
    };
  }
}

/** Where clocks change, a set time of day still comes once each day, and "every hour" goes on in real hours. */
export function cronOf({ cron, timeZone }: Pick<Schedule, "cron" | "timeZone">): Cron {
  return new Cron(cron, {
    timezone: timeZone,
    mode: "5-or-6-parts",
    fixedTimeRule: "no-wildcard",
    sloppyRanges: true,
  });
}

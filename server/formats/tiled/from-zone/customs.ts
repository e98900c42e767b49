import { CUSTOM_TABLES } from "../../zone-file/customs.ts";
import { actionList, scriptSettings, stackOf } from "./scripts.ts";
import { listOrNothing, unlike, type Settings } from "./settings.ts";
import type { Wording } from "./wording.ts";

/** The variables, recipes and schedules that a zone's own file has. */
export function customSettings(wording: Wording): Settings {
  const { variables = [], recipes = [], schedules = [] } = wording.zone.customs ?? {};
  return {
    variables: table(
      [...variables].map(([name, each]) => [
        name,
        unlike(CUSTOM_TABLES.variable.parse({}), { ...each }),
      ]),
    ),
    recipes: table(
      [...recipes].map(([, recipe]) => {
        const { name, description, ingredients, makes, station, seconds, chance } = recipe;
        const settings = {
          description,
          ingredients: listOrNothing(ingredients.map(stackOf)),
          makes: makes.map(stackOf),
          station,
          seconds,
          chance,
          ...scriptSettings(recipe, wording),
        };
        return [name, unlike({ ...CUSTOM_TABLES.recipe.parse({}), makes: [name] }, settings)];
      }),
    ),
    schedules: table(
      [...schedules].map(([, { name, cron, timeZone, seconds, actions }]) => [
        name,
        unlike(
          { timeZone: "UTC", seconds: 0 },
          { cron, timeZone, seconds, do: actionList(actions, wording) },
        ),
      ]),
    ),
  };
}

function table(blocks: [string, Settings][]): Settings | undefined {
  return blocks.length > 0 ? Object.fromEntries(blocks) : undefined;
}

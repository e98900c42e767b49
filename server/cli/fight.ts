import type { Command } from "commander";
import { itemIdOf } from "../content/items.ts";
import { topLevelOf } from "../content/levels.ts";
import { MOST } from "../content/limits.ts";
import { idOf } from "../content/lore.ts";
import { quote } from "../content/problems.ts";
import type { WorldRules } from "../content/world.ts";
import {
  MAX_FIGHT_SECONDS,
  trialFights,
  type DamageTally,
  type FightResults,
  type FightTrial,
  type Spread,
} from "../sim/fight-trial.ts";
import { PATH_HELP, seedOption, wholeNumber } from "./arguments.ts";
import {
  Failure,
  plural,
  print,
  printable,
  printAside,
  printJson,
  showProgress,
  tableOf,
} from "./output.ts";
import { findMob, noneNamed, requireWorld, zoneNamed } from "./require-world.ts";

interface Options {
  class?: string;
  level?: number;
  mob?: string;
  zone?: string;
  fights: number;
  seed: number;
  items?: string[];
  standStill?: boolean;
  json?: boolean;
}

const MAX_ITEM_COUNT = 1000;

export function addFight(program: Command): void {
  program
    .command("fight")
    .description("Play a character against a mob many times, by the game's own rules")
    .argument("<path>", PATH_HELP)
    .option("--class <name>", "default: a character with no class")
    .option("--level <number>", "the character's (default: the mob's)", wholeNumber(1, MOST.level))
    .option("--mob <name>", "needed if there is more than one")
    .option("--zone <id>", "default: the first zone that has the mob")
    .option("--fights <count>", "how many times", wholeNumber(1, 100_000), 100)
    .addOption(seedOption())
    .option(
      "--items <names...>",
      "to wear or carry, beside a new character's; Potion=3 gives three",
    )
    .option("--stand-still", "do not step out of warnings")
    .option("--json", "print one JSON value")
    .addHelpText(
      "after",
      '\nExample:\n  zonekeep fight my-world --class Mage --level 3 --mob Wolf --items Sword "Health Potion=3"',
    )
    .action(fight);
}

async function fight(location: string, options: Options): Promise<void> {
  const { world, plugins } = await requireWorld(location);
  const { rules } = world;
  const { zone, mob } = findMob(world, options);
  const topLevel = topLevelOf(rules.player);
  const { fights, seed, level = Math.min(mob.level, topLevel) } = options;
  if (!mob.attackable) throw new Failure(`${quote(mob.name)} cannot be attacked.`);
  if (level > topLevel) throw new Failure(`the highest level in this world is ${topLevel}.`);
  const chosen = options.class === undefined ? undefined : classNamed(rules, options.class);
  const items = (options.items ?? []).map((text) => stackOf(rules, text));
  const settings = { level, items, dodges: !options.standStill, fights, seed };

  const results = trialFights(
    { ...settings, rules, plugins, home: zoneNamed(world, zone), mob, class: chosen },
    (done) => showProgress(`${done.toLocaleString("en")} of ${plural(fights, "fight")}`),
  );
  for (const fault of results.faults) printAside(printable(`A hook failed: ${fault}`));
  if (options.json)
    return printJson({ zone, mob: mob.name, class: chosen?.name, ...settings, ...results });
  const sides = `${chosen?.name ?? "No class"}, level ${level}, against ${mob.name}, level ${mob.level}`;
  print(printable(`${sides}, in ${zone}: ${plural(fights, "fight")}, seed ${seed}`));
  printResults(results, fights);
}

function classNamed({ lore: { classes } }: WorldRules, name: string): FightTrial["class"] {
  const found = classes.get(idOf(name));
  if (found) return found;
  throw noneNamed(
    "class",
    "classes",
    name,
    [...classes.values()].map((each) => each.name),
  );
}

function stackOf({ items }: WorldRules, text: string): FightTrial["items"][number] {
  const [, name = text, digits = "1"] = /^(.*)=(\d+)$/.exec(text) ?? [];
  const [found, count] = [items.get(itemIdOf(name)), Number(digits)];
  if (!found)
    throw noneNamed(
      "item",
      "items",
      name,
      [...items.values()].map((each) => each.name),
    );
  if (count < 1 || count > MAX_ITEM_COUNT)
    throw new Failure(`the count of ${quote(name)} must be from 1 to ${MAX_ITEM_COUNT}.`);
  return { item: found.id, count };
}

function printResults(results: FightResults, fights: number): void {
  const { wins, losses, unfinished, secondsToKill, healthLeftPercent } = results;
  const cutOff = unfinished > 0 ? `, ${unfinished} cut off after ${MAX_FIGHT_SECONDS} seconds` : "";
  print(`\n${wins} won, ${losses} lost${cutOff}`);
  const used = Object.entries(results.itemsUsed).map(
    ([name, count]) => `${(count / fights).toFixed(1)} × ${name}`,
  );
  if (used.length > 0) print(printable(`Used in a fight: ${used.join(", ")}`));
  if (secondsToKill && healthLeftPercent) {
    const figuresOf = ({ min, p10, median, p90, max }: Spread): number[] => [
      min,
      p10,
      median,
      p90,
      max,
    ];
    const rows = [
      ["seconds to kill", ...figuresOf(secondsToKill).map((seconds) => seconds.toFixed(1))],
      ["health left", ...figuresOf(healthLeftPercent).map((percent) => `${percent}%`)],
    ];
    print(`\n${tableOf(["in the wins", "least", "10%", "median", "90%", "most"], rows)}`);
  }
  for (const side of ["dealt", "taken"] as const)
    print(`\n${damageTable(`damage ${side}`, results[side], fights)}`);
}

function damageTable(title: string, tallies: readonly DamageTally[], fights: number): string {
  const total = tallies.reduce((sum, { damage }) => sum + damage, 0);
  if (total === 0) return `No ${title}.`;
  const rows = tallies.map(({ ability, by, hits, damage }) => [
    (by === undefined ? "" : `${by}: `) + ability,
    (hits / fights).toFixed(1),
    (damage / fights).toFixed(1),
    `${((100 * damage) / total).toFixed(1)}%`,
  ]);
  return tableOf([title, "hits a fight", "damage a fight", "share"], rows);
}

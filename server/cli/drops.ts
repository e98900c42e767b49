import type { Command } from "commander";
import { QUALITIES } from "../../shared/protocol/items.ts";
import { RANKS, type Rank } from "../../shared/protocol/state.ts";
import { MOST } from "../content/limits.ts";
import { trialDrops, type RankTally } from "../sim/drop-trial.ts";
import { PATH_HELP, seedOption, wholeNumber } from "./arguments.ts";
import { plural, print, printable, printJson, showProgress, tableOf } from "./output.ts";
import { findMob, requireWorld } from "./require-world.ts";

interface Options {
  zone?: string;
  mob?: string;
  kills: number;
  seed: number;
  level?: number;
  magicFind: number;
  json?: boolean;
}

export function addDrops(program: Command): void {
  program
    .command("drops")
    .description("Kill a mob many times, with the game's own rolls, and show what it drops")
    .argument("<path>", PATH_HELP)
    .option("--mob <name>", "needed if there is more than one")
    .option("--zone <id>", "default: the first zone that has the mob")
    .option("--kills <count>", "how many times", wholeNumber(1, 10_000_000), 10_000)
    .addOption(seedOption())
    .option("--level <number>", "the killer's (default: the mob's)", wholeNumber(1, MOST.level))
    .option("--magic-find <points>", "the killer's", wholeNumber(0, 100_000), 0)
    .option("--json", "print one JSON value")
    .addHelpText("after", '\nExample:\n  zonekeep drops my-world --mob "Old Tusk" --kills 100000')
    .action(drops);
}

async function drops(location: string, options: Options): Promise<void> {
  const { world } = await requireWorld(location);
  const { zone, mob } = findMob(world, options);
  const { kills, seed, level = mob.level, magicFind } = options;
  const ranks = trialDrops(mob, world.rules, { level, magicFind }, kills, seed, (done) =>
    showProgress(`${done.toLocaleString("en")} of ${plural(kills, "kill")}`),
  );
  if (options.json) return printJson({ zone, mob: mob.name, kills, seed, ranks });
  print(
    printable(
      `${mob.name}, level ${mob.level}, in ${zone}: ${plural(kills, "kill")}, seed ${seed}`,
    ),
  );
  print(`\n${ranksTable(ranks, kills)}`);
  if (RANKS.some((rank) => ranks[rank].items > 0))
    print(`\nItems in 100 kills\n${itemsTable(ranks)}`);
}

function ranksTable(ranks: Record<Rank, RankTally>, total: number): string {
  const share = (part: number, whole: number): string =>
    whole === 0 ? "-" : `${((100 * part) / whole).toFixed(1)}%`;
  const rows = RANKS.filter((rank) => ranks[rank].kills > 0).map((rank) => {
    const { kills, items, coins, qualities } = ranks[rank];
    const perKill = [items, coins].map((count) => (count / kills).toFixed(2));
    return [
      rank,
      kills.toLocaleString("en"),
      share(kills, total),
      ...perKill,
      ...QUALITIES.map((name) => share(qualities[name] ?? 0, items)),
    ];
  });
  return tableOf(
    ["rank", "kills", "of spawns", "items a kill", "coins a kill", ...QUALITIES],
    rows,
  );
}

function itemsTable(ranks: Record<Rank, RankTally>): string {
  const seen = RANKS.filter((rank) => ranks[rank].kills > 0);
  const counts = seen.map((rank) => ({
    kills: ranks[rank].kills,
    byItem: new Map(Object.entries(ranks[rank].byItem)),
  }));
  const names = [...new Set(counts.flatMap(({ byItem }) => [...byItem.keys()]))].sort();
  const rows = names.map((name) => [
    name,
    ...counts.map(({ kills, byItem }) => ((100 * (byItem.get(name) ?? 0)) / kills).toFixed(2)),
  ]);
  return tableOf(["item", ...seen], rows);
}

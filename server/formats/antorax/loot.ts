import { z } from "zod";
import { noDrops, type Drops } from "../../content/drops.ts";
import { exactly } from "../../content/range.ts";
import type { Data } from "../files/data.ts";
import { child, membersOf, sourceOf } from "../files/cursor.ts";
import { answerOf, isTable, readFields, tablesIn } from "./fields.ts";
import { itemOf } from "./items.ts";
import type { Site } from "./site.ts";

const LOOT = {
  name: "an entry of a loot table",
  schema: z.object({
    chance: z.array(z.number().min(0)).max(100),
    repeatTimes: z.int().min(1).max(100).default(1),
  }),
  others: "item condition",
  isOpenEnded: true,
};

/** An owner's `lootTable` and `lootTableTemplate`, with the table that all of its kind share. */
export function dropsOf(
  site: Site,
  owner: Data,
  tables: "EnemyLootTables" | "ChestLootTables",
): Drops {
  const lists = [
    child(owner, "lootTable"),
    ...membersOf(child(owner, "lootTableTemplate")),
    child(site.game.global(tables), "global"),
  ];
  const drops = noDrops();
  const gearChances: number[] = [];
  for (const entry of lists.flatMap((list) => tablesIn(LOOT.name, list, site.problems))) {
    const chances = chancesOf(site, entry);
    const choices = chances.length > 0 ? membersOf(child(entry, "item")) : [];
    site.game.quotas.drops.spend(chances.length * choices.length, () => sourceOf(entry));
    for (const choice of choices) {
      const shares = chances.map((chance) => chance / choices.length);
      if (child(choice, "name").value === "unidentified") gearChances.push(...shares);
      else addFixed(drops, itemOf(site, choice), shares);
    }
  }
  if (gearChances.length === 0) return drops;
  const total = gearChances.reduce((sum, chance) => sum + chance);
  return { ...drops, rolls: exactly(gearChances.length), chance: total / gearChances.length };
}

/** `chance[n]` is the chance of more than n, so trying each for one item keeps the average. */
function chancesOf(site: Site, entry: Data): number[] {
  const { problems } = site;
  const item = child(entry, "item").value;
  const isForQuest = isTable(item) && item.quest === true;
  const instead = "loot that has it drops only if it is a quest item";
  if (!(answerOf(entry, "condition", instead, problems) ?? isForQuest)) return [];

  const { chance = [], repeatTimes = 1 } = readFields(LOOT, entry, problems) ?? {};
  const chances = chance.filter((each) => each > 0).map((each) => Math.min(100, each));
  return Array.from({ length: repeatTimes }, () => chances).flat();
}

function addFixed({ fixed }: Drops, item: string | undefined, chances: readonly number[]): void {
  if (item === undefined) return;
  const sure = chances.filter((chance) => chance === 100).length;
  if (sure > 0) fixed.push({ item, count: exactly(sure), chance: 100 });
  for (const chance of chances) if (chance < 100) fixed.push({ item, count: exactly(1), chance });
}

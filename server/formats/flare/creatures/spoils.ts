import { noDrops } from "../../../content/drops.ts";
import { exactly } from "../../../content/range.ts";
import { onlyIf, type Action, type Condition } from "../../../content/triggers.ts";
import { flagIsSet, not } from "../events/conditions.ts";
import { itemNamed } from "../items/catalogue.ts";
import type { Site } from "../site.ts";
import { allOf, lastOf } from "../text/syntax.ts";
import { groupsOf } from "../text/values.ts";
import type { Enemy } from "./enemies.ts";

/** What killing an enemy brings besides its drops: quest loot, a first prize and its status. */
export function spoilsOf({ entries }: Enemy, site: Site): Action[] {
  const spoils = allOf(entries, "quest_loot").flatMap((entry) =>
    groupsOf(entry, 3).map(([needed, barred, item = ""]) => {
      const conditions = [needed && flagIsSet(needed), barred && not(flagIsSet(barred))];
      return dropIf(
        conditions.flatMap((each) => each || []),
        itemNamed(entry, item, site.game),
        site,
      );
    }),
  );
  const flag = lastOf(entries, "defeat_status")?.value;
  if (!flag) return spoils;
  const prize = lastOf(entries, "first_defeat_loot");
  if (prize)
    spoils.push(dropIf([not(flagIsSet(flag))], itemNamed(prize, prize.value, site.game), site));
  return [...spoils, { type: "flag", flag, set: true }];
}

function dropIf(conditions: Condition[], item: string, site: Site): Action {
  site.itemsGiven.add(item);
  const drops = { ...noDrops(), fixed: [{ item, count: exactly(1), quality: 0, chance: 100 }] };
  return onlyIf(conditions, [{ type: "loot", drops, level: 1 }]);
}

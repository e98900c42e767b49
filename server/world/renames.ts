import { COINS, itemIdOf } from "../content/items.ts";
import { visitNames } from "../content/names-in.ts";
import { quote, type Problems } from "../content/problems.ts";
import type { FormerName, Renames } from "../content/renames.ts";
import type { World } from "../content/world.ts";

interface Renamed {
  id: string;
  formerly?: FormerName[];
}

/** Of each kind, all that the files define. */
export function renamesOf(
  defined: Record<keyof Renames, readonly Renamed[]>,
  problems: Problems,
): Renames {
  const { items, quests, zones } = defined;
  return {
    // A built-in item's name may be taken over, as when a Sword becomes a Sabre.
    items: tableOf("item", [{ id: COINS }, ...items], problems, itemIdOf),
    quests: tableOf("quest", quests, problems),
    zones: tableOf("zone", zones, problems, (name) => name.normalize()),
  };
}

function tableOf(
  kind: string,
  all: readonly Renamed[],
  problems: Problems,
  idOf = (name: string): string => name,
): Map<string, string> {
  const living = new Set(all.map(({ id }) => id));
  const table = new Map<string, string>();
  for (const { id, formerly = [] } of all) {
    for (const { name, source } of formerly) {
      const former = idOf(name);
      const heir = living.has(former) ? former : (table.get(former) ?? id);
      if (kind === "item" && id === COINS) {
        problems.error(
          "invalid-value",
          source,
          "coins take no room in a bag, so no item can become them.",
        );
      } else if (heir !== id) {
        const rival =
          heir === former
            ? `there is still ${kind === "item" ? "an" : "a"} ${kind} of that name`
            : `the ${kind} ${quote(heir)} says so too`;
        problems.error(
          "invalid-value",
          source,
          `${quote(id)} cannot be formerly ${quote(name)}: ${rival}. Take one of them out.`,
        );
      } else if (former !== id) {
        table.set(former, id);
      }
    }
  }
  return table;
}

/** Whatever still uses a former name means the same thing as ever. */
export function followRenames(world: World): void {
  const { renames } = world.rules;
  if (Object.values(renames).every(({ size }) => size === 0)) return;
  visitNames(world, (kind, name) => renames[kind].get(kind === "items" ? itemIdOf(name) : name));
}

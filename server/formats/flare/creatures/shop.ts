import { COINS } from "../../../content/items.ts";
import type { Shop } from "../../../content/people.ts";
import { exactly } from "../../../content/range.ts";
import { leaveOut } from "../../messages.ts";
import { stacksOf } from "../items/catalogue.ts";
import { rowsOf } from "../items/loot.ts";
import type { Game } from "../mods/game.ts";
import { allOf, lastOf } from "../text/syntax.ts";
import { amountOf, isTrue, namesOf } from "../text/values.ts";
import { STOCK_LIMITS, type Npc } from "./npc-file.ts";

const USUAL_SELL_RATIO = 0.25;

export function shopOf({ entries }: Npc, game: Game): Shop | undefined {
  if (!isTrue(lastOf(entries, "vendor"))) return undefined;
  const limited = lastOf(entries, "status_stock", "random_stock");
  if (limited) leaveOut(game.problems, limited, STOCK_LIMITS);
  const stock = [
    ...allOf(entries, "constant_stock").flatMap((entry) => stacksOf(entry, game)),
    ...allOf(entries, "status_stock").flatMap((entry) =>
      stacksOf(entry, game, namesOf(entry).slice(1)),
    ),
    ...rowsOf(allOf(entries, "random_stock"), game).map(({ drop }) => drop),
  ];
  const items = new Set(stock.map(({ item }) => item).filter((item) => item !== COINS));
  const settings = [...game.settings("engine/loot.txt"), ...entries];
  return {
    wares: [...items].map((item) => ({ item })),
    randomGear: exactly(0),
    markup: amountOf(lastOf(settings, "vendor_ratio_buy")) || 1,
    buyRate: amountOf(lastOf(settings, "vendor_ratio_sell")) || USUAL_SELL_RATIO,
  };
}

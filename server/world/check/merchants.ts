import { itemIdOf, plainItem } from "../../content/items.ts";
import { whereNamed } from "../../content/mentions.ts";
import type { MobDefinition } from "../../content/mobs.ts";
import { termsOf, type Shop } from "../../content/people.ts";
import { quote } from "../../content/problems.ts";
import { allMobsOf, type World } from "../../content/world.ts";
import type { Checking } from "./checking.ts";
import { lineFrom } from "./names.ts";

interface Merchant {
  mob: MobDefinition;
  shop: Shop;
}

/**
 * A bought item is never worth more than was paid for it, so only a merchant who pays more than an
 * item's value can close a loop. That rate is where the loop is reported.
 */
export function checkMerchants(world: World, { problems }: Checking): void {
  const mobs = allMobsOf(world);
  // A mob is listed once for each level, and all of them have the one shop.
  const merchants = [...new Map(mobs.map((mob) => [mob.shop, mob]))].flatMap(([shop, mob]) =>
    shop ? [{ mob, shop }] : [],
  );
  for (const { mob, shop } of merchants.filter((each) => each.shop.buyRate > 1)) {
    const source = whereNamed(mob, String(shop.buyRate), "shop.buyRate") ?? mob.source;
    for (const seller of merchants) {
      const bargain = bargainAt(seller, shop.buyRate, world);
      if (!bargain) continue;
      const from = `${quote(seller.mob.name)} (${lineFrom(source, seller.mob.source)})`;
      const message = `${quote(mob.name)} pays ${bargain.paid} that ${from} sells for ${bargain.asked}, so players can make coins without end. Lower this buyRate, or raise that price.`;
      problems.warn("endless-coins", source, message);
      break;
    }
  }
}

/** Something that a merchant sells for less than it fetches at this rate, in words. */
function bargainAt(
  { shop }: Merchant,
  buyRate: number,
  { rules }: World,
): { asked: string; paid: string } | undefined {
  for (const { item, price } of shop.wares) {
    const { name, value } = rules.items.get(itemIdOf(item)) ?? plainItem(item);
    const { price: asked, maxValue } = termsOf(shop, value, price);
    const paid = Math.floor(Math.min(value, maxValue) * buyRate);
    if (paid > asked) return { asked: String(asked), paid: `${paid} for the ${quote(name)}` };
  }
  // Gear comes at many values, so no rounding can be relied on.
  const isGearCheap = shop.markup > 0 && buyRate > Math.max(1, shop.buyRate, shop.markup);
  if (shop.randomGear.max === 0 || !isGearCheap) return undefined;
  return { asked: "less", paid: "more for the random gear" };
}

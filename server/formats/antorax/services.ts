import { z } from "zod";
import { COINS } from "../../content/items.ts";
import { madeUp } from "../../content/made-up.ts";
import type { MobDefinition } from "../../content/mobs.ts";
import type { Choice, Shop } from "../../content/people.ts";
import { exactly } from "../../content/range.ts";
import type { Data } from "../files/data.ts";
import { leaveOut } from "../messages.ts";
import { child, sourceOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import { pixel } from "./chart.ts";
import { answerOf, FESTIVALS, readFields, readValue, tablesIn } from "./fields.ts";
import { GOLD, itemOf } from "./items.ts";
import type { Site } from "./site.ts";
import { linesOf, prose } from "./speech.ts";
import { destinationOf } from "./teleports.ts";

const WARE = {
  name: "a ware",
  schema: z.object({
    cost: v.count.optional(),
    costCurrency: v.count.default(GOLD),
    eventRequirement: v.name.optional(),
  }),
  others: "item condition",
  isOpenEnded: true,
};

const STOP = {
  name: "a driver's destination",
  schema: z.object({
    destinationName: v.name,
    destinationPosition: pixel.optional(),
    title: prose.optional(),
    cost: v.count.default(0),
  }),
  isOpenEnded: true,
};

/** An item's value is what the game's buyers pay for it, and a ware with no cost is this much dearer. */
const MARKUP = 3;

/** A character's merchant roles all stock its one shop. */
export function stockShop(site: Site, mob: MobDefinition, role: Data, chat: Data): void {
  const shop = (mob.shop ??= { wares: [], randomGear: exactly(0), markup: MARKUP, buyRate: 1 });
  const [greeting] = [role, chat].flatMap((owner) => linesOf(site, child(owner, "shopGreeting")));
  shop.greeting ??= greeting;
  shop.farewell ??= linesOf(site, child(chat, "shopLeave"))[0];
  const sold = tablesIn(WARE.name, child(role, "sold"), site.problems);
  shop.wares = shop.wares.concat(sold.flatMap((data) => wareOf(site, data) ?? []));
}

function wareOf(site: Site, data: Data): Shop["wares"][number] | undefined {
  const { problems } = site;
  // The wiki lists the items themselves, each with its cost.
  if (child(data, "item").value === undefined) {
    const item = itemOf(site, data);
    return item ? { item, price: readValue(v.count, child(data, "cost"), problems) } : undefined;
  }
  const ware = readFields(WARE, data, problems);
  if (!ware || !answerOf(data, "condition", "what depends on it is left out", problems))
    return undefined;
  if (ware.eventRequirement) {
    leaveOut(problems, sourceOf(data), FESTIVALS);
  } else if (ware.costCurrency !== GOLD) {
    leaveOut(problems, sourceOf(data), "prices in other currencies than gold (costCurrency)");
  } else {
    const item = itemOf(site, child(data, "item"));
    if (item) return { item, price: ware.cost };
  }
  return undefined;
}

export function driveChoicesOf({ game, problems }: Site, role: Data): Choice[] {
  return tablesIn(STOP.name, child(role, "destinations"), problems).flatMap((data): Choice[] => {
    const stop = readFields(STOP, data, problems);
    if (!stop) return [];
    const { destinationName, destinationPosition, title, cost } = stop;
    const source = sourceOf(data);
    const to = destinationOf(game, destinationName, destinationPosition, source);
    const fare = { item: COINS, count: cost };
    return [
      {
        text: madeUp(cost > 0 ? "paidRide" : "ride", {
          place: title || destinationName,
          count: cost,
        }),
        conditions: [{ type: "item", ...fare }],
        actions: [
          { type: "take", ...fare },
          { type: "travel", to },
        ],
        source,
      },
    ];
  });
}

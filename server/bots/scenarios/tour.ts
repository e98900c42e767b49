import type { Bot } from "../bot.ts";
import { turnAtRandom, walk } from "./walking.ts";

/** How often the bots, between them, have set out for each portal. */
const tries = new Map<string, number>();

/** Clicks its way to the portal that has been tried least, and so in time into every zone. */
export async function tour(bot: Bot): Promise<void> {
  const { client } = bot;
  const { zone } = client;
  if (client.status !== "playing" || !zone) return;
  const [portal] = zone.payload.portals
    .map(({ cells }, index) => ({ cells, key: `${zone.payload.id} ${index}`, luck: bot.random() }))
    .sort((a, b) => (tries.get(a.key) ?? 0) + a.luck - (tries.get(b.key) ?? 0) - b.luck);
  const cell = portal?.cells.find((each) => zone.grid.stops[each] === 0);
  if (portal) tries.set(portal.key, (tries.get(portal.key) ?? 0) + 1);
  // A step by the keys first, which is what latency is measured on.
  turnAtRandom(bot);
  await bot.wait(0.1);
  if (cell === undefined || client.zone !== zone) return walk(bot);

  client.send({ type: "walk", ...zone.grid.centreOf(cell) });
  for (let isMoving = true; isMoving && client.zone === zone;) {
    const { x, y } = zone.me ?? {};
    await bot.until(() => client.zone !== zone, 1);
    isMoving = zone.me?.x !== x || zone.me?.y !== y;
  }
}

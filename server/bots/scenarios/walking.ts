import { isWithinTiles, type Point } from "../../../shared/grid/point.ts";
import { headingOf, HEADINGS } from "../../../shared/movement/heading.ts";
import type { Bot } from "../bot.ts";

/** Holds one of the eight key directions. */
export function turnAtRandom(bot: Bot): void {
  bot.client.steer((Math.floor(bot.random() * 8) * HEADINGS) / 8);
}

/** Holds a direction for a moment: about two turns a second, as restless people do. */
export async function walk(bot: Bot): Promise<void> {
  turnAtRandom(bot);
  await bot.wait(0.2 + bot.random() * 0.6);
}

const CROWD_TILES = 4;
const meetingPoints = new Map<string, Point>();

/** Mills about where the first bot arrived, so that everyone sees everyone. */
export async function crowd(bot: Bot): Promise<void> {
  const { zone } = bot.client;
  const me = zone?.me;
  if (!me) return;
  const centre = meetingPoints.get(zone.payload.id) ?? { x: me.x, y: me.y };
  meetingPoints.set(zone.payload.id, centre);
  if (isWithinTiles(me, centre, CROWD_TILES)) return walk(bot);
  bot.client.steer(headingOf(centre.x - me.x, centre.y - me.y));
  await bot.wait(0.5);
}

/** Stays a few seconds, leaves, and comes back. */
export async function churn(bot: Bot): Promise<void> {
  for (let turns = 4 + bot.random() * 12; turns > 0; turns--) await walk(bot);
  await bot.rejoin();
}

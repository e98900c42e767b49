import type { Shop } from "./people.ts";

/** What a shop asks for a thing of this value, and the most that it may be worth once bought, or it could be sold back at a profit. */
export function termsOf(
  { markup, buyRate }: Shop,
  value: number,
  listed: number | undefined,
): { price: number; maxValue: number } {
  const price = listed ?? Math.ceil(value * markup);
  return { price, maxValue: Math.floor(price / Math.max(1, buyRate)) };
}

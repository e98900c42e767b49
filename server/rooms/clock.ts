import type { TimeOfDay } from "../../shared/protocol/ambience.ts";
import type { Character } from "../content/character.ts";

const NIGHT = { fromHour: 19, toHour: 7 };

/** A world with its own day keeps it by the same clock in every process, so none has to be told. */
export function timeOfDay(now: Date, dayMinutes: number | undefined): TimeOfDay {
  const hour =
    dayMinutes === undefined ? now.getHours() : ((now.getTime() / 60_000 / dayMinutes) % 1) * 24;
  return hour >= NIGHT.fromHour || hour < NIGHT.toHour ? "night" : "day";
}

/* oxlint-disable no-restricted-properties */
/* The time between two stays is the one duration that counts by the wall clock, since no other spans two processes. */

export function noteStoring({ lasting }: Character): void {
  if (lasting) lasting.storedAtMs = Date.now();
}

export function secondsSinceStoring({ lasting }: Character): number {
  return Math.max(0, Date.now() - (lasting?.storedAtMs ?? Infinity)) / 1000;
}

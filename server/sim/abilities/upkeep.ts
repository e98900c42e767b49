import { watchDuel } from "../combat/duels.ts";
import { moveShoved } from "../movement/shoves.ts";
import type { Zone } from "../state/zone.ts";
import { runEffects } from "../stats/effects.ts";
import { goOnCasting } from "./casting.ts";

/* Each of these goes only through `zone.astir`, so a zone with no abilities or effects pays nothing. */

export function moveTheShoved(zone: Zone): void {
  for (const fighter of zone.astir) moveShoved(zone, fighter);
}

export function runCastsAndEffects(zone: Zone): void {
  // Whoever these stir up begins with the next tick.
  for (const fighter of Array.from(zone.astir)) {
    const { vitals } = fighter;
    if (zone.entities.get(fighter.id) !== fighter || !vitals) {
      zone.astir.delete(fighter);
      continue;
    }
    goOnCasting(zone, fighter);
    runEffects(zone, fighter);
    if (fighter.kind === "player") watchDuel(zone, fighter);
    const isWatched = fighter.kind === "player" && (vitals.isNews || fighter.duel !== undefined);
    if (vitals.dueAt === Infinity && !isWatched && !vitals.cast && !vitals.shove)
      zone.astir.delete(fighter);
  }
}

import type { Command } from "../sim/state/commands.ts";
import { isDue, type Zone } from "../sim/state/zone.ts";

/** How often a player's position and health are stored, and so how much of them a crash can lose. */
const SAVE_SECONDS = 5;

/** One commit of many is far cheaper than many of one, but copying more than this makes a tick late. */
const SAVES_PER_TICK = 16;

/** Saves a fifth of a zone's players each second, spread over as many of its ticks as they need. */
export class Autosave {
  readonly #due: Command[] = [];

  /** This tick's. */
  take(zone: Zone): Command[] {
    const { players, rules, tick } = zone;
    if (isDue(zone, 0, 1)) {
      const turn = Math.round(tick / rules.tickRate);
      for (const [characterId, { id }] of players)
        if ((id + turn) % SAVE_SECONDS === 0) this.#due.push({ type: "save", characterId });
    }
    const least = Math.ceil(players.size / SAVE_SECONDS / rules.tickRate);
    return this.#due.splice(0, Math.max(SAVES_PER_TICK, least));
  }
}

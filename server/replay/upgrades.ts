import type { Zone } from "../sim/state/zone.ts";

/**
 * A snapshot holds the simulation's state as it was laid out then. Each change to that layout adds a
 * step to the end of this list, which gives a restored zone what it lacks. Never change a released one.
 */
export const UPGRADES: readonly ((zone: Zone) => void)[] = [
  ({ players }) => players.forEach((player) => (player.graceUntil = 0)),
  ({ entities, players }) => {
    for (const entity of entities.values())
      Object.assign(entity, { effects: "", casting: "", arc: "", leader: "", worn: "" });
    for (const player of players.values()) player.baseStats = player.stats;
  },
];

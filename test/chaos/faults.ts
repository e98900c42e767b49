import { roll, type Dice } from "../../server/sim/state/dice.ts";
import type { Newcomers } from "./newcomers.ts";
import type { Trader } from "./trader.ts";
import type { Cluster, Victim } from "./victim.ts";

/** What a fault may reach. */
export interface Scene {
  /** The one with the most players first. */
  victims: [Victim, ...Victim[]];
  traders: Trader[];
  newcomers: Newcomers;
  cluster?: Cluster;
}

export interface Fault {
  kind: string;
  /** What the dice chose for it. */
  detail?: string;
  /** Settles when the fault ends. It may answer with a note, if it could not strike as planned. */
  strike(scene: Scene): Promise<string | void>;
}

/** All rolling is done here and none in a strike, so that a seed always gives the same faults. */
export type Plan = (round: number, dice: Dice) => Fault;

const KILL: Fault = {
  kind: "kill",
  strike: ({ victims: [victim] }) => victim.kill().then(() => victim.start()),
};

export function pause(ms: number): Fault {
  return { kind: "pause", detail: `${ms} ms`, strike: ({ victims: [victim] }) => victim.pause(ms) };
}

export const kills: Plan = () => KILL;

/** A pause is long enough, more often than not, for its leases to run out and its players to go elsewhere. */
export const killsAndPauses: Plan = (round, dice) =>
  round % 2 === 0 ? pause(Math.round(3000 + roll(dice) * 9000)) : KILL;

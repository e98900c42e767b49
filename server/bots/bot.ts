import type { GameClient } from "../../shared/client/index.ts";

/** One simulated player, as a scenario drives it. */
export interface Bot {
  /** From 0, in the order that they joined. */
  readonly index: number;
  /** The same headless client that the browser uses. It is a new one after `rejoin`. */
  readonly client: GameClient;
  /** From 0 up to 1, and the same series on every run. */
  random(): number;
  /** These three throw once the test is over or the connection is lost, which is what ends a scenario. */
  wait(seconds: number): Promise<void>;
  /** Answers false if it did not come about in time. */
  until(holds: () => unknown, seconds: number): Promise<boolean>;
  /** Leaves, and enters again as the same character. */
  rejoin(): Promise<void>;
}

/** What a bot does. It is called again each time that it returns. */
export type Scenario = (bot: Bot) => Promise<void>;

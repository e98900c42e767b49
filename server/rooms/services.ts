import type { Logger } from "pino";
import type { Dismissal } from "../../shared/protocol/events.ts";
import type { World } from "../content/world.ts";
import type { RecordingSettings } from "../replay/recorder.ts";
import type { Rulebook } from "../sim/state/zone.ts";
import type { Committer } from "../store/committer.ts";
import type { Database } from "../store/schema.ts";
import type { Plugin } from "../world/plugins.ts";
import type { Cluster } from "./cluster.ts";
import type { Crowding } from "./crowding.ts";
import type { FaultLog } from "./faults.ts";
import type { Lanes } from "./lanes.ts";
import type { Metrics } from "./metrics.ts";
import type { Mirror } from "./mirror.ts";
import type { RoomCalls } from "./room-calls.ts";

/** What all the rooms of one process share. */
export interface Services {
  /** Replaced when the world's files change. */
  readonly world: World;
  readonly plugins: readonly Plugin[];
  readonly rulebook: Rulebook;
  readonly database: Database;
  readonly committer: Committer;
  readonly mirror: Mirror;
  readonly lanes: Lanes;
  readonly faults: FaultLog;
  readonly cluster: Cluster;
  readonly recording: RecordingSettings | undefined;
  /** Those that are running, by id. Only these keep a lease. */
  readonly rooms: Map<string, LocalRoom>;
  readonly crowding: Crowding;
  readonly log: Logger;
  readonly metrics: Metrics;
}

/** A room of this process. */
export interface LocalRoom extends RoomCalls {
  readonly zoneId: string;
  /** Told every second or two whether its zone is still its own. */
  onRenewal(isOurs: boolean): void;
  /** Takes up `services.world`, if its zone is any different there. */
  reload(): Promise<void>;
  /** Stores everyone and tells them why; or stores them and gives each a seat in another room. */
  close(reason: Dismissal): Promise<void>;
  handOver(): Promise<void>;
}

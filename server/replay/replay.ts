import { reasonOf } from "../content/problems.ts";
import type { World } from "../content/world.ts";
import { compileRules } from "../sim/plugins/compile.ts";
import { restoreZone } from "../sim/snapshot.ts";
import type { Rules } from "../sim/state/plugin.ts";
import { ticksIn, type Zone } from "../sim/state/zone.ts";
import { tick } from "../sim/tick.ts";
import { SEGMENT_SECONDS } from "./format.ts";
import { playHashOf } from "./hashes.ts";
import { ReplayError, type Segment } from "./segments.ts";
import { UPGRADES } from "./upgrades.ts";
import { restoreVersion1 } from "./version-1.ts";

export interface Divergence {
  file: string;
  zone: string;
  /** The Zonekeep that recorded it. */
  engine: string;
  /** The first tick whose hash differs, and the last before it whose hash was the same. */
  tick: number;
  lastMatch: number;
}

/** A room's zone as a segment left it. */
interface Ending {
  zone: Zone;
  startedAt: number;
  lastMatch: number;
}

/** Runs segments again, in order. It compares their hashes, and each one's end with the next one's start. */
export class Replay {
  ticks = 0;
  hashes = 0;
  meetings = 0;
  /** Version 1 hashed the simulation's private layout, which no later release has. */
  uncomparedHashes = 0;
  divergence: Divergence | undefined;
  readonly #endings = new Map<string, Ending>();
  readonly #afterTick: (zone: Zone) => void;

  constructor(afterTick: (zone: Zone) => void = () => {}) {
    this.#afterTick = afterTick;
  }

  run(segment: Segment, world: World, plugins: readonly Rules[]): void {
    const { header, entries } = segment;
    const restored = restore(segment, world, plugins);
    const before = this.#endings.get(header.room);
    const follows = before && isFollowedBy(before, restored);
    if (follows) {
      this.meetings++;
      if (!this.#agrees(segment, before, playHashOf(restored))) return;
    }
    const zone = follows ? before.zone : restored;
    const ending = { zone, startedAt: zone.tick, lastMatch: zone.tick };
    this.#endings.set(header.room, ending);

    for (const { tick: at, commands = [], hash } of entries) {
      while (zone.tick < at) {
        tick(zone, zone.tick + 1 === at ? commands : []);
        this.ticks++;
        this.#afterTick(zone);
      }
      if (hash === undefined) continue;
      this[header.version === 1 ? "uncomparedHashes" : "hashes"]++;
      if (header.version > 1 && !this.#agrees(segment, ending, hash)) return;
    }
  }

  #agrees({ file, header: { zone, engine } }: Segment, ending: Ending, hash: string): boolean {
    const { tick: at } = ending.zone;
    if (hash === playHashOf(ending.zone)) ending.lastMatch = at;
    else this.divergence ??= { file, zone, engine, tick: at, lastMatch: ending.lastMatch };
    return !this.divergence;
  }
}

/** Only a segment that ran its full time hands its state on untouched. */
function isFollowedBy({ zone, startedAt }: Ending, next: Zone): boolean {
  return zone.tick === next.tick && zone.tick - startedAt >= ticksIn(zone, SEGMENT_SECONDS);
}

function restore({ file, header }: Segment, world: World, plugins: readonly Rules[]): Zone {
  const definition = world.zones.get(header.zone);
  const rules = { ...world.rules, start: header.edition?.start ?? world.rules.start };
  try {
    if (!definition) throw new RangeError("it has no such zone");
    const thaw = header.version === 1 ? restoreVersion1 : restoreZone;
    const zone = thaw(definition, rules, compileRules(plugins), header.snapshot);
    for (const upgrade of UPGRADES.slice(header.layout ?? 0)) upgrade(zone);
    return zone;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new ReplayError(
      `${file} was played on version ${header.content} of the zone "${header.zone}", and this world has another: ${reasonOf(error)}. Name the world as it was with --world.`,
    );
  }
}

import type { World } from "../content/world.ts";
import { compileRules } from "../sim/plugins/compile.ts";
import type { Rules } from "../sim/plugins/plugin.ts";
import { restoreZone } from "../sim/snapshot.ts";
import { tick } from "../sim/tick.ts";
import type { Zone } from "../sim/zone.ts";
import { contentHashOf, snapshotHashOf, stateHashOf } from "./hashes.ts";
import { ReplayError, type Segment } from "./segments.ts";

export interface Divergence {
  file: string;
  zone: string;
  /** The Zonekeep that recorded it. */
  engine: string;
  /** The first tick whose hash differs, and the last before it whose hash was the same. */
  tick: number;
  lastMatch: number;
}

/** Runs segments again, in order, and compares every hash that they hold. */
export class Replay {
  ticks = 0;
  hashes = 0;
  divergence: Divergence | undefined;
  /** Each room's zone as its last segment left it, so that play runs on from the very start. */
  readonly #rooms = new Map<string, Zone>();
  readonly #afterTick: (zone: Zone) => void;

  constructor(afterTick: (zone: Zone) => void = () => {}) {
    this.#afterTick = afterTick;
  }

  run(segment: Segment, world: World, plugins: readonly Rules[]): void {
    const zone = this.#zoneFor(segment, world, plugins);
    let lastMatch = zone.tick;
    for (const { tick: at, commands = [], hash } of segment.entries) {
      while (zone.tick < at) {
        tick(zone, zone.tick + 1 === at ? commands : []);
        this.ticks++;
        this.#afterTick(zone);
      }
      if (hash === undefined) continue;
      this.hashes++;
      if (hash !== stateHashOf(zone)) {
        const { file, header } = segment;
        this.divergence ??= { file, zone: header.zone, engine: header.engine, tick: at, lastMatch };
        return;
      }
      lastMatch = at;
    }
  }

  #zoneFor({ file, header }: Segment, world: World, plugins: readonly Rules[]): Zone {
    const definition = world.zones.get(header.zone);
    const content = definition && contentHashOf(definition, world.rules, plugins);
    if (!definition || content !== header.content) {
      const now = content === undefined ? "has no such zone" : `has version ${content}`;
      throw new ReplayError(
        `${file} was played on version ${header.content} of the zone "${header.zone}", and this world ${now}. Name the world as it was with --world.`,
      );
    }
    const running = this.#rooms.get(header.room);
    const carriesOn =
      running?.definition === definition &&
      stateHashOf(running) === snapshotHashOf(header.snapshot);
    const zone = carriesOn
      ? running
      : restoreZone(definition, world.rules, compileRules(plugins), header.snapshot);
    this.#rooms.set(header.room, zone);
    return zone;
  }
}

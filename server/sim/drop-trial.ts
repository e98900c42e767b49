import { QUALITIES } from "../../shared/protocol/items.ts";
import type { Rank } from "../../shared/protocol/state.ts";
import { COINS } from "../content/items.ts";
import { plainSpawner, type MobDefinition } from "../content/mobs.ts";
import type { WorldRules } from "../content/world.ts";
import { plainZone } from "../content/zone.ts";
import { createZone } from "./create.ts";
import { rollDrops, type Finder } from "./items/drops.ts";
import { despawn, spawnMember } from "./mobs/spawn.ts";
import { compileRules } from "./plugins/compile.ts";

export interface RankTally {
  kills: number;
  /** In all, counting each of a stack, and not coins. */
  items: number;
  coins: number;
  qualities: Record<string, number>;
  byItem: Record<string, number>;
}

const KILLS_PER_REPORT = 50_000;

/** Spawns and kills a mob again and again, one at a time, by the very rolls that the game uses. */
export function trialDrops(
  mob: MobDefinition,
  rules: WorldRules,
  finder: Finder,
  kills: number,
  seed: number,
  onProgress: (kills: number) => void = () => {},
): Record<Rank, RankTally> {
  const { source } = mob;
  const layout = {
    orientation: "orthogonal",
    columns: 1,
    rows: 1,
    tileWidth: 1,
    tileHeight: 1,
  } as const;
  const arena = {
    ...plainZone("trial", "", layout, source),
    start: { name: "", position: { x: 0, y: 0 }, source },
  };
  const zone = createZone(arena, rules, compileRules(), seed);
  const nest = {
    spawner: { ...plainSpawner(mob, [0], source), respawnSeconds: Infinity },
    cells: [0],
    spawned: 0,
  };
  const tallies = { regular: emptyTally(), rare: emptyTally(), champion: emptyTally() };

  for (let done = 0; done < kills; done++) {
    if (done % KILLS_PER_REPORT === 0) onProgress(done);
    const spawned = spawnMember(zone, nest);
    if (!spawned) break;
    despawn(zone, spawned);
    const tally = tallies[spawned.rank];
    tally.kills++;
    for (const { id, name, count, quality } of rollDrops(
      zone,
      mob.ranks[spawned.rank].drops,
      mob.level,
      finder,
    )) {
      tally[id === COINS ? "coins" : "items"] += count;
      if (id === COINS) continue;
      add(tally.qualities, QUALITIES[quality] ?? "normal", count);
      add(tally.byItem, name, count);
    }
  }
  return tallies;
}

function emptyTally(): RankTally {
  return {
    kills: 0,
    items: 0,
    coins: 0,
    qualities: Object.fromEntries(QUALITIES.map((name) => [name, 0])),
    byItem: {},
  };
}

function add(counts: Record<string, number>, key: string, count: number): void {
  counts[key] = (Object.hasOwn(counts, key) ? (counts[key] ?? 0) : 0) + count;
}

import { setTimeout } from "node:timers/promises";
import { sql } from "kysely";
import type { Character } from "../../server/content/character.ts";
import { newCharacter } from "../../server/sim/players/new-character.ts";
import { insertCharacter } from "../../server/store/characters.ts";
import { Committer } from "../../server/store/committer.ts";
import { leaseZone, transfer, type Lease } from "../../server/store/leases.ts";
import { openStore, type Store } from "../../server/store/store.ts";
import { loadWorld } from "../../server/world/load.ts";
import { startPostgres } from "../../test/support/services.ts";
import { inRounds, spreadOf, type Options } from "../stand.ts";
import { DEMO } from "./scenarios.ts";

/** As many server processes, each with as many players. */
const [PROCESSES, PLAYERS] = [4, 1000];
const SIZES = [
  { characters: 10_000, entries: 100_000 },
  { characters: 100_000, entries: 1_000_000 },
];

/** With a bag of twenty different things, as one has after an hour's play. */
async function veteran(): Promise<Character> {
  const { world } = await loadWorld(DEMO);
  if (!world) throw new Error("the demo does not load");
  const { character } = newCharacter("Veteran", world.rules);
  const stats = { damage: 3, armor: 2 };
  const item = {
    count: 1,
    maxStack: 1,
    level: 5,
    quality: 1,
    value: 40,
    slot: "weapon",
    stats,
  } as const;
  character.bag = Array.from({ length: 20 }, (_, key) => ({
    ...item,
    key,
    id: `blade ${key}`,
    name: `Blade ${key}`,
  }));
  return character;
}

async function fill(
  { sql: db }: Store,
  size: (typeof SIZES)[number],
  character: Character,
): Promise<void> {
  await insertCharacter(db, character, []);
  await sql`
    insert into characters
    select (json_populate_record(characters, json_build_object(
      'id', md5(n::text), 'name', n, 'name_key', n, 'look_key', n))).*
    from characters, generate_series(1, ${size.characters}::int) n`.execute(db);
  await sql`
    insert into ledger (character_id, item, count, reason, at)
    select md5((1 + n % ${size.characters}::int)::text), 'blade ' || n % 20, 1, 'loot', n
    from generate_series(1, ${size.entries}::int) n`.execute(db);
  await sql`vacuum analyze`.execute(db);
  await sql`checkpoint`.execute(db);
}

async function seatPlayers(store: Store, index: number): Promise<Lease[]> {
  const room = `process${index}-room`;
  await leaseZone(store, `field/${index}`, "field", room);
  const rows = store.sql.selectFrom("characters").select("id").orderBy("id");
  const leases: Lease[] = [];
  for (const { id } of await rows
    .offset(index * PLAYERS)
    .limit(PLAYERS)
    .execute()) {
    const taken = await transfer(store, { characterId: id, epoch: 0 }, room);
    if (taken) leases.push({ ...taken.ticket, room, serial: 0, isLost: false });
  }
  return leases;
}

/** Each player gains an item, waits until that is stored, rests for about `restMs`, and so on. */
async function save(
  processes: readonly { store: Store; leases: Lease[] }[],
  character: Character,
  seconds: number,
  restMs: number,
): Promise<{ savesPerSecond: number; commitsPerSecond: number; medianWaitMs: number }> {
  const ledger = [{ item: "blade 1", count: 1, reason: "loot" as const }];
  const [startedAt, waits] = [performance.now(), [] as number[]];
  const endsAt = startedAt + seconds * 1000;
  let transactions = 0;
  const playing = processes.flatMap(({ store, leases }) => {
    const committer = new Committer(store, {
      onCommit: () => transactions++,
      onFailure: (error) => process.stderr.write(`${String(error)}\n`),
    });
    return leases.map(async (lease, index) => {
      await setTimeout((restMs * index) / PLAYERS);
      while (performance.now() < endsAt) {
        const askedAt = performance.now();
        if (!(await committer.commit(lease, { character, ledger, linked: [], isLast: false })))
          throw new Error("a save was refused");
        waits.push(performance.now() - askedAt);
        await setTimeout(Math.max(1, Math.min(restMs, endsAt + 1 - performance.now())));
      }
    });
  });
  await Promise.all(playing);
  const elapsed = (performance.now() - startedAt) / 1000;
  return {
    savesPerSecond: waits.length / elapsed,
    commitsPerSecond: transactions / elapsed,
    medianWaitMs: spreadOf(waits).median,
  };
}

/** What a real PostgreSQL takes from the servers' own committers, as its tables grow tenfold. */
export async function commits({ rounds, seconds }: Options): Promise<object> {
  const [postgres, character] = await Promise.all([startPostgres(), veteran()]);
  const results = [];
  try {
    for (const size of SIZES) {
      const location = { data: "", databaseUrl: await postgres.newDatabase() };
      const tool = await openStore(location, "tool");
      await fill(tool, size, character).finally(() => tool.close());
      const processes = await Promise.all(
        Array.from({ length: PROCESSES }, async (_, index) => {
          const store = await openStore(location, "server");
          return { store, leases: await seatPlayers(store, index) };
        }),
      );
      results.push({
        ...size,
        paced: await inRounds(rounds, () => save(processes, character, seconds, 2000)),
        flatOut: await inRounds(rounds, () => save(processes, character, seconds, 0)),
      });
      await Promise.all(processes.map(({ store }) => store.close()));
    }
  } finally {
    await postgres.remove();
  }
  return { recordBytes: JSON.stringify(character).length, results };
}

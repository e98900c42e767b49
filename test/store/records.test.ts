import path from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { RECEIPTS, WORLD_VARIABLES, type NumberedWrite } from "../../server/content/records.ts";
import { plainRules } from "../../server/content/world.ts";
import { newCharacter } from "../../server/sim/players/new-character.ts";
import { Committer } from "../../server/store/committer.ts";
import { dossierOf } from "../../server/store/dossier.ts";
import { eraseCharacter } from "../../server/store/erasure.ts";
import { leaseZone, releaseZone, transfer, type Lease } from "../../server/store/leases.ts";
import {
  countAbove,
  rankingOf,
  recordsIn,
  valueOfRecord,
  writeRecords,
} from "../../server/store/records.ts";
import { openStore, type StoreLocation } from "../../server/store/store.ts";
import { createGuest } from "../../server/store/tokens.ts";
import { writeBatch } from "../../server/store/write.ts";
import { run, zonekeep } from "../support/cli.ts";
import { PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";
import { CLI } from "../support/processes.ts";
import { needPostgres, startPostgres, type Postgres } from "../support/services.ts";

const hasPostgres = needPostgres();
let postgres: Postgres | undefined;
beforeAll(async () => void (postgres = hasPostgres ? await startPostgres() : undefined));
afterAll(() => postgres?.remove());

const variable = (key: string) => ({ space: WORLD_VARIABLES, key });
const set = (id: number, key: string, value: unknown) => ({ id, ...variable(key), set: { value } });
const add = (id: number, key: string, amount: number) => ({ id, ...variable(key), add: amount });
const claim = (id: number, name: string, key = "hero") => ({
  ...set(id, key, name),
  start: "nobody",
  expects: [{ test: { is: "nobody" }, holds: true }],
});

async function open(location: StoreLocation) {
  const store = await openStore(location, "tool");
  onTestFinished(() => store.close());
  const failures: unknown[] = [];
  const newCommitter = () =>
    new Committer(store, { onCommit() {}, onFailure: (error) => failures.push(error) });
  const committer = newCommitter();
  await leaseZone(store, "yard/1", "yard", "room");

  /** Each of its changes also earns it a coin. */
  async function seat(name: string) {
    const { characterId: id } = await createGuest(store, newCharacter(name, plainRules("yard")));
    const { ticket, character } = (await transfer(store, { characterId: id, epoch: 0 }, "room"))!;
    const lease: Lease = { ...ticket, room: "room", serial: 0, isLost: false };
    const change = (writes: NumberedWrite[], linked: string[] = []) => ({
      character: { ...character, coins: ++character.coins },
      ledger: [{ item: "coins", count: 1, reason: "loot" as const }],
      linked,
      writes,
      isLast: false,
    });
    const commit = (...how: Parameters<typeof change>) => committer.commit(lease, change(...how));
    const coins = async () => (await dossierOf(store, id)).character.coins;
    return { id, lease, change, commit, coins };
  }
  const read = (...keys: string[]) =>
    Promise.all(keys.map((key) => valueOfRecord(store, variable(key))));
  return { store, committer, newCommitter, failures, seat, read };
}

for (const kind of ["sqlite", "postgres"] as const) {
  describe.skipIf(kind === "postgres" && !hasPostgres)(`records on ${kind}`, () => {
    const fresh = async () =>
      open({
        data: scratch(),
        databaseUrl: kind === "postgres" ? await postgres!.newDatabase() : undefined,
      });

    test("whoever is second stores nothing, nor does their partner in a trade, and the rest are stored", async () => {
      const { seat, read } = await fresh();
      const all = [await seat("Ada"), await seat("Bob"), await seat("Cyd"), await seat("Dee")];
      const [ada, bob, cyd, dee] = all;

      const answers = await Promise.all([
        bob.commit([add(1, "sum", 10), claim(3, "Bob")], [cyd.id]),
        cyd.commit([add(4, "sum", 100)], [bob.id]),
        ada.commit([claim(2, "Ada")]),
        dee.commit([add(5, "sum", 1)]),
      ]);

      expect(answers).toEqual([false, false, true, true]);
      expect(await read("hero", "sum")).toEqual(["Ada", 1]);
      expect(await Promise.all(all.map(({ coins }) => coins()))).toEqual([1, 0, 0, 1]);
      expect(all.map(({ lease }) => !!lease.wasOutraced)).toEqual([false, true, false, false]);
    });

    test("a zone's writes are stored in the order that it made them, whoever they go with", async () => {
      const { committer, seat, read } = await fresh();
      const [ada, bob] = [await seat("Ada"), await seat("Bob")];

      void committer.commitForZone("room", [set(1, "door", "shut"), add(5, "sum", 2)]);
      void ada.commit([set(3, "door", "open"), set(4, "sum", 10)]);
      void bob.commit([set(2, "door", "locked")]);
      void ada.commit([add(6, "sum", 1)]);
      await committer.flush();

      expect(await read("door", "sum")).toEqual(["open", 13]);
    });

    test("a batch that is tried again after its answer was lost counts once, and its winner stays one", async () => {
      const { store, seat, read } = await fresh();
      const ada = await seat("Ada");
      const write = {
        ...ada.change([claim(1, "Ada"), add(2, "sum", 1)]),
        lease: ada.lease,
        serial: 1,
      };
      const zones = (serial: number) => ({
        serial,
        byRoom: new Map([["room", [add(3, "sum", 10)]]]),
      });

      await writeBatch(store, [write], zones(1));
      const { refused, records } = await writeBatch(store, [write], zones(1));
      await writeBatch(store, [], zones(2));

      expect(refused.size).toBe(0);
      expect(records).toContainEqual({ ...variable("sum"), value: 11, version: 1 });
      expect(await read("hero", "sum")).toEqual(["Ada", 21]);
    });

    test("a room that has lost its zone changes nothing, and leaves no receipt", async () => {
      const { store, committer, seat, read } = await fresh();
      const ada = await seat("Ada");
      await committer.commitForZone("room", [add(1, "sum", 1)]);
      expect(await recordsIn(store, [RECEIPTS])).toHaveLength(1);

      await releaseZone(store, "room");
      await Promise.all([
        committer.commitForZone("room", [add(2, "sum", 10)]),
        ada.commit([add(3, "sum", 100)]),
      ]);

      expect([await read("sum"), await recordsIn(store, [RECEIPTS])]).toEqual([[1], []]);
    });

    test("a character that can never be stored takes only its own changes with it", async () => {
      const { committer, seat, read } = await fresh();
      const [ada, bob] = [await seat("Ada"), await seat("Bob")];
      const broken = {
        ...ada.change([add(1, "sum", 1)]),
        ledger: [{ item: "\0", count: 1, reason: "loot" as const }],
      };

      const answers = await Promise.all([
        committer.commit(ada.lease, broken),
        bob.commit([add(2, "sum", 10)]),
        committer.commitForZone("room", [add(3, "sum", 100)]),
      ]);

      expect([answers, await read("sum")]).toEqual([[false, true, undefined], [110]]);
    });

    test("writers that meet, in opposite orders, lose no addition and never deadlock", async () => {
      const { newCommitter, failures, seat, read } = await fresh();
      const players = [await seat("Ada"), await seat("Bob"), await seat("Cyd")];

      await Promise.all(
        players.map(async ({ lease, change }, index) => {
          const [committer, keys] = [newCommitter(), index % 2 ? ["a", "b"] : ["b", "a"]];
          for (let round = 0; round < 15; round++)
            await committer.commit(lease, change(keys.map((key, id) => add(id, key, 1))));
        }),
      );

      expect([await read("a", "b"), failures]).toEqual([[45, 45], []]);
    });

    test("are ranked by score, hold any text, and leave the ranking when emptied", async () => {
      const { store } = await fresh();
      const space = "scores";
      const values = { a: 5, b: { score: 9.5, motto: "\0'\ud800" }, c: 5, d: "text", e: -1, f: 7 };
      await writeRecords(
        store,
        Object.entries(values).map(([key, value]) => ({ space, key, set: { value } })),
      );
      await writeRecords(store, [{ space, key: "f", set: { value: null } }]);
      const failed = await writeRecords(store, [
        { space, key: "g", add: 99 },
        { space, key: "a", expects: [{ test: { is: 4 }, holds: true }] },
      ]);

      const keys = async (limit: number, offset: number) =>
        (await rankingOf(store, space, limit, offset)).map(({ key }) => key).join("");
      expect([failed.isStored, await keys(10, 0), await keys(2, 1)]).toEqual([
        false,
        "bacde",
        "ac",
      ]);
      expect(await countAbove(store, space, 5)).toBe(1);
      expect(await valueOfRecord(store, { space, key: "b" })).toEqual(values.b);
    });

    test("those under a character's id are in its download, and are erased with it", async () => {
      const { store, seat } = await fresh();
      const [ada, bob] = [await seat("Ada"), await seat("Bob")];
      await writeRecords(
        store,
        [ada, bob].map(({ id }, index) => ({ space: "scores", key: id, add: index + 1 })),
      );

      expect((await dossierOf(store, ada.id)).records).toEqual([{ space: "scores", value: 1 }]);
      await eraseCharacter(store, ada.id);
      expect(await recordsIn(store, ["scores"])).toMatchObject([{ key: bob.id, value: 2 }]);
    });
  });
}

test("0.1.0's store takes records, which come through a backup, and a move to a database that a server has been started on", async () => {
  const [data, restored, file] = [scratch(), scratch(), path.join(scratch(), "backup.sqlite")];
  const valuesAt = async (location: StoreLocation, writes: NumberedWrite[] = []) => {
    const store = await openStore(location, "tool");
    await writeRecords(store, writes);
    return recordsIn(store, [WORLD_VARIABLES]).finally(() => store.close());
  };
  await zonekeep(
    "restore",
    path.join(PROJECT, "test/package/fixtures/0.1.0/backup.sqlite"),
    "--data",
    data,
  );
  const records = await valuesAt({ data }, [add(1, "sum", 0.5)]);
  expect(records).toEqual([{ ...variable("sum"), value: 0.5, version: 1 }]);

  await zonekeep("backup", file, "--data", data);
  await zonekeep("restore", file, "--data", restored);
  expect(await valuesAt({ data: restored })).toEqual(records);

  if (!postgres) return;
  const target = { data, databaseUrl: await postgres.newDatabase() };
  await valuesAt(target, [add(1, "sum", 9)]);
  const moved = await run(process.execPath, [CLI, "move", "--data", restored], {
    env: { DATABASE_URL: target.databaseUrl },
  });
  expect(moved).toMatchObject({ code: 0 });
  expect(await valuesAt(target)).toEqual(records);
});

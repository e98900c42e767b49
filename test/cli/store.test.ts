import { chmodSync, statSync } from "node:fs";
import path from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { expect, onTestFinished, test } from "vitest";
import { openStore } from "../../server/store/store.ts";
import { run, zonekeep, zonekeepJson } from "../support/cli.ts";
import { countOf, gather } from "../support/playing.ts";
import { scratch } from "../support/scratch.ts";
import { CLI } from "../support/processes.ts";
import { play, serve } from "../support/server.ts";
import { needPostgres, startPostgres } from "../support/services.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

async function played() {
  const world = worldOf(TWO_ZONES, { player: { items: { item: "coins", count: 5 } } });
  const server = await serve(world);
  const ada = await play(server.url, { name: "Ada" });
  await gather(ada, "Moonbell");
  return { world, server, ada };
}

test("a backup of a live server restores to what players had at that moment", async () => {
  const { world, server, ada } = await played();
  const [file, data] = [path.join(scratch(), "it's monday.sqlite"), scratch()];

  expect((await zonekeep("backup", file, "--data", server.data)).code).toBe(0);
  await gather(ada, "Moonbell");
  chmodSync(file, 0o444);
  expect((await zonekeep("restore", file, "--data", data)).code).toBe(0);
  expect(statSync(path.join(data, "zonekeep.sqlite")).mode & 0o200).not.toBe(0);

  expect(
    countOf(await play((await serve(world, { data })).url, { token: ada.token! }), "Moonbell"),
  ).toBe(1);
  const refusals = await Promise.all([
    zonekeep("backup", file, "--data", server.data),
    zonekeep("restore", file, "--data", server.data),
    zonekeep("restore", path.join(world, "yard.json"), "--data", scratch()),
    zonekeep("audit", "--data", scratch()),
    run(process.execPath, [CLI, "backup", path.join(scratch(), "stale.sqlite")], {
      env: { ZONEKEEP_DATA: server.data, DATABASE_URL: "set" },
    }),
  ]);
  expect(refusals).toMatchObject(
    [
      /exists already/,
      /another server/,
      /not a sound/,
      /holds no Zonekeep store/,
      /Use pg_dump/,
    ].map((cause) => ({
      code: 1,
      err: expect.stringMatching(cause),
    })),
  );
});

test("audit passes honest play, and names a character whose items do not match the ledger", async () => {
  const { server } = await played();
  expect(await zonekeepJson("audit", "--data", server.data)).toEqual({
    code: 0,
    json: { characters: 1, items: 1, coins: 5, problems: [] },
  });

  await server.stop();
  const database = new DatabaseSync(path.join(server.data, "zonekeep.sqlite"));
  database.exec(`update characters set record = replace(record, '"count":1,', '"count":2,')`);
  database.close();

  expect(await zonekeep("audit", "--data", server.data)).toMatchObject({
    code: 1,
    out: expect.stringContaining('Ada has 2 of "moonbell", and its ledger adds up to 1.'),
  });
});

test("damage that shows only once the store is open is one clear line", async () => {
  const data = scratch();
  await (await openStore({ data }, "server")).close();
  const database = new DatabaseSync(path.join(data, "zonekeep.sqlite"));
  database.exec("drop table ledger");
  database.close();

  expect(await zonekeep("audit", "--data", data)).toMatchObject({
    code: 1,
    err: "zonekeep: the database failed: no such table: ledger\n",
  });
});

test.skipIf(!needPostgres())(
  "move takes a world's data from SQLite to PostgreSQL, once",
  async () => {
    const postgres = await startPostgres();
    onTestFinished(() => postgres.remove());
    const url = await postgres.newDatabase();
    const { world, server, ada } = await played();
    const move = () => zonekeep("move", "--data", server.data, "--database-url", url);

    expect((await move()).err).toMatch(/another server is using/);
    await server.stop();
    expect((await move()).code).toBe(0);
    expect((await move()).err).toMatch(/has characters already/);

    const again = await play((await serve(world, { env: { DATABASE_URL: url } })).url, {
      token: ada.token!,
    });
    expect(again.sheet).toEqual(ada.sheet);
    await gather(again, "Moonbell");
    expect((await zonekeepJson("audit", "--database-url", url)).json).toEqual({
      characters: 1,
      items: 2,
      coins: 5,
      problems: [],
    });
  },
);

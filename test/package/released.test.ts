import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { run, zonekeep, zonekeepJson } from "../support/cli.ts";
import { click, post } from "../support/playing.ts";
import { scratch } from "../support/scratch.ts";
import { play, serve } from "../support/server.ts";
import { needPostgres, startPostgres, type Postgres } from "../support/services.ts";

// Each folder is what one release stored: made by make-fixture.ts, and never changed afterwards.
const at = (...parts: string[]) => path.join(import.meta.dirname, "fixtures", ...parts);
const jsonAt = (...parts: string[]) => JSON.parse(readFileSync(at(...parts), "utf8"));

async function restored(release: string) {
  const [backup, data] = [path.join(scratch(), "backup.sqlite"), scratch()];
  cpSync(at(release, "backup.sqlite"), backup);
  expect((await zonekeep("restore", backup, "--data", data)).code).toBe(0);
  return data;
}

test("the store of release 0.1.0 opens whole, by token and by password", async () => {
  const { token, name, password, sheet } = jsonAt("0.1.0", "player.json");
  const data = await restored("0.1.0");

  const { url } = await serve(at("0.1.0", "world"), { data });

  for (const credentials of [{ token }, { name, password }])
    expect((await play(url, credentials)).sheet).toMatchObject(sheet);
  expect((await zonekeepJson("audit", "--data", data)).json).toMatchObject({
    characters: 1,
    problems: [],
  });
});

/** What 0.1.0 did not yet store: an effect, a variable of the world, and a plugin's records. */
async function expectRemembered(
  url: string,
  players: { token: string; sheet: { name: string } }[],
) {
  const enter = (name: string) =>
    play(url, { token: players.find(({ sheet }) => sheet.name === name)!.token });
  const [ada, cy] = [await enter("Ada"), await enter("Cy")];
  await expect.poll(() => ada.zone!.me!.effects).toContain("blessed");
  await expect.poll(() => cy.zone!.me!.fields).toContain("OWL");
  await click(cy, "tally");
  await expect.poll(() => JSON.stringify(cy.events)).toContain("Tolls: 1.");
}

describe.each(["0.1.0-busy", "0.2.0"])("the store %s", (release) => {
  async function expectWhole(kind: "sqlite" | "postgres", where: string[]) {
    const { players, claimed, password, banned } = jsonAt(release, "players.json")[kind];

    const { url } = await serve(at(release, "world"), { flags: where });

    for (const { token, sheet } of players)
      expect((await play(url, { token })).sheet).toMatchObject(sheet);
    if (release === "0.2.0") await expectRemembered(url, players);
    for (const name of claimed)
      expect((await play(url, { name, password })).sheet!.name).toBe(name);
    expect((await play(url, { login: "a visitor" })).sheet!.name).toBe("Visitor");
    expect((await post(`${url}/api/enter`, { token: banned })).status).toBe(403);
    await expect(
      (await play(url, { token: players[1].token })).claim("V\u0456sitor", password),
    ).rejects.toThrow(/taken/);
    const blocker = await post(`${url}/api/export`, { token: players[0].token });
    expect(Object.values(blocker.body.character.blockedIds)).toEqual(["ed"]);
    expect((await zonekeepJson("audit", ...where)).json).toMatchObject({
      characters: players.length + 1,
      problems: [],
    });
  }

  test("opens whole on SQLite", async () => {
    await expectWhole("sqlite", ["--data", await restored(release)]);
  });

  describe.skipIf(!needPostgres())("on PostgreSQL", () => {
    let postgres: Postgres;
    beforeAll(async () => void (postgres = await startPostgres()));
    afterAll(() => postgres.remove());

    test("opens whole", async () => {
      const url = await postgres.newDatabase();
      expect(await run("pg_restore", ["-d", url, at(release, "postgres.dump")])).toMatchObject({
        code: 0,
      });
      await expectWhole("postgres", ["--database-url", url]);
    });

    test("opens whole when it is moved there from SQLite", async () => {
      const where = ["--database-url", await postgres.newDatabase()];
      expect((await zonekeep("move", "--data", await restored(release), ...where)).code).toBe(0);
      await expectWhole("sqlite", where);
    });
  });
});

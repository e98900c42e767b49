import { expect, test } from "vitest";
import { countOf, gather, post } from "../support/playing.ts";
import { play, serve } from "../support/server.ts";
import { needPostgres } from "../support/services.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";
import { ownPostgres } from "./stand.ts";

const FORUM = `export default { name: "forum", login: (id) => ({ id, name: "Ada" }) };`;

/** SQLite would cut the first short, and both databases would store the others as U+FFFD. */
const UNSTORABLE = ["ada\0x", "ada\ud800", "ada\udc00"];

async function expectIdsKeptApart(env: Record<string, string>) {
  const world = worldOf(TWO_ZONES, { plugins: "forum.mjs" }, { "forum.mjs": FORUM });
  const { url } = await serve(world, { env });
  const ada = await play(url, { login: "ada" });
  await gather(ada, "Moonbell");

  const admitted = [];
  for (const login of UNSTORABLE)
    if ((await post(`${url}/api/enter`, { login })).status === 200) admitted.push(login);

  expect([admitted, ada.status]).toEqual([[], "playing"]);
  for (const login of ["ada\ufffd", "ada\u{1f98a}", "Ada", "ada "])
    expect(countOf(await play(url, { login }), "Moonbell")).toBe(0);
  expect(countOf(await play(url, { login: "ada" }), "Moonbell")).toBe(1);
}

test("on SQLite, a plugin's login ids are distinct or refused", async () => {
  await expectIdsKeptApart({});
});

test.skipIf(!needPostgres())("and alike on PostgreSQL", async () => {
  await expectIdsKeptApart({ DATABASE_URL: (await ownPostgres()).url });
});

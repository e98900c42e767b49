import { expect, test } from "vitest";
import type { View } from "../../plugins/guilds/news.ts";
import { zonekeepJson } from "../support/cli.ts";
import { post, told } from "../support/playing.ts";
import { play, serve, type TestClient } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

const plugins = ["zonekeep/leaderboard", "zonekeep/guilds"];
const TOKEN = "a-long-enough-admin-token";

const order = (client: TestClient, data: string) =>
  client.send({ type: "plugin", plugin: "guilds", message: "order", data });
const viewOf = (client: TestClient) =>
  told(client, "plugin").findLast(({ message }) => message === "view")?.data as View | undefined;
function ranks(client: TestClient) {
  client.send({ type: "plugin", plugin: "guilds", message: "look" });
  return viewOf(client)?.guild?.members.map(({ name, rank }) => `${name} ${rank}`);
}
const SLOWLY = { interval: 300 };

test("renames and erasures come out right in a guild and on the leaderboard", async () => {
  const { url } = await serve(worldOf(TWO_ZONES, { plugins }), { flags: ["--admin-token", TOKEN] });
  const headers = { Authorization: `Bearer ${TOKEN}` };
  const get = (route: string) => fetch(`${url}/${route}`, { headers });
  async function act(name: string, what: string, body = {}) {
    const [{ id }] = (await (await get(`api/admin/characters?name=${name}`)).json()) as [
      { id: string },
    ];
    const answer = await post(`${url}/api/admin/characters/${id}/${what}`, body, headers);
    expect(answer.status).toBe(200);
  }
  const top = async () =>
    ((await (await get("plugins/leaderboard/top")).json()) as { name: string }[])
      .map(({ name }) => name)
      .sort();
  const [ada, bob] = [await play(url, { name: "Ada" }), await play(url, { name: "Bob" })];
  order(ada, "found OWL Night Owls");
  await expect.poll(() => viewOf(ada)?.guild).toBeDefined();
  order(ada, "invite Bob");
  await expect.poll(() => viewOf(bob)?.invitations).toHaveLength(1);
  order(bob, "accept");

  await act("Bob", "rename", { name: "Robert" });
  await expect.poll(() => ranks(ada), SLOWLY).toEqual(["Ada leader", "Robert member"]);
  expect(await top()).toEqual(["Ada", "Robert"]);

  await act("Ada", "erase");
  await expect.poll(() => ranks(bob), SLOWLY).toEqual(["Robert leader"]);
  expect(await top()).toEqual(["Robert"]);

  await act("Robert", "erase");
  const another = await play(url, { name: "Ada" });
  order(another, "found OWL Night Owls");
  await expect.poll(() => ranks(another), SLOWLY).toEqual(["Ada leader"]);

  for (const query of ["board=people", "limit=101", "limit=x"])
    expect((await get(`plugins/leaderboard/top?${query}`)).status).toBe(400);
});

test("check names the plugins that there are, knows their texts, and stays as strict with them", async () => {
  const problemsOf = async (zones: typeof TWO_ZONES | {}, world: Record<string, unknown>) =>
    (
      (await zonekeepJson("check", worldOf(zones, world))).json.problems as { message: string }[]
    ).map(({ message }) => message);
  const gated = {
    yard: {
      tiles: ["..."],
      objects: { post: { at: [2, 0], if: { flag: "never" }, do: { say: "Hi" } } },
    },
  };
  const [misspelt, without, within] = await Promise.all([
    problemsOf(TWO_ZONES, { plugins: "zonekeep/guild" }),
    problemsOf(gated, {}),
    problemsOf(gated, { plugins, words: { Guild: "Clan" } }),
  ]);
  expect(misspelt.join()).toContain("comes with zonekeep/guilds and zonekeep/leaderboard");
  expect(without.join()).toContain("never");
  expect(within).toEqual(without);
});

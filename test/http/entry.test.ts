import { once } from "node:events";
import { Client } from "@colyseus/sdk";
import { expect, onTestFinished, test } from "vitest";
import WebSocket from "ws";
import { countOf, gather, metric, post, told } from "../support/playing.ts";
import { play, serve } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

test("bad requests to enter are refused with the cause", async () => {
  const { url } = await serve(worldOf(TWO_ZONES));
  const cases: [unknown, number, RegExp][] = [
    ["{not json", 400, /malformed/],
    [[], 400, /Send JSON/],
    [{}, 400, /Send a name/],
    [{ name: "   " }, 400, /cannot be empty/],
    [{ name: 7 }, 400, /is text/],
    [{ name: "a".repeat(25) }, 400, /at most 24/],
    [{ name: "Ada\u202e" }, 400, /control or invisible/],
    [{ name: "a".repeat(20_000) }, 413, /too large/],
    [{ token: "nonsense" }, 401, /not known/],
    [{ login: "anything" }, 401, /not known/],
  ];
  for (const [body, status, error] of cases)
    expect(await post(`${url}/api/enter`, body)).toEqual({
      status,
      body: { error: expect.stringMatching(error) },
    });
});

test("a client cannot create a room or pick its zone", async () => {
  const { url } = await serve(worldOf(TWO_ZONES));
  const { roomId } = (await post(`${url}/api/enter`, { name: "Ada" })).body.reservation;
  const sdk = new Client(url);

  const attempts = [
    sdk.create("zone", { zone: "lane" }),
    sdk.joinOrCreate("zone", { zone: "lane" }),
    sdk.join("zone"),
    sdk.joinById(roomId),
  ];

  expect((await Promise.allSettled(attempts)).map(({ status }) => status)).toEqual(
    Array(4).fill("rejected"),
  );
  expect((await play(url, { name: "Bob", zone: "lane" } as never)).zone!.payload.id).toBe("yard");
  expect(await metric(url, "zonekeep_rooms")).toBe(1);
});

test("a guest claims a character, logs in elsewhere, and logs out everywhere", async () => {
  const { url } = await serve(worldOf(TWO_ZONES));
  const guest = await play(url, { name: "Guest" });
  await gather(guest, "Moonbell");
  await expect(guest.claim("Ada", "short")).rejects.toThrow(/at least 8/);
  await guest.claim("Ada", "open sesame");

  await expect(play(url, { name: "Ada", password: "open says me" })).rejects.toThrow(
    /do not match/,
  );
  const ada = await play(url, { name: "ada", password: "open sesame" });
  expect([ada.sheet!.name, countOf(ada, "Moonbell")]).toEqual(["Ada", 1]);
  expect((await play(url, { name: "Ada" })).sheet).toMatchObject({ name: "Ada2", bag: [] });

  await post(`${url}/api/logout`, { token: guest.token, everywhere: true });
  await expect.poll(() => told(ada, "dismissed")).toHaveLength(1);
  for (const { token } of [guest, ada])
    expect((await post(`${url}/api/enter`, { token })).status).toBe(401);
});

test("a plugin can supply the only login", async () => {
  const forum = `export default { name: "forum", async login({ ticket }) { if (ticket === "good") return { id: "7", name: "Ada" }; } };`;
  const { url } = await serve(
    worldOf(TWO_ZONES, { plugins: "forum.mjs" }, { "forum.mjs": forum }),
    { flags: ["--no-guests"] },
  );

  await gather(await play(url, { login: { ticket: "good" } }), "Moonbell");

  expect(countOf(await play(url, { login: { ticket: "good" } }), "Moonbell")).toBe(1);
  const statuses = [{ login: { ticket: "bad" } }, { login: null }, { name: "Guest" }].map(
    async (body) => (await post(`${url}/api/enter`, body)).status,
  );
  expect(await Promise.all(statuses)).toEqual([401, 503, 403]);
});

const LIMITS = [
  "--guests-per-hour",
  "2",
  "--logins-per-minute",
  "10",
  "--connections-per-address",
  "1",
];
const from = (address: string) => ({ "X-Forwarded-For": address });

async function statusesOf(url: string, requests: [body: unknown, address: string][]) {
  const statuses = [];
  for (const [body, address] of requests)
    statuses.push((await post(`${url}/api/enter`, body, from(address))).status);
  return statuses;
}

test("behind a trusted proxy each address has its own limits, and the server's own machine has none", async () => {
  const { url } = await serve(worldOf(TWO_ZONES), {
    flags: [...LIMITS, "--trust-proxy", "loopback"],
  });
  const [guest, guess] = [{ name: "Ada" }, { name: "Ada", password: "a guess" }];
  const times = (count: number, body: unknown, address: string) =>
    Array.from({ length: count }, (): [unknown, string] => [body, address]);

  expect(await statusesOf(url, [...times(3, guest, "192.0.2.1"), [guest, "192.0.2.2"]])).toEqual([
    200, 200, 429, 200,
  ]);
  expect(
    await statusesOf(
      url,
      ["2001:db8::1", "2001:db8::2", "2001:db8::3"].map((address) => [guest, address]),
    ),
  ).toEqual([200, 200, 429]);
  expect(await statusesOf(url, times(3, guess, "192.0.2.3"))).toEqual([401, 401, 429]);
  expect(await statusesOf(url, times(12, guest, "127.0.0.1"))).toEqual(Array(12).fill(200));
});

test("with no trusted proxy, a forwarded address is not believed; and sockets are counted until they close", async () => {
  const { url } = await serve(worldOf(TWO_ZONES), { flags: [...LIMITS, "--unlimited", "none"] });
  const { token } = (await post(`${url}/api/enter`, { name: "Ada" })).body;
  expect(
    await statusesOf(
      url,
      ["192.0.2.1", "192.0.2.2"].map((address) => [{ name: "Bob" }, address]),
    ),
  ).toEqual([200, 429]);
  const ada = await play(url, { token });
  function connect() {
    const socket = new WebSocket(url);
    onTestFinished(() => socket.terminate());
    return once(socket, "open").then(() => "open", String);
  }

  expect(await connect()).toMatch(/429/);
  await ada.leave();
  await expect.poll(connect).toBe("open");
});

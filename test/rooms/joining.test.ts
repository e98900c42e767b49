import { Client } from "@colyseus/sdk";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  centreOf,
  click,
  countOf,
  gather,
  metric,
  post,
  seen,
  told,
  travel,
} from "../support/playing.ts";
import { startRelay } from "../support/relay.ts";
import { play, serve, type TestClient } from "../support/server.ts";
import { field, STILL, TWO_ZONES, worldOf } from "../support/worlds.ts";

function watchConsole() {
  const spies = ["error", "warn"].map((level) =>
    vi.spyOn(console, level as "warn").mockImplementation(() => {}),
  );
  return () => spies.flatMap((spy) => spy.mock.calls);
}

test("a stock SDK, with no code of ours, joins by the reservation and sees what is near", async () => {
  const mobs = { Near: { ...STILL, at: [3, 3] }, Far: { ...STILL, at: [60, 60] } };
  const server = await serve(worldOf({ moor: { tiles: field(64), start: [1, 1], mobs } }));
  const { body } = await post(`${server.url}/api/enter`, { name: "Ada" });

  const room = await new Client(server.url).consumeSeatReservation(body.reservation);
  onTestFinished(() => room.connection.close());
  room.reconnection.enabled = false;
  room.onMessage("*", () => {});
  await new Promise((resolve) => room.onStateChange.once(resolve));

  expect(Object.values(room.state.toJSON().entities)).toMatchObject([
    { name: "Near", ...centreOf(3, 3) },
    { name: "Ada", ...centreOf(1, 1) },
  ]);
  room.send("steer", { heading: 0 });
  await expect.poll(() => room.state.entities.get(String(room.state.you)).x).toBeGreaterThan(600);
});

test("a client holds all of 5,000 entities, and of 2,000 more spawned in one tick", async () => {
  const complaints = watchConsole();
  const lever = {
    type: "lever",
    at: [12, 11],
    do: [1, 2].map(() => ({ spawn: { mob: "Imp", count: 1000, at: [0, 0], size: [24, 24] } })),
  };
  const mobs = { Rat: { count: 5000, walkDistance: 1 }, Imp: { walkDistance: 1 } };
  const server = await serve(
    worldOf({ pit: { tiles: field(24), start: [12, 12], mobs, objects: { lever } } }),
  );

  const ada = await play(server.url, { name: "Ada" });
  expect(seen(ada, "Rat")).toHaveLength(5000);
  await click(ada, "lever");

  await expect.poll(() => seen(ada, "mob").length).toBe(7000);
  expect(complaints()).toEqual([]);
});

test("clients that join during heavy spawning and dying end up holding the same as one who was there", async () => {
  const complaints = watchConsole();
  const plague = `let isOver = false;
    export default {
      name: "plague",
      behaviours: { die: (game, mob) => !isOver && game.chance(30) && game.hurt(mob, 99) },
      chatCommands: { cure: () => (isOver = true) },
    };`;
  const mobs = {
    Mayfly: { count: 300, behaviour: "die", respawnSeconds: 0.05 },
    Stone: { ...STILL, count: 20 },
  };
  const server = await serve(
    worldOf(
      { pond: { tiles: field(24), mobs } },
      { plugins: "plague.mjs" },
      { "plague.mjs": plague },
    ),
  );

  const clients: TestClient[] = [];
  for (let count = 0; count < 8; count++)
    clients.push(await play(server.url, { name: `Client ${count}` }));
  clients[0]!.send({ type: "chat", text: "/cure" });

  const pictures = () => clients.map((client) => seen(client, "mob").sort((a, b) => a.id - b.id));
  await expect
    .poll(
      () =>
        new Set(pictures().map((picture) => JSON.stringify(picture))).size === 1 &&
        pictures()[0]!.length,
    )
    .toBe(320);
  expect(pictures()[0]!.at(-1)!.id).toBeGreaterThan(1000);
  expect(complaints()).toEqual([]);
});

test("a second login takes over the one avatar and bag, and the first is told why", async () => {
  const server = await serve(worldOf(TWO_ZONES));
  const first = await play(server.url, { name: "Ada" });
  await gather(first, "Moonbell");

  const second = await play(server.url, { token: first.token! });

  await expect.poll(() => first.status).toBe("closed");
  expect(told(first, "dismissed")).toMatchObject([{ reason: "replaced" }]);
  expect([countOf(second, "Moonbell"), seen(second, "player").length]).toEqual([1, 1]);
});

test("of many logins at once, also in the middle of a portal, exactly one plays", async () => {
  // The SDK warns of each refused join.
  watchConsole();
  const server = await serve(worldOf(TWO_ZONES));
  let current = await play(server.url, { name: "Ada" });
  await gather(current, "Moonbell");
  const token = current.token!;

  for (const moment of [
    "sets out",
    "is at the gate",
    "is given a seat",
    "sets out",
    "is at the gate",
    "is given a seat",
  ]) {
    const traveller = current;
    traveller.send({ type: "walk", ...centreOf(2, 0) });
    if (moment === "is at the gate")
      await new Promise((resolve) =>
        traveller.on("patch", () => (traveller.zone!.me?.y ?? 0) < 330 && resolve(0)),
      );
    if (moment === "is given a seat")
      await new Promise((resolve) => traveller.on("travel", resolve));
    const logins = await Promise.allSettled([1, 2, 3].map(() => play(server.url, { token })));

    const clients = [
      traveller,
      ...logins.flatMap((login) => (login.status === "fulfilled" ? [login.value] : [])),
    ];
    await expect
      .poll(() => clients.filter(({ status }) => status !== "closed").map(({ status }) => status))
      .toEqual(["playing"]);
    current = clients.find(({ status }) => status === "playing")!;
    const reasons = [
      ...logins.flatMap((login) => (login.status === "rejected" ? [login.reason.message] : [])),
      ...clients
        .filter((client) => client !== current)
        .map(({ events }) => events.findLast((event) => event.type === "status")!.text),
    ];
    expect(reasons).toEqual(Array(3).fill("This character has been entered from somewhere else."));
    expect(countOf(current, "Moonbell")).toBe(1);
    await expect.poll(() => metric(server.url, "zonekeep_players")).toBe(1);
    current.send({ type: "walk", ...centreOf(2, 2) });
    await expect.poll(() => current.zone!.me!.y).toBe(centreOf(2, 2).y);
  }
});

test("after a lost connection the client comes back by itself, to the same place and its loot on the ground", async () => {
  const server = await serve(worldOf(TWO_ZONES));
  const relay = await startRelay(server.port);
  const ada = await play(relay.url, { name: "Ada" }, { reconnects: true });
  await click(ada, "Rat");
  await expect.poll(() => seen(ada, "loot")).toHaveLength(1);
  const before = [ada.zone!.me!.x, seen(ada, "loot")];

  relay.cut();

  await expect.poll(() => told(ada, "welcome").length === 2 && ada.status).toBe("playing");
  expect([ada.zone!.me!.x, seen(ada, "loot")]).toEqual(before);
});

test.each(["SIGTERM", "SIGKILL"] as const)(
  "after a %s and a restart, a player has what they were told they had",
  async (signal) => {
    const world = worldOf(TWO_ZONES);
    const server = await serve(world, { isFresh: true });
    const ada = await play(server.url, { name: "Ada" });
    await click(ada, "Rat");
    await click(ada, "loot");
    await expect.poll(() => ada.sheet!.coins).toBe(7);
    await gather(ada, "Moonbell");
    await travel(ada, [2, 0], "lane");

    await server.stop(signal);
    const again = await play((await serve(world, { data: server.data })).url, {
      token: ada.token!,
    });

    expect(again.sheet).toEqual(ada.sheet);
    expect([again.zone!.payload.id, again.sheet!.xp]).toEqual(["lane", 10]);
    expect(told(ada, "dismissed").map(({ reason }) => reason)).toEqual(
      signal === "SIGTERM" ? ["shutdown"] : [],
    );
    expect(server.process.exitCode).toBe(signal === "SIGTERM" ? 0 : null);
  },
);

test("a character whose zone and items have left the world loads at its start, and loses nothing", async () => {
  const items = { "Old Sword": { slot: "weapon", stats: { damage: 9 } } };
  const server = await serve(worldOf(TWO_ZONES, { items, player: { items: "Old Sword" } }));
  const ada = await play(server.url, { name: "Ada" });
  await server.stop();

  const again = await play(
    (await serve(worldOf({ moor: { tiles: field(5) } }), { data: server.data })).url,
    { token: ada.token! },
  );

  expect([again.zone!.payload.id, again.sheet!.bag]).toEqual(["moor", ada.sheet!.bag]);
  again.send({ type: "use", key: again.sheet!.bag[0]!.key });
  await expect.poll(() => again.sheet!.stats.damage).toBe(12);
});

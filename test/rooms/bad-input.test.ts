import { pack } from "msgpackr";
import { expect, test } from "vitest";
import { cellOf, centreOf, click, gather, seen, told } from "../support/playing.ts";
import { scratch } from "../support/scratch.ts";
import { play, serve, type TestClient } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

const ROOM_DATA = 13;
const frame = (type: string, ...rest: Uint8Array[]) =>
  Buffer.concat([Buffer.from([ROOM_DATA, 0xa0 | type.length]), Buffer.from(type), ...rest]);

const BAD_FRAMES = {
  "bad JSON": Buffer.from('{"type": "steer", '),
  "nothing at all": Buffer.alloc(0),
  "a cut-off type": frame("steer").subarray(0, 4),
  "a cut-off body": frame("walk", pack({ x: 1000, y: 1000 }).subarray(0, 6)),
  "a type that claims four gigabytes": Buffer.from([ROOM_DATA, 0xdb, 255, 255, 255, 255]),
  "a list that claims four billion members": frame("walk", Buffer.from([0xdd, 255, 255, 255, 255])),
  "lists a thousand deep": frame("walk", Buffer.alloc(1000, 0x91)),
  "a list in place of fields": frame("steer", pack([0])),
  NaN: frame("walk", pack({ x: NaN, y: 0 })),
  infinity: frame("steer", pack({ heading: Infinity })),
  "a huge number": frame("walk", pack({ x: 1e300, y: 0 })),
  "a negative id": frame("interact", pack({ target: -1 })),
  "an unknown command": frame("godMode", pack({})),
  "a name from Object's prototype": frame("constructor"),
  "a field that names another player": frame("walk", pack({ x: 0, y: 0, characterId: "someone" })),
  "an overlong line": frame("chat", pack({ text: "a".repeat(301) })),
  "a request": Buffer.from([21, 1, 0xa1, 65]),
  "an unknown code": Buffer.from([31, 1, 2, 3]),
};

async function walksOn(client: TestClient, column: number) {
  client.send({ type: "walk", ...centreOf(column, 6) });
  await expect.poll(() => cellOf(client)).toEqual([column, 6]);
}

test("a malformed message is refused, and everyone plays on", async () => {
  const server = await serve(worldOf(TWO_ZONES));
  const ada = await play(server.url, { name: "Ada" });
  const senders = await Promise.all(
    Object.keys(BAD_FRAMES).map((_, index) => play(server.url, { name: `Sender ${index}` })),
  );

  Object.values(BAD_FRAMES).forEach((bytes, index) => senders[index]!.room!.connection.send(bytes));

  const outcomes = () =>
    Object.keys(BAD_FRAMES).map((what, index) => [
      what,
      told(senders[index]!, "refused")[0]?.reason,
    ]);
  await expect.poll(outcomes).toEqual(Object.keys(BAD_FRAMES).map((what) => [what, "invalid"]));
  await Promise.all([ada, ...senders].map((client) => walksOn(client, 3)));
  expect(server.logs.filter((line) => JSON.parse(line).level >= 50)).toEqual([]);
});

test("another player's entity, loot and items cannot be used", async () => {
  const server = await serve(worldOf(TWO_ZONES));
  const [ada, thief] = [
    await play(server.url, { name: "Ada" }),
    await play(server.url, { name: "Thief" }),
  ];
  await gather(ada, "Moonbell");
  await click(ada, "Rat");
  await expect.poll(() => seen(ada, "loot")).toHaveLength(1);

  thief.send({ type: "interact", target: seen(ada, "loot")[0]!.id });
  thief.send({ type: "interact", target: ada.zone!.state.you });
  thief.send({ type: "drop", key: ada.sheet!.bag[0]!.key });

  await expect
    .poll(() => told(thief, "refused").map(({ reason }) => reason))
    .toEqual(["noTarget", "noTarget", "noItem"]);
  expect([seen(thief, "loot"), seen(ada, "loot").length, ada.sheet!.bag.length]).toEqual([
    [],
    1,
    1,
  ]);
});

test("an oversized frame or a flood ends only its sender's connection", async () => {
  const server = await serve(worldOf(TWO_ZONES));
  const [ada, large, flood] = await Promise.all(
    ["Ada", "Large", "Flood"].map((name) => play(server.url, { name })),
  );

  large!.room!.connection.send(Buffer.alloc(5000, ROOM_DATA));
  for (let left = 4000; left > 0; left--) flood!.room!.send("close");

  await expect.poll(() => [large!.status, flood!.status]).toEqual(["closed", "closed"]);
  expect(told(flood!, "dismissed")).toMatchObject([{ reason: "flooding" }]);
  await walksOn(ada!, 3);
  await expect.poll(() => seen(ada!, "player")).toHaveLength(1);
});

test("data that is nested too deep to record is refused, and the zone runs on", async () => {
  const server = await serve(worldOf(TWO_ZONES), { flags: ["--record", scratch()] });
  const ada = await play(server.url, { name: "Ada" });
  const upToData = pack({ plugin: "any", message: "any", data: null }).subarray(0, -1);

  ada.room!.connection.send(frame("plugin", upToData, Buffer.alloc(1500, 0x91), pack(null)));

  await expect
    .poll(() => [...told(ada, "refused"), ...told(ada, "dismissed")])
    .toMatchObject([{ reason: "invalid" }]);
  await walksOn(ada, 3);
});

import { Client } from "@colyseus/sdk";
import { expect, onTestFinished, test } from "vitest";
import type { GameEvent, Reservation } from "../../shared/protocol/events.ts";
import { centreOf, metric, post, told } from "../support/playing.ts";
import { play, serve } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

/** As the native SDK must: by its own matchmaking request. */
async function joinById(url: string, { roomId, sessionId }: Reservation) {
  const room = await new Client(url).joinById(roomId, { sessionId });
  onTestFinished(() => room.connection.close());
  room.reconnection.enabled = false;
  const events: GameEvent[] = [];
  room.onMessage("events", (more: GameEvent[]) => events.push(...more));
  const first = (type: string) => events.find((event) => event.type === type);
  return { room, first };
}

test("an SDK that cannot consume a reservation joins by its id, and takes a portal in the same way", async () => {
  const { url } = await serve(worldOf(TWO_ZONES));
  const { body } = await post(`${url}/api/enter`, { name: "Ada" });

  const yard = await joinById(url, body.reservation);
  await expect.poll(() => yard.first("welcome")).toMatchObject({ zone: "yard" });
  yard.room.send("walk", centreOf(2, 0));
  await expect.poll(() => yard.first("travel")).toBeDefined();
  const { reservation } = yard.first("travel") as { reservation: Reservation };
  const lane = await joinById(url, reservation);

  await expect.poll(() => lane.first("welcome")).toMatchObject({ zone: "lane" });
});

test("matchmaking gives no seat that entering has not, and says how to get one", async () => {
  const { url } = await serve(worldOf(TWO_ZONES));
  const { roomId, sessionId } = (await play(url, { name: "Ada" })).room!;
  const sdk = new Client(url);

  await expect(sdk.joinById(roomId, { sessionId })).rejects.toThrow("holds no such seat");
  await expect(sdk.joinById(roomId, { sessionId: "guess" })).rejects.toThrow("holds no such seat");
  await expect(sdk.joinById("nowhere", { sessionId })).rejects.toThrow("holds no such seat");
  await expect(sdk.joinById(roomId, { name: "Eve" })).rejects.toThrow("POST /api/enter");
  for (const method of ["joinOrCreate", "create", "join"] as const)
    await expect(sdk[method]("zone", { zone: "lane" })).rejects.toThrow("POST /api/enter");
  expect(await metric(url, "zonekeep_players")).toBe(1);
});

test("a page of another origin may join by id, though the SDK asks with credentials", async () => {
  const { url } = await serve(worldOf(TWO_ZONES));
  const headers = { Origin: "https://game.example" };

  const answer = await fetch(`${url}/matchmake/joinById/any`, { method: "OPTIONS", headers });

  expect(Object.fromEntries(answer.headers)).toMatchObject({
    "access-control-allow-origin": "https://game.example",
    "access-control-allow-credentials": "true",
  });
});

test("a Lua client, whose table with a nil in it is an empty list, can stop walking", async () => {
  const { url } = await serve(worldOf(TWO_ZONES));
  const ada = await play(url, { name: "Ada" });
  const { state } = ada.zone!;
  await expect.poll(() => state.turns).toBe(1);
  ada.room!.send("steer", { heading: 0 });
  await expect.poll(() => state.step).toBeGreaterThan(0);

  ada.room!.send("steer", []);

  await expect.poll(() => state.turns).toBe(3);
  const { step } = state;
  ada.send({ type: "chat", text: "I have stopped." });
  await expect.poll(() => told(ada, "chat")).toHaveLength(1);
  expect([state.step, told(ada, "refused")]).toEqual([step, []]);
});

import { randomBytes } from "node:crypto";
import { once } from "node:events";
import type { AddressInfo, Socket } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import WebSocket, { WebSocketServer } from "ws";
import { Outbox } from "../../server/rooms/outbox.ts";

/** A stock client on loopback, and the server's end of its socket. */
async function connect() {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  await once(server, "listening");
  const client = new WebSocket(`ws://127.0.0.1:${(server.address() as AddressInfo).port}`);
  onTestFinished(() => (client.terminate(), server.close()));
  const [[, request]] = await Promise.all([once(server, "connection"), once(client, "open")]);
  const received: Buffer[] = [];
  client.on("message", (message: Buffer) => received.push(message));
  return { client, received, socket: request.socket as Socket };
}

const isSame = (one: Buffer[], other: Buffer[]) =>
  one.length === other.length && one.every((message, index) => message.equals(other[index]!));

test("each client gets its own messages, at every size of header", async () => {
  const [ada, bob, outbox] = [await connect(), await connect(), new Outbox()];
  const messages = [1, 125, 126, 65_535, 65_536].map((size) => randomBytes(size));

  for (const message of messages) outbox.add(ada.socket, message);
  outbox.add(bob.socket, messages[2]!);

  const [bodies, headers] = [131_449, 2 + 2 + 4 + 4 + 10 + 4];
  expect(outbox.send()).toBe(bodies + headers);
  await expect.poll(() => isSame(ada.received, messages)).toBe(true);
  await expect.poll(() => isSame(bob.received, [messages[2]!])).toBe(true);
});

test("what the system cannot take at once arrives later, whole and in order", async () => {
  const [{ client, received, socket }, outbox] = [await connect(), new Outbox()];
  const sent: Buffer[] = [];
  function sendOne() {
    sent.push(randomBytes(100_003));
    outbox.add(socket, sent.at(-1)!);
    outbox.send();
  }

  client.pause();
  while (socket.writableLength < 500_000) sendOne();
  client.resume();
  await expect.poll(() => received.length).toBeGreaterThan(0);
  sendOne();

  await expect.poll(() => isSame(received, sent)).toBe(true);
});

test("a socket that has closed does not keep the next from its message", async () => {
  const [gone, bob, outbox] = [await connect(), await connect(), new Outbox()];
  for (const { socket } of [gone, bob]) outbox.add(socket, Buffer.from("hello"));

  gone.socket.destroy();
  outbox.send();

  await expect.poll(() => bob.received.map(String)).toEqual(["hello"]);
});

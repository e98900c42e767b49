import { expect, onTestFinished, test, vi } from "vitest";
import { startServer } from "../../server/index.ts";
import { Stride } from "../../server/rooms/stride.ts";
import { cellOf, centreOf, gather, seen, travel } from "../support/playing.ts";
import { scratch } from "../support/scratch.ts";
import { play } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

test("a full zone's stride lengthens while the process is busy, and shortens once it is well clear", () => {
  const stride = new Stride();
  const after = ([players, busyShare]: number[]) => (
    stride.adjust(players!, busyShare),
    stride.ticks
  );
  const full = [0.7, 0.8, 0.95, 0.95, 0.5, 0.4].map((busyShare) => [500, busyShare]);

  expect([...full, [20, 1]].map(after)).toEqual([1, 2, 3, 3, 3, 2, 1]);
});

test("clients who are sent every third tick miss nothing", async () => {
  vi.spyOn(Stride.prototype, "isTurnOf").mockImplementation((id, tick) => (id + tick) % 3 === 0);
  const server = await startServer({
    world: worldOf(TWO_ZONES),
    data: scratch(),
    port: 0,
    logLevel: "silent",
  });
  onTestFinished(() => server.close());
  const [ada, bob] = [
    await play(server.url, { name: "Ada" }),
    await play(server.url, { name: "Bob" }),
  ];
  const places: number[] = [];
  const adaSeen = () => seen(bob, "player").find(({ name }) => name === "Ada");
  await expect.poll(adaSeen).toBeDefined();
  bob.on("patch", () => places.push(adaSeen()?.x ?? 0));
  await gather(ada, "Moonbell");

  const from = places.length;
  ada.send({ type: "walk", ...centreOf(10, cellOf(ada)[1]!) });
  await expect.poll(() => adaSeen()?.x).toBe(centreOf(10, 0).x);
  const steps = places.slice(from + 1).map((x, index) => x - places[from + index]!);
  expect(Math.max(...steps)).toBeLessThanOrEqual(ada.zone!.state.speed);

  await travel(ada, [2, 0], "lane");
  await expect.poll(adaSeen).toBeUndefined();
});

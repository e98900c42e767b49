import { expect, test } from "vitest";
import { distance, UNITS_PER_TILE } from "../../shared/grid/point.ts";
import { startRelay } from "../support/relay.ts";
import { scratch } from "../support/scratch.ts";
import { play, serve } from "../support/server.ts";

const WORLD = `
effects:
  hasted: { seconds: 2, stats: { speed: 80% } }
  slowed: { seconds: 2, stats: { speed: -60% } }
  stunned: { seconds: 2, stops: [moving, abilities] }
abilities:
  Haste: { aim: self, do: { effect: hasted } }
  Slow: { aim: self, do: { effect: slowed } }
  Stun: { aim: self, do: { effect: stunned } }
  Leap: { aim: direction, do: { dash: -5 } }
classes:
  Runner: { abilities: [Haste, Slow, Stun, Leap] }
`;

/** One pixel of 16-pixel art. */
const VISIBLE_UNITS = UNITS_PER_TILE / 16;

/** A runner behind a bad network, and what each patch does to where it is drawn. */
async function setOut() {
  const tiles = Array.from({ length: 16 }, () => `  ${".".repeat(200)}`).join("\n");
  const world = scratch({
    "world.yaml": WORLD,
    "field.yaml": `start: [3, 3]\ntiles: |\n${tiles}\n`,
  });
  const { port } = await serve(world);
  const relay = await startRelay(port, { roundTripMs: 150, jitterMs: 40, seed: 5 });
  const client = await play(relay.url, { name: "Ada", class: "Runner" });
  const zone = client.zone!;
  const drawnAt = (nowMs: number) => zone.positionOf(String(zone.state.you), nowMs)!;
  const patches: { jump: number; correction: number; speed: number }[] = [];
  const notePatch = zone.notePatch.bind(zone);
  drawnAt(performance.now());
  zone.notePatch = (nowMs) => {
    client.update(nowMs);
    const before = { ...drawnAt(nowMs) };
    const correction = notePatch(nowMs);
    patches.push({ jump: distance(before, drawnAt(nowMs)), correction, speed: zone.state.speed });
    return correction;
  };
  const expectSmoothToTheEnd = async () => {
    client.steer(null);
    await expect.poll(() => zone.prediction.isAhead).toBe(false);
    await expect.poll(() => distance(drawnAt(performance.now()), zone.me!)).toBeLessThan(1);
    expect(Math.max(...patches.map(({ jump }) => jump))).toBeLessThan(VISIBLE_UNITS);
  };
  return { client, zone, patches, expectSmoothToTheEnd };
}

test.each(["Haste", "Slow", "Stun"])(
  "under %s a runner is corrected only as its speed changes, and never jumps",
  async (ability) => {
    const { client, zone, patches, expectSmoothToTheEnd } = await setOut();
    const usual = zone.state.speed;
    client.steer(0);
    await expect.poll(() => patches.length).toBeGreaterThan(5);

    client.send({ type: "cast", ability });
    await expect.poll(() => zone.state.speed).not.toBe(usual);
    await expect.poll(() => zone.state.speed).toBe(usual);
    await expect.poll(() => patches.length).toBeGreaterThan(patches.length + 10);

    await expectSmoothToTheEnd();
    const corrected = patches.filter(({ correction }) => correction > 0);
    const changes = patches.filter(({ speed }, at) => speed !== (patches[at - 1]?.speed ?? usual));
    expect(changes).toHaveLength(2);
    expect(corrected).toEqual(changes);
  },
);

test.each([
  ["runs", 0],
  ["stands", null],
])("one who %s and is thrown aside glides there", async (_, heading) => {
  const { client, zone, expectSmoothToTheEnd } = await setOut();
  const { y } = zone.me!;
  client.steer(heading);

  client.send({ type: "cast", ability: "Leap", x: zone.me!.x, y: 0 });
  await expect.poll(() => zone.me!.y - y).toBeGreaterThan(4.5 * UNITS_PER_TILE);

  await expectSmoothToTheEnd();
});

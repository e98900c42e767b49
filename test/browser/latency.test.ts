import { describe, expect, test } from "vitest";
import { UNITS_PER_TILE } from "../../shared/grid/point.ts";
import { field } from "../client/worlds.ts";
import { CHROMIUM, join, whereIs } from "../support/browser.ts";
import { startRelay } from "../support/relay.ts";
import { scratch } from "../support/scratch.ts";
import { play, serve } from "../support/server.ts";

/** One pixel of 16-pixel art. */
const VISIBLE_UNITS = UNITS_PER_TILE / 16;

const SMALL = { viewport: { width: 400, height: 300 } };

const FIRING_RANGE = `
tiles: |
  #########
  #.@....A#
  #########
types: { "@": { start: true }, A: { mob: Archer } }
mobs:
  Archer:
    faction: hostile
    walkDistance: 0
    spells: [{ type: missile, hit: 1, cooldownSeconds: 1 }]
`;

describe.skipIf(!CHROMIUM)("through 150 ms of round trip with 40 ms of jitter", () => {
  async function setOut(world = field()) {
    const server = await serve(world);
    const relay = await startRelay(server.port, { roundTripMs: 150, jitterMs: 40, seed: 5 });
    return { server, relay, ...(await join(relay.url, "Ada", SMALL)) };
  }

  test("one's own character moves on the next frame, and is not visibly corrected", async ({
    annotate,
  }) => {
    const { page } = await setOut();
    const watch = await page.evaluateHandle(() => {
      const { client, stage } = zonekeep;
      const figure = stage.scene!.cast.own!;
      const start = figure.pixel.x;
      const seen = { corrections: new Array<number>(), firstFrame: {} };
      client.on("patch", ({ correction }) => seen.corrections.push(correction));
      const look = () => (seen.firstFrame = { hasMoved: figure.pixel.x > start });
      addEventListener("keydown", () => requestAnimationFrame(look), { once: true });
      return seen;
    });
    async function hold(keys: string[], until: () => Promise<unknown>) {
      for (const key of keys) await page.keyboard.down(key);
      await until();
      for (const key of keys) await page.keyboard.up(key);
    }
    const passing = (x: number) => () =>
      expect.poll(async () => (await whereIs(page)).x).toBeGreaterThan(x);

    await hold(["KeyD"], passing(6));
    for (const key of ["KeyS", "KeyA", "KeyW", "KeyD", "KeyS", "KeyW"])
      await hold([key], () => page.waitForTimeout(130));
    // Into the top wall and along it.
    await hold(["KeyW", "KeyD"], passing((await whereIs(page)).x + 8));
    expect((await whereIs(page)).y).toBeLessThan(1.5);
    await page.waitForFunction(() => !zonekeep.client.zone!.prediction.isAhead);

    const { corrections, firstFrame } = await watch.jsonValue();
    const made = corrections.filter((units) => units > 0);
    await annotate(`${made.length} corrections in ${corrections.length} patches: [${made.join()}]`);
    expect(firstFrame).toEqual({ hasMoved: true });
    expect(corrections.length).toBeGreaterThan(20);
    expect(Math.max(...corrections)).toBeLessThan(VISIBLE_UNITS);
  });

  test("another player is drawn between the server's steps, and never backward", async ({
    annotate,
  }) => {
    const { page, server } = await setOut();
    const bo = await play(server.url, { name: "Bo" });
    const id = String(bo.zone!.state.you);
    await page.waitForFunction((other) => zonekeep.stage.placeOf(other), id);
    const watch = await page.evaluateHandle((other) => {
      const { client, stage } = zonekeep;
      const { figure } = stage.scene!.cast.members.get(other)!;
      const seen = { frames: new Array<number>(), sent: new Array<number>() };
      client.on("patch", () => seen.sent.push(client.zone!.projection.toScreen(figure.entity).x));
      requestAnimationFrame(function look() {
        seen.frames.push(figure.pixel.x);
        requestAnimationFrame(look);
      });
      return seen;
    }, id);

    bo.steer(0);
    await page.waitForFunction((other) => !zonekeep.stage.placeOf(other), id);

    const { frames, sent } = await watch.jsonValue();
    const moving = frames.filter((x) => x > frames[0]! && x < frames.at(-1)!);
    const between = moving.filter((x) => !sent.includes(x));
    await annotate(`${between.length} of ${moving.length} frames fell between the server's steps`);
    expect(frames).toEqual(frames.toSorted((a, b) => a - b));
    expect(between.length).toBeGreaterThan(moving.length / 2);
  });

  test("a missile is drawn all the way to whom it strikes", async () => {
    const { page } = await setOut(scratch({ "range.yaml": FIRING_RANGE }));
    const nextShot = () =>
      page.evaluate(async () => {
        const { cast, setting } = zonekeep.stage.scene!;
        const flying = () =>
          [...cast.members.values()]
            .map(({ figure }) => figure)
            .find(({ entity }) => entity.kind === "missile");
        while (!flying()) await new Promise(requestAnimationFrame);
        const missile = flying()!;
        while (flying() === missile) await new Promise(requestAnimationFrame);
        return Math.abs(missile.pixel.x - cast.own!.pixel.x) / setting.lie.tileRadius.x;
      });

    // The server counts half a tile as a hit. A starved page may see too little of one shot.
    await expect.poll(nextShot).toBeLessThanOrEqual(0.55);
  });
});

import { describe, expect, test } from "vitest";
import { arrival, CHROMIUM, join, openTab } from "../support/browser.ts";
import { scratch } from "../support/scratch.ts";
import { serve } from "../support/server.ts";

const RATE = 8000;

/** One note, as 8-bit mono. */
function tune(seconds = 10) {
  const samples = Buffer.alloc(seconds * RATE).map((_, at) => 128 + 60 * Math.sin(at / 3));
  const header = Buffer.from("RIFF....WAVEfmt ....................data....");
  header.writeUInt32LE(36 + samples.length, 4);
  header.writeUInt32LE(16, 16);
  header.writeUInt16LE(1, 20);
  header.writeUInt16LE(1, 22);
  header.writeUInt32LE(RATE, 24);
  header.writeUInt32LE(RATE, 28);
  header.writeUInt16LE(1, 32);
  header.writeUInt16LE(8, 34);
  header.writeUInt32LE(samples.length, 40);
  return Buffer.concat([header, samples]);
}

function hall() {
  return scratch({
    "tune.wav": tune(),
    "hall.tmx":
      '<map orientation="orthogonal" width="3" height="3" tilewidth="16" tileheight="16"/>',
    "hall.yaml": "music: tune.wav\nstart: [1, 1]\n",
  });
}

/** The client's audio is not in the document, so it is noted as it is played. */
function listen() {
  const played = (globalThis.played = new Set());
  const play = Reflect.get(HTMLMediaElement.prototype, "play");
  HTMLMediaElement.prototype.play = function () {
    played.add(this);
    return play.call(this);
  };
}

/** Notes each short sound as it is started, with the gain and the panner that it goes through. */
function listenToVoices() {
  const voices = (globalThis.voices = []);
  const next = new Map();
  const wrap = (owner: object, method: string, note: (node, other) => void) => {
    const real = Reflect.get(owner, method);
    Reflect.set(owner, method, function (this: object, other: unknown) {
      note(this, other);
      return real.call(this, other);
    });
  };
  wrap(AudioNode.prototype, "connect", (node, other) => next.set(node, other));
  wrap(AudioBufferSourceNode.prototype, "start", (node) => {
    const [{ gain }, { pan }] = [next.get(node), next.get(next.get(node))];
    const seconds = Math.round(node.buffer.duration);
    node.noted = { seconds, volume: gain.value, side: Math.sign(pan.value), isOn: true };
    voices.push(node.noted);
  });
  wrap(AudioScheduledSourceNode.prototype, "stop", (node) => (node.noted.isOn = false));
}

/** As on an iPhone, where only the buttons on its side set the volume. */
function fixVolume() {
  Object.defineProperty(HTMLMediaElement.prototype, "volume", { get: () => 1, set: () => {} });
}

describe.skipIf(!CHROMIUM)("sound", () => {
  test("music plays, stops when muted, and comes back; and stops even where it cannot fade", async () => {
    const { page } = await openTab((await serve(hall())).url);
    await page.evaluate(listen);
    await page.getByLabel("Name").fill("Ada");
    await page.keyboard.press("Enter");
    const sounds = () =>
      page.evaluate(() =>
        [...globalThis.played].map(({ paused, muted, volume, currentTime }) => {
          if (paused) return "stopped";
          return !muted && volume > 0 && currentTime > 0.2 ? "heard" : "silent";
        }),
      );
    const soon = () => expect.poll(sounds, { timeout: 10_000 });

    await soon().toEqual(["heard"]);
    await page.keyboard.press("KeyM");
    await soon().toEqual(["stopped"]);
    await page.keyboard.press("KeyM");
    await soon().toEqual(["stopped", "heard"]);

    await page.evaluate(fixVolume);
    await page.keyboard.press("KeyM");
    await soon().toEqual(["stopped", "stopped"]);
  });

  test("a blow is heard from its side, at the remembered volume, and a crowd's are capped", async () => {
    const world = scratch({
      "ouch.wav": tune(1),
      "long.wav": tune(9),
      "world.yaml": "sounds: { hurt: ouch.wav, die: long.wav }",
      "yard.yaml": `{ tiles: [".........."], start: [0, 0], mobs: { Post: { at: [1, 0], health: 9999, walkDistance: 0, spells: [] } } }`,
    });
    const { page } = await join((await serve(world)).url, "Ada");
    await page.keyboard.press("Escape");
    await page.getByLabel("Sound effects").fill("50");
    await page.reload();
    await arrival(page);
    await page.evaluate(listenToVoices);
    const voices = () => page.evaluate(() => globalThis.voices);

    await page.keyboard.press("Space");
    await expect.poll(voices).toContainEqual({ seconds: 1, volume: 0.5, side: 1, isOn: true });

    const started = (await voices()).length;
    await page.evaluate(async () => {
      const { sound, client } = zonekeep;
      const { sounds } = await (await fetch("api/game")).json();
      const { x, y } = client.zone!.me!;
      for (let count = 0; count < 20; count++) {
        sound.playAt(sounds.die, { x: x - 9 * 256, y });
        await new Promise((resolve) => setTimeout(resolve, 60));
      }
    });
    const far = (await voices())
      .slice(started)
      .filter(({ seconds, isOn }) => seconds === 9 && isOn);
    expect(far).toEqual(Array(3).fill({ seconds: 9, volume: 0.125, side: -1, isOn: true }));
    const fetches = await page.evaluate(() =>
      performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".wav")),
    );
    expect(fetches).toHaveLength(2);
  });
});

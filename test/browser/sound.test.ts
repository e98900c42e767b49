import { describe, expect, test } from "vitest";
import { CHROMIUM, openTab } from "../support/browser.ts";
import { scratch } from "../support/scratch.ts";
import { serve } from "../support/server.ts";

const RATE = 8000;

/** Ten seconds of one note, as 8-bit mono. */
function tune() {
  const samples = Buffer.alloc(10 * RATE).map((_, at) => 128 + 60 * Math.sin(at / 3));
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

/** As on an iPhone, where only the buttons on its side set the volume. */
function fixVolume() {
  Object.defineProperty(HTMLMediaElement.prototype, "volume", { get: () => 1, set: () => {} });
}

describe.skipIf(!CHROMIUM)("music", () => {
  test("plays, stops when muted, and comes back; and stops even where it cannot fade", async () => {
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
});

import { readFileSync } from "node:fs";
import path from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { artFiles } from "../../art/files.ts";
import { sketch } from "../../art/picture.ts";
import { encodePng } from "../../art/png.ts";
import { LOOKS } from "../../art/sprites/index.ts";
import { PROJECT } from "../support/needs.ts";

/** Pixels and not bytes, because another zlib may pack the same image differently. */
function pixelsOf(file: Buffer) {
  const { width, data } = PNG.sync.read(file);
  return `${width} ${data.toString("base64")}`;
}

test("the committed art is what `node art/build.ts` builds", () => {
  const files = Object.entries(artFiles());
  const stale = files.filter(([name, built]) => {
    const committed = readFileSync(path.join(PROJECT, name));
    return name.endsWith(".png")
      ? pixelsOf(committed) !== pixelsOf(Buffer.from(built))
      : !committed.equals(Buffer.from(built));
  });

  expect(files.map(([name]) => name)).toContain("stock/creatures.png");
  expect(stale.map(([name]) => name)).toEqual([]);
});

test("there is a picture for every look that the server or the client names", () => {
  const creatures = ["player", "player-2", "player-3", "player-4", "creature", "villager"];
  const things =
    `herb ore fish moonbell skyblossom emberleaf loot coins missile portal door chest sign
    lever stash shrine grave item-weapon item-shield item-head item-body item-feet item-trinket
    item-potion item-key item-misc`.split(/\s+/);

  expect(Object.keys(LOOKS)).toEqual(expect.arrayContaining(things));
  for (const name of creatures)
    expect(Object.keys(LOOKS[name] ?? {})).toEqual(["idle", "walk", "attack"]);
});

test.each([
  ["zones/", 1_500_000],
  ["examples/station/", 500_000],
])("the sounds in %s are small, and none is silent or clipped", (folder, mostBytes) => {
  const sounds = Object.entries(artFiles()).filter(
    ([name]) => name.startsWith(folder) && name.endsWith(".wav"),
  );
  const peaks = sounds.map(([, built]) => {
    const samples = new Int16Array(Uint8Array.from(Buffer.from(built).subarray(44)).buffer);
    return samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0) / 2 ** 15;
  });

  expect(sounds.reduce((sum, [, built]) => sum + built.length, 0)).toBeLessThan(mostBytes);
  expect(Math.min(...peaks)).toBeGreaterThan(0.05);
  expect(Math.max(...peaks)).toBeLessThan(0.95);
});

test("a slip in a sketch stops the build", () => {
  expect(() => sketch("kk\nk")).toThrow("ragged row");
  expect(() => encodePng(["kx"])).toThrow('no colour "x"');
});

import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { told } from "../support/playing.ts";
import { play, serve } from "../support/server.ts";
import { field, worldOf } from "../support/worlds.ts";

const PICTURE = PNG.sync.write(new PNG({ width: 4, height: 4 }));
const SOUND = Buffer.from("OggS\0and the rest of a song");

function worldWith(tiles: string[]) {
  const types = { g: { sprite: "grass.png" }, s: { sprite: "secrets.png" } };
  const mobs = { Dragon: { at: [3, 0], regular: { drops: { items: "Hidden Crown" } } } };
  const objects = { gate: { at: [2, 0], to: "secret lair", if: { flag: "password" } } };
  const files = {
    "grass.png": PICTURE,
    "unused.png": PICTURE,
    "song.ogg": SOUND,
    "secrets.png": "DATABASE_URL=secret",
  };
  return worldOf(
    {
      "the moor": { tiles, types, mobs, objects, music: "song.ogg", start: [0, 0] },
      "secret lair": { tiles: field(3) },
    },
    { name: "Moor" },
    files,
  );
}

test("a zone's map, images and sounds are served by content, for ever, and tell no secret", async () => {
  const world = worldWith(["gs.."]);
  const ada = await play((await serve(world)).url, { name: "Ada" });
  const { payload } = ada.zone!;
  const download = async (source: string) =>
    Buffer.from(await (await fetch(ada.urlOf(source))).arrayBuffer());
  const url = told(ada, "welcome")[0]!.payload;

  const { headers } = await fetch(ada.urlOf(url));
  expect(Object.fromEntries(headers)).toMatchObject({
    "cache-control": "public, max-age=31536000, immutable",
    "content-encoding": "gzip",
  });
  const text = (await download(url)).toString("latin1");
  for (const secret of ["Dragon", "Crown", "lair", "password", world])
    expect(text).not.toContain(secret);
  const images = payload.scenery.images.map(({ source }) => source).filter(Boolean);
  expect(await Promise.all([...images, payload.ambience.music.day!].map(download))).toEqual([
    PICTURE,
    SOUND,
  ]);

  for (const path of [
    "unused.png",
    "the moor.json",
    "zones/the%20moor/secrets.png",
    "zones/the%20moor/..%2Fworld.json",
    "zones/%E0%A4%A/x",
    "package.json",
  ]) {
    const response = await fetch(ada.urlOf(path));
    expect([path, response.ok, await response.json()]).toEqual([
      path,
      false,
      { error: expect.not.stringContaining("/") },
    ]);
  }
});

test("a map's URL changes with its content, and only with that", async () => {
  const urls = [["gs.."], ["gs.."], ["sg.."]].map(
    async (tiles) =>
      told(await play((await serve(worldWith(tiles))).url, { name: "Ada" }), "welcome")[0]!.payload,
  );
  const [first, same, changed] = await Promise.all(urls);
  expect([same === first, changed === first]).toEqual([true, false]);
});

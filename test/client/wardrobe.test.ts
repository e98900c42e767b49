import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { picturesOf, Wardrobe } from "../../shared/client/index.ts";
import type { EntityFacts } from "../../shared/protocol/state.ts";
import { play, serve } from "../support/server.ts";
import { labelIn, still } from "../support/sheets.ts";
import { field, STILL, worldOf } from "../support/worlds.ts";

const PICTURES = Object.fromEntries(
  ["hero", "hat", "small hat", "unnamed"].map((name) => [`art/${name}.png`, still(name)]),
);

async function dressedGame(looks: object = {}) {
  const folder = worldOf(
    {
      yard: {
        tiles: field(8),
        start: [2, 2],
        mobs: { "Dire Wolf": { ...STILL, at: [5, 5], attackable: false } },
      },
    },
    {
      looks: { hero: "art/hero.png", hat: "art/hat.png", ...looks },
      player: { look: "hero" },
      items: { Hat: { slot: "head", look: "hat" } },
    },
    { ...PICTURES, "secret.png": "a password" },
  );
  const { url } = await serve(folder);
  const ada = await play(url, { name: "Ada" });
  const wardrobe = () => Wardrobe.load(url, ada.zone!.payload.face);
  async function shown(entity: EntityFacts) {
    const outfit = await (await wardrobe()).outfitOf(entity);
    const labels = picturesOf(outfit!, { pose: "stand", angle: 0, ms: 0 }).map(async (picture) => {
      const file = await fetch(ada.urlOf(picture.image.source));
      return labelIn(Buffer.from(await file.arrayBuffer()), picture);
    });
    return Promise.all(labels);
  }
  return { folder, ada, wardrobe, shown, me: { ...ada.zone!.me!.toJSON() } as EntityFacts };
}

test("a wardrobe dresses players in what they wear, and others by their names", async () => {
  const { wardrobe, shown, me } = await dressedGame({
    child: "hero",
    "child/hat": "art/small hat.png",
  });
  const clothes = await wardrobe();

  expect(await shown(me)).toEqual(["hero"]);
  expect(await shown({ ...me, worn: "head:hat,feet:unknown" })).toEqual(["hero", "hat"]);
  expect(await shown({ ...me, look: "child", worn: "head:hat" })).toEqual(["hero", "small hat"]);
  expect((await clothes.outfitOf({ ...me, kind: "mob", look: "", name: "Dire Wolf" }))?.look).toBe(
    await clothes.look("Wolf"),
  );
  expect(await clothes.outfitOf({ ...me, kind: "mob", look: "tile:1" })).toBeUndefined();
  expect(await clothes.look("constructor")).toBeUndefined();
});

test("only the pictures that the world names are served", async () => {
  const { ada, wardrobe } = await dressedGame({ leak: "secret.png" });
  const urlOf = (content: Buffer | string) =>
    `game/${createHash("sha256").update(content).digest("hex").slice(0, 24)}.png`;
  const paths = [PICTURES["art/hero.png"]!, PICTURES["art/unnamed.png"]!, "a password"].map(urlOf);

  const answers = await Promise.all(
    [...paths, "game/hero.png", "game/world.json"].map((each) => fetch(ada.urlOf(each))),
  );
  expect(answers.map(({ status }) => status)).toEqual([200, 404, 404, 404, 404]);
  expect((await wardrobe()).face.looks).not.toHaveProperty("leak");
});

test("a saved picture reaches a player as a new face, and a damaged one as the stock hero", async () => {
  const { folder, ada, wardrobe, shown, me } = await dressedGame();
  async function save(bytes: Buffer) {
    const { face } = ada.zone!.payload;
    writeFileSync(path.join(folder, "art/hero.png"), bytes);
    await expect.poll(() => ada.zone!.payload.face).not.toBe(face);
  }

  await save(still("new hero"));
  expect(await shown(me)).toEqual(["new hero"]);

  await save(still("new hero").subarray(0, 50));
  expect((await (await wardrobe()).outfitOf(me))?.look.tilePixels).toBe(16);
});

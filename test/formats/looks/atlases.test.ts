import fc from "fast-check";
import path from "node:path";
import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Problems } from "../../../server/content/problems.ts";
import { dataAt } from "../../../server/formats/files/cursor.ts";
import { Gallery } from "../../../server/formats/looks/gallery.ts";
import { meaningsOf } from "../../../server/formats/looks/naming.ts";
import { LookTable } from "../../../server/formats/looks/table.ts";
import {
  changeLetter,
  cutShort,
  damaged,
  dropLine,
  hasNumber,
  mutationRuns,
  ODD_VALUES,
  swap,
} from "../../support/damage.ts";
import { scratch } from "../../support/scratch.ts";
import { aseprite, flare, texturePacker } from "../../support/sheets.ts";
import { dress } from "./dress.ts";

test.each([
  ["walk_down", "", "walk", "down"],
  ["Walk Left", "", "walk", "left"],
  ["idle-n", "", "idle", "up"],
  ["RunSE", "", "run", "downRight"],
  ["run_down_left", "", "run", "downLeft"],
  ["attack2 north-west", "", "attack2", "upLeft"],
  ["side_slash", "", "slash", "any"],
  ["hero-back-walk", "hero", "walk", "up"],
  ["Death Knight/death", "death knight", "death", "any"],
  ["player-2/idle", "player-2", "idle", "any"],
  ["misa-front", "misa", "", "down"],
  ["barrel", "barrel", "", "any"],
])("%s is understood", (name, figure, word, facing) => {
  expect(meaningsOf([{ name, frames: [] }], {})).toMatchObject([{ figure, word, facing }]);
});

test.each(["hash", "array"] as const)(
  "Aseprite's %s has poses by its tags, in every direction",
  async (form) => {
    const art = await dress(
      "looks: { bug: b.json, own: { image: b.json, poses: { attack: Big Swipe } } }",
      aseprite(
        "b",
        {
          Idle: [3, "pingpong"],
          run: 1,
          walk_left: [2, "reverse"],
          "Walk Up": 1,
          "walk-s": 1,
          jump: 1,
          slash: [3, "pingpong_reverse"],
          "Big Swipe": 1,
          death: 2,
        },
        { form },
      ),
    );

    expect(art.told).toEqual([]);
    expect(art.run("bug", "stand")).toEqual(["Idle 0", "Idle 1", "Idle 2", "Idle 1"]);
    expect(art.run("bug", "walk")).toEqual(["walk_left 1 mirrored", "walk_left 0 mirrored"]);
    expect([art.shown("bug", "walk", "up"), art.shown("bug", "walk", "down")]).toEqual([
      "Walk Up 0",
      "walk-s 0",
    ]);
    expect(art.run("bug", "attack")).toEqual(["slash 2", "slash 1", "slash 0", "slash 1"]);
    expect(art.run("own", "attack")).toEqual(["Big Swipe 0"]);
    expect([99, 100].map((ms) => art.shown("bug", "die", "right", ms))).toEqual([
      "death 0",
      "death 1",
    ]);
  },
);

test("tags that name no pose stand as the first, and no tags as all the frames", async () => {
  const art = await dress("looks: { a: a.json, b: b.json, c: a.json#Animation 2 }", {
    ...aseprite("a", { Loop: 2, "Animation 2": 1 }),
    ...aseprite("b", { all: 3 }, { meta: { frameTags: undefined } }),
  });

  expect(["a", "b", "c"].map((name) => art.run(name, "stand"))).toEqual([
    ["Loop 0", "Loop 1"],
    ["all 0", "all 1", "all 2"],
    ["Animation 2 0"],
  ]);
});

test("a trimmed frame keeps its place, and a pivot is where it stands", async () => {
  const slices = [
    { keys: [{ frame: 0, bounds: { x: 2, y: 1, w: 9, h: 9 }, pivot: { x: 4, y: 10 } }] },
  ];
  const art = await dress(
    "looks: { a: a.json, b: b.json, c: c.json, d: d.json, e: { image: d.json, anchor: [0, 0] } }",
    {
      ...aseprite("a", { idle: 1 }, { trimmed: true }),
      ...aseprite("b", { idle: 1 }, { trimmed: true, meta: { slices } }),
      ...texturePacker("c", ["c.png"], { trimmed: true, frame: { pivot: { x: 0.5, y: 0.5 } } }),
      ...texturePacker("d", ["d.png"], { trimmed: true, frame: { pivot: { x: 0.25, y: 0.75 } } }),
    },
  );

  const corners = ["a", "b", "c", "d", "e"]
    .flatMap((name) => art.pictures(name))
    .map(({ offsetX, offsetY }) => [offsetX, offsetY]);
  expect(corners).toEqual([
    [-7, -14],
    [-3, -9],
    [-7, -14],
    [-2, -10],
    [3, 2],
  ]);
  expect(art.pictures("a", "stand", "left")).toMatchObject([{ offsetX: -5 }]);
});

test("sorted keys and numbers written as text read the same", async () => {
  const files = aseprite("a", { idle: 2, walk: 10 });
  const { frames, meta } = JSON.parse(String(files["a.json"]));
  const sorted = Object.fromEntries(
    Object.keys(frames)
      .sort()
      .map((key) => [key, frames[key]]),
  );
  const json = JSON.stringify({ frames: sorted, meta }, (_, value) =>
    typeof value === "number" ? `${value}` : value,
  );
  const art = await dress("looks: { a: a.json, b: b.json }", { ...files, "b.json": json });

  expect(art.look("b")).toEqual(art.look("a"));
});

test("TexturePacker's numbered frames are poses, turned or not", async () => {
  const frames = [
    "hero-left-walk.10",
    "hero-left-walk.2",
    "hero-left",
    "hero/attack_01.png",
    "rock.png",
  ];
  const art = await dress(
    "looks: { hero: t.json, stone: t.json#rock, step: t.json#hero-left-walk.2 }",
    texturePacker("t", frames, { trimmed: true, rotated: true }),
  );

  expect(art.told).toEqual([]);
  expect(art.run("hero", "walk", "left")).toEqual(["hero-left-walk.2", "hero-left-walk.10"]);
  expect([art.shown("hero"), art.shown("hero", "attack")]).toEqual([
    "hero-left mirrored",
    "hero/attack_01.png",
  ]);
  expect([art.shown("stone"), art.shown("step")]).toEqual(["rock.png", "hero-left-walk.2"]);
  expect(art.pictures("stone")).toMatchObject([{ width: 12, height: 14, isTurned: true }]);
});

test("Phaser's atlas has several pictures, and a look has only those that it needs", async () => {
  const pages = {
    ...texturePacker("a", ["bat/idle/0", "rat/idle/0"], { form: "array" }),
    ...texturePacker("b", ["bat/idle/1"], { form: "array" }),
  };
  const textures = ["a", "b"].map((page) => ({
    image: `${page}.png`,
    frames: JSON.parse(String(pages[`${page}.json`])).frames,
  }));
  const art = await dress('looks: { "*": all.json }', {
    ...pages,
    "all.json": JSON.stringify({ textures }),
  });

  expect(art.run("bat", "stand")).toEqual(["bat/idle/0", "bat/idle/1"]);
  expect(["bat", "rat"].map((name) => art.look(name).images.length)).toEqual([2, 1]);
});

test("an atlas is neither a map nor the zone file of the map that it is called after", async () => {
  const art = await dress("looks: { a: hall.json }", {
    ...texturePacker("hall", ["a"], {
      meta: {
        tiles: [
          [1, 0],
          [0, 1],
        ],
      },
    }),
    "hall.csv": "0,0,0\n0,0,0\n0,0,0\n",
  });

  expect(art.told.filter((line) => line.startsWith("hall.json"))).toEqual([]);
  expect(
    [...art.world.zones.values()].map(({ source }) => path.basename(source.file)).sort(),
  ).toEqual(["hall.csv", "yard.yaml"]);
});

test.each([
  ["a.json", aseprite("a", { idle: 2, walk_up: [3, "pingpong"] }, { trimmed: true })],
  ["a.json", texturePacker("a", ["a-walk.0", "a-walk.1"], { form: "array", rotated: true })],
  ["a.txt", flare("a", { stance: 2, run: 1 })],
  ["a.txt", flare("a", { stance: 1 }, { packed: true })],
])("a damaged %s gives a sound look or a warning (%#)", (name, files) => {
  const folder = scratch(files);
  const harms = [dropLine, changeLetter, cutShort, swap(/\d+|true|false|"\w+"(?!:)/g, ODD_VALUES)];
  fc.assert(
    fc.property(damaged(String(files[name]), harms, 3), (text) => {
      writeFileSync(path.join(folder, name), text);
      const problems = new Problems();
      const look = new LookTable(new Gallery(problems)).read(
        dataAt({ file: path.join(folder, "world.yaml"), line: 7 }, name),
        "a",
      );

      expect(problems.list).toMatchObject(look ? [] : [{ severity: "warning", line: 7 }]);
      expect(hasNumber(look, (number) => !Number.isFinite(number))).toBe(false);
    }),
    { seed: 1, numRuns: mutationRuns(150) },
  );
});

import { describe, expect, test } from "vitest";
import { FACINGS } from "../../../server/formats/looks/facings.ts";
import { flare, gridSheet, lpcSheet, rpgMakerSheet, still, tileset } from "../../support/sheets.ts";
import { dress } from "./dress.ts";

const FOUR = ["right", "down", "left", "up"] as const;

test("a still picture stands on the middle of its bottom edge, whatever it does", async () => {
  const art = await dress("looks: { crate: art/crate.png }", {
    "art/crate.png": still("crate", 20, 30),
  });

  expect(art.told).toEqual([]);
  expect(art.pictures("crate")).toMatchObject([
    { width: 20, height: 30, offsetX: -10, offsetY: -30 },
  ]);
  expect(FOUR.map((facing) => art.shown("crate", "attack", facing))).toEqual([
    "crate",
    "crate",
    "crate mirrored",
    "crate",
  ]);
});

describe("RPG Maker", () => {
  test("stands in the middle column and walks there and back", async () => {
    const art = await dress("looks: { a: { image: a.png, layout: rpgmaker } }", {
      "a.png": rpgMakerSheet("a"),
    });

    for (const facing of FOUR) {
      expect(art.shown("a", "stand", facing)).toBe(`a ${facing} 1`);
      expect(art.run("a", "walk", facing)).toEqual(
        [0, 1, 2, 1].map((step) => `a ${facing} ${step}`),
      );
    }
  });

  test.each([
    ["eight, by its proportions", "a.png", 8, [16, 16], "", "a0 up 1"],
    ["eight of tall frames", "a.png", 8, [16, 24], "", "a0 up 1"],
    ["one of tall frames", "a.png", 1, [16, 24], "", "a up 1"],
    ["the sixth of eight", "a.png", 8, [16, 16], "character: 5", "a5 up 1"],
    ["a wide one, by its $", "$a.png", 1, [32, 16], "", "a up 1"],
    ["a wide one, by the author's word", "a.png", 1, [32, 16], "character: only", "a up 1"],
  ] as const)("%s", async (_, file, count, size, key, label) => {
    const art = await dress(`looks: { a: { image: ${file}, layout: rpgmaker, ${key} } }`, {
      [file]: rpgMakerSheet("a", count, [...size]),
    });

    expect(art.shown("a", "stand", "up")).toBe(label);
  });
});

describe("LPC", () => {
  test.each([21, 46])("a sheet of %i rows has every pose", async (rows) => {
    const art = await dress(
      "looks: { a: { image: a.png, layout: lpc }, b: { image: a.png, layout: lpc, attack: shoot } }",
      { "a.png": lpcSheet("a", { rows }) },
    );
    const steps = (name: string, from: number, to: number) =>
      Array.from({ length: to - from }, (_, step) => `a ${name} ${from + step}`);

    expect(FOUR.map((facing) => art.shown("a", "stand", facing))).toEqual(
      FOUR.map((facing) => `a walk ${facing} 0`),
    );
    expect(art.run("a", "walk", "left")).toEqual(steps("walk left", 1, 9));
    expect(art.run("a", "attack", "down")).toEqual(steps("slash down", 0, 6));
    expect(art.run("b", "attack", "up")).toEqual(steps("shoot up", 0, 13));
    expect(art.run("a", "cast")).toEqual(steps("cast right", 0, 7));
    expect(art.run("a", "die", "left")).toEqual(steps("fall up", 0, 6));
    expect(art.pictures("a")).toMatchObject([{ offsetX: -32, offsetY: -61 }]);
  });

  test("a walk alone stands for the rest", async () => {
    const art = await dress("looks: { a: { image: a.png, layout: lpc } }", {
      "a.png": lpcSheet("a", { rows: 4 }),
    });

    expect(art.shown("a", "walk", "down")).toBe("a walk down 1");
    expect(art.shown("a", "attack", "down")).toBe("a walk down 0");
  });
});

describe("a grid of one's own", () => {
  const robot = (settings: string) =>
    dress(`looks: { r: { image: r.png, size: [10, 12], ${settings} } }`, {
      "r.png": gridSheet("r", 4, 6, [10, 12]),
    });

  test("has rows or cells for each pose and facing", async () => {
    const art = await robot(`poses: {
      stand: { cells: { down: 0, right: 4, up: 8 } },
      walk: { rows: { down: 0, right: 1, up: 2 }, columns: [1, 3], ms: 90 },
      attack: { rows: 3 }, die: [16, 17] }`);

    expect(art.told).toEqual([]);
    expect(FOUR.map((facing) => art.shown("r", "stand", facing))).toEqual([
      "r 4",
      "r 0",
      "r 4 mirrored",
      "r 8",
    ]);
    expect([89, 90, 180].map((ms) => art.shown("r", "walk", "up", ms))).toEqual([
      "r 9",
      "r 11",
      "r 9",
    ]);
    expect(art.run("r", "attack")).toEqual(["r 12", "r 13", "r 14", "r 15"]);
    expect(art.shown("r", "die", "left", 9999)).toBe("r 17 mirrored");
  });

  test.each([
    ["poses: { stand: 1 }, faces: left", "1m 1"],
    ["poses: { stand: 1 }, faces: down", "1"],
    ["poses: { stand: { cells: { left: 1, down: 2, up: 3 } } }", "1m 2 1 3"],
    [
      "poses: { stand: { cells: { down: 0, downRight: 1, right: 2, upRight: 3, up: 4 } } }",
      "2 1 0 1m 2m 3m 4 3",
    ],
    [
      "poses: { stand: { cells: { down: 0, downRight: 1, upRight: 2, up: 3, upLeft: 4, downLeft: 5 } } }",
      "1 1 0 5 5 4 3 2",
    ],
  ])("%s is completed to %s", async (settings, expected) => {
    const art = await robot(settings);
    const count = art.look("r").layers[0]!.poses.stand!.length;
    const facings = FACINGS.filter((_, turn) => turn % (8 / count) === 0);

    const shown = facings.map((facing) =>
      art.shown("r", "stand", facing).slice(2).replace(" mirrored", "m"),
    );
    expect(shown.join(" ")).toBe(expected);
  });

  test("is mirrored about its anchor", async () => {
    const art = await robot("cell: [1, 2], anchor: [2, 9]");

    expect(art.shown("r")).toBe("r 9");
    expect(art.pictures("r")).toMatchObject([{ offsetX: -2, offsetY: -9 }]);
    expect(art.pictures("r", "stand", "left")).toMatchObject([{ offsetX: -8, offsetY: -9 }]);
  });
});

describe("Flare", () => {
  test.each([false, true])("has eight facings (packed: %s)", async (packed) => {
    const art = await dress(
      "looks: { g: art/g.txt, h: { image: art/g.txt, poses: { attack: shoot } } }",
      flare(
        "art/g",
        { stance: 1, run: 2, shoot: 1, swing: 2, hit: 1, critdie: 1, die: 1 },
        { packed },
      ),
    );

    expect(art.told).toEqual([]);
    for (const facing of FACINGS)
      expect(art.run("g", "walk", facing)).toEqual([`run ${facing} 0`, `run ${facing} 1`]);
    expect(
      (["stand", "attack", "hurt", "die"] as const).map((pose) => art.shown("g", pose)),
    ).toEqual(["stance", "swing", "hit", "die"].map((pose) => `${pose} right 0`));
    expect(art.shown("h", "attack")).toBe("shoot right 0");
    expect(art.pictures("g", "walk")).toMatchObject([{ offsetX: -8, offsetY: -14, ms: 200 }]);
  });

  test("goes back and forth, includes other files, and finds its picture from its mod", async () => {
    const { "g.png": picture, "g.txt": text } = flare("g", { stance: 3 });
    const art = await dress("looks: { g: mod/animations/big.txt }", {
      "mod/images/g.png": picture!,
      "mod/animations/g.txt": String(text)
        .replace("g.png", "images/g.png")
        .replace("looped", "back_forth"),
      "mod/animations/big.txt": "INCLUDE animations/g.txt",
    });

    expect(art.run("g", "stand")).toEqual([0, 1, 2, 1].map((step) => `stance right ${step}`));
  });
});

describe("a Tiled tile", () => {
  const cave = `<map orientation="orthogonal" width="3" height="3" tilewidth="16" tileheight="16">
 <tileset firstgid="1" source="art/floor.tsx"/><tileset firstgid="17" source="art/props.tsx"/>
 <layer name="ground" width="3" height="3"><data encoding="csv">1,1,1,1,1,1,1,1,1</data></layer></map>`;
  const files = { ...tileset("art/props"), ...tileset("art/floor"), "cave.tmx": cave };
  const aboutLooks = (told: string[]) => told.filter((line) => line.includes("look"));

  test.each([
    "art/props.tsx#12",
    "{ image: art/props.tsx, tile: 12 }",
    "{ image: cave.tmx, tileset: props, tile: 12 }",
  ])("%s has its animation", async (look) => {
    const art = await dress(`looks:\n  torch: ${look}`, files);

    expect(art.run("torch", "stand")).toEqual(["props 12", "props 13", "props 14"]);
    expect([...art.world.zones.keys()]).toContain("cave");
  });

  test("is named inline by mobs, nodes and things", async () => {
    const art = await dress("", {
      ...files,
      "cave.yaml": `mobs: { Imp: { at: [1, 1], look: "props#12", rare: { look: "Props#1" } } }
resources: { Oak: { at: [0, 1], look: "props#2" } }
objects: { Gate: { at: [2, 2], type: door, look: "floor#3" }, Bell: { at: [2, 0], type: lever, look: "props#5" } }`,
    });
    const { mobs, spawners, resources, doors, triggers, scenery } = art.world.zones.get("cave")!;
    const looks = [
      spawners[0]?.choices[0]?.mob,
      mobs[0]?.ranks.rare,
      resources[0],
      doors[0],
      triggers[0]?.hotspot,
    ];
    const frames = looks.map(
      (each) => scenery.tiles[Number(each?.look?.slice("tile:".length)) - 1]!.frames[0]!,
    );

    expect(aboutLooks(art.told)).toEqual([]);
    expect(frames.map((frame) => art.icon({ ...frame, ...scenery.images[frame.image]! }))).toEqual([
      "props 12",
      "props 1",
      "props 2",
      "floor 3",
      "props 5",
    ]);
  });

  test.each([
    ["prop#1", 'the map has no tileset "prop". Did you mean "props"?'],
    ["floor#16", 'the tileset "floor" has no tile 16.'],
  ])("%s is reported once", async (look, message) => {
    const art = await dress("", {
      ...files,
      "cave.yaml": `mobs:\n  Imp:\n    at: [1, 1]\n    look: ${look}`,
    });

    expect(aboutLooks(art.told)).toEqual([
      expect.stringContaining(
        `cave.yaml:4 warning unknown-look: the look "${look}" names no tile: ${message}`,
      ),
    ]);
  });
});

import path from "node:path";
import { describe, expect, test } from "vitest";
import { LOOKS } from "../../art/sprites/index.ts";
import { faceOf } from "../../server/world/face.ts";
import { stockLooks } from "../../server/world/stock.ts";
import { durationOf } from "../../shared/client/posing.ts";
import { dress, YARD } from "../formats/looks/dress.ts";
import * as sheets from "../support/sheets.ts";

const { aseprite, beep, gridSheet, still, texturePacker, tileset } = sheets;

describe("the stock looks", () => {
  test("are all that art/ draws, under every world's own", async () => {
    const art = await dress("looks: { wolf: w.png }", { "w.png": still("w") });

    expect([...stockLooks().keys()]).toEqual(Object.keys(LOOKS));
    expect(art.look("white wolf")).toBe(stockLooks().get("white wolf"));
    expect(art.shown("wolf")).toBe("w");
  });

  test("have 16 pixels to a tile, their timings, and a mirrored left", async () => {
    const art = await dress("");
    const fox = { look: art.look("fox"), worn: [] };

    expect(fox.look.tilePixels).toBe(16);
    expect((["stand", "walk", "attack"] as const).map((pose) => durationOf(fox, pose))).toEqual([
      840, 480, 261,
    ]);
    expect(art.pictures("fox", "walk", "left")).toEqual([
      { ...art.pictures("fox", "walk")[0], isMirrored: true },
    ]);
  });

  test("give no other heroes to a world that has its own", async () => {
    const art = await dress("looks: { player: p.png, player-2: p.png }", { "p.png": still("p") });

    expect(
      [...art.world.presentation.looks.keys()].filter((name) => name.startsWith("player")),
    ).toEqual(["player", "player-2"]);
  });
});

test("a look is made of others from any file, whose paths count from their own", async () => {
  const art = await dress(
    `looks:
  hero: [Body, { image: hat.png, slot: Head }]
  giant: { like: hero, scale: 2, tint: "#ff0000", sounds: { die: [thud.wav] } }
  wolf: { like: wolf, scale: 3 }
  ghost: { like: body, transparent: "#00ff00", anchor: [0, 10], tilePixels: 32 }
player: { look: [Hero, giant] }`,
    {
      "hat.png": still("hat"),
      "thud.wav": beep(),
      "far/body.png": still("body"),
      "far/hill.yaml": `${YARD}looks: { body: body.png }`,
    },
  );

  expect(art.told.filter((line) => !line.includes("no-way-in"))).toEqual([]);
  expect(art.shown("giant")).toBe("body, hat");
  expect(art.look("giant")).toMatchObject({
    scale: 2,
    tint: 0xff0000,
    layers: [{}, { slot: "head" }],
    sounds: { die: [path.join(art.folder, "thud.wav")] },
  });
  expect(art.look("wolf")).toEqual({ ...stockLooks().get("wolf"), scale: 3 });
  expect(art.look("ghost").tilePixels).toBe(32);
  expect(art.pictures("ghost")).toMatchObject([
    { offsetX: 0, offsetY: -10, image: { transparent: 0x00ff00 } },
  ]);
  expect(art.world.rules.playerLooks).toEqual(["hero", "giant"]);
});

test.each([
  ["gem.png", "gem"],
  ["{ image: set.png, cell: 18, size: 8 }", "set 18"],
  ["{ image: set.png, cell: 18 }", "set 18"],
  ["{ image: set.png, cell: [3, 1], size: 8 }", "set 19"],
  ["props.tsx#5", "props 5"],
  ["all.json", "ruby.png"],
  ["all.json#opal.png", "opal.png"],
  ["marine", "marine down 1"],
])("the icon %s", async (icon, label) => {
  const art = await dress(
    `looks: { marine: { image: m.png, layout: rpgmaker } }\nitems:\n  Ruby:\n    icon: ${icon}`,
    {
      "gem.png": still("gem"),
      "m.png": sheets.rpgMakerSheet("marine"),
      "set.png": gridSheet("set", 16, 2, [8, 8]),
      ...tileset("props"),
      ...texturePacker("all", ["opal.png", "ruby.png"]),
    },
  );

  expect(art.told).toEqual([]);
  expect(art.icon(art.world.rules.items.get("ruby")?.icon)).toBe(label);
});

test("a zone file's items, abilities, effects and classes reach the face, and no recording lists their files", async () => {
  const art = await dress("", {
    "yard.yaml": `${YARD}player: { look: witch }
sounds: { loot: [a.wav, b.wav] }
looks: { aura: s.json, torch: props.tsx#12, imp: g.txt }
items: { Hat: { slot: head, look: aura, description: Tall., icon: i.png, sound: a.wav } }
abilities: { Zap: { icon: i.png, sound: [a.wav, b.wav], do: { hurt: 1 } } }
effects: { Glow: { icon: i.png, look: aura, sound: b.wav } }
classes: { Monk: { icon: i.png, look: hermit } }`,
    "i.png": still("i"),
    "a.wav": beep(1),
    "b.wav": beep(2),
    ...aseprite("s", { idle: 1 }),
    ...tileset("props"),
    ...sheets.flare("g", { stance: 1 }),
  });
  const { face } = await faceOf(art.world);
  const [a, b] = face.sounds.loot!;
  const icon = { source: expect.stringMatching(/^game\/\w+\.png$/), width: 16 };

  expect(art.told).toEqual([]);
  expect(face).toMatchObject({
    playerLooks: ["witch"],
    items: { hat: { description: "Tall.", look: "aura", icon, sounds: [a] } },
    abilities: { zap: { icon, sounds: [a, b] } },
    effects: { glow: { icon, look: "aura", sounds: [b] } },
    classes: [{ icon, look: "hermit" }],
  });
  expect(Object.keys(art.manifest!.files).sort()).toEqual(["world.yaml", "yard.yaml"]);
});

test("a game's own variables called player and sounds are not taken for art", async () => {
  const script =
    "const map = [[0, 0, 0], [0, 0, 0]];\nconst player = { x: 1 };\nconst sounds = { jump: 'a.wav' };";
  const art = await dress("start: game", { "game.js": script });

  expect([...art.world.zones.keys()]).toContain("game");
  expect(art.told.filter((line) => /game.js:[23]/.test(line))).toEqual([]);
});

describe("art that cannot be used", () => {
  const whole = still("a");
  const files = {
    "art/a.png": whole,
    "cut.png": whole.subarray(0, -20),
    "bent.png": Buffer.from(whole).fill(7, 45, 48),
    "cut.jpg": Buffer.from("ffd8ffc0001108001000100301220002110103110100", "hex"),
    "text.png": "hello",
    "wide.png": still("wide", 8193, 1),
    "a.wav": beep(),
    "cut.wav": beep().subarray(0, 400),
    "bad.json": '{\n"frames": oops}',
    "a.aseprite": "",
    ...tileset("props"),
    ...texturePacker("two", ["bat", "rat"]),
    ...aseprite("small", { idle: 2 }),
    "small.png": whole,
    ...aseprite("tags", { idle: 1 }, { meta: { frameTags: [{ name: "idle", from: 0, to: 4 }] } }),
  };

  test.each([
    ["art/aa.png", 'missing-image: the image "art/aa.png" is missing. Did you mean "art/a.png"?'],
    ["cut.png", 'bad-image: the image "cut.png" is damaged or cut short.'],
    ["bent.png", "is damaged or cut short"],
    ["cut.jpg", "is damaged or cut short"],
    ["text.png", "is not a PNG, JPEG"],
    ["a.wav", "is not a PNG, JPEG"],
    ["wide.png", "is 8193 by 1 pixels, and the most is 8192"],
    ["{ image: art/a.png, layout: lpc }", "is 16 by 16 pixels, but an LPC sheet is 832 by 1344"],
    ["{ image: art/a.png, layout: rpgmaker }", "does not divide into the 3 by 4 frames"],
    [
      "{ image: art/a.png, size: 8, poses: { walk: { rows: 2 } } }",
      "2 by 2 cells of 8 by 8, so it has no row 2",
    ],
    ["{ image: art/a.png, layout: grid }", "needs the `size`"],
    ["small.json", "the frame of 16 by 16 at 16, 0 lies outside it"],
    ["tags.json", 'the tag "idle" runs from frame 0 to 4'],
    ["bad.json", 'in "bad.json", line 2: this is not valid JSON'],
    ["two.json", 'has no figure or frame "thing". It has "bat", "rat". Say which with `name`.'],
    ["{ image: two.json, name: bat, poses: { walk: Hop } }", 'has no animation "Hop"'],
    ["props.tsx#16", "has no tile 16"],
    ["a.aseprite", "Export Sprite Sheet"],
    ["{ like: wolv }", 'unknown-look: there is no look "wolv". Did you mean "wolf"?'],
    ["{ like: thing }", "is made of itself"],
    ["{ scale: 2 }", "needs one of `image`, `like` and `layers`"],
    ["[]", "from 1 to 32 layers"],
  ])("%s is one warning at its line, and is left out", async (look, message) => {
    const art = await dress(
      `looks:\n  fine: art/a.png\n  thing: ${look}\nplayer: { look: thing }`,
      {
        ...files,
        "yard.yaml": `${YARD}mobs: { Imp: { at: [2, 2], look: thing } }`,
      },
    );

    expect(art.told).toEqual([expect.stringContaining(message)]);
    expect(art.told[0]).toMatch(/^world.yaml:3 warning/);
    expect([art.bar, art.fatal, art.look("thing"), art.shown("fine")]).toEqual([
      undefined,
      [],
      undefined,
      "a",
    ]);
  });

  test.each([
    ["looks: { a: { image: art/a.png, layout: lcp } }", 'Did you mean "lpc"?'],
    ["looks: { a: { image: art/a.png, scael: 2 } }", 'Did you mean "scale"?'],
    [
      "looks: { a: [art/a.png, { image: art/a.png, tint: 255 }] }",
      "a layer has the `tint` of the whole look",
    ],
    ["looks: [art/a.png]", '"looks" needs names'],
    ["looks: { 'a,b': art/a.png }", "cannot be a look's name"],
    ["sounds: { loot: cut.wav }", 'bad-sound: the sound "cut.wav" is damaged'],
    ["sounds: { loot: art/a.png }", "is not an Ogg, MP3"],
    ["sounds: { looot: a.wav }", 'Did you mean "loot"?'],
    ["items: { A: { sound: [a.wav, b.wav] } }", 'missing-sound: the sound "b.wav" is missing'],
    ["items: { A: { icon: { image: art/a.png, size: 8 } } }", "needs its `cell`"],
    ["items: { A: { icon: item-wepon } }", 'Did you mean "item-weapon"?'],
    ["items: { A: { slot: head, look: helm } }", 'there is no look "helm"'],
    ["effects: { A: { look: wsip } }", 'Did you mean "wisp"?'],
    ["classes: { A: { look: art/a.png } }", "Give the file a name under `looks`"],
    ["abilities: { A: { look: misile, do: { hurt: 1 } } }", 'Did you mean "missile"?'],
    ["items: { A: { use: { look: gaurd } } }", 'Did you mean "guard"?'],
    ["player: { look: [witch, wich] }", 'there is no look "wich"'],
  ])("%s is a warning that bars nothing", async (yaml, message) => {
    const art = await dress(`name: Test\n${yaml}`, files);

    expect(art.told).toEqual([expect.stringContaining(message)]);
    expect(art.told[0]).toMatch(/^world.yaml:2 warning (?!unknown-key)/);
    expect(art.bar).toBeUndefined();
  });

  test("gives way to the stock look of its name", async () => {
    const art = await dress("looks: { player: cut.png }", files);

    for (const name of ["player", "player-2"]) expect(art.look(name)).toBe(stockLooks().get(name));
  });
});

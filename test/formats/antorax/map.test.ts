import { expect, test } from "vitest";
import { groundOf, Stops } from "../../../shared/grid/grid.ts";
import { Flip } from "../../../shared/protocol/scenery.ts";
import { IMAGES, load, loadFen, WHOLE_GAME } from "./game.ts";

async function strip(mapData: string, fields = IMAGES) {
  const loaded = await load({
    "areadata.js": `var Areas = { strip: {\nmapData: { cols: 4, rows: 1, tilesPerRow: 4,\n${mapData} },\n${fields} } };`,
  });
  return { ...loaded, ...loaded.zones.strip };
}

test("a cell is solid if any layer is, unless the tile is flipped", async () => {
  const { terrain, census, scenery } = await strip(
    `solidTiles: [2, "3"], waterTiles: [3], layers: [[2, 1, 1, ${Flip.horizontal + 2}], [0, "3", 0, 0], []]`,
  );
  expect([...terrain.stops]).toEqual([Stops.everything, Stops.walking, 0, 0]);
  expect(census.blocked).toBe(2);
  expect(scenery.layers[0].tiles[3]).toBe(Flip.horizontal + scenery.layers[0].tiles[0]);
});

test("speed comes from the topmost tile that is not transparent", async () => {
  const { terrain } = await strip(`waterTiles: [3], pathTiles: [4], tallGrassBottoms: [5],
    transparentTiles: [8], layers: [[3, 3, 5, 1], [4, 8, 4, 0]]`);
  expect([0, 1, 2, 3].map((cell) => groundOf(terrain, cell).speed)).toEqual([
    7 / 6,
    1 / 3,
    7 / 9,
    1,
  ]);
});

test.each([
  ["", "water"],
  ["isIcy() { return Event.isWinter; }", "water"],
  ["isIcy() { return true; }", "ice"],
])("with %j, frozen water is %s", async (isIcy, name) => {
  const { terrain } = await strip("waterTiles: [3], iceTiles: [3], layers: [[3, 1, 1, 1]]", isIcy);
  expect(groundOf(terrain, 0).name).toBe(name);
});

test("tiles count from 1, animate, shine, and change at night", async () => {
  const { scenery, ambience } = await strip(`dayTiles: [1], nightTiles: [6], objectTiles: [2],
    animateTiles: [{ tiles: [3, 4], animateTime: 90 }], lightEmitTiles: [{ tile: 2, radius: 120 }],
    layers: [[1, 4, 2, 0]]`);
  const [flat, standing] = scenery.layers;
  const [day, ripple] = [...flat.tiles].map((number) => scenery.tiles[number - 1]);

  expect(day.frames).toEqual([{ image: 0, x: 0, y: 0, width: 60, height: 60 }]);
  expect(scenery.tiles[day.atNight - 1].frames).toMatchObject([{ x: 60, y: 60 }]);
  expect(ripple.frames).toMatchObject([
    { x: 180, ms: 90 },
    { x: 120, ms: 90 },
  ]);
  expect([standing.depth, flat.tiles[2], standing.tiles[2] > 0]).toEqual(["among", 0, true]);
  expect(ambience.lights).toMatchObject([{ x: 640, y: 128, radiusTiles: 2 }]);
});

test("tiles are cut from the everyday sheet by tilesPerRow, however wide it is", async () => {
  const { zones } = await load({
    "areadata.js": `var Areas = { fen: {
      mapData: { cols: 1, rows: 1, tilesPerRow: 3, layers: [[5]] },
      images: { tiles: { christmas: "assets/lamp.png", normal: "assets/tiles.png" } },
    } };`,
  });

  expect(zones.fen.scenery).toMatchObject({
    images: [{ source: expect.stringContaining("tiles.png") }],
    tiles: [{ frames: [{ image: 0, x: 60, y: 60 }] }],
  });
});

test("the wiki's images are two lists, and paths may be written on Windows", async () => {
  const { scenery, folder } = await strip(
    "layers: [[1, 1, 1, 1]]",
    String.raw`images: { names: ["heron", "tiles"], addresses: ["assets/heron.png", ".\\Assets\\TILES.png"] }`,
  );
  expect(scenery.images).toEqual([{ source: `${folder}/assets/tiles.png` }]);
});

test("faults in a map are told once each, at their lines", async () => {
  const { problems } = await strip(`solidTile: [2],\nlayers: [\n[1, 1],\n[9, 99, "x", -1]]`);
  expect(problems.filter(({ severity }) => severity !== "note")).toMatchObject([
    { line: 3, message: 'unknown key "solidTile" is ignored. Did you mean "solidTiles"?' },
    { line: 5, code: "layer-size" },
    { line: 6, code: "invalid-value" },
    { line: 4, code: "tile-out-of-range" },
  ]);
});

test("a Tiled map gives an area its layers, and its objects are scenery", async () => {
  const { hut } = (await load(WHOLE_GAME)).zones;
  expect(hut.scenery.layers).toMatchObject([
    { kind: "tiles" },
    { kind: "tiles" },
    { depth: "among", sprites: [{ x: 10, y: 20, width: 40, height: 80 }] },
  ]);
});

test("collisions are centred, and those with a condition are left open", async () => {
  const { fen } = await loadFen(`collisions: [
    { x: 120, y: 90, width: 120, height: 4 },
    { x: 30, y: 30, width: 60, height: 60, collisionCondition() { return Player.isCat; } },
    { x: -500, y: 30, width: 60, height: 60 },
  ]`);
  expect([...fen.terrain.stops.keys()].filter((cell) => fen.terrain.stops[cell])).toEqual([7, 8]);
  expect(fen.census.blocked).toBe(0);
});

test("things are sprites about their centres, from the area's origin", async () => {
  const { fen, said } = await loadFen(
    `things: [
      { x: [0, 100], y: [50, 50], image: "lamp", z: -1, crop: { width: 30 },
        animation: { frameTime: 100, imagesPerRow: 2, totalImages: 2 } },
      { x: 0, y: 0, image: "heron", canBeShown() { return Event.event === "Christmas"; } },
      { x: 0, y: 0, image: "herron" },
    ]`,
    { mapData: "origin: { x: 60, y: 0 }" },
  );
  const [, below, ...others] = fen.scenery.layers;

  expect(below).toMatchObject({
    depth: "below",
    sprites: [{ x: 45, y: 40, width: 30 }, { x: 145 }],
  });
  expect(fen.scenery.tiles[below.sprites[0].tile - 1].frames).toMatchObject([{ x: 0 }, { x: 30 }]);
  expect(others).toEqual([]);
  expect(said("unknown-name")).toEqual([expect.stringContaining('Did you mean "heron"?')]);
});

test("a checkpoint is where the hero's feet are", async () => {
  const { fen } = await loadFen("checkpoint: true, player: { x: 90, y: 90 }");
  const at = { x: 384, y: 640 };
  expect(fen.start.position).toEqual(at);
  expect(fen.triggers).toMatchObject([{ when: "arrive", actions: [{ type: "checkpoint", at }] }]);
});

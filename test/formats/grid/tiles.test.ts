import { expect, test } from "vitest";
import { z } from "zod";
import { Problems } from "../../../server/content/problems.ts";
import { GridSettings } from "../../../server/formats/grid/settings.ts";
import { zoneOfGrid } from "../../../server/formats/grid/zone.ts";
import { dataAt } from "../../../server/formats/files/cursor.ts";
import { groundOf } from "../../../shared/grid/grid.ts";
import { png } from "../png.ts";
import { collisionOf, load, tileAt, TUTORIAL } from "./samples.ts";

test.each([
  ["a.json", "[[1,1,1],[1,0,0]]"],
  ["a.json", "[[1.0, 1.0, 1e0], [1.0, 0.0, 0.0]]"],
  ["a.JSON", '{"Map": [["1","1","1"],["1","0","0"]], /* done */}'],
  ["a.json", '{"width": "3", "height": 2, "tiles": [1,1,1,1,0,0]}'],
  ["a.json", '{"width": 3, "tiles": ["1","1","1","1","0","0"]}'],
  ["a.json", '{"rows": ["###", "#.."]}'],
  ["a.json", '{"grid": [[7,7,7],[7,0,0]], "legend": [{"id": 7, "solid": true}, {"id": 0}]}'],
  ["a.yaml", "# A corner\ntiles: # north first\n  - [1, 1, 1]\n  - [1, 0, 0]"],
  ["a.yaml", "---\ntiles:\n- - 1\n  - 1\n  - 1\n- - 1\n  - 0\n  - 0"],
  ["a.yml", 'tiles:\n  - "###"\n  - "#.."'],
  ["a.yaml", "tiles: |\n  ###\n  #..\n"],
  ["a.yaml", "tiles:\n  - WWW\n  - Wgg\ntypes: { W: wall, g: grass }"],
  ["a.yaml", "tiles: [🧱🧱🧱, 🧱❄️❄️]\ntypes: { 🧱: wall, ❄️: snow }"],
  ["a.js", "var level1 = [[1,1,1],[1,0,0]];"],
  ["a.js", "const MAP_COLS = 3, WIDTH = 800;\nconst map = [1,1,1,1,0,0];"],
  ["a.js", "const W = 1;\nconst F = 0;\nconst maze = [[W,W,W],[W,F,F]];"],
  ["a.js", "const W = 1, F = 0;\nconst maze = [[W,W,W],[W,F,F]];"],
  ["a.js", "const map = `\n  ###\n  #..\n`;"],
  ["a.mjs", "export default [[1,1,1],[1,0,0]];"],
  ["a.cjs", "const tiles = [[1,1,1],[1,0,0]];\nmodule.exports = { tiles };"],
  ["a.js", "export const level = { name: 'One', tiles: ['###', '#..'] };"],
  ["a.js", "const kinds = [{walkable: false}, {walkable: true}];\nconst a = [[0,0,0],[0,1,1]];"],
  [
    "a.js",
    "const map = [[4,4,4],[4,5,5]];\nconst TILES = { ROCK: {id: 4, walkable: false}, SAND: {id: 5} };",
  ],
  [
    "a.ts",
    "enum Tile { Wall, Grass }\nexport const MAP: Tile[][] = [[Tile.Wall, Tile.Wall, Tile.Wall], [Tile.Wall, Tile.Grass, Tile.Grass]];",
  ],
])("the same corner loads from %s: %s", (name, text) => {
  const { zone, said } = load({ [name]: text });

  expect(said).toEqual([]);
  expect(collisionOf(zone)).toEqual(["###", "#.."]);
  expect(zone.census.blocked).toBe(4);
});

test("a tutorial's source file loads with its colours, sizes and hazards", () => {
  const { zone, said } = load({ "level.ts": TUTORIAL });

  expect(said).toEqual([]);
  expect(zone.layout).toMatchObject({ orientation: "orthogonal", tileWidth: 24, tileHeight: 24 });
  expect(collisionOf(zone)).toEqual(["####", "#..#", "####"]);
  expect([4, 5, 6].map((cell) => tileAt(zone, "ground", cell)?.color)).toEqual([
    0x555555, 0x2f8f46, 0xff0000,
  ]);
  expect(groundOf(zone.terrain, 6).damagePerSecond).toBe(10);
});

test("a script's second map is reported, not lost silently", () => {
  const { zone, problems } = load({
    "a.js": "const level1 = [[1,0,1]];\nconst level2 = [[0,0,0]];",
  });

  expect(collisionOf(zone)).toEqual(["#.#"]);
  expect(problems).toMatchObject([{ code: "left-out", line: 2 }]);
});

test("an odd row is named, even the first, and the zone still loads", () => {
  const { zone, said } = load({ "a.yaml": 'tiles:\n- "##"\n- "#.#"\n- "###"' });

  expect(said).toEqual([
    "2 row 0 of the tiles, counting from 0, has 2 cells where others have 3. Make them equal.",
  ]);
  expect(collisionOf(zone)).toEqual(["##~", "#.#", "###"]);
});

test.each([
  ["tiles:\n- [1, 0, 1]\n- [1, 9, 9]", /^3 the tile 9, first at 1,1, has no type/],
  ["tiles: [[wall, gras]]\ntypes: { wall: {}, grass: {} }", /Did you mean "grass"/],
  ["tiles: [1, 0, 1, 1]", /needs mapWidth/],
  ["tiles: [1, 0, 1]\nmapWidth: 2\nmapHeight: 2", /3 tiles, but 2 by 2 cells need 4/],
  ["tiles: [[1, 0, 1]]\nwidth: 20", /are 3 by 1 cells, and the map is said to be 20 by 1/],
  ["tiles:\n- ####\n- ####\n", /every row of the tiles is empty.* in quotes/],
  ["tiles: [[0, 0]]\ntypes:\n  0: { walkabel: false }", /^3 .*Did you mean "walkable"/],
  ["tiles: [[0, 0]]\norientaton: isometric", /^2 .*Did you mean "orientation"/],
  ["tiles: [[0, 0]]\ntypes: [{ sprite: gone.png }]", /"gone.png" is missing/],
  ["tiles: [[0, 0]]\ntypes: [{ frames: [{ x: 0 }] }]", /there is no texture 0/],
  ["tiles: [[0, 0]]\ntypes: [{ on: 4 }]", /no type 4 to stand on/],
  ["tiles: [[0, 0]]\nheights: [[0, 1.5]]", /^2 the height at 1,0 cannot be 1.5/],
  ["tiles: [[0, 0]]\nheights: [0]", /1 heights, but 2 by 1 cells need 2/],
  ["tiles: [[0, 0]]\nobjects: [{ x: 0, y: 0, id: 3 }]", /no object descriptor 3/],
])("a slip in %j gets one message", (text, message) => {
  expect(load({ "a.yaml": text }).said).toEqual([expect.stringMatching(message)]);
});

test("a map past the limit is refused before it is made", () => {
  const tiles = ["#".repeat(5000), ...Array(5000).fill("#")];

  expect(load({ "a.json": JSON.stringify({ tiles }) }).problems).toMatchObject([
    { code: "too-large" },
  ]);
});

test("water slows, deep water can be seen across, and so can void", () => {
  const { zone } = load({
    "a.yaml": `tiles: ["~w m"]
types: { "~": water, w: { name: Water, walkable: false }, m: { speed: 0.5, status: Wading } }`,
  });

  expect(collisionOf(zone)).toEqual([".~~."]);
  expect(groundOf(zone.terrain, 0)).toMatchObject({ status: "Swimming" });
  expect(groundOf(zone.terrain, 3)).toMatchObject({ speed: 0.5, status: "Wading" });
  expect(tileAt(zone, "ground", 2)).toBeUndefined();
});

test("a status is shown on ground that has no other setting", () => {
  const { zone } = load({ "a.yaml": 'tiles: [".s"]\ntypes: { s: { status: Sheltered } }' });

  expect(groundOf(zone.terrain, 1)).toMatchObject({ speed: 1, status: "Sheltered" });
});

test("a sprite is a file or a rectangle of one, fitted to the cell", () => {
  const { zone, said } = load({
    "a.yaml": `tiles: [[0, 1]]
types:
  - sprite: Art\\Sheet.PNG
  - { on: 0, sprite: { image: art/sheet.png, x: 16, width: 16, height: 32 } }`,
    "art/sheet.png": png(64, 64),
  });

  expect(said).toEqual([]);
  expect(zone.scenery.images).toHaveLength(1);
  expect(tileAt(zone, "ground", 1)).toMatchObject({ frames: [{ width: 64 }], width: 32 });
  expect(tileAt(zone, "objects", 1)).toMatchObject({
    frames: [{ x: 16, y: 0, width: 16, height: 32 }],
    height: 64,
    offsetY: -48,
  });
});

test("a grid takes Tiled's stagger settings", () => {
  const { zone } = load({
    "a.yaml": "tiles: [[0, 0]]\norientation: hexagonal\nstaggeraxis: x\nstaggerIndex: even",
  });

  expect(zone.layout.stagger).toEqual({ axis: "x", shifted: "even", sideLength: 16 });
});

test("code can hand over a grid as plain data", () => {
  const problems = new Problems();
  const data = dataAt({ file: "/nowhere", line: 1 }, { tiles: Uint8Array.of(1, 0), mapWidth: 2 });

  const zone = zoneOfGrid("made", data, { problems });

  expect([zone.id, collisionOf(zone), problems.list]).toEqual(["made", ["#."], []]);
});

test("the settings make a JSON Schema", () => {
  const schema = z.toJSONSchema(GridSettings, { io: "input" });

  expect(schema.required).toEqual(["tiles"]);
  expect(schema.properties).toHaveProperty("types.description");
});

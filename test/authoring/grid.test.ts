import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { packMap, packTileset } from "../../server/authoring/grid/pack.ts";
import { unpackMap } from "../../server/authoring/grid/unpack.ts";
import { saveMap, type TiledMap } from "../../server/formats/tiled/document/index.ts";
import { CELLAR, HILL, TUTORIAL } from "../formats/grid/samples.ts";
import { png } from "../formats/png.ts";
import { PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";

/** The YAML after the first of these files has been opened, edited as in Tiled, and saved. */
async function saved(files: Record<string, string | Buffer>, edit: (map: TiledMap) => unknown) {
  const folder = scratch(files);
  const map = await unpackMap(path.join(folder, Object.keys(files)[0]!));
  edit(map);
  saveMap(map, path.join(folder, "edited.tmx"));
  return packMap(path.join(folder, "edited.tmx"), path.join(folder, "out.yaml"));
}

const layer = (map, name: string) => map.layers.find((each) => each.name === name);
const property = (name: string, value: unknown) => ({ name, type: "string", value });

function tile(map, key: string, tileset = 0) {
  const { firstGid, tiles } = map.tilesets[tileset];
  const found = tiles.find(({ properties }) => properties.at(-1).value === key);
  return Object.assign(found, { gid: firstGid + found.id });
}

const PLACED = `${CELLAR}  # The boss.\n  Bat: { at: [2, 1], size: [1, 3], level: [1, 2] } # flies\nobjects:\n  Start: { at: "1,2" }\n`;
const HEXES = `orientation: hexagonal\ntiles: ["....", "....", "...."]\nobjects: { pit: { type: Trap, damage: 3, at: [1, 0], size: [2, 3] } }\n`;
const SLIPS = "map:\n  - [0, 7, -1]\n  - [1, 0]\nnmae: x\nmobs: { Far: { at: [9, 9] } }\n";

test.each([
  PLACED,
  PLACED.replaceAll("\n", "\r\n"),
  HEXES,
  HEXES.replace("hexagonal", "isometric"),
  HEXES.replace("hexagonal", "staggered\nstaggerAxis: x"),
  HILL,
  SLIPS,
  readFileSync(path.join(PROJECT, "zones/highlands/highlands.yaml"), "utf8"),
])("an untouched grid comes back byte for byte, mistakes and all (%#)", async (text) => {
  expect(await saved({ "a.yaml": text, "hill.png": png(192, 160) }, () => {})).toBe(text);
});

test("an edit changes its own lines and no others", async () => {
  const text = await saved({ "a.yaml": PLACED }, (map) => {
    layer(map, "ground").gids[13] = tile(map, "~").gid;
    tile(map, "~").properties.unshift(property("status", "Wet"));
    layer(map, "mobs").objects[0].x += 32;
    map.properties[0]!.value = "The Pit";
  });

  expect(text).toBe(
    PLACED.replace("#@..#", "#@~.#")
      .replace('"~": water', '"~": { status: Wet, name: water }')
      .replace("[2, 1]", "[3, 1]")
      .replace("The Cellar", "The Pit"),
  );
});

test("objects become blocks, and a block that had no place keeps its settings", async () => {
  const text = await saved({ "a.yaml": PLACED }, (map) => {
    const box = { x: 32, y: 64, width: 64, height: 32 };
    layer(map, "mobs").objects = [{ id: 8, name: "rat", class: "mob", ...box, properties: [] }];
    const properties = [property("to", "cave"), property("if", "{level: 3}")];
    layer(map, "things").objects.push({ id: 9, name: "Exit", class: "portal", ...box, properties });
  });
  const where = { at: [1, 2], size: [2, 1] };

  expect(parse(text).mobs).toEqual({ Rat: { level: 2, faction: "hostile", ...where } });
  expect(parse(text).objects.Exit).toEqual({
    type: "portal",
    ...where,
    to: "cave",
    if: { level: 3 },
  });
});

test("flat lists, heights and instances are written under the author's own names", async () => {
  const text = await saved({ "a.json": HILL, "hill.png": png(192, 160) }, (map) => {
    layer(map, "ground").gids[0] = tile(map, "1").gid;
    layer(map, "heights").gids[1] = tile(map, "12", 2).gid;
    layer(map, "instances 2").gids.set([0, 0, tile(map, "0", 1).gid]);
  });
  const yaml = await saved({ "a.yaml": HILL }, (map) => (map.tileWidth = 128));

  expect(parse(text)).toMatchObject({
    tiles: [1, 0, 1, 0, 0, -1],
    heights: [3, 12, 0, 2, 0, -1],
    objectInstances: [
      { x: 0, y: 0, id: 0 },
      { x: 1, y: 1, id: 1 },
      { x: 2, y: 0, id: 0 },
    ],
  });
  expect(parse(yaml)).toEqual({
    ...JSON.parse(HILL),
    options: { tileWidth: 128, heightSize: 16 },
    tileHeight: 32,
  });
});

test("a script is saved as YAML", async () => {
  expect(parse(await saved({ "a.ts": TUTORIAL }, () => {}))).toMatchObject({
    tileWidth: 24,
    tiles: [
      [1, 1, 1, 1],
      [1, 0, 2, 1],
      [1, 1, 1, 1],
    ],
    types: { 2: { name: "spikes", harmful: true } },
  });
});

test("void along an edge survives a block of text, and so does a new size", async () => {
  const text = await saved({ "a.yaml": "tiles: |\n  ##\n  #.\n" }, (map) => {
    const [wall, floor] = [tile(map, "#").gid, tile(map, ".").gid];
    map.width = 3;
    Object.assign(layer(map, "ground"), {
      width: 3,
      gids: Uint32Array.of(0, wall, wall, 0, wall, floor),
    });
  });

  expect(parse(text)).toEqual({ tiles: [" ##", " #."] });
});

test("a first row of types does not take away the meaning of 0 and 1", async () => {
  const text = await saved({ "a.yaml": "tiles: [[1, 0, 0]]\n" }, (map) =>
    tile(map, "0").properties.unshift(property("ground", "ice")),
  );

  expect(parse(text).types).toEqual({ 0: { name: "floor", ground: "ice" }, 1: { name: "wall" } });
});

test("editing an alias leaves its anchor alone", async () => {
  const text = await saved(
    { "a.yaml": "tiles: [ab]\ntypes:\n  a: &x { name: mud }\n  b: *x\n" },
    (map) => {
      tile(map, "b").properties[0].value = "ice";
    },
  );

  expect(parse(text).types).toEqual({ a: { name: "mud" }, b: { name: "ice" } });
});

test.each<[RegExp, (map) => unknown]>([
  [/flipped tile at 1,0/, (map) => (layer(map, "ground").gids[1] |= 0x8000_0000)],
  [/second tile at 0,0/, (map) => map.layers.push({ ...layer(map, "ground"), id: 9 })],
  [
    /two objects are named "Bat"/,
    (map) => layer(map, "mobs").objects.push(layer(map, "mobs").objects[0]),
  ],
  [/"Bat", is off the map/, (map) => (layer(map, "mobs").objects[0].x = 9000)],
  [/two tiles have the key "r"/, (map) => (tile(map, "~").properties.at(-1).value = "r")],
  [/"territory" is decided at .*a\.zone\.yaml:1/, (map) => (map.properties[1].value = "Safe")],
])("what a grid cannot hold is refused: %s", async (message, edit) => {
  const files = { "a.yaml": PLACED, "a.zone.yaml": "territory: Wild" };
  await expect(saved(files, edit)).rejects.toThrow(message);
});

test("any tileset becomes types, beside what the file has", () => {
  const folder = scratch({
    "a.yaml": CELLAR,
    "two.png": png(32, 16),
    "two.tsx": `<tileset name="two" tilewidth="16" tileheight="16" tilecount="2" columns="2">
      <image source="two.png" width="32" height="16"/><tile id="1" type="wall"/></tileset>`,
  });
  const sprite = { image: "two.png", y: 0, width: 16, height: 16 };
  const { types, ...rest } = parse(CELLAR);

  expect(parse(packTileset(path.join(folder, "two.tsx"), path.join(folder, "a.yaml")))).toEqual({
    ...rest,
    types: {
      ...types,
      a: { sprite: { ...sprite, x: 0 } },
      b: { sprite: { ...sprite, x: 16 }, walkable: false },
    },
  });
});

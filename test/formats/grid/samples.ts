import path from "node:path";
import type { ZoneDefinition } from "../../../server/content/zone.ts";
import { peekText } from "../../../server/formats/files/text.ts";
import { grid } from "../../../server/formats/grid/index.ts";
import { scratch } from "../../support/scratch.ts";
import { readAlone } from "../reading.ts";

export const CELLAR = `name: The Cellar
tiles: |
  ###########
  #@..#..rr.#
  #...D...~~#
  #>>.D.CC~~#
  ###########
types:
  "~": water
  "@": { start: true }
  ">": { portal: village }
  r: { mob: Rat }
  D: { name: Oak door, walkable: false, door: { key: Iron key } }
  C: { name: Old chest, chest: { do: { coins: 20 } } }
mobs:
  Rat: { level: 2, faction: hostile }
`;

export const TUTORIAL = `import * as PIXI from "pixi.js";
const WIDTH = 800;
const TILE_SIZE = 24;
const edge = [1, 1, 1, 1]; // all wall
const myMap: number[][] = [
  edge,
  [1, 0, 2, 1],
  edge,
];
const TileTypes = {
  0: { name: "floor", walkable: true, color: 0x2f8f46 },
  1: { name: "stone", walkable: false, color: "#555" },
  2: { name: "spikes", walkable: true, color: "red", harmful: true },
};
const app = new PIXI.Application();
function draw() {}
`;

export const HILL = `{
  "options": { "tileWidth": 64, "heightSize": 16 },
  "textures": ["hill.png"],
  "tiles": [
    { "tileset": 0, "frames": [{ "x": 0, "y": 0 }], "frameDelay": 0, "type": "land" },
    { "tileset": 0, "frames": [{ "x": 64, "y": 0 }, { "x": 128, "y": 0 }], "frameDelay": 300, "type": "water" }
  ],
  "mapWidth": 3,
  "mapHeight": 2,
  "mapData": [0, 0, 1, 0, 0, -1],
  "heightData": [3, 1, 0, 2, 0, -1],
  "objectDescriptors": [
    { "tileset": 0, "frame": { "x": 0, "y": 80, "width": 40, "height": 70 }, "type": "tree", "walkable": false },
    { "tileset": 0, "frame": { "x": 64, "y": 80, "width": 20, "height": 10 }, "type": "flower" }
  ],
  "objects": [{ "x": 0, "y": 0, "id": 0 }, { "x": 0, "y": 0, "id": 1 }, { "x": 1, "y": 1, "id": 1 }]
}
`;

/** Reads the first of these files, which must be recognised. */
export function load(files: Record<string, string | Uint8Array>) {
  const file = path.join(scratch(files), Object.keys(files)[0]!);
  if (!grid.recognises(peekText(file), file)) throw new Error("not recognised as a grid");
  const { zone, problems } = readAlone(grid, file);
  return { zone: zone!, problems, said: problems.map((each) => `${each.line} ${each.message}`) };
}

/** Open ".", wall "#", and "~" for what stops only walkers. */
export function collisionOf({ terrain, layout }: ZoneDefinition): string[] {
  const marks = [...terrain.stops].map((stops) => ({ 0: ".", 1: "~", 7: "#" })[stops] ?? "?");
  return marks.join("").match(new RegExp(`.{${layout.columns}}`, "g"))!;
}

export function tileAt({ scenery }: ZoneDefinition, layerName: string, cell: number) {
  const layer = scenery.layers.find(({ name }) => name === layerName);
  return layer?.kind === "tiles" ? scenery.tiles[layer.tiles[cell]! - 1] : undefined;
}

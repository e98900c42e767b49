import path from "node:path";
import { topologyOf } from "../../../shared/grid/topology.ts";
import type { Reading } from "../../../server/formats/format.ts";
import { isleward } from "../../../server/formats/isleward/index.ts";
import { scratch } from "../../support/scratch.ts";
import { readAlone } from "../reading.ts";

export const COLUMNS = 12;
const ROWS = 8;

/** The first gid of each of the game's sheets. */
export const SHEETS = { walls: 1, mobs: 257, tiles: 345, objects: 569, bosses: 745 };
export const [GRASS, WATER, STONE] = [SHEETS.tiles, SHEETS.tiles + 5, SHEETS.walls];

export const cell = (column: number, row: number) => row * COLUMNS + column;

/** A layer filled with one tile, but for those given as [column, row, gid]. */
export function tiles(name: string, fill = 0, ...others: number[][]) {
  const data = Array.from({ length: COLUMNS * ROWS }, () => fill);
  for (const [column, row, gid] of others) data[cell(column, row)] = gid;
  return { data, height: ROWS, name, type: "tilelayer", visible: true, width: COLUMNS };
}

export function objects(name: string, ...list: object[]) {
  return { name, objects: list, type: "objectgroup", visible: true };
}

/** The game's maps hold every value as text. */
function listed(properties: object) {
  return Object.entries(properties).map(([name, value]) => ({
    name,
    type: "string",
    value: typeof value === "string" ? value : JSON.stringify(value),
  }));
}

/** A tile object drawn on this cell. */
export function sprite(name: string, gid: number, [column, row]: number[], properties = {}) {
  const box = { x: column * 8, y: (row + 1) * 8, width: 8, height: 8 };
  return { name, gid, ...box, properties: listed(properties) };
}

export function area(name: string, box: number[], properties = {}) {
  const [x, y, width, height] = box.map((cells) => cells * 8);
  return { name, x, y, width, height, properties: listed(properties) };
}

/** Grass with no walls, unless `layers` has others of those names. With `ownArt`, not the game's sheets. */
export function mapOf(layers: object[] = [], { properties = {}, ownArt = false } = {}) {
  const all = [tiles("tiles", GRASS), tiles("doodads"), tiles("walls"), ...layers];
  const tilesets = Object.entries(SHEETS).map(([name, firstgid]) => {
    const side = name === "bosses" ? 24 : 8;
    return {
      firstgid,
      name: ownArt ? `my ${name}` : name,
      image: `../../../../client/images/${name}.png`,
      imagewidth: side * 8,
      imageheight: side * 32,
      tilewidth: side,
      tileheight: side,
    };
  });
  const map = {
    height: ROWS,
    layers: [...new Map(all.map((layer) => [layer.name, layer])).values()],
    orientation: "orthogonal",
    properties: listed({ spawn: { x: 1, y: 1 }, ...properties }),
    tileheight: 8,
    tilesets,
    tilewidth: 8,
    type: "map",
    width: COLUMNS,
  };
  return JSON.stringify(map, null, 1);
}

/** Reads a zone folder called `isle`. `warnings` leaves out notes and the missing art. */
export function island(files: Record<string, string | Uint8Array>, rules?: Reading["rules"]) {
  const inFolder = Object.entries(files).map(([name, text]) => [`isle/${name}`, text]);
  const file = path.join(scratch(Object.fromEntries(inFolder)), "isle/map.json");
  const { zone, problems } = readAlone(isleward, file, rules);
  return {
    zone,
    problems,
    warnings: problems
      .filter(({ code }) => code !== "inferred" && code !== "missing-image")
      .map((each) => `${path.basename(each.file)}:${each.line} ${each.code} ${each.message}`),
    cellAt: ({ x, y }) => topologyOf(zone.layout).cellAt(x, y),
    mob: (name: string) => zone.mobs.find((each) => each.name === name),
    layer: (name: string) => zone.scenery.layers.find((each) => each.name === name),
  };
}

import path from "node:path";
import { cellOfIndex } from "../../../shared/grid/layout.ts";
import { topologyOf } from "../../../shared/grid/topology.ts";
import type { ZoneDefinition } from "../../../server/content/zone.ts";
import { loadWorld } from "../../../server/world/load.ts";
import { scratch } from "../../support/scratch.ts";
import { png } from "../png.ts";

type Fields = Record<string, unknown>;
const TILE = 16;

export function properties(values: Fields = {}) {
  const types: Record<string, string> = { boolean: "bool", number: "float", string: "string" };
  return Object.entries(values).map(([name, value]) => ({
    name,
    type: types[typeof value],
    value,
  }));
}

function rowsOf(picture: string) {
  return picture.trim().split(/\s+/);
}

/** A digit is that tile, `#` is tile 1, and anything else is empty. */
export function tileLayer(name: string, picture: string, fields: Fields = {}) {
  const rows = rowsOf(picture);
  const data = Array.from(rows.join(""), (mark) => (mark === "#" ? 1 : Number(mark) || 0));
  return { type: "tilelayer", name, width: rows[0]!.length, height: rows.length, data, ...fields };
}

export function objectLayer(name: string, ...objects: Fields[]) {
  return { type: "objectgroup", name, objects };
}

/** A rectangle over one cell, or over as many as `at` goes on to say. */
export function drawn(name: string, type: string, at: number[], settings: Fields = {}) {
  const [x, y, width = TILE, height = TILE] = at.map((tiles) => tiles * TILE);
  return { name, type, x, y, width, height, properties: properties(settings) };
}

/** A Tiled map of these layers, whose first gives its size. */
export function mapOf(layers: Fields[], { tiles = [], ...fields }: Fields = {}): string {
  const [{ width, height } = {}] = layers;
  const size = { tilewidth: TILE, tileheight: TILE };
  const image = { image: "tiles.png", imagewidth: 9 * TILE, imageheight: TILE };
  const tilesets = [
    { firstgid: 1, name: "art", tilecount: 9, columns: 9, ...size, ...image, tiles },
  ];
  const map = { type: "map", orientation: "orthogonal", width, height, ...size, tilesets };
  return JSON.stringify({ ...map, ...fields, layers }, undefined, 1);
}

/** A floor, walls where the picture has `#`, and these objects. */
export function room(picture: string, ...objects: Fields[]): string {
  const floor = tileLayer("floor", picture.replace(/\S/g, "2"));
  return mapOf([floor, tileLayer("walls", picture), objectLayer("things", ...objects)]);
}

export const ART = png(9 * TILE, TILE);

export function worldFolder(files: Record<string, string | Uint8Array>): string {
  return scratch({ "tiles.png": ART, ...files });
}

/** The first zone of a world of these files, with its notes, and its other problems as one line each. */
export async function load(files: Record<string, string | Uint8Array>) {
  const { world, problems } = await loadWorld(worldFolder(files));
  const [zone] = world?.zones.values() ?? [];
  const faults = problems.filter(({ severity }) => severity !== "note");
  return {
    world: world!,
    zone: zone!,
    notes: problems.filter(({ severity }) => severity === "note").map(({ message }) => message),
    problems: faults.map(
      ({ file, line, severity, code, message }) =>
        `${path.basename(file)}:${line} ${severity} ${code}: ${message}`,
    ),
  };
}

export const FIELD = "...... ...... ...... ......";

/** An open field of 6 by 4 with this zone file. */
export function loadField(yaml: string, ...objects: Fields[]) {
  return load({ "field.tmj": room(FIELD, ...objects), "field.yaml": yaml });
}

/** `.` is open, `~` stops walkers alone, `*` stops sight alone, and `#` stops everything. */
export function collisionOf({ layout, terrain }: ZoneDefinition): string {
  const marks = Array.from(terrain.stops, (stops) => ".~??*??#"[stops]).join("");
  return marks.match(new RegExp(`.{${layout.columns}}`, "g"))!.join(" ");
}

export function startOf({ layout, start }: ZoneDefinition) {
  const cell = topologyOf(layout).cellAt(start!.position.x, start!.position.y);
  const { column, row } = cellOfIndex(layout, cell);
  return [column, row];
}

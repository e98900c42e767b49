import { createDice, rollRange } from "../server/sim/state/dice.ts";

/*
 * A world of the size and make of The Mana World, and in its conventions: 141 maps with 43 MB of
 * CSV, which share their tilesets, and have warps and areas of monsters.
 */
const MAPS = 141;
const TILESETS = 40;
const TILES = 256;
const LAYERS = ["Ground", "Ground2", "Ground3", "Fringe", "Over", "Over2"];

export const LARGEST = 0;

function sideOf(index: number): number {
  return index === LARGEST ? 310 : 70 + ((index * 37) % 130);
}

function objectOf(type: string, box: number[], properties: Record<string, unknown>): string {
  const [x, y, width, height] = box.map((cells) => cells * 32);
  const written = Object.entries(properties).map(
    ([name, value]) => `<property name="${name}" value="${String(value)}"/>`,
  );
  return `<object name="${type} ${box.join(" ")}" type="${type}" x="${x}" y="${y}" width="${width}" height="${height}"><properties>${written.join("")}</properties></object>`;
}

export function realmMap(index: number, title = `Map ${index}`): string {
  const dice = createDice(index + 1);
  const below = (limit: number): number => rollRange(dice, { min: 0, max: limit - 1 });
  const side = sideOf(index);
  function layerOf(name: string, gidAt: (column: number, row: number) => number): string {
    const rows = Array.from({ length: side }, (_, row) =>
      Array.from({ length: side }, (__, column) => gidAt(column, row)).join(),
    );
    return `<layer name="${name}" width="${side}" height="${side}"><data encoding="csv">\n${rows.join(",\n")}\n</data></layer>`;
  }
  const tilesets = Array.from(
    { length: 7 },
    (_, nth) =>
      `<tileset firstgid="${1 + nth * TILES}" source="tiles${nth && 1 + ((index + nth) % (TILESETS - 1))}.tsx"/>`,
  );
  const art = LAYERS.map((name, nth) =>
    layerOf(name, () => (nth === 0 || below(12) === 0 ? 1 + (nth + 1) * TILES + below(60) : 0)),
  );
  const isOpen = (at: number): boolean => at >= 20 && at < side - 20;
  const collision = layerOf("Collision", (column, row) =>
    isOpen(column) && isOpen(row) && (row < 26 || below(4) > 0) ? 0 : 2,
  );
  const warps = [1, -1, 12, -12, 30, -30].map((away, nth) =>
    objectOf("warp", [22 + nth * 3, 21, 1, 1], {
      dest_map: `map${(index + away + MAPS) % MAPS}`,
      dest_x: 22 + (nth ^ 1) * 3,
      dest_y: 23,
    }),
  );
  const spawns = Array.from({ length: 8 }, (_, nth) =>
    objectOf("spawn", [20 + below(10), 26 + below(10), 5 + below(30), 5 + below(30)], {
      monster_id: nth,
      max_beings: 1 + below(8),
    }),
  );
  return [
    `<map orientation="orthogonal" width="${side}" height="${side}" tilewidth="32" tileheight="32">`,
    `<properties><property name="name" value="${title}"/></properties>`,
    ...tilesets,
    ...art,
    collision,
    `<objectgroup name="Objects">${[...warps, ...spawns].join("\n")}</objectgroup></map>`,
  ].join("\n");
}

export function realmFiles(): Record<string, string> {
  const maps = Array.from({ length: MAPS }, (_, index) => [`map${index}.tmx`, realmMap(index)]);
  const tilesets = Array.from({ length: TILESETS }, (_, index) => [
    `tiles${index}.tsx`,
    `<tileset name="tiles${index}" tilewidth="32" tileheight="32" tilecount="${TILES}" columns="16"><image source="tiles${index}.png" width="512" height="512"/></tileset>`,
  ]);
  return Object.fromEntries([...maps, ...tilesets]) as Record<string, string>;
}

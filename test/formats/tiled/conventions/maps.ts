import { countClosed, pointAimedAt } from "../../../../server/content/zone.ts";
import { destinationsOf } from "../../../../server/content/triggers.ts";
import { Scene } from "../../../../server/testing/scene.ts";
import { open } from "../../open.ts";

const propertiesOf = (values = {}) =>
  Object.entries(values).map(([name, value]) => ({
    name,
    value,
    type: { boolean: "bool", number: "float", object: "class" }[typeof value] ?? "string",
  }));

/** Rows of digits, where 0 is no tile. */
export function tiles(name, rows, { properties, ...more } = {}) {
  const data = rows
    .trim()
    .split(/\s+/)
    .flatMap((row) => row.split("").map(Number));
  return { type: "tilelayer", name, data, properties: propertiesOf(properties), ...more };
}

/** `at` is a column, a row, and a size in cells. `line` is in cells too. */
export function objects(name, ...all) {
  const drawn = all.map(
    ({ at: [x, y, width = 1, height = 1], line, id, name: own, type, gid, ...rest }, index) => ({
      id: id ?? 100 + index,
      name: own,
      type,
      gid,
      x: x * 16,
      y: y * 16,
      ...(line
        ? { polyline: line.map(([dx, dy]) => ({ x: dx * 16, y: dy * 16 })) }
        : { width: width * 16, height: height * 16 }),
      properties: propertiesOf(rest),
    }),
  );
  return { type: "objectgroup", name, objects: drawn };
}

/** A map of 8 by 6 cells with grass all over. `kinds` are the properties of tiles, by their digits. */
export function map(layers = [], { kinds = {}, properties, width = 8, height = 6 } = {}) {
  const described = Object.entries(kinds).map(([digit, values]) => ({
    id: digit - 1,
    properties: propertiesOf(values),
  }));
  const all = [tiles("Ground", "1".repeat(width * height)), ...layers];
  return JSON.stringify({
    type: "map",
    orientation: "orthogonal",
    width,
    height,
    tilewidth: 16,
    tileheight: 16,
    properties: propertiesOf(properties),
    tilesets: [
      {
        firstgid: 1,
        name: "art",
        tilewidth: 16,
        tileheight: 16,
        tilecount: 9,
        columns: 0,
        tiles: Array.from(
          { length: 9 },
          (_, id) => described.find((each) => each.id === id) ?? { id },
        ),
      },
    ],
    layers: all.map((layer) => ({ width, height, visible: true, ...layer })),
  });
}

export async function load(what, inside) {
  const opened = await open(what, inside);
  const { world, zones, problems } = opened;
  return {
    ...opened,
    closed: (id) => countClosed(zones[id]),
    depths: (id) => Object.fromEntries(zones[id].depths.map(({ name, depth }) => [name, depth])),
    said: (code) => problems.filter((each) => each.code === code).map(({ message }) => message),
    /** Where each way out of a zone arrives, as "zone column,row". */
    ways: (id) => [
      ...new Set(
        zones[id].triggers
          .flatMap(({ actions }) => destinationsOf(actions))
          .map((to) => {
            const { x, y } = pointAimedAt(zones[to.zone], to) ?? zones[to.zone].start.position;
            return `${to.zone} ${x >> 8},${y >> 8}`;
          }),
      ),
    ],
    play(zone, column, row) {
      const scene = new Scene(world, [], 1);
      const ada = scene.join("Ada", { zone, cell: { column, row } });
      scene.advance({ ticks: 2 });
      const after =
        (act) =>
        (...args) => {
          act(...args);
          scene.advance({ seconds: 3 });
          return `${ada.zone} ${ada.cell.x},${ada.cell.y}`;
        };
      return {
        scene,
        ada,
        hold: after((dx, dy) => ada.steer(dx, dy)),
        click: after((x, y) => ada.walkTo({ x, y })),
      };
    },
  };
}

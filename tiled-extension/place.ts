import type { Stamp } from "../server/authoring/editor/answers.ts";
import { kitFor } from "./cli.ts";
import { reporting } from "./issues.ts";
import { areaOver, cellAt, layersOf } from "./maps.ts";

const [LEFT_BUTTON, RIGHT_BUTTON] = [1, 2];

/** By Qt's numbers for the keys 1, 2 and 3. */
const KINDS: Record<number, Stamp["kind"]> = { 0x31: "mob", 0x32: "resource", 0x33: "portal" };

export interface PlacingTool {
  /** The cell under the mouse, while the tool is in use. Tiled tells a script no other way. */
  pointer: () => point | undefined;
}

export function registerPlacingTool(): PlacingTool {
  let stamps: Stamp[] = [];
  let chosen: Stamp | undefined;
  let pointer: point | undefined;
  let dragStart: point | undefined;
  let isActive = false;

  function choose(tool: Tool, stamp: Stamp | undefined): void {
    chosen = stamp ?? stamps[0];
    const what = chosen ? `${chosen.kind} "${chosen.name}"` : "nothing";
    tool.statusInfo = `Click or drag to place the ${what}. 1: mobs, 2: resources, 3: portals, right click: next.`;
  }

  function restock(tool: Tool): void {
    const { map } = tool;
    if (map && isActive) reporting(() => (stamps = kitFor(map).stamps));
    const same = stamps.find(({ kind, name }) => kind === chosen?.kind && name === chosen.name);
    choose(tool, same);
  }

  function next(among: Stamp[]): Stamp | undefined {
    return among[(among.findIndex((stamp) => stamp === chosen) + 1) % among.length];
  }

  tiled.registerTool("ZonekeepPlace", {
    name: "Place",
    activated() {
      isActive = true;
      restock(this);
    },
    deactivated() {
      isActive = false;
      pointer = dragStart = undefined;
    },
    mapChanged() {
      pointer = dragStart = undefined;
      restock(this);
    },
    keyPressed(key) {
      if (KINDS[key]) choose(this, next(stamps.filter(({ kind }) => kind === KINDS[key])));
    },
    mouseMoved(x, y) {
      pointer = this.map ? cellUnder(this.map, x, y) : undefined;
    },
    mouseLeft() {
      pointer = undefined;
    },
    mousePressed(button, x, y) {
      if (button === RIGHT_BUTTON && !dragStart) choose(this, next(stamps));
      dragStart = button === LEFT_BUTTON && this.map ? cellUnder(this.map, x, y) : undefined;
    },
    mouseReleased(button, x, y) {
      if (button === LEFT_BUTTON && this.map && dragStart && chosen)
        place(this.map, chosen, areaOver(this.map, dragStart, cellUnder(this.map, x, y)));
      dragStart = undefined;
    },
    updateStatusInfo() {
      choose(this, chosen);
    },
  });
  return { pointer: () => pointer };
}

function cellUnder(map: TileMap, x: number, y: number): point {
  return cellAt(map, map.screenToPixel(x, y));
}

/** One undo step, with the layer that it may need. */
function place(map: TileMap, stamp: Stamp, area: rect): void {
  const object = new MapObject(stamp.name);
  object.type = stamp.class;
  object.pos = Qt.point(area.x, area.y);
  object.size = Qt.size(area.width, area.height);
  object.setProperties(stamp.properties);
  map.macro(`Place ${stamp.name}`, () => {
    const found = layersOf(map).find(
      ({ isObjectLayer, name }) => isObjectLayer && name.toLowerCase() === stamp.layer,
    );
    const layer = found ? (found as ObjectGroup) : new ObjectGroup(stamp.layer);
    if (!found) map.addLayer(layer);
    layer.addObject(object);
  });
  map.selectedObjects = [object];
}

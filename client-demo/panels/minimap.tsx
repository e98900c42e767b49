import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { ClientZone } from "../../shared/client/index.ts";
import { groundOf, heightOf, Stops } from "../../shared/grid/grid.ts";
import { OUTSIDE, type CellIndex } from "../../shared/grid/layout.ts";
import type { Sheet } from "../../shared/protocol/sheet.ts";
import { colorOf, COLORS, cssColor } from "../colors.ts";
import { say } from "../face.ts";
import type { Game } from "../play/game.ts";
import { useInterval } from "./interval.ts";

/** The canvas's side in pixels, and how many of them a cell is wide: more if the map is a room. */
const SIZE = 72;
const CELL = { upright: 2, slanted: 4, inRoom: 4 };

const INKS = { floor: 0x6f7d5c, slow: 0x56705f, quick: 0x9a9070, water: 0x35507a, wall: 0x2b2639 };

/** A stylesheet can set each, as `--map-floor` and so on. The pen reads any way of writing a colour. */
function paletteOf(pen: CanvasRenderingContext2D): typeof INKS {
  const style = getComputedStyle(pen.canvas);
  const inks = Object.entries(INKS).map(([name, usual]) => {
    pen.fillStyle = cssColor(usual);
    pen.fillStyle = style.getPropertyValue(`--map-${name}`);
    return [
      name,
      pen.fillStyle.startsWith("#") ? Number.parseInt(pen.fillStyle.slice(1), 16) : usual,
    ];
  });
  return { ...INKS, ...Object.fromEntries(inks) };
}

export function Minimap({ game }: { game: Game }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useInterval(() => {
    const pen = canvas.current?.getContext("2d");
    const setting = game.stage.scene?.setting;
    if (!pen || !setting) return;
    const { columns, rows } = setting.lie.grid.layout;
    const upright = Math.max(columns, rows) * CELL.inRoom <= SIZE ? CELL.inRoom : CELL.upright;
    draw(pen, setting.zone, setting.lie.isSlanted ? CELL.slanted : upright, game.client.sheet);
  }, 250);
  const zone = game.stage.scene?.setting.zone;
  return (
    <figure class="minimap plaque">
      <canvas ref={canvas} width={SIZE} height={SIZE} role="img" aria-label={say("Minimap")} />
      <figcaption>
        <span class="daytime">{zone?.time === "night" ? "☾" : "☀"} </span>
        {zone && say(zone.payload.banner.name)}
      </figcaption>
    </figure>
  );
}

/** Only the player's surroundings, so that it costs the same on any map. */
function draw(pen: CanvasRenderingContext2D, zone: ClientZone, cell: number, sheet?: Sheet): void {
  const { me, grid, projection } = zone;
  if (!me) return;
  const scale = grid.layout.tileWidth / cell;
  const centre = projection.toScreen(me);
  const left = Math.round(centre.x / scale) - SIZE / 2;
  const top = Math.round(centre.y / scale) - SIZE / 2;
  const inkOf = inksOf(zone, grid.cellAt(me.x, me.y), paletteOf(pen));

  const image = pen.createImageData(SIZE, SIZE);
  const pixels = new DataView(image.data.buffer);
  for (let index = 0; index < SIZE * SIZE; index++) {
    const [x, y] = [left + (index % SIZE) + 0.5, top + Math.floor(index / SIZE) + 0.5];
    const ground = projection.toGround({ x: x * scale, y: y * scale });
    pixels.setUint32(4 * index, inkOf(grid.cellAt(ground.x, ground.y)) * 0x100 + 0xff);
  }
  pen.putImageData(image, 0, 0);

  const dot = (x: number, y: number, size: number, color: number): void => {
    pen.fillStyle = cssColor(color);
    pen.fillRect(
      Math.round(x / scale - size / 2) - left,
      Math.round(y / scale - size / 2) - top,
      size,
      size,
    );
  };
  zone.state.entities.forEach((entity) => {
    if (entity === me || !["player", "mob", "node", "loot"].includes(entity.kind)) return;
    const { x, y } = projection.toScreen(entity);
    if (sheet?.marks.some(({ mob }) => mob === entity.name)) dot(x, y, 3, COLORS.gold);
    else dot(x, y, entity.kind === "node" ? 1 : 2, colorOf(entity));
  });
  dot(centre.x, centre.y, 4, COLORS.ink);
  dot(centre.x, centre.y, 2, 0xffffff);
}

function inksOf(
  { grid, payload }: ClientZone,
  here: CellIndex,
  inks: typeof INKS,
): (cell: CellIndex) => number {
  const portals = new Set(payload.portals.flatMap(({ cells }) => cells));
  const hidden = new Set(payload.hiddenRooms.filter((cells) => !cells.includes(here)).flat());
  return (cell) => {
    if (cell === OUTSIDE) return COLORS.ink;
    if (hidden.has(cell)) return inks.wall;
    if (portals.has(cell)) return COLORS.magic;
    const stops = grid.stops[cell] ?? 0;
    if (stops & Stops.walking) return stops === Stops.walking ? inks.water : inks.wall;
    const { speed } = groundOf(grid, cell);
    const ink = speed < 1 ? inks.slow : speed > 1 ? inks.quick : inks.floor;
    return ink + 0x0a0a0a * Math.min(8, heightOf(grid, cell));
  };
}

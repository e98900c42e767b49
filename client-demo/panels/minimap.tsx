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

const INKS = { open: 0x6f7d5c, slow: 0x56705f, quick: 0x9a9070, low: 0x35507a, wall: 0x2b2639 };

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
        {zone?.time === "night" ? "☾" : "☀"} {zone && say(zone.payload.banner.name)}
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
  const inkOf = inksOf(zone, grid.cellAt(me.x, me.y));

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

function inksOf({ grid, payload }: ClientZone, here: CellIndex): (cell: CellIndex) => number {
  const portals = new Set(payload.portals.flatMap(({ cells }) => cells));
  const hidden = new Set(payload.hiddenRooms.filter((cells) => !cells.includes(here)).flat());
  return (cell) => {
    if (cell === OUTSIDE) return COLORS.ink;
    if (hidden.has(cell)) return INKS.wall;
    if (portals.has(cell)) return COLORS.magic;
    const stops = grid.stops[cell] ?? 0;
    if (stops & Stops.walking) return stops === Stops.walking ? INKS.low : INKS.wall;
    const { speed } = groundOf(grid, cell);
    const ink = speed < 1 ? INKS.slow : speed > 1 ? INKS.quick : INKS.open;
    return ink + 0x0a0a0a * Math.min(8, heightOf(grid, cell));
  };
}

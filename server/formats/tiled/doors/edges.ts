import { createGrid, isOpen, type Grid } from "../../../../shared/grid/grid.ts";
import { cellOfIndex, type CellIndex } from "../../../../shared/grid/layout.ts";
import { UNITS_PER_TILE, type Point } from "../../../../shared/grid/point.ts";
import { plainTrigger, type Trigger } from "../../../content/triggers.ts";
import type { Source } from "../../../content/problems.ts";
import type { ZoneDefinition } from "../../../content/zone.ts";
import { PUSH_SECONDS } from "./hang.ts";

/** A zone where a `.world` file puts it, in pixels. */
export interface Land {
  zone: ZoneDefinition;
  x: number;
  y: number;
  source: Source;
}

/** The ways over the edge of one zone into another. */
export interface Border {
  from: ZoneDefinition;
  to: ZoneDefinition;
  triggers: Trigger[];
}

interface Plot extends Land {
  grid: Grid;
  right: number;
  bottom: number;
}

/** Where maps overlap, the one that is listed first is entered. */
export function bordersOf(lands: readonly Land[]): Border[] {
  const plots = lands.flatMap(({ zone, x: left, y: top, source }): Plot[] => {
    const { orientation, columns, rows, tileWidth, tileHeight, origin } = zone.layout;
    const [x, y] = [
      left + (origin?.column ?? 0) * tileWidth,
      top + (origin?.row ?? 0) * tileHeight,
    ];
    const box = { x, y, right: x + columns * tileWidth, bottom: y + rows * tileHeight };
    return orientation === "orthogonal"
      ? [{ zone, source, grid: createGrid(zone.layout, zone.terrain), ...box }]
      : [];
  });
  return plots.flatMap((plot) => {
    const touching = plots.filter(
      (other) =>
        other !== plot &&
        other.x <= plot.right &&
        other.right >= plot.x &&
        other.y <= plot.bottom &&
        other.bottom >= plot.y,
    );
    const crossings = [0, 1, 2, 3].flatMap((side) => crossingsOf(plot, side, touching));
    return touching.flatMap((other): Border[] => {
      const triggers = crossings
        .filter(({ into }) => into === other)
        .map((run) => triggerOf(plot, run));
      return triggers.length > 0 ? [{ from: plot.zone, to: other.zone, triggers }] : [];
    });
  });
}

/** Cells side by side along one edge, open on both sides of it. */
interface Run {
  into: Plot;
  side: number;
  cells: CellIndex[];
  /** Where the first of them comes out. */
  arrival: Point;
}

function crossingsOf(plot: Plot, side: number, others: readonly Plot[]): Run[] {
  const { grid } = plot;
  const { columns, rows, tileWidth, tileHeight } = grid.layout;
  const step = grid.sides[side] ?? { x: 0, y: 0 };
  const runs: Run[] = [];
  let run: Run | undefined;
  for (let along = 0; along < (step.x === 0 ? columns : rows); along++) {
    const cell =
      step.x === 0
        ? (step.y > 0 ? (rows - 1) * columns : 0) + along
        : along * columns + (step.x > 0 ? columns - 1 : 0);
    const centre = grid.centreOf(cell);
    const x = plot.x + ((centre.x + step.x) / UNITS_PER_TILE) * tileWidth;
    const y = plot.y + ((centre.y + step.y) / UNITS_PER_TILE) * tileHeight;
    const into = others.find(
      (other) => x >= other.x && x < other.right && y >= other.y && y < other.bottom,
    );
    const arrival = into && {
      x: Math.round(((x - into.x) / into.grid.layout.tileWidth) * UNITS_PER_TILE),
      y: Math.round(((y - into.y) / into.grid.layout.tileHeight) * UNITS_PER_TILE),
    };
    const isWay =
      arrival && isOpen(grid, cell) && isOpen(into.grid, into.grid.cellAt(arrival.x, arrival.y));
    if (!isWay) run = undefined;
    else if (run?.into === into && hasSameScale(plot, into)) run.cells.push(cell);
    else runs.push((run = { into, side, cells: [cell], arrival }));
  }
  return runs;
}

function hasSameScale({ grid: { layout: one } }: Plot, { grid: { layout: other } }: Plot): boolean {
  return one.tileWidth === other.tileWidth && one.tileHeight === other.tileHeight;
}

function triggerOf({ grid, source }: Plot, { into, side, cells, arrival }: Run): Trigger {
  const [first, step] = [grid.centreOf(cells[0] ?? 0), grid.sides[side] ?? { x: 0, y: 0 }];
  // A body that is against the edge has come a fifth of a cell past its cell's middle.
  const shift = {
    x: arrival.x - first.x - Math.round(step.x * 0.2),
    y: arrival.y - first.y - Math.round(step.y * 0.2),
  };
  const cell = cellOfIndex(into.zone.layout, into.grid.cellAt(arrival.x, arrival.y));
  return {
    ...plainTrigger(into.zone.banner.name, "stay", source),
    cells,
    against: side,
    cooldownSeconds: PUSH_SECONDS,
    actions: [{ type: "travel", to: { zone: into.zone.id, cell }, shift }],
  };
}

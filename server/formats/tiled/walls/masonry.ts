import { openTerrain, Stops, type Terrain } from "../../../../shared/grid/grid.ts";
import { OUTSIDE, type CellIndex, type Layout } from "../../../../shared/grid/layout.ts";
import { cellBeyond, oppositeOf } from "../../../../shared/grid/sides.ts";
import { topologyOf, type Topology } from "../../../../shared/grid/topology.ts";
import { countBlocked } from "../../../content/zone.ts";
import type { Conventions } from "../conventions/language.ts";
import { reopenGaps } from "./gaps.ts";
import { roundShape, type Shape } from "./rounding.ts";
import type { Passage } from "./solidity.ts";

/** A map's collision while it is being laid, tile by tile and object by object. */
export class Masonry {
  readonly terrain: Terrain;
  readonly #layout: Layout;
  readonly #topology: Topology;
  /** Shapes wait until the end, when it is known which ways they leave. */
  readonly #shapes: Shape[] = [];
  /** For each cell that was opened again, how many shapes had been laid by then. */
  readonly #openedAfter = new Map<CellIndex, number>();
  readonly #passages = new Map<CellIndex, Passage>();

  constructor(layout: Layout) {
    this.terrain = openTerrain(layout);
    this.#layout = layout;
    this.#topology = topologyOf(layout);
  }

  close(cell: CellIndex, stops: number): void {
    this.terrain.stops[cell] = (this.terrain.stops[cell] ?? Stops.nothing) | stops;
  }

  /** Whatever was laid here before no longer counts, as under a bridge. */
  replace(cell: CellIndex, stops: number): void {
    this.terrain.stops[cell] = stops;
    if (this.#shapes.length > 0) this.#openedAfter.set(cell, this.#shapes.length);
  }

  /** A cell that has sides is dry, whichever was laid first. */
  flood(cell: CellIndex): void {
    if (!this.#passages.has(cell)) this.close(cell, Stops.walking);
  }

  restrict(cell: CellIndex, passage: Passage): void {
    this.replace(cell, passage.enter === 0 ? Stops.everything : Stops.nothing);
    this.#passages.set(cell, passage);
  }

  add(shape: Shape): void {
    this.#shapes.push(shape);
  }

  /** The cells that stop a walker so far, if each shape is taken to close all of its. */
  countBlocked(): number {
    const closed = this.terrain.stops.slice();
    this.#shapes.forEach(({ cells }, turn) => {
      for (const cell of cells) if (this.#reaches(turn, cell)) closed[cell] = Stops.walking;
    });
    return countBlocked({ ...this.terrain, stops: closed });
  }

  finish(mode: Conventions["shapes"]): Terrain {
    const { terrain } = this;
    const firm = terrain.stops.slice();
    const loose: Shape[] = [];
    const specks: Shape[] = [];
    const fences: Shape[] = [];
    this.#shapes.forEach((shape, turn) => {
      const reaches = (cell: CellIndex): boolean => this.#reaches(turn, cell);
      if (!shape.cells.some(reaches) && shape.cells.length > 0) return;
      const { cells, sides, isExact, isSpeck } = roundShape(shape, mode, this.#topology);
      if (isSpeck) specks.push({ ...shape, cells: cells.filter(reaches) });
      for (const cell of isSpeck ? [] : cells.filter(reaches)) {
        this.close(cell, shape.stops);
        if (isExact) firm[cell] = shape.stops;
      }
      for (const [cell, side] of sides) this.#shut(cell, side, true, true);
      if (!isExact) loose.push(shape);
      else if (sides.length > 0) fences.push(shape);
    });
    // A speck on its own is a post, and one beside a wall is only that wall's ragged edge.
    const posts = specks.filter(({ cells }) => !cells.some((cell) => this.#isBesideWall(cell)));
    for (const { cells, stops } of posts) for (const cell of cells) this.close(cell, stops);
    for (const [cell, { enter, exit }] of this.#topology.sides.length === 4 ? this.#passages : []) {
      firm[cell] = Stops.everything;
      for (let side = 0; side < 4 && enter !== 0; side++)
        this.#shut(cell, side, (exit & (1 << side)) === 0, (enter & (1 << side)) === 0);
    }
    // A fence on a border closes no cell, so it must be drawn too, or it would be taken for a gap.
    if (mode === "fine" && loose.length > 0)
      reopenGaps(this.#layout, terrain, firm, [...loose, ...fences]);
    return terrain;
  }

  #reaches(turn: number, cell: CellIndex): boolean {
    return turn >= (this.#openedAfter.get(cell) ?? 0);
  }

  #isBesideWall(cell: CellIndex): boolean {
    const { stops, shutSides } = this.terrain;
    return (
      Boolean(shutSides?.[cell]) ||
      this.#topology.sides.some((_, side) => stops[cellBeyond(this.#topology, cell, side)])
    );
  }

  #shut(cell: CellIndex, side: number, outward: boolean, inward: boolean): void {
    const beyond = cellBeyond(this.#topology, cell, side);
    if (beyond === OUTSIDE || !(outward || inward)) return;
    const shut = (this.terrain.shutSides ??= new Uint8Array(this.terrain.stops.length));
    if (outward) shut[cell] = (shut[cell] ?? 0) | (1 << side);
    if (inward) shut[beyond] = (shut[beyond] ?? 0) | (1 << oppositeOf(this.#topology, side));
  }
}

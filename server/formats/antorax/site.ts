import type { CellIndex } from "../../../shared/grid/layout.ts";
import type { Problems } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Data } from "../files/data.ts";
import { sourceOf } from "../files/cursor.ts";
import type { AreaArt } from "./art.ts";
import { cellsIn, type Box, type Chart } from "./chart.ts";
import type { Game } from "./game.ts";

/** An area whose map is laid, and which is being furnished. */
export interface Site {
  readonly game: Game;
  readonly problems: Problems;
  readonly area: Data;
  readonly zone: ZoneDefinition;
  readonly chart: Chart;
  readonly art: AreaArt;
}

/** The cells under a rectangle, counted against the limit. */
export function cover({ chart, game }: Site, box: Box, written: Data): CellIndex[] {
  const cells = cellsIn(chart, box);
  game.quotas.coveredCells.spend(cells.length, () => sourceOf(written));
  return cells;
}

export function countEntities({ game }: Site, count: number, written: Data): void {
  game.quotas.entities.spend(count, () => sourceOf(written));
}

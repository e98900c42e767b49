import { cellsInRectangle, middleOf } from "../../../shared/grid/areas.ts";
import { indexAt, OUTSIDE, type CellIndex } from "../../../shared/grid/layout.ts";
import { UNITS_PER_TILE, type Point } from "../../../shared/grid/point.ts";
import { LIMITS } from "../../content/limits.ts";
import type { MobDefinition } from "../../content/mobs.ts";
import { Unreadable, type Problems } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { offMapMessage } from "../messages.ts";
import { Quota } from "../quota.ts";
import type { Enemy } from "./creatures/enemies.ts";
import type { Npc } from "./creatures/npc-file.ts";
import type { MapArt } from "./map/art.ts";
import type { Atlas } from "./mods/atlas.ts";
import type { Game } from "./mods/game.ts";
import type { Entry } from "./text/syntax.ts";
import { wholesOf } from "./text/values.ts";

/** The zone being read, and what its sections may refer to. */
export interface Site {
  readonly zone: ZoneDefinition;
  readonly game: Game;
  readonly atlas: Atlas;
  readonly art: MapArt;
  readonly problems: Problems;
  /** The zone's mobs, by their file and whatever the map changes of them. */
  readonly mobs: Map<string, MobDefinition>;
  /** What its mobs can summon. */
  readonly summoned: Set<Enemy>;
  /** Whom events start a conversation with, and where. */
  readonly speakers: Map<Npc, CellIndex>;
  /** The ids of the items that can be had here. */
  readonly itemsGiven: Set<string>;
  readonly quotas: Record<"coveredCells" | "lootRows" | "scriptLines" | "creatures", Quota>;
}

export function newQuotas(): Site["quotas"] {
  return {
    coveredCells: new Quota(LIMITS.areaCells, "cells under its events and creatures"),
    lootRows: new Quota(10 * LIMITS.objects, "rows of loot"),
    scriptLines: new Quota(LIMITS.objects, "lines of scripts and dialogue"),
    creatures: new Quota(LIMITS.population, "creatures"),
  };
}

export interface Area {
  cells: CellIndex[];
  /** The first of them. */
  corner: CellIndex;
  middle: Point;
}

/** `x,y,w,h`, where a missing size is one cell. What hangs over the map's edge is cut off. */
export function areaOf(entry: Entry, site: Site): Area {
  const [column = 0, row = 0, ...size] = wholesOf(entry);
  const [columns, rows] = [Math.max(1, size[0] ?? 1), Math.max(1, size[1] ?? 1)];
  const { layout } = site.zone;
  const most = Math.min(columns, layout.columns) * Math.min(rows, layout.rows);
  site.quotas.coveredCells.spend(most, () => entry);
  const cells = cellsInRectangle(layout, column, row, columns, rows);
  const [corner, last] = [cells[0], cells.at(-1)];
  if (corner === undefined || last === undefined) throw offMap(entry, site, column, row);
  return { cells, corner, middle: middleOf([centreOf(corner, site), centreOf(last, site)]) };
}

export function cellAt(entry: Entry, site: Site, column = 0, row = 0): CellIndex {
  const cell = indexAt(site.zone.layout, column, row);
  if (cell === OUTSIDE) throw offMap(entry, site, column, row);
  return cell;
}

export function centreOf(cell: CellIndex, { zone: { layout } }: Site): Point {
  return pointAt(cell % layout.columns, Math.floor(cell / layout.columns));
}

/** Orthogonal or isometric, the ground is squares. */
export function pointAt(column: number, row: number): Point {
  return { x: (column + 0.5) * UNITS_PER_TILE, y: (row + 0.5) * UNITS_PER_TILE };
}

function offMap(entry: Entry, { zone }: Site, column: number, row: number): Unreadable {
  return new Unreadable("off-map", entry, offMapMessage({ column, row }, zone.layout));
}

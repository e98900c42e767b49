import type { Layout } from "../../../shared/grid/layout.ts";
import { Problems, quote } from "../../content/problems.ts";
import type { Data } from "../../formats/files/data.ts";
import { readData } from "../../formats/files/read.ts";
import { peekText } from "../../formats/files/text.ts";
import { layoutOf } from "../../formats/grid/layout.ts";
import { isGrid, isScript } from "../../formats/grid/recognise.ts";
import { readRows, type Rows } from "../../formats/grid/rows.ts";
import { readGridScript } from "../../formats/grid/script.ts";
import { GridHeader, isContents } from "../../formats/grid/settings.ts";
import { respell } from "../../formats/grid/spellings.ts";
import { FORMATS } from "../../formats/index.ts";
import { runSteps } from "../../formats/steps.ts";
import { zoneFileOf } from "../../formats/zone-file/beside.ts";
import { child, dataAt, overlay, withKeys } from "../../formats/files/cursor.ts";
import { validate } from "../../formats/zone-file/validate.ts";
import { findMaps, locateWorld } from "../../world/find.ts";

/** Something that a grid cannot hold, or a file that is not one. */
export class GridError extends Error {
  override readonly name = "GridError";
}

/** A grid as its files have it. Its mistakes are for `check` to tell, and are kept as they are. */
export interface GridFile {
  file: string;
  /** As written. */
  own: Data;
  /** The zone file that lies over it, under our own keys. */
  over: Data;
  /** The two together. */
  data: Data;
  header: GridHeader;
  tiles: Rows | undefined;
  heights: Rows | undefined;
}

/** It may be only a table of types, with no map. */
export function openGrid(file: string): GridFile {
  const problems = new Problems();
  const own = isScript(file) ? readGridScript(file, problems) : readData(file, problems);
  const beside = isGrid(peekText(file), file)
    ? zoneFileOf(file, runSteps(findMaps(locateWorld(file, FORMATS), FORMATS, problems)).allMaps)
    : undefined;
  return gridOf(file, own, beside ? respell(readData(beside, problems)) : nothingIn(file));
}

export function emptyGrid(file: string): GridFile {
  return gridOf(file, dataAt({ file, line: 1 }, {}), nothingIn(file));
}

function nothingIn(file: string): Data {
  return dataAt({ file, line: 1 }, undefined);
}

function gridOf(file: string, own: Data, over: Data): GridFile {
  const problems = new Problems();
  const data = overlay(own.value === null ? nothingIn(file) : respell(own), over);
  const settings = withKeys(data, (key) => !isContents(key));
  const header = validate(GridHeader, settings, problems) ?? GridHeader.parse({});
  const rowsOf = (key: string, size: GridHeader): Rows | undefined =>
    (child(data, key).value ?? undefined) === undefined
      ? undefined
      : readRows(key, child(data, key), size, problems);
  const tiles = rowsOf("tiles", header);
  const size = { ...header, mapWidth: tiles?.columns, mapHeight: tiles?.rows.length };
  return { file, own, over, data, header, tiles, heights: rowsOf("heights", size) };
}

export function layoutOfGrid({ header, tiles, heights }: GridFile): Layout {
  return layoutOf(header, tiles?.columns ?? 1, tiles?.rows.length ?? 1, heights !== undefined);
}

export function notAGrid(file: string, lack: string): GridError {
  return new GridError(
    `${quote(file)} has no ${lack}, so it is not a grid. Edit a zone or world file as text.`,
  );
}

import type { Layout } from "../../../shared/grid/layout.ts";
import { hexOf } from "../../formats/colors.ts";
import { layoutOf } from "../../formats/grid/layout.ts";
import { GridSettings } from "../../formats/grid/settings.ts";
import type { Settings } from "../../formats/tiled/from-zone/settings.ts";
import type { ResolvedMap } from "../../formats/tiled/resolve/resolved-map.ts";
import { ZoneSettings } from "../../formats/zone-file/zone-settings.ts";
import { apartFrom, changesBetween, settingsIn, untouched, type Change } from "./changes.ts";
import type { GridFile } from "./grid-file.ts";
import { FILE_PROPERTY } from "./palette.ts";

const SECTIONS = ["mobs", "resources", "objects", "items", "quests"];

/** What Tiled shows in some other way, or is better edited as text. */
const NOT_PROPERTIES = [
  ...Object.keys(GridSettings.shape).filter((key) => !(key in ZoneSettings.unwrap().shape)),
  ...SECTIONS,
  "$schema",
  FILE_PROPERTY,
];

/** The zone's own settings, such as its name, which are the map's properties in Tiled. */
export function zoneSettingsOf(grid: GridFile): Settings {
  return apartFrom(grid.data.value, NOT_PROPERTIES);
}

/** What gives the grid this map's properties, shape and background. */
export function headerChanges(grid: GridFile, map: ResolvedMap, hasHeights: boolean): Change[] {
  const { columns, rows } = map.layout;
  const header = { ...grid.header };
  const changes = changesBetween(
    [],
    untouched(zoneSettingsOf(grid)),
    apartFrom(settingsIn(map.properties), NOT_PROPERTIES),
  );
  // One at a time, since each decides the defaults of those after it.
  for (const [key, value] of Object.entries(shapeOf(map.layout))) {
    if (shapeOf(layoutOf(header, columns, rows, hasHeights))[key] === value) continue;
    Object.assign(header, { [key]: value });
    changes.push({ path: [key], value });
  }
  const colorOf = (color?: number): unknown => (color === undefined ? color : hexOf(color));
  return [
    ...changes,
    ...changesBetween(["mapWidth"], header.mapWidth ?? columns, columns),
    ...changesBetween(["mapHeight"], header.mapHeight ?? rows, rows),
    ...changesBetween(["background"], colorOf(header.background), colorOf(map.background)),
  ];
}

function shapeOf({ orientation, tileWidth, tileHeight, stagger }: Layout): Settings {
  const staggering = { staggerAxis: stagger?.axis, staggerIndex: stagger?.shifted };
  const hexSideLength = orientation === "hexagonal" ? stagger?.sideLength : undefined;
  return { orientation, tileWidth, tileHeight, ...staggering, hexSideLength };
}

import { Problems, type Problem } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { hexOf } from "../../formats/colors.ts";
import type { LoadedWorld } from "../load.ts";
import { isAboutAnother } from "../report.ts";
import { loadArt } from "./art.ts";
import { overlaysOf } from "./legend.ts";
import { drawOverlays } from "./overlays.ts";
import { blankRaster, encodePng, type Size } from "./raster.ts";
import { drawScenery } from "./scenery.ts";
import { fillBox } from "./shapes.ts";
import { MAX_PICTURE_PIXELS, MAX_PICTURE_SIDE, viewOf } from "./view.ts";

export interface RenderOptions {
  scale: number;
  /** The scenery alone, on a clear background, as Tiled's own rasterizer draws a map. */
  plain: boolean;
}

export interface Rendering extends Size {
  png: Buffer;
  /** Less than was asked for, if that would have been too large. */
  scale: number;
  legend: LegendEntry[];
  problems: Problem[];
}

export interface LegendEntry {
  name: string;
  color: string;
  shownAs: string;
  count: number;
  /** How many of those have no place on the map, and so no mark. */
  unplaced: number;
}

const BACKGROUND = 0x14141c;

export async function renderZone(zone: ZoneDefinition, options: RenderOptions): Promise<Rendering> {
  const problems = new Problems();
  const view = viewOf(zone, options.scale);
  const { width, height, scale } = view;
  if (scale < options.scale) {
    const [pixels, side] = [MAX_PICTURE_PIXELS, MAX_PICTURE_SIDE].map((most) =>
      most.toLocaleString("en"),
    );
    const message = `a picture has at most ${pixels} pixels, and ${side} a side, so this one is drawn at scale ${scale.toPrecision(3)}.`;
    problems.note("scaled-down", zone.source, message);
  }
  const canvas = blankRaster(width, height);
  const easel = { zone, view, canvas, art: await loadArt(zone, problems) };
  const overlays = options.plain ? [] : overlaysOf(zone);
  if (!options.plain)
    fillBox(canvas, { x: 0, y: 0, width, height }, zone.scenery.background ?? BACKGROUND);
  drawScenery(easel);
  drawOverlays(easel, overlays);

  const legend = overlays.map(({ name, color, shownAs, count, marker, things }) => ({
    name,
    color: hexOf(color),
    shownAs,
    count,
    unplaced: marker ? things.filter(({ cells }) => cells.length === 0).length : 0,
  }));
  return { png: encodePng(canvas), width, height, scale, legend, problems: problems.list };
}

const ABOUT_ART = /image|tileset|tile-out-of-range/;

/** What loading found wrong with the art, but for that in other zones' maps. */
export function artProblemsOf(zone: ZoneDefinition, { world, problems }: LoadedWorld): Problem[] {
  const zones = [...(world?.zones.values() ?? [])];
  return problems.filter(
    (problem) => ABOUT_ART.test(problem.code) && !isAboutAnother(problem, zone, zones),
  );
}

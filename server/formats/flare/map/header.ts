import type { Layout } from "../../../../shared/grid/layout.ts";
import { Unreadable, type Source } from "../../../content/problems.ts";
import { checkCells } from "../../quota.ts";
import type { Game } from "../mods/game.ts";
import { pointAt, type Site } from "../site.ts";
import { checkKeys, keysOf } from "../text/keys.ts";
import { lastOf, sourceOf, type Entry } from "../text/syntax.ts";
import { amountOf, colorOf, invalid, partsOf, wholesOf } from "../text/values.ts";

const KEYS = keysOf(
  "title width height tileset music hero_pos location background_color tilewidth tileheight orientation",
  {
    "parallax layers (parallax_layers)": "parallax_layers",
    "maps hidden by fog of war (fogofwar)": "fogofwar save_fogofwar",
    "generated maps (procgen)": "procgen_type procgen_unique_status procgen_reset_status",
  },
);

export function layoutOf(header: readonly Entry[], game: Game, source: Source): Layout {
  const [columns, rows] = [sideOf(header, "width", source), sideOf(header, "height", source)];
  checkCells(columns * rows, () => lastOf(header, "width") ?? source);
  // The engine goes by its own settings. The header's are for Tiled, but do for a mod that has none.
  const settings = [...header, ...game.settings("engine/tileset_config.txt")];
  const orientation = game.problems.attempt(() => orientationOf(settings)) ?? "isometric";
  const [width = 0, height = 0] = game.problems.attempt(() => tileSizeOf(settings)) ?? [];
  return {
    orientation,
    columns,
    rows,
    tileWidth: width >= 1 ? width : 64,
    tileHeight: height >= 1 ? height : 32,
  };
}

export function applyHeader(header: readonly Entry[], site: Site): void {
  const { zone, game, problems } = site;
  checkKeys(header, KEYS, problems);
  zone.banner.name = lastOf(header, "title")?.value || zone.id;

  const music = lastOf(header, "music");
  const track = music?.value ? game.fileFor("sound", music.value, music, "music") : undefined;
  zone.ambience.music = { day: track, night: track };

  const color = lastOf(header, "background_color");
  if (color) zone.scenery.background = problems.attempt(() => colorOf(color));

  const start = lastOf(header, "hero_pos", "location");
  const at = start && problems.attempt(() => wholesOf(start, partsOf(start).slice(0, 2)));
  if (!at) return;
  const [column = 0, row = 0] = at;
  zone.start = { name: "start", position: pointAt(column, row), source: sourceOf(start) };
}

function sideOf(header: readonly Entry[], key: string, source: Source): number {
  const entry = lastOf(header, key);
  if (!entry) {
    const message = `the [header] has no ${key}. Add it, in tiles, as in ${key}=32.`;
    throw new Unreadable("invalid-value", source, message);
  }
  const side = Math.trunc(amountOf(entry));
  if (side < 1) throw invalid(entry, "at least 1 tile");
  return side;
}

function orientationOf(settings: readonly Entry[]): Layout["orientation"] {
  const entry = lastOf(settings, "orientation");
  const name = entry?.value.toLowerCase();
  if (name === "orthogonal") return name;
  if (entry && name !== "isometric") throw invalid(entry, "orthogonal or isometric");
  return "isometric";
}

function tileSizeOf(settings: readonly Entry[]): number[] {
  const both = lastOf(settings, "tile_size");
  if (both) return wholesOf(both);
  return ["tilewidth", "tileheight"].map((key) => Math.trunc(amountOf(lastOf(settings, key))));
}

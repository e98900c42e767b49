import { LIMITS } from "../../../content/limits.ts";
import type { Problems } from "../../../content/problems.ts";
import { colorOf } from "../../colors.ts";
import { ReadingCache } from "../../files/cache.ts";
import { Quota } from "../../quota.ts";
import { loadMap } from "../document/read.ts";
import { sourceOf } from "../document/syntax/reading.ts";
import { classesFor, sourcesOf } from "./classes.ts";
import { Files } from "./files.ts";
import { resolveLayers } from "./layers.ts";
import type { ResolvedMap } from "./resolved-map.ts";
import { screenOf } from "./screen.ts";
import { Tiles } from "./tiles.ts";

export { isTiledMap } from "./recognise.ts";

/** Reads a map and all that it refers to. Throws `Unreadable` if the map itself cannot be read. */
export function resolveMap(
  file: string,
  problems: Problems,
  cache = new ReadingCache(),
): ResolvedMap {
  const map = loadMap(file);
  const screen = screenOf(map, problems);
  const files = new Files(problems, cache);
  const classes = classesFor(file, problems);
  const copies = new Quota(LIMITS.cells, "properties and vertices, counting inherited ones");
  const tiles = new Tiles(map.tilesets, { files, classes, screen, copies });
  const resolving = { map, problems, files, classes, screen, tiles, copies };

  const background = colorOf(map.backgroundColor)?.rgb;
  const drawOrder = screen.layout.orientation === "orthogonal" ? map.renderOrder : undefined;
  return {
    source: sourceOf(map),
    layout: screen.layout,
    properties: { ...classes.defaultsOf(map.class, "map"), ...classes.valuesOf(map.properties) },
    sources: sourcesOf(map.properties),
    tilesets: tiles.tilesets.map(({ name, tileWidth, tileHeight }) => ({
      name,
      tileWidth,
      tileHeight,
    })),
    layers: resolveLayers(map.layers, resolving),
    tileOf: (gid) => tiles.find(gid)?.tile,
    gidOf: (tileset, id) => tiles.gidOf(tileset, id),
    ...(background !== undefined && { background }),
    ...(drawOrder && { drawOrder }),
  };
}

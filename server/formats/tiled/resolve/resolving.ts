import type { Problems } from "../../../content/problems.ts";
import type { Quota } from "../../quota.ts";
import type { TiledMap } from "../document/model/map.ts";
import type { Classes } from "./classes.ts";
import type { Files } from "./files.ts";
import type { Screen } from "./screen.ts";
import type { Tiles } from "./tiles.ts";

/** What the layers and objects of one map share while they are resolved. */
export interface Resolving {
  map: TiledMap;
  problems: Problems;
  files: Files;
  classes: Classes;
  screen: Screen;
  tiles: Tiles;
  /** Inheriting makes copies, so a small file could otherwise ask for a great many. */
  copies: Quota;
}

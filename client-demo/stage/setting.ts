import type { ClientZone } from "../../shared/client/index.ts";
import type { Lie } from "../../shared/client/lie.ts";
import type { Point } from "../../shared/grid/point.ts";
import type { Costumes } from "./bodies/costumes.ts";
import type { TileArt } from "./map/tile-art.ts";

/** What every part of a zone's picture is drawn from. */
export interface Setting {
  zone: ClientZone;
  lie: Lie;
  art: TileArt;
  costumes: Costumes;
  /** Plays one of these sounds from a place. */
  hear: (sources: readonly string[] | undefined, at: Point) => void;
}

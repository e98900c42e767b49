import { UNITS_PER_TILE } from "../../../../shared/grid/point.ts";
import { MOST } from "../../../content/limits.ts";
import { leaveOut } from "../../messages.ts";
import { pointAt, type Site } from "../site.ts";
import { lastOf, type Entry } from "../text/syntax.ts";
import { isTrue, partsOf, wholesOf } from "../text/values.ts";
import type { ActionReader } from "./occasion.ts";

const EARSHOT_TILES = 15;

/** So many times the map's size, to fade as little as it can from one end to the other. */
const EVERYWHERE = 10;

export const soundfx: ActionReader = (entry, { site }) => {
  if (loops(entry, false))
    leaveOut(site.problems, entry, "loops that an event starts, which play once,");
  const source = fileOf(entry, site);
  return source === undefined ? [] : [{ type: "sound", source }];
};

/** `file,x,y,loop`. */
export function loops(entry: Entry, byDefault: boolean): boolean {
  const value = partsOf(entry)[3];
  return value ? isTrue({ ...entry, value }) : byDefault;
}

export function addAmbientSound(entry: Entry, event: readonly Entry[], site: Site): void {
  const source = fileOf(entry, site);
  if (source === undefined) return;
  const [column = 0, row = 0] = cellOfSound(entry, event);
  const { layout, ambience } = site.zone;
  // Flare takes a sound on the first row or column to have no place.
  const place =
    column > 0 && row > 0
      ? { ...pointAt(column, row), radiusTiles: EARSHOT_TILES }
      : {
          x: (layout.columns * UNITS_PER_TILE) / 2,
          y: (layout.rows * UNITS_PER_TILE) / 2,
          radiusTiles: Math.min(MOST.tiles, EVERYWHERE * Math.max(layout.columns, layout.rows)),
        };
  ambience.sounds.push({ source, ...place });
}

/** Its own, unless that is absent or -1, and then its event's. */
function cellOfSound(entry: Entry, event: readonly Entry[]): number[] {
  const own = wholesOf(entry, partsOf(entry).slice(1, 3));
  if (own.length === 2 && own[0] !== -1) return own;
  const location = lastOf(event, "location");
  return location ? wholesOf(location) : [];
}

function fileOf(entry: Entry, { game }: Site): string | undefined {
  return game.fileFor("sound", partsOf(entry)[0] ?? "", entry);
}

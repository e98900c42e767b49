import type { Action, Destination } from "../../../content/triggers.ts";
import { nameOf } from "../mods/atlas.ts";
import type { Site } from "../site.ts";
import { allOf, type Entry } from "../text/syntax.ts";
import { invalid, partsOf, wholesOf } from "../text/values.ts";
import type { ActionReader } from "./occasion.ts";

export const intermap: ActionReader = (entry, { site }) => [travelBy(entry, site)];

export const intramap: ActionReader = (entry, { site }) => {
  const [column = 0, row = 0] = wholesOf(entry);
  return [{ type: "travel", to: { zone: site.zone.id, cell: { column, row } } }];
};

export const intermapRandom: ActionReader = (entry, { site }) => {
  const list = site.game.locate("file", entry.value, entry);
  if (list === undefined) return [];
  const maps = allOf(site.game.settings(list), "map");
  if (maps.length === 0) throw invalid(entry, "a file of map= lines");
  return [{ type: "oneOf", choices: maps.map((map) => travelBy(map, site)) }];
};

/** What is no Flare map of this world keeps its name, which a zone of another format may have. */
function zoneNamedBy(entry: Entry, { game, atlas }: Site): string {
  const [reference = ""] = partsOf(entry);
  const [file] = game.filesOf(reference);
  return atlas.get(file ?? "")?.id ?? nameOf(file ?? reference);
}

export function portalWrittenBy(entry: Entry, site: Site): Destination {
  const [column = -1, row = -1] = partsOf(entry)
    .slice(1, 3)
    .map((part) => Number.parseInt(part));
  return {
    zone: zoneNamedBy(entry, site),
    cell: column >= 0 && row >= 0 ? { column, row } : undefined,
  };
}

function travelBy(entry: Entry, site: Site): Action {
  const [file, x, y, place] = partsOf(entry);
  if (!file) throw invalid(entry, "a map");
  const to: Destination = { zone: zoneNamedBy(entry, site) };
  const [column = 0, row = 0] = wholesOf(entry, [x || "-1", y || "-1"]);
  if (place) to.place = place;
  else if (column !== -1 || row !== -1) to.cell = { column, row };
  return { type: "travel", to };
}

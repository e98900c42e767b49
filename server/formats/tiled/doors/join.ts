import { Problems } from "../../../content/problems.ts";
import { countPortal, type ZoneDefinition } from "../../../content/zone.ts";
import type { Reading } from "../../format.ts";
import { zoneIdOf } from "../../zone-file/beside.ts";
import { lineFor } from "../advice.ts";
import type { Conventions } from "../conventions/language.ts";
import { bordersOf } from "./edges.ts";
import { plotsIn } from "./world-files.ts";

/** Where doors join this share of the maps that touch, the game travels by doors. */
const BY_DOORS = 1 / 3;

/** Lets players walk from map to map where a `.world` file has them touch, if the game is played so. */
export function joinEdges(
  file: string,
  zones: ReadonlyMap<string, ZoneDefinition>,
  { edges, guess }: Conventions,
  { maps, problems }: Reading,
): void {
  // A world file that the game never reads may well be out of date, which must not keep a zone out.
  const own = new Problems();
  const plots = edges === false ? [] : (own.attempt(() => plotsIn(file, maps, own)) ?? []);
  for (const problem of own.list) problems.add({ ...problem, severity: "warning" });
  const lands = plots.flatMap((plot) => {
    const zone = maps.includes(plot.file) ? zones.get(zoneIdOf(plot.file, maps)) : undefined;
    return zone ? { ...plot, zone } : [];
  });
  const source = { file, line: 1 };
  if (lands.some(({ zone }) => zone.layout.orientation !== "orthogonal"))
    problems.warn(
      "left-out",
      source,
      "edges between maps that are not orthogonal are not supported. Join them with portals.",
    );

  const borders = bordersOf(lands);
  const open = borders.filter(({ from, to }) => !from.census.portals.includes(to.id));
  if ((edges ? borders : open).length === 0) return;
  if (!edges && (!guess || borders.length - open.length >= borders.length * BY_DOORS)) {
    const message = `this world travels by doors, so walking off a map's edge leads nowhere. To join the maps that touch here, put this in the world file: ${lineFor({ edges: true })}`;
    return problems.note("not-understood", source, message);
  }
  for (const { from, to, triggers } of edges ? borders : open) {
    from.triggers.push(...triggers);
    countPortal(from, { zone: to.id });
  }
  problems.note(
    "inferred",
    source,
    "walking off a map's edge enters the map that touches it here.",
  );
}

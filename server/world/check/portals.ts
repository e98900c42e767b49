import { isOpen } from "../../../shared/grid/grid.ts";
import { cellOfIndex, OUTSIDE } from "../../../shared/grid/layout.ts";
import { topologyOf } from "../../../shared/grid/topology.ts";
import { actionsIn } from "../../content/actions-in.ts";
import { whereNamed } from "../../content/mentions.ts";
import { didYouMean, quote, type Source } from "../../content/problems.ts";
import { isSlipOf } from "../../content/spelling.ts";
import type { Destination } from "../../content/triggers.ts";
import type { World } from "../../content/world.ts";
import { placeNamed, pointAimedAt } from "../../content/zone.ts";
import { reportMissing, type Checking } from "./checking.ts";

export function checkPortals(world: World, checking: Checking): void {
  const entrance = world.entrance ?? world.rules.start;
  checkDestination(
    world,
    "the world's start",
    entrance,
    linesOf(entrance, entrance, checking.startSource),
    checking,
  );
  // One portal as written may be a trigger for each of its rows, each with its own arrival.
  const faulty = new Set<string>();
  for (const { action, name, source } of actionsIn(world)) {
    if (action.type !== "travel") continue;
    const subject = name ? `portal ${quote(name)}` : "a portal";
    const written = [source.file, source.line, subject, action.to.zone].join("\n");
    const known = checking.problems.list.length;
    if (!faulty.has(written))
      checkDestination(world, subject, action.to, linesOf(action, action.to, source), checking);
    if (checking.problems.list.length > known) faulty.add(written);
  }
  if (!checking.isPartial) checkWaysIn(world, entrance, checking);
}

/** Where each part of a destination is written. */
type Lines = Record<keyof Destination, Source>;

function linesOf(part: object, { zone, place = "", cell }: Destination, owner: Source): Lines {
  return {
    zone: whereNamed(part, zone, "to", "zone", "") ?? owner,
    place: whereNamed(part, place, "place") ?? owner,
    cell: (cell && whereNamed(part, String(cell.column), "cell")) ?? owner,
  };
}

function checkDestination(
  world: World,
  subject: string,
  to: Destination,
  lines: Lines,
  checking: Checking,
): void {
  const { problems } = checking;
  const zone = world.zones.get(to.zone);
  if (!zone) {
    const hint = didYouMean(to.zone, world.zones.keys());
    return reportMissing(
      checking,
      "unknown-zone",
      lines.zone,
      `${subject} leads to ${quote(to.zone)}, which is not a zone.${hint}`,
    );
  }
  if (to.place !== undefined && !placeNamed(zone, to.place)) {
    const hint =
      didYouMean(
        to.place,
        zone.places.map(({ name }) => name),
      ) || " Add an object of that name there.";
    return problems.error(
      "unknown-place",
      lines.place,
      `${subject} leads to ${quote(to.place)}, which is not a place in ${quote(zone.id)}.${hint}`,
    );
  }
  const point = pointAimedAt(zone, to);
  const cell = point ? topologyOf(zone.layout).cellAt(point.x, point.y) : OUTSIDE;
  if (to.cell && !point) {
    const { columns, rows } = zone.layout;
    const where = `${to.cell.column},${to.cell.row}, off the ${columns} by ${rows} map of ${quote(zone.id)}`;
    problems.error(
      "arrival-off-map",
      lines.cell,
      `${subject} leads to ${where}. Players arrive at its start instead.`,
    );
  } else if (point && !isOpen(zone.terrain, cell)) {
    const { column, row } = cellOfIndex(zone.layout, cell);
    problems.error(
      "arrival-in-wall",
      lines.cell,
      `${subject} leads into a wall, at ${column},${row} in ${quote(zone.id)}. Aim it at open ground.`,
    );
  }
}

function checkWaysIn({ zones, rules }: World, entrance: Destination, { problems }: Checking): void {
  // A misspelt portal is reported by itself, and the zone that it was meant for is not at fault.
  const meantBy = (id: string): string =>
    zones.has(id) ? id : ([...zones.keys()].find((each) => isSlipOf(id, each)) ?? id);
  const reached = new Set([entrance.zone]);
  for (const id of reached) {
    const zone = zones.get(id);
    for (const { action } of [zone ?? [], id === entrance.zone ? rules : []]
      .flat()
      .flatMap(actionsIn))
      if (action.type === "travel") reached.add(meantBy(action.to.zone));
  }
  for (const { id, source } of zones.values()) {
    if (!reached.has(id))
      problems.warn(
        "no-way-in",
        source,
        `no chain of portals leads here from ${quote(rules.start.zone)}, where players begin.`,
      );
  }
}

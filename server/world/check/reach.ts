import { isOpen, Stops, type Grid } from "../../../shared/grid/grid.ts";
import { cellOfIndex, type CellIndex } from "../../../shared/grid/layout.ts";
import { oneWaySteps } from "../../../shared/grid/reach.ts";
import { actionsIn, type Scripted } from "../../content/actions-in.ts";
import type { Spawner } from "../../content/mobs.ts";
import { quote, type Problems, type Source } from "../../content/problems.ts";
import { destinationsOf, type Destination } from "../../content/triggers.ts";
import type { World } from "../../content/world.ts";
import { VOICE_TILES } from "../../content/world.ts";
import type { Steps } from "../../formats/steps.ts";
import type { Checking } from "./checking.ts";
import { Floor } from "./floor.ts";

interface Arrival {
  to: Destination;
  source: Source;
}

export function* checkReach(world: World, { problems, startSource }: Checking): Steps {
  const arrivals = new Map<string, Arrival[]>([...world.zones.keys()].map((id) => [id, []]));
  for (const zone of world.zones.values()) {
    for (const travel of travelsIn(zone))
      if (travel.to.zone !== zone.id) arrivals.get(travel.to.zone)?.push(travel);
  }
  // An item or an ability may well be the way back too, so where those lead needs no way out.
  const byRules = travelsIn(world.rules);
  for (const zone of world.zones.values()) {
    const fromOutside = arrivals.get(zone.id) ?? [];
    const isHome = zone.id === world.rules.start.zone;
    const own = isHome
      ? [{ to: world.rules.start, source: startSource }]
      : fromOutside.length === 0
        ? [{ to: { zone: zone.id }, source: zone.source }]
        : [];
    const floor = new Floor(zone);
    const reached = explore(floor, [...own, ...fromOutside]);
    const carried = byRules.filter(({ to }) => to.zone === zone.id);
    const atAll = carried.length > 0 ? explore(floor, [...reached.values(), ...carried]) : reached;
    checkThings(floor, atAll, problems);
    if (isHome || fromOutside.length > 0)
      checkWaysOut(floor, reached, isHome ? [...reached.keys()][0] : undefined, problems);
    yield;
  }
}

function travelsIn(part: Scripted): Arrival[] {
  return actionsIn(part).flatMap(({ action, source }) =>
    action.type === "travel" ? { to: action.to, source } : [],
  );
}

/** The regions that a player can get to, each with the first way found into it. */
function explore(floor: Floor, arrivals: readonly Arrival[]): Map<number, Arrival> {
  const reached = new Map<number, Arrival>();
  function arrive(arrival: Arrival): void {
    const [region = 0] = floor.regionsOn([floor.arrivalCell(arrival.to)]);
    if (!reached.has(region)) reached.set(region, arrival);
  }
  arrivals.forEach(arrive);
  const exits = exitsOf(floor).filter(({ to }) => to.zone === floor.zone.id);
  for (const region of reached.keys())
    exits.filter(({ from }) => from?.includes(region) ?? true).forEach(arrive);
  return reached;
}

/** One that an NPC or a quest offers is taken to work from anywhere. */
function exitsOf(floor: Floor): (Arrival & { from: number[] | undefined })[] {
  const fromTriggers = floor.zone.triggers.flatMap((trigger) =>
    destinationsOf([...trigger.actions, ...trigger.otherwise]).map((to) => ({
      to,
      source: trigger.source,
      from: floor.regionsFiring(trigger),
    })),
  );
  const others = travelsIn({ ...floor.zone, triggers: [] }).map((each) => ({
    ...each,
    from: undefined,
  }));
  const { id, layout, source } = floor.zone;
  const ledges = oneWaySteps(floor.grid).map(({ from, to }) => ({
    to: { zone: id, cell: cellOfIndex(layout, to) },
    source,
    from: floor.regionsOn([from]),
  }));
  return [...fromTriggers, ...others, ...ledges];
}

/** `home` is where the world begins, which needs no way out. */
function checkWaysOut(
  floor: Floor,
  reached: ReadonlyMap<number, Arrival>,
  home: number | undefined,
  problems: Problems,
): void {
  const exits = exitsOf(floor).map((exit) => ({
    from: exit.from,
    into: exit.to.zone === floor.zone.id ? floor.regionsOn([floor.arrivalCell(exit.to)])[0] : home,
  }));
  // Leaving the zone counts as getting home.
  const safe = new Set([home]);
  for (const region of safe) {
    for (const { from, into } of exits)
      if (into === region) for (const each of from ?? reached.keys()) safe.add(each);
  }
  // Whoever is on a ledge goes on down, and is stuck only there.
  const aboveLedges = new Set(floor.regionsOn(oneWaySteps(floor.grid).map(({ from }) => from)));
  for (const [region, { to, source }] of reached) {
    if (safe.has(region) || aboveLedges.has(region)) continue;
    const { column, row } = cellOfIndex(floor.zone.layout, floor.arrivalCell(to));
    problems.warn(
      "no-way-out",
      source,
      `whoever arrives at ${column},${row} in ${quote(floor.zone.id)} can reach no portal that leads out. Add one.`,
    );
  }
}

function checkThings(
  floor: Floor,
  reached: ReadonlyMap<number, Arrival>,
  problems: Problems,
): void {
  const { zone, grid } = floor;
  function requireReach(what: string, regions: number[] | undefined, source: Source): void {
    if (regions?.some((region) => reached.has(region)) ?? true) return;
    problems.warn(
      "unreachable",
      source,
      `no player can get to this ${what}. Open a way to it, or move it.`,
    );
  }
  const beside = (cells: readonly CellIndex[]): number[] =>
    cells.flatMap((cell) => floor.regionsNear(grid.centreOf(cell), VOICE_TILES));
  const onOrBeside = (cells: readonly CellIndex[]): number[] | undefined => {
    if (cells.length === 0) return undefined;
    const on = floor.regionsOn(cells);
    return on.length > 0 ? on : beside(cells);
  };

  for (const spawner of zone.spawners) {
    const isPerson = spawner.choices.every(({ mob }) => !mob.attackable);
    const what = `spawner of ${quote(spawner.choices[0]?.mob.name ?? "")}`;
    if (!isPerson && isWalledIn(grid, spawner)) {
      problems.error(
        "spawner-in-wall",
        spawner.source,
        `this ${what} is in a wall, so its mobs appear beside it. Move it onto open ground.`,
      );
    } else {
      requireReach(
        what,
        isPerson && spawner.cells.length === 1 ? beside(spawner.cells) : onOrBeside(spawner.cells),
        spawner.source,
      );
    }
  }
  for (const { name, cells, source } of zone.resources)
    requireReach(named("resource", name), onOrBeside(cells), source);
  for (const { name, cells, source } of zone.doors)
    requireReach(named("door", name), onOrBeside(cells), source);
  for (const trigger of zone.triggers) {
    const { name, actions, source } = trigger;
    const [to] = destinationsOf(actions);
    const what =
      to && !name ? `portal to ${quote(to.zone)}` : named(to ? "portal" : "trigger", name);
    requireReach(what, floor.regionsFiring(trigger), source);
  }
}

function named(kind: string, name: string): string {
  return name ? `${kind}, ${quote(name)}` : kind;
}

function isWalledIn(grid: Grid, { cells, choices }: Spawner): boolean {
  const closedBy = choices.every(({ mob }) => mob.flies) ? Stops.flight : Stops.walking;
  return cells.length > 0 && !cells.some((cell) => isOpen({ ...grid, closedBy }, cell));
}

import path from "node:path";
import { expect, test } from "vitest";
import { destinationsOf } from "../../server/content/triggers.ts";
import { pointAimedAt } from "../../server/content/zone.ts";
import { loadWorld } from "../../server/world/load.ts";
import { isWithinTiles } from "../../shared/grid/point.ts";
import { topologyOf } from "../../shared/grid/topology.ts";
import { PROJECT } from "../support/needs.ts";

const { world, problems } = await loadWorld(path.join(PROJECT, "zones"));
const zones = [...world!.zones.values()];

const portals = zones.flatMap((zone) =>
  zone.triggers.flatMap((trigger) =>
    destinationsOf(trigger.actions).map((to) => ({ from: zone.id, to, trigger })),
  ),
);

test("the demo world loads with nothing to remark on", () => {
  expect(problems).toEqual([]);
});

test("the first quest's slimes are lit at night", () => {
  const { spawners, ambience, layout } = world!.zones.get("village")!;
  const { centreOf } = topologyOf(layout);
  const { cells } = spawners.find(({ choices }) => choices[0]!.mob.name === "Slime")!;
  const isLit = (cell: number) =>
    ambience.lights.some((light) => isWithinTiles(light, centreOf(cell), 0.6 * light.radiusTiles));

  expect(cells.length).toBeGreaterThan(20);
  expect(cells.filter((cell) => !isLit(cell))).toEqual([]);
});

test("it uses all five formats", () => {
  expect(Object.fromEntries(zones.map(({ id, format }) => [id, format]))).toEqual({
    village: "tiled",
    wilds: "tiled",
    marsh: "tiled",
    tavern: "antorax",
    cellar: "isleward",
    crypt: "flare",
    highlands: "grid",
  });
});

test.for(portals)(
  "whoever walks from $from into $to.zone arrives in peace, with a way back",
  ({ from, to, trigger }) => {
    const zone = world!.zones.get(to.zone)!;
    const arrival = pointAimedAt(zone, to) ?? zone.start.position;
    const { centreOf } = topologyOf(zone.layout);
    const isNear = (cells: number[], tiles: number) =>
      cells.some((cell) => isWithinTiles(arrival, centreOf(cell), tiles));
    const waysBack = portals.filter((portal) => portal.from === to.zone && portal.to.zone === from);
    const threats = zone.spawners.flatMap(({ choices, cells }) =>
      choices.filter(
        ({ mob }) =>
          mob.faction === "hostile" && isNear(cells, mob.aggroRangeTiles + mob.walkDistanceTiles),
      ),
    );

    expect(trigger).toMatchObject({ when: "enter", conditions: [] });
    expect(waysBack).toHaveLength(1);
    expect(isNear(waysBack[0]!.trigger.cells, 1.5)).toBe(false);
    expect(threats.map(({ mob }) => mob.name)).toEqual([]);
  },
);

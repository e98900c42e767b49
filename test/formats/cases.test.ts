import path from "node:path";
import { describe, expect, test } from "vitest";
import { cellOfIndex } from "../../shared/grid/layout.ts";
import { topologyOf } from "../../shared/grid/topology.ts";
import { Problems } from "../../server/content/problems.ts";
import { resolveMap } from "../../server/formats/tiled/resolve/index.ts";
import { Scene } from "../../server/testing/scene.ts";
import { scratch } from "../support/scratch.ts";
import { OLD_EXPORT, open, textOf } from "./open.ts";

test("Flare's spawn map sends players on by a trigger under their feet", async () => {
  const { world } = await open("flare-spawn-on-trigger");
  expect(world.rules.start).toEqual({ zone: "orchard", cell: { column: 2, row: 1 } });

  // So is one who was stored there.
  const scene = new Scene({ ...world, rules: { ...world.rules, start: { zone: "spawn" } } }, [], 1);
  const ada = scene.join("Ada");
  scene.advance({ ticks: 3 });
  expect([ada.zone, ada.cell]).toEqual(["orchard", { x: 2, y: 1 }]);
});

test("an Isleward room with a resource is a fishing spot, and quests may ask for its fish", async () => {
  const { zones, errors, problems } = await open("isleward-room-resource");
  expect(zones.tarn.resources).toMatchObject([
    { name: "Perch", item: "Perch", type: "fish", max: 2, cells: [13, 14, 21, 22] },
  ]);
  expect(errors).toEqual([]);
  expect(problems.map(({ message }) => message).join()).toMatch(/no herb to gather/);

  const files = ["map.json", "zone.js", "quests.js"].map((name) => [
    `tarn/${name}`,
    textOf(`isleward-room-resource/tarn/${name}`).replace("'herb'", "'fish'"),
  ]);
  const fishing = await open(Object.fromEntries(files));
  expect(fishing.errors).toEqual([]);
  expect(fishing.zones.tarn.quests).toMatchObject([
    { objectives: [{ type: "gather", item: "Perch", count: { min: 2, max: 4 } }] },
  ]);
});

test.each([
  ["1.11.2", 60],
  ["1.10.1", 60],
  ["1.10.0", 63],
  ["1.8.2", 63],
  ["2018.06.01", 63],
])("hexagons of odd sizes lie as Tiled %s has them", async (version, row) => {
  const map = textOf("hex-odd-sizes/hex.tmx").replace("1.11.2", version);
  const { layout, start } = (await open({ "hex.tmx": map })).zones.hex;
  const cell = topologyOf(layout).cellAt(start.position.x, start.position.y);
  expect(cellOfIndex(layout, cell)).toEqual({ column: 4, row });
});

describe("a project's types", () => {
  test("name an enum's number, and give tiles nothing of a class for properties", async () => {
    const { terrain, census } = (await open("enum-as-number")).zones.m;
    expect(terrain.groundTypes[terrain.ground[8]]).toMatchObject({ name: "water" });
    expect(census.blocked).toBe(0);
  });

  test("name flags and a class's members, but leave a figure a figure", () => {
    const typed = (name, propertytype, value) => ({ name, type: "int", propertytype, value });
    const depth = { name: "depth", type: "int", propertyType: "Depth", value: 0 };
    const propertyTypes = [
      { type: "enum", name: "Depth", values: ["water", "mud"] },
      { type: "enum", name: "Sides", values: ["up", "down", "left"], valuesAsFlags: true },
      { type: "class", name: "Pool", useAs: ["property"], members: [depth] },
    ];
    const properties = [
      typed("open", "Sides", 5),
      typed("elevation", "Depth", 1),
      { name: "pool", type: "class", propertytype: "Pool", value: { depth: 1 } },
    ];
    const root = scratch({
      "p.tiled-project": JSON.stringify({ propertyTypes }),
      "m.json": JSON.stringify({ ...JSON.parse(OLD_EXPORT), properties }),
    });
    expect(resolveMap(path.join(root, "m.json"), new Problems()).properties).toEqual({
      open: "up,left",
      elevation: 1,
      pool: { depth: "mud" },
    });
  });
});

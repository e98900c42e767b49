import path from "node:path";
import { describe, expect, test } from "vitest";
import {
  collisionOf,
  drawn,
  load,
  mapOf,
  objectLayer,
  properties,
  tileLayer,
} from "../zone-file/maps.ts";

const FLOOR = tileLayer("floor", "222 222");

describe("an object with no class, whose tile has a collision shape,", () => {
  const tiles = [{ id: 3, objectgroup: { objects: [{ x: 2, y: 2, width: 9, height: 9 }] } }];

  async function withRock(settings: Record<string, unknown>, yaml = "") {
    const rock = { ...drawn("Rock", "", [1, 1], settings), gid: 4 };
    const { zone, notes, problems } = await load({
      "a.tmj": mapOf([FLOOR, objectLayer("props", rock)], { tiles }),
      "a.yaml": yaml,
    });
    expect(problems).toEqual([]);
    return { ...zone, collision: collisionOf(zone), notes };
  }

  test("is a wall, whatever it tells other programs", async () => {
    const { collision, notes } = await withRock({ type: "granite", weight: 9 });

    expect(collision).toBe(".#. ...");
    expect(notes).toContain('some objects on the layer "props" block.');
  });

  test("is the resource of its name, and still blocks", async () => {
    expect(await withRock({}, "resources: { rock: { max: 1 } }")).toMatchObject({
      collision: ".#. ...",
      resources: [{ cells: [1] }],
    });
  });

  test("is the mob of its name, and is not walled in", async () => {
    expect(await withRock({}, "mobs: { Rock: { level: 2 } }")).toMatchObject({
      collision: "... ...",
      spawners: [{ cells: [1] }],
    });
  });

  test.each([
    [{ type: "sign", text: "Hi" }, "", ".#. ..."],
    [{}, "objects: { Rock: { type: sign, text: Hi } }", ".#. ..."],
    [{ when: "interact", do: "{say: Hi}" }, "", ".#. ..."],
    [{ to: "a", cell: "0,1" }, "", "... ..."],
    [{}, "objects: { Rock: { to: a, cell: [0, 1] } }", "... ..."],
  ])("does what %j or %j says", async (settings, yaml, collision) => {
    expect(await withRock(settings, yaml)).toMatchObject({
      collision,
      triggers: [{ name: "Rock" }],
    });
  });
});

test.each(["", false, true, -1, 9])("a tile whose night is %j stays as it is", async (night) => {
  const map = JSON.parse(mapOf([FLOOR], { tiles: [{ id: 1, properties: properties({ night }) }] }));
  map.tilesets.push({ ...map.tilesets[0], firstgid: 10, name: "more", tiles: [] });

  const { zone } = await load({ "a.tmj": JSON.stringify(map) });

  expect(zone.scenery.tiles.map(({ atNight }) => atNight)).toEqual([undefined]);
});

test("a file that a template names is found from the template's folder", async () => {
  const { zone, problems } = await load({
    "a.tmj": mapOf([FLOOR, objectLayer("things", { template: "parts/brook.tx", x: 8, y: 8 })]),
    "parts/brook.tx": `<template><object type="sound"><properties>
      <property name="file" type="file" value="brook.ogg"/></properties></object></template>`,
    "parts/brook.ogg": "OggS",
  });

  expect(problems).toEqual([]);
  expect(zone.ambience.sounds.map(({ source }) => path.basename(source))).toEqual(["brook.ogg"]);
});

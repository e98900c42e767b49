import { globSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { phraseBehind } from "../../server/content/made-up.ts";
import { stageWorld } from "../../server/testing/index.ts";
import { OUR_TEXTS } from "../../server/world/catalogues.ts";
import { loadWorld } from "../../server/world/load.ts";
import { ownTextsOf } from "../../server/world/own-texts.ts";
import { exportedByTiled } from "../formats/tiled/document/real-tiled.ts";
import { heard, play, slay } from "../sim/play.ts";
import { fightsIn } from "../support/fights.ts";
import { needProgram, PROJECT } from "../support/needs.ts";

const STATION = path.join(PROJECT, "examples/station");
const TILED = needProgram("tiled");
const { world, problems } = await loadWorld(STATION);

async function aboard(settings = {}) {
  const scene = await stageWorld(STATION);
  const ada = scene.join("Ada", { class: "Trooper", ...settings });
  scene.advance({ seconds: 1 });
  return { scene, ada };
}

test("it has no problems, and only names are left without German", () => {
  const german = world!.presentation.languages.get("de")!;
  const hasGerman = (text: string) =>
    text in german || OUR_TEXTS.includes(text) || phraseBehind(text);

  expect(problems.filter(({ severity }) => severity !== "note")).toEqual([]);
  expect(new Set(ownTextsOf(world!).filter((text) => !hasGerman(text)))).toEqual(
    new Set(["Starfall Station", "WARDEN", "Sergeant Okoro", "Laser"]),
  );
});

test.skipIf(!TILED)("Tiled opens its maps, with their tilesets", () => {
  const maps = exportedByTiled(TILED!, "map", globSync(path.join(STATION, "zones/*.tmx")));

  expect(maps.map((map) => map?.tilesets.length)).toEqual([3, 3, 3, 3, 3]);
});

test("the sergeant shoots down the drones that stray in", async () => {
  const { scene } = await aboard({ place: "Concourse" });
  const seen = new Set<number>();

  for (let seconds = 0; seconds < 60; seconds++) {
    for (const { id } of scene.all("Stray Drone")) seen.add(id);
    scene.advance({ seconds: 1 });
  }

  expect(seen.size).toBeGreaterThan(2);
});

test("the reactor is shut off until the third cell, and then open to all", async () => {
  const { scene, ada } = await aboard({ items: { "Power Cell": 4 } });
  const bob = scene.join("Bob");
  const tryTheLift = () => {
    bob.walkTo({ x: 20, y: 5 });
    scene.advance({ seconds: 5 });
    return bob.sees("WARDEN").length;
  };
  const plugIn = () => ada.interact("Power Socket");

  play(scene, plugIn, plugIn);
  expect(tryTheLift()).toBe(0);
  play(scene, plugIn, plugIn);
  expect([tryTheLift(), ada.count("Power Cell")]).toEqual([1, 1]);
});

test("the meteor shower brings mites to the asteroid", async () => {
  const { scene } = await aboard({ zone: "mine" });

  expect(() => scene.fire("meteor shower")).toThrow('among ["mine/meteor shower"]');
  scene.fire("mine/meteor shower");
  scene.advance({ seconds: 1 });

  expect(scene.all("Meteor Mite")).toHaveLength(6);
});

test("a drill in the simulator has two waves", async () => {
  const { scene, ada } = await aboard({ zone: "arena", level: 4 });

  play(scene, () => ada.interact("Drill Console"));
  scene.until(() => {
    if (ada.sees("Hologram").length > 0) ada.interact("Hologram");
    return heard(ada).includes("Drill complete.");
  });

  expect(ada.told("killed")).toHaveLength(6);
});

test("the status board counts wrecked robots", async () => {
  const { scene, ada } = await aboard({ zone: "cargo", cell: { x: 13, y: 10 }, level: 5 });

  slay(scene, ada, "Scrap Drone");
  await scene.settle();
  ada.send({ type: "plugin", plugin: "status", message: "report" });
  scene.advance({ seconds: 1 });
  await scene.settle();

  expect(ada.told("plugin")).toMatchObject([
    { data: { power: 0, best: [{ name: "Ada", wrecks: 1 }] } },
  ]);
});

describe.each([
  ["Trooper", "Starlite Rifle"],
  ["Chemist", "Starlite Needler"],
])("a %s", (name, gun) => {
  const bout = { class: name, level: 4, items: { [gun]: 1, "Flak Vest": 1, Medkit: 2 } };

  test("beats WARDEN by dodging, and loses by standing still", () => {
    expect(fightsIn(world!, "WARDEN", bout).wins).toBe(5);
    expect(fightsIn(world!, "WARDEN", { ...bout, dodges: false }).losses).toBe(5);
  });
});

import { expect, test } from "vitest";
import { stageWorld } from "../../../server/testing/index.ts";
import { scratch } from "../../support/scratch.ts";
import { area, ART, load, WHOLE_GAME } from "./game.ts";

test.each(["", "gamedata", "gamedata/areadata.js"])("the game loads from %j", async (target) => {
  const { world, zones, folder, problems } = await load(WHOLE_GAME, target);

  expect(Object.keys(zones)).toEqual(["hut", "fen"]);
  expect(world.rules.start).toEqual({ zone: "fen" });
  expect(zones.fen.census).toEqual({ blocked: 0, portals: ["hut"], spawners: 1 });
  expect(zones.hut.census).toEqual({ blocked: 1, portals: ["fen"], spawners: 0 });
  expect(zones.fen.banner).toEqual({ name: "The Fen", level: "Level 1 - 3" });
  const song = `${folder}/assets/reeds.mp3`;
  expect(zones.fen.ambience.music).toEqual({ day: song, night: song });
  const faults = problems.filter(
    ({ severity, file }) => severity !== "note" && !file.endsWith("draft.tmx"),
  );
  expect(faults).toEqual([]);
});

test("a map that no area uses is reported, and is no zone", async () => {
  const { problems } = await load(WHOLE_GAME);
  expect(problems.filter(({ file }) => file.endsWith("draft.tmx"))).toMatchObject([
    { code: "left-out" },
  ]);
});

test("the file is known by its content, under any name", async () => {
  const { zones } = await load({
    "marsh.JS": `const Areas = { fen: ${area()} };`,
    "menu.js": "var Areas = { north: 1 };",
  });
  expect(Object.keys(zones)).toEqual(["fen"]);
});

test("a broken area or data file loses nothing else", async () => {
  const { zones, problems } = await load({
    "itemdata.js": "var Items = {\n  sword: [,\n};",
    "areadata.js": `var Areas = {
      flat: { mapData: { rows: 2 } },
      vast: { mapData: { cols: 5000, rows: 5000, layers: [] } },
      undrawn: { mapData: { cols: 2, rows: 2 } },
      odd: 7,
      fen: ${area()},
    };`,
  });

  expect(Object.keys(zones)).toEqual(["fen"]);
  const errors = problems.filter(({ severity }) => severity === "error");
  expect(errors.map(({ line, code }) => `${line} ${code}`).sort()).toEqual([
    "2 invalid-value",
    "2 no-map",
    "3 syntax-error",
    "3 too-large",
    "4 no-map",
    "5 invalid-value",
  ]);
});

test("a short file cannot ask for countless creatures", async () => {
  const { zones, said } = await load({
    "areadata.js": `var Areas = { swarm: ${area("enemies: [{ repeatNumber: 999999 }]")}, fen: ${area()} };`,
  });
  expect(Object.keys(zones)).toEqual(["fen"]);
  expect(said("too-large")).toEqual([expect.stringContaining("100,000 entities")]);
});

test("a player walks off the edge of one area into the next", async () => {
  const scene = await stageWorld(`${scratch({ ...ART, ...WHOLE_GAME })}/gamedata`);
  const ada = scene.join("Ada");
  scene.advance({ ticks: 2 });

  ada.walkTo({ x: 5, y: 2 });
  scene.advance({ seconds: 3 });

  expect([ada.zone, ada.cell]).toEqual(["hut", { x: 1, y: 0 }]);
});

import { readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { stageWorld } from "../../../server/testing/index.ts";
import { loadWorld } from "../../../server/world/load.ts";
import { needCorpus, needFolder } from "../../support/needs.ts";

const corpus = needCorpus();
const mods = needFolder(
  "Flare's mods, from the package flare-game or set by ZONEKEEP_FLARE",
  process.env.ZONEKEEP_FLARE ?? "/usr/share/games/flare/mods",
);

test.skipIf(!corpus || !mods)("every map of Flare's own campaign is read as it is", async () => {
  const expected = JSON.parse(readFileSync(path.join(corpus, "flare/expected.json"), "utf8"));
  const idOf = (file: string) => path.parse(file).name;
  const { world, problems } = await loadWorld(path.join(mods, expected.mod));

  const read = [...world.zones].map(([id, { layout, census }]) => [
    id,
    { width: layout.columns, height: layout.rows, ...census },
  ]);
  const written = Object.entries(expected.maps).map(
    ([file, { width, height, blocked, portals, enemies }]) => [
      idOf(file),
      { width, height, blocked, portals: portals.map(idOf), spawners: enemies },
    ],
  );
  expect(read).toHaveLength(61);
  expect(Object.fromEntries(read)).toEqual(Object.fromEntries(written));
  expect(world.rules.start).toEqual({ zone: "arrival", cell: { column: 20, row: 20 } });
  expect(
    problems.filter(({ code, file }) => code === "no-way-in" && idOf(file) === "spawn"),
  ).toEqual([]);
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
  const ofRules = ["unknown-name", "unpayable-cost", "endless-effects", "deadly-return"];
  expect(problems.filter(({ code }) => ofRules.includes(code))).toEqual([]);
});

describe.skipIf(!mods)("in Flare's own campaign", () => {
  let scene: Awaited<ReturnType<typeof stageWorld>>;
  beforeAll(async () => {
    scene = await stageWorld(path.join(mods, "empyrean_campaign"));
  }, 120_000);

  test.each([
    ["Brute", "Blood Strike", 5, 21],
    ["Scout", "Piercing Shot", 47, 5],
    ["Adept", "Fireball", 55, 7],
  ])("a new %s hurts a zombie with %s, and wins the fight", (name, power, column, row) => {
    const hero = scene.join(name, { class: name, zone: "river_trail", cell: { column, row } });
    scene.advance({ ticks: 2 });
    const { id, maxHealth } = hero.sees("Rotting Zombie")[0]!;
    const zombie = () => hero.sees().find((each) => each.id === id);
    const { x, y } = hero.cell;
    scene.until(() => Math.hypot(zombie()!.cell.x - x, zombie()!.cell.y - y) <= 1);
    scene.advance({ seconds: 0.5 });

    hero.cast(power, "Rotting Zombie");
    scene.until(() => zombie()!.health < maxHealth, { seconds: 1 });
    const [mana] = hero.vitals!.pools;
    expect(mana!.value).toBeCloseTo(mana!.max - 2, 0);

    hero.interact("Rotting Zombie");
    scene.until(() => !zombie(), { seconds: 10 });
    scene.advance({ ticks: 2 });
    expect(hero.told("killed")).toMatchObject([{ name: "Rotting Zombie" }]);
    expect(hero.health).toBeGreaterThan(50);
    hero.leave();
  });

  test("a tombstone's ice slows the hero", () => {
    const cell = { column: 6, row: 8 };
    const hero = scene.join("Ada", { class: "Brute", level: 4, zone: "st_maria_3", cell });
    scene.until(() => hero.vitals?.effects.some(({ name }) => name === "Slow"), { seconds: 30 });
    expect(hero.vitals!.stats.speed).toBe(2.25);
  });
});

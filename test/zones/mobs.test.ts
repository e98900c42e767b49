import path from "node:path";
import { expect, test } from "vitest";
import { Scene } from "../../server/testing/scene.ts";
import { loadWorld } from "../../server/world/load.ts";
import { PROJECT } from "../support/needs.ts";

const demo = (await loadWorld(path.join(PROJECT, "zones"))).world!;

test("the goblins' shaman joins their fight, and heals one that is hurt", () => {
  const scene = new Scene(demo, [], 1);
  const ada = scene.join("Ada", { zone: "wilds", cell: { column: 50, row: 52 }, level: 3 });
  scene.advance({ ticks: 2 });
  const { id } = ada.sees("Goblin")[0]!;
  const health = () => scene.all("Goblin").find((goblin) => goblin.id === id)!.health;
  const full = health();
  ada.interact("Goblin");
  scene.until(() => health() < full * 0.6);
  ada.walkTo(ada.cell);
  const hurt = health();

  scene.until(() => health() > hurt, { seconds: 5 });

  expect(health()).toBeLessThan(full);
  expect(scene.one("Goblin Shaman").target).toBe(ada.id);
});

test("an antidote cures a bog frog's poison", () => {
  const scene = new Scene(demo, [], 1);
  const ada = scene.join("Ada", { zone: "marsh", level: 3, items: { Antidote: 1 } });
  const effects = () => ada.vitals?.effects.map(({ name }) => name);
  scene.advance({ ticks: 2 });
  ada.walkTo(scene.one("Bog Frog").cell);
  scene.until(() => effects()?.includes("Poisoned") && scene.all("missile").length === 0);

  ada.use("Antidote");
  scene.advance({ ticks: 3 });

  expect(effects()).toEqual([]);
});

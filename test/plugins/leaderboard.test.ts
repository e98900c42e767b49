import { expect, test } from "vitest";
import type { View } from "../../plugins/leaderboard/boards.ts";
import leaderboard from "../../plugins/leaderboard/index.ts";
import { mob, player, stage, type Scene } from "../../server/testing/index.ts";

async function look(scene: Scene, name: string, data: string) {
  scene.player(name).send({ type: "plugin", plugin: "leaderboard", message: "look", data });
  await scene.settle();
  expect(scene.faults).toEqual([]);
  return scene.player(name).told("plugin").at(-1)?.data as View;
}

test("equal levels share a rank, and one below the top ten still sees their own", async () => {
  const scene = stage("A..", { A: player("Ada") }, { plugins: [leaderboard] });
  for (let index = 0; index < 11; index++)
    scene.join(`Rival${index}`, { level: index < 2 ? 9 : 5 });
  await scene.settle();

  const { top, own } = await look(scene, "Ada", "level");
  expect(top.map(({ rank }: { rank: number }) => rank)).toEqual([1, 1, 3, 3, 3, 3, 3, 3, 3, 3]);
  expect(own).toEqual({ rank: 12, name: "Ada", score: 1 });
});

test("a kill counts, and so does the level that it brings", async () => {
  const cast = { A: player("Ada"), r: mob("rat", { health: 1, xp: 500 }) };
  const scene = stage("A.r", cast, { plugins: [leaderboard] });
  expect(await look(scene, "Ada", "constructor")).toBeUndefined();
  expect(await look(scene, "Ada", "kills")).toEqual({ board: "kills", top: [] });

  scene.player("Ada").interact("rat");
  scene.advance({ seconds: 4 });

  const { level } = scene.player("Ada").sheet;
  expect(level).toBeGreaterThan(1);
  expect((await look(scene, "Ada", "kills")).top).toEqual([{ rank: 1, name: "Ada", score: 1 }]);
  expect((await look(scene, "Ada", "level")).own.score).toBe(level);
});

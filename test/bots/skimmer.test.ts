import { expect, test } from "vitest";
import { Skimmer } from "../../server/bots/skimmer.ts";
import { Replicator } from "../../server/replication/replicator.ts";
import { mob, player, stage } from "../../server/testing/index.ts";
import { backstage } from "../../server/testing/scene.ts";

test("bots in one room share what they see, until the last of them leaves", () => {
  const scene = stage("ABr", { A: player("Ada"), B: player("Bo"), r: mob("rat") });
  const zone = backstage(scene).zone("stage");
  const replicator = new Replicator(zone);
  replicator.update();
  const byRoom = new Map();
  const skimmers = [...zone.players.values()].map((each) => {
    const skimmer = new Skimmer(byRoom, "room");
    skimmer.setState(replicator.fullState(each).frame, { offset: 1 });
    return skimmer;
  });
  const rats = skimmers.map((each) => each.getState().entities.get(`${scene.one("rat").id}`));

  const tablesLeft = skimmers.map((each) => (each.teardown(), byRoom.size));

  expect(rats[0]?.name).toBe("rat");
  expect(rats[0]).toBe(rats[1]);
  expect(tablesLeft).toEqual([1, 0]);
});

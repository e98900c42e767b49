import { expect, test } from "vitest";
import { Stops } from "../../../shared/grid/grid.ts";
import { CORRIDOR, event, lines, read, visit } from "./mod.ts";

const KEY = "flare:crypt:5";
const LEVER = "location=2,0,1,1 | hotspot=location | tooltip=Lever";
const said = (player) => player.told("said").map(({ text }) => text);

test("a lever opens the gate, and shuts it again", async () => {
  const { scene, ada } = await visit(event(`${LEVER} | mapmod_toggle=collision,5,1,1,0`));
  const pullAndWalkTo = (x) => {
    ada.interact("Lever");
    scene.advance({ seconds: 2 });
    ada.walkTo({ x, y: 1 });
    scene.advance({ seconds: 2 });
    return ada.cell.x;
  };

  expect(pullAndWalkTo(6)).toBe(6);
  expect(pullAndWalkTo(7)).toBeLessThan(5);
});

test("a toggle keeps both its values when the map has a zone file", () => {
  const { zone } = read(CORRIDOR + event(`${LEVER} | mapmod_toggle=collision,3,1,1,0`), {
    "maps/cellar.yaml": "sharing: party",
  });
  expect(zone.triggers[0].actions).toMatchObject([
    { changes: [{ value: Stops.nothing, or: Stops.everything }] },
  ]);
});

test("events on one hotspot are one thing, which does whichever holds", async () => {
  const gate = "location=5,1,1,1 | hotspot=location | tooltip=Gate";
  const { scene, ada } = await visit(
    event(`${gate} | requires_item=5 | remove_item=5 | repeat=false | msg=It opens.`) +
      event(`${gate} | requires_not_item=5 | msg=Locked.`),
  );
  const bo = scene.join("Bo", { items: { [KEY]: 2 } });
  for (const player of [ada, bo, bo]) {
    scene.advance({ ticks: 2 });
    player.interact("Gate");
    scene.advance({ seconds: 1 });
  }

  expect(ada.sees("Gate")).toHaveLength(1);
  expect([said(ada), said(bo)]).toEqual([["Locked."], ["It opens."]]);
  expect(bo.count(KEY)).toBe(1);
});

test("a chest pays each character once, and its key sets a status", async () => {
  const { scene, ada } = await visit(
    event(`${LEVER} | repeat=false | loot=5,fixed,1,1;currency,fixed,7`) +
      event("activate=static | requires_status=has_key | repeat=false | msg=It hums."),
  );
  const bo = scene.join("Bo");
  for (const player of [ada, ada, bo]) {
    scene.advance({ ticks: 2 });
    player.interact("Lever");
    scene.advance({ seconds: 1 });
    if (player.sees("loot").length > 0) player.interact("loot");
    scene.advance({ seconds: 2 });
  }

  expect([ada, bo].map((each) => [each.count("coins"), each.count(KEY), said(each)])).toEqual([
    [7, 1, ["It hums."]],
    [7, 1, ["It hums."]],
  ]);
});

test("a loot roll picks among the rarest rows that it is under", () => {
  const { zone } = read(CORRIDOR + event(`${LEVER} | loot=loot/purse.txt | loot_count=2,3`));
  const { drops } = zone.triggers.find(({ hotspot }) => hotspot).actions[0];
  expect(drops).toMatchObject({ rolls: { min: 2, max: 3 }, chance: 50 });
  expect(drops.table.map(({ item, weight }) => [item, weight])).toEqual([
    ["flare:crypt:6", 5],
    [KEY, 5],
    ["coins", 40],
  ]);
});

test.each([
  ["underfoot", "location=3,1,1,1 | cooldown=9s"],
  ["along a path", "activate=static | location=4,1,1,1 | cooldown=9s | power_path=4,1,0,1"],
  ["at the hero", "location=2,1,1,1 | power_path=0,1,hero"],
])("a trap strikes %s", async (_, trap) => {
  const { scene, ada } = await visit(event(`${trap} | power=1 | power_damage=20`));
  ada.walkTo({ x: 3, y: 1 });
  scene.until(() => ada.health < 100, { seconds: 3 });
  expect(ada.health).toBe(80);
});

test("an event fires for someone who arrives on it, and a delay lengthens its period", async () => {
  const { scene, ada } = await visit(event("location=1,1 | delay=1s | cooldown=1s | msg=Drip."));
  scene.advance({ seconds: 4 });
  expect(said(ada)).toEqual(["Drip.", "Drip."]);
});

test("a reward on loading is not given again for coming back", async () => {
  const { scene, ada } = await visit(
    event("activate=on_load | reward_item=6,2") + event("activate=on_load | msg=Hello."),
  );
  ada.leave();
  scene.advance({ ticks: 3 });
  scene.join("Ada");
  scene.advance({ ticks: 3 });
  expect([ada.count("flare:crypt:6"), said(ada)]).toEqual([2, ["Hello.", "Hello."]]);
});

test.each([
  [[], 4],
  [["oiled"], 6],
])("a script runs those of its events that hold, with %j", async (flags, reached) => {
  const { scene, ada } = await visit(event("activate=on_load | script=scripts/gate.txt"), {
    flags,
  });
  ada.walkTo({ x: 6, y: 1 });
  scene.advance({ seconds: 3 });
  expect([ada.cell.x, said(ada)]).toEqual([reached, ["Something creaks."]]);
});

test("a condition that cannot be read never holds", async () => {
  const { zone } = read(CORRIDOR + event(`${LEVER} | requires_not_level=high | msg=Hi`));
  expect(zone.triggers[0].conditions).toEqual([{ type: "chance", percent: 0 }]);
});

test("a new game begins where spawn.txt says, and the dead rise in the map where they fell", async () => {
  const { scene, ada } = await visit(event("location=3,1 | intermap=maps/pit.txt,7,1"), undefined, {
    "maps/spawn.txt":
      lines("[header] | width=1 | height=1") +
      event("activate=on_load | intermap=maps/cellar.txt,2,1"),
    "maps/pit.txt": CORRIDOR + event("location=7,1 | cooldown=9s | power=1 | power_damage=999"),
  });
  scene.advance({ ticks: 5 });
  expect([ada.zone, ada.cell]).toEqual(["cellar", { x: 2, y: 1 }]);

  ada.walkTo({ x: 3, y: 1 });
  scene.advance({ seconds: 6 });
  expect(ada.told("died")).toHaveLength(1);
  expect([ada.zone, ada.cell]).toEqual(["pit", { x: 1, y: 1 }]);
});

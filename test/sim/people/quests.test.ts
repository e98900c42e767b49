import { expect, test } from "vitest";
import type { Part, PlayerSettings } from "../../../server/testing/index.ts";
import { mob, player, stage, stageWorld } from "../../../server/testing/index.ts";
import { drawn, room, worldFolder } from "../../formats/zone-file/maps.ts";
import { scratch } from "../../support/scratch.ts";
import { keyOf, play, prey, slay, storedOf, visitOf } from "../play.ts";

const LINES = { offer: "Help!", progress: "Well?", complete: "Thanks!", bagFull: "No room!" };

function village(
  quests: Record<string, object>,
  cast: Record<string, Part> = {},
  settings: PlayerSettings = {},
) {
  const rat = mob("rat", { ...prey(), respawnSeconds: 0.5 });
  const scene = stage(
    "eAr\nmb.",
    {
      e: mob("Elder", { quests: Object.keys(quests) }),
      m: mob("Miller", { attackable: false }),
      r: rat,
      b: mob("bat", prey()),
      A: player("Ada", settings),
      ...cast,
    },
    { zone: { quests }, world: { player: { bagSlots: 2 } } },
  );
  const ada = scene.player("Ada");
  /** Answers with what they say. */
  function talk(name = "Elder") {
    play(scene, () => ada.interact(name));
    const visit = visitOf(ada);
    return visit?.type === "dialogue" ? visit.text : undefined;
  }
  const accept = () => play(scene, talk, () => ada.choose("I will"));
  const kill = (name = "rat") => play(scene, () => slay(scene, ada, name));
  return { scene, ada, talk, accept, kill };
}

test("a kill quest is offered, counted, handed in and rewarded, once", () => {
  const cull = { ...LINES, objectives: { kill: "Rat", count: 2 }, reward: { coins: 9 } };
  const { ada, talk, accept, kill } = village({ cull });
  expect([ada.sheet.marks, talk()]).toEqual([[{ mob: "Elder", mark: "offer" }], "Help!"]);
  accept();

  kill("bat");
  kill();
  expect(ada.sheet.quests[0]!.objectives).toEqual([
    {
      text: "Defeat Rat",
      phrase: { template: "Defeat {mob}", values: { mob: { template: "Rat" } } },
      count: 1,
      goal: 2,
    },
  ]);
  expect(talk()).toBe("Well?");

  kill();
  expect(ada.sheet.marks).toEqual([{ mob: "Elder", mark: "ready" }]);
  expect([talk(), talk(), ada.count("coins"), ada.sheet.quests]).toEqual([
    "Thanks!",
    "Good day.",
    9,
    [],
  ]);
});

test("a mob drops a quest's item only for someone on the quest, who hands it over", () => {
  const { scene, ada, talk, accept, kill } = village({
    tails: { objectives: { gather: "Tail", from: "rat" } },
  });
  kill();
  expect(ada.sees("loot")).toEqual([]);

  accept();
  kill();
  play(scene, () => ada.interact("loot"));
  expect(ada.count("Tail")).toBe(1);

  talk();
  expect([ada.count("Tail"), storedOf(scene, "Ada").questsDone]).toEqual([0, ["tails"]]);
});

test("two objectives that ask for one item each need their own", () => {
  const objectives = [
    { gather: "Gem", count: 2 },
    { gather: "gem", count: 2 },
  ];
  const { ada, talk, accept } = village(
    { gems: { ...LINES, objectives } },
    {},
    { items: { Gem: 3 } },
  );

  accept();

  expect([talk(), ada.sheet.quests[0]?.objectives.map(({ count }) => count)]).toEqual([
    "Well?",
    [2, 1],
  ]);
});

test("a reward waits until the bag has room", () => {
  const items = { Stone: 1, Stick: 1 };
  const { scene, ada, talk, accept } = village(
    { gift: { ...LINES, reward: { give: "Gem" } } },
    {},
    { items },
  );
  accept();
  expect([talk(), ada.sheet.quests.length]).toEqual(["No room!", 1]);

  play(scene, () => ada.send({ type: "drop", key: keyOf(ada, "Stone") }));

  expect([talk(), ada.count("Gem")]).toEqual(["Thanks!", 1]);
});

test("a quest can start with one person, send the player to talk, and end with another", () => {
  const cast = {
    e: mob("Elder", { startsQuests: "news" }),
    b: mob("Baker", { finishesQuests: "news" }),
  };
  const { talk, accept } = village({ news: { ...LINES, objectives: { talk: "miller" } } }, cast);
  expect(talk("Baker")).toBe("Good day.");
  accept();
  expect(talk("Baker")).toBe("Well?");

  talk("Miller");

  expect([talk("Elder"), talk("Baker")]).toEqual(["Well?", "Thanks!"]);
});

test("a chain opens link by link, and a repeatable quest comes round again", () => {
  const { ada, talk, accept } = village({
    first: {},
    second: { after: "first", repeatable: true, reward: { coins: 1 } },
  });

  for (let round = 0; round < 3; round++) {
    accept();
    talk();
  }

  const finished = ada.told("quest").filter(({ step }) => step === "finished");
  expect(finished.map(({ name }) => name)).toEqual(["first", "second", "second"]);
  expect(ada.count("coins")).toBe(2);
});

test("a quest to reach a place is met there, in another zone", async () => {
  const quests = `quests: { trek: { objectives: { reach: b, place: peak } } }`;
  const folder = worldFolder({
    "a.tmj": room("..", drawn("", "start", [0, 0]), drawn("", "portal", [1, 0], { to: "b" })),
    "a.yaml": `${quests}\nobjects: { call: { when: arrive, do: { startQuest: trek } } }`,
    "b.tmj": room(".......", drawn("", "start", [0, 0]), drawn("Peak", "", [6, 0])),
  });
  const scene = await stageWorld(folder);
  const ada = scene.join("Ada");

  const counts = [1, 4].map((x) => {
    play(scene, () => ada.walkTo({ x, y: 0 }));
    return [ada.zone, ada.sheet.quests[0]!.objectives[0]!.count];
  });

  expect(counts).toEqual([
    ["b", 0],
    ["b", 1],
  ]);
});

test("a quest to reach a zone calls it by its name", async () => {
  const folder = worldFolder({
    "a.tmj": room("."),
    "a.yaml": "quests: { trek: { objectives: { reach: b }, automatic: true } }",
    "b.tmj": room("."),
    "b.yaml": "name: Birch Hill",
  });
  const scene = await stageWorld(folder);
  const ada = scene.join("Ada");

  scene.advance({ seconds: 1 });

  expect(ada.sheet.quests[0]?.objectives).toMatchObject([{ text: "Reach Birch Hill" }]);
});

const hunt = {
  automatic: true,
  repeatable: true,
  objectives: { kill: "any" },
  reward: { coins: 2 },
};
const nobody = { e: mob("Elder", { attackable: false }) };

test("an automatic quest is on the sheet from arrival, ends by itself and starts again", () => {
  const { scene, ada, kill } = village({ hunt }, nobody);
  scene.advance({ ticks: 1 });
  expect(ada.sheet.quests).toHaveLength(1);

  kill();

  expect([ada.count("coins"), ada.sheet.quests[0]!.objectives[0]!.count]).toEqual([2, 0]);
});

test("an automatic quest comes once its conditions hold, and again if it is abandoned", () => {
  const { scene, ada } = village({ hunt: { ...hunt, if: { time: "night" } } }, nobody);

  play(
    scene,
    () => {},
    () => scene.setTime("night"),
    () => ada.send({ type: "abandon", quest: "hunt" }),
  );

  expect(ada.told("quest").map(({ step }) => step)).toEqual(["started", "started"]);
});

test("an offer shows what is certain of its reward, and closing it declines", () => {
  const reward = [
    { coins: 9 },
    { xp: 5 },
    { give: "Sword" },
    { oneOf: [{ coins: 1 }, { coins: 2 }] },
  ];
  const { scene, ada, talk } = village({ cull: { objectives: { kill: "Rat" }, reward } });

  talk();
  expect(visitOf(ada)).toMatchObject({
    choices: ["I will do it."],
    offer: { quest: "cull", xp: 5, coins: 9, items: [{ name: "Sword", count: 1 }] },
  });
  play(scene, () => ada.send({ type: "close" }));
  expect([visitOf(ada), ada.sheet.quests]).toEqual([undefined, []]);
});

test("a quest that is done says whom to return to, and where if they are elsewhere", async () => {
  const hall = `name: Town Hall\ntiles: ["...", "..."]\nmobs: { Reeve: { at: [2, 0], finishesQuests: far } }`;
  const yard = `
tiles: ["....", "...."]
start: [0, 0]
mobs: { Elder: { at: [1, 0], quests: near }, Cook: { at: [2, 0], dialogue: Hello. } }
objects: { call: { at: [0, 0], when: arrive, do: [{ startQuest: near }, { startQuest: far }] } }
quests: { near: { objectives: { talk: Cook } }, far: { objectives: { talk: Cook } } }`;
  const files = { "world.yaml": "start: yard", "yard.yaml": yard, "hall.yaml": hall };
  const scene = await stageWorld(scratch(files));
  const ada = scene.join("Ada");
  const returns = () => ada.sheet.quests.map(({ returnTo }) => returnTo);
  play(scene, () => {});
  expect(returns()).toEqual([undefined, undefined]);

  play(scene, () => ada.interact("Cook"));
  expect(returns()).toEqual([{ mob: "Elder" }, { mob: "Reeve", zone: "Town Hall" }]);
});

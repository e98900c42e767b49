import { expect, test } from "vitest";
import { mob, object, player, stage, stageWorld } from "../../../server/testing/index.ts";
import { backstage } from "../../../server/testing/scene.ts";
import { field, worldOf } from "../../support/worlds.ts";
import { heard, play, visitOf } from "../play.ts";

const lever = (settings: object) => ({
  type: "lever",
  at: [3, 2],
  cooldownSeconds: 0,
  ...settings,
});

async function twoZones(variables: object, settings: object) {
  const zone = { tiles: field(6), start: [2, 2], objects: { lever: lever(settings) } };
  const scene = await stageWorld(worldOf({ east: zone, west: zone }, { variables }));
  const players = [
    scene.join("Ada"),
    scene.join("Bo"),
    scene.join("Cy", { zone: "west" }),
  ] as const;
  scene.advance({ ticks: 1 });
  return { scene, players };
}

test.each([
  [{}, ["1", "1", "1", "2"]],
  [{ scope: "zone" }, ["1", "2", "1", "1"]],
  [{ scope: "zone", lasts: true }, ["1", "2", "1", "3"]],
  [{ scope: "world", start: 10 }, ["11", "12", "13", "14"]],
])(
  "%j counts %j: two in a zone, one in another, and the first after a reset",
  async (pulls, counts) => {
    const { scene, players } = await twoZones(
      { pulls },
      { do: { add: { pulls: 1 }, say: "{pulls}" } },
    );

    play(scene, ...players.map((each) => () => each.interact("lever")), () =>
      players.forEach((each) => each.leave()),
    );
    backstage(scene).reset();
    play(
      scene,
      () => void scene.join("Ada"),
      () => players[0].interact("lever"),
    );

    const [[first, last], [second], [third]] = players.map(heard) as [string[], string[], string[]];
    expect([first, second, third, last]).toEqual(counts);
  },
);

test("of three who are first in the same tick, in two zones, one wins", async () => {
  const race = {
    if: { variable: { name: "won", is: 0 } },
    do: { set: { won: 1 }, give: "Cup", announce: "{player} won." },
    else: "Too late.",
  };
  const { scene, players } = await twoZones({ won: { scope: "world" } }, race);

  play(
    scene,
    () => players.forEach((each) => each.interact("lever")),
    () => players[2].interact("lever"),
  );

  expect(players.map((each) => each.count("Cup"))).toEqual([1, 0, 0]);
  expect(players.map(heard)).toEqual([[], ["Too late."], ["Too late."]]);
  expect([players[2].told("gained"), players[2].told("dismissed")]).toMatchObject([
    [],
    [{ reason: "outraced" }],
  ]);
  expect(players[2].told("chat").map(({ text }) => text)).toEqual(["Ada won."]);
});

test("those who add below a limit at once are all counted, and none passes it", async () => {
  const capped = {
    if: { variable: { name: "pot", atMost: 3 } },
    do: { add: { pot: 1 }, give: "Chit" },
    else: "{pot}",
  };
  const { scene, players } = await twoZones({ pot: { scope: "world" } }, capped);
  const pull = () => players.forEach((each) => each.interact("lever"));

  play(scene, pull);
  expect(players.flatMap((each) => each.told("dismissed"))).toEqual([]);
  play(scene, pull, pull);

  expect([
    players.reduce((sum, each) => sum + each.count("Chit"), 0),
    heard(players[0]).at(-1),
  ]).toEqual([4, "4"]);
});

test("a dialogue and its choices show variables, and a quest counts one", () => {
  const dialogue = {
    start: {
      say: "{player}, you owe {debt}. {other}",
      choices: [{ text: "Pay {debt}", do: { add: { paid: 2 }, startQuest: "dues" } }],
    },
  };
  const world = { variables: { debt: { start: 7 }, paid: { scope: "world" } } };
  const zone = {
    quests: { dues: { objectives: { variable: "paid", count: 3, text: "Fill the fund" } } },
  };
  const scene = stage("Ac", { A: player("Ada"), c: mob("Clerk", { dialogue }) }, { world, zone });
  const ada = scene.player("Ada");

  play(scene, () => ada.interact("Clerk"));
  expect(visitOf(ada)).toMatchObject({
    text: "Ada, you owe 7. {other}",
    choices: ["Pay 7"],
    phrases: [{ template: "Pay {debt}" }],
  });
  play(scene, () => ada.choose("Pay"));

  expect(ada.sheet.quests[0]?.objectives).toEqual([{ text: "Fill the fund", count: 2, goal: 3 }]);
});

test("a world with no variables says its braces as they are", () => {
  const scene = stage("As", {
    A: player("Ada"),
    s: object("sign", { type: "sign", text: "Hello, {player}." }),
  });

  play(scene, () => scene.player("Ada").interact("sign"));

  expect(heard(scene.player("Ada"))).toEqual(["Hello, {player}."]);
});

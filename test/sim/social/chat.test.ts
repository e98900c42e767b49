import { expect, test } from "vitest";
import type { ScenePlayer } from "../../../server/testing/index.ts";
import { mob, player, stage, stageWorld } from "../../../server/testing/index.ts";
import { backstage } from "../../../server/testing/scene.ts";
import { drawn, room, worldFolder } from "../../formats/zone-file/maps.ts";
import { play, prey, refusals, slay, storedOf } from "../play.ts";

function street() {
  const cast = { A: player("Ada"), B: player("Bo"), C: player("Old Cy"), r: mob("rat", prey()) };
  const quests = { hunt: { automatic: true, objectives: { kill: "rat", count: 5 } } };
  const scene = stage(`rAB${".".repeat(20)}C`, cast, { zone: { quests } });
  const [ada, bo, cy] = [scene.player("Ada"), scene.player("Bo"), scene.player("Old Cy")];
  const say = (who: ScenePlayer, ...lines: string[]) =>
    play(scene, ...lines.map((line) => () => who.chat(line)));
  return { scene, ada, bo, cy, say };
}

function lines(listener: ScenePlayer): string[] {
  const spoken = listener.told("chat").filter(({ channel }) => channel !== "system");
  return spoken.map(({ channel, from, text }) => `${channel} ${from}: ${text}`);
}

test("each channel reaches only those it is for", () => {
  const { ada, bo, cy, say } = street();
  say(ada, "/invite bo");
  say(bo, "/accept");

  say(ada, "Hi.", "/z Hello all.", "/p Follow me.", '/w "old cy" Psst.');

  expect(lines(bo)).toEqual(["near Ada: Hi.", "zone Ada: Hello all.", "party Ada: Follow me."]);
  expect(lines(cy)).toEqual(["zone Ada: Hello all.", "whisper Ada: Psst."]);
});

test("a burst of five lines passes, and then one a second", () => {
  const { scene, ada, bo, say } = street();

  play(scene, () => Array.from("1234567").forEach((line) => ada.chat(line)));
  say(ada, "8");

  expect(
    bo
      .told("chat")
      .map(({ text }) => text)
      .join(""),
  ).toBe("123458");
  expect(refusals(ada)).toEqual(["tooFast", "tooFast"]);
});

test("a block stops one player's lines and invitations, and lasts", () => {
  const { scene, ada, bo, cy, say } = street();
  say(bo, "/block ADA");
  play(
    scene,
    () => bo.leave(),
    () => scene.join("Bo"),
  );

  say(ada, "Hi.", "/w Bo Hi.", "/invite Bo");
  play(scene, () => ada.send({ type: "trade", target: bo.id }));
  say(cy, "/z Morning.");
  say(bo, "/unblock Ada");
  say(ada, "Sorry.");

  expect([lines(bo), bo.told("invited")]).toEqual([
    ["zone Old Cy: Morning.", "near Ada: Sorry."],
    [],
  ]);
});

test("a muted channel is not heard, and a silenced player cannot speak", () => {
  const { scene, ada, bo, say } = street();
  say(bo, "/mute zone");
  say(ada, "/z One.", "Two.");

  const letter = { type: "silence", isSilenced: true } as const;
  backstage(scene).command("stage", { type: "letter", characterId: "Ada", letter });
  say(ada, "Three.");

  expect([lines(bo), refusals(ada)]).toEqual([["near Ada: Two."], ["silenced"]]);
});

test("a line cannot forge another", () => {
  const { ada, bo, say } = street();

  say(ada, "Hi\nBo: \u202eyes");

  expect(lines(bo)).toEqual(["near Ada: Hi Bo:  yes"]);
});

test("a party shares experience and quest credit with its members who are near", () => {
  const { scene, ada, bo, cy, say } = street();
  say(ada, "/invite Bo", "/invite Old Cy");
  for (const each of [bo, cy]) say(each, "/accept");

  slay(scene, ada, "rat");

  const shares = [ada, bo, cy].map(({ sheet }) => [
    sheet.xp,
    sheet.quests[0]!.objectives[0]!.count,
  ]);
  expect(shares).toEqual([
    [5, 1],
    [5, 1],
    [0, 0],
  ]);
});

test("nobody joins a party unasked, and whoever leaves it shares no more", () => {
  const { scene, ada, bo, cy, say } = street();
  say(ada, "/invite Bo");
  say(cy, "/accept");
  say(bo, "/accept", "/leave");

  slay(scene, ada, "rat");

  expect([ada.sheet.xp, bo.sheet.xp, storedOf(scene, "Old Cy").party]).toEqual([10, 0, undefined]);
});

test("a party's list has the names of its members' zones", async () => {
  const scene = await stageWorld(worldFolder({ "a.tmj": room(".."), "a.yaml": "name: Ash Wood" }));
  const [ada, bo] = [scene.join("Ada"), scene.join("Bo")];

  play(
    scene,
    () => ada.chat("/invite Bo"),
    () => bo.chat("/accept"),
    () => bo.leave(),
  );

  expect(ada.told("party").at(-1)!.members).toEqual([
    { name: "Ada", level: 1, zone: "a", zoneName: "Ash Wood" },
    { name: "Bo", level: 1 },
  ]);
});

test("a party holds across zones", async () => {
  const files = {
    "a.tmj": room("..", drawn("", "start", [0, 0]), drawn("", "portal", [1, 0], { to: "b" })),
    "b.tmj": room("."),
  };
  const scene = await stageWorld(worldFolder(files));
  const [ada, bo] = [scene.join("Ada"), scene.join("Bo")];

  play(
    scene,
    () => ada.chat("/invite Bo"),
    () => bo.chat("/accept"),
    () => bo.walkTo({ x: 1, y: 0 }),
  );
  play(scene, () => ada.chat("/p Where are you?"));

  expect(lines(bo)).toEqual(["party Ada: Where are you?"]);
  expect(ada.told("party").at(-1)!.members).toMatchObject([
    { name: "Ada", zone: "a" },
    { name: "Bo", zone: "b" },
  ]);
});

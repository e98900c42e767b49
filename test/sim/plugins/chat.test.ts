import { expect, test } from "vitest";
import type { Plugin } from "../../../server/index.ts";
import { player, stage } from "../../../server/testing/index.ts";
import { backstage } from "../../../server/testing/scene.ts";

const shouting: Plugin = {
  name: "shouting",
  before: { chat: (_, { channel, text }) => !(channel === "shout" && text === "rude") },
  chatCommands: {
    shout(game, speaker, text) {
      const from = { id: game.characterId(speaker), name: speaker.name };
      for (const each of game.allowChat(speaker, "shout", text) ? game.players() : [])
        if (!game.hasBlocked(each, from)) game.say(each, text);
    },
  },
};

test("a plugin's channel can keep to silencing, other plugins' refusals, and blocks", () => {
  const cast = { A: player("Ada"), B: player("Bob"), C: player("Cy") };
  const scene = stage("ABC", cast, { plugins: [shouting] });
  const [ada, bob, cy] = [scene.player("Ada"), scene.player("Bob"), scene.player("Cy")];
  cy.chat("/block Ada");
  scene.advance({ ticks: 3 });
  ada.chat("/shout hello");
  ada.chat("/shout rude");
  scene.advance({ ticks: 3 });
  const letter = { type: "silence", isSilenced: true } as const;
  const troupe = backstage(scene);
  troupe.command(troupe.members.get("Ada")!.zone, { type: "letter", characterId: "Ada", letter });
  scene.advance({ ticks: 3 });
  ada.chat("/shout again");
  scene.advance({ ticks: 3 });

  expect(bob.told("said").map(({ text }) => text)).toEqual(["hello"]);
  expect(cy.told("said")).toEqual([]);
  expect(ada.told("refused").map(({ reason }) => reason)).toEqual(["forbidden", "silenced"]);
});

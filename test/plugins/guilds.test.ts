import { expect, onTestFinished, test } from "vitest";
import guilds from "../../plugins/guilds/index.ts";
import type { Phrase, View } from "../../plugins/guilds/news.ts";
import { stageWorld } from "../../server/testing/index.ts";
import { backstage } from "../../server/testing/scene.ts";
import { textOf } from "../../shared/protocol/words.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

/** Bob is in another zone than the rest. */
async function meeting(names = ["Ada", "Bob", "Cy"]) {
  const scene = await stageWorld(worldOf(TWO_ZONES), { plugins: [guilds] });
  const troupe = backstage(scene);
  for (const name of names) scene.join(name, { zone: name === "Bob" ? "lane" : "yard" });
  await scene.settle();
  onTestFinished(() => expect(scene.faults).toEqual([]));
  const sent = <Data>(name: string, message: string) =>
    scene
      .player(name)
      .told("plugin")
      .flatMap((event) => (event.message === message ? [event.data as Data] : []));
  const send = (name: string, message: string, data?: string) =>
    scene.player(name).send({ type: "plugin", plugin: "guilds", message, data });
  return {
    scene,
    troupe,
    sent,
    send,
    /** Answers with why not, if not. */
    order: async (name: string, typed: string) => {
      const before = sent(name, "refused").length;
      send(name, "order", typed);
      await scene.settle();
      const why = sent<Phrase>(name, "refused")[before];
      return why && textOf(why);
    },
    view: async (name: string) => {
      send(name, "look");
      await scene.settle();
      return sent<View>(name, "view").at(-1)!;
    },
    tagOf: (name: string) =>
      JSON.parse(troupe.zone(scene.player(name).zone).players.get(name)!.fields || "{}").guilds
        ?.tag,
  };
}

/** Ada leads, and Bob and Cy have joined in that order. */
async function owls() {
  const met = await meeting();
  await met.order("Ada", "found owl Night Owls");
  for (const name of ["Bob", "Cy"]) {
    await met.order("Ada", `invite ${name}`);
    await met.order(name, "accept");
  }
  const ranks = async (name: string) =>
    (await met.view(name)).guild?.members.map((member) => `${member.name} ${member.rank}`);
  return { ...met, ranks };
}

test("a tag follows its member through a portal and a login, and the panel says who is away", async () => {
  const { scene, tagOf, view } = await owls();
  expect(["Ada", "Bob", "Cy"].map(tagOf)).toEqual(["OWL", "OWL", "OWL"]);

  scene.player("Ada").walkTo({ x: 2, y: 0 });
  scene.advance({ seconds: 2 });
  scene.player("Cy").leave();
  await scene.settle();
  expect([scene.player("Ada").zone, tagOf("Ada")]).toEqual(["lane", "OWL"]);
  const { members } = (await view("Bob")).guild!;
  expect(members.map(({ isOnline }) => isOnline)).toEqual([true, true, false]);

  scene.join("Cy");
  await scene.settle();
  expect(tagOf("Cy")).toBe("OWL");
});

test.each([
  ["found OWL Larks", "Another guild has that tag."],
  ["found LARK night-OWLS", "Another guild has that name."],
  ["found LARKS Larks", "A tag has 2 to 4 digits or letters from A to Z."],
  ["found LARK <b>Larks</b>", "A guild's name has 3 to 24 letters, digits or spaces."],
  [`found LARK ${"a".repeat(500)}`, "A guild's name has 3 to 24 letters, digits or spaces."],
  ["accept OWL", "You have no such invitation."],
  ["kick Ada", "You are not in a guild."],
])("an outsider's order %# is refused", async (typed, why) => {
  const { order, tagOf } = await meeting();
  await order("Ada", "found OWL Night Owls");
  expect([await order("Bob", typed), tagOf("Bob")]).toEqual([why, undefined]);
});

test("of two who found the same guild in one tick, one has it", async () => {
  const { scene, send, tagOf } = await meeting();
  send("Ada", "order", "found OWL Night Owls");
  send("Bob", "order", "found OWLS Night Owls");
  await scene.settle();
  expect(["Ada", "Bob"].map(tagOf).filter(Boolean)).toHaveLength(1);
});

test("each rank has power only over those below it", async () => {
  const { order, ranks, tagOf } = await owls();
  const no = "Your rank does not allow that.";
  expect([await order("Bob", "kick Cy"), await order("Bob", "invite Cy")]).toEqual([no, no]);

  await order("Ada", "promote bob");
  expect([await order("Bob", "kick Ada"), await order("Bob", "promote Cy")]).toEqual([no, no]);
  await order("Bob", "kick Cy");
  expect(tagOf("Cy")).toBeUndefined();

  await order("Ada", "promote Bob");
  expect(await ranks("Ada")).toEqual(["Bob leader", "Ada officer"]);
  await order("Bob", "demote Ada");
  expect(await ranks("Ada")).toEqual(["Bob leader", "Ada member"]);
});

test("a leader who leaves is followed by an officer, and the last to leave frees the name", async () => {
  const { order, ranks } = await owls();
  await order("Ada", "promote Cy");
  await order("Ada", "leave");
  expect(await ranks("Bob")).toEqual(["Cy leader", "Bob member"]);

  await order("Cy", "leave");
  await order("Bob", "leave");
  await order("Ada", "found OWL Night Owls");
  expect(await ranks("Ada")).toEqual(["Ada leader"]);
});

test("an invitation can be declined, and lapses with its sender's rank", async () => {
  const { order, view } = await owls();
  await order("Cy", "leave");
  await order("Ada", "invite Cy");
  expect((await view("Cy")).invitations).toEqual([{ tag: "OWL", name: "Night Owls", by: "Ada" }]);
  await order("Cy", "decline");
  expect((await view("Cy")).invitations).toEqual([]);

  await order("Ada", "invite Cy");
  await order("Ada", "leave");
  expect(await order("Cy", "accept")).toBe("You have no such invitation.");
});

test("a guild takes no 51st member, even of two who accept at once", async () => {
  const guests = Array.from({ length: 50 }, (_, index) => `Guest${index}`);
  const { scene, order, send, view } = await meeting(["Ada", ...guests]);
  await order("Ada", "found OWL Night Owls");
  for (const name of guests) {
    await order("Ada", `invite ${name}`);
    scene.advance({ ticks: 4 });
  }
  for (const name of guests.slice(2)) await order(name, "accept");
  for (const name of guests.slice(0, 2)) send(name, "order", "accept");
  await scene.settle();
  expect((await view("Ada")).guild!.members).toHaveLength(50);
});

test("its chat crosses zones, but not to outsiders, past a block, or from the silenced", async () => {
  const { scene, troupe, order, sent } = await owls();
  const speak = (name: string, text: string) => (scene.player(name).chat(text), scene.settle());
  await speak("Cy", "/block Ada");
  await speak("Ada", "/g one");
  await order("Cy", "leave");
  await speak("Bob", "/g two");
  await speak("Cy", "/g three");
  const letter = { type: "silence", isSilenced: true } as const;
  troupe.command("yard", { type: "letter", characterId: "Ada", letter });
  await scene.settle();
  await speak("Ada", "/g four");

  expect(sent("Bob", "line")).toEqual([
    { from: "Ada", text: "one" },
    { from: "Bob", text: "two" },
  ]);
  expect(sent("Cy", "line")).toEqual([]);
  expect(scene.player("Ada").told("refused").at(-1)?.reason).toBe("silenced");
});

test("a player who is blocked cannot pester with invitations", async () => {
  const { scene, order, sent, view } = await meeting();
  scene.player("Bob").chat("/block Ada");
  await order("Ada", "found OWL Night Owls");
  await order("Ada", "invite Bob");
  expect([sent("Bob", "notice"), (await view("Bob")).invitations]).toEqual([[], []]);
});

import path from "node:path";
import { expect, test } from "vitest";
import { loadWorld } from "../../server/world/load.ts";
import { PROJECT } from "../support/needs.ts";
import { play } from "../support/server.ts";
import { Adventurer } from "./adventurer.ts";
import { serveInAHurry } from "./hurry.ts";

async function playTheChain(hero: Adventurer) {
  await hero.accept("Slime Time", "Elder Maren");
  await hero.hunt("Slime");
  await hero.gather("Moonbell");
  await hero.handIn("Slime Time", "Elder Maren");
  await hero.equip("Militia Sword");

  await hero.accept("A Noise Below", "Elder Maren");
  await hero.travel("tavern");
  await hero.talk("Innkeeper Bram");
  await hero.travel("cellar");
  await hero.handIn("A Noise Below", "Old Pim");

  await hero.accept("Rats!", "Old Pim");
  await hero.hunt("Cellar Rat");
  await hero.handIn("Rats!", "Old Pim");
  await hero.equip("Cooper's Apron");

  await hero.accept("Word for the Ranger", "Old Pim");
  await hero.travel("tavern", "village", "wilds");
  await hero.reach("Ranger's Camp");
  await hero.handIn("Word for the Ranger", "Ranger Isolde");

  await hero.accept("Tooth and Tusk", "Ranger Isolde");
  await hero.hunt("Wolf");
  await hero.hunt("Old Tusk");
  await hero.handIn("Tooth and Tusk", "Ranger Isolde");
  await hero.equip("Ranger's Axe");
  await hero.equip("Oak Shield");

  await hero.accept("The Witch's Price", "Ranger Isolde");
  await hero.gather("Skyblossom");
  await hero.gather("Emberleaf");
  await hero.travel("marsh");
  await hero.handIn("The Witch's Price", "Witch Nettle");

  await hero.accept("A Light for the Dark", "Witch Nettle");
  await hero.hunt("Wisp", "Wisp Light");
  await hero.travel("wilds", "highlands");
  await hero.reach("Summit");
  await hero.handIn("A Light for the Dark", "Hermit Aldous");
  await hero.equip("Dawnblade");

  await hero.accept("The Hollow King", "Hermit Aldous");
  await hero.travel("wilds", "crypt");
  await hero.use("King's door", "It is locked");
  await hero.use("Rusty lever", "a gate rises");
  await hero.use("Warden's chest", "iron key");
  await hero.use("King's door", "The key turns");
  await hero.hunt("The Hollow King");
  await hero.travel("wilds", "village");
  await hero.handIn("The Hollow King", "Elder Maren");
}

/** What each is sure to find a use for on the way. */
const CASTS = {
  Warrior: ["Slash", "Charge", "Cleave", "Bash"],
  Ranger: ["Shoot", "Crippling Shot", "Leap Back", "Call Hound"],
  Mage: ["Spark", "Fireball", "Ward", "Hailstorm"],
};

test("a bot of each class, and one of none, plays from Elder Maren to the champion", async () => {
  const [{ url }, { world }] = await Promise.all([
    serveInAHurry(path.join(PROJECT, "zones")),
    loadWorld(path.join(PROJECT, "zones")),
  ]);
  const clients = await Promise.all([
    ...Object.keys(CASTS).map((name) => play(url, { name, class: name })),
    play(url, { name: "Ada" }),
  ]);

  await Promise.all(clients.map((client) => playTheChain(new Adventurer(client, world!))));

  const chain = [...world!.rules.quests.values()].filter(({ repeatable }) => !repeatable);
  for (const { events, sheet } of clients) {
    const finished = events.flatMap((event) =>
      event.type === "quest" && event.step === "finished" ? event.name : [],
    );
    const visited = events.flatMap((event) => (event.type === "welcome" ? event.zone : []));
    expect(new Set(finished)).toEqual(new Set(chain.map(({ name }) => name)));
    expect(new Set(visited)).toEqual(new Set(world!.zones.keys()));
    expect(sheet!.bag.map(({ name }) => name)).toContain("Larkmead Medal");
  }
  const casts = clients.map(({ events }) => [
    ...new Set(
      events.flatMap((event) =>
        event.type === "vitals" ? event.vitals.cooldowns.map(({ ability }) => ability) : [],
      ),
    ),
  ]);
  expect(casts).toEqual([...Object.values(CASTS).map((each) => expect.arrayContaining(each)), []]);
}, 300_000);

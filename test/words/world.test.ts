import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { madeUp } from "../../server/content/made-up.ts";
import { cataloguesOf } from "../../server/world/catalogues.ts";
import { loadWorld } from "../../server/world/load.ts";
import { Wardrobe } from "../../shared/client/index.ts";
import { Words } from "../../shared/client/words.ts";
import { run, zonekeep } from "../support/cli.ts";
import { samplesIn } from "../support/docs.ts";
import { PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";
import { play, serve } from "../support/server.ts";

const { "speak.mjs": SCRIPT, ...GUIDE } = samplesIn("docs/guides/words.md");

async function open(files: Record<string, string> = {}) {
  const { world, problems } = await loadWorld(scratch({ ...GUIDE, ...files }));
  const catalogues = cataloguesOf(world!);
  return {
    warnings: problems
      .filter(({ severity }) => severity !== "note")
      .map(({ file, line, code, message }) => `${path.basename(file)}:${line} ${code} ${message}`),
    // By way of JSON, as a client gets it.
    in: (tag: string) => new Words(tag, JSON.parse(JSON.stringify(catalogues.get(tag)))),
  };
}

const buying = (words: Words, count: number) =>
  words.say("Buy {item} for {count} coins", { item: "Ration", count });

test("the guide's world pays in credits in every language", async () => {
  const world = await open();
  const [en, de, fr] = [world.in("en"), world.in("de"), world.in("fr")];

  expect(world.warnings).toEqual([]);
  expect([en.say("Coins"), en.say("You died"), buying(en, 1)]).toEqual([
    "Credits",
    "Signal lost",
    "Buy Ration for 1 credits",
  ]);
  expect(de.say("You cannot carry any more coins.")).toBe("Mehr Credits kannst du nicht tragen.");
  expect([fr.say("Quartermaster"), fr.say("Coins"), buying(fr, 2)]).toEqual([
    "Intendante",
    "Credits",
    "Acheter Ration pour 2 crédits",
  ]);
});

test("a word is replaced inside sentences only in small letters, and only in their language", async () => {
  const world = await open({
    "world.yaml": `
words: { coins: credits, coin: credit, Bag: Locker, help: aid }
languages: { de: { coins: Kredite }, fr: { party: groupe } }`,
  });
  const said = (tag: string, text: string) => world.in(tag).say(text);

  expect(world.warnings).toEqual([]);
  expect(buying(world.in("en"), 1)).toBe("Buy Ration for 1 credit");
  expect([said("en", "Bag"), said("en", "Your bag")]).toEqual(["Locker", "Your bag"]);
  expect(said("en", "Say something, or /help")).toBe("Say something, or /help");
  expect(said("de", "Coins to give")).toBe("Kredite, die du gibst");
  expect([said("fr", "party"), said("fr", "Leave party")]).toEqual(["groupe", "Leave party"]);
});

test("what a reader makes up is translated by its parts", async () => {
  const ride = madeUp("paidRide", { place: "Eagle Crest", count: 5 });
  const world = await open({
    "world.yaml": "languages: { de: { Eagle Crest: Adlerhorst } }",
    "dock.yaml": `tiles: ["...", "..."]\nlevel: [1, 3]\nmobs: { Driver: { at: [1, 1], chatter: ["${ride}", "Gather round, all."] } }`,
  });

  expect(ride).toBe("Take me to Eagle Crest. (5 coins)");
  expect([ride, "Level 1–3", "Gather round, all."].map((text) => world.in("de").say(text))).toEqual(
    ["Bring mich nach Adlerhorst. (5 Münzen)", "Stufe 1–3", "Gather round, all."],
  );
});

test("an item that is only in a chest, or is random gear, can be translated", async () => {
  const world = await open({
    "world.yaml": "randomGear: [Spanner]\nlanguages: { de: { Pearl: Perle, Spanner: Schlüssel } }",
    "dock.yaml": `tiles: ["...", "..."]\nobjects: { Crate: { type: chest, at: [1, 1], loot: { items: Pearl } } }`,
  });

  expect(world.warnings.filter((each) => each.includes("unknown-text"))).toEqual([]);
});

test("check says where a language or a translation is wrong", async () => {
  const { warnings } = await open({
    "world.yaml": `language: en_GB
words: { conis: credits }
languages:
  french: { Bag: Sac }
  es: words/fe.yaml
  fr: words/fr.yaml`,
    "words/fr.yaml": `"Defeat {mob}": "Bats {mbo}"
"Talk to {mob}": Parle
What do you need: Quoi ?
Bag: { one: Sac, other: Sacs }
Menu: [a, b]
Party: ""
Quests:`,
  });

  expect(warnings.sort()).toEqual(
    [
      /^fr.yaml:1 wrong-holes .* has {mbo}, .* Did you mean "{mob}"/,
      /^fr.yaml:2 wrong-holes "Parle" leaves out the {mob}/,
      /^fr.yaml:3 unknown-text .* Did you mean "What do you need\?"/,
      /^fr.yaml:4 wrong-holes "Bag" has no {count}/,
      /^fr.yaml:5 invalid-value .* a translation is a text/,
      /^world.yaml:1 bad-language "en_GB"/,
      /^world.yaml:2 unknown-text .* Did you mean "coins"/,
      /^world.yaml:4 bad-language "french"/,
      /^world.yaml:5 missing-file .* Did you mean "words\/fr.yaml"/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test("zonekeep words prints a file that loads, and keeps what is translated", async () => {
  const odd = ["__proto__", '<b>"{x}"</b>: #', `${"long ".repeat(250)}line`];
  const files = {
    "hall.json": JSON.stringify({
      tiles: ["...", "..."],
      mobs: { Bard: { at: [1, 1], chatter: odd } },
    }),
    "words/fr.yaml": `${GUIDE["words/fr.yaml"]}__proto__: prototype\nOld line: Ancienne\n`,
  };
  const { out, code } = await zonekeep(
    "words",
    scratch({ ...GUIDE, ...files }),
    "--language",
    "fr",
  );
  const printed = parse(out, { mapAsMap: true });

  expect(code).toBe(0);
  expect([...odd, "Bard", "Menu", "Bag", "Old line"].map((text) => printed.get(text))).toEqual([
    "prototype",
    "",
    "",
    "",
    "",
    "Sac",
    "Ancienne",
  ]);
  expect([...printed.get("Range: {count} tiles").keys()]).toContain("many");
  const again = await open({ ...files, "words/fr.yaml": out });
  expect(again.warnings.filter((line) => line.startsWith("fr.yaml"))).toEqual([
    expect.stringContaining('says "Old line"'),
  ]);
  expect(["__proto__", "Bag", "Menu"].map((text) => again.in("fr").say(text))).toEqual([
    "prototype",
    "Sac",
    "Menu",
  ]);
});

test("zonekeep words refuses what is no language", async () => {
  const { code, err } = await zonekeep("words", scratch(GUIDE), "--language", "french");
  expect([code > 0, err]).toEqual([true, expect.stringContaining("such as fr or pt-BR")]);
});

test("the guide's client speaks French, and a saved file reaches those who are playing", async () => {
  const world = scratch(GUIDE);
  const { url } = await serve(world);
  const project = scratch({ "speak.mjs": SCRIPT! });
  mkdirSync(path.join(project, "node_modules"));
  symlinkSync(PROJECT, path.join(project, "node_modules/zonekeep"), "junction");
  const { out } = await run(process.execPath, ["speak.mjs", url], { cwd: project });
  expect(out).toBe("Le Quai\nAcheter Ration pour 1 crédit\n");

  const ada = await play(url, { name: "Ada" });
  writeFileSync(path.join(world, "words/fr.yaml"), "The Dock: Le Port");
  const dock = async () =>
    (await (await Wardrobe.load(url, ada.zone?.payload.face)).words(["fr"])).say("The Dock");
  await expect.poll(dock).toBe("Le Port");
});

test("chat from the game and HTTP errors keep their English, and add a phrase", async () => {
  const { url } = await serve(scratch(GUIDE), {
    flags: ["--guests-per-hour", "1", "--unlimited", "none"],
  });
  const german = await (await Wardrobe.load(url)).words(["de"]);
  const ada = await play(url, { name: "Ada" });
  ada.send({ type: "chat", text: "/w Bag hello" });
  const heard = () => ada.events.find((event) => event.type === "chat");
  await expect.poll(heard).toMatchObject({ text: "Bag is not in the game." });
  expect(german.say(heard()!)).toBe("Bag ist nicht im Spiel.");

  const refusal = await play(url, { name: "Bob" }).catch((error) => error);
  expect(refusal.message).toBe("Too many new characters from this address. Try again in 60 min.");
  expect(german.say(refusal.phrase)).toMatch(/^Zu viele neue Charaktere .* in 60 Min/);
});

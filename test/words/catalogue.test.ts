import { expect, test } from "vitest";
import german from "../../server/content/words/de.json" with { type: "json" };
import english from "../../server/content/words/en.json" with { type: "json" };
import { formsOf } from "../../server/world/catalogues.ts";
import { bestLanguage, Words } from "../../shared/client/words.ts";
import { phrase, worded } from "../../shared/protocol/words.ts";
import { textsIn, textsInSource } from "./source.ts";

const { marked, bare } = textsInSource();

test("every text of ours is in de.json", () => {
  expect(marked.filter((text) => !Object.hasOwn(german, text))).toEqual([]);
});

test("the catalogues have no text that nothing uses", () => {
  const listed = [...Object.keys(german), ...Object.keys(english)];
  expect(listed.filter((text) => !marked.includes(text))).toEqual([]);
});

test("no text is shown, or put together, without the catalogue", () => {
  expect(bare).toEqual([]);
});

test("the search finds texts wherever they are written", () => {
  const panel = '<p title="Tip">Hello {say(a ? "One" : "Two")} {b && "Three"}</p>';
  expect(textsIn(panel, "a.tsx")).toEqual({
    marked: ["One", "Two"],
    bare: ["a.tsx: Hello", "a.tsx: Three", "a.tsx: Tip"],
  });
  expect(textsIn("inform(player, `Hi ${name}`)", "server/sim/a.ts").bare).toHaveLength(1);
});

test("every translation has the holes of its text", () => {
  const holesIn = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort().join();
  const wrong = [...Object.entries(german), ...Object.entries(english)].filter(([text, said]) =>
    formsOf(said).some((form) => holesIn(form) !== holesIn(text)),
  );
  expect(wrong).toEqual([]);
});

test("plurals and numbers follow the language", () => {
  const ranges = (words: Words) =>
    [1, 1.5, 12_000].map((count) => words.say("Range: {count} tiles", { count }));
  expect(ranges(new Words("en", english))).toEqual([
    "Range: 1 tile",
    "Range: 1.5 tiles",
    "Range: 12,000 tiles",
  ]);
  expect(ranges(new Words("de", german))).toEqual([
    "Reichweite: 1 Feld",
    "Reichweite: 1,5 Felder",
    "Reichweite: 12.000 Felder",
  ]);
});

test.each(["Bag", "{name}", "{count}", "__proto__", "$& <b>", "constructor"])(
  "a player called %s keeps that name",
  (name) => {
    const event = worded(phrase("{name} is blocked.", { name }));
    expect(event.text).toBe(`${name} is blocked.`);
    expect(new Words("de", german).say(event)).toBe(`${name} ist blockiert.`);
  },
);

test.each(["__proto__", "toString", "{constructor} and {__proto__}", "$1 <i>"])(
  "an author's %s stays as written",
  (text) => {
    const words = new Words("de", german);
    expect([words.say(text), words.say(text, {})]).toEqual([text, text]);
  },
);

test("a browser gets its own region's language, or else that of another region", () => {
  expect(bestLanguage(["pt-br"], ["pt", "pt-BR"])).toBe("pt-BR");
  expect(bestLanguage(["ja", "de-AT", "en"], ["en", "de"])).toBe("de");
  expect(bestLanguage(["ja"], ["en", "de"])).toBeUndefined();
});

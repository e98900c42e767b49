import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import {
  arrival,
  button,
  CHROMIUM,
  DESKTOP,
  join,
  openTab,
  PHONE,
  photograph,
} from "../support/browser.ts";
import { zonekeepJson } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";
import { play, serve } from "../support/server.ts";
import { FAIR, interact, tour } from "./tour.ts";

/** Every letter outside a hole becomes a Cyrillic one, so any Latin word left has missed the catalogue. */
function marked(text: string) {
  return text.replace(/\{\w+\}|[a-z]/gi, (found) =>
    found.length > 1 ? found : String.fromCharCode(0x430 + (found.charCodeAt(0) % 32)),
  );
}

function latinWordsOn(page: Page) {
  return page.evaluate(() => {
    // A language is listed by its own name for itself.
    const texts = [...document.querySelectorAll("#panels *:not(option)")].flatMap((element) => [
      ...[...element.childNodes].flatMap((node) => (node instanceof Text ? node.data : [])),
      ...["title", "aria-label", "placeholder", "alt"].map(
        (name) => element.getAttribute(name) ?? "",
      ),
    ]);
    return [document.title, ...texts].filter((text) => /[a-z]{2}/i.test(text));
  });
}

/** What sticks out of the screen or of its own box, and words that are broken over two lines. */
function overflowsOn(page: Page) {
  return page.evaluate(() =>
    [...document.querySelectorAll<HTMLElement>("#panels *:not(.unseen, option)")].flatMap(
      (element) => {
        const words = [...element.childNodes].flatMap((node) =>
          node instanceof Text
            ? [...node.data.matchAll(/\p{L}{2,}/gu)].map((word) => ({ node, word }))
            : [],
        );
        const isFrame = element.matches(".contents, .choice, .start");
        if ((words.length === 0 && !isFrame) || !element.checkVisibility()) return [];
        const { left, right } = element.getBoundingClientRect();
        const isBroken = words.some(({ node, word }) => {
          const range = new Range();
          range.setStart(node, word.index);
          range.setEnd(node, word.index + word[0].length);
          const [first, ...rest] = range.getClientRects();
          return rest.some(({ top }) => top > first!.top + first!.height / 2);
        });
        const isCut =
          element.scrollWidth > element.clientWidth + 1 ||
          (element.matches(".choice") && element.scrollHeight > element.clientHeight + 1);
        return isBroken || isCut || left < 0 || right > innerWidth + 1
          ? [element.textContent.slice(0, 60)]
          : [];
      },
    ),
  );
}

// A tour has twenty stops.
describe.skipIf(!CHROMIUM)("words", { timeout: 240_000 }, () => {
  test("in a language that marks every text, no panel has one unmarked", async () => {
    const { json } = await zonekeepJson("words", scratch(FAIR), "--language", "qps");
    const world = scratch({
      ...FAIR,
      "world.yaml": `${FAIR["world.yaml"]}languages: { qps: qps.json }`,
      "qps.json": JSON.stringify(
        Object.fromEntries(Object.keys(json).map((text) => [text, marked(text)])),
      ),
    });
    const { url } = await serve(world);
    const { page } = await openTab(url);
    await page.getByLabel("Language").waitFor();
    expect(await latinWordsOn(page)).toContain("Play");
    await page.getByLabel("Language").selectOption("qps");
    await button(page, marked("Play")).waitFor();

    const found: string[] = [];
    await tour(page, url, async (stop) => {
      found.push(...(await latinWordsOn(page)).map((text) => `${stop}: ${text}`));
    });
    expect(found).toEqual([]);
  });

  test.each([
    ["upright", PHONE.viewport],
    ["sideways", { width: 640, height: 360 }],
  ])("German fits a phone that is %s", async (way, viewport) => {
    const { url } = await serve(scratch(FAIR));
    const { page } = await openTab(url, { ...PHONE, viewport, locale: "de-AT" });
    await button(page, "Spielen").waitFor();

    const found: string[] = [];
    await tour(page, url, async (stop) => {
      found.push(...(await overflowsOn(page)).map((text) => `${stop}: ${text}`));
      await photograph(page, `german-${way}-${stop}`);
    });
    expect(found).toEqual([]);
  });

  test("a language chosen in the menu is taken up at once, and remembered", async () => {
    const { page } = await join((await serve(scratch(FAIR))).url, "Ada");
    const language = () => page.evaluate(() => document.documentElement.lang);
    expect(await language()).toBe("en");

    await button(page, "Menu").click();
    await page.getByLabel("Language").selectOption("Deutsch");
    await button(page, "Tasche").waitFor();
    await page.reload();
    await arrival(page);
    await button(page, "Tasche").waitFor();
    expect(await language()).toBe("de");
  });

  test("what authors and players write stays text, and a player's is never translated", async () => {
    const odd = "<img src=x onerror=alert(1)> {name} $&";
    const world = scratch({
      "world.yaml": `languages: { de: { __proto__: "${odd}" } }`,
      "yard.yaml": `{ tiles: ["...", "..."], start: [0, 0], mobs: { constructor: { at: [1, 0], walkDistance: 0, dialogue: __proto__ } } }`,
    });
    const { url } = await serve(world);
    const { page } = await join(url, "Ada", { ...DESKTOP, locale: "de" });
    const other = await play(url, { name: "Bag" });
    for (const text of ["Close", "__proto__", odd, "/duel Ada"]) other.send({ type: "chat", text });
    await expect
      .poll(() => page.locator(".chat p").allInnerTexts())
      .toEqual([
        "Bag: Close",
        "Bag: __proto__",
        `Bag: ${odd}`,
        "Bag fordert dich zum Duell. Zum Annehmen tippe: /duel Bag",
      ]);

    await interact(page, "Constructor");
    expect(
      await page.getByRole("dialog", { name: "Constructor" }).locator(".speech").innerText(),
    ).toBe(odd);
    expect(await page.locator("img[src=x]").count()).toBe(0);
  });
});

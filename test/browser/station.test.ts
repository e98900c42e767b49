import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { arrival, CHROMIUM, DESKTOP, openTab, PHONE, photograph } from "../support/browser.ts";
import { PROJECT } from "../support/needs.ts";
import { serve } from "../support/server.ts";
import { interact } from "./tour.ts";

const OURS =
  /zonekeep|larkmead|\b(coins?|gold|swords?|potions?|magic|spells?|herbs?|quests?)\b|münze|schwert|trank|magi(e|sch)|zauber|[☀☾]/i;
const STOCK = readFileSync(path.join(PROJECT, "stock/creatures.png"));

describe.skipIf(!CHROMIUM)("the station", () => {
  test.each([
    ["English on a desktop", "Trooper", DESKTOP, "Blast door"],
    ["German on a phone", "Chemist", { ...PHONE, locale: "de" }, "Panzerschott"],
  ])("in %s shows no word or picture of ours", async (_, name, device, door) => {
    const { url } = await serve(path.join(PROJECT, "examples/station"));
    const { page } = await openTab(url, device);
    const texts: string[] = [];
    async function read(selector: string) {
      await page.locator(selector).first().waitFor();
      const shown = await page.evaluate(() => [
        document.title,
        ...document.body.innerText.split("\n"),
        ...[...document.querySelectorAll("[title], [aria-label]")].map(
          (each) => `${each.getAttribute("title")} ${each.ariaLabel}`,
        ),
      ]);
      texts.push(...shown);
    }

    await read(".start form");
    await page.goto(`${url}/?name=Ada&class=${name}`);
    await arrival(page);
    await read(".window.help");
    await page.evaluate(() => zonekeep.closeHelp());
    for (const key of ["b", "l", "p", "r", "x"]) {
      await page.keyboard.press(key);
      await read(key === "x" ? ".module .entry" : ".window");
    }
    await page.keyboard.press("Escape");
    await interact(page, "Supply Unit");
    await page.locator(".shop .stock button.slot").first().dispatchEvent("click");
    await read(".choice .facts");
    await photograph(page, `station-${name}`);

    const { fetched, minimap } = await page.evaluate(() => ({
      fetched: performance.getEntriesByType("resource").map((each) => each.name),
      minimap: [
        ...document
          .querySelector<HTMLCanvasElement>(".minimap canvas")!
          .getContext("2d")!
          .getImageData(0, 0, 72, 72).data,
      ].join(),
    }));
    const pictures = await Promise.all(
      fetched
        .filter((each) => each.endsWith(".png"))
        .map(async (each) => Buffer.from(await (await fetch(each)).arrayBuffer())),
    );
    expect(texts).toContain(door);
    expect(texts.filter((text) => OURS.test(text))).toEqual([]);
    expect(await page.locator(".actions").innerText()).not.toContain("?");
    expect(minimap).toContain([0x2f, 0x55, 0x78].join());
    expect(pictures.length).toBeGreaterThan(3);
    expect(pictures.filter((each) => each.equals(STOCK))).toEqual([]);
  });
});

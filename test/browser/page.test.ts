import { writeFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { town, TOWN } from "../client/worlds.ts";
import { arrival, button, CHROMIUM, openTab, PHONE, photograph } from "../support/browser.ts";
import { zonekeep as run, zonekeepJson } from "../support/cli.ts";
import { samplesIn } from "../support/docs.ts";
import { host } from "../support/host.ts";
import { scratch } from "../support/scratch.ts";
import { serve } from "../support/server.ts";

const FIELD = { "field.yaml": 'tiles: |\n  @..\n  ...\ntypes: { "@": { start: true } }\n' };

function styleOf(page: Page, selector: string, property: string) {
  return page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);
}

describe.skipIf(!CHROMIUM)("the page", () => {
  test("the guide's example dresses it, and a save changes it before and after entering", async () => {
    const samples = samplesIn("docs/guides/page.md");
    const world = scratch({ ...FIELD, ...samples });
    expect((await zonekeepJson("check", world)).json.problems).toEqual([]);
    const { page } = await openTab((await serve(world)).url);
    const logo = page.getByRole("img", { name: "Starfall Station" });
    await expect.poll(() => logo.evaluate((img: HTMLImageElement) => img.naturalWidth)).toBe(300);
    expect(await page.title()).toBe("Starfall Station");
    expect(await page.locator("link[rel=icon]").getAttribute("href")).toBe(
      await logo.getAttribute("src"),
    );
    expect(await page.locator("body").innerText()).not.toMatch(/zonekeep/i);
    expect(await styleOf(page, ".plaque", "background-color")).toBe("rgb(11, 37, 48)");
    expect(await styleOf(page, ".plaque", "border-radius")).toBe("0px");
    await photograph(page, "own-start");

    await page.getByLabel("Name").fill("Ada");
    const save = (file: string, text: string) => writeFileSync(path.join(world, file), text);
    save("world.yaml", samples["world.yaml"]!.replace("Starfall Station", "Moonfall"));
    await expect.poll(() => page.title()).toBe("Moonfall");
    await button(page, "Play").click();
    await arrival(page);
    save("page/style.css", ":root { --panel: rgb(1, 2, 3); }");
    await expect.poll(() => styleOf(page, ".vitals", "background-color")).toBe("rgb(1, 2, 3)");
    await expect.poll(() => styleOf(page, ".vitals", "border-radius")).toBe("6px");
  });

  test("a new player picks a class and a look on a phone, and changes the look from the menu", async () => {
    const world = scratch({
      ...FIELD,
      "world.yaml": `
player: { look: [player-2, wolf, skeleton] }
classes:
  Knight: { description: Stands firm. }
  Blob: { description: Oozes., look: slime }`,
    });
    const { page } = await openTab((await serve(world)).url, PHONE);
    const radio = (name: string) => page.getByRole("radio", { name });
    const me = () => page.evaluate(() => zonekeep.client.zone?.me?.look);
    await page.getByLabel("Name").fill("Ada");
    expect(await radio("player-2").isChecked()).toBe(true);
    await radio("Blob").tap();
    await page.getByText("Oozes.").waitFor();
    expect(await radio("player-2").isChecked()).toBe(false);
    await radio("wolf").tap();
    await photograph(page, "picks");
    await button(page, "Play").tap();
    await arrival(page);
    expect([await me(), await page.evaluate(() => zonekeep.client.sheet?.class)]).toEqual([
      "wolf",
      "Blob",
    ]);

    await button(page, "Menu").tap();
    await radio("skeleton").tap();
    await expect.poll(me).toBe("skeleton");
  });

  test("an exported client waits for its server, and keeps each server's characters apart", async () => {
    const world = town();
    const [first, second] = [await serve(world), await serve(world)];
    const folder = scratch();
    await run("client", folder, "--server", first.url);
    await first.stop();
    const { page, errors } = await openTab(await host(folder));
    expect(await page.getByRole("alert").innerText()).toBe("The server cannot be reached.");
    expect(errors.splice(0).join()).toContain("ERR_CONNECTION_REFUSED");

    await serve(world, { port: first.port });
    await button(page, "Try again").click();
    await page.getByLabel("Name").fill("Ada");
    await button(page, "Play").click();
    await arrival(page, "town");
    await page.reload();
    await button(page, "Continue as Ada").waitFor();

    await run("client", folder, "--server", second.url, "--force");
    await page.reload();
    await button(page, "Play").waitFor();
    expect(await button(page, "Continue as Ada").count()).toBe(0);
  });

  test("an exported client plays in a sandboxed frame, which has no storage", async () => {
    const { url } = await serve(scratch(TOWN));
    const folder = scratch({
      "index.html": `<link rel="icon" href="data:,">${samplesIn("docs/guides/page.md")["frame.html"]}`,
    });
    await run("client", path.join(folder, "web"), "--server", url);
    const { page } = await openTab(await host(folder));
    const frame = (await (await page.waitForSelector("iframe")).contentFrame())!;
    await frame.getByLabel("Name").fill("Ada");
    await expect(frame.evaluate(() => sessionStorage)).rejects.toThrow("sandboxed");
    await page.keyboard.press("Enter");
    await frame.waitForFunction(() => zonekeep.hud.state.isShowing);

    const across = () => frame.evaluate(() => zonekeep.client.zone!.me!.x);
    const start = await across();
    await page.keyboard.down("ArrowRight");
    await expect.poll(across).toBeGreaterThan(start + 128);
    await page.keyboard.up("ArrowRight");
    await photograph(page, "framed");
  });
});

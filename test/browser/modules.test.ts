import { writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { arrival, button, CHROMIUM, join, photograph, whereIs } from "../support/browser.ts";
import { zonekeep as run } from "../support/cli.ts";
import { samplesIn } from "../support/docs.ts";
import { host } from "../support/host.ts";
import { scratch } from "../support/scratch.ts";
import { serve } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

const BROKEN = {
  unparsed: "export default function ( {",
  empty: "export const a = 1;",
  starting: `export default (ui) => { ui.button({ title: "Half", icon: "sign", press() {} }); throw new Error("start"); };`,
  stuck: "export default () => new Promise(() => {});",
  running: `
    const fail = (what) => () => { throw new Error(what); };
    export default (ui) => {
      ui.client.on("patch", fail("patch"));
      ui.on("hello", async () => fail("message")());
      ui.draw(fail("draw"));
      ui.label(fail("label"));
      ui.key("J", fail("key"));
      ui.key("K", () => ui.toast({}));
      ui.key("N", () => setTimeout(fail("timer")));
      const panel = ui.panel({
        title: "Broken",
        onOpen: () => fail("close"),
        fill(body) {
          body.append(ui.element("button", { onclick: fail("click") }, "<b>Press</b>"));
          fail("fill")();
        },
      });
      ui.key("O", panel.toggle);
    };`,
};

describe.skipIf(!CHROMIUM)("a plugin's client module", { timeout: 180_000 }, () => {
  test("the guide's example works from another origin, in the world's words, and after a save", async () => {
    const samples = samplesIn("docs/guides/plugin-with-a-panel.md");
    const world = worldOf({ yard: { ...TWO_ZONES.yard, objects: {} } }, {}, samples);
    const save = (file: string, text: string) => writeFileSync(path.join(world, file), text);
    const exported = scratch();
    await run("client", exported, "--server", (await serve(world)).url);
    const { page } = await join(await host(exported), "Ada");
    await arrival(page);
    await button(page, "Radar").waitFor();

    await page.keyboard.press("x");
    await page.getByRole("dialog", { name: "Radar" }).getByText("Rat").waitFor();
    const isPainted = () =>
      page.evaluate(() => {
        const canvas = document.querySelector<HTMLCanvasElement>("#drawings")!;
        return canvas.getContext("2d")!.getImageData(0, 0, 720, 480).data.some(Boolean);
      });
    await expect.poll(isPainted).toBe(true);
    const label = () => page.evaluate(() => zonekeep.modules.labelOf(zonekeep.client.zone!.me!));
    await expect.poll(label).toBe("Scout");
    await photograph(page, "radar");

    save("world.yaml", `${samples["world.yaml"]}words: { Radar: Sonar }`);
    await page.getByRole("dialog", { name: "Sonar" }).waitFor();
    save("radar-client.mjs", samples["radar-client.mjs"]!.replaceAll("Scout", "Spy"));
    await expect.poll(label).toBe("Spy");
    await button(page, "Sonar").click();
    await page.getByRole("dialog", { name: "Sonar" }).getByText("Rat").waitFor();
  });

  test("one that fails, wherever it does, is named, and the game goes on", async () => {
    const names = Object.keys(BROKEN);
    const greet = `on: { join(game, { player }) { game.send(player, "hello"); game.setField(player, "a", 1); } }`;
    const files = Object.entries(BROKEN).flatMap(([name, code]) => [
      [
        `${name}.mjs`,
        `export default { name: "${name}", client: "${name}-client.mjs", ${greet} };`,
      ],
      [`${name}-client.mjs`, code],
    ]);
    const plugins = names.map((name) => `${name}.mjs`);
    const { url } = await serve(worldOf(TWO_ZONES, { plugins }, Object.fromEntries(files)));
    const { page, errors } = await join(url, "Ada");
    for (const key of "jkno") await page.keyboard.press(key);
    await button(page, "<b>Press</b>").click();
    await button(page, "Close").click();

    const start = await whereIs(page);
    await page.keyboard.down("ArrowLeft");
    await expect.poll(async () => (await whereIs(page)).x).toBeLessThan(start.x - 0.5);
    await page.keyboard.up("ArrowLeft");
    await page.keyboard.press("b");
    await page.getByRole("dialog", { name: "Bag" }).waitFor();
    expect(await button(page, "Half").count()).toBe(0);

    const named = errors
      .splice(0)
      .flatMap(
        (error) =>
          /plugin "(\w+)" has failed: \w*Error: (\w+)/.exec(error)?.slice(1).join(" ") ?? [],
      );
    const hooks = "click close draw fill key label message patch text timer".split(" ");
    expect(named.sort()).toEqual([
      "empty its",
      ...hooks.map((hook) => `running ${hook}`),
      "starting start",
      "unparsed Unexpected",
    ]);
  });
});

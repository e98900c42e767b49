import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { town } from "../client/worlds.ts";
import {
  arrival,
  button,
  CHROMIUM,
  clickOn,
  join,
  openTab,
  photograph,
  placeOf,
} from "../support/browser.ts";
import { startRelay } from "../support/relay.ts";
import { play, serve } from "../support/server.ts";
import { arena, enterAsMage, MARKUP } from "./arena.ts";

const meter = (page: Page, name: string) => page.getByRole("meter", { name, exact: true });
const timerOf = (page: Page, name: string) => button(page, name).getByRole("timer");

describe.skipIf(!CHROMIUM)("abilities", () => {
  test("a world without any has no bar, and leaves Tab to the browser", async () => {
    const { page } = await join((await serve(town())).url, "Ada");
    await page.keyboard.press("Tab");

    expect(await page.locator(".abilities, .pool, .foe, .classes").count()).toBe(0);
    expect(await page.evaluate(() => document.activeElement?.ariaLabel)).toBe("Attack");
  });

  test("a class can be put off, and chosen later", async () => {
    const { url } = await serve(arena());
    const { page } = await openTab(`${url}/?name=Ada&class=Pirate`);
    await page.getByText('There is no class called "Pirate"').waitFor();
    await arrival(page);
    expect(await page.getByRole("article", { name: "Knight" }).innerText()).toContain(MARKUP);
    await photograph(page, "classes");

    await button(page, "Decide later").click();
    await button(page, "Choose a class").click();
    await button(page, "Play as Knight").click();

    await button(page, "Cleave").waitFor();
    expect(await page.getByText("Choose a class").count()).toBe(0);
    expect(await page.getByRole("toolbar").getByRole("button").count()).toBe(2);
  });

  test("the bar shows costs, counts and cooldowns, and greys what cannot be cast", async () => {
    const page = await enterAsMage((await serve(arena())).url);
    const greyed = () =>
      page
        .locator(".abilities [aria-disabled=true]")
        .evaluateAll((all) => all.map((each) => each.ariaLabel));
    expect(await greyed()).toEqual(["Meteor"]);
    await page.keyboard.press("Digit6");
    await page.getByText("You do not have enough focus.").waitFor();

    await page.keyboard.press("Digit1");
    await expect.poll(() => meter(page, "mana").innerText()).toBe("90 / 100 mana");
    const secondsLeft = async () => Number(await timerOf(page, "Bolt").innerText());
    await expect.poll(secondsLeft).toBeLessThan(60);
    expect(await secondsLeft()).toBeGreaterThan(30);
    const focus = async () => Number(await meter(page, "focus").getAttribute("aria-valuenow"));
    await expect.poll(focus).toBeGreaterThan((await focus()) + 0.5);

    await page.keyboard.press("Digit4");
    await expect.poll(() => meter(page, "Health").innerText()).toBe("100 / 100 (+30)");
    for (const left of ["1", "0"]) {
      await button(page, "Flask").click();
      await expect.poll(() => button(page, "Flask").locator(".count").innerText()).toBe(left);
    }
    await expect.poll(() => page.locator(".effect.harmful b").innerText()).toBe("2");
    await page.keyboard.press("Digit5");
    await meter(page, "Meditate").waitFor();
    await photograph(page, "ability-bar");
    await expect.poll(greyed).toEqual(["Flask"]);

    await page.keyboard.press("Digit8");
    await expect.poll(greyed).toHaveLength(12);
  });

  test("a cast shows before the server has heard of it, and is taken back if refused", async () => {
    const relay = await startRelay((await serve(arena())).port);
    const page = await enterAsMage(relay.url);
    const pressAndLook = (code: string) =>
      page.evaluate(async (pressed) => {
        document.body.dispatchEvent(new KeyboardEvent("keydown", { code: pressed, bubbles: true }));
        await Promise.resolve();
        const shown = [...document.querySelectorAll(".abilities :has(.sweep), .casting")];
        return shown.map((each) => each.ariaLabel);
      }, code);

    expect(await pressAndLook("Digit9")).toEqual(["Last Stand"]);
    await page.getByText("That would do nothing.").waitFor();
    expect(await timerOf(page, "Last Stand").count()).toBe(0);
    expect(await pressAndLook("Digit5")).toEqual(["Meditate"]);
  });

  test("one who runs stops for a cast that takes time, and then runs on", async () => {
    const { port } = await serve(arena());
    const page = await enterAsMage((await startRelay(port, { roundTripMs: 150 })).url);
    const isRunning = () => page.evaluate(() => zonekeep.client.zone!.prediction.isAhead);

    await page.keyboard.down("KeyW");
    await page.keyboard.down("KeyA");
    await page.keyboard.press("Digit5");
    await page.keyboard.up("KeyA");

    await expect.poll(() => button(page, "Meteor").getAttribute("aria-disabled")).toBe("false");
    await expect.poll(isRunning).toBe(true);
    expect(await page.getByText("You were interrupted.").count()).toBe(0);
  });

  test("tooltips tell of abilities, effects and items, and an author's words stay text", async () => {
    const page = await enterAsMage((await serve(arena())).url);
    const tip = async () => (await page.getByRole("tooltip").innerText()).split("\n");

    await button(page, "Grenade").hover();
    expect(await tip()).toEqual(
      expect.arrayContaining([MARKUP, "Does 200 damage.", "Costs 5 mana.", "Range: 5 tiles"]),
    );
    await photograph(page, "ability-tooltip");
    await button(page, MARKUP).hover();
    await expect.poll(tip).toContain("Cast on yourself.");

    await page.keyboard.press("KeyB");
    await button(page, "Wand").hover();
    await expect.poll(tip).toContain("Spell power 3");
    await button(page, "Tonic").click();
    await button(page, "Use").click();
    await page.getByRole("img", { name: "warded" }).hover();
    await expect.poll(tip).toEqual(expect.arrayContaining([MARKUP, "+7 armor."]));
    expect(await page.locator(".stats .better").innerText()).toBe("7");
    expect(await page.locator(".stats").innerText()).toContain("Spell power");
    await photograph(page, "effect-tooltip");
    expect(await page.locator("#panels img").count()).toBe(0);
  });

  test("a foe's cast has a bar, and its arc is marked on the ground toward the player", async () => {
    const page = await enterAsMage((await serve(arena({ hasDragon: true }))).url);
    await clickOn(page, "Dragon");

    await page.waitForFunction(() =>
      [...zonekeep.stage.scene!.cast.members.values()].some(({ plate }) =>
        plate.children.some(
          (bar) =>
            bar.visible && bar.children.some((each) => Reflect.get(each, "text") === "Breath"),
        ),
      ),
    );
    await photograph(page, "foe-casting");
    const covered = await page.waitForFunction(() => {
      const { effects, cast, setting } = zonekeep.stage.scene!;
      const warning = effects.ground.getChildByLabel("warning");
      if (!warning) return undefined;
      const shape = warning.children[0] as unknown as { containsPoint(at: object): boolean };
      const { x, y } = setting.lie.pixelOf(cast.own!.entity);
      const covers = (side: number) =>
        shape.containsPoint({ x: side * (x - warning.x), y: side * (y - warning.y) });
      return { ahead: covers(1), behind: covers(-1) };
    });
    await photograph(page, "warning");
    expect(await covered.jsonValue()).toEqual({ ahead: true, behind: false });
  });

  test("the keys pass over a follower at heel", async () => {
    const { page } = await openTab(`${(await serve(arena())).url}/?name=Ada&class=Scout`);
    await button(page, "Whistle").click();
    await placeOf(page, "Hound");

    await page.keyboard.press("KeyE");
    await page.waitForFunction(() => zonekeep.hud.state.visit);
    expect(await page.getByRole("dialog").getAttribute("aria-label")).toBe("Elder");
    await page.keyboard.press("Escape");
    await page.getByRole("dialog", { name: "Elder" }).waitFor({ state: "detached" });
    await page.keyboard.press("Space");
    await expect.poll(() => page.locator(".foe strong").innerText()).toBe("East");
  });

  test("a click on a player offers a duel, and in the duel attacks", async () => {
    const { url } = await serve(arena());
    const page = await enterAsMage(url);
    const bo = await play(url, { name: "Bo" });
    bo.send({ type: "walk", x: 8.5 * 256, y: 3.5 * 256 });
    await expect.poll(() => bo.zone!.me!.y).toBe(3.5 * 256);

    await clickOn(page, "Bo");
    await page.keyboard.press("Digit4");
    await expect.poll(() => bo.zone!.me!.effects).toBe("warded");
    await button(page, "Duel").click();
    bo.send({ type: "chat", text: "/duel Ada" });
    await page.waitForFunction(() => zonekeep.client.vitals?.duel);
    await clickOn(page, "Bo");

    await page.waitForFunction((id) => zonekeep.client.zone!.me!.target === id, bo.zone!.state.you);
    expect(await page.getByRole("region", { name: "Your target" }).innerText()).toContain("Bo");
  });

  test("in a PvP zone a click attacks a stranger, but not one of the party", async () => {
    const { url } = await serve(arena({ pvp: true }));
    const page = await enterAsMage(url);
    expect(await page.locator(".banner").textContent()).toContain("Players can fight");
    const bo = await play(url, { name: "Bo" });
    bo.send({ type: "walk", x: 8.5 * 256, y: 3.5 * 256 });
    await expect.poll(() => bo.zone!.me!.y).toBe(3.5 * 256);

    await clickOn(page, "Bo");
    await page.waitForFunction((id) => zonekeep.client.zone!.me!.target === id, bo.zone!.state.you);

    bo.send({ type: "chat", text: "/invite Ada" });
    await button(page, "Accept").click();
    await page.waitForFunction(() => zonekeep.hud.state.party.length === 2);
    await clickOn(page, "Bo");
    await page.getByRole("dialog", { name: "Bo" }).waitFor();
  });
});

import { readFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import {
  arrival,
  button,
  CHROMIUM,
  clickOn,
  DESKTOP,
  join,
  openTab,
  PHONE,
  photograph,
} from "../support/browser.ts";
import { centreOf, told } from "../support/playing.ts";
import { play } from "../support/server.ts";
import { expectRefusal, NEW, OLD, serveAccounts } from "./account-server.ts";

const NAME = "<b>Ada</b> & co";

const tokenOf = (page: Page) => page.evaluate(() => zonekeep.client.token!);
const memoryOf = (page: Page) => page.evaluate(() => Object.values(localStorage).join());

async function tabTo(page: Page, control: Locator) {
  const element = await control.elementHandle();
  const isFocused = () => element.evaluate((it) => it === document.activeElement);
  for (let tabs = 0; tabs < 20 && !(await isFocused()); tabs++) await page.keyboard.press("Tab");
  expect(await isFocused()).toBe(true);
}

async function pressByKeys(page: Page, name: string) {
  await tabTo(page, button(page, name));
  await page.keyboard.press("Enter");
}

/** Types into the field that has the keyboard and those after it, and submits. */
async function typeByKeys(page: Page, ...texts: string[]) {
  for (const [index, text] of texts.entries()) {
    if (index > 0) await page.keyboard.press("Tab");
    await page.keyboard.press("Control+A");
    await page.keyboard.insertText(text);
  }
  await page.keyboard.press("Enter");
}

async function download(page: Page) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download my data").click(),
  ]);
  return {
    name: file.suggestedFilename(),
    data: JSON.parse(readFileSync(await file.path(), "utf8")),
  };
}

describe.skipIf(!CHROMIUM)("a player's account", () => {
  test("by keyboard alone, a player claims their character and changes its password", async () => {
    const { url, api } = await serveAccounts();
    const tab = await join(url, "Ada");
    const { page } = tab;
    await page.keyboard.press("Escape");
    await button(page, "Set password").waitFor();
    expect(await button(page, "Change password").count()).toBe(0);
    await tabTo(page, page.getByLabel("Password"));
    await typeByKeys(page, OLD);
    await page.getByText("You can now log in as Ada.").waitFor();

    await page.keyboard.press("Escape");
    await pressByKeys(page, "Change password");
    await typeByKeys(page, "a wrong one", NEW);
    await expectRefusal(tab, 403, "That is not this character's password.");
    await photograph(page, "account-password");
    await page.keyboard.press("Shift+Tab");
    await typeByKeys(page, OLD, NEW);
    await page.getByText("Your password is changed.").waitFor();
    await photograph(page, "account-menu");
    expect((await api("enter", { name: "Ada", password: OLD })).status).toBe(401);
    expect((await api("enter", { name: "Ada", password: NEW })).status).toBe(200);
  });

  test("by keyboard alone, a player erases their character, with its password", async () => {
    const { url, api, names, audit } = await serveAccounts();
    await play(url, { name: "Bob" });
    const tab = await join(url, "Ada");
    const { page } = tab;
    const token = await tokenOf(page);
    await api("claim", { token, name: "Ada", password: NEW });

    await page.keyboard.press("Escape");
    await pressByKeys(page, "Erase my character");
    await page.keyboard.insertText(OLD);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Space");
    await pressByKeys(page, "Erase for good");
    await expectRefusal(tab, 403, "That is not this character's password.");
    await photograph(page, "account-erase");
    expect(await names()).toEqual(["Ada", "Bob"]);
    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Shift+Tab");
    await typeByKeys(page, NEW);

    await button(page, "Play").waitFor();
    expect([page.url(), await names()]).toEqual([`${url}/`, ["Bob"]]);
    expect(await memoryOf(page)).not.toContain(token);
    expect(await audit()).toEqual({ characters: 1, items: 0, coins: 10, problems: [] });
  });

  test("on a phone, a guest downloads their data, and is erased only once they confirm", async () => {
    const { url, api, names, audit } = await serveAccounts();
    const { page } = await join(url, NAME, PHONE);
    const token = await tokenOf(page);
    await button(page, /Menu/).tap();
    await button(page, "Set password").waitFor();
    await photograph(page, "account-menu-phone");

    const file = await download(page);

    expect(file.name).toBe(`${await page.title()}-b-Ada-b-co.json`);
    expect(file.data).toMatchObject({ name: NAME, ledger: [{ item: "coins", count: 10 }] });
    expect(file.data.character).toEqual((await api("export", { token })).body.character);

    await button(page, "Erase my character").tap();
    await button(page, "Erase for good").tap();
    await page.getByText(`This erases ${NAME},`).waitFor();
    await button(page, "Cancel").tap();
    expect(await names()).toEqual([NAME]);
    await button(page, "Erase my character").tap();
    await page.getByLabel("I understand").tap();
    await photograph(page, "account-erase-phone");
    await button(page, "Erase for good").tap();

    await button(page, "Play").waitFor();
    expect(await memoryOf(page)).not.toContain(token);
    expect(await audit()).toEqual({ characters: 0, items: 0, coins: 0, problems: [] });
  });

  test.each([
    ["desktop", DESKTOP],
    ["phone", PHONE],
  ])("on a %s, a reset code sets a password and enters", async (kind, device) => {
    const { url, api, act, audit } = await serveAccounts();
    await (await play(url, { name: "Ada" })).leave();
    const { code } = await act("Ada", "reset");
    const tab = await openTab(url, device);
    const { page } = tab;

    await pressByKeys(page, "I have a reset code");
    await typeByKeys(page, "AAAA-AAAA", NEW);
    await expectRefusal(tab, 401, "That code is wrong, used up or too old.");
    await photograph(page, `start-reset-${kind}`);
    await page.keyboard.press("Shift+Tab");
    await typeByKeys(page, code, NEW);

    await arrival(page);
    expect(await memoryOf(page)).toContain(await tokenOf(page));
    expect(await page.locator(".vitals strong").innerText()).toBe("Ada");
    expect((await api("enter", { name: "Ada", password: NEW })).status).toBe(200);
    expect(await audit()).toEqual({ characters: 1, items: 0, coins: 10, problems: [] });
  });

  test("a banned player is told until when, and can still download and erase", async () => {
    const { url, act, names, audit } = await serveAccounts();
    const tab = await join(url, NAME, PHONE);
    const { page } = tab;
    const token = await tokenOf(page);

    await act(NAME, "ban", { minutes: 600 });
    await button(page, "Enter again").tap();

    await expectRefusal(tab, 403, /^This character is banned until .+ UTC\.$/);
    expect((await download(page)).data).toMatchObject({ ban: { until: expect.any(Number) } });
    await photograph(page, "start-banned-phone");
    await button(page, "Back").tap();
    await photograph(page, "start-phone");
    await button(page, `Account of ${NAME}`).tap();
    expect(await page.locator("b").count()).toBe(0);
    await button(page, "Erase my character").tap();
    await page.getByLabel("I understand").tap();
    await button(page, "Erase for good").tap();
    await page.getByText("The character is erased.").waitFor();
    expect([page.url(), await names()]).toEqual([`${url}/`, []]);
    expect(await memoryOf(page)).not.toContain(token);
    expect((await audit()).problems).toEqual([]);
  });

  test("continuing with a token that has been cancelled is refused, and makes no guest", async () => {
    const { url, act, names } = await serveAccounts();
    const tab = await join(url, "Ada");
    await act("Ada", "revoke");

    await button(tab.page, "Go to the start screen").click();
    await button(tab.page, "Continue as Ada").click();

    await expectRefusal(tab, 401, "That token is not known here.");
    expect(await names()).toEqual(["Ada"]);
  });

  test("new names show on plates and panels, a reload keeps the character, and an erasure forgets it", async () => {
    const { url, act, names } = await serveAccounts();
    const { page } = await join(url, "Ada");
    const token = await tokenOf(page);
    const bob = await play(url, { name: "Bob" });
    bob.send({ type: "walk", ...centreOf(5, 4) });
    bob.send({ type: "chat", text: "/invite Ada" });
    await button(page, "Accept").click();
    await expect.poll(() => told(bob, "party").at(-1)?.members).toHaveLength(2);
    const plates = () =>
      page.evaluate(() =>
        [...zonekeep.stage.scene!.cast.members.values()]
          .filter(({ figure }) => figure.entity.kind === "player")
          .flatMap(({ plate }) => plate.children)
          .flatMap((part) => ("text" in part && part.visible ? [String(part.text)] : []))
          .sort((a, b) => a.localeCompare(b)),
      );
    await expect.poll(plates).toEqual(["Ada", "Bob"]);
    await clickOn(page, "Bob");
    await page.getByRole("dialog", { name: "Bob" }).waitFor();

    await act("Ada", "rename", { name: "Zoe" });
    await bob.claim("Robert", OLD);

    await expect.poll(plates).toEqual(["Robert", "Zoe"]);
    await page.getByRole("dialog", { name: "Robert" }).waitFor();
    await expect.poll(() => page.locator(".chip").allInnerTexts()).toEqual(["Robert level 1"]);
    await page.keyboard.press("Escape");
    await page.keyboard.press("KeyP");
    await expect
      .poll(() => page.getByRole("dialog", { name: "Party" }).locator("strong").allInnerTexts())
      .toEqual(["Robert", "Zoe", "Robert"]);
    await photograph(page, "renamed");

    await act("Zoe", "kick");
    await button(page, "Enter again").click();
    await page.waitForFunction(() => globalThis.zonekeep?.client.status === "playing");
    await page.reload();
    await arrival(page);
    expect([await tokenOf(page), await names()]).toEqual([token, ["Robert", "Zoe"]]);

    await act("Zoe", "erase");
    await button(page, "Go to the start screen").waitFor();
    expect([await button(page, "Enter again").count(), page.url()]).toEqual([0, `${url}/`]);
    expect(await memoryOf(page)).not.toContain(token);
  });
});

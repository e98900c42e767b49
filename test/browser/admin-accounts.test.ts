import { describe, expect, test } from "vitest";
import { openStore } from "../../server/store/store.ts";
import { button, CHROMIUM, openTab, PHONE, photograph, type Device } from "../support/browser.ts";
import { countOf, told } from "../support/playing.ts";
import { play } from "../support/server.ts";
import { ADMIN_TOKEN, expectRefusal, NEW, OLD, serveAccounts } from "./account-server.ts";

const NAME = "<b>Ada</b> & co";
const HOUR_MS = 3_600_000;
const WIDE = { viewport: { width: 1280, height: 1250 } };

async function signIn(url: string, device: Device = WIDE) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const tab = await openTab(`${url}/admin/`, { ...device, permissions });
  const { page } = tab;
  const region = (name: string) => page.getByRole("region", { name, exact: true });
  const fill = (label: string, text: string) => page.getByLabel(label, { exact: true }).fill(text);
  await fill("Admin token", ADMIN_TOKEN);
  await page.keyboard.press("Enter");
  return {
    ...tab,
    region,
    fill,
    choose: async (name: string) => {
      await fill("Name starts with", name);
      await region("Characters").getByRole("button", { name, exact: true }).click();
    },
    /** Presses a button, and waits for the page to say that it is done. */
    press: async (name: string, done: string) => {
      await button(page, name).click();
      await page.getByRole("status").getByText(done).waitFor();
    },
  };
}

describe.skipIf(!CHROMIUM)("the admin page", () => {
  test("finds a character that is away, issues its reset code, renames it and erases it", async () => {
    const { url, api, stored, names, audit } = await serveAccounts();
    await play(url, { name: "Bob" });
    await (await play(url, { name: "Ada" })).leave();
    const admin = await signIn(url);
    const { page, region, fill, choose, press } = admin;
    await choose("Ada");
    await region("Characters").getByText("away, guest").waitFor();

    await press("Issue a reset code", "Issued.");
    await press("Copy", "Copied.");
    const code = await page.evaluate(() => navigator.clipboard.readText());
    expect(await page.getByLabel("Reset code").inputValue()).toBe(code);
    const [, expiry] = /once, until (.+?)\. It/.exec(await region("Characters").innerText())!;
    const hoursLeft = (Date.parse(expiry!.replace(/\s/g, " ")) - Date.now()) / HOUR_MS;
    expect(Math.round(hoursLeft)).toBe(24);
    expect((await api("reset", { code, password: NEW })).body.name).toBe("Ada");

    await fill("New name", "bob");
    await button(page, "Rename").click();
    await expectRefusal(admin, 409, "That name is taken.");
    await fill("New name", NAME);
    await press("Rename", "Renamed.");
    await page.getByRole("heading", { name: NAME }).waitFor();
    expect(await stored(NAME)).toMatchObject({ name: NAME, isClaimed: true });
    await photograph(page, "admin-character");

    await choose("Bob");
    await choose(NAME);
    expect(await page.getByLabel("Reset code").count()).toBe(0);
    await fill("To erase it for good, type its name", "Ada");
    expect(await button(page, "Erase").isDisabled()).toBe(true);
    await fill("To erase it for good, type its name", NAME);
    await press("Erase", `${NAME} is erased.`);
    expect([await names(), await page.locator("b").count()]).toEqual([["Bob"], 0]);
    expect(await audit()).toEqual({ characters: 1, items: 0, coins: 10, problems: [] });
  });

  test.each(["playing", "away"])("gives to and takes from one who is %s", async (state) => {
    const { url, audit } = await serveAccounts();
    const ada = await play(url, { name: "Ada" });
    if (state === "away") await ada.leave();
    const admin = await signIn(url);
    const { page, region, fill, choose, press } = admin;
    await choose("Ada");
    await region("Characters").getByText(`${state}, guest`).waitFor();
    const goods = async (count: number, item: string) => {
      await fill("Item, or coins", item);
      await fill("How many", `${count}`);
    };

    await goods(5, "Bnu");
    await button(page, "Give").click();
    await expectRefusal(admin, 400, 'The world has no item "Bnu". Did you mean "bun"?');
    await goods(5, "Bun");
    await press("Give", "Gave 5 × Bun.");
    await goods(2, "Bun");
    await press("Take", "Took 2 × Bun.");
    await goods(100, "coins");
    await button(page, "Take").click();
    await expectRefusal(admin, 409, "It has only 10");
    await press("Give", "Gave 100 × coins.");
    await goods(30, "coins");
    await press("Take", "Took 30 × coins.");

    await expect.poll(() => region("Item history").innerText()).toContain("Ada\tcoins\t-30\tadmin");
    expect(await audit()).toEqual({ characters: 1, items: 3, coins: 80, problems: [] });
    expect(countOf(await play(url, { token: ada.token! }), "Bun")).toBe(3);
  });

  test("bans for a time, for good and by address, lists the bans, and lifts them", async () => {
    const { url, api, get, act, stored, audit } = await serveAccounts();
    const { token } = (await api("enter", { name: NAME }, "192.0.2.7")).body;
    const bob = await play(url, { name: "Bob" });
    await play(url, { name: "Served" });
    await act("Served", "ban", { minutes: 0.0001 });
    const admin = await signIn(url);
    const { page, region, fill, choose, press } = admin;
    const rows = async () =>
      (await region("Bans").locator("tbody tr").allInnerTexts()).map((row) =>
        row.split("\t").slice(0, 3),
      );
    const hoursTo = (end: number) => Math.round((end - Date.now()) / HOUR_MS);

    await choose("Bob");
    await press("Ban", "Banned.");
    await choose(NAME);
    await region("Characters").getByLabel("Length of ban").selectOption("Some hours");
    await fill("Hours", "3");
    await page.getByLabel("Its address too").check();
    await press("Ban", "Banned, and so is 192.0.2.7/32.");
    await fill("Address or range", "nonsense");
    await button(page, "Ban address").click();
    await expectRefusal(admin, 400, "Expected an address");
    await fill("Address or range", "198.51.100.9/24");
    await region("Bans").getByLabel("Length of ban").selectOption("Some days");
    await fill("Days", "2");
    await press("Ban address", "Banned 198.51.100.0/24.");

    const aTime = expect.stringMatching(/\d:\d\d/);
    await expect.poll(rows).toEqual([
      [NAME, "any", aTime],
      ["Bob", "any", "never"],
      ["anyone", "198.51.100.0/24", aTime],
      ["anyone", "192.0.2.7/32", aTime],
    ]);
    const ends = (await get("bans")).map(({ until }: { until: number }) => until);
    expect([(await stored(NAME)).bannedUntil, ...ends].map(hoursTo)).toEqual([3, 48, 3]);
    expect(told(bob, "dismissed")).toMatchObject([{ reason: "kicked" }]);
    await photograph(page, "admin-bans");

    const entry = async () => (await api("enter", { token }, "192.0.2.7")).body.error;
    expect(await entry()).toMatch(/^This address is banned until/);
    await button(page, "Lift the ban on 192.0.2.7/32").click();
    await expect.poll(entry).toMatch(/^This character is banned until/);
    await button(page, `Lift the ban on ${NAME}`).click();
    await expect.poll(entry).toBeUndefined();
    await expect.poll(rows).toHaveLength(2);
    expect((await audit()).problems).toEqual([]);
  });

  test("on a phone, counts the guests who are long gone before it prunes them", async () => {
    const { url, data, api, act, names, audit } = await serveAccounts();
    const LONG = "W".repeat(24);
    for (const name of ["Gone", "Lost"]) await api("enter", { name });
    const { token } = (await api("enter", { name: LONG })).body;
    await api("claim", { token, name: LONG, password: OLD });
    const store = await openStore({ data }, "tool");
    await store.sql
      .updateTable("characters")
      .set({ seen_at: Date.now() - 40 * 24 * HOUR_MS })
      .execute()
      .finally(() => store.close());
    await play(url, { name: "Fresh" });
    await act(LONG, "ban", { minutes: 60 });
    const { page, region, fill, choose, press } = await signIn(url, PHONE);

    await press("Count", "away for 90 days or more: 0.");
    await fill("Days away, at least", "30");
    await press("Count", "away for 30 days or more: 2.");
    expect(await names()).toHaveLength(4);
    await fill("Days away, at least", "3");
    await button(page, "Erase 2 guests").waitFor({ state: "detached" });
    await fill("Days away, at least", "30");
    await button(page, "Erase 2 guests").scrollIntoViewIfNeeded();
    await photograph(page, "admin-prune-phone");
    await press("Erase 2 guests", "Guests erased: 2.");

    expect(await names()).toEqual(["Fresh", LONG]);
    expect(await audit()).toEqual({ characters: 2, items: 0, coins: 20, problems: [] });
    await choose(LONG);
    await press("Issue a reset code", "Issued.");
    await region("Characters")
      .getByRole("heading", { name: LONG })
      .evaluate((it) => it.scrollIntoView());
    await photograph(page, "admin-character-phone");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import {
  button,
  CHROMIUM,
  PHONE,
  photograph,
  placeOf,
  placeOfCell,
  whereIs,
} from "../support/browser.ts";
import { serve } from "../support/server.ts";
import { arena, enterAsMage, woundsOf } from "./arena.ts";

/** The cell of each blast that the server makes from now on. */
async function watchBlasts(page: Page) {
  const cells = await page.evaluateHandle(() => {
    const { client } = zonekeep;
    const seen = new Map<string, number[]>();
    client.on("patch", () =>
      client.zone!.state.entities.forEach(({ kind, x, y }, id) => {
        const [cell, { columns }] = [client.zone!.grid.cellAt(x, y), client.zone!.grid.layout];
        if (kind === "blast") seen.set(id, [cell % columns, Math.floor(cell / columns)]);
      }),
    );
    return seen;
  });
  return () => cells.evaluate((seen) => [...seen.values()]);
}

describe.skipIf(!CHROMIUM)("aiming", () => {
  test.each(["orthogonal", "isometric", "hexagonal"])("by mouse, on an %s map", async (kind) => {
    const page = await enterAsMage((await serve(arena({ orientation: kind }))).url);
    const blasts = await watchBlasts(page);
    const start = await whereIs(page);

    await button(page, "Grenade").click();
    const spot = await placeOfCell(page, 7, 3);
    await page.mouse.move(spot.x, spot.y);
    await page.waitForFunction(() => zonekeep.stage.scene!.sights.visible);
    await photograph(page, `aiming-${kind}`);
    await page.mouse.click(spot.x, spot.y);
    await expect.poll(blasts).toEqual([[7, 3]]);

    // East is the nearer, so only the pointer can mean West.
    const west = await placeOf(page, "West");
    await page.mouse.move(west.x, west.y);
    await page.keyboard.press("Shift+Digit3");
    await photograph(page, `aiming-arc-${kind}`);
    await page.keyboard.press("Escape");
    await page.waitForFunction(() => !zonekeep.stage.scene!.sights.visible);
    await page.keyboard.press("Digit3");
    await expect.poll(() => woundsOf(page)).toEqual({ West: 3 });
    await page.mouse.move(west.x + 1, west.y);
    await page.keyboard.press("Digit1");
    await expect.poll(() => woundsOf(page)).toEqual({ West: 4 });
    expect(await whereIs(page)).toEqual(start);
  });

  test("by keys: the nearest foe, the next with Tab, and a walk into range", async () => {
    const page = await enterAsMage((await serve(arena())).url);
    const foe = () => page.evaluate(() => zonekeep.caster.aim.foe?.[1].name);
    await button(page, "Menu").hover();

    await page.keyboard.press("Digit3");
    await expect.poll(() => woundsOf(page)).toEqual({ East: 3 });
    const chosen = [];
    for (let presses = 0; presses < 3; presses++) {
      await page.keyboard.press("Tab");
      chosen.push(await foe());
    }
    expect(chosen).toEqual(["East", "Far", "West"]);
    for (const _ of ["East", "Far"]) await page.keyboard.press("Tab");
    await page.keyboard.press("Digit1");

    await expect.poll(() => woundsOf(page)).toEqual({ East: 3, Far: 1 });
    const { x } = await whereIs(page);
    expect(x).toBeGreaterThanOrEqual(11.5);
    const fought = await page.evaluate(() => {
      const { me, state } = zonekeep.client.zone!;
      return state.entities.get(String(me!.target))?.name;
    });
    expect(fought).toBe("Far");
  });

  test("by touch: a tap, a tap and a second tap, a drag, and a long press", async () => {
    const page = await enterAsMage((await serve(arena())).url, "Ada", PHONE);
    const blasts = await watchBlasts(page);
    const screen = await page.context().newCDPSession(page);
    const touch = (type: "touchStart" | "touchMove" | "touchEnd", ...touchPoints: Spot[]) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    type Spot = { x: number; y: number };
    const middleOf = async (name: string) => {
      const { x, y, width, height } = (await button(page, name).boundingBox())!;
      return { x: x + width / 2, y: y + height / 2 };
    };

    await touch("touchStart", await middleOf("Bolt"));
    await page.getByRole("tooltip").getByText("Does 100 damage.").waitFor();
    await photograph(page, "phone-tooltip");
    await touch("touchEnd");
    await page.getByRole("tooltip").waitFor({ state: "detached" });
    expect(await button(page, "Bolt").getByRole("timer").count()).toBe(0);

    await button(page, "Bolt").tap();
    await expect.poll(() => woundsOf(page)).toEqual({ East: 1 });

    await button(page, "Grenade").tap();
    await page.getByText("Tap where to cast Grenade.").waitFor();
    const spot = await placeOfCell(page, 7, 3);
    await page.touchscreen.tap(spot.x, spot.y);
    await expect.poll(blasts).toEqual([[7, 3]]);

    await touch("touchStart", await middleOf("Grenade"));
    await touch("touchMove", await placeOfCell(page, 7, 7));
    await page.waitForFunction(() => zonekeep.caster.armed);
    await photograph(page, "phone-aiming");
    await touch("touchEnd");
    await expect.poll(blasts).toEqual([
      [7, 3],
      [7, 7],
    ]);
    expect(await whereIs(page)).toEqual({ x: 8.5, y: 5.5 });
  });

  test.each([
    ["upright", 360, 640],
    ["on its side", 640, 360],
  ])("twelve abilities fit a phone %s", async (way, width, height) => {
    const device = { ...PHONE, viewport: { width, height } };
    const page = await enterAsMage((await serve(arena())).url, "Ada", device);
    for (const name of ["Ward", "Flask", "Bolt"]) await button(page, name).tap();
    await page.getByRole("img", { name: "burning" }).waitFor();
    await photograph(page, `phone-${way.replaceAll(" ", "-")}`);

    const reachable = await page.locator(".abilities button, .actions button").evaluateAll((all) =>
      all.map((each) => {
        const { left, top, right, bottom } = each.getBoundingClientRect();
        const isOnTop = (x: number, y: number) => each.contains(document.elementFromPoint(x, y));
        return right - left >= 36 && isOnTop(left + 4, top + 4) && isOnTop(right - 4, bottom - 4);
      }),
    );
    expect(reachable).toEqual(Array.from({ length: 20 }, () => true));
  });
});

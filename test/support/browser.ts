import { mkdirSync } from "node:fs";
import path from "node:path";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { needProgram, PROJECT } from "./needs.ts";

export const CHROMIUM = needProgram("chromium", "chromium-browser", "google-chrome");

export interface Device extends BrowserContextOptions {
  /** The least time between frames. Default: the browser's own. */
  frameMs?: number;
}

/** Small and slow, because WebGL is drawn by the CPU where there is no GPU. */
export const DESKTOP = { viewport: { width: 720, height: 480 }, frameMs: 100 };
export const PHONE = {
  viewport: { width: 360, height: 640 },
  hasTouch: true,
  isMobile: true,
  frameMs: 100,
};

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

export interface Tab {
  page: Page;
  /** Console errors and uncaught exceptions. Any left at the end fail the test. */
  errors: string[];
}

/** A page with storage of its own, in the one browser that a test file shares. */
export async function openTab(url: string, device: Device = DESKTOP): Promise<Tab> {
  // Imported late, since it is large and a suite that skips has no use for it.
  browser ??= import("playwright-core").then(({ chromium }) =>
    chromium.launch({
      executablePath: CHROMIUM,
      args: ["--disable-quic", "--enable-unsafe-swiftshader"],
    }),
  );
  const { frameMs, ...options } = device;
  const context = await (await browser).newContext(options);
  if (frameMs) await context.addInitScript(slowFrames, frameMs);
  const page = await context.newPage();
  const errors: string[] = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  onTestFinished(async () => {
    const seen = [...errors];
    await context.close();
    expect(seen).toEqual([]);
  });
  await page.goto(url);
  return { page, errors };
}

function slowFrames(frameMs: number) {
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (draw) => window.setTimeout(() => request(draw), frameMs);
  // Those ids are a timer's. The browser's own would take one for somebody else's frame.
  window.cancelAnimationFrame = (id) => window.clearTimeout(id);
}

/** Opens the built client straight into the game, and puts away the choice of a class and the help. */
export async function join(url: string, name: string, device?: Device) {
  const tab = await openTab(`${url}/?${new URLSearchParams({ name })}`, device);
  await arrival(tab.page);
  await tab.page.waitForFunction(() => zonekeep.hud.state.isHelping);
  if (await tab.page.evaluate(() => zonekeep.hud.state.panel === "classes"))
    await tab.page.keyboard.press("Escape");
  await tab.page.keyboard.press("Escape");
  await tab.page.waitForFunction(() => !zonekeep.hud.state.isHelping);
  return tab;
}

/** Waits until a zone, or this one, is on the screen and being played. */
export async function arrival(page: Page, zone?: string) {
  await page.waitForFunction((id) => {
    const { client, stage, hud } = globalThis.zonekeep ?? {};
    const isShown = hud?.state.isShowing && stage.scene?.setting.zone === client.zone;
    return isShown && client.status === "playing" && (!id || client.zone?.payload.id === id);
  }, zone);
}

/** Where the server has the player, in tiles. */
export function whereIs(page: Page) {
  return page.evaluate(() => {
    const { x, y } = zonekeep.client.zone!.me!;
    return { x: x / 256, y: y / 256 };
  });
}

/** The player's bag, as counts by name. */
export function bagOf(page: Page) {
  return page.evaluate(() =>
    Object.fromEntries(zonekeep.client.sheet!.bag.map(({ name, count }) => [name, count])),
  );
}

export function coinsOf(page: Page) {
  return page.evaluate(() => zonekeep.client.sheet!.coins);
}

/** Where to click for the nearest entity of this name or kind, once one is in plain view. */
export async function placeOf(page: Page, what: string) {
  const found = await page.waitForFunction((wanted) => {
    const { client, stage } = zonekeep;
    const { me, state } = client.zone!;
    const away = ({ x, y }: { x: number; y: number }) => Math.hypot(x - me!.x, y - me!.y);
    return [...state.entities]
      .filter(([, each]) => each !== me && (each.name === wanted || each.kind === wanted))
      .sort(([, a], [, b]) => away(a) - away(b))
      .map(([id]) => ({ id, at: stage.placeOf(id) }))
      .flatMap(({ id, at }) => (at ? [{ id, ...at }] : []))
      .find(
        (at) =>
          stage.entityAt(at, 3) === at.id && document.elementFromPoint(at.x, at.y)?.id === "stage",
      );
  }, what);
  return (await found.jsonValue())!;
}

/** It may move, or the camera may, before the click arrives. A miss is kept from the game, and aimed again. */
export async function clickOn(page: Page, what: string) {
  for (;;) {
    const { id, x, y } = await placeOf(page, what);
    const click = await page.evaluateHandle(guardNextClick, id);
    await page.mouse.click(x, y);
    if (await click.evaluate(({ hasHit }) => hasHit)) return;
  }
}

function guardNextClick(id: string) {
  const click = { hasHit: false };
  const guard = (event: PointerEvent) => {
    click.hasHit = zonekeep.stage.entityAt({ x: event.clientX, y: event.clientY }, 3) === id;
    if (!click.hasHit) event.stopPropagation();
  };
  addEventListener("pointerdown", guard, { capture: true, once: true });
  return click;
}

/** Where the middle of a cell is on the page. */
export function placeOfCell(page: Page, column: number, row: number) {
  return page.evaluate(
    (cell) => {
      const { camera, scene } = zonekeep.stage;
      const { lie } = scene!.setting;
      const index = cell.row * lie.grid.layout.columns + cell.column;
      return camera.toPage(lie.pixelOf(lie.grid.centreOf(index)));
    },
    { column, row },
  );
}

export async function clickCell(page: Page, column: number, row: number) {
  const { x, y } = await placeOfCell(page, column, row);
  await page.mouse.click(x, y);
}

export function button(page: Page, name: string | RegExp) {
  return page.getByRole("button", { name, exact: true });
}

export async function nextFrame(page: Page) {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(resolve)));
}

/** Saves what the page shows to test-results/, for a person to look at. */
export async function photograph(page: Page, name: string) {
  await nextFrame(page);
  const folder = path.join(PROJECT, "test-results");
  mkdirSync(folder, { recursive: true });
  await page.screenshot({ path: path.join(folder, `${name}.png`) });
}

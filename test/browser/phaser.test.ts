import path from "node:path";
import type { Page } from "playwright-core";
import { PNG } from "pngjs";
import { build, preview, type PreviewServer } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CHROMIUM, DESKTOP, openTab, photograph } from "../support/browser.ts";
import { PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";
import { serve } from "../support/server.ts";
import { field, STILL, worldOf } from "../support/worlds.ts";

const site = {
  root: path.join(PROJECT, "examples/phaser"),
  logLevel: "error",
  build: { outDir: path.join(PROJECT, "test-results/phaser"), emptyOutDir: true, minify: false },
  preview: { host: "127.0.0.1", port: 0 },
} as const;

let pages: PreviewServer;

async function open(world: string) {
  const { url } = await serve(world);
  const query = new URLSearchParams({ server: url, name: "Ada" });
  const { page } = await openTab(`${pages.resolvedUrls!.local[0]}?${query}`, DESKTOP);
  await expect.poll(async () => (await shown(page))?.names).toContain("Ada");
  return page;
}

/** What Phaser has on the screen, in the page's pixels. */
function shown(page: Page) {
  return page.evaluate(() => {
    const scene = globalThis.game?.scene.scenes[0];
    if (!scene?.sketch) return undefined;
    const { worldView, zoom } = scene.cameras.main;
    const visible = scene.children.list.filter((each) => each.visible);
    const figures = scene.figures.map(({ entity, posture, box }) => {
      const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
      const at = { x: (x - worldView.x) * zoom, y: (y - worldView.y) * zoom };
      return [entity.name, { ...posture, ...at, map: { x, y }, health: entity.health }];
    });
    return {
      zone: scene.sketch.zone.payload.id,
      names: visible.flatMap(({ text }) => text ?? []),
      pictures: visible.filter(({ type, texture }) => type === "Image" && texture.key !== "cell")
        .length,
      figures: Object.fromEntries(figures),
    };
  });
}

const figure = async (page: Page, name: string) => (await shown(page))!.figures[name];

describe.skipIf(!CHROMIUM)("the Phaser example", () => {
  beforeAll(async () => {
    await build(site);
    pages = await preview(site);
  });
  afterAll(() => pages.close());

  test("draws the demo's art, and a reload resumes the character", async () => {
    const page = await open(path.join(PROJECT, "zones"));
    await expect.poll(async () => (await shown(page))!.pictures).toBeGreaterThan(300);
    await photograph(page, "phaser-village");

    await page.reload();

    await expect.poll(async () => (await shown(page))?.names).toContain("Ada");
  });

  test("clears a tileset's transparent colour, and turns tiles as Tiled does", async () => {
    const image = new PNG({ width: 16, height: 16 });
    for (let at = 0; at < 256; at++)
      image.data.writeUInt32BE(at % 16 < 8 && at < 128 ? 0xff0000ff : 0xff00ffff, 4 * at);
    // Its red quarter is at the top left. These move it to each corner in turn, clockwise.
    const gids = [1, 0xa000_0001, 0xc000_0001, 0x6000_0001];
    const map = `<map orientation="orthogonal" width="4" height="2" tilewidth="16" tileheight="16" backgroundcolor="#0000ff">
      <tileset firstgid="1" name="art" tilewidth="16" tileheight="16" tilecount="1" columns="1">
        <image source="art.png" trans="ff00ff" width="16" height="16"/>
      </tileset>
      <layer name="ground" width="4" height="2"><data encoding="csv">${gids.join()},0,0,0,0</data></layer>
    </map>`;
    const page = await open(
      scratch({ "yard.tmx": map, "art.png": PNG.sync.write(image), "yard.yaml": "start: [0, 1]" }),
    );

    async function corners() {
      const view = await page.evaluate(() => {
        const scene = game.scene.scenes[0];
        // The player stands in front of the tiles.
        const { draw } = Object.getPrototypeOf(scene.sketch);
        scene.sketch.draw = (...given) => {
          const { stamps } = draw.apply(scene.sketch, given);
          return { stamps: stamps.filter(({ image }) => image?.transparent), figures: [] };
        };
        const { worldView, zoom } = scene.cameras.main;
        return { x: worldView.x, y: worldView.y, zoom };
      });
      const { data, width } = PNG.sync.read(await page.screenshot());
      const colourAt = (x: number, y: number) => {
        const [column, row] = [x - view.x, y - view.y].map((each) => Math.round(each * view.zoom));
        return { ff0000: "R", "0000ff": "." }[
          data.subarray(4 * (row! * width + column!)).toString("hex", 0, 3)
        ];
      };
      return gids.map((_, cell) =>
        [4, 12, 12, 4].map((x, index) => colourAt(16 * cell + x, index < 2 ? 4 : 12)).join(""),
      );
    }

    await expect.poll(corners).toEqual(["R...", ".R..", "..R.", "...R"]);
  });

  test.each(["orthogonal", "isometric", "hexagonal"])(
    "on %s cells, a click attacks, up is up, and a portal leads on",
    async (orientation) => {
      const Rat = { ...STILL, at: [7, 5], faction: "neutral", health: 500 };
      const objects = { gate: { type: "portal", at: [0, 0], size: [12, 2], to: "lane" } };
      const yard = { orientation, tiles: field(12), start: [5, 5], mobs: { Rat }, objects };
      const page = await open(worldOf({ yard, lane: { tiles: field(5) } }));
      await expect.poll(async () => (await shown(page))!.pictures).toBeGreaterThanOrEqual(2);

      const rat = await figure(page, "Rat");
      await page.mouse.click(rat.x, rat.y);
      await expect.poll(async () => (await figure(page, "Rat")).health).toBeLessThan(rat.health);
      await photograph(page, `phaser-${orientation}`);

      const before = await figure(page, "Ada");
      await page.keyboard.down("ArrowUp");
      // She may still be walking to the rat.
      async function gait() {
        const { pose, angle, map } = await figure(page, "Ada");
        return { pose, facesUp: Math.sin(angle) < -0.9, isHigher: map.y < before.map.y };
      }
      await expect.poll(gait).toEqual({ pose: "walk", facesUp: true, isHigher: true });
      await expect.poll(async () => (await shown(page))!.zone).toBe("lane");
    },
  );
});

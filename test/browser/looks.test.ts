import { writeFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "playwright-core";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { COLORS } from "../../client-demo/colors.ts";
import { arrival, CHROMIUM, join, nextFrame, openTab, placeOf } from "../support/browser.ts";
import { scratch } from "../support/scratch.ts";
import { serve } from "../support/server.ts";
import { framesShown, markedSheet, type Act } from "./fitting-room.ts";

const [RIGHT, DOWN, LEFT, UP] = [0, 2, 4, 6];
const SMALL = { viewport: { width: 400, height: 300 }, frameMs: 100 };

const cell = (column: number) => ({ x: 16 * column, y: 0, w: 16, h: 16 });

const ASEPRITE = {
  frames: [0, 1, 2, 3, 4, 5, 6].map((column) => ({ frame: cell(column), duration: 100 })),
  meta: {
    image: "strip.png",
    frameTags: [
      { name: "idle", from: 0, to: 0 },
      { name: "walk", from: 1, to: 2 },
      { name: "attack", from: 3, to: 4 },
      { name: "hurt", from: 5, to: 5 },
      { name: "death", from: 6, to: 6 },
    ],
  },
};

const PACKED = {
  frames: {
    "idle_right_0.png": { frame: cell(0), rotated: true },
    "idle_up_0.png": { frame: cell(1) },
    "idle_down_0.png": { frame: cell(2) },
    "walk_right_0.png": { frame: cell(3) },
    "walk_right_1.png": { frame: cell(4), rotated: true },
  },
  meta: { image: "strip.png" },
};

const FLARE = `image=eight.png\nrender_size=16,16\nrender_offset=8,12\n${[
  "stance",
  "run",
  "swing",
  "cast",
  "hit",
  "die",
]
  .map((name, index) => {
    const frames = index === 0 ? 1 : 2;
    return `[${name}]\nposition=${2 * index}\nframes=${frames}\nduration=200ms\ntype=looped\n`;
  })
  .join("")}`;

const LOOKS = {
  still: "one.png",
  grid: {
    image: "eight.png",
    size: 16,
    ms: 100,
    poses: {
      stand: { rows: { right: 0, down: 1, up: 2 }, columns: [0] },
      walk: { rows: { right: 0, down: 1, up: 2 }, columns: [1, 2] },
    },
  },
  maker: { image: "eight.png", layout: "rpgmaker", character: 5 },
  lpc: { image: "lpc.png", layout: "lpc" },
  aseprite: "aseprite.json",
  packed: "packed.json",
  flare: "flare.txt",
};

function act(does: Act["does"], facing: number, atMs: number[], shown: string) {
  return { does, facing, atMs, shown };
}

const EXPECTED: Record<keyof typeof LOOKS, ReturnType<typeof act>[]> = {
  still: [act("stand", RIGHT, [0], "0,0"), act("stand", LEFT, [0], "0,0 mirrored")],
  grid: [
    act("stand", DOWN, [0], "0,1"),
    act("walk", RIGHT, [50, 150, 250], "1,0; 2,0; 1,0"),
    act("walk", LEFT, [50], "1,0 mirrored"),
    act("walk", UP, [50], "1,2"),
  ],
  maker: [DOWN, LEFT, RIGHT, UP].flatMap((facing, index) => {
    const row = 4 + index;
    return [
      act("stand", facing, [0], `4,${row}`),
      act("walk", facing, [75, 225, 375], `3,${row}; 4,${row}; 5,${row}`),
    ];
  }),
  lpc: [
    ...[UP, LEFT, DOWN, RIGHT].flatMap((facing, row) => [
      act("stand", facing, [0], `0,${8 + row}`),
      act("walk", facing, [40, 120], `1,${8 + row}; 2,${8 + row}`),
      act("attack", facing, [30, 360], `0,${12 + row}; 5,${12 + row}`),
      act("cast", facing, [40, 520], `0,${row}; 6,${row}`),
    ]),
    act("die", LEFT, [50, 170], "0,20; 1,20"),
  ],
  aseprite: [RIGHT, LEFT].flatMap((facing) => {
    const way = facing === LEFT ? " mirrored" : "";
    return [
      act("stand", facing, [0], `0,0${way}`),
      act("walk", facing, [50, 150], `1,0${way}; 2,0${way}`),
      act("attack", facing, [50, 150, 250], `3,0${way}; 4,0${way}; 0,0${way}`),
      act("hurt", facing, [50], `5,0${way}`),
      act("die", facing, [50, 250], `6,0${way}; 6,0${way}`),
    ];
  }),
  packed: [
    act("stand", RIGHT, [0], "0,0 turned"),
    act("stand", LEFT, [0], "0,0 turned mirrored"),
    act("stand", UP, [0], "1,0"),
    act("stand", DOWN, [0], "2,0"),
    act("walk", RIGHT, [50, 170], "3,0; 4,0 turned"),
  ],
  flare: [0, 1, 2, 3, 4, 5, 6, 7].flatMap((row) =>
    (["stand", "walk", "attack", "cast", "hurt", "die"] as const)
      .map((does, index) =>
        act(does, (LEFT + row) % 8, [150], `${2 * index + Math.sign(index)},${row}`),
      )
      .filter((_, index) => row === 3 || index === 0 || index === 1 + (row % 5)),
  ),
};

function field(more: object = {}) {
  const tiles = Array.from({ length: 9 }, () => ".".repeat(13));
  return JSON.stringify({ tileWidth: 16, tiles, time: "day", start: [4, 4], ...more });
}

function standing(look: string, at: number[]) {
  return { look, at, walkDistance: 0, attackable: false };
}

function plain(color: number, side = 16) {
  const image = new PNG({ width: side, height: side });
  for (let at = 0; at < image.data.length; at += 4) image.data.writeUInt32BE(color * 256 + 255, at);
  return PNG.sync.write(image);
}

/** The colour in the middle of an entity's picture. */
async function colorOf(page: Page, name: string) {
  await nextFrame(page);
  const { x, y } = await page.evaluate((wanted) => {
    const { client, stage } = zonekeep;
    const [id] = [...client.zone!.state.entities].find(([, each]) => each.name === wanted)!;
    return stage.placeOf(id)!;
  }, name);
  const clip = { x, y, width: 1, height: 1 };
  const { data } = PNG.sync.read(
    await page.screenshot({ clip, style: "#panels { display: none }" }),
  );
  return data.readUInt32BE(0) >>> 8;
}

describe.skipIf(!CHROMIUM)("looks", () => {
  test("every layout of sheet shows the right frames for each facing and pose", async () => {
    const names = Object.keys(LOOKS);
    const mobs = Object.fromEntries(names.map((name, index) => [name, standing(name, [index, 1])]));
    const world = scratch({
      "one.png": markedSheet(1, 1),
      "strip.png": markedSheet(7, 1),
      "eight.png": markedSheet(12, 8),
      "lpc.png": markedSheet(13, 21, 64),
      "aseprite.json": JSON.stringify(ASEPRITE),
      "packed.json": JSON.stringify(PACKED),
      "flare.txt": FLARE,
      "world.yaml": JSON.stringify({ looks: LOOKS }),
      "field.yaml": field({ mobs }),
    });
    const { page } = await join((await serve(world)).url, "Ada", SMALL);

    const size = await page.evaluate(() => {
      const members = [...zonekeep.stage.scene!.cast.members.values()];
      const { box } = members.find(({ figure }) => figure.entity.look === "lpc")!.figure;
      return [box.right - box.left, box.bottom - box.top];
    });
    expect(size, "a click goes by the opaque middle of a 64-pixel cell").toEqual([32, 32]);

    for (const [name, acts] of Object.entries(EXPECTED)) {
      const told = (shown: string, index: number) =>
        `${acts[index]!.does} ${acts[index]!.facing}: ${shown}`;
      expect
        .soft((await framesShown(page, name, acts)).map(told), name)
        .toEqual(acts.map(({ shown }) => shown).map(told));
    }
  }, 180_000);

  test("a zone fetches only the art that it needs, and gear and a saved picture show at once", async () => {
    const colors = { hero: 0xff0000, cloak: 0x00ff00, imp: 0x0000ff, yeti: 0xffff00 };
    const world = scratch({
      ...Object.fromEntries(
        Object.entries(colors).map(([name, color]) => [`${name}.png`, plain(color)]),
      ),
      "world.yaml": JSON.stringify({
        start: "field",
        looks: Object.fromEntries(Object.keys(colors).map((name) => [name, `${name}.png`])),
        player: { look: "hero", items: "Cloak" },
        items: { Cloak: { slot: "body", look: "cloak" } },
      }),
      "field.yaml": field({
        mobs: { Imp: standing("imp", [7, 4]) },
        objects: { Pass: { at: [0, 0], to: "peak" } },
      }),
      "peak.yaml": field({ mobs: { Yeti: standing("yeti", [7, 4]) } }),
    });
    const { url } = await serve(world);
    const { page } = await join(url, "Ada");
    const { looks } = await (await fetch(`${url}/api/game`)).json();
    const fetched = async () => {
      const urls = await page.evaluate(() =>
        performance.getEntriesByType("resource").map(({ name }) => name),
      );
      const found = Object.keys(colors).map(async (name) => {
        const { images } = await (await fetch(`${url}/${looks[name]}`)).json();
        return urls.includes(`${url}/${images[0].source}`) ? [name] : [];
      });
      return (await Promise.all(found)).flat();
    };

    expect([await colorOf(page, "Ada"), await colorOf(page, "Imp")]).toEqual([
      colors.hero,
      colors.imp,
    ]);
    expect(await fetched()).toEqual(["hero", "imp"]);

    await page.evaluate(() =>
      zonekeep.client.send({ type: "use", key: zonekeep.client.sheet!.bag[0]!.key }),
    );
    await expect.poll(() => colorOf(page, "Ada")).toBe(colors.cloak);
    expect(await fetched()).toEqual(["hero", "cloak", "imp"]);

    writeFileSync(path.join(world, "imp.png"), plain(0x00ffff));
    await expect.poll(() => colorOf(page, "Imp")).toBe(0x00ffff);
  });

  test("a picture that cannot be fetched gets a stand-in, and names in a crowd keep apart", async () => {
    const crowd = ["Ann", "Ben", "Cy"].map((name) => [
      `${name} of the Hills`,
      standing("imp", [6, 4]),
    ]);
    const world = scratch({
      "imp.png": plain(0x0000ff),
      "world.yaml": "looks: { imp: imp.png }",
      "field.yaml": field({ mobs: Object.fromEntries(crowd) }),
    });
    const { url } = await serve(world);
    const { page } = await openTab(url);
    await page.route("**/game/*.png", (route) => route.fulfill({ body: "no picture" }));
    await page.goto(`${url}/?name=Ada`);
    await arrival(page);
    await page.addStyleTag({ content: "#panels { display: none }" });

    await placeOf(page, "mob");
    expect(await colorOf(page, "Ann of the Hills")).toBe(COLORS.ink);
    const names = await page.evaluate(() =>
      [...zonekeep.stage.scene!.cast.members.values()]
        .flatMap(({ plate }) => plate.children)
        .filter((each) => each.visible && String(Reflect.get(each, "text")).endsWith("Hills"))
        .map((each) => each.getGlobalPosition().y)
        .sort((a, b) => a - b),
    );
    expect(names.length).toBeGreaterThan(1);
    expect(names.slice(1).filter((y, index) => y - names[index]! < 14)).toEqual([]);
  });
});

/*
 * What the browser client costs: script time per frame on a small and a huge map, and what is
 * left behind by zone changes. Build first, then: npx node bench/client.ts
 */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { chromium, type Page } from "playwright-core";
import { PNG } from "pngjs";
import { needProgram, PROJECT } from "../test/support/needs.ts";
import { folderOf, withServer, zonekeepOn } from "./stand.ts";

const SIDES = { small: 64, huge: 1024 };
const ROUNDS = 4;
const FRAMES = 300;
const ZONE_CHANGES = 20;
const HEAP_READINGS = 6;
const MOST = { ratio: 1.5, heapGrowth: 1.1, scriptBytes: 400_000 };

/** Four layers of tiles and twenty mobs at night, with a portal beside the start. */
function writeZone(folder: string, id: string, side: number, to: string): void {
  const layer = (name: string, every: number): object => {
    const data = Array.from({ length: side * side }, (_, cell) => {
      // The same pattern round the middle of every map.
      const [x, y] = [(cell % side) - side / 2 + 512, Math.floor(cell / side) - side / 2 + 512];
      return (7 * x + 13 * y) % every === 0 ? 1 + ((x + y) % 16) : 0;
    });
    const properties = [{ name: "depth", type: "string", value: name }];
    return { type: "tilelayer", name, width: side, height: side, data, properties };
  };
  const tiles = { tilewidth: 16, tileheight: 16 };
  const tilesets = [
    {
      ...tiles,
      firstgid: 1,
      name: "tiles",
      image: "tiles.png",
      imagewidth: 256,
      imageheight: 16,
      columns: 16,
      tilecount: 16,
    },
  ];
  const layers = [layer("below", 1), layer("below", 5), layer("among", 20), layer("above", 40)];
  const map = { ...tiles, type: "map", orientation: "orthogonal", width: side, height: side };
  writeFileSync(path.join(folder, `${id}.tmj`), JSON.stringify({ ...map, tilesets, layers }));
  const middle = side / 2;
  const mobs = {
    Wolf: { count: 20, at: [middle - 10, middle - 6], size: [20, 12], walkDistance: 0 },
  };
  const objects = { gate: { to, at: [middle, middle - 1] } };
  const settings = { time: "night", start: [middle, middle], mobs, objects };
  writeFileSync(path.join(folder, `${id}.yaml`), JSON.stringify(settings));
}

function writeWorld(folder: string): void {
  const image = new PNG({ width: 256, height: 16 });
  image.data.forEach((_, at) => (image.data[at] = at % 4 === 3 ? 255 : (at * 37) % 200));
  writeFileSync(path.join(folder, "tiles.png"), PNG.sync.write(image));
  writeZone(folder, "small", SIDES.small, "huge");
  writeZone(folder, "huge", SIDES.huge, "small");
  writeFileSync(path.join(folder, "world.yaml"), "start: small\n");
}

/* What runs in the page is written as text, since this file is typed for Node. */

async function arrival(page: Page, zone: string): Promise<void> {
  const shown = `globalThis.zonekeep?.hud.state.isShowing && zonekeep.stage.scene.setting.zone`;
  await page.waitForFunction(`(${shown})?.payload?.id === "${zone}"`, null, { timeout: 120_000 });
}

async function changeZone(page: Page): Promise<void> {
  const from = await page.evaluate<string>(`{
    const { client } = zonekeep, { grid, payload } = client.zone;
    client.send({ type: "walk", ...grid.centreOf(payload.portals[0].cells[0]) });
    payload.id;
  }`);
  process.stderr.write(`leaving ${from}\n`);
  await arrival(page, from === "small" ? "huge" : "small");
}

/**
 * The page's CPU time for a frame, with the player carried to and fro at a walk, as at 60 frames a
 * second. Thread time leaves out waiting for the GPU, and whatever else the machine is doing.
 */
async function frameMs(page: Page): Promise<number> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const cpuMs = async (): Promise<number> => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "ThreadTime")?.value ?? NaN);
  };
  const before = await cpuMs();
  await page.evaluate(`{
    const { zone } = zonekeep.client, { positionOf } = zone;
    for (let frame = 0; frame < ${FRAMES}; frame++) {
      const tiles = 6 * Math.sin((2 * Math.PI * frame) / ${FRAMES});
      zone.positionOf = (id, now) =>
        id == zone.state.you ? { x: zone.me.x + 256 * tiles, y: zone.me.y } : positionOf.call(zone, id, now);
      zonekeep.frame(performance.now());
    }
    delete zone.positionOf;
  }`);
  const spent = (await cpuMs()) - before;
  await devtools.detach();
  return spent / FRAMES;
}

async function holdings(
  page: Page,
): Promise<{ heapMB: number; textures: number; buffers: number }> {
  const devtools = await page.context().newCDPSession(page);
  // The page runs on between a collection and its reading, so only the least reading is free of garbage.
  let bytes = Infinity;
  for (let reading = 0; reading < HEAP_READINGS; reading++) {
    await devtools.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
    bytes = Math.min(bytes, usedSize + backingStorageSize);
  }
  await devtools.detach();
  const live = await page.evaluate<{ textures: number; buffers: number }>(
    "({ textures: live.Texture.size, buffers: live.Buffer.size })",
  );
  return { heapMB: Math.round(bytes / 1e5) / 10, ...live };
}

/** Counts at WebGL itself, so that nothing the renderer loses track of is missed. */
const COUNT_GPU_OBJECTS = `
  globalThis.live = { Texture: new Set(), Buffer: new Set() };
  for (const [kind, objects] of Object.entries(live)) {
    const gl = WebGL2RenderingContext.prototype, create = gl["create" + kind], remove = gl["delete" + kind];
    gl["create" + kind] = function () { const made = create.call(this); objects.add(made); return made; };
    gl["delete" + kind] = function (made) { objects.delete(made); remove.call(this, made); };
  }`;

function scriptBytes(): number {
  const folder = path.join(PROJECT, "dist/client/assets");
  return readdirSync(folder)
    .filter((name) => name.endsWith(".js"))
    .reduce((sum, name) => sum + gzipSync(readFileSync(path.join(folder, name))).length, 0);
}

async function measure(page: Page, url: string): Promise<boolean> {
  await page.addInitScript(COUNT_GPU_OBJECTS);
  await page.goto(`${url}/?name=Bench`);
  await arrival(page, "small");
  // Every draw call is still made. Filling pixels is the GPU's work, and takes minutes without one.
  await page.evaluate(
    "{ const { gl } = zonekeep.stage.renderer; gl.enable(gl.RASTERIZER_DISCARD); }",
  );

  const times = { small: new Array<number>(), huge: new Array<number>() };
  for (let round = 0; round < ROUNDS; round++) {
    for (const each of [times.small, times.huge]) {
      each.push(await frameMs(page));
      await changeZone(page);
    }
  }
  // The first round warms the compiler.
  const median = (all: number[]): number =>
    all.slice(1).sort((a, b) => a - b)[(ROUNDS - 1) >> 1] ?? NaN;
  const [small, huge] = [median(times.small), median(times.huge)];

  const before = await holdings(page);
  for (let change = 0; change < ZONE_CHANGES; change++) await changeZone(page);
  const after = await holdings(page);

  const results = {
    frameMs: { small, huge, ratio: huge / small },
    before,
    after,
    scriptBytes: scriptBytes(),
  };
  process.stdout.write(`${JSON.stringify(results, undefined, 2)}\n`);
  return (
    huge / small <= MOST.ratio &&
    after.heapMB <= before.heapMB * MOST.heapGrowth &&
    after.textures <= before.textures &&
    after.buffers <= before.buffers &&
    results.scriptBytes < MOST.scriptBytes
  );
}

const browser = await chromium.launch({
  executablePath: needProgram("chromium", "chromium-browser", "google-chrome"),
  args: ["--disable-quic", "--enable-unsafe-swiftshader"],
});
const world = folderOf();
writeWorld(world);
try {
  const page = await browser.newPage({ viewport: { width: 640, height: 400 } });
  process.exitCode = (await withServer(zonekeepOn(world), (url) => measure(page, url))) ? 0 : 1;
} finally {
  await browser.close();
}

import { readFileSync } from "node:fs";
import path from "node:path";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { loadWorld } from "../../server/world/load.ts";
import { renderZone } from "../../server/world/render/index.ts";
import { viewOf } from "../../server/world/render/view.ts";
import { run, zonekeep, zonekeepJson } from "../support/cli.ts";
import { needCorpus, needProgram } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";

async function zoneAt(file: string) {
  const { world } = await loadWorld(file);
  return [...world!.zones.values()][0]!;
}

async function draw(file: string, options = { plain: true, scale: 1 }) {
  const rendering = await renderZone(await zoneAt(file), options);
  const picture = PNG.sync.read(rendering.png);
  const at = (x: number, y: number) =>
    picture.data.toString("hex", (y * picture.width + x) * 4).slice(0, 8);
  return { ...rendering, picture, at };
}

function png(width: number, height: number, colorAt: (x: number, y: number) => number): Buffer {
  const picture = new PNG({ width, height });
  for (let at = 0; at < width * height; at++)
    picture.data.writeUInt32BE(colorAt(at % width, Math.floor(at / width)) >>> 0, at * 4);
  return PNG.sync.write(picture);
}

const rasterizer = needProgram("tmxrasterizer");
const corpus = needCorpus();

/** Qt blends in premultiplied bytes, which rounds a little differently. */
const ROUNDING = 3;

/** How many pixels differ between our plain picture of a map and Tiled's. */
async function pixelsUnlikeTiled(map: string, hidden: string[] = []): Promise<number> {
  const out = path.join(scratch(), "tiled.png");
  const flags = ["--no-smoothing", ...hidden.flatMap((name) => ["--hide-layer", name])];
  await run(rasterizer!, [...flags, map, out], { env: { QT_QPA_PLATFORM: "offscreen" } });
  const theirs = PNG.sync.read(readFileSync(out));
  const zone = await zoneAt(map);
  zone.scenery.layers = zone.scenery.layers.filter(({ name }) => !hidden.includes(name));
  const ours = PNG.sync.read((await renderZone(zone, { plain: true, scale: 1 })).png);
  expect([ours.width, ours.height]).toEqual([theirs.width, theirs.height]);
  expect(theirs.data.includes(255)).toBe(true);

  const seen = ({ data }: PNG, at: number) =>
    at % 4 === 3 ? data[at]! : (data[at]! * data[at | 3]!) / 255;
  let count = 0;
  const [mine, other] = [ours, theirs].map(
    ({ data }) => new Uint32Array(new Uint8Array(data).buffer),
  );
  for (let pixel = 0; pixel < mine!.length; pixel++) {
    if (mine![pixel] === other![pixel]) continue;
    const isOff = (byte: number) =>
      Math.abs(seen(ours, pixel * 4 + byte) - seen(theirs, pixel * 4 + byte)) > ROUNDING;
    if (isOff(0) || isOff(1) || isOff(2) || isOff(3)) count++;
  }
  return count;
}

describe.skipIf(!rasterizer || !corpus)("--plain is what Tiled draws of its examples", () => {
  // docs/reference/convert-and-render.md gives the reason for each hidden layer and stray pixel.
  test.each([
    ["desert.tmx", [], 0],
    ["sewers.tmx", [], 0],
    ["perspective_walls.tmx", [], 0],
    ["orthogonal-outside.tmx", ["Objects"], 0],
    ["isometric_grass_and_water.tmx", [], 0],
    ["isometric_staggered_grass_and_water.tmx", [], 0],
    ["hexagonal-mini.tmx", [], 0],
    ["test_hexagonal_tile_60x60x30.tmx", [], 4],
    ["sticker-knight/map/sandbox2.tmx", ["game"], 0],
  ])("%s", async (name, hidden, strays) => {
    const map = path.join(corpus!, "tiled/tiled/examples", name);
    expect(await pixelsUnlikeTiled(map, hidden)).toBeLessThanOrEqual(strays);
  });
});

test.skipIf(!rasterizer)(
  "flips, tint, opacity, offsets, sprites and image layers are Tiled's",
  async () => {
    const flips = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => bits * 2 ** 29 + 1);
    const folder = scratch({
      "tall.png": png(8, 12, (x, y) => (x === y ? 0xff00ffff : (x << 29) + (y << 20) + 0x40ff)),
      "sky.png": png(5, 7, (x, y) => (x << 29) + (y << 13) + 0xff),
      "all.tmx": `<map version="1.8" orientation="orthogonal" renderorder="left-up" width="4" height="2" tilewidth="8" tileheight="8">
      <tileset firstgid="1" name="tall" tilewidth="8" tileheight="12">
        <image source="tall.png" trans="ff00ff" width="8" height="12"/></tileset>
      <imagelayer name="sky" offsetx="2" offsety="1" repeatx="1" opacity="0.6"><image source="sky.png"/></imagelayer>
      <layer name="a" width="4" height="2" offsetx="-3" offsety="6" tintcolor="#80ffc0" opacity="0.75">
        <data encoding="csv">${flips.join()}</data></layer>
      <objectgroup name="b"><object id="1" gid="2147483649" x="4" y="2" width="16" height="24" rotation="90"/></objectgroup>
    </map>`,
    });
    expect(await pixelsUnlikeTiled(path.join(folder, "all.tmx"))).toBe(0);
  },
);

const YARD = `
tileWidth: 32
tiles: |
  #########
  #@.r.D.>#
  #h..~...#
  #########
types:
  ".": { color: "#000000" }
  "#": { color: "#000000", walkable: false }
  "~": { name: water, color: "#000000", walkable: false }
  "@": { start: true }
  ">": { portal: cave }
  r: { mob: Rat }
  h: { resource: Mint }
  D: { door: true }
`;

test("each overlay is drawn on its cell, in its legend's colour", async () => {
  const file = path.join(scratch({ "yard.yaml": YARD }), "yard.yaml");
  const { at, legend, width } = await draw(file, { plain: false, scale: 1 });
  const side = width / 9;
  const middleOf = (column: number, row: number) => at((column + 0.5) * side, (row + 0.5) * side);
  const marked = {
    start: [1, 1],
    spawners: [3, 1],
    doors: [5, 1],
    portals: [7, 1],
    resources: [1, 2],
  };

  for (const [name, [column, row]] of Object.entries(marked)) {
    const entry = legend.find((each) => each.name === name)!;
    expect([name, entry.count, middleOf(column!, row!)]).toEqual([
      name,
      1,
      `${entry.color.slice(1)}ff`,
    ]);
  }
  expect([middleOf(0, 3), middleOf(4, 2), middleOf(6, 2)]).toEqual([
    "400c0cff",
    "0c1c40ff",
    "000000ff",
  ]);
  expect((await draw(file)).at(side / 2, side / 2)).toBe("000000ff");
});

test("a raised cell is lifted, over a cliff whose middle repeats for each step", async () => {
  const band = (y: number) =>
    y < 16 ? 0x00ff00ff : y < 24 ? 0xff0000ff : y < 28 ? 0x0000ffff : 0xffff00ff;
  const zone = await zoneAt(path.join(scratch({ "hill.yaml": "tiles: [[0]]" }), "hill.yaml"));
  const frame = (y: number, height: number) => ({ image: 0, x: 0, y, width: 32, height });
  const cliff = { top: frame(16, 8), middle: frame(24, 4), bottom: frame(28, 4) };
  zone.layout = { orientation: "isometric", columns: 1, rows: 1, tileWidth: 32, tileHeight: 16 };
  zone.terrain.heights = Uint8Array.of(3);
  zone.scenery.heightStepPixels = 4;
  zone.scenery.images = [
    { source: `data:image/png;base64,${png(32, 32, (_, y) => band(y)).toString("base64")}` },
  ];
  zone.scenery.tiles = [
    { frames: [frame(0, 16)], width: 32, height: 16, offsetX: -16, offsetY: -8, cliff },
  ];

  const { data, height } = PNG.sync.read((await renderZone(zone, { plain: true, scale: 1 })).png);

  const column = Array.from({ length: height / 4 }, (_, step) =>
    data.readUInt32BE(step * 4 * 32 * 4),
  );
  expect(column).toEqual([0, 0, 0, 0, 24, 24, 24, 28].map(band));
});

test.each([
  [9_000, 9_000, 1],
  [4096, 1, 64],
])("a map of %i by %i at scale %i is kept within the limits", async (columns, rows, scale) => {
  const zone = await zoneAt(path.join(scratch({ "a.yaml": "tiles: [[0]]" }), "a.yaml"));
  const { width, height } = viewOf({ ...zone, layout: { ...zone.layout, columns, rows } }, scale);
  expect(Math.max((width * height) / 32e6, width / 32_000)).toBeCloseTo(0.9995, 2);
  expect(width * height).toBeLessThanOrEqual(32e6);
});

describe("the command", () => {
  const strip = (
    columns: number,
  ) => `<map orientation="orthogonal" width="${columns}" height="1" tilewidth="16" tileheight="2">
    <tileset firstgid="1" name="a" tilewidth="16" tileheight="2" tilecount="1" columns="1"><image source="gone.png"/></tileset>
    <tileset firstgid="2" name="b" tilewidth="16" tileheight="2" tilecount="1" columns="1"><image source="torn.png"/></tileset>
    <layer name="floor" width="${columns}" height="1"><data encoding="csv">${"1,2,".repeat(columns / 2).slice(0, -1)}</data></layer></map>`;
  const TORN = png(16, 2, () => 0xffffffff).subarray(0, 45);

  test("stands colours in for bad art, scales a long map down, and says both", async () => {
    const folder = scratch({ "long.tmx": strip(4000), "torn.png": TORN });
    const out = path.join(folder, "new/out.png");

    const { code, json } = await zonekeepJson("render", folder, out, "--plain", "--scale", "2");

    expect([code, json.width, json.scale]).toEqual([0, 32_000, 0.5]);
    expect(json.problems.map((each: { code: string }) => each.code)).toEqual([
      "missing-image",
      "scaled-down",
      "undrawn-image",
    ]);
    const { data } = PNG.sync.read(readFileSync(out));
    expect([data[3], data[8 * 4 + 3]]).toEqual([255, 255]);
    expect(data.readUInt32BE(0)).not.toBe(data.readUInt32BE(8 * 4));
  });

  test("tells of the bad art of one zone alone, where a file holds several", async () => {
    const area = (image: string) =>
      `{ mapData: { cols: 1, rows: 1, layers: [[1]] }, images: { tiles: { normal: "${image}" } } }`;
    const folder = scratch({
      "areadata.js": `var Areas = {\nfen: ${area("fen.png")},\nhut: ${area("hut.png")},\n};`,
    });
    const out = path.join(folder, "out.png");

    for (const zone of ["fen", "hut"]) {
      const { json } = await zonekeepJson("render", folder, out, "--zone", zone);
      expect(json.problems).toMatchObject([{ message: expect.stringContaining(`"${zone}.png"`) }]);
    }
  });

  test("prints the legend of the zone that is named", async () => {
    const folder = scratch({ "yard.yaml": YARD, "cave.yaml": "tiles: [[0]]" });
    const { code, out } = await zonekeep(
      "render",
      folder,
      path.join(folder, "out.png"),
      "--zone",
      "yard",
    );
    expect(code).toBe(0);
    expect(out).toMatch(/pink diamond +portals +1\n/);
  });

  test("will not write over the map's own art", async () => {
    const folder = scratch({ "a.tmx": strip(2), "torn.png": TORN });
    const overArt = await zonekeep("render", folder, path.join(folder, "torn.png"));

    expect(overArt.code).toBe(1);
    expect(overArt.err).toMatch(/^zonekeep: .*torn\.png is one of the zone's own files\..*\n$/m);
    expect(readFileSync(path.join(folder, "torn.png"))).toEqual(TORN);
  });
});

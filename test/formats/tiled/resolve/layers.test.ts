import { describe, expect, test } from "vitest";
import { sceneryOf } from "../../../../server/formats/tiled/resolve/scenery.ts";
import { Flip } from "../../../../shared/protocol/scenery.ts";
import { refusal } from "../../files/refusal.ts";
import { EVERYTHING } from "../document/corpus.ts";
import { drawn, MEADOW, PARTS, resolved } from "./resolved.ts";

const SMALL = { width: 2, height: 2 };
const layer = (csv: string, size = 'width="2" height="2"') =>
  `<layer name="ground" ${size}><data encoding="csv">${csv}</data></layer>`;

test("groups hand down their style, visibility and properties", () => {
  const property = (name, value) => `<property name="${name}" value="${value}"/>`;
  const { map } = drawn(`
    <group name="house" visible="0" opacity="0.5" tintcolor="#ff8000" offsetx="3" parallaxx="0.5">
      <properties>${property("floor", "wood")}${property("roof", "tile")}</properties>
      <group name="attic" offsetx="4">
        <objectgroup name="mice" opacity="0.5" tintcolor="#338080ff" parallaxx="3">
          <properties>${property("floor", "straw")}</properties>
        </objectgroup></group></group>`);

  expect(map.layers).toMatchObject([
    {
      groups: ["house", "attic"],
      visible: false,
      style: { name: "mice", opacity: 0.05, tint: 0x804000, offsetX: 7, parallaxX: 1.5 },
      properties: { floor: "straw", roof: "tile" },
      source: { line: 6 },
    },
  ]);
});

test("parallax is measured from the map's parallax origin, once however deep the layer", () => {
  const { map } = drawn(
    `<group name="far" parallaxx="0.5">
       <objectgroup name="hills" offsetx="3" parallaxx="0.5" parallaxy="0.5"/></group>
     <objectgroup name="near" offsetx="3"/>`,
    { parallaxoriginx: 320, parallaxoriginy: 128 },
  );

  expect(map.layers).toMatchObject([
    { style: { offsetX: -237, offsetY: -64 } },
    { style: { offsetX: 3, offsetY: 0 } },
  ]);
});

describe("tiles", () => {
  test("have their picture, animation, class and collision shapes", () => {
    const { map } = resolved(EVERYTHING);
    const image = { source: `${PARTS}/meadow.png`, transparent: 0xff00ff };

    expect(map.tileOf(2 + Flip.horizontal)).toBe(map.tileOf(2));
    expect(map.tileOf(2)).toMatchObject({
      class: "wall",
      shapes: [
        {
          closed: true,
          outline: [
            { x: 2, y: 4 },
            { x: 14, y: 4 },
            { x: 14, y: 12 },
            { x: 2, y: 12 },
          ],
        },
      ],
      picture: {
        width: 16,
        height: 16,
        offsetX: -7,
        offsetY: -10,
        frames: [{ image, x: 16, y: 0 }],
      },
      source: { file: `${PARTS}/meadow.tsx`, line: 6 },
    });
    expect(map.tileOf(3)!.picture.frames).toMatchObject([
      { x: 0, y: 16, ms: 100 },
      { x: 16, y: 16, ms: 250 },
    ]);
    expect([0, 9, 13].map((gid) => map.tileOf(gid))).toEqual([undefined, undefined, undefined]);
  });

  test("are cut from a sheet by its true size, with margin and spacing", () => {
    const { map } =
      drawn(`<tileset firstgid="1" tilewidth="8" tileheight="8" margin="2" spacing="3">
      <image source="${PARTS}/meadow.png" width="99" height="99"/></tileset>`);

    expect(map.tileOf(5)!.picture.frames).toMatchObject([{ x: 13, y: 13, width: 8, height: 8 }]);
    expect(map.tileOf(10)).toBeUndefined();
  });

  test("may be fitted to the grid", () => {
    const { map } =
      drawn(`<tileset firstgid="1" tilewidth="32" tileheight="16" tilerendersize="grid"
      fillmode="preserve-aspect-fit"><image source="${PARTS}/meadow.png"/></tileset>`);
    expect(map.tileOf(1)!.picture).toMatchObject({
      width: 16,
      height: 8,
      offsetX: -8,
      offsetY: -4,
    });
  });

  test("on an isometric grid have their shapes drawn on the cell at their foot", () => {
    const { map } = drawn(`<tileset firstgid="1" tilewidth="32" tileheight="32">
      <grid orientation="isometric" width="32" height="16"/>
      <tile id="0"><objectgroup><object width="16" height="16"/></objectgroup></tile></tileset>`);

    expect(map.tileOf(1)!.shapes[0]!.outline.map(({ x, y }) => [x, y])).toEqual([
      [16, 16],
      [32, 24],
      [16, 32],
      [0, 24],
    ]);
  });
});

describe("problems", () => {
  test("missing files are warnings, once each, and their tiles still answer", () => {
    const { map, problems } = drawn(
      `<tileset firstgid="1" source="art\\gone.tsx"/>
      <tileset firstgid="50" tilewidth="8" tileheight="8" tilecount="1"><image source="gone.png"/></tileset>
      ${layer("1,49,50,0")}
      <objectgroup><object template="gone.tx"/>
      <object template="gone.tx"/></objectgroup>`,
      SMALL,
    );

    expect(problems).toMatchObject([
      { severity: "warning", code: "missing-tileset", line: 2 },
      { severity: "warning", code: "missing-image", line: 3 },
      { severity: "warning", code: "missing-template", line: 5 },
    ]);
    expect(map.tileOf(49)).toMatchObject({ tileset: "gone", id: 48, picture: { frames: [] } });
  });

  test("a damaged tileset is reported where it is damaged", () => {
    const { problems } = drawn(
      '<tileset firstgid="1" source="..\\Art\\WALLS.tsx"/>',
      {},
      {
        "art/walls.tsx": '\n<tileset tilewidth="wide" tileheight="8"/>',
      },
    );
    expect(problems).toMatchObject([
      { code: "bad-value", file: expect.stringMatching(/walls.tsx$/), line: 2 },
    ]);
  });

  test("tiles out of range are counted, once for a layer", () => {
    const { problems } = drawn(MEADOW + layer("4,0,5,9"), SMALL);

    expect(problems).toMatchObject([{ code: "tile-out-of-range", line: 2 }]);
    expect(problems[0]!.message).toMatch(/2 cells .* tile 5 at column 0, row 1/);
  });

  test.each([
    [layer("1,2,3"), [1, 2, 3, 0]],
    [layer("1,2,3,4,1"), [1, 2, 3, 4]],
    [layer("1,2,3", 'width="3" height="1"'), [1, 2, 0, 0]],
    [layer("", 'width="4000000000" height="4000000000"'), [0, 0, 0, 0]],
  ])("a layer of the wrong size is padded or cut: %s", (written, gids) => {
    const { problems, tileLayers } = drawn(MEADOW + written, SMALL);

    expect(problems).toMatchObject([{ severity: "error", code: "wrong-layer-size", line: 2 }]);
    expect([...tileLayers[0]!.gids]).toEqual(gids);
  });

  test("an oblique map plays as orthogonal", () => {
    const { map, problems } = drawn("", { orientation: "oblique", skewx: 8 });
    expect([map.layout.orientation, problems[0]!.code]).toEqual(["orthogonal", "oblique-map"]);
  });

  const chunk = (at: number) => `<chunk x="${at}" y="${at}" width="1" height="1">1</chunk>`;

  test.each([
    ["too-large", "", { width: 4097, height: 4096 }],
    ["too-large", "<layer/>".repeat(5), { width: 4096, height: 4096 }],
    ["too-large", layer(chunk(0) + chunk(1_000_000)), { infinite: 1 }],
    ["bad-map-size", "", { width: 0 }],
    ["bad-map-size", "", { tileheight: 0 }],
  ])("%s is refused: %s %j", (code, inside, attributes) => {
    expect(refusal(() => drawn(inside, attributes)).code).toBe(code);
  });
});

describe("scenery", () => {
  test("holds only the tiles and images of visible layers, renumbered with their flips", () => {
    const { scenery, numberOf } = sceneryOf(resolved(EVERYTHING).map);

    expect(scenery).toMatchObject({
      background: 0x203040,
      drawOrder: "left-up",
      layers: [
        { kind: "tiles", tiles: Uint32Array.of(1, 2 + Flip.horizontal, 3, 0, 4, 5) },
        { kind: "image", image: 2, offsetX: 5, offsetY: 0, repeatX: true },
        { kind: "sprites", sprites: [{ tile: 2 }, { tile: 5 + Flip.vertical }] },
      ],
    });
    expect([scenery.tiles.length, scenery.images.length]).toEqual([5, 3]);
    expect([numberOf(12 + Flip.horizontal), numberOf(4)]).toEqual([5 + Flip.horizontal, 6]);
  });

  test("draws what it is told to", () => {
    const { map } = resolved(EVERYTHING);
    const roofs = map.layers.filter(({ name }) => name === "roof");
    const { scenery, numberOf } = sceneryOf(map, roofs);

    expect(scenery.layers.map(({ name }) => name)).toEqual(["roof"]);
    expect([numberOf(4), numberOf(1)]).toEqual([1, 2]);
  });

  test("takes an object's picture out again, once", () => {
    const { map } = drawn(
      `${MEADOW}<objectgroup><object gid="1" y="20"/><object gid="1" y="40"/></objectgroup>`,
    );
    const [first] = map.layers.flatMap((layer) => (layer.kind === "objects" ? layer.objects : []));
    const { scenery, undraw } = sceneryOf(map);

    undraw(first!);
    undraw(first!);

    expect(scenery.layers).toMatchObject([{ sprites: [{ y: 22 }] }]);
  });

  test("sorts sprites from the top down, and leaves hidden ones out", () => {
    const { map } = drawn(`${MEADOW}<objectgroup>
      <object gid="1" y="40"/><object gid="1" y="20"/><object gid="1" y="30" visible="0"/></objectgroup>`);
    expect(sceneryOf(map).scenery.layers).toMatchObject([{ sprites: [{ y: 2 }, { y: 22 }] }]);
  });

  test("gives a tile with no art a colour of its own, whatever its number", () => {
    const colorsOf = (csv: string) => {
      const { map } = drawn(`<tileset firstgid="1" source="gone.tsx"/>${layer(csv)}`, SMALL);
      return sceneryOf(map).scenery.tiles.map(({ color }) => color);
    };
    const [first, second] = colorsOf("1,2,0,0");

    expect(first).not.toBe(second);
    expect(colorsOf("2,1,0,0")).toEqual([second, first]);
  });
});

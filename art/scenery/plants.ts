import { noise, shade } from "../noise.ts";
import { CLEAR, darker } from "../palette.ts";
import {
  compose,
  decorate,
  ellipse,
  grounded,
  inked,
  outline,
  paint,
  recolor,
  sketch,
  widthOf,
  type Picture,
  type Stamp,
} from "../picture.ts";
import { SOLID, tilesOf, type Sheet } from "./sheet.ts";

/** 1 is lit, 2 is its own colour, and 3 is the shade under it. */
const CLUMP = sketch(`
  ...1111...
  .11112112.
  1121222222
  1222222222
  2222222223
  3223222323
  .33.3233..
  .....33...`);

/** Rings of leafy clumps, heaped from the rim inward and lit from the upper left. */
function foliage(width: number, height: number, ramp: string, seed: number): Picture {
  const [reachX, reachY] = [(width - widthOf(CLUMP)) / 2, (height - CLUMP.length) / 2];
  const rings = Math.max(1, Math.round(reachX / 5));
  const clumps = Array.from({ length: rings + 1 }, (_, ring) => {
    const radius = 1 - ring / rings;
    const count = Math.max(1, Math.round(radius * (reachX * 0.8 + 3)));
    return Array.from({ length: count }, (_, index): Stamp => {
      const angle = (2 * Math.PI * (index + noise(ring, index, seed) * 0.5)) / count;
      const [across, down] = [radius * Math.cos(angle), radius * Math.sin(angle)];
      const own = ramp.indexOf(
        shade(ramp.slice(1, -1), 0.66 - 0.2 * across - 0.42 * down - 0.14 * radius),
      );
      const colors = [own + 1, own, own - 1].map((step) => ramp.charAt(step)).join("");
      return [
        recolor(CLUMP, "123", colors),
        Math.round(reachX * (1 + across)),
        Math.round(reachY * (1 + down)),
      ];
    }).toSorted((a, b) => b[2] - a[2]);
  });
  const heart: Stamp = [ellipse(width - 6, height - 6, ramp.charAt(1)), 3, 3];
  return outline(compose(width, height, [heart, ...clumps.flat()]), darker(ramp.charAt(0)));
}

const TRUNK = inked(`
  ..nnnnnn..
  ..nbnnnn..
  ..bbbnbn..
  ..Bbbbbn..
  ..BBbnbn..
  ..tBbnbn..
  ..tBBbbn..
  .BtBbBbbn.
  BBBbnBbnbn`);

function broadleaf(size: number, ramp: string, seed: number, trunk = TRUNK): Picture {
  const crown = foliage(size, size - 3, ramp, seed);
  const width = widthOf(crown);
  const tree = compose(width, crown.length + 7, [
    [trunk, (width - 12) / 2, crown.length - 4],
    [crown, 0, 0],
  ]);
  return grounded(tree, size - 6, 9);
}

function bough(width: number, ramp: string): Picture {
  const height = Math.round(width / 3) + 6;
  return paint(width, height, (x, y) => {
    const across = (x + 0.5 - width / 2) / (width / 2);
    const hem = height - 1 - Math.round(across * across * 3) - Math.abs((x % 4) - 2);
    if (Math.abs(across) > (y + 1.5) / (height - 3) || y > hem) return CLEAR;
    if (y === hem) return ramp.charAt(0);
    return shade(
      ramp,
      0.2 + (0.45 * y) / height - 0.42 * across + (noise(x, y >> 1, width) - 0.5) * 0.25,
    );
  });
}

function pine(tiers: number, ramp = "egGl"): Picture {
  const widths = Array.from({ length: tiers }, (_, tier) => 10 + tier * 6);
  const width = Math.max(...widths);
  const boughs = widths.map((each, tier): Stamp => [
    bough(each, ramp),
    (width - each) / 2,
    tier * 5 + Math.min(tier, 2) - Math.min(tier, 1),
  ]);
  const foot = Math.max(...boughs.map(([picture, , y]) => y + picture.length));
  const stem: Stamp = [
    ["nnnn", "nnnn", "nnnn", "bbnn", "Bbbn", "Bbbn", "Bbbn"],
    width / 2 - 2,
    foot - 3,
  ];
  return grounded(outline(compose(width, foot + 4, [stem, ...boughs.toReversed()])), width - 4, 8);
}

const DEAD_TREE = inked(`
  ......s.........s.....
  ..s...s........sd.....
  ..sd..sd...s...sd...s.
  ...sd.sd...sd.sd...sd.
  ....sssd...sdsd..ssd..
  s....ssd....ssd.sdd...
  .ss...ssd...ssdsd.....
  ..dss.ssd..sssdd......
  ..v.dssssdsssdd.v.....
  ..v...dsSsssdd..v.....
  ..l....sSssdd...l.....
  ........Sssdd.........
  ........SsKsd.........
  ........SKkKd.........
  ........SKkKd.........
  ........SsKsd.........
  ........sSsdd.........
  ........sSsdd.........
  .......vsSsddd........
  ......vvsssdsdv.......
  ....ssdv.sd..dvdd.....`);

function fruiting(tree: Picture, spots: [number, number][]): Picture {
  return decorate(tree, ...spots.map(([x, y]): Stamp => [["oR", "Rr"], x, y]));
}

export const BUSH = grounded(foliage(16, 13, "egGlL", 3), 18);
export const BERRY_BUSH = fruiting(BUSH, [
  [4, 6],
  [11, 4],
  [9, 9],
]);

export const TREES: Sheet = {
  name: "trees",
  cellWidth: 48,
  cellHeight: 48,
  columns: 5,
  isUpright: true,
  tiles: tilesOf(
    {
      oak: broadleaf(36, "egGlL", 1),
      "young oak": broadleaf(28, "egGlL", 2),
      "dark oak": broadleaf(36, "KegGl", 4),
      "apple tree": fruiting(broadleaf(28, "egGlL", 5), [
        [7, 9],
        [16, 5],
        [21, 13],
        [12, 17],
      ]),
      maple: broadleaf(32, "mrRoy", 6),
      cherry: broadleaf(32, "KpPiW", 7),
      pine: pine(4),
      "young pine": pine(3),
      "dead tree": grounded(DEAD_TREE, 18),
      alder: broadleaf(32, "KevGl", 8, recolor(TRUNK, "nbBt", "KdsS")),
    },
    SOLID,
  ),
};

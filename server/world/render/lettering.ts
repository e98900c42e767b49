import type { Pixel } from "../../../shared/grid/projection.ts";
import type { Box } from "../../../shared/grid/screen.ts";
import type { Raster } from "./raster.ts";
import { fillBox } from "./shapes.ts";

/** A character, then its five rows from the top, each a base-32 digit whose bits are its dots. */
const FONT = [
  "A25755|B65656|C34443|D65556|E74647|F74644|G78b97|H55755|I72227|J11152|K55655",
  "L44447|Mhrlhh|N9db99|O69996|P65644|Q699a5|R65655|S34216|T72222|U55557|V55552",
  "Whhlrh|X55255|Y55222|Z71247|075557|126227|261247|361216|455711|574616|634757",
  "771222|875757|975716| 00000|-00700|_00007|.00001|'11000|+02720|?61202|,00011|:01010",
  '(12221|)21112|/11244|!11101|"55000|&25253|;01011|’11000|#avava|*52500|=07070',
];

const GLYPHS = new Map(
  FONT.flatMap((line) => line.split("|")).map((glyph) => [
    glyph[0],
    Array.from(glyph.slice(1), (row) => Number.parseInt(row, 32)),
  ]),
);

const ROWS = 5;
const MAX_LETTERS = 24;

function glyphsOf(text: string): { rows: number[]; width: number }[] {
  const letters = text.normalize("NFD").replace(/\p{M}/gu, "").toUpperCase().slice(0, MAX_LETTERS);
  return letters.split("").map((letter) => {
    const rows = GLYPHS.get(letter) ?? GLYPHS.get("?") ?? [];
    return { rows, width: 32 - Math.clz32(Math.max(1, ...rows)) };
  });
}

/** The box of a label that hangs from this pixel, moved as far as it takes to be on the canvas. */
export function labelBox(canvas: Raster, text: string, from: Pixel, dot: number): Box {
  const width = glyphsOf(text).reduce((total, glyph) => total + glyph.width + 1, 1) * dot;
  const height = (ROWS + 2) * dot;
  return {
    x: Math.round(Math.max(0, Math.min(from.x - width / 2, canvas.width - width))),
    y: Math.round(Math.max(0, Math.min(from.y, canvas.height - height))),
    width,
    height,
  };
}

export function drawLabel(canvas: Raster, text: string, box: Box, color: number): void {
  const dot = box.height / (ROWS + 2);
  fillBox(canvas, box, 0x000000, 0.75);
  let left = 1;
  for (const { rows, width } of glyphsOf(text)) {
    rows.forEach((bits, row) => {
      for (let column = 0; column < width; column++) {
        if (((bits >> (width - 1 - column)) & 1) === 0) continue;
        const [x, y] = [box.x + (left + column) * dot, box.y + (row + 1) * dot];
        fillBox(canvas, { x, y, width: dot, height: dot }, color);
      }
    });
    left += width + 1;
  }
}

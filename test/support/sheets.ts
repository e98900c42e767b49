import { PNG } from "pngjs";
import type { Picture } from "../../shared/client/posing.ts";

/**
 * Small sheets in each layout. Every frame is one flat colour, `colorOf` its label, so a test can
 * tell from any pixel which frame is drawn. `labelOf` goes back from a colour to the label.
 */
type Files = Record<string, Buffer | string>;

interface Patch {
  label: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

const labels = new Map<number, string>();

export function colorOf(label: string): number {
  let hash = 0x811c9dc5;
  for (const letter of label) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  const color = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 8;
  const other = labels.get(color) ?? label;
  if (other !== label) throw new Error(`"${label}" has the colour of "${other}"`);
  labels.set(color, label);
  return color;
}

export function labelOf(color: number): string | undefined {
  return labels.get(color);
}

function paint(width: number, height: number, patches: Patch[]): Buffer {
  const png = new PNG({ width, height });
  for (const patch of patches) {
    const pixel = Buffer.from(`${colorOf(patch.label).toString(16).padStart(6, "0")}ff`, "hex");
    for (let y = patch.y; y < patch.y + patch.height; y++)
      png.data.fill(pixel, 4 * (y * width + patch.x), 4 * (y * width + patch.x + patch.width));
  }
  return PNG.sync.write(png, { filterType: 2, deflateLevel: 1 });
}

const upTo = (length: number) => Array.from({ length }, (_, index) => index);

/** A cell with no label is clear. With `part`, only that much of each cell is painted, so that what lies under it shows. */
function cells(
  [columns, rows]: [number, number],
  [width, height]: [number, number],
  labelAt: (column: number, row: number) => string | undefined,
  part = { x: 0, y: 0, width, height },
): Buffer {
  const patches = upTo(rows).flatMap((row) =>
    upTo(columns).flatMap((column) => {
      const label = labelAt(column, row);
      return label ? { ...part, label, x: column * width + part.x, y: row * height + part.y } : [];
    }),
  );
  return paint(columns * width, rows * height, patches);
}

export function still(label: string, width = 16, height = width): Buffer {
  return cells([1, 1], [width, height], () => label);
}

/** Labelled "robot 0", "robot 1" and so on, as one reads. */
export function gridSheet(
  name: string,
  columns: number,
  rows: number,
  size: [number, number] = [16, 16],
): Buffer {
  return cells([columns, rows], size, (column, row) => `${name} ${row * columns + column}`);
}

/** Labelled "marine down 1"; on a sheet of eight, "marine5 down 1". */
export function rpgMakerSheet(
  name: string,
  characters: 1 | 8 = 1,
  size: [number, number] = [16, 16],
): Buffer {
  return cells(characters === 1 ? [3, 4] : [12, 8], size, (column, row) => {
    const which = characters === 1 ? "" : Math.floor(column / 3) + 4 * Math.floor(row / 4);
    return `${name}${which} ${["down", "left", "right", "up"][row % 4]} ${column % 3}`;
  });
}

const LPC = Object.entries({ cast: 7, thrust: 8, walk: 9, slash: 6, shoot: 13, fall: 6 });

/** Labelled "body slash left 2", and "body fall up 5" in the one row of falling. With 4 rows it is a walk alone. */
export function lpcSheet(
  name: string,
  { rows = 21, part }: { rows?: number; part?: Omit<Patch, "label"> } = {},
): Buffer {
  const labelAt = (column: number, row: number) => {
    const [pose, frames] = LPC[rows === 4 ? 2 : Math.floor(row / 4)] ?? ["", 0];
    const facing = ["up", "left", "down", "right"][row % 4];
    return row < 21 && column < frames ? `${name} ${pose} ${facing} ${column}` : undefined;
  };
  return cells([rows === 4 ? 9 : 13, rows], [64, 64], labelAt, part);
}

interface AtlasOptions {
  form?: "hash" | "array";
  /** Each frame is 12 by 14, at 3, 2 within 20 by 16. Otherwise it is 16 by 16. */
  trimmed?: boolean;
  rotated?: boolean;
  /** More fields for every frame, and for `meta`. */
  frame?: object;
  meta?: object;
}

function atlas(name: string, named: [key: string, label: string][], options: AtlasOptions): Files {
  const { form = "hash", trimmed = false, rotated = false } = options;
  const [w, h] = trimmed ? [12, 14] : [16, 16];
  const [width, height] = rotated ? [h, w] : [w, h];
  const frames = named.map(([filename], index) => ({
    filename,
    frame: { x: index * width, y: 0, w, h },
    rotated,
    trimmed,
    spriteSourceSize: trimmed ? { x: 3, y: 2, w, h } : { x: 0, y: 0, w, h },
    sourceSize: trimmed ? { w: 20, h: 16 } : { w, h },
    ...options.frame,
  }));
  const hash = Object.fromEntries(frames.map(({ filename, ...frame }) => [filename, frame]));
  const meta = { image: `${name.split("/").at(-1)}.png`, ...options.meta };
  return {
    [`${name}.png`]: cells([named.length, 1], [width, height], (column) => named[column]?.[1]),
    [`${name}.json`]: JSON.stringify({ frames: form === "hash" ? hash : frames, meta }, null, 1),
  };
}

/** NAME.png and NAME.json. Each tag has its count of frames, labelled "TAG 0" and so on, of 100 ms. */
export function aseprite(
  name: string,
  tags: Record<string, number | [frames: number, direction: string]>,
  options: AtlasOptions = {},
): Files {
  const frames: [string, string][] = [];
  const frameTags = Object.entries(tags).map(([tag, written]) => {
    const [count, direction] = typeof written === "number" ? [written, "forward"] : written;
    const from = frames.length;
    for (const step of upTo(count))
      frames.push([`sprite ${from + step}.aseprite`, `${tag} ${step}`]);
    return { name: tag, from, to: from + count - 1, direction };
  });
  const meta = { frameTags, ...options.meta };
  return atlas(name, frames, { ...options, frame: { duration: 100, ...options.frame }, meta });
}

/** NAME.png and NAME.json, with frames of these names, which are their labels too. */
export function texturePacker(name: string, frames: string[], options: AtlasOptions = {}): Files {
  return atlas(
    name,
    frames.map((each) => [each, each]),
    options,
  );
}

const FLARE_ROWS = "left upLeft up upRight right downRight down downLeft".split(" ");

/** NAME.png and NAME.txt, labelled "stance downLeft 0". Every pose lasts 400 ms, and stands on 8, 14. */
export function flare(name: string, poses: Record<string, number>, { packed = false } = {}): Files {
  const columns = Object.entries(poses).flatMap(([pose, count]) =>
    upTo(count).map((step) => ({ pose, step })),
  );
  const sections = Object.entries(poses).flatMap(([pose, count]) => {
    const first = columns.findIndex((column) => column.pose === pose);
    const frames = upTo(count).flatMap((step) =>
      upTo(8).map((row) => `frame=${step},${row},${16 * (first + step)},${16 * row},16,16,8,14`),
    );
    return [
      `[${pose}]`,
      `frames=${count}`,
      "duration=400ms",
      "type=looped",
      ...(packed ? frames : [`position=${first}`]),
    ];
  });
  const sizes = packed ? [] : ["render_size=16,16", "render_offset=8,14"];
  return {
    [`${name}.png`]: cells(
      [columns.length, 8],
      [16, 16],
      (column, row) => `${columns[column]?.pose} ${FLARE_ROWS[row]} ${columns[column]?.step}`,
    ),
    [`${name}.txt`]: [`image=${name.split("/").at(-1)}.png`, ...sizes, ...sections].join("\n"),
  };
}

/** NAME.png and NAME.tsx: 4 by 4 tiles labelled "props 12", of which 12 goes through 12, 13 and 14 at 100 ms. */
export function tileset(name: string): Files {
  const base = name.split("/").at(-1) ?? name;
  const frames = [12, 13, 14].map((id) => `<frame tileid="${id}" duration="100"/>`).join("");
  return {
    [`${name}.png`]: gridSheet(base, 4, 4),
    [`${name}.tsx`]: `<tileset name="${base}" tilewidth="16" tileheight="16" tilecount="16" columns="4">
 <image source="${base}.png" width="64" height="64"/>
 <tile id="12"><animation>${frames}</animation></tile>
</tileset>`,
  };
}

/** A short WAV, different for each pitch. */
export function beep(pitch = 1): Buffer {
  const samples = Buffer.from(upTo(800).map((at) => 128 + 100 * Math.sin((at * pitch) / 4)));
  const format = "666d74201000000001000100401f0000401f000001000800";
  const header = Buffer.from(`524946460000000057415645${format}6461746100000000`, "hex");
  header.writeUInt32LE(36 + samples.length, 4);
  header.writeUInt32LE(samples.length, 40);
  return Buffer.concat([header, samples]);
}

/** The label of what a rectangle of a PNG shows; several, joined by "+", if it is not cut along the frames. */
export function labelIn(
  file: Buffer,
  frame: Pick<Picture, "x" | "y" | "width" | "height" | "isTurned">,
): string {
  const png = decoded.get(file) ?? PNG.sync.read(file);
  decoded.set(file, png);
  const [width, height] = frame.isTurned
    ? [frame.height, frame.width]
    : [frame.width, frame.height];
  const pixels = upTo(height).flatMap((y) =>
    upTo(width).map((x) => png.data.readUInt32BE(4 * ((frame.y + y) * png.width + frame.x + x))),
  );
  return [...new Set(pixels)]
    .flatMap((pixel) => (pixel === 0 ? [] : labelOf(pixel >>> 8)))
    .join("+");
}

const decoded = new WeakMap<Buffer, PNG>();

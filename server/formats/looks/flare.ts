import path from "node:path";
import type { Look, LookFrame } from "../../../shared/protocol/looks.ts";
import { LIMITS } from "../../content/limits.ts";
import { Problems, quote, Unreadable, type Source } from "../../content/problems.ts";
import { findFile } from "../files/paths.ts";
import { readText } from "../files/text.ts";
import {
  allOf,
  INCLUDE,
  lastOf,
  parseFile,
  sectionsOf,
  type Entry,
  type Section,
} from "../flare/text/syntax.ts";
import { amountOf, invalid, isNumber, partsOf, secondsOf, wholesOf } from "../flare/text/values.ts";
import { groupBy, once } from "../once.ts";
import { FACINGS, type Drawn } from "./facings.ts";
import { Unusable, type Gallery, type Picture } from "./gallery.ts";
import { byPose, meaningsOf, requirePoses } from "./naming.ts";
import type { LookSettings } from "./settings.ts";
import { frameAt, lookFrom, pingPong } from "./sheet.ts";

/** Newer files name a direction by the map's compass. */
const DIRECTIONS = ["SW", "W", "NW", "N", "NE", "E", "SE", "S"];

export function directionOf(written: string): number {
  return isNumber(written) ? Number(written) : DIRECTIONS.indexOf(written.toUpperCase());
}

export interface FlareArt extends Pick<LookSettings, "poses" | "anchor"> {
  gallery: Gallery;
  /** The file that an `image=` names. */
  findImage: (reference: string, from: Source) => string | undefined;
  /** For the older files that name none. */
  image?: string;
  /** Which way direction 0 faces on the screen. Default: left, as on an isometric map. */
  faces?: LookSettings["faces"];
}

/** From an animation file's sections. Call it within `Gallery.attempt`, which reports what it throws. */
export function flareLookOf(sections: readonly Section[], art: FlareArt): Look {
  const { gallery, poses: own } = art;
  const images = allOf(
    sections.filter(({ name }) => name === "").flatMap(({ entries }) => entries),
    "image",
  );
  const [pictures, numbers] = [new Array<Picture>(), new Map<string, number>()];

  /** Only those that the poses use are opened. */
  function pictureCalled(id = ""): number {
    return once(numbers, id, () => open(id));
  }

  function open(id: string): number {
    const entry = images.findLast((each) => (partsOf(each)[1] ?? "") === id) ?? images[0];
    const [reference = ""] = entry ? partsOf(entry) : [];
    const file = entry ? art.findImage(reference, entry) : art.image;
    if (file === undefined) {
      const fault = entry
        ? `the image ${quote(reference)} is missing. Put it there, or correct the path.`
        : "the animation names no picture. Give it a line such as image=goblin.png.";
      throw new Unusable(fault, "missing-image");
    }
    const picture = gallery.picture(file);
    return pictures.includes(picture) ? pictures.indexOf(picture) : pictures.push(picture) - 1;
  }

  function drawnOf(section: Section): Drawn {
    // A size or an offset holds until another is given.
    const sofar = sections
      .slice(0, sections.indexOf(section) + 1)
      .flatMap(({ entries }) => entries);
    const { entries } = section;
    const count = Math.trunc(amountOf(lastOf(entries, "frames"), 1));
    const packed = allOf(entries, "frame");
    if (count < 1 || Math.max(count * 8, packed.length) > LIMITS.lookFrames)
      throw invalid(
        lastOf(entries, "frames") ?? { ...section, key: "frames", value: "" },
        `from 1 to ${LIMITS.lookFrames / 8}`,
      );
    const image = (): number => pictureCalled(lastOf(entries, "image")?.value);
    const rows =
      packed.length > 0
        ? packedRows(packed, pictureCalled)
        : unpackedRows(section, sofar, count, image(), pictures, art);
    const timed = timingOf(entries, count);
    if (rows.size === 1) return { down: timed([...rows.values()].flat()) };
    const first = FACINGS.indexOf(art.faces ?? "left");
    return Object.fromEntries(
      [...rows].map(([direction, frames]) => [FACINGS[(first + direction) % 8], timed(frames)]),
    ) as Drawn;
  }

  const named = sections
    .filter(({ name }) => name !== "")
    .map((section) => ({ name: section.name.slice(0, 200), frames: [], section }));
  // Each section is a whole pose of the one figure, whatever else its name says.
  const meant = meaningsOf(named, own).map((each) =>
    each.figure === "" ? each : { ...each, word: each.name },
  );
  requirePoses(meant, own, "the animation file");
  const poses = Object.entries(byPose(meant, own)).flatMap(([pose, each]) =>
    each.slice(-1).map(({ section }) => [pose, drawnOf(section)] as const),
  );
  return lookFrom(pictures, Object.fromEntries(poses));
}

type Rows = Map<number, LookFrame[]>;

function packedRows(lines: readonly Entry[], pictureCalled: (id?: string) => number): Rows {
  const frames = lines.map((entry) => {
    const [step = "", way = "", ...rest] = partsOf(entry);
    const direction = directionOf(way);
    const [index = 0, x = 0, y = 0, width = 0, height = 0, left = 0, top = 0] = wholesOf(entry, [
      step,
      ...rest.slice(0, 6),
    ]);
    if (rest.length < 6 || !DIRECTIONS[direction] || width < 0 || height < 0)
      throw invalid(
        entry,
        "an index, a direction from 0 to 7, x, y, width, height and two offsets",
      );
    const frame = frameAt({ x, y }, { width, height }, { x: left, y: top });
    return { index, direction, frame: { ...frame, image: pictureCalled(rest[6]) } };
  });
  const rows = groupBy(
    frames.sort((a, b) => a.index - b.index),
    ({ direction }) => direction,
  );
  return new Map([...rows].map(([direction, row]) => [direction, row.map(({ frame }) => frame)]));
}

/** A picture that is too short for eight rows has one, for every direction. */
function unpackedRows(
  section: Section,
  sofar: readonly Entry[],
  count: number,
  image: number,
  pictures: readonly Picture[],
  { anchor }: FlareArt,
): Rows {
  const [size, offset] = [lastOf(sofar, "render_size"), lastOf(sofar, "render_offset")];
  const [width = 0, height = 0] = size ? wholesOf(size) : [];
  if (width < 1 || height < 1) {
    const message = `[${section.name}] has neither frame= lines nor a render_size= above it. Give it one of them.`;
    throw new Unreadable("invalid-value", size ?? section, message);
  }
  const [x = 0, y = 0] = offset ? wholesOf(offset) : [];
  const first = Math.trunc(amountOf(lastOf(section.entries, "position")));
  const rowOf = (row: number): LookFrame[] =>
    Array.from({ length: count }, (_, step) => ({
      ...frameAt(
        { x: (first + step) * width, y: row * height },
        { width, height },
        anchor ?? { x, y },
      ),
      image,
    }));
  const rows = (pictures[image]?.height ?? 0) >= 8 * height ? 8 : 1;
  return new Map(Array.from({ length: rows }, (_, row) => [row, rowOf(row)]));
}

/** A duration is that of the whole. In the older files it has no unit, and is that of a frame. */
function timingOf(entries: readonly Entry[], count: number): (frames: LookFrame[]) => LookFrame[] {
  const duration = lastOf(entries, "duration");
  const ms = Math.round(
    (secondsOf(duration) * 1000) / (isNumber(duration?.value ?? "") ? 1 : count),
  );
  const returns = lastOf(entries, "type")?.value === "back_forth";
  return (frames) =>
    (returns ? pingPong(frames) : frames).map((frame) => (ms > 0 ? { ...frame, ms } : frame));
}

/** A file that is named by itself. Its paths count from its own folder, or from one above it, as its mod's is. */
export function flareFileLook(file: string, settings: LookSettings, gallery: Gallery): Look {
  function find(reference: string): string | undefined {
    for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
      const found = findFile(folder, reference);
      if (found !== undefined || folder === path.dirname(folder)) return found;
    }
  }
  let included = 0;
  function entriesOf(each: string): Entry[] {
    const { entries } = parseFile(readText(each, LIMITS.scriptBytes), each, new Problems());
    return entries.flatMap((entry) => {
      if (entry.key !== INCLUDE) return entry;
      const other = ++included > LIMITS.includes ? undefined : find(entry.value);
      if (other === undefined)
        throw invalid(entry, "a file that exists, and does not lead back here");
      return entriesOf(other);
    });
  }
  const image = find(`${path.parse(file).name}.png`);
  const findImage = (reference: string): string | undefined =>
    gallery.once(`flare ${file} ${reference}`, () => find(reference));
  return flareLookOf(sectionsOf(entriesOf(file)), { ...settings, gallery, image, findImage });
}

import { z } from "zod";
import type { LookFrame } from "../../../shared/protocol/looks.ts";
import { LIMITS } from "../../content/limits.ts";
import { quote, Unreadable } from "../../content/problems.ts";
import { child, entriesOf, isRecord, membersOf, sourceOf, valueAt } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { feetOf, type Anchor } from "./sheet.ts";

/** One frame of Aseprite's or TexturePacker's JSON, which share these fields. */
export interface AtlasFrame {
  name: string;
  /** Its offsets count from the corner of the untrimmed frame. */
  frame: LookFrame;
  /** In the untrimmed frame too. */
  anchor: Anchor;
}

const MOST_NAME_LENGTH = 500;

/** Some tools write numbers as text. */
export function numeric(number: z.ZodNumber): z.ZodType<number> {
  return z.preprocess(
    (value) => (typeof value === "string" && value.trim() !== "" ? Number(value) : value),
    number,
  );
}

export const atlasName = z.union([z.string().max(MOST_NAME_LENGTH), z.number().transform(String)]);
const length = numeric(z.number().min(0).max(1e6));
const place = numeric(z.number().min(-1e6).max(1e6));
export const atlasPoint = z.object({ x: place, y: place });

const FrameFields = z.object({
  filename: atlasName.nullish(),
  frame: z.object({ x: length, y: length, w: length, h: length }),
  rotated: z.boolean().nullish(),
  spriteSourceSize: atlasPoint.nullish(),
  sourceSize: z.object({ w: length, h: length }).nullish(),
  duration: numeric(z.number().min(0).max(1e7)).nullish(),
  pivot: atlasPoint.nullish(),
  anchor: atlasPoint.nullish(),
});

/** Tells an atlas from a map or a zone file by how it starts. */
export function isAtlas(start: string): boolean {
  return /"frames"\s*:\s*[[{][^]{0,2000}?"frame"\s*:\s*\{[^}]{0,200}"w"\s*:/.test(start);
}

/** A tool wrote this file, so one wrong value is reason enough to export it again. */
export function fieldsOf<Schema extends z.ZodType>(schema: Schema, data: Data): z.output<Schema> {
  const result = schema.safeParse(data.value);
  if (result.success) return result.data;
  const { path = [] } = result.error.issues[0] ?? {};
  const fault = valueAt(data.value, path) === undefined ? "is missing" : "has a wrong value";
  const what = path.length > 0 ? quote(path.join(".")) : "an entry";
  throw new Unreadable(
    "invalid-value",
    data.sourceOf(path),
    `${what} ${fault}. Export the sheet again.`,
  );
}

/** In the order written. `holder` has `frames`, as a list or by name. */
export function framesIn(holder: Data, image: number, text: string): AtlasFrame[] {
  const frames = child(holder, "frames");
  const entries = isRecord(frames.value)
    ? inWrittenOrder(entriesOf(frames), text)
    : membersOf(frames).map((each) => ["", each] as const);
  if (entries.length === 0 || entries.length > LIMITS.atlasFrames) {
    const message =
      entries.length === 0
        ? 'there are no "frames" here. Export the sheet from Aseprite or TexturePacker as JSON, hash or array.'
        : `there are ${entries.length} frames, and the most is ${LIMITS.atlasFrames}. Split the atlas.`;
    throw new Unreadable("invalid-value", sourceOf(frames), message);
  }
  return entries.map(([key, data]) => {
    const fields = fieldsOf(FrameFields, data);
    const { x, y, w: width, h: height } = fields.frame;
    const { x: offsetX, y: offsetY } = fields.spriteSourceSize ?? { x: 0, y: 0 };
    const { w, h } = fields.sourceSize ?? fields.frame;
    const pivot = fields.pivot ?? fields.anchor;
    // TexturePacker writes the very middle for every frame that was given no pivot.
    const isSet = pivot && (pivot.x !== 0.5 || pivot.y !== 0.5);
    return {
      name: (key || (fields.filename ?? "")).slice(0, MOST_NAME_LENGTH),
      anchor: isSet ? { x: pivot.x * w, y: pivot.y * h } : feetOf({ width: w, height: h }),
      frame: {
        image,
        x,
        y,
        width,
        height,
        offsetX,
        offsetY,
        ...(fields.rotated && { isTurned: true }),
        ...(fields.duration && { ms: fields.duration }),
      },
    };
  });
}

/**
 * Tags count frames as they were exported. Frames that are all called alike but for a number were in
 * its order, which a tool that sorts keys undoes; and an object always sorts the keys that are numbers.
 */
function inWrittenOrder(entries: [string, Data][], text: string): [string, Data][] {
  const number = /\d+(?=\D*$)/;
  const isSeries =
    new Set(entries.map(([key]) => key.slice(0, MOST_NAME_LENGTH).replace(number, "#"))).size === 1;
  if (!isSeries && !entries.some(([key]) => /^\d+$/.test(key))) return entries;
  const placeOf = (key: string): number =>
    isSeries ? Number(number.exec(key.slice(0, MOST_NAME_LENGTH))?.[0]) : (written.get(key) ?? 0);
  const keys = isSeries
    ? []
    : [...text.matchAll(/"((?:[^"\\]|\\.)*)"(\s*:\s*\{)?/g)].filter((match) => match[2]);
  const written = new Map(keys.toReversed().map(({ 1: key, index }) => [key, index]));
  return entries.toSorted(([first], [second]) => placeOf(first) - placeOf(second));
}

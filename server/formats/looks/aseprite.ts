import { z } from "zod";
import { LIMITS } from "../../content/limits.ts";
import { quote, Unreadable } from "../../content/problems.ts";
import { child, membersOf, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { atlasName, atlasPoint, fieldsOf, numeric, type AtlasFrame } from "./atlas-file.ts";
import { pingPong } from "./sheet.ts";

const index = numeric(z.int().min(0));

const Tag = z.object({
  name: atlasName,
  from: index,
  to: index,
  direction: z.enum(["forward", "reverse", "pingpong", "pingpong_reverse"]).nullish(),
});

const Slice = z.object({
  keys: z.array(z.object({ frame: index, bounds: atlasPoint, pivot: atlasPoint.nullish() })),
});

/** The first slice that has a pivot says where the figure stands, from each of its keys on. */
export function withPivots(frames: readonly AtlasFrame[], meta: Data): AtlasFrame[] {
  const slices = membersOf(child(meta, "slices")).map((each) => fieldsOf(Slice, each));
  const { keys = [] } = slices.find((slice) => slice.keys.some(({ pivot }) => pivot)) ?? {};
  const byFrame = new Map(keys.map((key) => [key.frame, key]));
  let [key] = keys;
  return frames.map((frame, number) => {
    key = byFrame.get(number) ?? key;
    if (!key?.pivot) return frame;
    return { ...frame, anchor: { x: key.bounds.x + key.pivot.x, y: key.bounds.y + key.pivot.y } };
  });
}

export function tagsOf(frames: readonly AtlasFrame[], meta: Data): [string, AtlasFrame[]][] {
  let total = 0;
  return membersOf(child(meta, "frameTags")).map((data) => {
    const { name, from, to, direction } = fieldsOf(Tag, data);
    if (from > to || to >= frames.length) {
      const message = `the tag ${quote(name)} runs from frame ${from} to ${to}, but the frames are 0 to ${frames.length - 1}. Export the sheet again with all its frames, even the empty ones.`;
      throw new Unreadable("invalid-value", sourceOf(data), message);
    }
    if ((total += to + 1 - from) > LIMITS.atlasFrames) {
      const message = `the tags have over ${LIMITS.atlasFrames} frames, which is the most. Split the atlas.`;
      throw new Unreadable("invalid-value", sourceOf(data), message);
    }
    const run = frames.slice(from, to + 1);
    if (direction?.endsWith("reverse")) run.reverse();
    return [name, direction?.startsWith("pingpong") ? pingPong(run) : run];
  });
}

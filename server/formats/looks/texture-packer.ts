import { child, entriesOf, membersOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { groupBy } from "../once.ts";
import type { AtlasFrame } from "./atlas-file.ts";

const EXTENSION = /\.(png|jpe?g|gif|webp|bmp|tga|psd|svg|ase(prite)?)$/i;

/** Each part that has `frames`, with where it names its picture. Phaser's form has several. */
export function pagesOf(atlas: Data): [page: Data, image: Data][] {
  const textures = child(atlas, "textures");
  if (!Array.isArray(textures.value) || textures.value.length === 0)
    return [[atlas, child(atlas, "meta", "image")]];
  return membersOf(textures).map((page) => [page, child(page, "image")]);
}

export function stemOf(name: string): string {
  return name.replace(EXTENSION, "");
}

/** Frames whose names differ only by a last number, in its order; and those that PixiJS's form lists. */
export function seriesOf(frames: readonly AtlasFrame[], atlas: Data): [string, AtlasFrame[]][] {
  const numbered = frames.map((frame) => {
    const stem = stemOf(frame.name);
    const end = /[\s_./#(-]{0,3}(\d{1,9})\)?$/.exec(stem);
    return { frame, name: stem.slice(0, end?.index), number: Number(end?.[1] ?? -1) };
  });
  const series = [...groupBy(numbered, ({ name }) => name)].map(
    ([name, all]): [string, AtlasFrame[]] => [
      name,
      all.sort((first, second) => first.number - second.number).map(({ frame }) => frame),
    ],
  );
  const byName = new Map<unknown, AtlasFrame>(frames.map((frame) => [frame.name, frame]));
  const listed = entriesOf(child(atlas, "animations")).map(
    ([name, list]): [string, AtlasFrame[]] => [
      name.slice(0, 500),
      membersOf(list).flatMap(({ value }) => byName.get(value) ?? []),
    ],
  );
  return [...listed.filter(([, each]) => each.length > 0), ...series];
}

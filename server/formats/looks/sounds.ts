import { child, membersOf, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import type { Gallery } from "./gallery.ts";

/** Those of one file, or of a list of them, that can be played. Their schema reports any that is no text. */
export function soundsIn(data: Data, gallery: Gallery): string[] | undefined {
  const files = membersOf(data).flatMap((member) => {
    const [{ value }, source] = [member, sourceOf(member)];
    if (typeof value !== "string" || value.trim() === "") return [];
    return (
      gallery.attempt(source, () =>
        gallery.sound(gallery.find("sound", value.trim(), source.file)),
      ) ?? []
    );
  });
  return files.length > 0 ? files : undefined;
}

/** By those of its keys that its schema kept. */
export function soundsBy<Key extends string>(
  kept: Partial<Record<Key, unknown>>,
  data: Data,
  gallery: Gallery,
): Partial<Record<Key, string[]>> {
  const entries = Object.keys(kept).map(
    (key) => [key, soundsIn(child(data, key), gallery)] as const,
  );
  return Object.fromEntries(entries.filter(([, files]) => files)) as Partial<Record<Key, string[]>>;
}

import type { Trappings } from "../../../shared/protocol/face.ts";
import type { Icon, Look } from "../../../shared/protocol/looks.ts";
import { child, isRecord, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { Unusable, type Gallery } from "./gallery.ts";
import { soundFiles } from "./settings.ts";
import { soundsIn } from "./sounds.ts";
import type { LookTable } from "./table.ts";

/** The `icon` and the `sound` of an item, an ability, an effect or a class. */
export function trappingsIn(
  block: Data,
  name: string,
  table: LookTable,
  gallery: Gallery,
): Trappings {
  const sound = child(block, "sound");
  const isSounded = (sound.value ?? undefined) !== undefined && gallery.settings(soundFiles, sound);
  const sounds = isSounded ? soundsIn(sound, gallery) : undefined;
  const icon = iconIn(child(block, "icon"), name, table, gallery);
  return { ...(icon && { icon }), ...(sounds && { sounds }) };
}

/** Whatever can be written as an icon is a look too, and the icon is its first frame. */
function iconIn(data: Data, name: string, table: LookTable, gallery: Gallery): Icon | undefined {
  if (data.value === undefined || data.value === null) return undefined;
  const look = table.read(data, name);
  if (!look) return undefined;
  return gallery.attempt(sourceOf(data), () => {
    if (
      isRecord(data.value) &&
      data.value.size !== undefined &&
      (data.value.cell ?? data.value.poses) === undefined
    )
      throw new Unusable("an icon in a grid needs its `cell`: a number from 0, or [column, row].");
    return iconOf(look);
  });
}

/** It faces the viewer if it can. */
function iconOf({ images, layers: [layer] }: Look): Icon {
  const [facings = []] = Object.values(layer?.poses ?? {});
  const firsts = [facings[Math.floor(facings.length / 4)], ...facings].map((frames) => frames?.[0]);
  const frame = firsts.find((each) => each && !each.isTurned);
  const image = frame && images[frame.image];
  if (!image)
    throw new Unusable(
      "this frame is rotated in its atlas, which an icon cannot be. Pack the atlas without rotation.",
    );
  return { ...image, x: frame.x, y: frame.y, width: frame.width, height: frame.height };
}

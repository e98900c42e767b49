import type { Look, LookFrame, LookLayer } from "../../../shared/protocol/looks.ts";
import { LIMITS } from "../../content/limits.ts";
import { idOf } from "../../content/lore.ts";
import { Unusable } from "./gallery.ts";
import type { LookSettings } from "./settings.ts";
import type { Anchor } from "./sheet.ts";

export function framesOf({ layers }: Look): LookFrame[] {
  return layers.flatMap(({ poses }) => Object.values(poses).flat(2));
}

function withFrames(layer: LookLayer, change: (frame: LookFrame) => LookFrame): LookLayer {
  const poses = Object.entries(layer.poses).map(
    ([pose, facings]) => [pose, facings.map((frames) => frames.map(change))] as const,
  );
  return { ...layer, poses: Object.fromEntries(poses) };
}

/** Back to front. The whole has the size, tint and sounds of the first. */
export function layered(looks: readonly Look[]): Look {
  const images = looks.flatMap((look) => look.images);
  let before = 0;
  const layers = looks.flatMap((look) => {
    const first = before;
    before += look.images.length;
    return look.layers.map((layer) =>
      withFrames(layer, (frame) => ({ ...frame, image: first + frame.image })),
    );
  });
  return { ...looks[0], images, layers };
}

/** A look that is already cut up has only its first frame to count an anchor from. */
export function anchored(look: Look, anchor: Anchor): Look {
  const { offsetX, offsetY } = framesOf(look)[0] ?? { offsetX: 0, offsetY: 0 };
  const [right, down] = [-anchor.x - offsetX, -anchor.y - offsetY];
  const moved = (frame: LookFrame): LookFrame => ({
    ...frame,
    offsetX: frame.offsetX + (frame.isMirrored ? -right : right),
    offsetY: frame.offsetY + down,
  });
  return { ...look, layers: look.layers.map((layer) => withFrames(layer, moved)) };
}

/** With the settings that any look can have. */
export function varied(look: Look, settings: LookSettings, sounds: Look["sounds"]): Look {
  const { scale, tilePixels, tint, transparent, slot } = settings;
  if (look.layers.length > LIMITS.lookLayers || framesOf(look).length > LIMITS.lookFrames) {
    throw new Unusable(
      `this look has ${look.layers.length} layers and ${framesOf(look).length} frames, and the most are ${LIMITS.lookLayers} and ${LIMITS.lookFrames}. Leave some out.`,
    );
  }
  return {
    ...look,
    ...(scale && { scale: scale * (look.scale ?? 1) }),
    ...(tilePixels && { tilePixels }),
    ...(tint !== undefined && { tint }),
    ...(sounds && { sounds: { ...look.sounds, ...sounds } }),
    ...(slot && { layers: look.layers.map((layer) => ({ ...layer, slot: idOf(slot) })) }),
    ...(transparent !== undefined && {
      images: look.images.map((image) => ({ ...image, transparent })),
    }),
  };
}

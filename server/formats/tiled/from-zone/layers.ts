import {
  PLAIN_STYLE,
  type ImageLayer,
  type Layer,
  type SpriteLayer,
} from "../../../../shared/protocol/scenery.ts";
import { hexOf } from "../../colors.ts";
import type { LayerBase } from "../document/model/layer.ts";
import { namesWall } from "../properties.ts";
import type { Draft } from "./draft.ts";
import { objectName } from "./names.ts";
import type { Surveyor } from "./outlines.ts";
import { propertiesOf, unlike } from "./settings.ts";
import { addSpriteTileset, type Numbering } from "./tilesets.ts";

/**
 * A look names a tile by its number in the scenery, where tiles are numbered as they are first met.
 * So the looks come first, in a layer that is met but not seen, and the nth of them is "tile:n".
 */
export function addLooks(draft: Draft, gids: readonly number[]): void {
  if (gids.length === 0) return;
  draft.addLayer({
    kind: "objects",
    name: draft.layerNames.take("Looks"),
    opacity: 0,
    locked: true,
    drawOrder: "index",
    objects: gids.map((gid) => draft.newObject({ gid, x: 0, y: 0 })),
    properties: [],
  });
}

/** Answers with the name that each of the scenery's layers was given. */
export function addScenery(draft: Draft, gidOf: Numbering, surveyor: Surveyor): string[] {
  const spriteGidOf = addSpriteTileset(draft);
  return draft.zone.scenery.layers.map((layer) => {
    const base = baseOf(layer, draft.layerNames.take(nameOf(layer)));
    if (layer.kind === "tiles")
      draft.addLayer({ ...base, ...draft.cellsOf(layer.tiles.map(gidOf)) });
    else if (layer.kind === "sprites") addSprites(draft, layer, base, spriteGidOf, surveyor);
    else addImage(draft, layer, base, surveyor);
    return base.name;
  });
}

/** Names have meaning to the reader: "cover" makes a cover, and a layer of "mobs" makes mobs. */
function nameOf(layer: Layer): string {
  if (layer.kind === "sprites") return `${objectName(layer.name)} sprites`.trim();
  return layer.kind === "tiles" && layer.isCover ? "Cover" : objectName(layer.name) || "Layer";
}

function baseOf(layer: Layer, name: string): LayerBase {
  const { opacity, offsetX, offsetY, parallaxX, parallaxY, tint, depth } = layer;
  return {
    name,
    ...unlike(PLAIN_STYLE, { opacity, offsetX, offsetY, parallaxX, parallaxY }),
    tintColor: tint === PLAIN_STYLE.tint ? undefined : hexOf(tint),
    properties: propertiesOf({ depth, collides: namesWall(name) ? false : undefined }),
  };
}

function addSprites(
  draft: Draft,
  { sprites }: SpriteLayer,
  base: LayerBase,
  gidOf: Numbering,
  { written }: Surveyor,
): void {
  const objects = sprites.map(({ tile, x, y, width, height, rotation, opacity }) =>
    draft.newObject({
      gid: gidOf(tile),
      ...written({ x, y }),
      width,
      height,
      ...unlike({ rotation: 0, opacity: 1 }, { rotation, opacity }),
    }),
  );
  draft.addLayer({ ...base, kind: "objects", drawOrder: "index", objects });
}

function addImage(draft: Draft, layer: ImageLayer, base: LayerBase, { shift }: Surveyor): void {
  const image = draft.zone.scenery.images[layer.image];
  const copy = image && draft.painter.copy(image);
  if (!copy) return;
  draft.addLayer({
    ...base,
    kind: "image",
    offsetX: layer.offsetX - shift.x,
    offsetY: layer.offsetY - shift.y,
    image: {
      source: draft.addFile("image", copy.extension, copy.bytes),
      transparentColor: image.transparent === undefined ? undefined : hexOf(image.transparent),
    },
    repeatX: layer.repeatX,
    repeatY: layer.repeatY,
  });
}

import { PLAIN_STYLE, tileNumberOf } from "../../../../shared/protocol/scenery.ts";
import { quote, type Source } from "../../../content/problems.ts";
import { colorOf, multiplyColors } from "../../colors.ts";
import type { ImageLayer, Layer, ObjectLayer, TileLayer } from "../document/model/layer.ts";
import { sourceOf } from "../document/syntax/reading.ts";
import { resolveObject } from "./objects.ts";
import type { LayerBase, ResolvedLayer } from "./resolved-map.ts";
import type { Resolving } from "./resolving.ts";
import { checkLayerSize, denseGids, layerCells, strayCells, type Strays } from "./tile-layers.ts";

/** What a group hands down to the layers in it. */
type Inherited = Pick<LayerBase, "groups" | "visible" | "style" | "properties">;

const TOP: Inherited = {
  groups: [],
  visible: true,
  style: { name: "", ...PLAIN_STYLE },
  properties: {},
};

export function resolveLayers(layers: Layer[], resolving: Resolving): ResolvedLayer[] {
  return flatten(layers, resolving, TOP).map((layer) => aboutParallaxOrigin(layer, resolving));
}

/** Clients measure parallax from the map's corner, so the map's own origin goes into the offset. */
function aboutParallaxOrigin(layer: ResolvedLayer, { map, screen }: Resolving): ResolvedLayer {
  const { style } = layer;
  const originX = (map.parallaxOriginX ?? 0) + screen.shift.x;
  const originY = (map.parallaxOriginY ?? 0) + screen.shift.y;
  const offsetX = style.offsetX - originX * (1 - style.parallaxX);
  const offsetY = style.offsetY - originY * (1 - style.parallaxY);
  return { ...layer, style: { ...style, offsetX, offsetY } };
}

function flatten(layers: Layer[], resolving: Resolving, group: Inherited): ResolvedLayer[] {
  return layers.flatMap((layer) => {
    const base = baseOf(layer, group, resolving);
    if (layer.kind === "tiles") return tileLayer(layer, base, resolving);
    if (layer.kind === "objects") return objectLayer(layer, base, resolving);
    if (layer.kind === "image") return imageLayer(layer, base, resolving);
    return flatten(layer.layers, resolving, { ...base, groups: [...base.groups, base.name] });
  });
}

function baseOf(layer: Layer, group: Inherited, { classes, copies }: Resolving): LayerBase {
  const { name, opacity = 1, offsetX = 0, offsetY = 0, parallaxX = 1, parallaxY = 1 } = layer;
  const source = sourceOf(layer);
  const tint = colorOf(layer.tintColor) ?? { rgb: PLAIN_STYLE.tint, alpha: 1 };
  const properties = {
    ...group.properties,
    ...classes.defaultsOf(layer.class, "layer"),
    ...classes.valuesOf(layer.properties),
  };
  copies.spend(Object.keys(properties).length, () => source);
  return {
    name,
    class: layer.class ?? "",
    groups: [...group.groups],
    visible: group.visible && (layer.visible ?? true),
    style: {
      name,
      depth: "below",
      opacity: group.style.opacity * Math.max(0, Math.min(opacity, 1)) * tint.alpha,
      tint: multiplyColors(group.style.tint, tint.rgb),
      offsetX: group.style.offsetX + offsetX,
      offsetY: group.style.offsetY + offsetY,
      parallaxX: group.style.parallaxX * parallaxX,
      parallaxY: group.style.parallaxY * parallaxY,
    },
    properties,
    source,
  };
}

function tileLayer(layer: TileLayer, base: LayerBase, resolving: Resolving): ResolvedLayer {
  const { map, problems, tiles } = resolving;
  const { layout } = resolving.screen;
  checkLayerSize(layer, map, problems);
  const cells = layerCells(denseGids(layer, map, layout));
  const strays = strayCells(cells, layout, (gid) => tiles.find(gid) !== undefined);
  if (strays) reportStrays(base.name, base.source, "cell", strays, resolving);
  return { kind: "tiles", ...base, ...cells };
}

function objectLayer(layer: ObjectLayer, base: LayerBase, resolving: Resolving): ResolvedLayer {
  const objects = layer.objects.map((object) => resolveObject(object, base.style, resolving));
  const strays = objects.filter(({ gid }) => gid !== 0 && !resolving.tiles.find(gid));
  if (strays[0]) {
    const first = `tile ${tileNumberOf(strays[0].gid)} on object ${strays[0].id}`;
    reportStrays(base.name, strays[0].source, "object", { count: strays.length, first }, resolving);
  }
  return { kind: "objects", ...base, objects, drawOrder: layer.drawOrder ?? "topdown" };
}

function imageLayer(layer: ImageLayer, base: LayerBase, resolving: Resolving): ResolvedLayer {
  const { shift } = resolving.screen;
  const { offsetX, offsetY } = base.style;
  const found = layer.image && resolving.files.image(layer.image, sourceOf(layer.image));
  return {
    kind: "image",
    ...base,
    style: { ...base.style, offsetX: offsetX + shift.x, offsetY: offsetY + shift.y },
    ...(found && { image: found.image }),
    repeatX: layer.repeatX ?? false,
    repeatY: layer.repeatY ?? false,
  };
}

function reportStrays(
  layerName: string,
  source: Source,
  holder: "cell" | "object",
  { count, first }: Strays,
  { problems }: Resolving,
): void {
  const which = count === 1 ? `1 ${holder} whose tile is` : `${count} ${holder}s whose tiles are`;
  problems.warn(
    "tile-out-of-range",
    source,
    `layer ${quote(layerName)} has ${which} in no tileset, starting with ${first}. Add the tileset, or erase them in Tiled.`,
  );
}

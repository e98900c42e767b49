import type { LayerStyle } from "../../../shared/protocol/scenery.ts";
import { quote, type Problems } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Conventions } from "./conventions/language.ts";
import { fill, matchOf } from "./conventions/match.ts";
import { layerThing, tileThing } from "./conventions/things.ts";
import { Words } from "./conventions/words.ts";
import { isMarker } from "./markers.ts";
import { levelOf, plainName, propertyOf } from "./properties.ts";
import type { ResolvedLayer, ResolvedMap, ResolvedTileLayer } from "./resolve/resolved-map.ts";

type Depth = LayerStyle["depth"];

const ABOVE = new Set(
  "above aboveplayer foreground overhead roof roofs treetops canopy".split(" "),
);
const COVERS = new Set(["cover", "hiddenwalls", "hiddentiles"]);

const HIGH = new Words(
  "above over overlay overhead foreground fg front roof rooftop treetop canopy ceiling",
);
const LOW = new Words("below under behind ground floor background");
const CHARACTERS = /^(fringe|floor|players?|characters?|sprites?|actors?|entities|ysort)$/;

/** A layer that hid more of the map than this would hide the player too. */
const MAX_COVERED = 0.9;

export function isCover(name: string): boolean {
  return COVERS.has(plainName(name));
}

export function withDepth(layer: ResolvedLayer, depth: Depth | undefined): ResolvedLayer {
  const usual = layer.kind === "objects" ? "among" : "below";
  return { ...layer, style: { ...layer.style, depth: depth ?? usual } };
}

/** By the property and the names that hold in every world. */
export function writtenDepthOf(layer: ResolvedLayer): Depth | undefined {
  const names = [layer.name, ...layer.groups];
  return (
    depthPropertyOf(layer) ??
    (names.some((name) => ABOVE.has(plainName(name)) || isCover(name)) ? "above" : undefined)
  );
}

function depthPropertyOf({ properties }: ResolvedLayer): Depth | undefined {
  const written = propertyOf(properties, "depth");
  return written === "below" || written === "among" || written === "above" ? written : undefined;
}

/** The layers to draw, each under, among or over the characters, and what became of every tile layer. */
export function byDepth(
  map: ResolvedMap,
  conventions: Conventions,
  problems: Problems,
): { drawn: ResolvedLayer[]; depths: ZoneDefinition["depths"] } {
  const holder = charactersLayerOf(map, conventions);

  function depthOf(layer: ResolvedLayer, index: number): Depth | "hidden" | undefined {
    const [thing, written] = [layerThing(layer), depthPropertyOf(layer)];
    if (!layer.visible || written) return layer.visible ? written : "hidden";
    for (const role of ["hidden", "above", "below"] as const)
      if (matchOf(conventions[role], thing)) return role;
    if (conventions.guess && layer.kind === "tiles" && isMarker(layer, map)) {
      const message = `the layer ${quote(layer.name)} looks like markers, so it is not drawn. If it is art, give it the property "depth" with the value "below".`;
      problems.note("guess", layer.source, message);
      return "hidden";
    }
    if (index === holder) return "among";
    const isLater = holder >= 0 && index > holder && layer.kind !== "objects";
    if (isLater && conventions.characters !== undefined) return "above";
    const seemsHigh = conventions.guess && (isLater || soundsHigh(layer)) && !coversAll(layer);
    return writtenDepthOf(layer) ?? (seemsHigh ? "above" : undefined);
  }

  const parts = map.layers.map((layer, index) => {
    const depth = depthOf(layer, index);
    if (depth === "hidden") return [];
    const whole = withDepth(layer, depth);
    return whole.kind === "tiles" && depth !== "above"
      ? liftTiles(whole, map, conventions)
      : [whole];
  });
  const depths = map.layers.flatMap(({ kind, name }, index) =>
    kind === "tiles" ? { name, depth: parts[index]?.[0]?.style.depth ?? ("hidden" as const) } : [],
  );
  return { drawn: parts.flat(), depths };
}

function charactersLayerOf({ layers }: ResolvedMap, { characters, guess }: Conventions): number {
  const tileLayers = layers.filter(({ kind, visible }) => kind === "tiles" && visible);
  if (typeof characters === "number")
    return layers.findIndex((layer) => layer === tileLayers[characters]);
  if (characters)
    return layers.findIndex(({ name }) => characters.some((each) => fill({}, each, name)));
  const ground = layers.findIndex((layer) => layer === tileLayers[0]);
  return layers.findIndex(
    ({ name, kind }, index) =>
      guess &&
      index > ground &&
      CHARACTERS.test(plainName(name)) &&
      (kind === "objects" || /fringe|sort/i.test(name)),
  );
}

function soundsHigh({ name, groups, properties }: ResolvedLayer): boolean {
  return (HIGH.areIn(name, ...groups) && !LOW.areIn(name)) || levelOf("z", properties) > 0;
}

function coversAll(layer: ResolvedLayer): boolean {
  if (layer.kind !== "tiles") return false;
  return (
    layer.gids.reduce((count, gid) => count + Number(gid !== 0), 0) >
    layer.gids.length * MAX_COVERED
  );
}

/** The layer, and after it those of its tiles that are drawn over the characters on their own account. */
function liftTiles(
  layer: ResolvedTileLayer,
  map: ResolvedMap,
  conventions: Conventions,
): ResolvedLayer[] {
  const { levels = conventions.guess ? "z" : undefined, above } = conventions;
  const lifted = new Set(
    layer.usedGids.filter((gid) => {
      const thing = tileThing(map, layer, gid);
      const level = levels
        ? levelOf(
            levels,
            conventions.levels ? layer.properties : {},
            map.tileOf(gid)?.properties ?? {},
          )
        : 0;
      return level > 0 || matchOf(above, thing);
    }),
  );
  const part = (isLifted: boolean): ResolvedTileLayer => ({
    ...layer,
    gids: layer.gids.map((gid) => (lifted.has(gid) === isLifted ? gid : 0)),
    usedGids: layer.usedGids.filter((gid) => lifted.has(gid) === isLifted),
  });
  if (lifted.size === 0 || coversAll(part(true))) return [layer];
  return [
    ...(lifted.size < layer.usedGids.length ? [part(false)] : []),
    withDepth(part(true), "above"),
  ];
}

import { middleOf } from "../../../../shared/grid/areas.ts";
import type { CellIndex } from "../../../../shared/grid/layout.ts";
import type { Point } from "../../../../shared/grid/point.ts";
import { topologyOf } from "../../../../shared/grid/topology.ts";
import type { Source } from "../../../content/problems.ts";
import { once } from "../../once.ts";
import type {
  Properties,
  ResolvedLayer,
  ResolvedMap,
  ResolvedObject,
  ResolvedTileLayer,
} from "../resolve/resolved-map.ts";

/** Whatever a rule can pick out: an object, some tiles of a layer, a whole layer, or the map. */
export interface Thing {
  layer?: ResolvedLayer;
  object?: ResolvedObject;
  /** The tiles of its layer that it stands for, and their id if they have only one. */
  gids?: number[];
  tile?: number;
  /** Whether these tiles have properties or a class that their layer has not. */
  isSpecial?: boolean;
  name: string;
  class: string;
  properties: Properties;
  source: Source;
}

export function layerThing(layer: ResolvedLayer): Thing {
  return {
    layer,
    name: "",
    class: layer.class,
    properties: layer.properties,
    source: layer.source,
  };
}

export function objectThing(object: ResolvedObject, layer: ResolvedLayer): Thing {
  const { name, properties, source } = object;
  return { layer, object, name, class: object.class, properties, source };
}

export function tileThing(map: ResolvedMap, layer: ResolvedTileLayer, gid: number): Thing {
  const tile = map.tileOf(gid);
  const plain = { ...layerThing(layer), gids: [gid], tile: tile?.id };
  if (!tile || (tile.class === "" && Object.keys(tile.properties).length === 0)) return plain;
  const properties = { ...layer.properties, ...tile.properties };
  return { ...plain, class: tile.class || layer.class, properties, isSpecial: true };
}

/** A layer's tiles that are alike are one thing, unless a rule names their id. */
export function thingsOf(map: ResolvedMap, namedTiles: ReadonlySet<number>): Thing[] {
  const { properties, source } = map;
  const onLayers = map.layers.flatMap((layer): Thing[] => {
    if (layer.kind === "objects") return layer.objects.map((each) => objectThing(each, layer));
    if (layer.kind !== "tiles") return [];
    const kinds = new Map<string, Thing>();
    for (const gid of layer.usedGids) {
      const thing = tileThing(map, layer, gid);
      const tile = namedTiles.has(thing.tile ?? -1) ? thing.tile : undefined;
      const kind = JSON.stringify([tile, thing.isSpecial && [thing.class, thing.properties]]);
      once(kinds, kind, () => ({ ...thing, tile, gids: [] })).gids?.push(gid);
    }
    return [...kinds.values()];
  });
  return [{ name: "", class: "", properties, source }, ...onLayers];
}

export function cellsOfTiles({ layer, gids }: Thing): CellIndex[] {
  const [wanted, cells] = [new Set(gids), [] as CellIndex[]];
  if (layer?.kind === "tiles")
    layer.gids.forEach((gid, cell) => wanted.has(gid) && cells.push(cell));
  return cells;
}

/** Of tiles, the one nearest their middle, since that may not be on any of them. */
export function positionOf(map: ResolvedMap, thing: Thing): Point {
  if (thing.object) return thing.object.position;
  const centres = cellsOfTiles(thing).map(topologyOf(map.layout).centreOf);
  const middle = middleOf(centres);
  const away = ({ x, y }: Point): number => Math.hypot(x - middle.x, y - middle.y);
  return centres.reduce(
    (best, each) => (away(each) < away(best) ? each : best),
    centres[0] ?? { x: 0, y: 0 },
  );
}

/** Those that are text or numbers, with a class's members under their dotted names. A class with none is blank. */
export function textsOf(properties: Properties, prefix = ""): [key: string, text: string][] {
  return Object.entries(properties).flatMap(([key, value]): [string, string][] =>
    typeof value !== "object" || value === null
      ? [[prefix + key, String(value).trim()]]
      : Object.keys(value).length === 0
        ? [[prefix + key, ""]]
        : textsOf(value as Properties, `${prefix}${key}.`),
  );
}

/** What each thing means, if anything. Tiles of one layer that mean the same become one thing. */
export function meaningsOf<Meaning>(
  things: readonly Thing[],
  read: (thing: Thing) => Meaning | undefined,
): Map<Thing, Meaning> {
  const meanings = new Map<Thing, Meaning>();
  const firsts = new Map<unknown, Map<string, Thing>>();
  for (const thing of things) {
    const meaning = read(thing);
    if (meaning === undefined) continue;
    const ofLayer = once(firsts, thing.layer, () => new Map<string, Thing>());
    const whole = thing.gids
      ? once(ofLayer, JSON.stringify(meaning), () => ({ ...thing, gids: [] }))
      : thing;
    if (thing.gids) whole.gids?.push(...thing.gids);
    meanings.set(whole, meaning);
  }
  return meanings;
}

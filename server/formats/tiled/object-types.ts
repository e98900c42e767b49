import type { Data } from "../files/data.ts";
import { Blocks, splitName } from "../zone-file/blocks.ts";
import { child, overlay } from "../files/cursor.ts";
import { objectTypeNamed } from "../zone-file/objects/index.ts";
import { lookUp } from "../zone-file/vocabulary.ts";
import { namesWall, plainName } from "./properties.ts";
import type { ResolvedObject, ResolvedObjectLayer } from "./resolve/resolved-map.ts";

const START_WORDS = [
  "start",
  "spawn",
  "spawnpoint",
  "player",
  "playerstart",
  "playerspawn",
  "startpoint",
  "hero",
];

/** Other words that people use for a class or a layer, by what they mean here. */
const SYNONYMS: Record<string, string> = Object.fromEntries(
  Object.entries({
    mob: ["mob", "mobs", "enemy", "enemies", "monster", "monsters", "spawner", "spawners"],
    npc: ["npc", "npcs", "villager", "villagers"],
    resource: ["resource", "resources", "node", "nodes"],
    portal: ["portals", "warp", "warps", "teleport", "teleports", "teleporter"],
    hiddenRoom: ["hiddenrooms"],
    light: ["lights"],
    start: START_WORDS,
  }).flatMap(([type, words]) => words.map((each) => [each, type])),
);

/** The type that an object's class, its name or its layer gives it. */
export function drawnTypeOf(
  object: ResolvedObject,
  layer: ResolvedObjectLayer,
): string | undefined {
  const meaningOf = (word: string): string | undefined =>
    lookUp(SYNONYMS, plainName(word)) ?? objectTypeNamed(plainName(word));
  const byLayer = namesWall(layer.name) ? undefined : meaningOf(layer.name);
  const byName = START_WORDS.includes(plainName(object.name)) ? "start" : undefined;
  return meaningOf(object.class) ?? byName ?? byLayer;
}

/** The type that an object's settings or a block of its name give it, as `furnish` would find it. */
export function writtenTypesIn(zoneFile: Data): (name: string, own: Data) => string | undefined {
  const objects = new Blocks(child(zoneFile, "objects"));
  const mobs = new Blocks(child(zoneFile, "mobs"));
  const resources = new Blocks(child(zoneFile, "resources"));
  return (name, own) => {
    const { key } = splitName(name);
    if (!objects.has(key) && mobs.has(key)) return "mob";
    if (!objects.has(key) && resources.has(key)) return "resource";
    const settings = overlay(objects.peek(key), own);
    const has = (setting: string): boolean => child(settings, setting).value !== undefined;
    if (has("type")) return objectTypeNamed(String(child(settings, "type").value).trim());
    if (has("to") || has("zone")) return "portal";
    return has("do") ? "trigger" : undefined;
  };
}

import { Problems, type Source } from "../../content/problems.ts";
import type { Data, DataPath } from "../files/data.ts";
import { parseJson } from "../files/json.ts";
import { parseYaml } from "../files/yaml.ts";
import { dataAt, isRecord, overlay, valueAt } from "../files/cursor.ts";
import type { Properties, PropertySources } from "./resolve/resolved-map.ts";

/** Keys whose value is prose, however it starts. */
const PROSE = new Set(["name", "text", "tooltip", "say", "greeting", "farewell", "territory"]);

const MAX_DOTTED_STEPS = 8;

/**
 * Tiled's flat properties as a zone file would have them. A dotted name such as `rare.chance`
 * nests, and text that holds JSON or a YAML list is read. A blank one is unset, unless it is one of
 * Isleward's components, which need no value.
 */
export function settingsOf(
  properties: Properties,
  source: Source,
  sources?: PropertySources,
): Data {
  const layers = Object.entries(properties)
    .filter(([key, value]) => value !== "" || key.startsWith("cpn"))
    .map(([key, value]) => {
      const path = key.trim().split(".").slice(0, MAX_DOTTED_STEPS);
      const read = PROSE.has(path.at(-1) ?? "") ? value : structured(value, source);
      const nested = path.reduceRight((inner, step) => ({ [step]: inner }), read);
      return dataAt(sources?.get(key) ?? source, nested);
    });
  const all = overlay(dataAt(source, {}), ...layers);
  const isWritten = (path: DataPath): boolean =>
    path.length > 0 && valueAt(all.value, path.slice(0, 1)) !== undefined;
  return { ...all, sourceOf: (path) => (isWritten(path) ? all.sourceOf(path) : source) };
}

function structured(value: unknown, source: Source): unknown {
  if (isRecord(value)) return settingsOf(value, source).value;
  if (typeof value !== "string" || !/^\s*([[{]|- )/.test(value)) return value;
  // What parses as neither stays text, and is reported if text will not do.
  const quietly = new Problems();
  const data =
    quietly.attempt(() => parseJson(value, source.file)) ??
    quietly.attempt(() => parseYaml(value, source.file));
  return data?.value ?? value;
}

/** A name as it is compared: "Collision Layer 2" and "collision" are the same. "Player" is whole. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/(?<!p)layer|[^\p{L}]/gu, "");
}

/** A property in any letter case. */
export function propertyOf(properties: Properties, name: string): unknown {
  return Object.entries(properties).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
}

/** How far these lift a tile above the ground, together. */
export function levelOf(property: string, ...holders: Properties[]): number {
  return holders.reduce((sum, each) => sum + (Number(propertyOf(each, property)) || 0), 0);
}

const WALL_NAMES = new Set([
  "wall",
  "walls",
  "collision",
  "collisions",
  "collider",
  "colliders",
  "solid",
  "solids",
  "blocked",
]);

export function namesWall(name: string): boolean {
  return WALL_NAMES.has(plainName(name));
}

const SOLIDITY = ["collides", "collide", "collision", "solid", "blocked", "walkable"];

/** A tile object inherits these from its tile, and they are no settings of the object's. */
export function isAboutTile(property: string): boolean {
  return [...SOLIDITY, "night", "ground", "elevation", "blockssight"].includes(
    property.toLowerCase(),
  );
}

/** What `collides`, `solid`, `walkable` and their like say, and which of them said it. */
export function solidityOf(
  properties: Properties,
): { isSolid: boolean; property: string } | undefined {
  for (const property of SOLIDITY) {
    const value = propertyOf(properties, property);
    if (!["boolean", "string", "number"].includes(typeof value)) continue;
    const isOn = !["false", "no", "0"].includes(String(value).trim().toLowerCase());
    return { isSolid: property === "walkable" ? !isOn : isOn, property };
  }
  return undefined;
}

import { readdirSync } from "node:fs";
import path from "node:path";
import { LIMITS } from "../../../content/limits.ts";
import type { Problems } from "../../../content/problems.ts";
import { findFile, rebased } from "../../files/paths.ts";
import { isRecord } from "../../files/cursor.ts";
import type { Property, TypedValue } from "../document/model/part.ts";
import { loadObjectTypes, loadProject, type ClassDefinition } from "../document/project.ts";
import { entryOf } from "../document/syntax/places.ts";
import { flagFrom, numberFrom } from "../document/syntax/scalars.ts";
import { sourceOf } from "../document/syntax/reading.ts";
import type { Properties, PropertySources } from "./resolved-map.ts";

/** The classes of a map's project, which give properties their defaults. */
export class Classes {
  readonly #mapFile: string;
  readonly #members: Map<string, Property[]>;
  readonly #defaults = new Map<string, Properties>();
  #depth = 0;

  constructor(mapFile: string, definitions: ClassDefinition[]) {
    this.#mapFile = mapFile;
    this.#members = new Map(definitions);
  }

  defaultsOf(className: string | undefined = ""): Properties {
    const known = this.#defaults.get(className);
    const members = this.#members.get(className);
    if (known || !members || this.#depth >= LIMITS.nesting) return known ?? {};
    // A class that holds itself finds this, and goes no deeper.
    this.#defaults.set(className, {});
    const defaults = this.valuesOf(members);
    this.#defaults.set(className, defaults);
    return defaults;
  }

  /** Plain values. A class among them has its changed members over its defaults. */
  valuesOf(properties: readonly Property[], inherited: Properties = {}): Properties {
    this.#depth++;
    const entries = properties.map((each) => [
      each.name,
      this.#valueOf(each, entryOf(inherited, each.name)),
    ]);
    this.#depth--;
    return Object.fromEntries(entries);
  }

  #valueOf(written: TypedValue, inherited?: unknown): unknown {
    const { type, value, members, items, propertyType } = written;
    // In a template, a tileset or a project, a path counts from that file's folder.
    if (type === "file" && typeof value === "string")
      return rebased(value, sourceOf(written).file, this.#mapFile);
    if (items) return items.map((item) => this.#valueOf(item));
    if (!members) return asTypeOf(inherited, value) ?? value;
    const defaults = isRecord(inherited) ? inherited : this.defaultsOf(propertyType);
    return members.length === 0 ? defaults : { ...defaults, ...this.valuesOf(members, defaults) };
  }
}

export function sourcesOf(properties: readonly Property[]): PropertySources {
  return new Map(properties.map((each) => [each.name, sourceOf(each)]));
}

/** JSON gives members no types, so only its default shows that "4" is a number. */
function asTypeOf(usual: unknown, value: unknown): number | boolean | undefined {
  if (typeof usual === "number") return numberFrom(value);
  return typeof usual === "boolean" ? flagFrom(value) : undefined;
}

/** From the nearest folder, at or above the map's, that has a project or a file of object types. */
export function classesFor(mapFile: string, problems: Problems): Classes {
  for (let folder = path.dirname(mapFile); ; folder = path.join(folder, "..")) {
    const names = namesIn(folder);
    const project = names.find((name) => /\.tiled-project$/i.test(name));
    const objectTypes = names.find((name) => /^objecttypes\.(xml|json)$/i.test(name));
    if (project || objectTypes)
      return new Classes(mapFile, readClasses(folder, project, objectTypes, problems));
    if (path.resolve(folder) === path.resolve(folder, "..")) return new Classes(mapFile, []);
  }
}

function readClasses(
  folder: string,
  projectName: string | undefined,
  objectTypesName: string | undefined,
  problems: Problems,
): ClassDefinition[] {
  const project = projectName
    ? problems.attempt(() => loadProject(path.join(folder, projectName)))
    : undefined;
  const reference = project?.objectTypesFile || objectTypesName;
  const file = reference ? findFile(folder, reference) : undefined;
  const objectTypes = file ? problems.attempt(() => loadObjectTypes(file)) : undefined;
  return [...(objectTypes ?? []), ...(project?.classes ?? [])];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

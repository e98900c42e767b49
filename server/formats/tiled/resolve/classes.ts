import { readdirSync } from "node:fs";
import path from "node:path";
import { LIMITS } from "../../../content/limits.ts";
import type { Problems } from "../../../content/problems.ts";
import { observed } from "../../files/observe.ts";
import { findFile, rebased } from "../../files/paths.ts";
import { isRecord } from "../../files/cursor.ts";
import type { Property, TypedValue } from "../document/model/part.ts";
import {
  loadObjectTypes,
  loadProject,
  type ClassDefinition,
  type EnumDefinition,
  type Project,
} from "../document/project.ts";
import { entryOf } from "../document/syntax/places.ts";
import { flagFrom, numberFrom } from "../document/syntax/scalars.ts";
import { sourceOf } from "../document/syntax/reading.ts";
import type { Properties, PropertySources } from "./resolved-map.ts";

type PropertyTypes = Pick<Project, "classes" | "enums">;

/** These are read as figures, so an enum's number means more there than its name. */
const FIGURES = /^(elevation|level|z|collides|collision|solid|walkable)$/i;

/** The classes and enums of a map's project, which give properties their defaults and their words. */
export class Classes {
  readonly #mapFile: string;
  readonly #classes: Map<string, ClassDefinition>;
  readonly #enums: Map<string, EnumDefinition>;
  readonly #defaults = new Map<string, Properties>();
  #depth = 0;

  constructor(mapFile: string, { classes, enums }: PropertyTypes = { classes: [], enums: [] }) {
    this.#mapFile = mapFile;
    this.#classes = new Map(classes.map((each) => [each.name, each]));
    this.#enums = new Map(enums.map((each) => [each.name, each]));
  }

  /** As in Tiled, a class gives nothing to a kind of thing that it is not meant for. */
  defaultsOf(className: string | undefined, use: "map" | "layer" | "object" | "tile"): Properties {
    const { useAs = [use] } = this.#classes.get(className ?? "") ?? {};
    return useAs.includes(use) ? this.#defaultsOf(className) : {};
  }

  /** Plain values. A class among them has its changed members over its defaults. */
  valuesOf(
    properties: readonly Property[],
    inherited: Properties = {},
    className = "",
  ): Properties {
    this.#depth++;
    const members = this.#classes.get(className)?.members;
    const entries = properties.map((each) => {
      // JSON gives members no types, so those are the class's to say.
      const { propertyType } = each.propertyType
        ? each
        : (members?.find(({ name }) => name === each.name) ?? each);
      const type = FIGURES.test(each.name) && !each.members ? undefined : propertyType;
      return [each.name, this.#valueOf(each, type, entryOf(inherited, each.name))];
    });
    this.#depth--;
    return Object.fromEntries(entries);
  }

  #defaultsOf(className = ""): Properties {
    const known = this.#defaults.get(className);
    const members = this.#classes.get(className)?.members;
    if (known || !members || this.#depth >= LIMITS.nesting) return known ?? {};
    // A class that holds itself finds this, and goes no deeper.
    this.#defaults.set(className, {});
    const defaults = this.valuesOf(members);
    this.#defaults.set(className, defaults);
    return defaults;
  }

  #valueOf(written: TypedValue, propertyType = "", inherited?: unknown): unknown {
    const { type, value, members, items } = written;
    // In a template, a tileset or a project, a path counts from that file's folder.
    if (type === "file" && typeof value === "string")
      return rebased(value, sourceOf(written).file, this.#mapFile);
    if (items) return items.map((item) => this.#valueOf(item, item.propertyType));
    if (!members)
      return wordFor(value, this.#enums.get(propertyType)) ?? asTypeOf(inherited, value) ?? value;
    const defaults = isRecord(inherited) ? inherited : this.#defaultsOf(propertyType);
    if (members.length === 0) return defaults;
    return { ...defaults, ...this.valuesOf(members, defaults, propertyType) };
  }
}

/** An enum that is saved as a number reads as it would if it were saved as text. */
function wordFor(value: unknown, type: EnumDefinition | undefined): string | undefined {
  if (!type || typeof value !== "number") return undefined;
  if (!type.valuesAsFlags) return type.values[value];
  return type.values.filter((_, bit) => bit < 32 && (value >>> bit) & 1).join(",");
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
    const project = nameIn(folder, /\.tiled-project$/i);
    const objectTypes = nameIn(folder, /^objecttypes\.(xml|json)$/i);
    if (project || objectTypes)
      return new Classes(mapFile, readClasses(folder, project, objectTypes, problems));
    if (path.resolve(folder) === path.resolve(folder, "..")) return new Classes(mapFile);
  }
}

function readClasses(
  folder: string,
  projectName: string | undefined,
  objectTypesName: string | undefined,
  problems: Problems,
): PropertyTypes {
  const project = projectName
    ? problems.attempt(() => loadProject(path.join(folder, projectName)))
    : undefined;
  const reference = project?.objectTypesFile || objectTypesName;
  const file = reference ? findFile(folder, reference) : undefined;
  const objectTypes = file ? problems.attempt(() => loadObjectTypes(file)) : undefined;
  const classes = [...(objectTypes ?? []), ...(project?.classes ?? [])];
  return { classes, enums: project?.enums ?? [] };
}

function nameIn(folder: string, pattern: RegExp): string | undefined {
  return observed(`name\0${folder}\0${pattern.source}`, () =>
    namesIn(folder).find((name) => pattern.test(name)),
  );
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import { Unreadable } from "../content/problems.ts";
import { parseJson } from "../formats/files/json.ts";
import { findFile } from "../formats/files/paths.ts";
import { readText } from "../formats/files/text.ts";
import { loadObjectTypes } from "../formats/tiled/document/project.ts";
import { worldSchema, zoneSchema } from "./schemas.ts";
import { tiledTypes, type TiledClass } from "./tiled-types.ts";

/** Hidden, so that the loader never takes what is in it for a zone. */
export const GENERATED_FOLDER = ".zonekeep";

/** Tiled 1.8 reads the classes of objects from here, and later versions from the project. */
const OBJECT_TYPES_FILE = `${GENERATED_FOLDER}/objecttypes.json`;

const Members = z.array(z.looseObject({ name: z.string(), value: z.unknown().optional() }));
type Members = z.output<typeof Members>;

const Project = z.looseObject({
  folders: z.array(z.string()).default(["."]),
  objectTypesFile: z.string().optional(),
  propertyTypes: z
    .array(z.looseObject({ id: z.int(), name: z.string(), members: Members.optional() }))
    .default([]),
});
type Project = z.output<typeof Project>;

const ObjectTypes = z.array(z.looseObject({ name: z.string(), properties: Members.default([]) }));

/**
 * The schemas and the Tiled project of the world in this folder, by their paths from it. What an
 * author has added to a project that is there already is kept.
 */
export function editorFilesOf(folder: string): Map<string, string> {
  const names = namesIn(folder);
  const projectFile =
    names.find((name) => /\.tiled-project$/i.test(name)) ??
    `${path.basename(folder)}.tiled-project`;
  const project = readIfThere(Project, path.join(folder, projectFile), {});
  const objectTypesFile =
    (project.objectTypesFile && findFile(folder, project.objectTypesFile)
      ? project.objectTypesFile
      : names.find((name) => /^objecttypes\.(xml|json)$/i.test(name))) ?? OBJECT_TYPES_FILE;

  // A class in the project would hide one of the same name in the author's own file.
  const isOurs = objectTypesFile === OBJECT_TYPES_FILE;
  const theirFile = isOurs ? undefined : findFile(folder, objectTypesFile);
  const taken = new Set(theirFile ? loadObjectTypes(theirFile).map(({ name }) => name) : []);
  const classes = tiledTypes().classes.filter(({ name }) => !taken.has(name));
  const objectTypes = readIfThere(ObjectTypes, path.join(folder, OBJECT_TYPES_FILE), []);

  // Started on a project that has no session yet, Tiled 1.8 does not open it.
  const sessionFile = projectFile.replace(/project$/i, "session");
  const files = {
    ...(!names.includes(sessionFile) && { [sessionFile]: { project: projectFile } }),
    [`${GENERATED_FOLDER}/zone.schema.json`]: zoneSchema(),
    [`${GENERATED_FOLDER}/world.schema.json`]: worldSchema(),
    ...(isOurs && { [OBJECT_TYPES_FILE]: mergeObjectTypes(objectTypes, classes) }),
    [projectFile]: {
      ...project,
      objectTypesFile,
      propertyTypes: mergePropertyTypes(project, classes, objectTypes),
    },
  };
  return new Map(
    Object.entries(files).map(([name, value]) => [
      name,
      `${JSON.stringify(value, undefined, 2)}\n`,
    ]),
  );
}

function namesIn(folder: string): string[] {
  try {
    return existsSync(folder) ? readdirSync(folder).sort() : [];
  } catch {
    const advice = "this folder cannot be read. Check its permissions.";
    throw new Unreadable("unreadable", { file: folder, line: 1 }, advice);
  }
}

function mergePropertyTypes(
  { propertyTypes }: Project,
  classes: TiledClass[],
  objectTypes: z.output<typeof ObjectTypes>,
): object[] {
  let lastId = Math.max(0, ...propertyTypes.map(({ id }) => id));
  const enums = tiledTypes().enums.map(({ name, values }) => ({
    id: named(propertyTypes, name)?.id ?? ++lastId,
    name,
    type: "enum",
    storageType: "string",
    values,
    valuesAsFlags: false,
  }));
  const merged = classes.map(({ name, color, members }) => {
    const old = named(propertyTypes, name);
    const written = [...(old?.members ?? []), ...(named(objectTypes, name)?.properties ?? [])];
    return {
      id: old?.id ?? ++lastId,
      name,
      type: "class",
      color,
      useAs: ["object", "tile"],
      ...old,
      members: mergeMembers(members, written),
    };
  });
  return withOthers([...enums, ...merged], propertyTypes);
}

function mergeObjectTypes(old: z.output<typeof ObjectTypes>, classes: TiledClass[]): object[] {
  const merged = classes.map(({ name, color, members }) => {
    const ours = members.map(({ propertyType, ...rest }) => ({
      ...rest,
      propertytype: propertyType,
    }));
    const before = named(old, name);
    return { name, color, ...before, properties: mergeMembers(ours, before?.properties ?? []) };
  });
  return withOthers(merged, old);
}

/** A default that the author has filled in is theirs. */
function mergeMembers(ours: { name: string }[], written: Members): object[] {
  const filled = written.filter(({ value }) => value !== "");
  return withOthers(
    ours.map((member) => named(filled, member.name) ?? member),
    [...new Map(written.map((member) => [member.name, member])).values()],
  );
}

function withOthers(ours: { name: string }[], all: { name: string }[]): object[] {
  return [...ours, ...all.filter(({ name }) => !named(ours, name))];
}

function named<Named extends { name: string }>(all: Named[], name: string): Named | undefined {
  return all.find((each) => each.name === name);
}

function readIfThere<Shape extends z.ZodType>(
  shape: Shape,
  file: string,
  otherwise: unknown,
): z.output<Shape> {
  if (!existsSync(file)) return shape.parse(otherwise);
  const data = parseJson(readText(file), file);
  const result = shape.safeParse(data.value);
  if (result.success) return result.data;
  throw new Unreadable(
    "invalid-value",
    data.sourceOf(result.error.issues[0]?.path ?? []),
    "this is not as Tiled writes it. Fix the file, or remove it to get a new one.",
  );
}

import type { Source } from "../../content/problems.ts";
import type { Data, DataPath } from "./data.ts";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A value that was all written in one place, such as a Tiled object's properties. */
export function dataAt(source: Source, value: unknown): Data {
  return { value, sourceOf: () => source };
}

export function sourceOf(data: Data): Source {
  return data.sourceOf([]);
}

export function valueAt(value: unknown, path: DataPath): unknown {
  return path.reduce<unknown>(
    (holder, key) =>
      typeof holder === "object" && holder !== null && Object.hasOwn(holder, key)
        ? Reflect.get(holder, key)
        : undefined,
    value,
  );
}

export function child(data: Data, ...path: DataPath): Data {
  return {
    value: valueAt(data.value, path),
    sourceOf: (rest) => data.sourceOf([...path, ...rest]),
  };
}

export function entriesOf(data: Data): [key: string, value: Data][] {
  return isRecord(data.value) ? Object.keys(data.value).map((key) => [key, child(data, key)]) : [];
}

/** A list's members. A lone value counts as a list of one, and nothing as an empty one. */
export function membersOf(data: Data): Data[] {
  if (data.value === undefined || data.value === null) return [];
  const members = Array.isArray(data.value)
    ? data.value.map((_, index) => child(data, index))
    : [data];
  return members.filter((member) => member?.value !== undefined);
}

/** The same data, with only the keys that pass. */
export function withKeys(data: Data, keeps: (key: string) => boolean): Data {
  if (!isRecord(data.value)) return data;
  return {
    ...data,
    value: Object.fromEntries(Object.entries(data.value).filter(([key]) => keeps(key))),
  };
}

/** These lists merge place by place, so that a mob's first spell inherits from the default's. */
const MERGED_BY_INDEX = new Set<PropertyKey>(["spells", "blueprints"]);

/** Later layers over earlier ones, at every depth. Each value still knows where it was written. */
export function overlay(...layers: [Data, ...Data[]]): Data {
  return {
    value: layers.map((layer) => layer.value).reduce((under, over) => merge(under, over, "")),
    sourceOf(path) {
      for (let depth = path.length; depth >= 0; depth--) {
        const writer = layers.findLast(
          (layer) => valueAt(layer.value, path.slice(0, depth)) !== undefined,
        );
        if (writer) return writer.sourceOf(path);
      }
      return layers[0].sourceOf(path);
    },
  };
}

function merge(under: unknown, over: unknown, key: string): unknown {
  if (over === undefined || over === null) return under;
  if (Array.isArray(under) && Array.isArray(over) && MERGED_BY_INDEX.has(key)) {
    const length = Math.max(under.length, over.length);
    return Array.from({ length }, (_, index) => merge(under[index], over[index], ""));
  }
  if (!isRecord(under) || !isRecord(over)) return over;
  const keys = new Set([...Object.keys(under), ...Object.keys(over)]);
  return Object.fromEntries(
    [...keys].map((each) => [each, merge(valueAt(under, [each]), valueAt(over, [each]), each)]),
  );
}

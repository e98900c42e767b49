import { copyMentions } from "../content/mentions.ts";
import type { Source } from "../content/problems.ts";
import type { ZoneDefinition } from "../content/zone.ts";

/**
 * A zone that can be joined to a world, which changes it, while the original is kept for the next
 * load. The map itself is not changed by that, so the two share it. They also share their sources,
 * but for those that `moved` gives others for.
 */
export function copyOfZone(
  zone: ZoneDefinition,
  moved: Iterable<readonly [Source, Source]> = [],
): ZoneDefinition {
  const shared = [zone.layout, zone.terrain, zone.scenery, zone.artSettings];
  const copies = new Map<unknown, unknown>([
    ...shared.map((each) => [each, each] as const),
    ...moved,
  ]);

  // A list, and not recursion, as a chain of mobs that call each other up may be thousands long.
  const unfilled: [value: object, copy: object][] = [];

  function twinOf(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (copies.has(value)) return copies.get(value);
    if (isShared(value)) return value;
    const copy = shellOf(value);
    // Known before its members are, since a mob's script may spawn that very mob.
    copies.set(value, copy);
    copyMentions(value, copy);
    unfilled.push([value, copy]);
    return copy;
  }

  const whole = twinOf(zone) as ZoneDefinition;
  for (const [value, copy] of unfilled) {
    if (value instanceof Map && copy instanceof Map)
      for (const [key, member] of value) copy.set(key, twinOf(member));
    else if (value instanceof Set && copy instanceof Set)
      for (const member of value) copy.add(twinOf(member));
    else
      for (const [key, member] of Object.entries(copy))
        if (typeof member === "object") Reflect.set(copy, key, twinOf(member));
  }
  return whole;
}

/** A source, or a list of cells. */
function isShared(value: object): boolean {
  if (Array.isArray(value)) return value.length > 0 && value.every(Number.isFinite);
  return ArrayBuffer.isView(value) || ("file" in value && "line" in value);
}

/** A table comes empty, and anything else with the same members. */
function shellOf(value: object): object {
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  return Array.isArray(value) ? [...(value as unknown[])] : { ...value };
}

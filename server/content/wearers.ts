import { RANKS } from "../../shared/protocol/state.ts";
import { whereNamed } from "./mentions.ts";
import type { Source } from "./problems.ts";
import type { ZoneDefinition } from "./zone.ts";

/** A tileset's name and a tile's ID, as in `props#12`. */
export const NAMED_TILE = /^(.*\S)\s*#(\d{1,9})$/;

/** Something in a zone that has a look. */
export interface Wearer {
  kind: "mob" | "node" | "hotspot";
  look: string;
  /** Where the look is written. One that was left to a default has none. */
  source: Source | undefined;
  change: (look: string) => void;
}

export function wearersIn({ mobs, resources, doors, triggers }: ZoneDefinition): Wearer[] {
  function wearer<Key extends string>(
    kind: Wearer["kind"],
    part: Partial<Record<Key, string>>,
    key: Key,
    [owner, path]: [object, string] = [part, key],
  ): Wearer[] {
    const look = part[key];
    const change = (other: string): void => void Object.assign(part, { [key]: other });
    return look ? [{ kind, look, source: whereNamed(owner, look, path), change }] : [];
  }
  return [
    ...mobs.flatMap((mob) => [
      ...wearer("mob", mob, "look"),
      ...RANKS.flatMap((rank) => wearer("mob", mob.ranks[rank], "look", [mob, `${rank}.look`])),
    ]),
    ...resources.flatMap((node) => wearer("node", node, "look")),
    ...doors.flatMap((door) => [
      ...wearer("hotspot", door, "look"),
      ...wearer("hotspot", door, "openLook"),
    ]),
    ...triggers.flatMap(({ hotspot }) => (hotspot ? wearer("hotspot", hotspot, "look") : [])),
  ];
}

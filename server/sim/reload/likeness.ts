import { cellOfIndex } from "../../../shared/grid/layout.ts";
import type { Point } from "../../../shared/grid/point.ts";
import { topologyOf } from "../../../shared/grid/topology.ts";
import { tileNumberOf } from "../../../shared/protocol/scenery.ts";
import { itemIdOf } from "../../content/items.ts";
import { withoutRing } from "../../content/mobs.ts";
import { currentName, type Renames } from "../../content/renames.ts";
import type { TileChange } from "../../content/triggers.ts";
import type { PlayableZone, WorldRules } from "../../content/world.ts";

/** Where a thing is written, what it says and how it looks: changing these leaves it the same thing. */
const OUTWARD = new Set(
  "source sources text tooltip look openLook chatter dialogue shop quests".split(" "),
);

const NAMES = new Map<string, keyof Renames>([
  ["item", "items"],
  ["key", "items"],
  ["quest", "quests"],
  ["zone", "zones"],
]);

/** Tells which parts of two versions of a zone are the same, by descriptions that hold in both. */
export class Likeness {
  readonly #definition: PlayableZone;
  readonly #rules: WorldRules;
  /** Where the author's cell 0,0 is. An infinite map that grows up or to the left moves it, and every position. */
  readonly origin: Point;

  /** `rules` are the newer version's, which know what has been renamed. */
  constructor(definition: PlayableZone, rules: WorldRules) {
    const { layout } = definition;
    const { centreOf } = topologyOf({ ...layout, columns: 3, rows: 3 });
    const [first, twoOn] = [centreOf(0), centreOf(8)];
    this.#definition = definition;
    this.#rules = rules;
    this.origin = {
      x: (-(layout.origin?.column ?? 0) * (twoOn.x - first.x)) / 2,
      y: (-(layout.origin?.row ?? 0) * (twoOn.y - first.y)) / 2,
    };
  }

  of(part: object): string {
    return JSON.stringify(part, (key, value: unknown) =>
      OUTWARD.has(key) ? undefined : this.#portable(key, withoutRing(key, value)),
    );
  }

  /** A cell's index depends on the map's width, and a tile's number on which others are used. */
  #portable(key: string, value: unknown): unknown {
    const kind = NAMES.get(key);
    if (kind && typeof value === "string")
      return currentName(this.#rules, kind, kind === "items" ? itemIdOf(value) : value);
    if (typeof value !== "object" || value === null) return value;
    const { layout } = this.#definition;
    if (Array.isArray(value))
      return key === "cells" || key === "from"
        ? value.map((cell: number) => cellOfIndex(layout, cell))
        : value;
    if ("layer" in value && "cell" in value) return this.#ofChange(value as TileChange);
    if (!("x" in value && "y" in value)) return value;
    return [Number(value.x) - this.origin.x, Number(value.y) - this.origin.y];
  }

  #ofChange({ cell, layer, value, or }: TileChange): unknown[] {
    const { layout, scenery } = this.#definition;
    if (layer === "collision") return [cellOfIndex(layout, cell), value, or];
    const artOf = (tile: number): unknown[] => {
      const { frames = [], color } = scenery.tiles[tileNumberOf(tile) - 1] ?? {};
      const cuts = frames.map(({ image, x, y }) => [scenery.images[image]?.source, x, y]);
      return [tile - tileNumberOf(tile), color, cuts];
    };
    return [
      cellOfIndex(layout, cell),
      scenery.layers[layer]?.name,
      artOf(value),
      or === undefined || artOf(or),
    ];
  }
}

/** For each of the old parts that is still there, the new one. Of several alike, the first goes with the first. */
export function counterparts<Part extends object>(
  [before, old]: [Likeness, readonly Part[]],
  [after, now]: [Likeness, readonly Part[]],
): Map<Part, Part> {
  const waiting = new Map<string, Part[]>();
  for (const part of now) {
    const likeness = after.of(part);
    if (!waiting.get(likeness)?.push(part)) waiting.set(likeness, [part]);
  }
  return new Map(
    old.flatMap((part) => {
      const match = waiting.get(before.of(part))?.shift();
      return match ? [[part, match] as const] : [];
    }),
  );
}

import { LIMITS } from "../../../../content/limits.ts";
import type { Source } from "../../../../content/problems.ts";
import { Quota, layerCellQuota } from "../../../quota.ts";

/** What all the parts of one file share while it is read. */
export interface Reading {
  file: string;
  cells: Quota;
  objects: Quota;
}

export function startReading(file: string): Reading {
  return { file, cells: layerCellQuota(), objects: new Quota(LIMITS.objects, "objects") };
}

/** Kept beside the model, so that two maps that say the same thing are equal. */
const sources = new WeakMap<object, Source>();

export function remember(part: object, source: Source): void {
  sources.set(part, source);
}

/** Where a part that was read from a file is written. */
export function sourceOf(part: object): Source {
  return sources.get(part) ?? { file: "", line: 1 };
}

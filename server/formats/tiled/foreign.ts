import { didYouMean } from "../../content/problems.ts";
import { child, dataAt, withKeys } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { Blocks, splitName } from "../zone-file/blocks.ts";
import { OBJECT_TYPES, objectTypeNamed } from "../zone-file/objects/index.ts";
import type { Placement } from "../zone-file/site.ts";

/** Keeps an object's properties that were written for another game from being taken for our settings. */
export function adapt(placement: Placement, zoneFile: Data, isForeign: boolean): Placement {
  const { name, settings, source } = placement;
  const has = (key: string): boolean => child(settings, key).value !== undefined;
  const written = child(settings, "type").value;
  const word = typeof written === "string" ? written.trim() : "";
  const isSlip = !isForeign && word !== "" && didYouMean(word, Object.keys(OBJECT_TYPES), 2) !== "";
  const isOurType = objectTypeNamed(word) !== undefined || isSlip;
  const own = isOurType
    ? placement
    : { ...placement, settings: withKeys(settings, (key) => key !== "type") };
  if (!isForeign || new Blocks(child(zoneFile, "objects")).has(splitName(name).key)) return own;

  // Its doors have been found already, and its start is chosen among all that might be one.
  const type = objectTypeNamed(word) ?? placement.type;
  const isLeftOver =
    type === "start" ||
    ((type === undefined || type === "portal") && !["do", "if", "place", "cell"].some(has)) ||
    (type === "door" && !has("key") && !has("locked"));
  return isLeftOver ? { ...placement, type: undefined, settings: dataAt(source, {}) } : own;
}

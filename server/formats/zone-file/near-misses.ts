import { quote, type Problems } from "../../content/problems.ts";
import { isSlipOf } from "../../content/spelling.ts";
import { child } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { once } from "../once.ts";
import { Blocks, splitName } from "./blocks.ts";
import type { Placement } from "./site.ts";

const SECTIONS = ["mobs", "resources", "objects"];

/** A thing on the map needs no block in the zone file, so a slip shows only as nearly naming one. */
export function warnOfNearMisses(
  placements: readonly Placement[],
  zoneFile: Data,
  problems: Problems,
): void {
  const sections = SECTIONS.map((section) => new Blocks(child(zoneFile, section)));
  const described = sections.flatMap((blocks) => blocks.keys());
  const meanings = new Map<string, string | undefined>();
  for (const { name, source } of placements) {
    const { shown, key } = splitName(name);
    if (sections.some((blocks) => blocks.has(key) || blocks.has(shown))) continue;
    const meant = once(meanings, key, () => described.find((each) => isSlipOf(key, each)));
    if (meant === undefined) continue;
    const message = `the zone file does not describe ${quote(key)}, so it has the default settings. Did you mean ${quote(meant)}?`;
    problems.warn("unknown-name", source, message);
  }
}

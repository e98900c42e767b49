import { topologyOf } from "../../../shared/grid/topology.ts";
import type { Source } from "../../content/problems.ts";
import { plainZone } from "../../content/zone.ts";
import { dataAt } from "../files/cursor.ts";
import { Blocks } from "./blocks.ts";
import { RULE_SETS } from "./rule-sets.ts";
import type { Site } from "./site.ts";

/** Where to read actions that may be done in any zone, and so can name no cell, object or mob of one. */
export function nowhere(
  source: Source,
  { problems, pluginWords }: Pick<Site, "problems" | "pluginWords">,
): Site {
  const layout = {
    orientation: "orthogonal",
    columns: 0,
    rows: 0,
    tileWidth: 1,
    tileHeight: 1,
  } as const;
  return {
    zone: plainZone("", "", layout, source),
    topology: topologyOf(layout),
    rules: RULE_SETS.guide,
    problems,
    pluginWords,
    placements: [],
    objects: new Blocks(dataAt(source, undefined)),
    choicesNamed: () => [],
    toggles: [],
    tileNumber: () => 0,
    cellsCovered: 0,
  };
}

import { z } from "zod";
import { DEFAULT_RESPAWN_SECONDS } from "../../content/mobs.ts";
import type { Resource } from "../../content/zone.ts";
import { overlay, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { groupBy } from "../once.ts";
import { readScript } from "./actions.ts";
import { splitName, type Blocks } from "./blocks.ts";
import { spotAt, type Placement, type Site } from "./site.ts";
import { trace } from "./trace.ts";
import { validate } from "./validate.ts";
import * as v from "./values.ts";

export const ResourceSettings = z
  .strictObject({
    type: v.name.default("herb").describe("Such as herb, ore or fish."),
    max: z.int().min(0).max(100_000).optional().describe("The most nodes at once."),
    item: v.name.optional().describe("What it yields. Default: its own name."),
    look: v.name
      .optional()
      .describe("The look that it is drawn with. Default: its tile, or its type."),
    gatherSeconds: v.seconds.default(2).describe("How long one takes to gather."),
    respawnSeconds: v.seconds
      .optional()
      .describe("Below max, the time for each new node. Default: 60."),
    cdMax: v.islewardTicks.optional().describe("The respawn delay in ticks of 350 ms."),
    if: v.conditions.describe("It can be gathered only while these hold, such as having a pick."),
    do: v.actions.describe("Done for each one gathered."),
    else: v.actions.describe("Done instead when a condition fails."),
    ...v.placing,
  })
  .prefault({});

/** One resource for each name. All the map's areas of that name are where it grows. */
export function readResources(
  blocks: Blocks,
  placements: readonly Placement[],
  site: Site,
): Resource[] {
  const areas = groupBy(placements, ({ name }) => name.toLowerCase());
  const drawn = [...areas.values()].map((named) => {
    const { shown, key } = splitName(named[0].name || "Herb");
    const data = overlay(blocks.take(key), ...named.map((each) => each.settings));
    return buildResource(shown || key, data, named, site);
  });
  const unplaced = blocks.untaken().map(([name, block]) => buildResource(name, block, [], site));
  return [...drawn, ...unplaced];
}

function buildResource(
  name: string,
  data: Data,
  areas: readonly Placement[],
  site: Site,
): Resource {
  const settings = validate(ResourceSettings, data, site.problems) ?? ResourceSettings.parse({});
  const source = sourceOf(data);
  const spots = [...areas, spotAt(site, settings, data.sourceOf(["at"]))];
  const isScripted = (settings.if ?? settings.do) !== undefined;
  const resource = {
    ...(isScripted && { script: readScript(data, site) }),
    name,
    type: settings.type,
    look: settings.look ?? areas.map((area) => area.takeLook?.())[0],
    item: settings.item ?? name,
    max: settings.max ?? Math.max(1, areas.length),
    cells: [...new Set(spots.flatMap((spot) => spot?.cells ?? []))],
    gatherSeconds: settings.gatherSeconds,
    respawnSeconds: settings.respawnSeconds ?? settings.cdMax ?? DEFAULT_RESPAWN_SECONDS,
    source,
  };
  trace([resource], data);
  return resource;
}

import { z } from "zod";
import { plainTrigger, type Hotspot, type Trigger, type When } from "../../../content/triggers.ts";
import type { Data } from "../../files/data.ts";
import { readScript } from "../actions.ts";
import { lastingAs, lasts } from "../lasts.ts";
import { spotAt, type Placement, type Site } from "../site.ts";
import { trace } from "../trace.ts";
import { word, type Word } from "../vocabulary.ts";
import * as v from "../values.ts";

/** A type of object: the settings that it takes, and what it adds to the zone. */
export type ObjectType = Word<void, Placement>;

export function objectType<Shape extends z.ZodRawShape>(
  shape: Shape,
  add: (settings: z.output<z.ZodObject<Shape>>, site: Site, data: Data, object: Placement) => void,
): ObjectType {
  return word(z.strictObject(shape), add);
}

export function described(type: ObjectType, description: string): ObjectType {
  return { ...type, schema: type.schema.describe(description) };
}

const Area = z.union([
  z.strictObject({ ...v.placing, at: v.cell.describe("Its top-left cell.") }),
  v.cell.transform((at) => ({ at })),
]);

/** The settings of every object that is a trigger underneath. */
export const scripted = {
  if: v.conditions,
  do: v.actions,
  else: v.actions.describe("Done instead when a condition fails."),
  once: z.boolean().optional().describe("Once for each character, until the zone resets."),
  cooldownSeconds: v.seconds
    .optional()
    .describe("The least time between two firings for one player."),
  lasts: lasts.describe(
    "Its `once`, its cooldown and the tiles that it changes outlive a reset and a restart.",
  ),
  delaySeconds: v.seconds.optional().describe("The wait between its firing and its actions."),
  tooltip: v.text.optional().describe("Makes it clickable, with this text under the pointer."),
  look: z
    .string()
    .trim()
    .max(200)
    .optional()
    .describe("The look that it is drawn with, if it is clickable. Leave it empty for none."),
  reach: v.tiles.optional().describe("From how many tiles away it can be used."),
  from: v
    .oneOrMore(Area)
    .optional()
    .describe("The only cells, or areas, that it can be clicked from."),
};
type Scripted = z.output<z.ZodObject<typeof scripted>>;

/** Adds an object's trigger to the zone. What its type does comes before the author's own `do`. */
export function addTrigger(
  when: When,
  settings: Scripted,
  [site, data, object]: [Site, Data, Placement],
  typical: Partial<Pick<Trigger, "actions" | "once" | "cooldownSeconds">> & { look?: string } = {},
): void {
  const script = readScript(data, site);
  const isClickable = when === "interact" || settings.tooltip !== undefined;
  const hotspot: Hotspot = {
    position: object.position,
    tooltip: settings.tooltip ?? object.name,
    // A tile object is drawn with the map already.
    look: settings.look ?? (object.takeLook ? "" : (typical.look ?? "")),
    reachTiles: settings.reach ?? 2,
    from: (settings.from ?? []).flatMap(
      (area, index) => spotAt(site, area, data.sourceOf(["from", index]))?.cells ?? [],
    ),
  };
  trace([hotspot, ...(typical.actions ?? [])], data);
  const repeats = when === "stay" || when === "timer";
  site.zone.triggers.push({
    ...plainTrigger(object.name, when, object.source),
    ...script,
    ...lastingAs("trigger", object.name, settings.lasts),
    cells: object.cells,
    hotspot: isClickable ? hotspot : undefined,
    actions: [...(typical.actions ?? []), ...script.actions],
    once: settings.once ?? typical.once ?? false,
    cooldownSeconds: settings.cooldownSeconds ?? typical.cooldownSeconds ?? (repeats ? 1 : 0),
    delaySeconds: settings.delaySeconds ?? 0,
  });
}

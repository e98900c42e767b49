import { middleOf } from "../../../../shared/grid/areas.ts";
import type { CellIndex } from "../../../../shared/grid/layout.ts";
import { isWithinTiles } from "../../../../shared/grid/point.ts";
import { topologyOf } from "../../../../shared/grid/topology.ts";
import type { Trigger, When } from "../../../content/triggers.ts";
import type { ZoneDefinition } from "../../../content/zone.ts";
import { destinationSettings, scriptSettings } from "./scripts.ts";
import { LONGEST_SECONDS, unlike, type Settings } from "./settings.ts";
import { areaRound, cellPair, type Wording } from "./wording.ts";

const NEEDS_CELLS = new Set<When>(["enter", "leave", "stay", "interact"]);

/**
 * The triggers that can ever fire, in the order that a reader meets them: drawn ones first. So that
 * those that watch the whole zone keep their turns, they are drawn too, on the start.
 */
export function liveTriggersOf({ triggers, layout, start }: ZoneDefinition): Trigger[] {
  const home = start ? topologyOf(layout).cellAt(start.position.x, start.position.y) : 0;
  const drawn = triggers.flatMap((trigger): Trigger[] => {
    const { cells, hotspot, when } = trigger;
    if (cells.length > 0) return [trigger];
    if (hotspot) return [NEEDS_CELLS.has(when) ? { ...trigger, when: "interact" } : trigger];
    return NEEDS_CELLS.has(when) || when === "timer" ? [] : [{ ...trigger, cells: [home] }];
  });
  const timers = triggers.filter(
    ({ cells, hotspot, when }) => when === "timer" && cells.length === 0 && !hotspot,
  );
  return [...drawn, ...timers];
}

/** An object is clicked in its middle. Where only clicking matters, it is drawn at that point. */
export function isDrawnAsPoint({ when, cells, hotspot }: Trigger, zone: ZoneDefinition): boolean {
  if (!hotspot || cells.length === 0) return hotspot !== undefined;
  const middle = middleOf(cells.map(topologyOf(zone.layout).centreOf));
  return when === "interact" && !isWithinTiles(middle, hotspot.position, 0.25);
}

/** `portals` lists where the zone's portals lead, and loses one entry if this trigger is one. */
export function triggerSettings(
  trigger: Trigger,
  portals: string[],
  wording: Wording,
): { type: string; settings: Settings } {
  const { when, hotspot, actions } = trigger;
  // A portal travels before its other actions, which only leaving the zone makes no difference to.
  const travel = actions.find((action) => action.type === "travel");
  const isPortal =
    travel !== undefined &&
    (when === "enter" || when === "interact") &&
    (travel.to.zone !== wording.zone.id ||
      (travel === actions[0] && !!(travel.to.cell ?? travel.to.place))) &&
    portals.includes(travel.to.zone);
  if (isPortal) portals.splice(portals.indexOf(travel.to.zone), 1);
  const { zone: to, ...arrival } = isPortal ? destinationSettings(travel.to, wording.zone) : {};
  const rest = actions.filter((action) => !isPortal || action !== travel);

  const usual = {
    when: "enter",
    once: false,
    cooldownSeconds: when === "stay" || when === "timer" ? 1 : 0,
    delaySeconds: 0,
    reach: 2,
    look: isPortal ? "portal" : "",
  };
  const settings = unlike(usual, {
    to,
    ...arrival,
    when,
    once: trigger.once,
    lasts: trigger.lastsAs ? true : undefined,
    cooldownSeconds: Math.min(trigger.cooldownSeconds, LONGEST_SECONDS),
    delaySeconds: trigger.delaySeconds,
    tooltip: hotspot?.tooltip,
    look: hotspot && (wording.lookOf(hotspot.look) ?? ""),
    reach: hotspot?.reachTiles,
    from: footingOf(hotspot?.from ?? [], wording.zone),
    ...scriptSettings({ ...trigger, actions: rest }, wording),
  });
  return { type: isPortal ? "portal" : "trigger", settings };
}

/** One area where the cells fill one, and otherwise a list of them. */
function footingOf(cells: readonly CellIndex[], zone: ZoneDefinition): unknown {
  if (cells.length === 0) return undefined;
  const area = areaRound(zone, cells);
  const isFilled = area.size[0] * area.size[1] === new Set(cells).size;
  return isFilled ? area : cells.map((cell) => cellPair(zone, cell));
}

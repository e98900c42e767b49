import { isOpen } from "../../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../../shared/grid/layout.ts";
import { topologyOf } from "../../../../shared/grid/topology.ts";
import { didYouMean, quote, Unreadable, type Source } from "../../../content/problems.ts";
import {
  destinationsOf,
  flattenActions,
  plainTrigger,
  type Action,
  type Trigger,
  type When,
} from "../../../content/triggers.ts";
import { countPortal } from "../../../content/zone.ts";
import { lookUp } from "../../zone-file/vocabulary.ts";
import { catalogueOf } from "../items/catalogue.ts";
import { areaOf, pointAt, type Area, type Site } from "../site.ts";
import { checkKeys } from "../text/keys.ts";
import { allOf, lastOf, sourceOf, type Entry, type Section } from "../text/syntax.ts";
import { isTrue, secondsOf } from "../text/values.ts";
import { actionsOf, eventKeysWith } from "./actions.ts";
import { conditionsOf, flagIsSet, not } from "./conditions.ts";
import { shareHotspots, usesItselfUp } from "./hotspots.ts";
import { addAmbientSound, loops } from "./sounds.ts";
import { portalWrittenBy } from "./travel.ts";

const KEYS = eventKeysWith(
  "type activate location hotspot reachable_from tooltip repeat cooldown delay intermap_id",
);

/** `settle` decides among the kinds that "enter" and "timer" stand for here. */
const ACTIVATIONS: Record<string, When> = {
  on_trigger: "enter",
  on_interact: "interact",
  on_leave: "leave",
  on_load: "arrive",
  on_mapexit: "depart",
  on_clear: "cleared",
  static: "timer",
};

const ONCE_BY_DEFAULT = new Set<When>(["arrive", "cleared"]);
const GAINS = new Set<Action["type"]>(["give", "loot", "xp", "spawn"]);

const REACH_TILES = 3;

/** Flare repeats an event with no cooldown every frame. */
const LEAST_PERIOD_SECONDS = 0.5;

export function addEvents(events: readonly Section[], site: Site): void {
  const { zone, problems } = site;
  for (const entry of events.flatMap(({ entries }) => allOf(entries, "intermap")))
    problems.attempt(() => countPortal(zone, portalWrittenBy(entry, site)));
  const triggers = events.flatMap((event) => problems.attempt(() => triggerOf(event, site)) ?? []);
  // Flare tries them from last to first.
  zone.triggers = shareHotspots(triggers.toReversed(), site);
}

function triggerOf(event: Section, site: Site): Trigger | undefined {
  const { entries } = event;
  checkKeys(entries, KEYS, site.problems);
  // The 2013 dialect says with `type` what today's says with `activate`, `repeat` and `stash`.
  const type = lastOf(entries, "type")?.value.toLowerCase();
  const when = activationOf(lastOf(entries, "activate"), type);
  const { area, spot } = areasOf(event, when, site);
  const tooltip = lastOf(entries, "tooltip")?.value ?? "";
  const conditions = conditionsOf(entries, site.game);
  const actions = actionsOf({
    site,
    entries: when === "arrive" && conditions.length === 0 ? withoutLoops(entries, site) : entries,
    cell: (spot ?? area)?.corner ?? 0,
    isUnderfoot: when === "enter" && !spot && area?.cells.length === 1,
    chain: [],
  });
  if (type === "stash" && !lastOf(entries, "stash")) actions.push({ type: "stash" });

  const source = sourceOf(event);
  const name = lastOf(entries, "intermap_id")?.value;
  if (name && area) site.zone.places.push({ name, position: area.middle, source });
  if (actions.length === 0 && !spot) return undefined;

  const from = lastOf(entries, "reachable_from");
  const delaySeconds = secondsOf(lastOf(entries, "delay"));
  const trigger: Trigger = {
    ...plainTrigger(tooltip || destinationsOf(actions)[0]?.zone || "event", when, source),
    cells: area?.cells ?? [],
    hotspot: spot && {
      position: spot.middle,
      tooltip,
      look: "",
      reachTiles: REACH_TILES,
      from: from ? areaOf(from, site).cells : [],
    },
    conditions,
    actions,
    // In Flare the cooldown starts when the delay ends.
    cooldownSeconds: delaySeconds + secondsOf(lastOf(entries, "cooldown")),
    delaySeconds,
    once: !isTrue(lastOf(entries, "repeat"), type !== "run_once" && !ONCE_BY_DEFAULT.has(when)),
  };
  return settle(site, meetsNewHero(trigger, site) ? { ...trigger, when: "arrive" } : trigger);
}

/**
 * Flare's `on_trigger` needs no step: it fires for a hero who is put in its area. A spawn map may
 * send the hero on so. One that is also walked about in keeps its other events as they are.
 */
function meetsNewHero({ when, cells, conditions, actions }: Trigger, { zone }: Site): boolean {
  if (!zone.startsGame || when !== "enter") return false;
  if (cells.length === zone.terrain.stops.length) return true;
  const { x, y } = zone.start?.position ?? pointAt(0, 0);
  const sendsOn = conditions.length === 0 && destinationsOf(actions).length > 0;
  return sendsOn && cells.includes(topologyOf(zone.layout).cellAt(x, y));
}

function activationOf(activate: Entry | undefined, type: string | undefined): When {
  if (!activate) return lookUp(ACTIVATIONS, type ?? "") ?? "enter";
  const when = lookUp(ACTIVATIONS, activate.value.toLowerCase());
  if (when) return when;
  const hint = didYouMean(activate.value, Object.keys(ACTIVATIONS));
  const message = `no event is activated by ${quote(activate.value)}, so this one is left out.${hint}`;
  throw new Unreadable("unknown-name", activate, message);
}

function areasOf(event: Section, when: When, site: Site): { area?: Area; spot?: Area } {
  const [location, hotspot] = ["location", "hotspot"].map((key) => lastOf(event.entries, key));
  const area = location && site.problems.attempt(() => areaOf(location, site));
  const spot = hotspot && (/^location$/i.test(hotspot.value) ? area : areaOf(hotspot, site));
  if (!area && !spot && ["enter", "leave", "interact"].includes(when)) {
    const message =
      "this event is nowhere on the map, so it is left out. Give it location=x,y,width,height.";
    throw new Unreadable("invalid-value", event, message);
  }
  return { area: area ?? spot, spot: when === "interact" ? (spot ?? area) : spot };
}

/** Makes the looping sounds of an `on_load` event ambient, and gives back the rest of it. */
function withoutLoops(entries: readonly Entry[], site: Site): Entry[] {
  const ambient = new Set(allOf(entries, "soundfx").filter((entry) => loops(entry, true)));
  for (const entry of ambient) addAmbientSound(entry, entries, site);
  return entries.filter((entry) => !ambient.has(entry));
}

/** Flare tries events every frame. This picks the kind of trigger that comes to the same. */
function settle(site: Site, trigger: Trigger): Trigger {
  const { when, cells, hotspot, actions, cooldownSeconds } = trigger;
  if (when === "arrive" || when === "depart") {
    // These fire on every visit, but walking in and out must not pile up rewards or enemies.
    const gains = flattenActions(actions).some(({ type }) => GAINS.has(type));
    const once = trigger.once && gains && destinationsOf(actions).length === 0;
    return { ...trigger, cells: [], once };
  }
  if (when === "cleared") return { ...trigger, cells: [] };
  if (when === "timer") {
    const paced = { ...trigger, cooldownSeconds: Math.max(LEAST_PERIOD_SECONDS, cooldownSeconds) };
    const isMachine = actions.every(({ type }) => type === "strike" || type === "sound");
    return isMachine ? paced : { ...paced, when: "stay", cells: everywhere(site, trigger.source) };
  }
  if (when !== "enter" || destinationsOf(actions).length > 0) return trigger;
  if (hotspot && !cells.some((cell) => isOpen(site.zone.terrain, cell)))
    return { ...trigger, when: "interact" };
  const isPaced = cooldownSeconds > 0 || trigger.once || usesItselfUp(trigger);
  return isPaced && !hotspot ? { ...trigger, when: "stay" } : trigger;
}

/** Every cell. A timer fires for one player, but a trigger that stays on these fires for each. */
function everywhere(site: Site, source: Source): CellIndex[] {
  const { length } = site.zone.terrain.stops;
  site.quotas.coveredCells.spend(length, () => source);
  return site.game.once(`cells ${length}`, () => Array.from({ length }, (_, cell) => cell));
}

/** Sets the `pickup_status` of the items that can be had here, for whoever holds one. */
export function watchPickups(site: Site): void {
  for (const [item, entry] of catalogueOf(site.game).pickups) {
    if (!site.itemsGiven.has(item)) continue;
    const flag = entry.value;
    site.problems.attempt(() =>
      site.zone.triggers.push({
        ...plainTrigger("event", "stay", sourceOf(entry)),
        cells: everywhere(site, entry),
        conditions: [not(flagIsSet(flag)), { type: "item", item, count: 1 }],
        actions: [{ type: "flag", flag, set: true }],
      }),
    );
  }
}

import { plainTrigger, type Action, type Destination, type Trigger } from "./triggers.ts";
import type { PlayableZone, World } from "./world.ts";

/** What a zone does to all who arrive, where that is only to set flags and send them on. */
interface Passage {
  to: Destination;
  flags: Action[];
}

/**
 * A world may begin in an anteroom, such as Flare's spawn map, which nobody stays in. New characters
 * then begin where it leads, so that a client's first room is a real one.
 */
export function skipAnterooms(world: World): World {
  const { zones, rules } = world;
  const passed = new Set<string>();
  const flags: Action[] = [];
  let start = rules.start;
  for (let zone = zones.get(start.zone); zone; zone = zones.get(start.zone)) {
    const passage = passageOf(zone);
    if (!passage || !zones.has(passage.to.zone)) break;
    if (passed.has(zone.id)) return world;
    passed.add(zone.id);
    flags.push(...passage.flags);
    start = passage.to;
  }
  const home = zones.get(start.zone);
  if (!home || passed.size === 0) return world;
  return {
    ...world,
    zones: new Map(zones).set(home.id, withWelcome(home, flags, rules.start.zone)),
    rules: { ...rules, start },
    entrance: rules.start,
  };
}

function passageOf({ triggers }: PlayableZone): Passage | undefined {
  const [arrivals = [], departures = []] = ["arrive", "depart"].map((moment) =>
    triggers.filter(({ when }) => when === moment),
  );
  if (![...arrivals, ...departures].every(isCertain)) return undefined;
  // A sound would be cut off by the leaving.
  const actions = [...arrivals, ...departures]
    .flatMap((trigger) => trigger.actions)
    .filter(({ type }) => type !== "sound");
  const [travel, ...others] = actions.filter(({ type }) => type !== "flag");
  if (travel?.type !== "travel" || others.length > 0) return undefined;
  if (!arrivals.some((trigger) => trigger.actions.includes(travel))) return undefined;
  return { to: travel.to, flags: actions.filter(({ type }) => type === "flag") };
}

function isCertain({ conditions, delaySeconds, once }: Trigger): boolean {
  return conditions.length === 0 && delaySeconds === 0 && !once;
}

export function welcomeFlagOf(entrance: string): string {
  return `began in ${entrance}`;
}

/** Sets the flags before the zone's own triggers read them, and once ever, as play may clear them. */
function withWelcome(home: PlayableZone, flags: Action[], entrance: string): PlayableZone {
  if (flags.length === 0) return home;
  const flag = welcomeFlagOf(entrance);
  const welcome: Trigger = {
    ...plainTrigger("welcome", "arrive", home.source),
    conditions: [{ type: "not", condition: { type: "flag", flag } }],
    actions: [...flags, { type: "flag", flag, set: true }],
  };
  return { ...home, triggers: [welcome, ...home.triggers] };
}

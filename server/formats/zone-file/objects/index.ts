import { z } from "zod";
import { didYouMean, quote } from "../../../content/problems.ts";
import type { Data } from "../../files/data.ts";
import { splitName, type Blocks } from "../blocks.ts";
import { objectsInComponents, withoutComponents } from "../components/index.ts";
import { child, entriesOf, overlay, sourceOf, withKeys } from "../../files/cursor.ts";
import { spotAt, type Placement, type Site } from "../site.ts";
import { validate } from "../validate.ts";
import { name, placing } from "../values.ts";
import { light, particles, sound } from "./ambience.ts";
import { door, hiddenRoom, place, start, wall } from "./fixtures.ts";
import { described, type ObjectType } from "./object-type.ts";
import { checkpoint, chest, lever, portal, sign, stash, trap, trigger } from "./triggers.ts";

export const OBJECT_TYPES: Record<string, ObjectType> = {
  start: described(start, "Where players arrive."),
  place: described(place, "A point that portals and quests can name."),
  wall: described(wall, "Blocks its cells."),
  portal: described(portal, "Sends a player elsewhere."),
  checkpoint: described(checkpoint, "Whoever steps on it returns to it after dying."),
  trigger: described(trigger, "Does things when something happens."),
  sign: described(sign, "Says its text when clicked."),
  lever: described(lever, "Does things when clicked."),
  chest: described(chest, "Gives each player its loot once."),
  stash: described(stash, "Opens the player's own store of items."),
  trap: described(trap, "Hurts whoever stands on it, each second."),
  door: described(door, "Blocks its cells until it is opened."),
  hiddenRoom: described(hiddenRoom, "What is inside is shown only to those inside."),
  light: described(light, "Glows in the dark."),
  particles: described(particles, "Gives off drifting specks."),
  sound: described(sound, "Loops a sound, louder as a player comes near."),
};

/** The type that this word names, in any letter case. */
export function objectTypeNamed(word: string): string | undefined {
  return Object.keys(OBJECT_TYPES).find((type) => type.toLowerCase() === word.toLowerCase());
}

/** What every object may say, whatever its type. */
export const ObjectHeader = z
  .object({
    type: name.optional().describe("Default: its class in Tiled, or what its keys imply."),
    ...placing,
  })
  .prefault({});

/** Adds the map's objects, each merged over its block in the zone file, then the blocks left over. */
export function addObjects(blocks: Blocks, placements: readonly Placement[], site: Site): void {
  for (const placement of placements) {
    const { shown, key } = splitName(placement.name);
    if (key)
      site.zone.places.push({ name: key, position: placement.position, source: placement.source });
    const block = blocks.take(key);
    const settings = overlay(block, placement.settings);
    addObject({ ...placement, name: shown, settings }, block, site);
  }
  for (const [key, block] of blocks.untaken()) addUndrawn(key, block, site);
}

/** Triggers that watch the whole zone, and so need no cells. */
const ZONE_WIDE = new Set(["arrive", "depart", "cleared", "timer"]);

function addUndrawn(key: string, block: Data, site: Site): void {
  const source = sourceOf(block);
  const header = validate(ObjectHeader, block, site.problems) ?? {};
  const spot = spotAt(site, header, block.sourceOf(["at"]));
  const when = child(block, "when").value;
  if (spot) site.zone.places.push({ name: key, position: spot.position, source });
  if (spot || (typeof when === "string" && ZONE_WIDE.has(when.trim().toLowerCase()))) {
    const where = spot ?? { position: { x: 0, y: 0 }, cells: [] };
    addObject({ name: key, ...where, settings: block, source }, block, site);
  } else if (!header.at) {
    const drawn = site.placements.map((each) => splitName(each.name).key);
    const hint = didYouMean(key, drawn) || " Draw one, or give it `at`.";
    site.problems.warn("never-placed", source, `the map has no object named ${quote(key)}.${hint}`);
  }
}

function addObject(object: Placement, block: Data, site: Site): void {
  const own = withoutComponents(object.settings);
  const written =
    validate(ObjectHeader, own, site.problems)?.type ?? object.type ?? impliedType(own);
  const settings = withKeys(own, (key) => !Object.hasOwn(ObjectHeader.unwrap().shape, key));
  const parts = [
    ...(written ? [{ type: written, settings }] : []),
    ...objectsInComponents(object, site),
  ];
  if (parts.length === 0) return warnOfIgnored(object.name, settings, block, site);
  for (const part of parts) {
    const type = OBJECT_TYPES[objectTypeNamed(part.type) ?? ""];
    if (type) {
      type.read({ ...part.settings, value: part.settings.value ?? {} }, site, object);
    } else {
      const hint = didYouMean(part.type, Object.keys(OBJECT_TYPES));
      const message = `there is no type of object named ${quote(part.type)}.${hint}`;
      site.problems.error("unknown-name", own.sourceOf(["type"]), message);
    }
  }
}

/** A map's own properties may be for other programs, but a zone file's are all for us. */
function warnOfIgnored(object: string, settings: Data, block: Data, { problems }: Site): void {
  for (const [key, data] of entriesOf(settings)) {
    if (child(block, key).value === undefined) continue;
    const message = `${quote(object)} has no type, so ${quote(key)} is ignored. Give it one, such as door or sign.`;
    problems.warn("left-out", sourceOf(data), message);
  }
}

function impliedType(settings: Data): string | undefined {
  const has = (key: string): boolean => child(settings, key).value !== undefined;
  if (has("to") || has("zone")) return "portal";
  return has("do") ? "trigger" : undefined;
}

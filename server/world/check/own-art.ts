import {
  BUTTON_LOOKS,
  lookNameOf,
  lookOfItem,
  lookOfSlot,
  USUAL_PLAYER,
} from "../../../shared/protocol/look-names.ts";
import { BUILT_IN_ITEMS, COINS } from "../../content/items.ts";
import { idOf } from "../../content/lore.ts";
import { quote } from "../../content/problems.ts";
import { wearersIn } from "../../content/wearers.ts";
import { slotsOf, type World } from "../../content/world.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Checking } from "./checking.ts";

/** The name of a look that a client will ask for, and what it is for. */
type Need = [look: string | undefined, use: string];
type Has = (name: string) => boolean;

/** In a world that does without the stock looks, finds whatever would have been drawn with one. */
export function checkOwnArt(world: World, { problems }: Checking): void {
  const { looks, unusableLooks, withoutStock } = world.presentation;
  if (!withoutStock) return;
  const has: Has = (name) => looks.has(idOf(name)) || Boolean(unusableLooks?.has(idOf(name)));
  const needs = [
    ...ofThePage(world, has),
    ...ofTheRules(world, has),
    ...[...world.zones.values()].flatMap((zone) => ofAZone(zone, has)),
  ];
  const uses = new Map<string, Set<string>>();
  for (const [look, use] of needs)
    if (look && !has(look)) uses.set(look, (uses.get(look) ?? new Set<string>()).add(use));
  for (const [look, [first, ...rest]] of uses) {
    const more = rest.length > 0 ? ` and ${rest.length} more` : "";
    const message = `without the stock looks, there is no picture for ${first}${more}. Add ${quote(look)} under \`looks\`.`;
    problems.warn("unknown-look", withoutStock, message);
  }
}

function ofThePage({ rules, presentation }: World, has: Has): Need[] {
  const classLooks = [...rules.lore.classes.values()].flatMap(({ look }) => look ?? []);
  const bodies = [
    ...(rules.playerLooks.length > 0 ? rules.playerLooks : [USUAL_PLAYER]),
    ...classLooks,
  ];
  const canDie = bodies.every((name) =>
    presentation.looks.get(idOf(name))?.layers.some(({ poses }) => poses.die),
  );
  return [
    ...Object.entries(BUTTON_LOOKS).map(([button, usual]): Need => [
      has(usual) ? usual : `button-${button}`,
      "a button of the action bar",
    ]),
    ...slotsOf(rules).map((slot): Need => [
      [lookOfSlot(slot, has)].find(has) ?? `item-${slot}`,
      `the slot ${quote(slot)}`,
    ]),
    [bodies[0], "a player"],
    [canDie ? undefined : "grave", "a dead player whose look has no pose for it"],
    [COINS, "money"],
    ["loot", "what lies on the ground"],
  ];
}

function ofTheRules({ rules }: World, has: Has): Need[] {
  // Gear with no icon has the picture of its slot.
  const bare = [...rules.items.values()].filter(
    (item) => !item.icon && !item.slot && !BUILT_IN_ITEMS.includes(item),
  );
  const missiles = [...rules.lore.abilities.values()].filter(({ missileSpeed }) => missileSpeed);
  return [
    ...bare.map((item): Need => [lookOfItem(item, has), `the item ${quote(item.name)}`]),
    ...missiles.map(({ name, look = name }): Need => {
      const drawn = lookNameOf({ kind: "missile", name, look, stance: "" }, has);
      return [drawn, `the missile of ${quote(name)}`];
    }),
  ];
}

function ofAZone(zone: ZoneDefinition, has: Has): Need[] {
  const named = (kind: "mob" | "node", name: string, look = "", isFriendly = false): Need => [
    lookNameOf({ kind, name, look, stance: isFriendly ? "friendly" : "" }, has),
    quote(name),
  ];
  const things = wearersIn(zone).filter(({ kind, source }) => kind === "hotspot" && !source);
  return [
    ...zone.mobs.map(({ name, look, attackable }) => named("mob", name, look, !attackable)),
    ...zone.resources.map(({ name, look, type }) => named("node", name, look ?? type)),
    ...things.map(({ look }): Need => [look.startsWith("tile:") ? undefined : look, `a ${look}`]),
  ];
}

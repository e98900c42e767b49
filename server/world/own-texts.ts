import { textOf, wordForStat } from "../../shared/protocol/words.ts";
import { actionsIn } from "../content/actions-in.ts";
import { itemsIn } from "../content/drops.ts";
import { itemIdOf } from "../content/items.ts";
import { idOf, statNamesIn } from "../content/lore.ts";
import { phraseBehind } from "../content/made-up.ts";
import type { MobDefinition } from "../content/mobs.ts";
import type { QuestDefinition, QuestLines } from "../content/people.ts";
import type { Action } from "../content/triggers.ts";
import type { World, WorldRules } from "../content/world.ts";
import type { ZoneDefinition } from "../content/zone.ts";

type Texts = (string | undefined)[];

/** Every name and line that a player may read in a world, and the parts of those that a reader made up. */
export function ownTextsOf(world: World): string[] {
  const { zones, rules, presentation } = world;
  const all = [
    rules.name,
    presentation.page.tagline,
    ...rules.playerLooks,
    ...[...zones.values()].flatMap((zone) => inZone(zone, rules)),
    ...[...rules.quests.values()].flatMap((quest) => inQuest(quest, rules)),
    ...inRules(rules),
    ...actionsIn(world).flatMap(({ action }) => inAction(action, rules)),
  ];
  const parts = [...new Set(all)].flatMap((text) => (text ? [text, ...partsOf(text)] : []));
  return [...new Set(parts)].filter((text) => /\p{L}/u.test(text));
}

function partsOf(text: string): string[] {
  return Object.values(phraseBehind(text)?.values ?? {})
    .flat()
    .flatMap((part) => (typeof part === "number" ? [] : textOf(part)));
}

/** An item that nothing defines is called what it is called where it is given. */
function itemName(item: string, { items }: WorldRules): string {
  return items.get(itemIdOf(item))?.name ?? item;
}

function inZone(zone: ZoneDefinition, rules: WorldRules): Texts {
  const { banner, terrain, mobs, doors, triggers, resources } = zone;
  return [
    banner.name,
    banner.territory,
    banner.level,
    ...terrain.groundTypes.map(({ status }) => status),
    ...mobs.flatMap((mob) => inMob(mob, rules)),
    ...doors.flatMap(({ name, key }) => [name, key && itemName(key, rules)]),
    ...triggers.map(({ hotspot }) => hotspot?.tooltip),
    ...resources.flatMap(({ name, item }) => [name, itemName(item, rules)]),
  ];
}

function inMob(mob: MobDefinition, rules: WorldRules): Texts {
  const { name, ranks, chatter, dialogue, shop, quests, standingOnKill } = mob;
  const lines = Object.values(dialogue?.nodes ?? {}).flatMap((node) => node.lines);
  const wares = (shop?.wares ?? []).map(({ item }) => item);
  const drops = Object.values(ranks).flatMap((rank) => itemsIn(rank.drops));
  return [
    name,
    ...Object.values(ranks).map((rank) => rank.name),
    ...chatter,
    ...lines.flatMap((line) => [line, ...line.choices]).map(({ text }) => text),
    shop?.greeting,
    shop?.farewell,
    ...quests.flatMap((role) => linesOf(role.lines)),
    ...[...wares, ...drops].map((item) => itemName(item, rules)),
    ...Object.keys(standingOnKill),
  ];
}

function linesOf({ offer, progress, complete, bagFull }: QuestLines = {}): Texts {
  return [offer, progress, complete, bagFull];
}

function inQuest({ name, lines, objectives }: QuestDefinition, rules: WorldRules): Texts {
  const named = objectives.flatMap((objective) => {
    if (objective.type === "gather") return itemName(objective.item, rules);
    if (objective.type === "reach") return [objective.place, objective.with];
    return objective.type === "variable" ? (objective.text ?? objective.variable) : objective.mob;
  });
  return [name, ...linesOf(lines), ...named];
}

function inRules(rules: WorldRules): Texts {
  const { items, lore, customs, player, factions } = rules;
  const { abilities, effects, classes } = lore;
  const described = [items, abilities, effects, classes, customs.recipes].flatMap((table) => [
    ...table.values(),
  ]);
  const carried = [
    ...player.items,
    ...[...customs.recipes.values()].flatMap(({ ingredients, makes }) => [
      ...ingredients,
      ...makes,
    ]),
    ...[...classes.values()].flatMap((each) => [...each.items, ...each.wears]),
    ...[...abilities.values()].flatMap(({ consumes }) => consumes),
  ];
  return [
    ...described.flatMap(({ name, description }) => [name, description]),
    ...[...customs.recipes.values()].map(({ station }) => station),
    ...[...customs.variables.values()].map(({ shown }) => shown),
    ...carried.map(({ item }) => itemName(item, rules)),
    ...(rules.randomGear ?? []).map((item) => itemName(item, rules)),
    ...[...classes.values()].flatMap((each) => each.abilities.map(({ ability }) => ability)),
    ...[...effects.values()].flatMap(({ immune }) => immune),
    ...statNamesIn(lore).map(wordForStat),
    ...lore.damageKinds,
    ...(player.slots ?? []),
    ...factions.keys(),
  ];
}

function inAction(action: Action, rules: WorldRules): Texts {
  switch (action.type) {
    case "say":
    case "announce":
      return [action.text];
    case "give":
      return [itemName(action.item, rules)];
    case "loot":
      return itemsIn(action.drops).map((item) => itemName(item, rules));
    case "standing":
      return [idOf(action.faction)];
    case "effect":
      return [action.effect];
    case "cleanse":
      return action.tags;
    case "learn":
      return action.abilities;
    case "summon":
      return [action.mob];
    default:
      return [];
  }
}

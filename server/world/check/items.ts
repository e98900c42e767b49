import { RANKS } from "../../../shared/protocol/state.ts";
import { actionsIn, conditionsIn } from "../../content/actions-in.ts";
import { itemsIn, type Drops } from "../../content/drops.ts";
import { COINS, itemIdOf } from "../../content/items.ts";
import { didYouMean, quote, type Source } from "../../content/problems.ts";
import { randomGearOf, type World } from "../../content/world.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { mayBeMore, type Checking } from "./checking.ts";
import { findSlips, lineFrom, useOf, type Use } from "./names.ts";
import { namesHandedOver, wordsOf } from "./texts.ts";

export function checkItems(world: World, checking: Checking): void {
  const { problems, startSource } = checking;
  const zones = [...world.zones.values()];
  const { items, player, lore } = world.rules;
  const recipes = [...world.rules.customs.recipes.values()];
  const handedOver = namesHandedOver(world);
  const supplies = [
    ...player.items.map((stack) => useOf(stack, stack.item, startSource)),
    ...[...lore.classes.values()].flatMap((each) =>
      [...each.items, ...each.wears].map(({ item }) =>
        useOf(each, item, each.source, "items", "wears"),
      ),
    ),
    ...recipes.flatMap((each) =>
      each.makes.map(({ item }) => useOf(each, item, each.source, "makes")),
    ),
    ...zones.flatMap(givenIn),
    ...givenByActions(world),
    ...[COINS, ...randomGearOf(world.rules)].map((name) => ({ name, source: startSource })),
  ];
  const { slips, unmet } = findSlips({
    idOf: itemIdOf,
    defined: [...items.values()].map(({ id, name }) => (id === itemIdOf(name) ? name : id)),
    supplies,
    needs: [
      ...recipes.flatMap((each) =>
        each.ingredients.map(({ item }) => useOf(each, item, each.source, "ingredients")),
      ),
      ...zones.flatMap(wantedIn),
      ...wantedByScripts(world),
      ...[...lore.abilities.values()].flatMap((each) =>
        each.consumes.map(({ item }) => useOf(each, item, each.source, "consumes")),
      ),
    ],
    inDoubt: "supplies",
    isOpen: mayBeMore(checking),
    words: wordsOf(world),
  });

  for (const { name, source, meant, unmet: need, isInDoubt } of slips) {
    const fault = need
      ? `nothing asks for the item ${quote(name)}, while ${lineFrom(source, need.source)} needs ${quote(meant)}, which nothing gives.`
      : `the item ${quote(name)} is not defined, so it does nothing.`;
    const otherwise = need && isInDoubt ? " If not, the mistake is in that line." : "";
    problems.warn("unknown-item", source, `${fault} Did you mean ${quote(meant)}?${otherwise}`);
  }
  const given = new Set(supplies.map(({ name }) => name));
  for (const { name, source, nearly } of unmet) {
    if (handedOver.has(itemIdOf(name))) continue;
    const shown = items.get(itemIdOf(name))?.name ?? name;
    const hint = didYouMean(name, nearly ? [nearly.name] : given);
    const message = `this needs ${quote(shown)}, which nothing drops, gives or sells.${hint}`;
    problems.warn("unobtainable-item", source, message);
  }
}

function dropsOf(part: object, drops: Drops, owner: Source, ...keys: string[]): Use[] {
  return itemsIn(drops).map((item) => useOf(part, item, owner, ...keys));
}

function givenIn(zone: ZoneDefinition): Use[] {
  return [
    ...zone.resources.map((each) => useOf(each, each.item, each.source, "item")),
    ...zone.mobs.flatMap((mob) => [
      ...RANKS.flatMap((rank) => dropsOf(mob, mob.ranks[rank].drops, mob.source, `${rank}.drops`)),
      ...(mob.shop?.wares ?? []).map(({ item }) => useOf(mob, item, mob.source, "shop.wares")),
    ]),
    ...gatheredIn(zone, true),
  ];
}

function givenByActions(world: World): Use[] {
  return actionsIn(world).flatMap(({ action, source }) => {
    if (action.type === "loot")
      return dropsOf(action, action.drops, source, "loot", "table", "items");
    return action.type === "give" ? useOf(action, action.item, source) : [];
  });
}

function wantedIn(zone: ZoneDefinition): Use[] {
  return [
    ...zone.doors.flatMap((door) =>
      door.key === undefined ? [] : useOf(door, door.key, door.source, "key"),
    ),
    ...gatheredIn(zone, false),
  ];
}

function wantedByScripts(world: World): Use[] {
  return [
    ...conditionsIn(world).flatMap(({ condition, source }) =>
      condition.type === "item" ? useOf(condition, condition.item, source) : [],
    ),
    ...actionsIn(world).flatMap(({ action, source }) =>
      action.type === "take" ? useOf(action, action.item, source) : [],
    ),
  ];
}

/** An objective with `from` makes its item drop, too. */
function gatheredIn({ quests }: ZoneDefinition, onlyDropped: boolean): Use[] {
  return quests.flatMap(({ objectives, source }) =>
    objectives.flatMap((each) =>
      each.type === "gather" && (each.from || !onlyDropped)
        ? useOf(each, each.item, source, "gather")
        : [],
    ),
  );
}

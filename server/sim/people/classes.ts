import type { IntentOf } from "../../../shared/protocol/intents.ts";
import type { Item } from "../../../shared/protocol/items.ts";
import { phrase } from "../../../shared/protocol/words.ts";
import { idOf, type CharacterClass } from "../../content/lore.ts";
import type { WorldRules } from "../../content/world.ts";
import { draftOf, settle } from "../items/belongings.ts";
import { makeItem } from "../items/catalogue.ts";
import { wearAll } from "../items/equipment.ts";
import { giveItems } from "../items/loot.ts";
import { inform, noteChange, refuse } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { classOf } from "../stats/classes.ts";
import { notePools } from "../stats/pools.ts";
import { refreshStats, statsOf } from "../stats/stats.ts";

/** For a character that has none, or one that the world has lost. */
export function chooseClass(zone: Zone, player: Player, { name }: IntentOf<"class">): void {
  const { lore } = zone.rules;
  if (classOf(player.character, lore)) return refuse(player, "noUse", "You have a class already.");
  if (!lore.classes.get(idOf(name))?.isOffered)
    return refuse(player, "noTarget", "There is no such class.");
  giveClass(zone, player, name);
}

/** Its items come only the first time, or changing to and fro would make them without end. */
export function giveClass(zone: Zone, player: Player, name: string): void {
  const { character } = player;
  const chosen = zone.rules.lore.classes.get(idOf(name));
  if (!chosen || character.class === chosen.name) return;
  const had = character.classesHad ?? [];
  character.class = chosen.name;
  noteChange(player);
  if (had.includes(idOf(name))) return;
  character.classesHad = [...had, idOf(name)];
  giveItems(zone, player, kitOf(zone, chosen), "start");
  const draft = draftOf(character, zone.rules.player.bagSlots);
  wearAll(draft, chosen.wears);
  settle(player, draft);
  // Its pools start as a new character's do, though they held nothing before.
  player.baseStats = statsOf(character, zone.rules);
  if (player.vitals) player.vitals.pools = {};
  refreshStats(zone, player);
  notePools(zone, player);
}

export function kitOf(world: { rules: WorldRules }, { items, wears }: CharacterClass): Item[] {
  return [
    ...wears.map(({ item }) => makeItem(world, item, 1)),
    ...items.map(({ item, count }) => makeItem(world, item, count)),
  ];
}

export function learn(zone: Zone, player: Player, names: readonly string[]): void {
  const { character } = player;
  for (const ability of names.flatMap((name) => zone.rules.lore.abilities.get(idOf(name)) ?? [])) {
    if (character.learned?.some((known) => idOf(known) === idOf(ability.name))) continue;
    character.learned = [...(character.learned ?? []), ability.name];
    noteChange(player);
    inform(player, phrase("You have learned {ability}.", { ability: phrase(ability.name) }));
  }
}

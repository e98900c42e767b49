import type { Character } from "../../content/character.ts";
import { idOf, type Ability, type CharacterClass, type Lore } from "../../content/lore.ts";
import type { WorldRules } from "../../content/world.ts";

/** Undefined if it has none, or the world has lost it. */
export function classOf(character: Character, lore: Lore): CharacterClass | undefined {
  return lore.classes.get(idOf(character.class ?? ""));
}

/** From its class and level, what it has learned, what it wears, and what it carries to use up. */
export function abilitiesOf(character: Character, { lore, items }: WorldRules): Ability[] {
  if (lore.abilities.size === 0) return [];
  const { level, equipment, bag, learned = [] } = character;
  const ofClass = classOf(character, lore)?.abilities ?? [];
  const things = [...Object.values(equipment), ...bag.filter(({ slot }) => slot === undefined)];
  const names = [
    ...ofClass.flatMap((each) => (each.level <= level ? each.ability : [])),
    ...learned,
    ...things.flatMap(({ id }) => items.get(id)?.abilities ?? []),
  ];
  return [...new Set(names.map(idOf))].flatMap((id) => lore.abilities.get(id) ?? []);
}

/** Undefined for the plain blow. */
export function attackOf(character: Character, { lore, items }: WorldRules): Ability | undefined {
  if (lore.abilities.size === 0) return undefined;
  const [ofWeapon] = Object.values(character.equipment).flatMap(
    ({ id }) => items.get(id)?.attack ?? [],
  );
  return lore.abilities.get(idOf(ofWeapon ?? classOf(character, lore)?.attack ?? ""));
}

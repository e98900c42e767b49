import type { Character } from "../../content/character.ts";
import { idOf, type Ability } from "../../content/lore.ts";
import type { WorldRules } from "../../content/world.ts";

/** From its class and level, what it has learned, what it wears, and what it carries to use up. */
export function abilitiesOf(character: Character, { lore, items }: WorldRules): Ability[] {
  if (lore.abilities.size === 0) return [];
  const { level, equipment, bag, learned = [] } = character;
  const ofClass = lore.classes.get(idOf(character.class ?? ""))?.abilities ?? [];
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
  return lore.abilities.get(
    idOf(ofWeapon ?? lore.classes.get(idOf(character.class ?? ""))?.attack ?? ""),
  );
}

import path from "node:path";
import { actionsIn, conditionsIn } from "../../../content/actions-in.ts";
import { actionsOfEffect, idOf, joinLore } from "../../../content/lore.ts";
import type { Ability, CharacterClass, Effect, Lore, Modifiers } from "../../../content/lore.ts";
import { flattenActions, type Action } from "../../../content/triggers.ts";
import type { ZoneDefinition } from "../../../content/zone.ts";
import {
  AbilitySettings,
  EffectSettings,
  PoolSettings,
  StatSettings,
} from "../../zone-file/lore-settings.ts";
import { actionList, conditionList, stackOf } from "./scripts.ts";
import { listOrNothing, rangeOf, unlike, type Settings } from "./settings.ts";
import { mobsOf, type Wording } from "./wording.ts";

/**
 * The tables that go with a zone. Another game's zones share theirs, so of the abilities and effects
 * that were written outside the map's folder, only those that it uses go.
 */
export function loreOf(zone: ZoneDefinition): Lore {
  const lore = joinLore(zone.lore ? [zone.lore] : []);
  const folder = path.dirname(zone.source.file);
  const named = new Set(namesUsedIn(zone, lore).map(idOf));
  const kept = new Set<Ability | Effect>();
  const isWanted = (entry: Ability | Effect): boolean =>
    path.dirname(entry.source.file) === folder ||
    [idOf(entry.name), ...("tags" in entry ? entry.tags : [])].some((name) => named.has(name));
  const all = [...lore.abilities.values(), ...lore.effects.values()];
  for (let size = -1; size < kept.size;) {
    size = kept.size;
    for (const entry of all.filter((each) => !kept.has(each) && isWanted(each))) {
      kept.add(entry);
      const names =
        "tags" in entry
          ? [...entry.immune, ...namesIn(actionsOfEffect(entry))]
          : namesIn(entry.actions);
      for (const name of names) named.add(idOf(name));
    }
  }
  return {
    ...lore,
    abilities: new Map([...lore.abilities].filter(([, each]) => kept.has(each))),
    effects: new Map([...lore.effects].filter(([, each]) => kept.has(each))),
  };
}

function namesUsedIn(zone: ZoneDefinition, { classes }: Lore): string[] {
  return [
    ...[...classes.values()].flatMap(({ attack, abilities }) => [
      attack,
      ...abilities.map(({ ability }) => ability),
    ]),
    ...zone.items.flatMap(({ attack, abilities = [], use = [] }) => [
      attack,
      ...abilities,
      ...namesIn(use),
    ]),
    ...mobsOf(zone).flatMap(({ tactics = [], effects = [], immune = [] }) => [
      ...tactics.map(({ ability }) => ability),
      ...effects,
      ...immune,
    ]),
    ...zone.terrain.groundTypes.map(({ effect }) => effect),
    ...namesIn(actionsIn(zone).map(({ action }) => action)),
    ...[...(zone.customs?.recipes.values() ?? [])].flatMap(({ actions, otherwise }) =>
      namesIn([...actions, ...otherwise]),
    ),
    ...conditionsIn(zone).map(({ condition }) =>
      condition.type === "effect" ? condition.effect : undefined,
    ),
  ].filter((name) => name !== undefined);
}

function namesIn(actions: readonly Action[]): string[] {
  return flattenActions(actions).flatMap((action) => {
    if (action.type === "effect") return action.effect;
    if (action.type === "cast" || action.type === "strike") return action.ability ?? [];
    if (action.type === "learn") return action.abilities;
    return action.type === "cleanse" ? action.tags : [];
  });
}

export function loreSettings(wording: Wording): Settings {
  const { stats, pools, damageKinds, effects, abilities, classes } = loreOf(wording.zone);
  function table<Entry extends object>(
    entries: ReadonlyMap<string, Entry>,
    settingsOf: (entry: Entry) => Settings,
  ): Settings | undefined {
    const blocks = [...entries].map(
      ([key, entry]) => ["name" in entry ? String(entry.name) : key, settingsOf(entry)] as const,
    );
    return blocks.length > 0 ? Object.fromEntries(blocks) : undefined;
  }
  return {
    stats: table(stats, (stat) => unlike(StatSettings.parse({}), { ...stat })),
    pools: table(pools, (pool) => unlike(PoolSettings.parse({}), { ...pool })),
    damageKinds: listOrNothing([...damageKinds]),
    effects: table(effects, (effect) => effectSettings(effect, wording)),
    abilities: table(abilities, (ability) => abilitySettings(ability, wording)),
    classes: table(classes, classSettings),
  };
}

export function modifierSettings(modifiers: Modifiers): Settings {
  return Object.fromEntries(
    Object.entries(modifiers).map(([stat, { flat, percent }]) => [
      stat,
      percent === 0 ? flat : `${percent}%`,
    ]),
  );
}

function effectSettings(effect: Effect, wording: Wording): Settings {
  const { description, seconds, everySeconds, stacks, absorbs, stops, tags, immune } = effect;
  return unlike(
    { ...EffectSettings.parse({}), seconds: Infinity },
    {
      description,
      look: effect.look,
      seconds,
      everySeconds,
      do: actionList(effect.actions, wording),
      stacks,
      stats: modifierSettings(effect.stats),
      absorbs: absorbs && { amount: rangeOf(absorbs), per: absorbs.per },
      stops,
      tags,
      immune,
      onHurt: actionList(effect.onHurt, wording),
      onStrike: actionList(effect.onStrike, wording),
      onDeath: actionList(effect.onDeath, wording),
      onEnd: actionList(effect.onEnd, wording),
      whileAway: effect.whileAway,
      boundToZone: effect.isBoundToZone,
    },
  );
}

function abilitySettings(ability: Ability, wording: Wording): Settings {
  const { description, look, aim, hits, warningSeconds, castSeconds, cooldownSeconds, cost } =
    ability;
  return unlike(
    { ...AbilitySettings.parse({}), hits: aim === "ally" ? ["self", "allies"] : ["foes"] },
    {
      description,
      aim,
      range: ability.rangeTiles,
      radius: ability.radiusTiles,
      arc: ability.arcDegrees,
      hits,
      missile: ability.missileSpeed,
      warningSeconds,
      castSeconds,
      cooldownSeconds,
      cost,
      consumes: ability.consumes.map(stackOf),
      look,
      if: conditionList(ability.conditions),
      do: actionList(ability.actions, wording),
    },
  );
}

function classSettings(heroClass: CharacterClass): Settings {
  const { description, abilities, attack, items, wears, stats, perLevel, isOffered } = heroClass;
  return unlike(
    { stats: {}, perLevel: {}, offered: true },
    {
      description,
      look: heroClass.look,
      abilities: listOrNothing(
        abilities.map(({ ability, level }) => (level === 1 ? ability : { ability, level })),
      ),
      attack,
      items: listOrNothing(items.map(stackOf)),
      wears: listOrNothing(wears.map(({ item }) => item)),
      stats: modifierSettings(stats),
      perLevel,
      offered: isOffered,
    },
  );
}

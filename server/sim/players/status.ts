import type { AbilityView, EffectView, VitalsView } from "../../../shared/protocol/abilities.ts";
import type { Sheet } from "../../../shared/protocol/sheet.ts";
import type { Character } from "../../content/character.ts";
import { factsOfAbility, factsOfEffect } from "../../content/facts.ts";
import type { Ability } from "../../content/lore.ts";
import { isArc } from "../combat/landing.ts";
import { itemNamed } from "../items/catalogue.ts";
import { tell } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Figures } from "../state/vitals.ts";
import type { Zone } from "../state/zone.ts";
import { abilitiesOf, attackOf, classOf } from "../stats/classes.ts";
import { ageOf, effectsOn } from "../stats/effects.ts";
import { poolMax, poolOf } from "../stats/pools.ts";

/** Tells each player whose pools, effects, cooldowns or cast have changed. */
export function tellVitals(zone: Zone): void {
  for (const player of zone.astir) {
    if (player.kind !== "player" || !player.vitals?.isNews) continue;
    player.vitals.isNews = false;
    tell(player, { type: "vitals", vitals: vitalsOf(zone, player) });
  }
}

function vitalsOf(zone: Zone, player: Player): VitalsView {
  const { lore, tickRate } = zone.rules;
  const { cooldowns = {}, cast } = player.vitals ?? {};
  const nameOf = (id: string): string => lore.abilities.get(id)?.name ?? id;
  const effects = effectsOn(zone, player);
  return {
    tick: zone.tick,
    pools: [...lore.pools]
      .map(([name, { perSecond }]) => ({
        name,
        value: poolOf(zone, player, name),
        max: poolMax(zone, player, name),
        perSecond,
      }))
      .filter(({ max }) => max > 0),
    effects: effects.map(([affliction, effect]): EffectView => {
      const { stacks, seconds, length, absorbs, origin } = affliction;
      const endsAt = zone.tick + Math.ceil((seconds - ageOf(zone, affliction)) * tickRate - 1e-6);
      const { name, description, tags } = effect;
      return {
        name,
        description,
        tags: [...tags],
        facts: factsOfEffect(effect, origin.stats),
        stacks,
        absorbs,
        ...(seconds < Infinity && { seconds: length, endsAt }),
      };
    }),
    cooldowns: Object.entries(cooldowns).flatMap(([id, readyAt]) =>
      readyAt > zone.tick ? { ability: nameOf(id), readyAt } : [],
    ),
    stats: player.stats as VitalsView["stats"],
    stops: [...new Set(effects.flatMap(([, { stops }]) => stops))],
    casting: cast && {
      ability: nameOf(cast.ability),
      startedAt: cast.startedAt,
      endsAt: cast.endsAt,
    },
    duel: player.duel,
  };
}

/** The part of a sheet that only a world with abilities or classes has. */
export function repertoireOf(zone: Zone, character: Character, stats: Figures): Partial<Sheet> {
  const { rules } = zone;
  const { classes, abilities } = rules.lore;
  const own = classOf(character, rules.lore);
  const offered = own ? [] : [...classes.values()].filter(({ isOffered }) => isOffered);
  const attack = attackOf(character, rules);

  function viewOf(ability: Ability): AbilityView {
    const { name, description, aim, rangeTiles, radiusTiles, cost, cooldownSeconds, castSeconds } =
      ability;
    return {
      name,
      description,
      aim,
      rangeTiles,
      radiusTiles,
      cost: { ...cost },
      cooldownSeconds,
      castSeconds,
      facts: factsOfAbility(ability, rules.lore, { ...stats, level: character.level }),
      arcDegrees: isArc(ability) ? ability.arcDegrees : undefined,
      consumes: ability.consumes.map(({ item, count }) => ({
        item: itemNamed(zone, item).id,
        name: itemNamed(zone, item).name,
        count,
      })),
    };
  }
  return {
    ...(abilities.size > 0 && { abilities: abilitiesOf(character, rules).map(viewOf) }),
    ...(attack && { attack: viewOf(attack) }),
    ...(own && { class: own.name }),
    ...(offered.length > 0 && {
      classes: offered.map(({ name, description, abilities: known }) => ({
        name,
        description,
        abilities: known.map(({ ability }) => ability),
      })),
    }),
  };
}

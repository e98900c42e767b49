import { phrase, wordForStat, type Phrase } from "../../shared/protocol/words.ts";
import type { ItemDefinition } from "./items.ts";
import { idOf, type Ability, type Effect, type Lore, type Modifiers } from "./lore.ts";
import type { Action, Amount } from "./triggers.ts";

/* What abilities, effects and items do, in sentences for their tooltips. */

type Stats = Partial<Record<string, number>>;

/** What someone's stats add to an amount. */
export function bonusOf({ per = {} }: Amount, stats: Stats): number {
  return Object.entries(per).reduce((sum, [stat, share]) => sum + (stats[stat] ?? 0) * share, 0);
}

function statOf(stat: string): Phrase {
  return phrase(wordForStat(stat));
}

function figure(amount: Amount, stats: Stats): Phrase {
  const [min = 0, max = 0] = [amount.min, amount.max].map((bound) =>
    Math.max(0, Math.round(bound + bonusOf(amount, stats))),
  );
  const roll = min === max ? phrase("{min}", { min }) : phrase("{min}–{max}", { min, max });
  // An item's tooltip is the same for everyone.
  const unknown = Object.entries(amount.per ?? {})
    .filter(([stat]) => stats[stat] === undefined)
    .map(([stat, share]) => phrase("{share} × {stat}", { share, stat: statOf(stat) }));
  return [...(unknown.length > 0 && max === 0 ? [] : [roll]), ...unknown].reduce((sum, more) =>
    phrase("{sum} + {more}", { sum, more }),
  );
}

function namesOf(names: readonly string[]): Phrase[] {
  return names.map((name) => phrase(name));
}

export function factsOfAbility(ability: Ability, lore: Lore, stats: Stats): Phrase[] {
  return factsOf(ability.actions, lore, stats);
}

export function factsOfEffect(effect: Effect, stats: Stats): Phrase[] {
  const { everySeconds: count, absorbs, stops, immune } = effect;
  const of = (actions: readonly Action[]): Phrase[] => factsOf(actions, undefined, stats);
  function often(fact: Phrase): Phrase {
    if (count === undefined) return fact;
    return count === 1
      ? phrase("Each second: {fact}", { fact })
      : phrase("Every {count} seconds: {fact}", { count, fact });
  }
  return [
    ...changesOf(effect.stats),
    ...of(effect.actions).map(often),
    ...(absorbs ? [phrase("Absorbs {amount} damage.", { amount: figure(absorbs, stats) })] : []),
    ...stops.map((what) =>
      phrase(what === "moving" ? "Stops walking." : "Stops attacks and abilities."),
    ),
    ...(immune.length > 0 ? [phrase("Immune to {effects}.", { effects: namesOf(immune) })] : []),
    ...of(effect.onHurt).map((fact) => phrase("To attackers: {fact}", { fact })),
    ...of(effect.onStrike).map((fact) => phrase("With each hit: {fact}", { fact })),
  ];
}

function changesOf(modifiers: Modifiers): Phrase[] {
  return Object.entries(modifiers).map(([stat, { flat, percent }]) => {
    const amount = percent || flat;
    return phrase(percent === 0 ? "{sign}{amount} {stat}." : "{sign}{amount}% {stat}.", {
      sign: amount > 0 ? "+" : "",
      amount,
      stat: statOf(stat),
    });
  });
}

/** With the `lore`, an effect is spelt out too. Bots know what an ability is for by these templates. */
function factsOf(actions: readonly Action[], lore: Lore | undefined, stats: Stats): Phrase[] {
  return actions.flatMap((action): Phrase | Phrase[] => {
    switch (action.type) {
      case "hurt": {
        const amount = figure({ ...action.damage, per: action.per }, stats);
        return action.kind
          ? phrase("Does {amount} {kind} damage.", { amount, kind: phrase(action.kind) })
          : phrase("Does {amount} damage.", { amount });
      }
      case "heal":
        return action.amount
          ? phrase("Heals {amount}.", { amount: figure(action.amount, stats) })
          : phrase("Heals {percent}% of full health.", { percent: action.percent });
      case "effect": {
        const known = lore?.effects.get(idOf(action.effect));
        const seconds = action.seconds ?? known?.seconds ?? Infinity;
        const effect = phrase(known?.name ?? action.effect);
        return (known ? factsOfEffect(known, stats) : []).reduce(
          (fact, more) => phrase("{fact} {more}", { fact, more }),
          seconds === Infinity
            ? phrase("Gives {effect}.", { effect })
            : phrase("Gives {effect} for {seconds} s.", { effect, seconds }),
        );
      }
      case "cleanse":
        return phrase("Removes {tags} effects.", { tags: namesOf(action.tags) });
      case "restore":
        return Object.entries(action.pools).map(([pool, amount]) =>
          phrase(amount < 0 ? "Drains {amount} {pool}." : "Restores {amount} {pool}.", {
            amount: Math.abs(amount),
            pool: statOf(pool),
          }),
        );
      case "push":
        return phrase(action.tiles < 0 ? "Pulls {count} tiles." : "Pushes {count} tiles.", {
          count: Math.abs(action.tiles),
        });
      case "dash":
        return phrase(action.tiles < 0 ? "Leaps back {count} tiles." : "Dashes {count} tiles.", {
          count: Math.abs(action.tiles),
        });
      case "summon":
        return phrase(action.count > 1 ? "Summons {count} × {mob}." : "Summons {mob}.", {
          count: action.count,
          mob: phrase(action.mob),
        });
      case "threat":
        return phrase(action.amount > 0 ? "Raises threat." : "Lowers threat.");
      case "learn":
        return phrase("Teaches {abilities}.", { abilities: namesOf(action.abilities) });
      case "self":
        return factsOf(action.actions, lore, stats).map((fact) =>
          phrase("On yourself: {fact}", { fact }),
        );
      default:
        return [];
    }
  });
}

/** Undefined for an item that does nothing but heal or add to stats. */
export function factsOfItem(
  { use = [], abilities = [], attack, slot }: ItemDefinition,
  lore: Lore,
): Phrase[] | undefined {
  const named = (name: string): Ability[] => [lore.abilities.get(idOf(name)) ?? []].flat();
  const facts = [
    ...factsOf(use, lore, {}),
    ...named(attack ?? "").map(({ name }) =>
      phrase("Attacks with {ability}.", { ability: phrase(name) }),
    ),
    ...abilities
      .flatMap(named)
      .map(({ name }) =>
        phrase(slot ? "Grants {ability}." : "Casts {ability}.", { ability: phrase(name) }),
      ),
  ];
  return facts.length > 0 || use.length > 0 ? facts : undefined;
}

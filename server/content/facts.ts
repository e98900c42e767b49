import type { ItemDefinition } from "./items.ts";
import { idOf, type Ability, type Effect, type Lore, type Modifiers } from "./lore.ts";
import type { Action, Amount } from "./triggers.ts";

/* What abilities, effects and items do, in sentences for their tooltips. */

type Stats = Partial<Record<string, number>>;

/** What someone's stats add to an amount. */
export function bonusOf({ per = {} }: Amount, stats: Stats): number {
  return Object.entries(per).reduce((sum, [stat, share]) => sum + (stats[stat] ?? 0) * share, 0);
}

function figure(amount: Amount, stats: Stats): string {
  const bounds = [amount.min, amount.max].map((bound) =>
    Math.max(0, Math.round(bound + bonusOf(amount, stats))),
  );
  // An item's tooltip is the same for everyone.
  const unknown = Object.entries(amount.per ?? {}).filter(([stat]) => stats[stat] === undefined);
  const roll = unknown.length > 0 && bounds[1] === 0 ? [] : [[...new Set(bounds)].join("–")];
  return [...roll, ...unknown.map(([stat, share]) => `${share} × ${stat}`)].join(" + ");
}

export function factsOfAbility(ability: Ability, lore: Lore, stats: Stats): string[] {
  return factsOf(ability.actions, lore, stats);
}

export function factsOfEffect(effect: Effect, stats: Stats): string[] {
  const { everySeconds, absorbs, stops, immune } = effect;
  const often =
    everySeconds === undefined
      ? ""
      : everySeconds === 1
        ? "Each second: "
        : `Every ${everySeconds} seconds: `;
  const when = (moment: string, actions: readonly Action[]): string[] =>
    factsOf(actions, undefined, stats).map((fact) => moment + fact);
  return [
    ...changesOf(effect.stats),
    ...when(often, effect.actions),
    ...(absorbs ? [`Absorbs ${figure(absorbs, stats)} damage.`] : []),
    ...stops.map((what) => (what === "moving" ? "Stops walking." : "Stops attacks and abilities.")),
    ...(immune.length > 0 ? [`Immune to ${immune.join(", ")}.`] : []),
    ...when("To attackers: ", effect.onHurt),
    ...when("With each hit: ", effect.onStrike),
  ];
}

function changesOf(modifiers: Modifiers): string[] {
  const signed = (amount: number): string => (amount > 0 ? `+${amount}` : `${amount}`);
  return Object.entries(modifiers).map(
    ([stat, { flat, percent }]) =>
      `${percent === 0 ? signed(flat) : `${signed(percent)}%`} ${stat}.`,
  );
}

/** With the `lore`, an effect is spelt out too. */
function factsOf(actions: readonly Action[], lore: Lore | undefined, stats: Stats): string[] {
  return actions.flatMap((action): string | string[] => {
    switch (action.type) {
      case "hurt":
        return `Does ${figure({ ...action.damage, per: action.per }, stats)} ${action.kind ? `${action.kind} ` : ""}damage.`;
      case "heal":
        return action.amount
          ? `Heals ${figure(action.amount, stats)}.`
          : `Heals ${action.percent}% of full health.`;
      case "effect": {
        const effect = lore?.effects.get(idOf(action.effect));
        const seconds = action.seconds ?? effect?.seconds ?? Infinity;
        const lead = `Gives ${effect?.name ?? action.effect}${seconds === Infinity ? "" : ` for ${seconds} s`}.`;
        return [lead, ...(effect ? factsOfEffect(effect, stats) : [])].join(" ");
      }
      case "cleanse":
        return `Removes ${action.tags.join(", ")} effects.`;
      case "restore":
        return Object.entries(action.pools).map(
          ([pool, amount]) => `${amount < 0 ? "Drains" : "Restores"} ${Math.abs(amount)} ${pool}.`,
        );
      case "push":
        return `${action.tiles < 0 ? "Pulls" : "Pushes"} ${Math.abs(action.tiles)} tiles.`;
      case "dash":
        return `${action.tiles < 0 ? "Leaps back" : "Dashes"} ${Math.abs(action.tiles)} tiles.`;
      case "summon":
        return `Summons ${action.count > 1 ? `${action.count} × ` : ""}${action.mob}.`;
      case "threat":
        return action.amount > 0 ? "Draws attention." : "Sheds attention.";
      case "learn":
        return `Teaches ${action.abilities.join(", ")}.`;
      case "self":
        return factsOf(action.actions, lore, stats).map((fact) => `On yourself: ${fact}`);
      default:
        return [];
    }
  });
}

/** Undefined for an item that does nothing but heal or add to stats. */
export function factsOfItem(
  { use = [], abilities = [], attack, slot }: ItemDefinition,
  lore: Lore,
): string[] | undefined {
  const named = (name: string): Ability[] => [lore.abilities.get(idOf(name)) ?? []].flat();
  const facts = [
    ...factsOf(use, lore, {}),
    ...named(attack ?? "").map(({ name }) => `Attacks with ${name}.`),
    ...abilities.flatMap(named).map(({ name }) => (slot ? `Grants ${name}.` : `Casts ${name}.`)),
  ];
  return facts.length > 0 || use.length > 0 ? facts : undefined;
}

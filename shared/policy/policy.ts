import type { Grid } from "../grid/grid.ts";
import { isWithinTiles, type Point } from "../grid/point.ts";
import { canSee } from "../grid/sight.ts";
import type { AbilityView, VitalsView } from "../protocol/abilities.ts";
import type { Intent } from "../protocol/intents.ts";
import { countIn } from "../protocol/items.ts";
import type { Sheet } from "../protocol/sheet.ts";
import type { EntityView } from "../protocol/state.ts";
import type { Phrase } from "../protocol/words.ts";
import { crosses, isUnder, isWarning, wayOut } from "./warnings.ts";

/** What a client has been told. */
export interface View {
  grid: Grid;
  tick: number;
  tickRate: number;
  sheet: Sheet;
  vitals: VitalsView | undefined;
  me: EntityView;
  entities: readonly EntityView[];
  foe: EntityView;
  foeId: number;
}

export type Move = Extract<Intent, { type: "walk" | "interact" | "cast" | "use" }>;

type Freedom = Record<"mayDash" | "mayLeap", boolean>;

/** About as often as a person can react. */
export const DECISION_SECONDS = 0.25;

/** The shares of full health below which it casts a heal, and drinks a potion. */
const HURT = { heals: 0.6, drinks: 1 / 3 };

/** It leaps back from a foe that is this near, and dashes at one that is not. */
const CLOSE_TILES = 2.5;

/** It leaps no more once its foe has been drawn this far, since a mob that gives up is healed. */
const LURE_TILES = 5;

/**
 * How a simulated player fights, in `zonekeep fight` and as a bot. It steps out of hostile warnings,
 * and drinks a potion when low. Otherwise it attacks, and takes turns among the abilities that are
 * ready and of use, which it judges by their tooltips.
 */
export class Policy {
  readonly #dodges: boolean;
  /** The latest last. Taking turns keeps one that is always refused from blocking the rest. */
  #tried: string[] = [];
  #met: { foeId: number; at: Point } | undefined;

  constructor({ dodges = true }: { dodges?: boolean } = {}) {
    this.#dodges = dodges;
  }

  /** What to send now. */
  decide(view: View): Move[] {
    const { me, foe, foeId, grid } = view;
    if (me.health === 0) return [];
    if (this.#met?.foeId !== foeId) this.#met = { foeId, at: { x: foe.x, y: foe.y } };
    const warnings = this.#dodges ? view.entities.filter(isWarning) : [];
    const drink = potionFor(view);
    const refuge = isUnder(warnings, me) && wayOut(grid, warnings, me, foe);
    if (refuge) return [...drink, { type: "walk", ...refuge }];
    if (me.casting) return drink;

    const isBarred = crosses(warnings, me, foe);
    const reachTiles = view.sheet.attack?.rangeTiles ?? 1;
    const mustWait = isBarred && !isWithinTiles(me, foe, reachTiles);
    // A walk to where it stands ends an approach. With no target, it has stopped or is getting clear.
    const halt: Move[] = me.target === 0 ? [] : [{ type: "walk", x: me.x, y: me.y }];
    const attack: Move[] = me.target === foeId ? [] : [{ type: "interact", target: foeId }];
    const footwork = mustWait ? halt : attack;
    // A dash or a leap might end in a warning.
    const mayDash = warnings.length === 0;
    const mayLeap = mayDash && isWithinTiles(foe, this.#met.at, LURE_TILES);
    return [...drink, ...footwork, ...this.#cast(view, { mayDash, mayLeap })];
  }

  #cast(view: View, freedom: Freedom): Move[] {
    const [ability] = (view.sheet.abilities ?? [])
      .filter((each) => isReady(view, each) && reaches(view, each) && isOfUse(view, each, freedom))
      .sort((a, b) => this.#tried.indexOf(a.name) - this.#tried.indexOf(b.name));
    if (!ability) return [];
    this.#tried = [...this.#tried.filter((name) => name !== ability.name), ability.name];
    const target = ability.aim === "self" || ability.aim === "ally" ? {} : { target: view.foeId };
    return [{ type: "cast", ability: ability.name, ...target }];
  }
}

function potionFor({ me, sheet }: View): Move[] {
  const potion = me.health < me.maxHealth * HURT.drinks && sheet.bag.find(({ heals }) => heals);
  return potion ? [{ type: "use", key: potion.key }] : [];
}

function isReady({ vitals, tick, tickRate, me, sheet }: View, ability: AbilityView): boolean {
  const canPay = ([name, amount]: [string, number]): boolean => {
    if (name === "health") return me.health > amount;
    const pool = vitals?.pools.find((each) => each.name === name);
    const seconds = (tick - (vitals?.tick ?? tick)) / tickRate;
    return (
      Math.min(pool?.max ?? 0, (pool?.value ?? 0) + (pool?.perSecond ?? 0) * seconds) >= amount
    );
  };
  return (
    !vitals?.stops.includes("abilities") &&
    !vitals?.cooldowns.some((each) => each.ability === ability.name && each.readyAt > tick) &&
    Object.entries(ability.cost).every(canPay) &&
    ability.consumes.every(({ item, count }) => countIn(sheet.bag, item) >= count)
  );
}

function reaches({ grid, me, foe }: View, ability: AbilityView): boolean {
  const { aim, rangeTiles, radiusTiles } = ability;
  if (aim === "ally" || (aim === "self" && radiusTiles === 0)) return true;
  return isWithinTiles(me, foe, aim === "self" ? radiusTiles : rangeTiles) && canSee(grid, me, foe);
}

function isOfUse(
  { me, foe, vitals, entities }: View,
  ability: AbilityView,
  freedom: Freedom,
): boolean {
  const facts = ability.facts.map(partsOf);
  const does = (template: string): boolean => facts.some((parts) => parts.has(template));
  const isClose = isWithinTiles(me, foe, CLOSE_TILES);
  if (does("Dashes {count} tiles.")) return freedom.mayDash && !isClose;
  if (does("Leaps back {count} tiles.")) return freedom.mayLeap && isClose;
  const effects = vitals?.effects ?? [];
  const isOnItself = ability.aim === "self" || ability.aim === "ally";

  function helps(parts: Parts): boolean {
    if (parts.has("Heals {amount}.") || parts.has("Heals {percent}% of full health."))
      return me.health < me.maxHealth * HURT.heals;
    const given = parts.get("Gives {effect}.") ?? parts.get("Gives {effect} for {seconds} s.");
    if (given) return !isOnItself || !effects.some(({ name }) => names(given.effect, name));
    const removed = parts.get("Removes {tags} effects.");
    if (removed)
      return effects.some(({ name, tags }) =>
        [name, ...tags].some((word) => names(removed.tags, word)),
      );
    const summoned = parts.get("Summons {mob}.") ?? parts.get("Summons {count} × {mob}.");
    return (
      !summoned ||
      !entities.some(({ name, stance }) => stance === "friendly" && names(summoned.mob, name))
    );
  }
  // What only a plugin does has no facts.
  return facts.length === 0 || facts.some(helps);
}

type Values = NonNullable<Phrase["values"]>;
type Parts = Map<string, Values>;

/** A fact and those inside it, by their templates, which are the same in every language and world. */
function partsOf(fact: Values[string] | undefined): Parts {
  if (typeof fact !== "object" || Array.isArray(fact)) return new Map();
  const { template, values = {} } = fact;
  return new Map([...partsOf(values.more), ...partsOf(values.fact), [template, values]]);
}

function names(value: Values[string] | undefined, name: string): boolean {
  return [value]
    .flat()
    .some((each) => typeof each === "object" && each.template.toLowerCase() === name.toLowerCase());
}

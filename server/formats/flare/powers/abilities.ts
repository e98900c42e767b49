import type { Ability } from "../../../content/lore.ts";
import { quote } from "../../../content/problems.ts";
import type { Action } from "../../../content/triggers.ts";
import { healBy, hurtBy } from "../../grimoire.ts";
import { studioOf } from "../art/studio.ts";
import { allEnemies } from "../creatures/enemies.ts";
import type { Game } from "../mods/game.ts";
import { lastOf } from "../text/syntax.ts";
import { amountOf, decimalOf, isTrue, partsOf, secondsOf } from "../text/values.ts";
import { summonedBy, type Caster } from "./casters.ts";
import { isBuff, perhaps, postEffectsOf } from "./effects.ts";
import { figureOf, powerNamed, wordOf, type Power } from "./power-file.ts";
import { dashOf, isHazard, reachOf, strikesOf, type Reach } from "./reach.ts";
import { elementOf, MANA, manaOf, pointsOf } from "./stats.ts";

export type Draft = Reach &
  Pick<Ability, "name" | "source" | "actions" | "cost" | "cooldownSeconds">;

/** In Flare, the animation paces a power that has no cooldown. */
const LEAST_COOLDOWN_SECONDS = 1;
const MAX_COOLDOWN_SECONDS = 1e7;

/** Summoning again replaces those that are there, so all come at once, and no sooner than this for each. */
const SUMMONS = { most: 4, seconds: 10 };

/** Of powers that each set off the next. */
const MAX_CHAIN = 4;

/** A power as this caster has it. Undefined if nothing that it does can be carried over. */
export function draftOf(
  power: Power,
  caster: Caster,
  game: Game,
  chain: readonly Power[] = [],
): Draft | undefined {
  const draft = game.problems.attempt(() => readPower(power, caster, game, [...chain, power]));
  return draft?.actions.length ? draft : undefined;
}

/** It only does plain damage to one foe, for nothing. */
export function isPlain({ aim, missileSpeed, actions, cost }: Draft): boolean {
  const isAtOne = aim === "foe" || missileSpeed !== undefined;
  const onlyHurts = actions.every((action) => action.type === "hurt" && !action.kind);
  return isAtOne && onlyHurts && Object.keys(cost).length === 0;
}

function readPower(power: Power, caster: Caster, game: Game, chain: readonly Power[]): Draft {
  const { entries, source } = power;
  const reach = reachOf(power, caster);
  const effects = postEffectsOf(power, caster, game);
  const summons = summonsOf(power, caster, game);
  const tiles = dashOf(power);
  const [onSelf, onOthers] = isBuff(power) && isHazard(power) ? [effects, []] : [[], effects];
  const { harm, toll } = damageOf(power, caster, reach, game);
  const own = [...onSelf, ...toll];
  const actions: Action[] = [
    ...(tiles > 0 ? [{ type: "dash", tiles } as const] : []),
    ...harm,
    ...(isBuff(power) || isHazard(power) ? onOthers : []),
    ...summons,
    ...sequelOf(power, caster, game, chain),
    ...(own.length > 0 ? [{ type: "self", actions: own } as const] : []),
  ];
  const seconds = Math.max(LEAST_COOLDOWN_SECONDS, secondsOf(lastOf(entries, "cooldown")));
  const count = summons[0]?.count;
  return {
    ...reach,
    ...(actions.length > 0 && studioOf(game).trappings(entries)),
    name: nameOf(power, caster, reach, actions),
    description: lastOf(entries, "description")?.value || undefined,
    cost: caster.who === "hero" ? costOf(power, caster, game) : {},
    cooldownSeconds: Math.min(
      MAX_COOLDOWN_SECONDS,
      count ? count * Math.max(SUMMONS.seconds, seconds) : seconds,
    ),
    actions,
    source,
  };
}

/** What it does to the health of those it strikes, and to its caster's. */
function damageOf(
  power: Power,
  { who, own, foe }: Caster,
  reach: Reach,
  game: Game,
): Record<"harm" | "toll", Action[]> {
  const times = strikesOf(power, reach);
  const amount = foe.worth(power, times);
  const hurts = isHazard(power) && !reach.hits && (amount.max > 0 || amount.per !== undefined);
  const stolen = hurts ? figureOf(power, "hp_steal") / 100 : 0;
  const isSacrifice = who !== "hero" && isTrue(lastOf(power.entries, "sacrifice"));
  return {
    harm: hurts ? [hurtBy(amount, elementOf(power, game))] : [],
    toll: [
      ...(stolen > 0 ? [healBy(own.worth(power, times * stolen))] : []),
      ...(isSacrifice ? [hurtBy(own.points(figureOf(power, "requires_hp")))] : []),
    ],
  };
}

function costOf(power: Power, { own }: Caster, game: Game): Ability["cost"] {
  const mana = manaOf(game) && pointsOf(figureOf(power, "requires_mp"));
  const health = own.points(figureOf(power, "requires_hp")).min;
  return { ...(mana > 0 && { [MANA]: mana }), ...(health > 0 && { health }) };
}

function summonsOf(power: Power, { who }: Caster, game: Game): (Action & { type: "summon" })[] {
  const entry = lastOf(power.entries, "spawn_type");
  if (!entry || wordOf(power, "type") !== "spawn") return [];
  const enemy = allEnemies(game).find(({ categories }) => categories.includes(entry.value));
  if (!enemy) {
    const message = `no file in enemies/ has the category ${quote(entry.value)}, so nothing is summoned.`;
    game.problems.warn("unknown-name", entry, message);
    return [];
  }
  summonedBy(who, game).add(enemy);
  const limit = lastOf(power.entries, "spawn_limit");
  const [mode, most] = limit ? partsOf(limit) : [];
  const count =
    limit && mode === "fixed" ? decimalOf(limit, most) : amountOf(lastOf(power.entries, "count"));
  return [
    {
      type: "summon",
      mob: enemy.name,
      count: Math.max(1, Math.min(SUMMONS.most, Math.trunc(count))),
    },
  ];
}

/** `post_power=id,chance`. Most are only sparks, and come to nothing. */
function sequelOf(power: Power, caster: Caster, game: Game, chain: readonly Power[]): Action[] {
  const entry = lastOf(power.entries, "post_power");
  if (!entry || chain.length >= MAX_CHAIN) return [];
  const [id, chance = "100"] = partsOf(entry);
  const next = powerNamed(entry, id, game);
  const draft = next && !chain.includes(next) ? draftOf(next, caster, game, chain) : undefined;
  if (!draft) return [];
  return perhaps(decimalOf(entry, chance), [
    { type: "cast", ability: game.lore.addAbility({ ...draft, cost: {} }) },
  ]);
}

/** Enemies' powers seldom have names, and each enemy has its own figures for one. */
function nameOf(
  power: Power,
  { who }: Caster,
  { aim, missileSpeed }: Reach,
  actions: readonly Action[],
): string {
  const written = lastOf(power.entries, "name")?.value;
  if (who === "hero") return written || `Power ${power.id}`;
  const does = (type: Action["type"]): boolean => actions.some((action) => action.type === type);
  const shape = missileSpeed ? "missile" : aim === "foe" ? "strike" : "blast";
  const what = does("hurt")
    ? `${wordOf(power, "trait_elemental") ?? ""} ${shape}`.trim()
    : does("summon")
      ? "summons"
      : does("heal")
        ? "healing"
        : does("dash")
          ? "leap"
          : "spell";
  return `${who.name}'s ${written || what}`;
}

import type { Effect } from "../../../content/lore.ts";
import { onlyIf, type Action, type Amount } from "../../../content/triggers.ts";
import { healBy, hurtBy } from "../../grimoire.ts";
import { leaveOut } from "../../messages.ts";
import { lookUp } from "../../zone-file/vocabulary.ts";
import { studioOf } from "../art/studio.ts";
import type { Game } from "../mods/game.ts";
import { allOf, lastOf, sourceOf, type Entry } from "../text/syntax.ts";
import { decimalOf, isTrue, partsOf, secondsOf } from "../text/values.ts";
import { heroIn, type Body, type Caster } from "./casters.ts";
import { powersIn, type Power } from "./power-file.ts";
import { MANA, manaOf, pointsOf, shareOf, statNamed } from "./stats.ts";

/** A power's `post_effect=id,magnitude,duration,chance`. */
export interface Dose {
  entry: Entry;
  name: string;
  /** Empty for one that is only seen. */
  type: string;
  magnitude: number;
  seconds: number;
  percent: number;
  /** Its block of powers/effects.txt. */
  defined: readonly Entry[];
}

interface Landing extends Dose {
  power: Power;
  body: Body;
  game: Game;
}

/** What happens at once, or what lasts. Undefined if it cannot be carried over. */
type Outcome = Action[] | Partial<Effect> | undefined;

const HARMFUL = "harmful";
const MAX_PUSH_TILES = 32;
const MAX_SECONDS = 1e7;

/** Our tag for each kind of harm, with the game's types that do it. */
const HARMS = { wound: ["damage", "damage_percent"], slow: ["speed"], stun: ["stun"] };

const WARDS: Record<string, string[]> = {
  "": [...Object.keys(HARMS), "push"],
  all: [...Object.keys(HARMS), "push"],
  damage: ["wound"],
  damage_over_time: ["wound"],
  slow: ["slow"],
  stun: ["stun"],
  knockback: ["push"],
};

const TYPES: Record<string, (landing: Landing) => Outcome> = {
  "": () => [],
  damage: ({ body, magnitude }) => wound(body.points(magnitude)),
  damage_percent: ({ body, magnitude }) => wound(body.share(magnitude / 100)),
  heal: ({ body, power }) => [healBy(body.worth(power, 1))],
  hpot: (dose) => eachSecond(dose, healBy(dose.body.points(dose.magnitude))),
  hpot_percent: (dose) =>
    eachSecond(dose, { type: "heal", percent: Math.max(0, Math.min(100, dose.magnitude)) }),
  hp_regen: (dose) => eachSecond(dose, healBy(dose.body.points(dose.magnitude / 60))),
  mpot: (dose) => mana(dose, dose.magnitude),
  mpot_percent: (dose) => mana(dose, (manaOf(dose.game) * dose.magnitude) / 100),
  mp_regen: (dose) => mana(dose, dose.magnitude / 60),
  shield: ({ body, power }) => ({ absorbs: body.worth(power, 1) }),
  stun: () => ({ stops: ["moving", "abilities"], tags: [HARMFUL, "stun"] }),
  speed: ({ magnitude }) => ({
    stats: { speed: { flat: 0, percent: shareOf(Math.max(0, magnitude) - 100) } },
    tags: magnitude < 100 ? [HARMFUL, "slow"] : [],
  }),
  knockback: ({ magnitude, seconds }) => [
    { type: "push", tiles: shareOf(Math.min(MAX_PUSH_TILES, Math.abs(magnitude) * seconds)) },
  ],
  hp: ({ body, magnitude }) =>
    adds("health", Math.sign(magnitude) * body.points(Math.abs(magnitude)).min),
  absorb_min: ({ magnitude }) => adds("armor", magnitude / 2),
  absorb_max: ({ magnitude }) => adds("armor", magnitude / 2),
};

export function dosesOf({ entries }: Power, game: Game): Dose[] {
  return allOf(entries, "post_effect").flatMap(
    (entry) => game.problems.attempt(() => doseOf(entry, game)) ?? [],
  );
}

function doseOf(entry: Entry, game: Game): Dose {
  const [id = "", magnitude, duration = "", chance = "100"] = partsOf(entry);
  const defined = game
    .once(
      "effects",
      () =>
        new Map(
          game
            .read("powers/effects.txt")
            .map(({ entries }) => [lastOf(entries, "id")?.value, entries]),
        ),
    )
    .get(id);
  const type = defined ? (lastOf(defined, "type")?.value ?? "") : id;
  return {
    entry,
    name: lastOf(defined ?? [], "name")?.value ?? "",
    type,
    magnitude: decimalOf(entry, magnitude),
    seconds: Math.min(MAX_SECONDS, secondsOf(entry, duration)),
    percent: decimalOf(entry, chance),
    defined: defined ?? [],
  };
}

/** What a power does besides damage: to its caster's side if it is a buff, and else to whom it strikes. */
export function postEffectsOf(power: Power, caster: Caster, game: Game): Action[] {
  const body = isBuff(power) ? caster.own : caster.foe;
  return dosesOf(power, game).flatMap((dose) =>
    perhaps(dose.percent, actionsOf({ ...dose, power, body, game })),
  );
}

export function perhaps(percent: number, actions: Action[]): Action[] {
  if (percent >= 100 || actions.length === 0) return actions;
  return [onlyIf([{ type: "chance", percent: Math.max(0, percent) }], actions)];
}

export function isBuff({ entries }: Power): boolean {
  return isTrue(lastOf(entries, "buff")) || isTrue(lastOf(entries, "buff_party"));
}

/** What a passive power gives for good. */
export function passivesOf(
  power: Power,
  { own }: Caster,
  game: Game,
): (Partial<Effect> & Pick<Effect, "name" | "source">)[] {
  return dosesOf(power, game).flatMap((dose) => {
    const outcome = outcomeOf({ ...dose, seconds: Infinity, power, body: own, game });
    if (outcome && !Array.isArray(outcome))
      return { ...outcome, name: nameOf(dose, power), source: sourceOf(dose.entry) };
    if (outcome?.length !== 0) leaveOutDose(dose, game);
    return [];
  });
}

export function cureOf(game: Game): Action[] {
  const tags = Object.keys(HARMS).filter((tag) => isInflicted(tag, game));
  return tags.length > 0 ? [{ type: "cleanse", tags }] : [];
}

function actionsOf(landing: Landing): Action[] {
  const { entry, seconds, power, game } = landing;
  const outcome = outcomeOf(landing);
  if (Array.isArray(outcome)) return outcome;
  // With no time, Flare's lasts until another power takes it off. Only a shield ends by itself.
  if (!outcome || (seconds === 0 && !outcome.absorbs)) {
    leaveOutDose(landing, game);
    return [];
  }
  const trappings = studioOf(game).trappings(landing.defined);
  const effect = {
    ...outcome,
    ...trappings,
    name: nameOf(landing, power),
    source: sourceOf(entry),
  };
  const given = game.lore.addEffect(effect, seconds || undefined);
  const tags = outcome.immune?.filter((tag) => tag !== "push") ?? [];
  return tags.length > 0 ? [{ type: "cleanse", tags }, given] : [given];
}

function outcomeOf(landing: Landing): Outcome {
  const { type, magnitude, game } = landing;
  const known = lookUp(TYPES, type);
  if (known) return known(landing);
  const [, form, what = ""] = /^(immunity|resist)(?:_(\w+))?$/.exec(type) ?? [];
  const tags = form === "immunity" || (form && magnitude >= 100) ? lookUp(WARDS, what) : undefined;
  if (tags) return { immune: tags.filter((tag) => tag === "push" || isInflicted(tag, game)) };
  const stat = statNamed(type, game);
  return stat === undefined ? undefined : adds(stat, magnitude);
}

/** Whether any power does this harm. If so, its effect is entered, so that the tag is never unknown. */
function isInflicted(tag: string, game: Game): boolean {
  return game.once(`harm ${tag}`, () => {
    for (const power of powersIn(game).values()) {
      const dose = dosesOf(power, game).find(
        ({ type, magnitude, seconds }) =>
          lookUp(HARMS, tag)?.includes(type) && seconds > 0 && (tag !== "slow" || magnitude < 100),
      );
      if (dose) return actionsOf({ ...dose, power, body: heroIn(game).foe, game }).length > 0;
    }
    return false;
  });
}

function nameOf({ name, type }: Dose, { entries }: Power): string {
  if (name) return name;
  const [words, power] = [type.replaceAll("_", " "), lastOf(entries, "name")?.value];
  return power ? `${power} (${words})` : words.charAt(0).toUpperCase() + words.slice(1);
}

function leaveOutDose({ entry }: Dose, { problems }: Game): void {
  const what =
    "effects that never end, or that change accuracy, attack speed, reflection or the like,";
  leaveOut(problems, entry, what);
}

function wound(amount: Amount): Outcome {
  return { everySeconds: 1, actions: [hurtBy(amount)], tags: [HARMFUL, "wound"] };
}

function adds(stat: string, amount: number): Outcome {
  const flat = pointsOf(amount);
  return { stats: { [stat]: { flat, percent: 0 } }, tags: flat < 0 ? [HARMFUL] : [] };
}

function eachSecond({ seconds }: Dose, action: Action): Outcome {
  return seconds <= 1 ? [action] : { everySeconds: 1, actions: [action] };
}

/** Mana comes in whole points, so a trickle comes less often. */
function mana(dose: Landing, perSecond: number): Outcome {
  if (!manaOf(dose.game) || perSecond <= 0) return undefined;
  const action: Action = { type: "restore", pools: { [MANA]: Math.max(1, pointsOf(perSecond)) } };
  if (perSecond >= 1 || dose.seconds <= 1) return eachSecond(dose, action);
  return { everySeconds: shareOf(1 / perSecond), actions: [action] };
}

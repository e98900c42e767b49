import { MOST } from "../../../content/limits.ts";
import type { Effect, Modifiers, Tactic } from "../../../content/lore.ts";
import { madeUp } from "../../../content/made-up.ts";
import { spellOfKind, type MobDefinition, type Spell } from "../../../content/mobs.ts";
import { exactly } from "../../../content/range.ts";
import type { Action, Condition } from "../../../content/triggers.ts";
import { tacticOf } from "../../grimoire.ts";
import { leaveOut } from "../../messages.ts";
import type { Game } from "../mods/game.ts";
import { draftOf, isPlain, type Draft } from "../powers/abilities.ts";
import { enemyIn } from "../powers/casters.ts";
import { passivesOf, perhaps } from "../powers/effects.ts";
import { figureOf, powerNamed, type Power } from "../powers/power-file.ts";
import { pointsOf, shareOf, statNamed } from "../powers/stats.ts";
import { allOf, lastOf, sourceOf, type Entry } from "../text/syntax.ts";
import { amountOf, decimalOf, namesOf, partsOf, secondsOf } from "../text/values.ts";
import type { Enemy } from "./enemies.ts";

/** An enemy's `power=occasion,id,chance`. */
interface Use {
  entry: Entry;
  occasion: string;
  percent: number;
  power?: Power;
  draft?: Draft;
}

/** The spell that stands for the plain powers of each range. */
const RANGES = { melee: "melee", ranged: "missile" };

/** What Flare does once in a fight. */
const MOMENTS: Record<string, Condition[]> = {
  on_half_dead: [{ type: "healthBelow", percent: 50 }],
  on_join_combat: [],
};
const ANSWERS = { on_hit: "onHurt", on_death: "onDeath" } as const;
const OCCASIONS = ["beacon", ...Object.keys({ ...RANGES, ...MOMENTS, ...ANSWERS })];

const FIGHT_SECONDS = 120;
const MAX_WAIT_SECONDS = 30;
const FLEES_BELOW_PERCENT = 50;

/** Or it would open a fight with all its powers at once. */
const NOW_AND_THEN: Condition = { type: "chance", percent: 25 };

/** How an enemy fights, given the blow and the missile that its figures alone would make. */
export function powersOf(enemy: Enemy, plain: Spell[], game: Game): Partial<MobDefinition> {
  const { entries } = enemy;
  const uses = allOf(entries, "power").flatMap((entry) => useOf(entry, enemy, game) ?? []);
  const ranges = Object.entries(RANGES).map(([range, kind]) =>
    attacksOf(
      kind,
      uses.filter(({ occasion }) => occasion === range),
      plain,
      enemy,
    ),
  );
  // An ability is cast near and far alike, so a power that is listed for both is had once.
  const attacks = new Map(ranges.flatMap((each) => each.attacks).map((each) => [each.power, each]));
  const spells = ranges.flatMap((each) => each.spells);
  const pace = attacks.size + spells.length > 1 ? [NOW_AND_THEN] : [];
  const tactics = [
    ...momentsOf(uses, game),
    ...[...attacks.values()].map(({ draft }) => tacticOf(game.lore.addAbility(draft), ...pace)),
  ];
  const passives = allOf(entries, "passive_powers").flatMap((entry) =>
    namesOf(entry).flatMap((id) => {
      const power = powerNamed(entry, id, game);
      return power ? passivesOf(power, enemyIn(game, enemy), game) : [];
    }),
  );
  const immune = [...new Set(passives.flatMap((each) => each.immune ?? []))];
  const effects = [...passives.filter((each) => !each.immune), ...answersOf(uses, enemy, game)].map(
    (each) => game.lore.addEffect(each).effect,
  );
  const stats = resistancesOf(entries, game);
  const beacon = uses.findLast(({ occasion }) => occasion === "beacon")?.power;
  return {
    spells,
    ...(tactics.length > 0 && { tactics }),
    ...(immune.length > 0 && { immune }),
    ...(effects.length > 0 && { effects }),
    ...(Object.keys(stats).length > 0 && { stats }),
    ...(beacon && { helpRangeTiles: Math.min(MOST.aggroRangeTiles, figureOf(beacon, "radius")) }),
    ...(amountOf(lastOf(entries, "chance_flee")) > 0 && { fleesBelowPercent: FLEES_BELOW_PERCENT }),
  };
}

function useOf(entry: Entry, enemy: Enemy, game: Game): Use | undefined {
  const [occasion = "", id, chance = "100"] = partsOf(entry);
  const power = powerNamed(entry, id, game);
  if (!power) return { entry, occasion, percent: 0 };
  const percent = Math.min(100, game.problems.attempt(() => decimalOf(entry, chance)) ?? 0);
  if (percent <= 0) return undefined;
  if (occasion === "beacon") return { entry, occasion, percent, power };
  const draft = OCCASIONS.includes(occasion)
    ? draftOf(power, enemyIn(game, enemy), game)
    : undefined;
  // The dead have nobody to aim at, and nobody follows them.
  const isLost =
    occasion === "on_death" &&
    (!draft?.radiusTiles || draft.actions.some(({ type }) => type === "summon"));
  if (draft && !isLost) return { entry, occasion, percent, power, draft };
  leaveOut(
    game.problems,
    entry,
    "enemies' powers that answer a debuff, aim or summon after death, or have no effect that carries over,",
  );
  return undefined;
}

/** Flare picks one power for each turn, by their chances. Here each has its share of the turns as a cooldown. */
function attacksOf(
  kind: string,
  uses: readonly Use[],
  plain: readonly Spell[],
  { entries }: Enemy,
): { spells: Spell[]; attacks: { power?: Power; draft: Draft }[] } {
  const spells = plain.filter((spell) => spell.kind === kind);
  const turn = Math.max(
    spellOfKind(kind, exactly(0)).cooldownSeconds,
    secondsOf(lastOf(entries, "cooldown")),
  );
  const sum = (some: readonly Use[]): number => some.reduce((all, { percent }) => all + percent, 0);
  const wait = (percent: number): number =>
    shareOf(Math.max(turn, Math.min(MAX_WAIT_SECONDS, (turn * sum(uses)) / percent)));
  const special = uses.filter(({ draft }) => draft && !(isPlain(draft) && spells.length > 0));
  const attacks = special.flatMap(({ power, draft, percent }) =>
    draft
      ? {
          power,
          draft: { ...draft, cooldownSeconds: Math.max(draft.cooldownSeconds, wait(percent)) },
        }
      : [],
  );
  if (special.length === 0) return { spells, attacks };
  const left = sum(uses) - sum(special);
  if (left > 0)
    return { spells: spells.map((each) => ({ ...each, cooldownSeconds: wait(left) })), attacks };
  // One that only heals or summons at close quarters still defends itself.
  const hurts = special.some(({ draft }) => draft?.actions.some(({ type }) => type === "hurt"));
  return { spells: hurts || kind !== "melee" ? [] : spells, attacks };
}

function momentsOf(uses: readonly Use[], game: Game): Tactic[] {
  return Object.entries(MOMENTS).flatMap(([moment, conditions]) =>
    uses.flatMap(({ occasion, draft }) =>
      occasion === moment && draft
        ? tacticOf(
            game.lore.addAbility({ ...draft, cooldownSeconds: FIGHT_SECONDS }),
            ...conditions,
          )
        : [],
    ),
  );
}

/** One effect, which it always has, casts what it does when it is hit and when it dies. */
function answersOf(
  uses: readonly Use[],
  { name }: Enemy,
  game: Game,
): (Partial<Effect> & Pick<Effect, "name" | "source">)[] {
  const answering = uses.filter(({ occasion, draft }) => draft && Object.hasOwn(ANSWERS, occasion));
  if (!answering[0]) return [];
  const castsOn = (moment: string): Action[] =>
    answering.flatMap(({ occasion, draft, percent }) => {
      if (occasion !== moment || !draft) return [];
      const cast: Action = { type: "cast", ability: game.lore.addAbility(draft) };
      const isOwn = draft.aim === "self" || draft.aim === "ally";
      return perhaps(percent, [isOwn ? { type: "self", actions: [cast] } : cast]);
    });
  const moments = Object.entries(ANSWERS).map(([moment, key]) => [key, castsOn(moment)] as const);
  return [
    {
      ...Object.fromEntries(moments),
      name: madeUp("revenge", { mob: name }),
      source: sourceOf(answering[0].entry),
    },
  ];
}

/** `stat=fire_resist,25`, or in older games `vulnerable=fire,75`. */
function resistancesOf(entries: readonly Entry[], game: Game): Modifiers {
  const all = allOf(entries, "stat", "vulnerable").flatMap((entry) => {
    const [name = "", amount] = partsOf(entry);
    const isOld = entry.key === "vulnerable";
    const stat =
      isOld || name.endsWith("_resist")
        ? statNamed(isOld ? `${name}_resist` : name, game)
        : undefined;
    if (stat === undefined) return [];
    const written = decimalOf(entry, amount);
    return [[stat, { flat: pointsOf(isOld ? 100 - written : written), percent: 0 }] as const];
  });
  return Object.fromEntries(all);
}

import { distance, UNITS_PER_TILE } from "../../../shared/grid/point.ts";
import { ours, worded } from "../../../shared/protocol/words.ts";
import { idOf } from "../../content/lore.ts";
import type { Action } from "../../content/triggers.ts";
import { castFreely } from "../abilities/casting.ts";
import { hurt } from "../combat/health.ts";
import { provoke } from "../combat/moods.ts";
import { isExposed } from "../combat/sides.ts";
import { summon } from "../mobs/followers.ts";
import { sayAloud } from "../mobs/think.ts";
import { shove } from "../movement/shoves.ts";
import { pick } from "../state/dice.ts";
import type { Fighter } from "../state/entities.ts";
import { afterStoring } from "../state/memory.ts";
import { tell } from "../state/news.ts";
import { fighterWithId } from "../state/presence.ts";
import { allHold, originNow, runActions } from "../state/scripts.ts";
import type { Origin } from "../state/vitals.ts";
import type { Zone } from "../state/zone.ts";
import {
  afflict,
  answersTo,
  endEffects,
  immunitiesOf,
  isStopped,
  rollAmount,
} from "../stats/effects.ts";
import { addToPool } from "../stats/pools.ts";
import { changeVariable, filledIn, shown, valueToSet } from "../stats/variables.ts";
import { heal, wildOrigin } from "../stats/vitals.ts";

/* The actions that mean something for a mob as well as for a player. */

export const TRAP = ours("a trap");

function behind(zone: Zone, subject: Fighter): Origin {
  return originNow(zone) ?? wildOrigin(TRAP, subject);
}

/** With no caster, a trigger's subject stands for one. */
function casterFor(zone: Zone, subject: Fighter): Fighter | undefined {
  const { caster } = behind(zone, subject);
  return caster === 0 ? subject : fighterWithId(zone, caster);
}

export const ON_ANYONE = {
  say(zone, subject, { text }) {
    if (subject.kind === "player")
      return tell(subject, { type: "said", ...worded(shown(zone, subject, text)) });
    sayAloud(zone, subject, text);
  },
  hurt(zone, subject, { damage, per, kind }) {
    const origin = behind(zone, subject);
    const { caster, name, means, power, isIndirect } = origin;
    const amount = rollAmount(zone, { ...damage, per }, origin) * power;
    hurt(zone, subject, amount, fighterWithId(zone, caster), name, { kind, means, isIndirect });
  },
  heal(zone, subject, { percent, amount }) {
    const healed = amount
      ? rollAmount(zone, amount, behind(zone, subject))
      : (subject.maxHealth * percent) / 100;
    heal(subject, healed);
  },
  effect: (zone, subject, { effect, seconds }) =>
    afflict(zone, subject, effect, behind(zone, subject), seconds),
  cleanse: (zone, subject, { tags }) =>
    endEffects(zone, subject, (effect) => tags.some((tag) => answersTo(effect, tag))),
  restore(zone, subject, { pools }) {
    for (const [pool, amount] of Object.entries(pools)) addToPool(zone, subject, pool, amount);
  },
  push(zone, subject, { tiles }) {
    if (isExposed(zone, subject) && !immunitiesOf(zone, subject).includes("push"))
      shove(zone, subject, behind(zone, subject).from, -tiles);
  },
  dash(zone, subject, { tiles }) {
    const [caster, { aim = subject, means }] = [casterFor(zone, subject), behind(zone, subject)];
    if (!caster || isStopped(zone, caster, "moving")) return;
    const aimedAt = zone.rules.lore.abilities.get(idOf(means ?? ""))?.aim;
    // On the very spot of another, neither would have a direction to aim in.
    const gapTiles = aimedAt === "foe" || aimedAt === "ally" ? 1 : 0;
    const room = Math.max(0, distance(caster, aim) / UNITS_PER_TILE - gapTiles);
    shove(zone, caster, aim, Math.min(tiles, room));
  },
  summon(zone, subject, { mob, count, seconds }) {
    const caster = casterFor(zone, subject);
    if (caster) summon(zone, caster, mob, count, seconds);
  },
  threat(zone, subject, { amount }) {
    const caster = casterFor(zone, subject);
    if (caster && subject.kind === "mob") provoke(zone, subject, caster, amount);
  },
  cast: (zone, subject, { ability }) => castFreely(zone, ability, behind(zone, subject), subject),
  set: (zone, subject, { variable, value }) =>
    changeVariable(zone, subject, variable, { set: { value: valueToSet(zone, subject, value) } }),
  add: (zone, subject, { variable, amount }) =>
    changeVariable(zone, subject, variable, { add: amount }),
  announce: (zone, subject, { text }) =>
    afterStoring(zone, { type: "announce", wording: filledIn(zone, subject, text) }, subject),
  self(zone, subject, { actions }) {
    const caster = casterFor(zone, subject);
    if (caster) runActions(zone, caster, actions);
  },
  branch: (zone, subject, { conditions, actions, otherwise }) =>
    runActions(zone, subject, allHold(zone, subject, conditions) ? actions : otherwise),
  oneOf(zone, subject, { choices }) {
    const choice = pick(zone.dice, choices);
    if (choice) runActions(zone, subject, [choice]);
  },
} satisfies {
  [Each in Action as Each["type"]]?: (zone: Zone, subject: Fighter, action: Each) => void;
};

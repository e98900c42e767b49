import { z } from "zod";
import type { Action, Amount, Condition } from "../../content/triggers.ts";
import type { Data } from "../files/data.ts";
import type { Site } from "./site.ts";
import { word, type Word } from "./vocabulary.ts";
import * as v from "./values.ts";

export const statName = v.name.refine((name) => !(name in Object.prototype), "choose another name");

const ScaledAmount = {
  amount: v.rangeOf(v.count).default({ min: 0, max: 0 }).describe("A number, or a range to roll."),
  per: z
    .record(statName, z.number().min(-1e4).max(1e4))
    .optional()
    .describe("How much each point of the caster's stats adds."),
};

export const AmountSettings = z.union([
  v.rangeOf(v.count),
  z.strictObject(ScaledAmount).transform(({ amount, per }): Amount => ({ ...amount, per })),
]);

const distance = z.number().min(-32).max(32);

export const Damage = z.union([
  v.rangeOf(v.count).transform((damage) => ({ damage })),
  z
    .strictObject({
      ...ScaledAmount,
      kind: statName
        .optional()
        .describe("One of the world's damageKinds. Default: plain, which armor reduces."),
    })
    .transform(({ amount, ...rest }) => ({ damage: amount, ...rest })),
]);

export const Healing = z.union([
  v.percent.transform((percent) => ({ percent })),
  z
    .strictObject(ScaledAmount)
    .transform(({ amount, per }) => ({ percent: 0, amount: { ...amount, per } })),
]);

export function fightActions(
  readActions: (data: Data, site: Site) => Action[],
): Record<string, Word<Action[]>> {
  return {
    effect: word(
      v
        .oneOrMore(
          z.union([
            v.name.transform((name) => ({ name, seconds: undefined })),
            z.strictObject({
              name: v.name.describe("The effect's name."),
              seconds: v.seconds
                .optional()
                .describe("How long it lasts. Default: the effect's own time."),
            }),
          ]),
        )
        .describe("Applies an effect to the target."),
      (effects) => effects.map(({ name, seconds }) => ({ type: "effect", effect: name, seconds })),
    ),
    cleanse: word(
      v
        .oneOrMore(v.name)
        .describe("Ends the target's effects that have one of these tags or names."),
      (tags) => [{ type: "cleanse", tags }],
    ),
    restore: word(
      z
        .record(statName, v.amount)
        .describe("Adds to the target's pools, or below 0 takes from them."),
      (pools) => [{ type: "restore", pools }],
    ),
    push: word(
      distance.describe("Knocks the target back this many tiles. Below 0, it pulls."),
      (tiles) => [{ type: "push", tiles }],
    ),
    dash: word(
      distance.describe(
        "Carries the caster up to this many tiles toward its aim, or below 0 away.",
      ),
      (tiles) => [{ type: "dash", tiles }],
    ),
    summon: word(
      z
        .union([
          v.name.transform((mob) => ({ mob, count: 1, seconds: undefined })),
          z.strictObject({
            mob: v.name.describe("The mob's name."),
            count: z
              .int()
              .min(1)
              .max(16)
              .default(1)
              .describe("Summoning again replaces those that are there."),
            seconds: v.seconds.optional().describe("How long it stays. Default: until it dies."),
          }),
        ])
        .describe("Summons a mob from any zone, which follows the caster and fights for it."),
      (summon) => [{ type: "summon", ...summon }],
    ),
    follow: word(
      z
        .union([z.literal(false), v.name])
        .describe("The nearest mob of this name follows the player. With false, all that do stop."),
      (mob) => [{ type: "follow", mob: mob === false ? undefined : mob }],
    ),
    threat: word(
      v.amount.describe("Adds as much threat as this much damage would. Use it for a taunt."),
      (amount) => [{ type: "threat", amount }],
    ),
    cast: word(
      v.name.describe("Casts an ability at the target, at once and at no cost."),
      (ability) => [{ type: "cast", ability }],
    ),
    learn: word(
      v.oneOrMore(v.name).describe("Teaches the player abilities, for good."),
      (abilities) => [{ type: "learn", abilities }],
    ),
    class: word(v.name.describe("Gives the player this class, in place of any other."), (name) => [
      { type: "class", name },
    ]),
    look: word(
      z
        .union([z.literal(false), v.name])
        .describe("Changes what the player looks like, for good. With false, back to the usual."),
      (name) => [{ type: "look", name: name === false ? undefined : name }],
    ),
    self: word(
      v.actions.describe("Does these to the caster, or to whoever has the effect."),
      (_, site, data) => [{ type: "self", actions: readActions(data, site) }],
    ),
  };
}

export const FIGHT_CONDITIONS: Record<string, Word<Condition[]>> = {
  healthBelow: word(v.percent.describe("Has less than this percent of full health."), (percent) => [
    { type: "healthBelow", percent },
  ]),
  effect: word(v.name.describe("Has an effect of this name or tag."), (effect) => [
    { type: "effect", effect },
  ]),
  class: word(v.name.describe("Is of this class."), (name) => [{ type: "class", name }]),
  stat: word(
    z
      .record(statName, z.number())
      .describe("Has at least this much of each stat, or left in each pool."),
    (atLeast) => [{ type: "stat", atLeast }],
  ),
};

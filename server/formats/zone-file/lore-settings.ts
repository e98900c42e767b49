import { z } from "zod";
import { AIMS, HINDRANCES } from "../../../shared/protocol/abilities.ts";
import type { Modifiers } from "../../content/lore.ts";
import { iconKey, soundKey } from "../looks/settings.ts";
import { AmountSettings, statName } from "./fight-words.ts";
import { tableOf } from "./tables.ts";
import * as v from "./values.ts";

const figure = z.number().min(-1e6).max(1e6);
const description = v.text.optional().describe("Shown in its tooltip.");

const Modifier = z
  .union(
    [
      figure.transform((flat) => ({ flat, percent: 0 })),
      z
        .string()
        .regex(/^\s*[-+]?\d{1,5}(\.\d+)?\s*%\s*$/, "expected a number, or a percent such as -50%")
        .transform((text) => ({ flat: 0, percent: Number.parseFloat(text) })),
    ],
    "expected a number, or a percent such as -50%",
  )
  .meta({ title: "number or percent" });

export const modifiers: z.ZodType<Modifiers> = z.record(statName, Modifier);

export const StatSettings = z
  .strictObject({
    base: figure.optional().describe("Its value at level 1. Default: 0, or a built-in stat's own."),
    perLevel: figure.default(0).describe("What each level after the first adds."),
    min: figure.default(-1e6).describe("It never goes below this."),
    max: figure.default(1e6).describe("It never goes above this."),
  })
  .prefault({});

export const PoolSettings = z
  .strictObject({
    max: v.count
      .default(100)
      .describe(
        "How much it holds at level 1. Its name is also a stat, which gear and effects can change.",
      ),
    perLevel: figure.default(0).describe("What each level after the first adds."),
    perSecond: figure.default(0).describe("How much comes back each second. Below 0, it drains."),
    startPercent: v.percent
      .default(100)
      .describe("How full it is for a new character, and after respawning."),
  })
  .prefault({});

export const EffectSettings = z
  .strictObject({
    description,
    icon: iconKey,
    look: v.name.optional().describe("A look that is drawn over whoever has the effect."),
    sound: soundKey("when it is applied"),
    seconds: v.seconds
      .optional()
      .describe("How long it lasts. Default: until it is cleansed, or until death."),
    everySeconds: z
      .number()
      .min(0.1)
      .max(1e7)
      .optional()
      .describe(
        "How often `do` is repeated. Without this, it is done once, when the effect is applied.",
      ),
    do: v.actions.describe("Done to whoever has the effect, once for each stack."),
    stacks: z
      .int()
      .min(1)
      .max(100)
      .default(1)
      .describe("The most stacks. Applying it again adds one, and restarts its time."),
    stats: modifiers.default({}).describe("What each stack adds: a number, or a percent."),
    absorbs: AmountSettings.optional().describe(
      "Makes it a shield, which takes this much damage and then ends.",
    ),
    stops: v
      .oneOrMore(z.enum(HINDRANCES))
      .default([])
      .describe("What it prevents. The basic attack counts as an ability."),
    tags: v
      .oneOrMore(v.name)
      .default([])
      .describe("For `cleanse` and `immune`. `harmful` shows it in red."),
    immune: v
      .oneOrMore(v.name)
      .default([])
      .describe("Gives immunity to these effects or tags, or to `push`."),
    onHurt: v.actions.describe("Done to the attacker, when whoever has the effect is hit."),
    onStrike: v.actions.describe("Done to the victim, when whoever has the effect deals damage."),
    onDeath: v.actions.describe("Done to whoever has the effect, as they die."),
    onEnd: v.actions.describe("Done to whoever has the effect, when its time runs out."),
    whileAway: z
      .enum(["pauses", "runs", "ends"])
      .default("pauses")
      .describe("What its time does while the player is logged out."),
    boundToZone: z
      .boolean()
      .default(false)
      .describe("Ends it when the player leaves the zone in any way."),
  })
  .prefault({});

export const AbilitySettings = z
  .strictObject({
    description,
    icon: iconKey,
    sound: soundKey("when it is cast"),
    aim: z.enum(AIMS).default("foe").describe("What it is aimed at. `foe` is an enemy."),
    range: v.tiles
      .optional()
      .describe(
        "How far it reaches, in tiles. Default: 1.5, or 6 for a missile, the ground or an ally.",
      ),
    radius: z
      .number()
      .min(0)
      .max(32)
      .default(0)
      .describe("Makes it an area attack, which hits everyone within this many tiles."),
    arc: z
      .number()
      .min(1)
      .max(360)
      .default(90)
      .describe(
        "The width of its cone in degrees, if it is aimed in a direction and has no missile.",
      ),
    hits: v
      .oneOrMore(z.enum(["foes", "allies", "self", "all"]))
      .optional()
      .describe(
        "Whom an area hits. Default: enemies, or the caster's side if it is aimed at an `ally`.",
      ),
    missile: z
      .union([z.boolean(), z.number().min(1).max(60)])
      .default(false)
      .describe("Makes it a projectile. A number is its speed, in tiles a second."),
    warningSeconds: v.seconds
      .default(0)
      .describe("Telegraphs it: the area is marked on the ground for this long before it hits."),
    castSeconds: v.seconds.default(0).describe("The caster stands still for this long first."),
    cooldownSeconds: v.seconds.default(1).describe("The wait before it can be cast again."),
    cost: z
      .record(statName, v.count)
      .default({})
      .describe("What a cast takes from each pool, or from `health`."),
    consumes: v
      .oneOrMore(v.stack)
      .default([])
      .describe("Items that a player uses up with each cast."),
    look: v.name.optional().describe("The look of its missile or its area."),
    if: v.conditions.describe("It can be cast only while the caster meets these."),
    do: v.actions.describe(
      "Done to everyone that it hits. `self`, `dash` and `summon` are done once.",
    ),
  })
  .prefault({});

export const ClassSettings = z
  .strictObject({
    description,
    icon: iconKey,
    look: v.name.optional().describe("What its members look like, unless they have chosen."),
    abilities: v
      .oneOrMore(
        z.union([
          v.name.transform((ability) => ({ ability, level: 1 })),
          z.strictObject({
            ability: v.name.describe("The ability's name."),
            level: v.level.default(1).describe("The level at which it is learned."),
          }),
        ]),
      )
      .default([])
      .describe("The abilities that its members learn."),
    attack: v.name
      .optional()
      .describe("The ability that is its basic attack, unless its weapon has one."),
    items: v.oneOrMore(v.stack).default([]).describe("Given once, with the class."),
    wears: v
      .oneOrMore(v.name.transform((item) => ({ item })))
      .default([])
      .describe("Given too, and put on at once."),
    stats: modifiers.default({}).describe("What it adds: a number, or a percent."),
    perLevel: z
      .record(statName, figure)
      .default({})
      .describe("What it adds with each level after the first."),
    offered: z
      .boolean()
      .default(true)
      .describe("Whether a player can choose it. If not, a trigger gives it."),
  })
  .prefault({});

/** A world file has these keys, and so may any zone file. They hold in the whole world. */
export const LORE_KEYS = {
  stats: tableOf("stat", "Stats of your own, or new growth for the built-in ones."),
  pools: tableOf("pool", "Resources that abilities cost, such as mana."),
  damageKinds: v
    .oneOrMore(v.name)
    .optional()
    .describe(
      "Damage types. Each is reduced by a stat such as `fireResistance`, and not by armor.",
    ),
  effects: tableOf("effect", "Buffs and debuffs, such as a poison or a shield."),
  abilities: tableOf("ability", "What players and mobs can cast."),
  classes: tableOf("class", "What a character can be."),
};

/** By the ids that `LORE_KEYS` gives their blocks. */
export const LORE_TABLES = {
  stat: StatSettings,
  pool: PoolSettings,
  effect: EffectSettings,
  ability: AbilitySettings,
  class: ClassSettings,
};

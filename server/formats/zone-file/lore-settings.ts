import { z } from "zod";
import { AIMS, HINDRANCES } from "../../../shared/protocol/abilities.ts";
import type { Modifiers } from "../../content/lore.ts";
import { iconKey, soundKey } from "../looks/settings.ts";
import { AmountSettings, statName } from "./fight-words.ts";
import * as v from "./values.ts";

const figure = z.number().min(-1e6).max(1e6);
const description = v.text.optional().describe("Shown in its tooltip.");

const Modifier = z.union(
  [
    figure.transform((flat) => ({ flat, percent: 0 })),
    z
      .string()
      .regex(/^\s*[-+]?\d{1,5}(\.\d+)?\s*%\s*$/, "expected a number, or a percent such as -50%")
      .transform((text) => ({ flat: 0, percent: Number.parseFloat(text) })),
  ],
  "expected a number, or a percent such as -50%",
);

export const modifiers: z.ZodType<Modifiers> = z.record(statName, Modifier);

export const StatSettings = z
  .strictObject({
    base: figure.optional().describe("At level 1. Default: 0, or a built-in stat's own."),
    perLevel: figure.default(0),
    min: figure.default(-1e6),
    max: figure.default(1e6),
  })
  .prefault({});

export const PoolSettings = z
  .strictObject({
    max: v.count
      .default(100)
      .describe("At level 1. Its name is also a stat, which gear and effects can change."),
    perLevel: figure.default(0),
    perSecond: figure.default(0).describe("Below 0 it drains."),
    startPercent: v.percent.default(100).describe("For a new character, and after dying."),
  })
  .prefault({});

export const EffectSettings = z
  .strictObject({
    description,
    icon: iconKey,
    look: v.name.optional().describe("Drawn over its bearer."),
    sound: soundKey("as it lands"),
    seconds: v.seconds.optional().describe("Default: until it is cleansed, or its bearer dies."),
    everySeconds: z
      .number()
      .min(0.1)
      .max(1e7)
      .optional()
      .describe("Without it, `do` is done once, as it lands."),
    do: v.actions.describe("Done to its bearer, once for each stack."),
    stacks: z
      .int()
      .min(1)
      .max(100)
      .default(1)
      .describe("Landing again adds one, up to this, and renews the time."),
    stats: modifiers.default({}).describe("What each stack adds: a number, or a percent."),
    absorbs: AmountSettings.optional().describe(
      "Makes it a shield, which takes this much damage and then ends.",
    ),
    stops: v
      .oneOrMore(z.enum(HINDRANCES))
      .default([])
      .describe("The plain attack counts as an ability."),
    tags: v
      .oneOrMore(v.name)
      .default([])
      .describe("For `cleanse` and `immune`. `harmful` shows it in red."),
    immune: v
      .oneOrMore(v.name)
      .default([])
      .describe("Tags or effects that cannot land on its bearer, or `push`."),
    onHurt: v.actions.describe("Done to whoever hurts its bearer."),
    onStrike: v.actions.describe("Done to whomever its bearer hurts."),
    onDeath: v.actions.describe("Done to its bearer, as that dies."),
    onEnd: v.actions.describe("Done to its bearer, when its time runs out."),
    whileAway: z
      .enum(["pauses", "runs", "ends"])
      .default("pauses")
      .describe("While its player is out of the game."),
    boundToZone: z.boolean().default(false).describe("Ends on every way out of the zone."),
  })
  .prefault({});

export const AbilitySettings = z
  .strictObject({
    description,
    icon: iconKey,
    sound: soundKey("as it goes off"),
    aim: z.enum(AIMS).default("foe"),
    range: v.tiles
      .optional()
      .describe("In tiles. Default: 1.5, or 6 for a missile, the ground or an ally."),
    radius: z
      .number()
      .min(0)
      .max(32)
      .default(0)
      .describe("Strikes all within this many tiles of where it lands."),
    arc: z
      .number()
      .min(1)
      .max(360)
      .default(90)
      .describe("In degrees, for a direction that is no missile."),
    hits: v
      .oneOrMore(z.enum(["foes", "allies", "self", "all"]))
      .optional()
      .describe("Whom an area strikes. Default: foes, or with the aim `ally` the caster's side."),
    missile: z
      .union([z.boolean(), z.number().min(1).max(60)])
      .default(false)
      .describe("It flies there first: true, or its tiles a second."),
    warningSeconds: v.seconds
      .default(0)
      .describe("Its area is marked on the ground for this long first."),
    castSeconds: v.seconds.default(0).describe("The caster stands still for this long first."),
    cooldownSeconds: v.seconds.default(1),
    cost: z.record(statName, v.count).default({}).describe("From pools, or from `health`."),
    consumes: v
      .oneOrMore(v.stack)
      .default([])
      .describe("Items that a player uses up with each cast."),
    look: v.name.optional().describe("The look of its missile or its area."),
    if: v.conditions.describe("It can be cast only while these hold of the caster."),
    do: v.actions.describe(
      "Done to each that it strikes. `self`, `dash` and `summon` are done once.",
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
            ability: v.name,
            level: v.level.default(1).describe("From which it is known."),
          }),
        ]),
      )
      .default([]),
    attack: v.name
      .optional()
      .describe("The ability that is its plain attack, unless its weapon has one."),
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

/** Their blocks are checked one at a time, so that a slip in one leaves the rest. */
function table(id: string, meaning: string): z.ZodOptional {
  return z.record(z.string(), z.unknown().meta({ id })).optional().describe(meaning);
}

/** A world file has these keys, and so may any zone file. They hold in the whole world. */
export const LORE_KEYS = {
  stats: table("stat", "Stats of your own, or new growth for the built-in ones."),
  pools: table("pool", "What abilities are paid from, such as mana."),
  damageKinds: v
    .oneOrMore(v.name)
    .optional()
    .describe("Each is lessened by a stat such as fireResistance, and not by armor."),
  effects: table("effect", "Things that last a while, such as a poison or a shield."),
  abilities: table("ability", "What players and mobs can cast."),
  classes: table("class", "What a character can be."),
};

/** By the ids that `LORE_KEYS` gives their blocks. */
export const LORE_TABLES = {
  stat: StatSettings,
  pool: PoolSettings,
  effect: EffectSettings,
  ability: AbilitySettings,
  class: ClassSettings,
};

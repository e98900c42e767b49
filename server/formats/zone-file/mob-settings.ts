import { z } from "zod";
import { MOST } from "../../content/limits.ts";
import { DropSettings } from "./drops.ts";
import { lasts } from "./lasts.ts";
import { modifiers } from "./lore-settings.ts";
import { ShopSettings } from "./people.ts";
import * as v from "./values.ts";

const rank = {
  name: v.name.optional().describe("Shown in place of the mob's name."),
  look: v.name.optional().describe("Drawn in place of the mob's picture."),
  hpMult: v.multiplier.optional().describe("Multiplies its health."),
  dmgMult: v.multiplier.optional().describe("Multiplies its damage."),
  drops: DropSettings.optional().describe("What this rank drops. No other rank inherits it."),
};

const SpellSettings = z.strictObject({
  type: v.name.default("melee").describe("melee, missile, area, or a plugin's spell."),
  damage: v.multiplier.optional().describe("Scaled by the mob's level and statMult."),
  statMult: v.multiplier.optional().describe("Multiplies damage. Default: 0.1356."),
  hit: v.rangeOf(v.count).optional().describe("The exact damage, in place of those two."),
  range: v.tiles
    .optional()
    .describe("How far it reaches, in tiles. The default depends on its type."),
  radius: v.tiles.optional().describe("The radius of an area spell, in tiles."),
  cooldownSeconds: v.seconds.optional().describe("The wait before it can be cast again."),
  cdMax: v.islewardTicks.optional().describe("The cooldown in ticks of 350 ms."),
});
export type SpellSettings = z.output<typeof SpellSettings>;

const TacticSettings = z.strictObject({
  ability: v.name.describe("The ability's name."),
  level: v.level.default(1).describe("The level at which it is learned."),
  if: v.conditions.describe("It is cast only while the mob meets these, such as `healthBelow`."),
  ifTarget: v.conditions.describe("It is cast only at a target that meets these."),
});

export const MobSettings = z
  .strictObject({
    level: v.rangeOf(v.level).optional().describe("A range is rolled at each spawn. Default: 1."),
    look: v.name
      .optional()
      .describe("The look that it is drawn with. Default: its tile, or its name."),
    health: z
      .int()
      .min(1)
      .max(1e9)
      .optional()
      .describe("Its maximum health. Default: worked out from its level."),
    xp: v.count.optional().describe("The experience for killing it. Default: 10 for each level."),
    faction: v.name
      .optional()
      .describe('"hostile" attacks on sight. With none, it only fights back.'),
    grantRep: z
      .record(v.name, v.amount)
      .optional()
      .describe("The reputation gained by killing it, for each faction."),
    deathRep: v.amount
      .optional()
      .describe("The reputation gained with its own faction by killing it."),
    onKill: v.actions.describe("Done for each player who shares the kill."),
    attackable: z
      .boolean()
      .optional()
      .describe(
        "Whether players can attack it. Default: true, unless it has a dialogue, a shop or quests.",
      ),
    flies: z.boolean().optional().describe("Crosses water and heights."),
    speed: z.number().min(0).max(30).optional().describe("The walking speed, in tiles a second."),
    walkDistance: v.tiles.optional().describe("How far it wanders; 0 stands still."),
    aggroRange: z
      .number()
      .min(0)
      .max(MOST.aggroRangeTiles)
      .optional()
      .describe("How far it notices enemies, in tiles. Default: 7."),
    chaseRange: v.tiles
      .optional()
      .describe("How far from home it gives up, in tiles. Default: 25."),
    behaviour: v.name.optional().describe("A plugin's way of acting when idle."),
    spells: z
      .array(SpellSettings)
      .max(16)
      .optional()
      .describe("It fights at the range of the first, and casts the others when ready."),
    abilities: v
      .oneOrMore(z.union([v.name.transform((ability) => ({ ability, level: 1 })), TacticSettings]))
      .optional()
      .describe("It casts the first of these that it can, as well as its spells."),
    attack: v.name.optional().describe("The ability that is its basic attack, in place of spells."),
    stats: modifiers.optional().describe("What it adds to its stats: a number, or a percent."),
    effects: v.oneOrMore(v.name).optional().describe("Effects that it always has."),
    immune: v
      .oneOrMore(v.name)
      .optional()
      .describe("The effects or tags that it is immune to, or `push`."),
    enemies: v.oneOrMore(v.name).optional().describe("Factions whose mobs it attacks on sight."),
    helpRange: z
      .number()
      .min(0)
      .max(MOST.aggroRangeTiles)
      .optional()
      .describe("Mobs of its faction or name this near join its fights."),
    fleesBelow: v.percent
      .optional()
      .describe("It runs away, once in a fight, below this percent of its health."),

    hpMult: v.multiplier.optional().describe("Takes the place of the same key in every rank."),
    dmgMult: v.multiplier.optional().describe("Takes the place of the same key in every rank."),
    isChampion: z.boolean().optional().describe("Always spawns as a champion."),
    regular: z
      .strictObject(rank)
      .optional()
      .describe("Its settings when it is neither rare nor a champion."),
    rare: z
      .strictObject({
        ...rank,
        chance: v.percent.optional().describe("The percent of spawns that are rare."),
        count: v.count.optional().describe("The most of this name alive at once; 0 is never."),
      })
      .optional()
      .describe("Its settings when it spawns as a rare."),
    champion: z.strictObject(rank).optional().describe("Its settings when it has `isChampion`."),

    ...v.placing,
    count: v
      .rangeOf(z.int().min(0).max(100_000))
      .optional()
      .describe("How many there are. If it has no place, they appear anywhere."),
    chance: v.percent.optional().describe("The percent chance that the group is there at all."),
    oneOf: z
      .array(v.name)
      .min(1)
      .max(100)
      .optional()
      .describe("Makes it a group drawn from these mobs."),
    if: v.conditions.describe("It appears once someone in the zone meets these."),
    fenced: z.boolean().optional().describe("Wanders all over its area, and never out of it."),
    patrol: z
      .array(v.cell)
      .max(1000)
      .optional()
      .describe("Cells that it walks to in a loop, in place of wandering."),
    respawnSeconds: v.seconds
      .optional()
      .describe("The time from its death until it respawns. Default: the zone's, or 60."),
    lasts: lasts.describe(
      "Once killed it stays dead for its whole time, through a reset and a restart.",
    ),
    spawnCd: v.islewardTicks.optional().describe("The respawn delay in ticks of 350 ms."),
    amount: v.count.optional().describe("The most spawns ever; 0 is no limit."),

    chatter: v.oneOrMore(v.text).optional().describe("Lines that it says now and then while idle."),
    dialogue: z
      .unknown()
      .optional()
      .meta({ id: "dialogue", description: "Nodes by name, or just something to say." }),
    shop: ShopSettings.optional().describe("Makes it a merchant."),
    quests: v.oneOrMore(v.name).default([]).describe("Quests that it both starts and finishes."),
    startsQuests: v.oneOrMore(v.name).default([]).describe("Quests that it offers."),
    finishesQuests: v.oneOrMore(v.name).default([]).describe("Quests that are handed in to it."),
  })
  .prefault({});
export type MobSettings = z.output<typeof MobSettings>;

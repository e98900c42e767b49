import { z } from "zod";
import { nearestLevel } from "../../content/limits.ts";
import {
  FACTION_HOSTILE,
  plainMob,
  spellOfKind,
  type MobDefinition,
  type Spell,
} from "../../content/mobs.ts";
import { around } from "../../content/range.ts";
import type { Data } from "../files/data.ts";
import { leaveOut } from "../messages.ts";
import { child, membersOf, sourceOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import type { Picture } from "./art.ts";
import { length, pixel } from "./chart.ts";
import { Entity, ENTITY_KEYS, lookOf } from "./entities.ts";
import { readFields } from "./fields.ts";
import { dropsOf } from "./loot.ts";
import { givePersonality } from "./people.ts";
import { mobHealthOf, playerHealthOf, tilesOf, tilesPerSecondOf } from "./scale.ts";
import type { Site } from "./site.ts";
import { tacticsOf } from "./spells.ts";

/** A point, or a rectangle from its top-left corner. */
export const Region = pixel.extend({ width: length.default(0), height: length.default(0) });
export type Region = z.output<typeof Region>;

const CREATURE = {
  name: "a character or an enemy",
  schema: Entity.extend({
    level: v.count.default(1),
    hostility: v.name.toLowerCase().optional(),
    xpGiven: v.count.optional(),
    respawnOnDeath: z.boolean().default(true),
    repeatNumber: v.count.default(1),
    spawnLocations: z.union([z.literal("villager"), v.oneOrMore(Region)]).optional(),
    boundary: v.oneOrMore(Region).optional(),
    moveTowardsLoop: z.array(pixel).max(1000).default([]),
  }),
  others: `${ENTITY_KEYS} stats chat roles quest quests sold lootTable lootTableTemplate
    imagesToLoad areas exceptAreas spells`,
  leftOut: {
    "enemies' tactics (attackBehaviour, behaviour)": "attackBehaviour behaviour attackTargets",
  },
  isOpenEnded: true,
};

const milliseconds = z.number().min(0).max(1e10);

const STATS = {
  name: CREATURE.name,
  schema: z.object({
    maxHealth: length.optional(),
    damage: length.optional(),
    range: length.default(0),
    reloadTime: milliseconds.optional(),
    walkSpeed: length.optional(),
    respawnTime: milliseconds.default(11_000),
    doesNotAttack: z.boolean().default(false),
  }),
  isOpenEnded: true,
};
type Stats = z.output<typeof STATS.schema>;

const MELEE_TILES = 2.5;
const MAX_RANGE_TILES = 16;
const MAX_TILES_PER_SECOND = 12;
const BOSS_RESPAWN_SECONDS = 24 * 60 * 60;

export type Calling = "enemy" | "dummy" | "character" | "villager";

const NAMES: Record<Calling, string> = {
  enemy: "Enemy",
  dummy: "Dummy",
  character: "Stranger",
  villager: "Villager",
};

export interface Creature {
  mob: MobDefinition;
  settings: z.output<typeof CREATURE.schema>;
  picture: Picture | undefined;
  respawnSeconds: number;
}

export function creatureOf(site: Site, data: Data, calling: Calling): Creature | undefined {
  const { art, problems } = site;
  const settings = readFields(CREATURE, data, problems);
  if (!settings) return undefined;
  const stats = readFields(STATS, child(data, "stats"), problems) ?? STATS.schema.parse({});
  art.declare(child(data, "imagesToLoad"));
  const picture = art.pictureOf(settings, sourceOf(data));

  const mob = plainMob(
    settings.name || NAMES[calling],
    nearestLevel(settings.level),
    sourceOf(data),
  );
  mob.look = lookOf(picture, mob.name);
  if (stats.maxHealth) mob.health = mobHealthOf(stats.maxHealth, mob.level);
  if (stats.walkSpeed !== undefined) {
    mob.speedTilesPerSecond = Math.min(MAX_TILES_PER_SECOND, tilesPerSecondOf(stats.walkSpeed));
  }
  if (calling === "dummy") mob.speedTilesPerSecond = 0;
  if (calling === "character" || mob.speedTilesPerSecond === 0) mob.walkDistanceTiles = 0;

  const { hostility = "hostile" } = settings;
  const isFoe = calling === "enemy" && hostility !== "friendly";
  mob.attackable = isFoe || calling === "dummy";
  mob.xp = settings.xpGiven ?? (isFoe ? mob.xp : 0);
  mob.spells = isFoe ? mob.spells.flatMap((usual) => attackOf(stats, usual) ?? []) : [];
  if (isFoe) makeFoe(site, mob, hostility, data);
  else if (membersOf(child(data, "spells")).length > 0)
    leaveOut(problems, data.sourceOf(["spells"]), "the spells of those who are not enemies");
  if (!mob.attackable) givePersonality(site, mob, data);

  const seconds = mob.isChampion ? BOSS_RESPAWN_SECONDS : stats.respawnTime / 1000;
  return { mob, settings, picture, respawnSeconds: settings.respawnOnDeath ? seconds : Infinity };
}

function makeFoe(site: Site, mob: MobDefinition, hostility: string, data: Data): void {
  mob.isChampion = hostility === "boss";
  if (mob.isChampion || hostility === "hostile") mob.faction = FACTION_HOSTILE;
  const drops = dropsOf(site, data, "EnemyLootTables");
  for (const rank of Object.values(mob.ranks)) rank.drops = drops;
  const tactics = tacticsOf(site, mob, child(data, "spells"));
  if (tactics.length > 0) mob.tactics = tactics;
  const chat = child(data, "chat");
  if (chat.value !== undefined) leaveOut(site.problems, sourceOf(chat), "enemies' cries (chat)");
}

function attackOf(
  { damage, range, reloadTime, doesNotAttack }: Stats,
  usual: Spell,
): Spell | undefined {
  if (doesNotAttack || damage === 0) return undefined;
  const isRanged = tilesOf(range) > MELEE_TILES;
  const spell = spellOfKind(
    isRanged ? "missile" : "melee",
    damage === undefined ? usual.damage : around(playerHealthOf(damage), 0),
  );
  return {
    ...spell,
    rangeTiles: Math.min(MAX_RANGE_TILES, Math.max(usual.rangeTiles, tilesOf(range))),
    cooldownSeconds: reloadTime ? reloadTime / 1000 : spell.cooldownSeconds,
  };
}

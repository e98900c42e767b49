import type { Rank } from "../../../shared/protocol/state.ts";
import { idOf, type Tactic } from "../../content/lore.ts";
import {
  damageAtLevel,
  DEFAULT_SPELL,
  plainMob,
  spellOfKind,
  type MobDefinition,
  type RankDefinition,
  type Spell,
} from "../../content/mobs.ts";
import type { QuestRole } from "../../content/people.ts";
import { NEVER, type Condition } from "../../content/triggers.ts";
import { child, membersOf, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { readConditions } from "./conditions.ts";
import { buildDrops } from "./drops.ts";
import type { MobSettings, SpellSettings } from "./mob-settings.ts";
import type { Site } from "./site.ts";

/** One mob at one level, from its merged settings. Its scripts are read apart, as they may name mobs. */
export function buildMob(
  name: string,
  level: number,
  settings: MobSettings,
  data: Data,
  site: Site,
): MobDefinition {
  const plain = plainMob(name, level, sourceOf(data));
  const rank = (which: Rank): RankDefinition => buildRank(which, settings, data, site);
  const { faction, deathRep } = settings;
  const quests = questRolesOf(settings);
  const isPerson =
    settings.dialogue !== undefined || settings.shop !== undefined || quests.length > 0;
  return {
    ...plain,
    look: settings.look ?? plain.look,
    health: settings.health ?? plain.health,
    xp: settings.xp ?? plain.xp,
    faction: faction?.toLowerCase(),
    standingOnKill: settings.grantRep ?? (faction && deathRep ? { [faction]: deathRep } : {}),
    attackable: settings.attackable ?? !isPerson,
    flies: settings.flies ?? plain.flies,
    speedTilesPerSecond: settings.speed ?? plain.speedTilesPerSecond,
    walkDistanceTiles: settings.walkDistance ?? plain.walkDistanceTiles,
    aggroRangeTiles: settings.aggroRange ?? plain.aggroRangeTiles,
    chaseRangeTiles: settings.chaseRange ?? plain.chaseRangeTiles,
    spells:
      settings.spells?.map((spell) => buildSpell(spell, level)) ??
      (settings.attack ? [] : plain.spells),
    stats: settings.stats,
    effects: settings.effects,
    immune: settings.immune?.map(idOf),
    enemies: settings.enemies?.map(idOf),
    helpRangeTiles: settings.helpRange,
    fleesBelowPercent: settings.fleesBelow,
    ranks: { regular: rank("regular"), rare: rank("rare"), champion: rank("champion") },
    rarity: {
      chance: settings.rare?.chance ?? site.rules.rareChance,
      count: settings.rare?.count ?? 1,
    },
    isChampion: settings.isChampion ?? false,
    chatter: settings.chatter ?? [],
    shop: settings.shop,
    quests,
    behaviour: settings.behaviour,
  };
}

/** Each with the level from which it is known. */
export function readTactics(
  { abilities = [], attack }: MobSettings,
  data: Data,
  site: Site,
): (Tactic & { level: number })[] {
  const written = membersOf(child(data, "abilities"));
  const listed = abilities.map(({ ability, level }, index) => {
    // If some could not be read, there is no telling whose conditions are whose.
    const block = written.length === abilities.length ? written[index] : undefined;
    const under = (key: string): Condition[] =>
      block ? readConditions(child(block, key), site) : [NEVER];
    return { ability, level, conditions: under("if"), targetConditions: under("ifTarget") };
  });
  return attack === undefined
    ? listed
    : [...listed, { ability: attack, level: 1, conditions: [], targetConditions: [] }];
}

/** Ranks are separate: nothing written for one reaches another. */
function buildRank(rank: Rank, settings: MobSettings, data: Data, site: Site): RankDefinition {
  const written = settings[rank];
  const defaults = site.rules.ranks[rank];
  return {
    name: written?.name,
    look: written?.look,
    hpMult: settings.hpMult ?? written?.hpMult ?? defaults.hpMult,
    dmgMult: settings.dmgMult ?? written?.dmgMult ?? defaults.dmgMult,
    drops: buildDrops(written?.drops, defaults.drops, child(data, rank, "drops"), site),
  };
}

function buildSpell(settings: SpellSettings, level: number): Spell {
  const { damage = DEFAULT_SPELL.damage, statMult = DEFAULT_SPELL.statMult } = settings;
  const kind = settings.type === "projectile" ? "missile" : settings.type;
  const plain = spellOfKind(kind, settings.hit ?? damageAtLevel(level, { damage, statMult }));
  return {
    ...plain,
    rangeTiles: Math.max(1, settings.range ?? plain.rangeTiles),
    cooldownSeconds: settings.cooldownSeconds ?? settings.cdMax ?? plain.cooldownSeconds,
    radiusTiles: settings.radius ?? plain.radiusTiles,
  };
}

function questRolesOf(settings: MobSettings): QuestRole[] {
  const starts = [...settings.quests, ...settings.startsQuests];
  const finishes = [...settings.quests, ...settings.finishesQuests];
  return [...new Set([...starts, ...finishes])].map((quest) => ({
    quest,
    starts: starts.includes(quest),
    finishes: finishes.includes(quest),
  }));
}

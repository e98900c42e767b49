import { RANKS, type Rank } from "../../../../shared/protocol/state.ts";
import { cutWeights, QUALITY_WEIGHTS } from "../../../content/drops.ts";
import type { Tactic } from "../../../content/lore.ts";
import {
  DEFAULT_RESPAWN_SECONDS,
  plainMob,
  type MobDefinition,
  type Spawner,
} from "../../../content/mobs.ts";
import { exactly } from "../../../content/range.ts";
import { MobSettings } from "../../zone-file/mob-settings.ts";
import { RULE_SETS } from "../../zone-file/rule-sets.ts";
import * as v from "../../zone-file/values.ts";
import { dropSettings } from "./drops.ts";
import { modifierSettings } from "./lore.ts";
import { dialogueSettings } from "./people.ts";
import { actionList, conditionList } from "./scripts.ts";
import {
  listOrNothing,
  LONGEST_SECONDS,
  rangeOf,
  unlike,
  within,
  type Settings,
} from "./settings.ts";
import { cellUnder, type Wording } from "./wording.ts";

const LIMITED = MobSettings.unwrap().shape;

/** All that there is to say of a mob whose block has this key. */
export function mobSettings(mob: MobDefinition, key: string, wording: Wording): Settings {
  const { shop, dialogue, quests } = mob;
  const questsThat = (role: "starts" | "finishes"): string[] =>
    quests.filter((quest) => quest[role]).map(({ quest }) => quest);
  const isRenamed = key.toLowerCase() !== mob.name.toLowerCase();
  const rank = (which: Rank): Settings => {
    const { name = isRenamed ? mob.name : undefined, look, drops, ...rest } = mob.ranks[which];
    const written = { name, look: wording.lookOf(look), ...rest, drops: dropSettings(drops) };
    return unlike({}, { ...written, ...(which === "rare" && mob.rarity) });
  };
  return {
    level: within(v.level, mob.level),
    look: wording.lookOf(mob.look),
    health: Math.round(mob.health),
    xp: Math.round(mob.xp),
    faction: mob.faction,
    grantRep: mob.standingOnKill,
    onKill: actionList(mob.onKill, wording),
    attackable: mob.attackable,
    flies: mob.flies,
    speed: within(LIMITED.speed.unwrap(), mob.speedTilesPerSecond),
    walkDistance: within(v.tiles, mob.walkDistanceTiles),
    aggroRange: within(LIMITED.aggroRange.unwrap(), mob.aggroRangeTiles),
    chaseRange: within(v.tiles, mob.chaseRangeTiles),
    behaviour: mob.behaviour,
    isChampion: mob.isChampion,
    spells: mob.spells.map(({ kind, damage, rangeTiles, radiusTiles, cooldownSeconds }) =>
      unlike(
        {},
        {
          type: kind,
          hit: rangeOf(damage),
          range: within(v.tiles, rangeTiles),
          radius: radiusTiles,
          cooldownSeconds,
        },
      ),
    ),
    abilities: listOrNothing((mob.tactics ?? []).map(tacticSettings)),
    stats: mob.stats && modifierSettings(mob.stats),
    effects: mob.effects,
    immune: mob.immune,
    enemies: mob.enemies,
    helpRange: mob.helpRangeTiles,
    fleesBelow: mob.fleesBelowPercent,
    ...Object.fromEntries(RANKS.map((which) => [which, rank(which)])),
    chatter: mob.chatter,
    shop: shop && { ...shop, randomGear: rangeOf(shop.randomGear) },
    startsQuests: questsThat("starts"),
    finishesQuests: questsThat("finishes"),
    dialogue: dialogue && dialogueSettings(dialogue, wording),
  };
}

function tacticSettings({ ability, conditions, targetConditions }: Tactic): unknown {
  const when = unlike(
    {},
    { if: conditionList(conditions), ifTarget: conditionList(targetConditions) },
  );
  return Object.keys(when).length === 0 ? ability : { ability, ...when };
}

/** What a block with this key means when it gives the mob's level and no more. */
export function usualSettings(mob: MobDefinition, key: string, wording: Wording): Settings {
  const { ranks, rareChance, magicFindScale } = RULE_SETS.guide;
  const usual = plainMob(key, mob.level, mob.source);
  for (const which of RANKS) {
    const { chance, rolls, magicFind } = ranks[which].drops;
    const cuts = magicFind.map((points) => points * magicFindScale);
    const qualityWeights = cutWeights(QUALITY_WEIGHTS, cuts);
    Object.assign(usual.ranks[which].drops, { chance, rolls: exactly(rolls), qualityWeights });
  }
  usual.rarity = { chance: rareChance, count: 1 };
  usual.attackable = !mob.dialogue && !mob.shop && mob.quests.length === 0;
  return { ...mobSettings(usual, key, wording), level: 1 };
}

export function spawnerSettings(spawner: Spawner, wording: Wording): Settings {
  return unlike(
    {
      count: 1,
      chance: 100,
      respawnSeconds: DEFAULT_RESPAWN_SECONDS,
      amount: Infinity,
      fenced: false,
    },
    {
      count: rangeOf(spawner.count),
      chance: spawner.chance,
      respawnSeconds: Math.min(spawner.respawnSeconds, LONGEST_SECONDS),
      amount: spawner.limit,
      fenced: spawner.isFenced,
      lasts: spawner.lastsAs ? true : undefined,
      patrol: listOrNothing(spawner.patrol.map((point) => cellUnder(wording.zone, point))),
      if: conditionList(spawner.conditions),
    },
  );
}

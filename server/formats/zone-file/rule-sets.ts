import type { Rank } from "../../../shared/protocol/state.ts";
import { WEIGHT_PER_MAGIC_FIND } from "../../content/drops.ts";

/** Where Isleward's guide and the game itself differ, a zone follows one or the other. */
export interface RuleSet {
  name: "guide" | "isleward";
  ranks: Record<Rank, RankDefaults>;
  rareChance: number;
  /** What one point of a zone file's `magicFind` takes from the weight of normal quality. */
  magicFindScale: number;
  /** The game reads a drop chance of 0 as 35, and rounds a blueprint's chance up. */
  bendsChances: boolean;
}

interface RankDefaults {
  hpMult: number;
  dmgMult: number;
  drops: DropDefaults;
}

export interface DropDefaults {
  chance: number;
  rolls: number;
  magicFind: number[];
}

export const RULE_SETS: Record<RuleSet["name"], RuleSet> = {
  guide: {
    name: "guide",
    ranks: {
      regular: { hpMult: 1, dmgMult: 1, drops: { chance: 35, rolls: 1, magicFind: [] } },
      rare: { hpMult: 1, dmgMult: 1, drops: { chance: 100, rolls: 1, magicFind: [75] } },
      champion: { hpMult: 1, dmgMult: 1, drops: { chance: 100, rolls: 2, magicFind: [115] } },
    },
    rareChance: 1,
    magicFindScale: WEIGHT_PER_MAGIC_FIND,
    bendsChances: false,
  },
  isleward: {
    name: "isleward",
    ranks: {
      regular: { hpMult: 1, dmgMult: 1, drops: { chance: 40, rolls: 1, magicFind: [] } },
      rare: { hpMult: 3, dmgMult: 1.5, drops: { chance: 100, rolls: 2, magicFind: [2000] } },
      champion: { hpMult: 5, dmgMult: 2, drops: { chance: 100, rolls: 2, magicFind: [2000, 175] } },
    },
    rareChance: 0.4,
    magicFindScale: 1,
    bendsChances: true,
  },
};

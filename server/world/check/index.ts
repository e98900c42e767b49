import type { World } from "../../content/world.ts";
import type { Steps } from "../../formats/steps.ts";
import type { Checking } from "./checking.ts";
import { checkCosts } from "./costs.ts";
import { checkFactions } from "./factions.ts";
import { checkFlags } from "./flags.ts";
import { checkItems } from "./items.ts";
import { checkLooks } from "./looks.ts";
import { checkLoreNames } from "./lore-names.ts";
import { checkMerchants } from "./merchants.ts";
import { checkOwnArt } from "./own-art.ts";
import { checkDialogues, checkQuests } from "./people.ts";
import { checkPortals } from "./portals.ts";
import { checkReach } from "./reach.ts";
import { checkReturns } from "./returns.ts";
import { checkRings } from "./rings.ts";
import { checkSayings } from "./sayings.ts";
import { checkVariables } from "./variables.ts";
import { checkVocabulary } from "./vocabulary.ts";

const CHECKS: ((world: World, checking: Checking) => Steps | void)[] = [
  checkPortals,
  checkReach,
  checkDialogues,
  checkQuests,
  checkItems,
  checkFlags,
  checkFactions,
  checkLooks,
  checkOwnArt,
  checkVocabulary,
  checkLoreNames,
  checkVariables,
  checkCosts,
  checkRings,
  checkMerchants,
  checkReturns,
  checkSayings,
];

/** Finds what no one file shows: names that lead nowhere, places that nobody can get to or out of, and loops of coins or deaths. */
export function* checkWorld(world: World, checking: Checking): Steps {
  for (const check of CHECKS) {
    yield* check(world, checking) ?? [];
    yield;
  }
}

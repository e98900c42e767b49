import { moveTheShoved, runCastsAndEffects } from "./abilities/upkeep.ts";
import { castSpells } from "./combat/attacks.ts";
import { soakUpGround, wearAndRest } from "./combat/health.ts";
import { flyMissiles } from "./combat/missiles.ts";
import { goOnCrafting } from "./crafting/crafting.ts";
import { regrowNodes } from "./gathering/nodes.ts";
import { fadeLoot } from "./items/loot.ts";
import { closeDoors } from "./map/doors.ts";
import { takeInRecords } from "./memory/records.ts";
import { keepSchedules } from "./memory/schedules.ts";
import { raiseTheDead, settleDeaths } from "./mobs/deaths.ts";
import { keepFollowers } from "./mobs/followers.ts";
import { wakeMobs } from "./mobs/rest.ts";
import { respawnMobs } from "./mobs/spawn.ts";
import { chooseAbilities } from "./mobs/tactics.ts";
import { thinkMobs } from "./mobs/think.ts";
import { moveBodies } from "./movement/move.ts";
import { findPaths } from "./movement/routes.ts";
import { advanceQuests } from "./people/quests.ts";
import { endDistantVisits } from "./people/visits.ts";
import { admitAndRelease, releaseTravellers } from "./players/admission.ts";
import { commitAndTell, confirmCommits, saveWhereabouts } from "./players/commits.ts";
import { runErrands } from "./players/errands.ts";
import { applyIntents } from "./players/intents.ts";
import { hearFromOutside } from "./players/letters.ts";
import { tellVitals } from "./players/status.ts";
import { runTimers } from "./plugins/calls.ts";
import { rescueTheStuck } from "./social/rescue.ts";
import { endDistantTrades } from "./social/trade.ts";
import type { Command, Report } from "./state/commands.ts";
import type { Zone } from "./state/zone.ts";
import { fireTriggers } from "./triggers/fire.ts";

/** The game, in order. */
const PHASES: readonly ((zone: Zone, commands: readonly Command[]) => void)[] = [
  takeInRecords,
  confirmCommits,
  admitAndRelease,
  hearFromOutside,
  applyIntents,

  runErrands,
  keepFollowers,
  wakeMobs,
  thinkMobs,
  findPaths,
  moveBodies,
  moveTheShoved,
  fireTriggers,
  goOnCrafting,
  keepSchedules,
  runTimers,

  chooseAbilities,
  castSpells,
  flyMissiles,
  soakUpGround,
  runCastsAndEffects,
  wearAndRest,
  settleDeaths,
  advanceQuests,
  endDistantVisits,
  endDistantTrades,

  raiseTheDead,
  rescueTheStuck,
  respawnMobs,
  regrowNodes,
  closeDoors,
  fadeLoot,

  releaseTravellers,
  tellVitals,
  commitAndTell,
  saveWhereabouts,
];

/** Moves a zone on by one tick. `afterPhase` is for timing the phases, since nothing here has a clock. */
export function tick(
  zone: Zone,
  commands: readonly Command[],
  afterPhase?: (name: string) => void,
): Report[] {
  zone.tick++;
  for (const phase of PHASES) {
    phase(zone, commands);
    afterPhase?.(phase.name);
  }
  return zone.reports.splice(0);
}

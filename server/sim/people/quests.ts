import { isWithinTiles } from "../../../shared/grid/point.ts";
import type { IntentOf } from "../../../shared/protocol/intents.ts";
import { countIn, type Item } from "../../../shared/protocol/items.ts";
import { COINS, itemIdOf } from "../../content/items.ts";
import type { Objective } from "../../content/people.ts";
import { placeNamed } from "../../content/zone.ts";
import { draftOf, put, removeByName, settle, type Draft } from "../items/belongings.ts";
import { makeItem } from "../items/catalogue.ts";
import { countLying } from "../items/loot.ts";
import { followersOf } from "../mobs/followers.ts";
import { pick, rollChance, rollRange } from "../state/dice.ts";
import type { Mob } from "../state/entities.ts";
import { noteChange, refuse, tell } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import { runActions } from "../state/scripts.ts";
import { isDue, type Zone } from "../state/zone.ts";
import { variableOf } from "../stats/variables.ts";
import {
  activeQuest,
  activeQuests,
  canStart,
  isFulfilled,
  tallyOf,
  type ActiveQuest,
} from "./quest-log.ts";

const MAX_QUESTS = 25;
const PLACE_TILES = 3;

export function startQuest(zone: Zone, player: Player, id: string): void {
  const quest = zone.rules.quests.get(id);
  const { quests } = player.character;
  if (!quest || !canStart(zone, player, quest)) return;
  if (quests.length >= MAX_QUESTS) return refuse(player, "noUse", "Your quest log is full.");
  const goals = quest.objectives.map((objective) =>
    "count" in objective ? rollRange(zone.dice, objective.count) : 1,
  );
  quests.push({ id, goals, counts: goals.map(() => 0) });
  noteChange(player);
  tell(player, { type: "quest", name: quest.name, step: "started" });
  runActions(zone, player, quest.onStart);
}

/** Does nothing unless every objective is met. */
export function finishQuest(zone: Zone, player: Player, id: string): void {
  const active = activeQuest(zone, player, id);
  if (active) followVariables(zone, player, active);
  if (!active || !isFulfilled(zone, player, active)) return;
  const { character } = player;
  settle(player, handOver(zone, player, active), "quest");
  character.quests = character.quests.filter((progress) => progress.id !== id);
  if (!character.questsDone.includes(id)) character.questsDone.push(id);
  tell(player, { type: "quest", name: active.quest.name, step: "finished" });
  runActions(zone, player, active.quest.rewards);
  zone.rulebook.announce(zone, "quest", { player, quest: id });
}

export function hasRoomForReward(zone: Zone, player: Player, active: ActiveQuest): boolean {
  const draft = handOver(zone, player, active);
  return active.quest.rewards.every(
    (action) =>
      action.type !== "give" ||
      itemIdOf(action.item) === COINS ||
      put(draft, makeItem(zone, action.item, action.count)) === 0,
  );
}

function handOver(zone: Zone, player: Player, active: ActiveQuest): Draft {
  const draft = draftOf(player.character, zone.rules.player.bagSlots);
  for (const { objective, goal } of tallyOf(player, active)) {
    if (objective.type === "gather") removeByName(draft, objective.item, goal);
  }
  return draft;
}

export function abandonQuest(_zone: Zone, player: Player, { quest }: IntentOf<"abandon">): void {
  const { character } = player;
  if (!character.quests.some(({ id }) => id === quest)) return refuse(player, "noTarget");
  character.quests = character.quests.filter(({ id }) => id !== quest);
  noteChange(player);
}

/** Counts one toward every unfinished objective that matches. */
function advance(zone: Zone, player: Player, matches: (objective: Objective) => boolean): void {
  for (const active of activeQuests(zone, player)) {
    tallyOf(player, active).forEach(({ objective, count, goal }, index) => {
      if (count >= goal || !matches(objective)) return;
      active.progress.counts[index] = count + 1;
      noteChange(player);
    });
  }
}

function answersTo(mob: Mob, name: string | undefined): boolean {
  return (
    name === undefined ||
    [mob.name, mob.definition.name].some((each) => each.toLowerCase() === name.toLowerCase())
  );
}

/** Counts a kill, and answers with what the mob drops for the player's quests alone. */
export function countKill(zone: Zone, player: Player, mob: Mob): Item[] {
  advance(zone, player, (objective) => objective.type === "kill" && answersTo(mob, objective.mob));
  return activeQuests(zone, player)
    .flatMap((active) => tallyOf(player, active))
    .flatMap(({ objective, count, goal }) => {
      if (objective.type !== "gather" || !objective.from || !answersTo(mob, objective.from.mob))
        return [];
      const item = makeItem(zone, objective.item, 1);
      const isNeeded = count + countPutBy(zone, player, item.id) < goal;
      return isNeeded && rollChance(zone.dice, objective.from.chance) ? [item] : [];
    });
}

/** Those that the quest does not count yet, though they are the player's for the taking. */
function countPutBy(zone: Zone, player: Player, id: string): number {
  return countIn(player.character.stash, id) + countLying(zone, player, id);
}

export function countTalk(zone: Zone, player: Player, mob: Mob): void {
  advance(zone, player, (objective) => objective.type === "talk" && answersTo(mob, objective.mob));
}

/** Notices places reached, and ends and renews the quests that need no NPC. */
export function advanceQuests(zone: Zone): void {
  if (zone.rules.quests.size === 0) return;
  for (const player of zone.players.values()) {
    if (!isDue(zone, player.id, 0.25)) continue;
    advance(
      zone,
      player,
      (objective) => objective.type === "reach" && hasReached(zone, player, objective),
    );
    for (const active of activeQuests(zone, player)) {
      followVariables(zone, player, active);
      if (active.quest.automatic) finishQuest(zone, player, active.quest.id);
    }
    startAutomaticQuest(zone, player);
  }
}

function followVariables(zone: Zone, player: Player, active: ActiveQuest): void {
  if (zone.rules.customs.variables.size === 0) return;
  tallyOf(player, active).forEach(({ objective, count, goal }, index) => {
    const value =
      objective.type === "variable" ? variableOf(zone, player, objective.variable) : undefined;
    const now = typeof value === "number" ? Math.max(0, Math.min(goal, Math.floor(value))) : count;
    if (now === count) return;
    active.progress.counts[index] = now;
    noteChange(player);
  });
}

function hasReached(
  zone: Zone,
  player: Player,
  goal: Extract<Objective, { type: "reach" }>,
): boolean {
  const { definition } = zone;
  if (goal.zone !== definition.id) return false;
  const spot = goal.place === undefined ? player : placeNamed(definition, goal.place)?.position;
  const isBrought = (mob: Mob): boolean =>
    answersTo(mob, goal.with) && isWithinTiles(mob, player, PLACE_TILES);
  return (
    spot !== undefined &&
    isWithinTiles(player, spot, PLACE_TILES) &&
    (goal.with === undefined || followersOf(zone, player).some(isBrought))
  );
}

export function startAutomaticQuest(zone: Zone, player: Player): void {
  if (player.character.quests.length >= MAX_QUESTS) return;
  const automatic = zone.definition.quests.filter((quest) => quest.automatic);
  if (automatic.some(({ id }) => activeQuest(zone, player, id))) return;
  const next = pick(
    zone.dice,
    automatic.filter((quest) => canStart(zone, player, quest)),
  );
  if (next) startQuest(zone, player, next.id);
}

import type { QuestOffer } from "../../../shared/protocol/events.ts";
import type { QuestEntry, QuestMark, Sheet } from "../../../shared/protocol/sheet.ts";
import { ours, phrase, worded, type Wording } from "../../../shared/protocol/words.ts";
import type { QuestProgress } from "../../content/character.ts";
import { COINS, itemIdOf } from "../../content/items.ts";
import type { Objective, QuestDefinition, QuestRole } from "../../content/people.ts";
import { countOwned } from "../items/belongings.ts";
import { itemNamed, makeItem } from "../items/catalogue.ts";
import type { Player } from "../state/player.ts";
import { allHold, areAllDefined } from "../state/scripts.ts";
import type { Zone } from "../state/zone.ts";
import { shown } from "../stats/variables.ts";

export interface ActiveQuest {
  quest: QuestDefinition;
  progress: QuestProgress;
}

/** A quest that the world no longer has stays on the character, unseen, in case it comes back. */
export function activeQuests(zone: Zone, { character }: Player): ActiveQuest[] {
  return character.quests.flatMap((progress) => {
    const quest = zone.rules.quests.get(progress.id);
    return quest ? [{ quest, progress }] : [];
  });
}

export function activeQuest(zone: Zone, player: Player, id: string): ActiveQuest | undefined {
  return activeQuests(zone, player).find(({ quest }) => quest.id === id);
}

export function tallyOf(
  player: Player,
  { quest, progress }: ActiveQuest,
): { objective: Objective; count: number; goal: number }[] {
  const promised = new Map<string, number>();
  function spare(item: string, goal: number): number {
    const earlier = promised.get(itemIdOf(item)) ?? 0;
    promised.set(itemIdOf(item), earlier + goal);
    return Math.max(0, countOwned(player.character, item) - earlier);
  }
  return quest.objectives.map((objective, index) => {
    const goal = progress.goals[index] ?? ("count" in objective ? objective.count.min : 1);
    const count =
      objective.type === "gather" ? spare(objective.item, goal) : (progress.counts[index] ?? 0);
    return { objective, count: Math.min(count, goal), goal };
  });
}

export function isFulfilled(zone: Zone, player: Player, active: ActiveQuest): boolean {
  const { isFlawed, rewards } = active.quest;
  if (isFlawed || !areAllDefined(zone, rewards)) return false;
  return tallyOf(player, active).every(({ count, goal }) => count >= goal);
}

export function canStart(zone: Zone, player: Player, quest: QuestDefinition): boolean {
  const { quests, questsDone } = player.character;
  if (
    quests.some(({ id }) => id === quest.id) ||
    (questsDone.includes(quest.id) && !quest.repeatable)
  )
    return false;
  return allHold(zone, player, quest.conditions);
}

/** What an NPC in this role has for the player now, if anything. */
export function markOf(zone: Zone, player: Player, role: QuestRole): QuestMark | undefined {
  const active = activeQuest(zone, player, role.quest);
  if (active) return role.finishes && isFulfilled(zone, player, active) ? "ready" : "underWay";
  const quest = zone.rules.quests.get(role.quest);
  return quest && role.starts && canStart(zone, player, quest) ? "offer" : undefined;
}

export function questMarksOf(zone: Zone, player: Player): Sheet["marks"] {
  return zone.definition.mobs.flatMap(({ name, quests }) => {
    const marks = quests.map((role) => markOf(zone, player, role));
    const mark = (["ready", "offer", "underWay"] as const).find((each) => marks.includes(each));
    return mark ? [{ mob: name, mark }] : [];
  });
}

export function questLogOf(zone: Zone, player: Player): QuestEntry[] {
  return activeQuests(zone, player).map((active) => {
    const returnTo = isFulfilled(zone, player, active) && whomToReturnTo(zone, active.quest);
    return {
      id: active.quest.id,
      name: active.quest.name,
      objectives: tallyOf(player, active).map(({ objective, ...tally }) => ({
        ...worded(describe(zone, player, objective)),
        ...tally,
      })),
      ...(returnTo && { returnTo }),
    };
  });
}

function whomToReturnTo(zone: Zone, { finishers = [] }: QuestDefinition): QuestEntry["returnTo"] {
  const here = finishers.find(({ zoneId }) => zoneId === zone.definition.id);
  if (here) return { mob: here.mob };
  return (
    finishers[0] && { mob: finishers[0].mob, zone: zone.rules.zoneNames.get(finishers[0].zoneId) }
  );
}

/** Only what is certain is promised: not what a reward gives by chance, or on a condition. */
export function offerOf(zone: Zone, id: string): QuestOffer {
  const { name = id, rewards = [] } = zone.rules.quests.get(id) ?? {};
  const offer: QuestOffer = { quest: name, xp: 0, coins: 0, items: [] };
  for (const reward of rewards) {
    if (reward.type === "xp") offer.xp += reward.amount;
    if (reward.type !== "give") continue;
    if (itemIdOf(reward.item) === COINS) offer.coins += reward.count;
    else offer.items.push(makeItem(zone, reward.item, reward.count));
  }
  return offer;
}

function describe(zone: Zone, player: Player, objective: Objective): Wording {
  switch (objective.type) {
    case "kill":
      return objective.mob === undefined
        ? ours("Defeat any enemy")
        : phrase("Defeat {mob}", { mob: phrase(objective.mob) });
    case "gather":
      return phrase("Gather {item}", { item: phrase(itemNamed(zone, objective.item).name) });
    case "variable":
      return shown(zone, player, objective.text ?? objective.variable);
    case "talk":
      return phrase("Talk to {mob}", { mob: phrase(objective.mob) });
    case "reach": {
      const place = phrase(
        objective.place ?? zone.rules.zoneNames.get(objective.zone) ?? objective.zone,
      );
      return objective.with
        ? phrase("Bring {mob} to {place}", { mob: phrase(objective.with), place })
        : phrase("Reach {place}", { place });
    }
  }
}

import { distance, unitsOf } from "../../../shared/grid/point.ts";
import type { QuestOffer } from "../../../shared/protocol/events.ts";
import type { IntentOf } from "../../../shared/protocol/intents.ts";
import { ours, textOf, worded } from "../../../shared/protocol/words.ts";
import type { Choice, QuestLines, QuestRole } from "../../content/people.ts";
import { halt } from "../movement/routes.ts";
import { pick } from "../state/dice.ts";
import type { Mob } from "../state/entities.ts";
import { refuse } from "../state/news.ts";
import type { Player, Topic } from "../state/player.ts";
import { allHold, runActions } from "../state/scripts.ts";
import { membersWithin } from "../state/sectors.ts";
import type { Zone } from "../state/zone.ts";
import { shown } from "../stats/variables.ts";
import { activeQuest, markOf, offerOf } from "./quest-log.ts";
import { countTalk, finishQuest, hasRoomForReward, startQuest } from "./quests.ts";
import { openShop } from "./shops.ts";
import { beginVisit, endVisit, hostOf } from "./visits.ts";

const EARSHOT_TILES = 12;

const STOCK_LINES: Required<QuestLines> = ours({
  offer: "I could use your help.",
  progress: "Come back when it is done.",
  complete: "Well done, and thank you.",
  bagFull: "Make some room in your bag first.",
});

/** Opens with the NPC's own dialogue, to which its quests and its shop are added as topics. */
export function talkTo(zone: Zone, player: Player, mob: Mob): void {
  const { dialogue, chatter } = mob.definition;
  halt(zone, mob);
  countTalk(zone, player, mob);
  const business = businessOf(zone, player, mob);
  if (dialogue) return enterNode(zone, player, mob, dialogue.start);
  if (business[0] && business.length === 1) return raise(zone, player, mob, business[0]);
  show(zone, player, mob, pick(zone.dice, chatter) ?? ours("Good day."), business);
}

export function talkToNamed(zone: Zone, player: Player, name: string): void {
  const [mob] = membersWithin(zone.sectors, player, unitsOf(EARSHOT_TILES))
    .filter((entity) => entity.kind === "mob")
    .filter((each) => each.name.toLowerCase() === name.toLowerCase())
    .sort((a, b) => distance(a, player) - distance(b, player));
  if (mob && hostOf(zone, player) !== mob) talkTo(zone, player, mob);
}

export function choose(zone: Zone, player: Player, { index }: IntentOf<"choose">): void {
  const mob = hostOf(zone, player);
  const topic = player.visit?.type === "dialogue" && player.visit.topics[index];
  if (!mob || !topic) return refuse(player, "notOpen");
  raise(zone, player, mob, topic);
}

function raise(zone: Zone, player: Player, mob: Mob, topic: Topic): void {
  if (topic.type === "choice") return answer(zone, player, mob, topic.choice);
  if (topic.type === "shop") return openShop(zone, player, mob);
  if (topic.type === "quest") return discussQuest(zone, player, mob, topic.role);
  endVisit(zone, player);
  startQuest(zone, player, topic.role.quest);
}

function answer(zone: Zone, player: Player, mob: Mob, choice: Choice): void {
  // What it asked for may have been spent since it was offered.
  if (
    !allHold(
      zone,
      player,
      choice.conditions.filter(({ type }) => type !== "chance"),
    )
  )
    return refuse(player, "noUse");
  const { visit } = player;
  runActions(zone, player, choice.actions);
  if (player.visit !== visit) return;
  if (choice.next === undefined) endVisit(zone, player);
  else enterNode(zone, player, mob, choice.next);
}

function enterNode(zone: Zone, player: Player, mob: Mob, name: string): void {
  const { dialogue } = mob.definition;
  const node = dialogue && Object.hasOwn(dialogue.nodes, name) ? dialogue.nodes[name] : undefined;
  if (!node) return endVisit(zone, player);
  // Set first, so that the node's actions know who is speaking.
  const visit = (player.visit = {
    type: "dialogue",
    mob: mob.id,
    topics: [],
    at: { x: player.x, y: player.y },
  });
  runActions(zone, player, node.actions);
  if (player.visit !== visit) return;
  const line = pick(zone.dice, node.lines);
  if (!line) return endVisit(zone, player);
  const offered = line.choices.filter((choice) => allHold(zone, player, choice.conditions));
  const topics = offered.map((choice): Topic => ({ type: "choice", text: choice.text, choice }));
  show(
    zone,
    player,
    mob,
    line.text,
    name === dialogue?.start ? [...businessOf(zone, player, mob), ...topics] : topics,
  );
}

function businessOf(zone: Zone, player: Player, { definition }: Mob): Topic[] {
  const quests = definition.quests
    .filter((role) => markOf(zone, player, role))
    .map((role): Topic => ({
      type: "quest",
      text: zone.rules.quests.get(role.quest)?.name ?? role.quest,
      role,
    }));
  return definition.shop
    ? [...quests, { type: "shop", text: ours("Show me your wares.") }]
    : quests;
}

function discussQuest(zone: Zone, player: Player, mob: Mob, role: QuestRole): void {
  const lineFor = (moment: keyof QuestLines): string =>
    zone.rules.quests.get(role.quest)?.lines[moment] ?? role.lines?.[moment] ?? STOCK_LINES[moment];
  const mark = markOf(zone, player, role);
  const active = activeQuest(zone, player, role.quest);
  if (mark === "offer") {
    const accept: Topic = { type: "accept", text: ours("I will do it."), role };
    return show(zone, player, mob, lineFor("offer"), [accept], offerOf(zone, role.quest));
  }
  if (mark !== "ready" || !active) return show(zone, player, mob, lineFor("progress"), []);
  if (!hasRoomForReward(zone, player, active))
    return show(zone, player, mob, lineFor("bagFull"), []);
  finishQuest(zone, player, role.quest);
  show(zone, player, mob, lineFor("complete"), businessOf(zone, player, mob));
}

function show(
  zone: Zone,
  player: Player,
  mob: Mob,
  text: string,
  topics: Topic[],
  offer?: QuestOffer,
): void {
  const phrases = topics.map((topic) => shown(zone, player, topic.text));
  beginVisit(
    player,
    { type: "dialogue", mob: mob.id, topics, at: { x: player.x, y: player.y } },
    {
      type: "dialogue",
      name: mob.name,
      ...worded(shown(zone, player, text)),
      choices: phrases.map((each) => textOf(each)),
      ...(phrases.some((each) => typeof each !== "string") && { phrases }),
      ...(offer && { offer }),
    },
  );
}

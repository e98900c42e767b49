import type { CellIndex } from "../../../../shared/grid/layout.ts";
import { ours } from "../../../../shared/protocol/words.ts";
import { madeUp } from "../../../content/made-up.ts";
import type { Choice, Dialogue, DialogueNode } from "../../../content/people.ts";
import { didYouMean, quote, type Source } from "../../../content/problems.ts";
import { destinationsOf, onlyIf, type Action, type Condition } from "../../../content/triggers.ts";
import { actionsOf, eventKeysWith } from "../events/actions.ts";
import { conditionsOf } from "../events/conditions.ts";
import type { Site } from "../site.ts";
import { checkKeys } from "../text/keys.ts";
import { allOf, lastOf, sourceOf, type Entry, type Section } from "../text/syntax.ts";
import { isTrue } from "../text/values.ts";
import { VOICES, type Npc } from "./npc-file.ts";

/** A [dialog]. */
interface Topic {
  /** What its nodes are named after. */
  key: string;
  id: string | undefined;
  title: string;
  isResponse: boolean;
  conditions: Condition[];
  actions: Action[];
  speeches: Speech[];
  responses: Entry[];
  source: Source;
}

/** What is shown at once, and what the player says to go on. */
interface Speech {
  text: string;
  reply?: string;
  source: Source;
}

const KEYS = eventKeysWith("id topic him her you response response_only repeat", {
  [VOICES]: "voice portrait_him portrait_her portrait_you",
  "topics picked at random (group), which are all offered,": "group",
  "conversations that hold the player still (allow_movement)": "allow_movement",
  "NPCs who join the player (take_a_party)": "take_a_party",
});

const MENU = "topics";
const SILENCE = "…";

export function dialogueOf(
  npc: Npc,
  hasShop: boolean,
  cell: CellIndex,
  site: Site,
): Dialogue | undefined {
  const topics = npc.topics.flatMap(
    (section, index) => site.problems.attempt(() => topicOf(section, index, cell, site)) ?? [],
  );
  const offered = topics.filter(({ isResponse }) => !isResponse);
  const [first] = offered;
  if (!first) return undefined;
  const byId = new Map(topics.map((topic) => [topic.id, topic]));
  const goesStraightIn =
    !hasShop && offered.length === 1 && first.conditions.length === 0 && first.speeches.length > 0;
  const home = goesStraightIn ? undefined : MENU;
  const nodes = Object.fromEntries(
    topics.flatMap((topic) => nodesOf(topic, responsesTo(topic, byId, site), home)),
  );
  if (goesStraightIn) return { start: nodeName(first, 0), nodes };
  const menu = nodeOf({ text: SILENCE, source: npc.source }, offered.map(choiceFor));
  return { start: MENU, nodes: { ...nodes, [MENU]: menu } };
}

function topicOf(section: Section, index: number, cell: CellIndex, site: Site): Topic {
  const { entries } = section;
  site.quotas.scriptLines.spend(1 + entries.length, () => section);
  checkKeys(entries, KEYS, site.problems);
  const source = sourceOf(section);
  const [speeches, responses] = [speechesIn(entries), allOf(entries, "response")];
  if (speeches.length === 0 && responses.length > 0) speeches.push({ text: SILENCE, source });
  return {
    key: `topic ${index + 1}`,
    id: lastOf(entries, "id")?.value,
    title: lastOf(entries, "topic")?.value || ours("Talk"),
    isResponse: isTrue(lastOf(entries, "response_only")),
    conditions: conditionsOf(entries, site.game),
    actions: actionsOf({ site, entries, cell, isUnderfoot: false, chain: [] }),
    speeches,
    responses,
    source,
  };
}

function speechesIn(entries: readonly Entry[]): Speech[] {
  const speeches: Speech[] = [];
  let unanswered: Speech | undefined;
  const lines = allOf(entries, "him", "her", "you");
  for (const entry of lines) {
    const isPlayers = entry.key === "you";
    // The last speech is answered by the topic's responses.
    if (isPlayers && unanswered && entry !== lines.at(-1)) unanswered.reply = entry.value;
    else {
      const text = isPlayers ? madeUp("reply", { line: entry.value }) : entry.value || SILENCE;
      speeches.push({ text, source: sourceOf(entry) });
    }
    unanswered = isPlayers ? undefined : speeches.at(-1);
  }
  return speeches;
}

function responsesTo(topic: Topic, byId: Map<string | undefined, Topic>, site: Site): Choice[] {
  return topic.responses.flatMap((entry) => {
    const response = byId.get(entry.value);
    if (response) return [choiceFor(response)];
    const hint = didYouMean(
      entry.value,
      [...byId.keys()].flatMap((id) => id ?? []),
    );
    site.problems.warn(
      "unknown-name",
      entry,
      `no [dialog] has the id ${quote(entry.value)}.${hint}`,
    );
    return [];
  });
}

function choiceFor(topic: Topic): Choice {
  const { title: text, conditions, actions, source } = topic;
  return topic.speeches.length === 0
    ? { text, conditions, actions, source }
    : { text, conditions, actions: [], next: nodeName(topic, 0), source };
}

/**
 * All of a topic's actions come at its end, where its conditions are tried again. Otherwise a player
 * could take a reward and walk off before the status that stops it from being given twice.
 */
function nodesOf(topic: Topic, responses: Choice[], home?: string): [string, DialogueNode][] {
  const { conditions, actions, speeches } = topic;
  const payOut: Action[] = actions.length > 0 ? [onlyIf(conditions, actions)] : [];
  return speeches.map((speech, index) => {
    const goOn = { text: speech.reply || ours("Continue"), conditions: [], source: speech.source };
    const name = nodeName(topic, index);
    if (index < speeches.length - 1)
      return [name, nodeOf(speech, [{ ...goOn, actions: [], next: nodeName(topic, index + 1) }])];
    if (responses.length > 0) return [name, { ...nodeOf(speech, responses), actions: payOut }];
    const next = destinationsOf(actions).length > 0 ? undefined : home;
    return [name, nodeOf(speech, [{ ...goOn, actions: payOut, next }])];
  });
}

function nodeOf({ text, source }: Speech, choices: Choice[]): DialogueNode {
  return { lines: [{ text, choices }], actions: [], source };
}

function nodeName({ key }: Topic, speech: number): string {
  return `${key}, line ${speech + 1}`;
}

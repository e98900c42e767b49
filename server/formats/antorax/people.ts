import { z } from "zod";
import { ours } from "../../../shared/protocol/words.ts";
import type { MobDefinition } from "../../content/mobs.ts";
import type { Choice, DialogueNode, QuestLines } from "../../content/people.ts";
import { didYouMean, quote } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { leaveOut } from "../messages.ts";
import { child, sourceOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import { lookUp } from "../zone-file/vocabulary.ts";
import { answerOf, readFields, tablesIn } from "./fields.ts";
import { giveQuests } from "./quests.ts";
import { driveChoicesOf, stockShop } from "./services.ts";
import type { Site } from "./site.ts";
import { linesOf, prose, speechOf } from "./speech.ts";

const CHAT = {
  name: "chat",
  schema: z.object({}),
  others: `notUnlockedRoles chooseChat questProgress questComplete inventoryFull shopGreeting
    chooseText shopLeave`,
  isOpenEnded: true,
};

const ROLE = {
  name: "a role",
  schema: z.object({
    role: v.name,
    chooseText: prose.optional(),
    step: v.oneOrMore(v.count).optional(),
  }),
  others: "roleRequirement quest sold shopGreeting destinations chat",
  isOpenEnded: true,
};

/** A character while its roles are read. */
interface Person {
  site: Site;
  mob: MobDefinition;
  chat: Data;
  choices: Choice[];
  nodes: Record<string, DialogueNode>;
}

type Role = (person: Person, data: Data, settings: z.output<typeof ROLE.schema>) => void;

const questRole =
  (part: "start" | "finish" | "both"): Role =>
  ({ site, mob }, data) =>
    giveQuests(site, mob, child(data, "quest"), part);

const sayLines: Role = ({ site, choices, nodes }, data, { chooseText }) => {
  const text = speechOf(site, child(data, "chat"));
  if (!text) return;
  const [next, source] = [`topic ${choices.length + 1}`, sourceOf(data)];
  nodes[next] = { lines: [{ text, choices: [] }], actions: [], source };
  choices.push({
    text: chooseText || ours("Tell me more."),
    conditions: [],
    actions: [],
    next,
    source,
  });
};

const ROLES: Record<string, Role> = {
  start: questRole("start"),
  finish: questRole("finish"),
  questStart: questRole("start"),
  questFinish: questRole("finish"),
  questStartFinish: questRole("both"),
  questProgress: ({ site, mob }, data, { step }) =>
    giveQuests(site, mob, child(data, "quest"), step ?? "both"),
  merchant: ({ site, mob, chat }, data) => stockShop(site, mob, data, chat),
  driver({ site, choices }, data) {
    for (const choice of driveChoicesOf(site, data)) choices.push(choice);
  },
  banker: ({ choices }, data, { chooseText }) =>
    choices.push({
      text: chooseText || ours("Show me my stash."),
      conditions: [],
      actions: [{ type: "stash" }],
      source: sourceOf(data),
    }),
  itemBuyer: ({ site, mob, chat }, data) => stockShop(site, mob, data, chat),
  text: sayLines,
  chatBanner: sayLines,
};

const UNSUPPORTED_ROLES = ["identifier", "soulHealer", "spellChoice", "function"];

/** Gives a mob the quests, wares and talk of a character. */
export function givePersonality(site: Site, mob: MobDefinition, data: Data): void {
  const { problems } = site;
  const written = child(data, "chat");
  const chat = readFields(CHAT, written, problems) ? written : { ...written, value: undefined };
  const person: Person = { site, mob, chat, choices: [], nodes: {} };

  for (const list of ["roles", "quests"]) {
    for (const role of tablesIn(ROLE.name, child(data, list), problems)) takeRole(person, role);
  }
  giveQuests(site, mob, child(data, "quest"), "both");
  if (child(data, "sold").value !== undefined) stockShop(site, mob, data, chat);

  const lines: QuestLines = {
    progress: linesOf(site, child(chat, "questProgress"))[0],
    complete: linesOf(site, child(chat, "questComplete"))[0],
    bagFull: linesOf(site, child(chat, "inventoryFull"))[0],
  };
  for (const role of mob.quests) role.lines = lines;
  greet(person);
}

function takeRole(person: Person, data: Data): void {
  const { problems } = person.site;
  const settings = readFields(ROLE, data, problems);
  if (!settings) return;
  const role = lookUp(ROLES, settings.role);
  if (UNSUPPORTED_ROLES.includes(settings.role)) {
    leaveOut(problems, sourceOf(data), `some roles (${UNSUPPORTED_ROLES.join(", ")})`);
  } else if (!role) {
    const message = `unknown role ${quote(settings.role)} is ignored.${didYouMean(settings.role, Object.keys(ROLES))}`;
    problems.warn("unknown-name", data.sourceOf(["role"]), message);
  } else {
    // Talk that belongs to one moment of a story makes no sense at any other.
    const instead = "quests and services are always offered, and talk never";
    const isOffered = answerOf(data, "roleRequirement", instead, problems) ?? role !== sayLines;
    if (isOffered) role(person, data, settings);
  }
}

function greet({ site, mob, chat, choices, nodes }: Person): void {
  const isBusy = choices.length > 0 || mob.quests.length > 0 || mob.shop !== undefined;
  const idle = linesOf(site, child(chat, "notUnlockedRoles"));
  const busy = ["chooseChat", "chooseText"].flatMap((key) => linesOf(site, child(chat, key)));
  const greetings = (isBusy ? [busy, idle] : [idle, busy]).find((lines) => lines.length > 0);
  if (!greetings && choices.length === 0) return;
  const lines = (greetings ?? ["Good day."]).map((text) => ({ text, choices }));
  const greeting = { lines, actions: [], source: mob.source };
  mob.dialogue = { start: "greeting", nodes: { greeting, ...nodes } };
}

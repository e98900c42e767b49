import { z } from "zod";
import type { MobDefinition } from "../../content/mobs.ts";
import type { Choice, Dialogue, DialogueNode } from "../../content/people.ts";
import { didYouMean, quote, type Problems } from "../../content/problems.ts";
import { NEVER, type Action } from "../../content/triggers.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Data } from "../files/data.ts";
import { child, entriesOf, isRecord, membersOf, sourceOf } from "../files/cursor.ts";
import { leaveOut } from "../messages.ts";
import { validate } from "../zone-file/validate.ts";
import * as v from "../zone-file/values.ts";

const FIRST_STATE = "1";
const MAX_OPTIONS = 100;

/** Ids mix numbers and text, and are compared as text. */
const id = z.union([v.name, z.number().transform(String)]);

const Line = z.union([
  z.strictObject({ msg: v.html, options: z.array(id).max(MAX_OPTIONS).optional() }),
  v.html.transform((msg) => ({ msg, options: undefined })),
]);
const Option = z.strictObject({ msg: v.html, goto: id.optional(), prereq: z.unknown().optional() });
const State = z
  .strictObject({
    msg: z.unknown(),
    options: z.unknown(),
    cpn: v.name,
    method: v.name,
    args: z.unknown(),
  })
  .partial();

export function addChats(zone: ZoneDefinition, chats: Data, problems: Problems): void {
  for (const [mobs, written] of speakersIn(chats, zone, problems)) {
    const lines = membersOf(written).flatMap((line) => validate(Line, line, problems)?.msg ?? []);
    for (const mob of mobs) mob.chatter = [...mob.chatter, ...lines];
  }
}

export function addDialogues(zone: ZoneDefinition, dialogues: Data, problems: Problems): void {
  for (const [mobs, states] of speakersIn(dialogues, zone, problems)) {
    const dialogue = readDialogue(states, problems);
    for (const mob of mobs) mob.dialogue ??= dialogue;
  }
}

/** Each entry of a file that is keyed by mobs' names, with the mobs of that name. */
function speakersIn(
  file: Data,
  zone: ZoneDefinition,
  problems: Problems,
): [mobs: MobDefinition[], entry: Data][] {
  if (file.value !== undefined && !isRecord(file.value))
    problems.error(
      "invalid-value",
      sourceOf(file),
      "this file must give an entry for each mob's name.",
    );
  const byName = new Map<string, MobDefinition[]>(
    zone.mobs.map(({ name }) => [name.toLowerCase(), []]),
  );
  for (const mob of zone.mobs) byName.get(mob.name.toLowerCase())?.push(mob);
  return entriesOf(file).map(([name, entry]) => {
    const mobs = byName.get(name.toLowerCase());
    if (!mobs) {
      const message = `the zone has no mob named ${quote(name)} to say this.`;
      problems.warn("unknown-name", sourceOf(entry), message + didYouMean(name, byName.keys()));
    }
    return [mobs ?? [], entry];
  });
}

function readDialogue(written: Data, problems: Problems): Dialogue {
  const states = entriesOf(written);
  // A line may offer the options of any state.
  const options = new Map(states.map(([name, state]) => [name, readOptions(state, problems)]));
  const all = new Map([...options.values()].flatMap((own) => [...own]));

  function readState(name: string, state: Data): DialogueNode {
    const own = options.get(name) ?? new Map<string, Choice>();
    const { cpn } = validate(State, state, problems) ?? {};
    const lines = membersOf(child(state, "msg")).flatMap((line) => {
      const read = validate(Line, line, problems);
      if (!read) return [];
      const choices = read.options?.flatMap(
        (option) => own.get(option) ?? all.get(option) ?? reportMissing(option, line),
      );
      return { text: read.msg, choices: choices ?? [...own.values()] };
    });
    return { lines, actions: actionsOf(cpn, state, problems), source: sourceOf(state) };
  }

  function reportMissing(option: string, line: Data): [] {
    const message = `no state of this dialogue defines the option ${quote(option)}. Add it to a state's options.`;
    problems.error("unknown-name", line.sourceOf(["options"]), message);
    return [];
  }

  const nodes = Object.fromEntries(states.map(([name, state]) => [name, readState(name, state)]));
  return { start: FIRST_STATE, nodes };
}

function readOptions(state: Data, problems: Problems): Map<string, Choice> {
  const choices = new Map<string, Choice>();
  for (const [name, option] of entriesOf(child(state, "options"))) {
    const settings = validate(Option, option, problems);
    if (!settings) continue;
    // A prerequisite is code, so it can never be known to hold.
    const conditions = isRecord(option.value) && "prereq" in option.value ? [NEVER] : [];
    const { msg: text, goto: next } = settings;
    choices.set(name, { text, conditions, actions: [], next, source: sourceOf(option) });
  }
  return choices;
}

/** Buying, selling and buying back all open the one shop. */
function actionsOf(component: string | undefined, state: Data, problems: Problems): Action[] {
  if (component === "trade") return [{ type: "shop" }];
  if (component !== undefined)
    leaveOut(problems, state.sourceOf(["cpn"]), "dialogue states that do more than trade");
  return [];
}

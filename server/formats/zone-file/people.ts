import { z } from "zod";
import type { Choice, Dialogue, DialogueNode, Shop } from "../../content/people.ts";
import { exactly } from "../../content/range.ts";
import type { Data } from "../files/data.ts";
import { readActions } from "./actions.ts";
import { readConditions } from "./conditions.ts";
import { child, entriesOf, isRecord, membersOf, sourceOf } from "../files/cursor.ts";
import type { Site } from "./site.ts";
import { trace } from "./trace.ts";
import { validate } from "./validate.ts";
import * as v from "./values.ts";

export const ShopSettings: z.ZodType<Shop> = z.strictObject({
  wares: z
    .array(
      z.union([
        v.name.transform((item) => ({ item })),
        z.strictObject({
          item: v.name.describe("The item's name."),
          price: v.count.optional().describe("What it costs, in coins."),
        }),
      ]),
    )
    .max(500)
    .default([])
    .describe("What it sells. It never runs out."),
  randomGear: v
    .rangeOf(z.int().min(0).max(100))
    .default(exactly(0))
    .describe("Pieces of random gear in stock."),
  markup: v.multiplier.default(2).describe("An item without a price costs its value times this."),
  buyRate: v.multiplier.default(1).describe("The merchant pays an item's value times this."),
  greeting: v.text.optional().describe("Shown as the shop opens."),
  farewell: v.text.optional().describe("Said as it closes."),
});

export const ChoiceSettings = z.strictObject({
  text: v.text.describe("What the player says."),
  if: v.conditions.describe("It is offered only while these hold."),
  do: v.actions.describe("Done when the player chooses it."),
  goto: v.name.optional().describe("The node it leads to. Without one the conversation ends."),
});

export const NodeSettings = z.strictObject({
  say: v.oneOrMore(v.text).default([]).describe("One of these is said, at random."),
  do: v.actions.describe("Done when the conversation reaches it."),
  choices: z
    .unknown()
    .optional()
    .meta({ id: "choices", description: "What the player may answer." }),
});

/** Nodes by name, beginning at `start` or else the first; or just something to say. */
export function readDialogue(data: Data, site: Site): Dialogue | undefined {
  if (data.value === undefined) return undefined;
  const written = isRecord(data.value) ? entriesOf(data) : [["start", data] as const];
  const nodes = Object.fromEntries(written.map(([key, node]) => [key, readNode(node, site)]));
  const start = Object.hasOwn(nodes, "start") ? "start" : written[0]?.[0];
  return start === undefined ? undefined : { start, nodes };
}

function readNode(data: Data, site: Site): DialogueNode {
  const block = isRecord(data.value) ? data : { ...data, value: { say: data.value } };
  const say = validate(NodeSettings, block, site.problems)?.say ?? [];
  const choices = membersOf(child(block, "choices")).flatMap((choice) =>
    trace(readChoice(choice, site), choice),
  );
  return {
    lines: say.map((text) => ({ text, choices })),
    actions: readActions(child(block, "do"), site),
    source: sourceOf(data),
  };
}

function readChoice(data: Data, site: Site): Choice[] {
  const settings = validate(ChoiceSettings, data, site.problems);
  if (!settings) return [];
  const choice = {
    text: settings.text,
    conditions: readConditions(child(data, "if"), site),
    actions: readActions(child(data, "do"), site),
    next: settings.goto,
    source: sourceOf(data),
  };
  return [choice];
}

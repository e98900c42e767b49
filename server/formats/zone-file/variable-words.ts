import { z } from "zod";
import { MAX_VALUE_LENGTH, PLAYER } from "../../content/customs.ts";
import type { Action, Condition } from "../../content/triggers.ts";
import { word, type Word } from "./vocabulary.ts";
import * as v from "./values.ts";

export const variableName = z
  .string()
  .regex(/^[A-Za-z]\w{0,99}$/, "a variable's name is a letter, and then letters, digits or _")
  .refine((name) => !(name in Object.prototype) && name !== PLAYER, "choose another name");

const figure = z.number().min(-1e15).max(1e15);
export const variableValue = z.union([figure, z.string().max(MAX_VALUE_LENGTH)]);

export const VARIABLE_ACTIONS: Record<string, Word<Action[]>> = {
  set: word(
    z
      .record(variableName, variableValue)
      .describe("Sets variables. Text may show others, or {player}."),
    (values) =>
      Object.entries(values).map(([variable, value]) => ({ type: "set", variable, value })),
  ),
  add: word(
    z.record(variableName, figure).describe("Adds to variables, or below 0 takes from them."),
    (amounts) =>
      Object.entries(amounts).map(([variable, amount]) => ({ type: "add", variable, amount })),
  ),
  announce: word(
    v.text.describe("Shows a message to everyone in the world, once its cause has been stored."),
    (text) => [{ type: "announce", text }],
  ),
  craftAt: word(
    v.name.describe("Opens the crafting panel, for the recipes of this station."),
    (station) => [{ type: "crafting", station }],
  ),
};

const VariableTest = z
  .strictObject({
    name: variableName.describe("The variable's name."),
    is: variableValue.optional().describe("Its exact value."),
    atLeast: figure.optional().describe("Its lowest value."),
    atMost: figure.optional().describe("Its highest value."),
  })
  .refine(
    ({ is, atLeast, atMost }) => (is === undefined) !== ((atLeast ?? atMost) === undefined),
    "give either `is`, or `atLeast` and `atMost`, or one of those two",
  );

export const VARIABLE_CONDITIONS: Record<string, Word<Condition[]>> = {
  variable: word(
    v.oneOrMore(VariableTest).describe("A variable has this value, or is within these bounds."),
    (tests) => tests.map(({ name, ...test }) => ({ type: "variable", variable: name, ...test })),
  ),
};

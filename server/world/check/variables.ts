import { actionsIn, conditionsIn } from "../../content/actions-in.ts";
import { holesIn, PLAYER, type Value } from "../../content/customs.ts";
import { didYouMean, quote, type Source } from "../../content/problems.ts";
import { allMobsOf, type World } from "../../content/world.ts";
import type { Checking } from "./checking.ts";
import { useOf } from "./names.ts";

/** A number where a variable holds text or the other way round, and a text that shows a variable that there is not. */
export function checkVariables(world: World, { problems }: Checking): void {
  const { variables } = world.rules.customs;
  if (variables.size === 0) return;

  function requireKind(part: object, name: string, value: Value, owner: Source): void {
    const { start = value } = variables.get(name) ?? {};
    if (typeof start === typeof value) return;
    const [holds, mend] = typeof start === "number" ? ["numbers", '""'] : ["text", "0"];
    problems.error(
      "invalid-value",
      useOf(part, String(value), owner).source,
      `the variable ${quote(name)} holds ${holds}. To change that, give it \`start: ${mend}\`.`,
    );
  }

  function requireHoles(text: string, source: Source): void {
    for (const name of holesIn(text).filter((each) => each !== PLAYER && !variables.has(each)))
      problems.warn(
        "unknown-variable",
        source,
        `this text shows {${name}}, which is not a variable.${didYouMean(name, variables.keys())}`,
      );
  }

  for (const { action, source } of actionsIn(world)) {
    if (action.type === "set" || action.type === "add")
      requireKind(
        action,
        action.variable,
        action.type === "set" ? action.value : action.amount,
        source,
      );
    if (action.type === "say" || action.type === "announce")
      requireHoles(action.text, useOf(action, action.text, source).source);
  }
  for (const { condition, source } of conditionsIn(world))
    if (condition.type === "variable")
      requireKind(
        condition,
        condition.variable,
        condition.is ?? condition.atLeast ?? condition.atMost ?? 0,
        source,
      );
  const dialogues = new Set(allMobsOf(world).map(({ dialogue }) => dialogue));
  for (const { lines, source } of [...dialogues].flatMap((dialogue) =>
    Object.values(dialogue?.nodes ?? {}),
  ))
    for (const { text } of lines.flatMap((line) => [line, ...line.choices]))
      requireHoles(text, source);
}

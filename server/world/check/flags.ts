import { actionsIn, conditionsIn } from "../../content/actions-in.ts";
import { quote } from "../../content/problems.ts";
import type { World } from "../../content/world.ts";
import { mayBeMore, type Checking } from "./checking.ts";
import { findSlips, lineFrom, useOf, type Use } from "./names.ts";
import { namesHandedOver, wordsOf } from "./texts.ts";

export function checkFlags(world: World, checking: Checking): void {
  const { problems } = checking;
  const actions = actionsIn(world);
  const changes = (isSet: boolean): Use[] =>
    actions.flatMap(({ action, source }) =>
      action.type === "flag" && action.set === isSet ? useOf(action, action.flag, source) : [],
    );
  const tests = conditionsIn(world).flatMap(({ condition, source }) =>
    condition.type === "flag" ? useOf(condition, condition.flag, source) : [],
  );
  const [supplies, clears] = [changes(true), changes(false)];
  const { slips, unmet } = findSlips({
    idOf: (flag) => flag,
    defined: [],
    supplies,
    needs: [...tests, ...clears],
    inDoubt: "needs",
    isOpen: mayBeMore(checking),
    words: wordsOf(world),
  });

  for (const { name, source, meant, unmet: need } of slips) {
    const other = need
      ? `, while ${lineFrom(source, need.source)} asks for ${quote(meant)}, which nothing sets`
      : "";
    const message = `nothing asks for the flag ${quote(name)}${other}. Did you mean ${quote(meant)}?`;
    problems.warn("unknown-flag", source, message);
  }
  const handedOver = namesHandedOver(world);
  const tested = new Set(tests.map(({ name }) => name));
  for (const { name, source, nearly } of unmet) {
    if (handedOver.has(name.toLowerCase())) continue;
    // Clearing a flag that is never set does no harm, unless another was meant.
    if (!nearly && !tested.has(name)) continue;
    const hint = nearly
      ? ` Did you mean ${quote(nearly.name)}? It is set at ${lineFrom(source, nearly.source)}.`
      : "";
    problems.warn("unknown-flag", source, `nothing sets the flag ${quote(name)}.${hint}`);
  }
}

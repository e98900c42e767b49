import { actionsIn, conditionsIn } from "../../content/actions-in.ts";
import { didYouMean, quote } from "../../content/problems.ts";
import { allMobsOf, type World } from "../../content/world.ts";
import { mayBeMore, type Checking } from "./checking.ts";
import { findSlips, useOf, type Use } from "./names.ts";
import { wordsOf } from "./texts.ts";

/** A faction needs no listing: a mob that belongs to it, or a change of standing with it, makes one. */
export function checkFactions(world: World, checking: Checking): void {
  const listed = [...world.rules.factions.keys()];
  const supplies = namedIn(world);
  const standings = conditionsIn(world).flatMap(({ condition, source }) =>
    condition.type === "standing" ? useOf(condition, condition.faction, source, "faction") : [],
  );
  const enemies = allMobsOf(world).flatMap((mob) =>
    (mob.enemies ?? []).map((name) => useOf(mob, name, mob.source, "enemies")),
  );
  const { slips, unmet } = findSlips({
    idOf: (faction) => faction.toLowerCase(),
    defined: listed,
    supplies,
    needs: [...standings, ...enemies],
    inDoubt: "needs",
    isOpen: mayBeMore(checking),
    words: wordsOf(world),
  });

  for (const { name, source, meant } of slips) {
    const message = `the faction ${quote(name)} is not listed, so it starts at peace. Did you mean ${quote(meant)}?`;
    checking.problems.warn("unknown-name", source, message);
  }
  const known = new Set([...listed, ...supplies.map(({ name }) => name)]);
  for (const { name, source } of unmet.filter(
    (each) => !listed.includes(each.name.toLowerCase()),
  )) {
    const message = `nothing else names the faction ${quote(name)}, so it has no mobs, and reputation with it is always 0.${didYouMean(name, known)}`;
    checking.problems.warn("unknown-faction", source, message);
  }
}

function namedIn(world: World): Use[] {
  return [
    ...allMobsOf(world).flatMap((mob) => [
      ...(mob.faction === undefined ? [] : [useOf(mob, mob.faction, mob.source, "faction")]),
      ...Object.keys(mob.standingOnKill)
        .filter((faction) => faction.toLowerCase() !== mob.faction)
        .map((faction) => useOf(mob, faction, mob.source, "grantRep")),
    ]),
    ...actionsIn(world).flatMap(({ action, source }) =>
      action.type === "standing" ? useOf(action, action.faction, source, "faction") : [],
    ),
  ];
}

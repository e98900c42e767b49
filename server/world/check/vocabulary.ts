import { actionsIn, conditionsIn } from "../../content/actions-in.ts";
import { BEHAVIOURS, SPELL_KINDS } from "../../content/mobs.ts";
import { didYouMean, quote } from "../../content/problems.ts";
import type { World } from "../../content/world.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { ACTIONS } from "../../formats/zone-file/actions.ts";
import { CONDITIONS } from "../../formats/zone-file/conditions.ts";
import { isShipped } from "../plugins.ts";
import { reportMissing, type Checking } from "./checking.ts";
import { useOf, type Use } from "./names.ts";

const BUILT_IN = {
  action: Object.keys(ACTIONS),
  condition: Object.keys(CONDITIONS),
  behaviour: BEHAVIOURS,
  spell: SPELL_KINDS,
};

/** Words that only a plugin could give a meaning to, and that none does; and mobs that are never used. */
export function checkVocabulary(world: World, checking: Checking): void {
  function requireKnown(kind: keyof typeof BUILT_IN, { name, source }: Use): void {
    const known = [
      ...BUILT_IN[kind],
      ...checking.plugins.flatMap((plugin) => Object.keys(plugin[`${kind}s`] ?? {})),
    ];
    if (known.includes(name)) return;
    const hint = didYouMean(name, known) || ` The ${kind}s are: ${known.join(", ")}.`;
    reportMissing(
      checking,
      "unknown-name",
      source,
      `there is no ${kind} named ${quote(name)}.${hint}`,
    );
  }

  for (const { action } of actionsIn(world))
    if (action.type === "plugin") requireKnown("action", action);
  for (const { condition } of conditionsIn(world))
    if (condition.type === "plugin") requireKnown("condition", condition);
  for (const zone of world.zones.values()) {
    for (const mob of zone.mobs) {
      const { behaviour, spells, source } = mob;
      if (behaviour !== undefined)
        requireKnown("behaviour", useOf(mob, behaviour, source, "behaviour"));
      for (const { kind } of spells) requireKnown("spell", useOf(mob, kind, source, "spells"));
    }
    // A plugin may spawn any of them.
    if (checking.plugins.every(isShipped)) checkMobsAreUsed(zone, world, checking);
  }
}

function checkMobsAreUsed(zone: ZoneDefinition, { rules }: World, { problems }: Checking): void {
  const spawners = [
    ...zone.spawners,
    ...actionsIn(zone).flatMap(({ action }) => (action.type === "spawn" ? action.spawner : [])),
  ];
  const placed = new Set(
    spawners.flatMap(({ choices }) => choices.map(({ mob }) => mob.name.toLowerCase())),
  );
  for (const { name, source } of zone.mobs) {
    if (placed.has(name.toLowerCase()) || rules.summons.has(name.toLowerCase())) continue;
    const hint =
      didYouMean(name, placed, 2) ||
      " Put an object of that name on the map, or give it `at` or `count`.";
    problems.warn("never-placed", source, `the mob ${quote(name)} never appears.${hint}`);
  }
}

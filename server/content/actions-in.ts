import { actionsOfEffect } from "./lore.ts";
import type { MobDefinition } from "./mobs.ts";
import type { Source } from "./problems.ts";
import { flattenActions, type Action, type Condition } from "./triggers.ts";
import type { World, WorldRules } from "./world.ts";
import type { ZoneDefinition } from "./zone.ts";

interface Script {
  name?: string;
  conditions: readonly Condition[];
  actions: readonly Action[];
  source: Source;
}

/** A zone has triggers, mobs and quests. The rules have abilities, effects and items. A world has both. */
export type Scripted = ZoneDefinition | WorldRules | World;

/** Every action anywhere in it, nested ones too, with where its owner was written. */
export function actionsIn(part: Scripted): { action: Action; name?: string; source: Source }[] {
  return scriptsIn(part).flatMap(({ actions, name, source }) =>
    flattenActions(actions).map((action) => ({ action, name, source })),
  );
}

/** Likewise every condition, with any `not` taken off. */
export function conditionsIn(part: Scripted): { condition: Condition; source: Source }[] {
  const bare = (condition: Condition): Condition =>
    condition.type === "not" ? bare(condition.condition) : condition;
  return scriptsIn(part).flatMap(({ conditions, actions, source }) => {
    const branches = flattenActions(actions).flatMap((action) =>
      action.type === "branch" ? action.conditions : [],
    );
    return [...conditions, ...branches].map((condition) => ({
      condition: bare(condition),
      source,
    }));
  });
}

function scriptsIn(part: Scripted): Script[] {
  if ("zones" in part) return [...part.zones.values(), part.rules].flatMap(scriptsIn);
  return "triggers" in part ? scriptsInZone(part) : scriptsInRules(part);
}

function scriptsInRules({ lore, items, customs }: WorldRules): Script[] {
  return [
    ...[...customs.recipes.values()].map(withBoth),
    ...[...customs.schedules.values()].flatMap((each) =>
      each.zone === undefined ? { ...each, conditions: [] } : [],
    ),
    ...lore.abilities.values(),
    ...[...lore.effects.values()].map((effect) => ({
      ...effect,
      conditions: [],
      actions: actionsOfEffect(effect),
    })),
    ...[...items.values()].flatMap(({ name, use, source }) =>
      use && source ? { name, conditions: [], actions: use, source } : [],
    ),
  ];
}

function withBoth(script: Script & { otherwise: readonly Action[] }): Script {
  return { ...script, actions: [...script.actions, ...script.otherwise] };
}

function scriptsInZone({
  triggers,
  spawners,
  quests,
  mobs,
  resources,
  customs,
}: ZoneDefinition): Script[] {
  return [
    ...triggers.map(withBoth),
    ...resources.flatMap(({ script, source }) => (script ? withBoth({ ...script, source }) : [])),
    ...[...(customs?.schedules.values() ?? [])].map((each) => ({ ...each, conditions: [] })),
    ...spawners.map((spawner) => ({ ...spawner, actions: [] })),
    ...quests.map((quest) => ({ ...quest, actions: [...quest.onStart, ...quest.rewards] })),
    ...mobs.map(({ onKill, tactics = [], source }) => ({
      conditions: tactics.flatMap((each) => [...each.conditions, ...each.targetConditions]),
      actions: onKill,
      source,
    })),
    ...mobs.flatMap(scriptsInDialogue),
  ];
}

function scriptsInDialogue({ dialogue }: MobDefinition): Script[] {
  return Object.values(dialogue?.nodes ?? {}).flatMap((node) => [
    { ...node, conditions: [] },
    ...node.lines.flatMap((line) => line.choices),
  ]);
}

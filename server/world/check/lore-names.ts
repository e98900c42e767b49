import { actionsIn, conditionsIn } from "../../content/actions-in.ts";
import { idOf, statNamesIn } from "../../content/lore.ts";
import { whereNamed } from "../../content/mentions.ts";
import type { MobDefinition } from "../../content/mobs.ts";
import { didYouMean, quote, type Source } from "../../content/problems.ts";
import type { Action, Condition } from "../../content/triggers.ts";
import { allMobsOf, type World, type WorldRules } from "../../content/world.ts";
import { reportMissing, type Checking } from "./checking.ts";

type Kind =
  | "stat"
  | "pool"
  | "damage kind"
  | "effect"
  | "effect or tag"
  | "ability"
  | "class"
  | "mob"
  | "variable"
  | "station";

/** The names of each kind that one part's settings use. */
type Named = Partial<Record<Kind, readonly (string | undefined)[]>>;

/** Stats, pools, effects, abilities, classes and variables that are named and not defined. */
export function checkLoreNames(world: World, checking: Checking): void {
  const known = namesIn(world);
  for (const [part, owner, named] of usesIn(world)) {
    for (const [kind, names = []] of Object.entries(named) as [Kind, Named[Kind]][]) {
      const isExact =
        kind === "stat" || kind === "pool" || kind === "damage kind" || kind === "variable";
      for (const name of names.flatMap((each) => each ?? [])) {
        if (known[kind].some((each) => (isExact ? each === name : idOf(each) === idOf(name))))
          continue;
        const source = whereNamed(part, name) ?? owner;
        const message = `there is no ${kind} named ${quote(name)}.${didYouMean(name, known[kind]) || listOf(known[kind])}`;
        reportMissing(checking, "unknown-rule", source, message);
      }
    }
  }
}

function listOf(names: readonly string[]): string {
  return names.length === 0
    ? " The world defines none."
    : ` There are: ${names.slice(0, 30).join(", ")}.`;
}

function namesIn({ zones, rules: { lore, customs } }: World): Record<Kind, string[]> {
  const namesOf = (all: Iterable<{ name: string }>): string[] => [
    ...new Set([...all].map(({ name }) => name)),
  ];
  const effects = namesOf(lore.effects.values());
  return {
    stat: [...statNamesIn(lore), "level"],
    pool: [...lore.pools.keys()],
    "damage kind": [...lore.damageKinds],
    effect: effects,
    "effect or tag": [
      ...new Set([...effects, ...[...lore.effects.values()].flatMap(({ tags }) => tags)]),
    ],
    ability: namesOf(lore.abilities.values()),
    variable: [...customs.variables.keys()],
    station: namesOf(
      [...zones.values()].flatMap(({ places, triggers, mobs }) => [
        ...places,
        ...triggers,
        ...mobs,
      ]),
    ),
    class: namesOf(lore.classes.values()),
    mob: namesOf([...zones.values()].flatMap(({ mobs }) => mobs)),
  };
}

type Use = [part: object, owner: Source, named: Named];

function usesIn(world: World): Use[] {
  const zones = [...world.zones.values()];
  return [
    ...actionsIn(world).map(({ action, source }): Use => [action, source, namedByAction(action)]),
    ...conditionsIn(world).map(({ condition, source }): Use => [
      condition,
      source,
      namedByCondition(condition),
    ]),
    ...allMobsOf(world).map((mob): Use => [mob, mob.source, namedByMob(mob)]),
    // Other games' tiles have an `effect` too, which in a world without effects is not ours.
    ...(world.rules.lore.effects.size > 0 ? zones : []).flatMap(({ terrain, source }) =>
      terrain.groundTypes.map((ground): Use => [ground, source, { effect: [ground.effect] }]),
    ),
    ...zones
      .flatMap(({ quests }) => quests)
      .flatMap(({ objectives, source }) =>
        objectives.map((each): Use => [
          each,
          source,
          {
            mob: "with" in each ? [each.with] : [],
            variable: "variable" in each ? [each.variable] : [],
          },
        ]),
      ),
    ...usesInTables(world.rules),
  ];
}

function usesInTables({ lore, items, customs }: WorldRules): Use[] {
  return [
    ...[...customs.recipes.values()].map((each): Use => [
      each,
      each.source,
      { station: [each.station] },
    ]),
    ...[...lore.abilities.values()].map((each): Use => [
      each,
      each.source,
      { pool: Object.keys(each.cost).filter((pool) => pool !== "health") },
    ]),
    ...[...lore.effects.values()].map((each): Use => [
      each,
      each.source,
      {
        stat: Object.keys({ ...each.stats, ...each.absorbs?.per }),
        "effect or tag": butPush(each.immune),
      },
    ]),
    ...[...lore.classes.values()].map((each): Use => [
      each,
      each.source,
      {
        stat: Object.keys({ ...each.stats, ...each.perLevel }),
        ability: [each.attack, ...each.abilities.map(({ ability }) => ability)],
      },
    ]),
    ...[...items.values()].flatMap((each): Use[] =>
      each.source
        ? [[each, each.source, { ability: [each.attack, ...(each.abilities ?? [])] }]]
        : [],
    ),
  ];
}

function butPush(immune: readonly string[] = []): string[] {
  return immune.filter((tag) => tag !== "push");
}

function namedByMob({ tactics = [], stats = {}, effects, immune }: MobDefinition): Named {
  return {
    ability: tactics.map(({ ability }) => ability),
    stat: Object.keys(stats),
    effect: effects,
    "effect or tag": butPush(immune),
  };
}

function namedByAction(action: Action): Named {
  switch (action.type) {
    case "hurt":
      return { stat: Object.keys(action.per ?? {}), "damage kind": [action.kind] };
    case "heal":
      return { stat: Object.keys(action.amount?.per ?? {}) };
    case "effect":
      return { effect: [action.effect] };
    case "cleanse":
      return { "effect or tag": action.tags };
    case "restore":
      return { pool: Object.keys(action.pools) };
    case "summon":
    case "follow":
      return { mob: [action.mob] };
    case "set":
    case "add":
      return { variable: [action.variable] };
    case "cast":
    case "strike":
      return { ability: [action.ability] };
    case "learn":
      return { ability: action.abilities };
    case "class":
      return { class: [action.name] };
    default:
      return {};
  }
}

function namedByCondition(condition: Condition): Named {
  if (condition.type === "effect") return { "effect or tag": [condition.effect] };
  if (condition.type === "variable") return { variable: [condition.variable] };
  if (condition.type === "class") return { class: [condition.name] };
  return condition.type === "stat" ? { stat: Object.keys(condition.atLeast) } : {};
}

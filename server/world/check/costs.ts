import { actionsIn } from "../../content/actions-in.ts";
import { topLevelOf } from "../../content/levels.ts";
import { idOf, type Ability, type CharacterClass, type Modifiers } from "../../content/lore.ts";
import { quote } from "../../content/problems.ts";
import { allMobsOf, type World } from "../../content/world.ts";
import type { Checking } from "./checking.ts";
import { useOf } from "./names.ts";

/** Abilities that cost more than a pool can ever hold, or than anything ever puts in it. */
export function checkCosts(world: World, { problems }: Checking): void {
  const { abilities, pools } = world.rules.lore;
  for (const ability of abilities.values()) {
    for (const [pool, cost] of Object.entries(ability.cost)) {
      const why =
        pools.has(pool) && cost > 0 ? whyNeverPaid(world, ability, pool, cost) : undefined;
      if (why)
        problems.warn(
          "unpayable-cost",
          useOf(ability, pool, ability.source, "cost").source,
          `${quote(ability.name)} costs ${cost} ${pool}, which can never be paid: ${why}.`,
        );
    }
  }
}

function whyNeverPaid(
  world: World,
  ability: Ability,
  name: string,
  cost: number,
): string | undefined {
  const { lore, items, player } = world.rules;
  const { max = 0, perLevel = 0, perSecond = 0, startPercent = 0 } = lore.pools.get(name) ?? {};
  const raises = (stats: Modifiers | undefined): boolean =>
    (stats?.[name]?.flat ?? 0) > 0 || (stats?.[name]?.percent ?? 0) > 0;
  const isRaised =
    [...lore.effects.values(), ...allMobsOf(world)].some(({ stats }) => raises(stats)) ||
    [...items.values()].some(({ stats = {} }) =>
      Object.entries(stats).some(([stat, amount]) => stat === name && amount > 0),
    );
  if (isRaised) return undefined;

  function mostFor(holder: CharacterClass | undefined): number {
    const { flat = 0, percent = 0 } = holder?.stats[name] ?? {};
    const growth = Math.max(0, perLevel + (holder?.perLevel[name] ?? 0));
    return (max + flat + growth * (topLevelOf(player) - 1)) * (1 + percent / 100);
  }
  const isRestored = actionsIn(world).some(
    ({ action }) => action.type === "restore" && (action.pools[name] ?? 0) > 0,
  );
  const share = perSecond > 0 || isRestored ? 1 : startPercent / 100;
  const classes = [...lore.classes.values()];
  const owners = classes.filter(({ abilities, attack = "" }) =>
    [attack, ...abilities.map((each) => each.ability)].some(
      (each) => idOf(each) === idOf(ability.name),
    ),
  );
  const poorest = owners.find((each) => mostFor(each) * share < cost);
  const most = poorest ? mostFor(poorest) : Math.max(...[undefined, ...classes].map(mostFor));
  if (most * share >= cost) return undefined;
  return most < cost
    ? `${poorest ? `the pool of the class ${quote(poorest.name)}` : "the pool"} holds ${Math.max(0, most)} at most`
    : `the pool starts with ${most * share}, and nothing fills it`;
}

import { COINS } from "../../../content/items.ts";
import { nearestLevel } from "../../../content/limits.ts";
import type { CharacterClass, Modifiers } from "../../../content/lore.ts";
import { leaveOut } from "../../messages.ts";
import { groupBy } from "../../once.ts";
import { stacksOf } from "../items/catalogue.ts";
import type { Game } from "../mods/game.ts";
import { scaleOf } from "../mods/scale.ts";
import { checkKeys, keysOf } from "../text/keys.ts";
import { allOf, lastOf, requireKey, sourceOf, type Entry, type Section } from "../text/syntax.ts";
import { amountOf, decimalOf, isTrue, namesOf, partsOf } from "../text/values.ts";
import { draftOf, isPlain } from "./abilities.ts";
import { heroIn } from "./casters.ts";
import { powerNamed } from "./power-file.ts";
import { MANA, manaOf, pointsOf } from "./stats.ts";
import { primariesIn, treeOf, type Branch } from "./tree.ts";

const KEYS = keysOf(
  "name description currency equipment carried primary powers power_tree default_power_tab",
  {
    "classes' action bars, looks, statuses and spare equipment":
      "actionbar hero_options campaign equipment_set",
  },
);

/** Enters the game's mana and classes. Answers with the name that each class goes by here. */
export function classesOf(game: Game): ReadonlyMap<string, string> {
  return game.once("classes", () => {
    manaOf(game);
    const sections = game.read("engine/classes.txt").filter(({ name }) => name === "class");
    const classes = sections.flatMap(
      (each) => game.problems.attempt(() => classOf(each, game)) ?? [],
    );
    // The engine's own stand-in, which has nothing, is no choice.
    const gifts = classes.flatMap(({ abilities, wears, items }) => [
      ...abilities,
      ...wears,
      ...items,
    ]);
    if (classes.length < 2 && gifts.length === 0) return new Map();
    return new Map(classes.map((each) => [each.name, game.lore.addClass(each)]));
  });
}

function classOf(section: Section, game: Game): CharacterClass {
  const { entries } = section;
  checkKeys(entries, KEYS, game.problems);
  const stacks = (key: string): CharacterClass["items"] =>
    allOf(entries, key).flatMap((entry) => stacksOf(entry, game));
  const coins = pointsOf(amountOf(lastOf(entries, "currency")));
  const carried = [...stacks("carried"), ...(coins > 0 ? [{ item: COINS, count: coins }] : [])];
  return {
    name: requireKey(section, "name").value,
    description: lastOf(entries, "description")?.value || undefined,
    isOffered: true,
    abilities: abilitiesOf(entries, game),
    items: [...groupBy(carried, ({ item }) => item)].map(([item, all]) => ({
      item,
      count: pointsOf(all.reduce((sum, { count }) => sum + count, 0)),
    })),
    wears: stacks("equipment").map(({ item }) => ({ item })),
    stats: statsOf(entries, game),
    perLevel: {},
    source: sourceOf(section),
  };
}

/** Those that it starts with, and then its tree's, of which each level buys one. */
function abilitiesOf(entries: readonly Entry[], game: Game): CharacterClass["abilities"] {
  const first = allOf(entries, "powers").flatMap((entry) =>
    namesOf(entry).map((id): Branch => ({ entry, id, level: 1, takesPoint: false })),
  );
  const known = new Map<string, number>();
  let bought = 1;
  for (const branch of [...first, ...treeOf(entries, game)]) {
    const ability = abilityOf(branch, game);
    if (ability === undefined || known.has(ability)) continue;
    if (branch.takesPoint) bought = nearestLevel(Math.max(bought + 1, branch.level));
    known.set(ability, branch.takesPoint ? bought : branch.level);
  }
  return [...known].map(([ability, level]) => ({ ability, level }));
}

function abilityOf({ entry, id }: Branch, game: Game): string | undefined {
  const power = powerNamed(entry, id, game);
  if (!power) return undefined;
  const isPassive = isTrue(lastOf(power.entries, "passive"));
  const draft = isPassive ? undefined : draftOf(power, heroIn(game), game);
  if (!draft)
    leaveOut(
      game.problems,
      entry,
      "heroes' powers that are passive, or that only block or transform,",
    );
  // A swing or a shot is the weapon's basic attack.
  if (!draft || (isPlain(draft) && !lastOf(power.entries, "cooldown"))) return undefined;
  return game.lore.addAbility(draft);
}

/** The health and mana that come of its primary stats. */
function statsOf(entries: readonly Entry[], game: Game): Modifiers {
  const primaries = primariesIn(entries, "primary");
  const rates = allOf(game.settings("engine/stats.txt"), "stat_per_primary");
  const total = (wanted: string): number =>
    rates.reduce((sum, entry) => {
      const [primary = "", stat, rate] = partsOf(entry);
      return stat === wanted ? sum + (primaries.get(primary) ?? 0) * decimalOf(entry, rate) : sum;
    }, 0);
  const stats = { health: scaleOf(game).health(total("hp")), [MANA]: manaOf(game) && total("mp") };
  return Object.fromEntries(
    Object.entries(stats).flatMap(([stat, amount]) =>
      amount ? [[stat, { flat: pointsOf(amount), percent: 0 }]] : [],
    ),
  );
}

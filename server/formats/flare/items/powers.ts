import type { ItemDefinition } from "../../../content/items.ts";
import { DEFAULT_PLAYER } from "../../../content/world.ts";
import { studioOf } from "../art/studio.ts";
import type { Game } from "../mods/game.ts";
import { scaleOf } from "../mods/scale.ts";
import { draftOf, isPlain } from "../powers/abilities.ts";
import { heroIn } from "../powers/casters.ts";
import { dosesOf, type Dose } from "../powers/effects.ts";
import { figureOf, powerNamed, powersIn, wordOf } from "../powers/power-file.ts";
import { allOf, lastOf, sourceOf, type Entry } from "../text/syntax.ts";
import { partsOf } from "../text/values.ts";

/** Our potions heal a fixed amount. At this health, Flare's 25% is our own health potion's 60. */
const TYPICAL_HEALTH = 240;

const HEALING = ["heal", "hpot", "hpot_percent"];

/** What an item's `power` makes of it. Undefined if nothing. */
export function powersOfItem(
  { id }: ItemDefinition,
  entries: readonly Entry[],
  isWorn: boolean,
  game: Game,
): Partial<ItemDefinition> | undefined {
  const entry = lastOf(entries, "power");
  const power = entry && powerNamed(entry, partsOf(entry)[0], game);
  if (!entry || !power) return undefined;
  const healing = dosesOf(power, game).filter((dose) => !isWorn && healedBy(dose, game) > 0);
  const heals =
    Math.ceil(healing.reduce((sum, dose) => sum + healedBy(dose, game), 0)) || undefined;
  const rest = power.entries.filter((each) => !healing.some((dose) => dose.entry === each));
  const draft = draftOf({ ...power, entries: rest }, heroIn(game), game);
  const sounds = studioOf(game).sounds(allOf(power.entries, "soundfx"));
  if (!draft) return heals ? { heals, sounds } : undefined;

  const needed = lastOf(power.entries, "requires_item");
  const isUsedUp = !isWorn && (heals !== undefined || (needed && partsOf(needed)[1] !== "0"));
  const isOnUser = draft.aim === "self" && !draft.radiusTiles;
  if (isUsedUp && isOnUser) return { heals, sounds, use: draft.actions, source: sourceOf(entry) };
  const consumes = isUsedUp ? [{ item: id, count: 1 }] : [];
  return { heals, abilities: [game.lore.addAbility({ ...draft, consumes })] };
}

function healedBy({ type, magnitude, seconds }: Dose, game: Game): number {
  if (!HEALING.includes(type)) return 0;
  const total = magnitude * Math.max(1, seconds);
  return type === "hpot_percent" ? (total * TYPICAL_HEALTH) / 100 : scaleOf(game).health(total);
}

/** For a bow or a wand: the first missile of its damage type that a hero has for nothing. */
export function attackOf(entries: readonly Entry[], game: Game): string | undefined {
  const damage = lastOf(entries, "dmg");
  const type = damage && partsOf(damage)[0]?.toLowerCase();
  if (!type || type === "melee") return undefined;
  return game.once(`attack ${type}`, () => {
    const power = [...powersIn(game).values()].find(
      (each) =>
        wordOf(each, "type") === "missile" &&
        wordOf(each, "base_damage") === type &&
        wordOf(each, "name") &&
        !figureOf(each, "requires_mp") &&
        !figureOf(each, "requires_item"),
    );
    const draft = power && draftOf(power, heroIn(game), game);
    if (!draft) return undefined;
    const { cooldownSeconds } = isPlain(draft) ? DEFAULT_PLAYER : draft;
    return game.lore.addAbility({ ...draft, cooldownSeconds });
  });
}

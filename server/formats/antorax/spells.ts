import { z } from "zod";
import { ours } from "../../../shared/protocol/words.ts";
import type { Ability, Tactic } from "../../content/lore.ts";
import type { MobDefinition } from "../../content/mobs.ts";
import { Problems } from "../../content/problems.ts";
import { exactly } from "../../content/range.ts";
import type { Action } from "../../content/triggers.ts";
import { child, entriesOf, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { findFile } from "../files/paths.ts";
import { readScript } from "../files/script.ts";
import { healBy, tacticOf } from "../grimoire.ts";
import { leaveOut } from "../messages.ts";
import { once } from "../once.ts";
import * as v from "../zone-file/values.ts";
import { answerOf, readFields, readValue, tablesIn } from "./fields.ts";
import type { Game } from "./game.ts";
import { mobHealthOf, tilesOf } from "./scale.ts";
import type { Site } from "./site.ts";

const SPELL = {
  name: "an enemy's spell",
  schema: z.object({
    class: v.name.default("enemy"),
    id: v.count,
    tier: z.int().min(1).default(1),
  }),
  others: "castCondition additionalParameters",
  isOpenEnded: true,
};

const milliseconds = z.number().min(0).max(1e10);

/** What a spell does is a function, but the names of its figures tell. */
const Figures = z.object({
  channelTime: milliseconds.default(0),
  cooldown: milliseconds.default(0),
  stunTime: v.seconds.optional(),
  healthRestored: v.count.optional(),
  damageIncrease: v.multiplier.optional(),
  duration: v.seconds.optional(),
  distance: v.count.optional(),
});

const FILE = "spelldata.js";
const SIGHT_TILES = 8;
const MAX_LEAP_TILES = 32;

/** The game's enemies leap only while they are out of reach. Any oftener, and ours would never strike. */
const LEAST_LEAP_SECONDS = 3;

/** An enemy's `spells`, in the order that it prefers them. */
export function tacticsOf(site: Site, mob: MobDefinition, spells: Data): Tactic[] {
  const { game, zone, problems } = site;
  return tablesIn(SPELL.name, spells, problems).flatMap((entry) => {
    const settings = readFields(SPELL, entry, problems);
    if (!settings) return [];
    const spell = child(spellsIn(game), settings.class, settings.id);
    if (spell.value === undefined) {
      leaveOut(problems, sourceOf(entry), `spells whose class and id are not in ${FILE}`);
      return [];
    }
    // The game's spells for pets are handed their pets by a function.
    const isForOthers = child(entry, "additionalParameters").value !== undefined;
    const ability = abilityOf(spell, settings.tier, isForOthers, mob, site);
    if (!ability)
      leaveOut(problems, sourceOf(entry), "spells whose whole effect is in their function (func)");
    const instead = "the spell is cast whenever it is ready";
    if (!ability || answerOf(entry, "castCondition", instead, problems) === false) return [];
    zone.lore = game.lore;
    return tacticOf(game.lore.addAbility({ ...ability, source: sourceOf(spell) }));
  });
}

/** The rest of the file is the heroes' business, so its skipped statements are no news. */
function spellsIn(game: Game): Data {
  return once(game.tables, FILE, () => {
    const [own, file] = [game.global("Spells"), findFile(game.folder, FILE)];
    if (own.value !== undefined || !file) return own;
    const script = game.problems.attempt(() => readScript(file, new Problems()));
    return script?.variables.get("Spells") ?? own;
  });
}

function abilityOf(
  spell: Data,
  tier: number,
  isForOthers: boolean,
  mob: MobDefinition,
  { game, problems }: Site,
): (Partial<Ability> & { name: string }) | undefined {
  const figures = readValue(Figures, atTier(child(spell, "stats"), tier), problems);
  if (!figures) return undefined;
  const { stunTime, healthRestored, damageIncrease, duration, distance } = figures;
  const written = child(spell, "name").value;
  const name = typeof written === "string" ? written : ours("Spell");
  const source = sourceOf(spell);
  const timing = {
    name,
    castSeconds: figures.channelTime / 1000,
    cooldownSeconds: figures.cooldown / 1000,
  };

  const harms: Action[] = [];
  const helps: Action[] = [];
  if (distance) harms.push({ type: "dash", tiles: Math.min(MAX_LEAP_TILES, tilesOf(distance)) });
  if (stunTime) {
    const stun = { name: ours("Stunned"), tags: ["harmful", "stun"], source };
    harms.push(game.lore.addEffect({ ...stun, stops: ["moving", "abilities"] }, stunTime));
  }
  if (healthRestored)
    helps.push(healBy(exactly(Math.min(1e6, mobHealthOf(healthRestored, mob.level)))));
  if (damageIncrease && duration) {
    const stats = { damage: { flat: 0, percent: damageIncrease } };
    helps.push(game.lore.addEffect({ name: ours("Empowered"), stats, source }, duration));
  }

  if (harms.length > 0) {
    const cooldownSeconds = Math.max(timing.cooldownSeconds, distance ? LEAST_LEAP_SECONDS : 0);
    const actions: Action[] =
      helps.length > 0 ? [...harms, { type: "self", actions: helps }] : harms;
    return { ...timing, cooldownSeconds, rangeTiles: SIGHT_TILES, actions };
  }
  if (helps.length === 0) return undefined;
  if (!isForOthers) return { ...timing, aim: "self", actions: helps };
  const reach = { rangeTiles: SIGHT_TILES, radiusTiles: SIGHT_TILES };
  return { ...timing, ...reach, aim: "ally", hits: ["allies"], actions: helps };
}

/** A figure that is a list has one for each tier. */
function atTier(stats: Data, tier: number): Data {
  const figures = entriesOf(stats)
    .filter(([key]) => Object.hasOwn(Figures.shape, key))
    .map(([key, { value }]): [string, unknown] => [
      key,
      Array.isArray(value) ? value[Math.min(tier, value.length) - 1] : value,
    ]);
  return { ...stats, value: Object.fromEntries(figures) };
}

import type { Point } from "../../../../shared/grid/point.ts";
import { itemsIn } from "../../../content/drops.ts";
import { COINS } from "../../../content/items.ts";
import { onlyIf, type Action } from "../../../content/triggers.ts";
import { leaveOut } from "../../messages.ts";
import { lookUp } from "../../zone-file/vocabulary.ts";
import { spawnersAt } from "../creatures/groups.ts";
import { npcNamed } from "../creatures/npc-file.ts";
import { stacksOf } from "../items/catalogue.ts";
import { dropsOf } from "../items/loot.ts";
import { scaleOf } from "../mods/scale.ts";
import { cureOf } from "../powers/effects.ts";
import { MANA, manaOf, MOST_POINTS } from "../powers/stats.ts";
import { centreOf } from "../site.ts";
import { checkKeys, keysOf, type Keys } from "../text/keys.ts";
import { allOf, lastOf, type Entry } from "../text/syntax.ts";
import { amountOf, isNumber, isTrue, namesOf, partsOf } from "../text/values.ts";
import { CONDITION_KEYS, conditionsOf } from "./conditions.ts";
import type { ActionReader, Occasion } from "./occasion.ts";
import { soundfx } from "./sounds.ts";
import { mapmod } from "./tile-changes.ts";
import { power } from "./traps.ts";
import { intermap, intermapRandom, intramap } from "./travel.ts";

const ACTIONS: Record<string, ActionReader> = {
  intermap,
  intermap_random: intermapRandom,
  intramap,
  set_status: (entry) => namesOf(entry).map((flag) => ({ type: "flag", flag, set: true })),
  unset_status: (entry) => namesOf(entry).map((flag) => ({ type: "flag", flag, set: false })),
  mapmod: mapmod(1),
  mapmod_toggle: mapmod(2),
  msg: ({ value }) => (value ? [{ type: "say", text: value }] : []),
  loot: (entry, occasion) => loot(entry, occasion, centreOf(occasion.cell, occasion.site)),
  reward_loot: (entry, occasion) => loot(entry, occasion, undefined),
  reward_item: rewardItem,
  remove_item: (entry, { site }) =>
    stacksOf(entry, site.game).map((stack) => ({ type: "take", ...stack })),
  reward_currency: (entry) => [{ type: "give", item: COINS, count: Math.trunc(amountOf(entry)) }],
  remove_currency: (entry) => [{ type: "take", item: COINS, count: Math.trunc(amountOf(entry)) }],
  reward_xp: (entry, { site }) => [
    { type: "xp", amount: scaleOf(site.game).rewardXp(Math.trunc(amountOf(entry))) },
  ],
  restore,
  power,
  spawn: (entry, { site }) =>
    spawnersAt(entry, site).map((spawner) => ({ type: "spawn", spawner })),
  script,
  npc,
  stash: (entry) => (isTrue(entry) ? [{ type: "stash" }] : []),
  soundfx,
};

/** What every kind of event may hold, with the keys of one kind. */
export function eventKeysWith(read: string, leftOut: Record<string, string> = {}): Keys {
  const details = "loot_count reward_loot_count power_damage power_path chance_exec";
  // A character is saved without being asked.
  const needless = "save_game";
  return keysOf([read, CONDITION_KEYS, details, needless, ...Object.keys(ACTIONS)].join(" "), {
    "camera shakes (shakycam)": "shakycam",
    "books (book)": "book",
    "cutscenes (cutscene)": "cutscene",
    "changes of music (music)": "music",
    "resets of a character (respec)": "respec",
    "random statuses (random_status)": "random_status",
    "marks on the minimap (show_on_minimap)": "show_on_minimap",
    "parallax layers (parallax_layers)": "parallax_layers",
    "stats and levels of traps (power_stats, power_level)": "power_stats power_level",
    "levels that follow the hero's (spawn_level)": "spawn_level",
    "generated maps (procgen)": "procgen_filename procgen_link procgen_door_level",
    ...leftOut,
  });
}

const SCRIPT_KEYS = eventKeysWith("type activate repeat", { "delays in scripts (delay)": "delay" });

/** In file order. One that cannot be read is reported, and the rest still happen. */
export function actionsOf(occasion: Occasion): Action[] {
  const { site, entries } = occasion;
  const actions = entries.flatMap((entry) => {
    const read = lookUp(ACTIONS, entry.key);
    return site.problems.attempt(() => read?.(entry, occasion)) ?? [];
  });
  for (const action of actions) if (action.type === "give") site.itemsGiven.add(action.item);
  const percent = amountOf(lastOf(entries, "chance_exec"), 100);
  return percent >= 100 ? actions : [onlyIf([{ type: "chance", percent }], actions)];
}

/** An event's keys of one kind make one table, which is rolled where the first of them stands. */
function loot(entry: Entry, { site, entries }: Occasion, at: Point | undefined): Action[] {
  if (entries.find(({ key }) => key === entry.key) !== entry) return [];
  const count = lastOf(entries, `${entry.key}_count`);
  const drops = dropsOf(allOf(entries, entry.key), count, site.game);
  site.quotas.lootRows.spend(drops.table.length + drops.fixed.length, () => entry);
  for (const item of itemsIn(drops)) site.itemsGiven.add(item);
  return [{ type: "loot", drops, level: 1, at }];
}

/** `id,count`, or a list of `id:count`. */
function rewardItem(entry: Entry, { site }: Occasion): Action[] {
  const parts = namesOf(entry);
  const isPair = parts.length === 2 && !entry.value.includes(":") && isNumber(parts[1] ?? "");
  const stacks = stacksOf(entry, site.game, isPair ? [parts.join(":")] : parts);
  return stacks.map((stack) => ({ type: "give", ...stack }));
}

function restore(entry: Entry, { site: { game } }: Occasion): Action[] {
  const has = (words: RegExp): boolean => partsOf(entry).some((part) => words.test(part));
  const actions: Action[] = [];
  if (has(/^(hp|hpmp|all)$/i)) actions.push({ type: "heal", percent: 100 });
  if (has(/^(mp|hpmp|all)$/i) && manaOf(game))
    actions.push({ type: "restore", pools: { [MANA]: MOST_POINTS } });
  if (has(/^(status|all)$/i)) actions.push(...cureOf(game));
  if (actions.length === 0)
    leaveOut(game.problems, entry, "cures and restorations of what the game lacks (restore)");
  return actions;
}

function script(entry: Entry, { site, cell, chain }: Occasion): Action[] {
  const { game, problems } = site;
  const file = game.fileFor("file", entry.value, entry);
  if (file === undefined || !game.mayFollow(file, chain, entry)) return [];
  const sections = game.once(`script ${file}`, () => game.read(entry.value));
  return sections.flatMap(({ entries }): Action[] => {
    site.quotas.scriptLines.spend(1 + entries.length, () => entry);
    checkKeys(entries, SCRIPT_KEYS, problems);
    const conditions = conditionsOf(entries, game);
    const actions = actionsOf({ site, entries, cell, isUnderfoot: false, chain: [...chain, file] });
    return conditions.length === 0 ? actions : [onlyIf(conditions, actions)];
  });
}

function npc(entry: Entry, { site, cell }: Occasion): Action[] {
  const speaker = npcNamed(entry, site.game);
  if (!speaker) return [];
  if (!site.speakers.has(speaker)) site.speakers.set(speaker, cell);
  return [{ type: "talk", mob: speaker.name }];
}

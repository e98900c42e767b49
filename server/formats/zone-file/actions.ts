import { z } from "zod";
import { COINS } from "../../content/items.ts";
import { plainSpawner } from "../../content/mobs.ts";
import { exactly } from "../../content/range.ts";
import { NEVER, onlyIf, type Action, type Destination } from "../../content/triggers.ts";
import { child, entriesOf, isRecord, membersOf, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { readConditions } from "./conditions.ts";
import { buildDrops, DropSettings } from "./drops.ts";
import { Damage, fightActions, Healing } from "./fight-words.ts";
import { soundAt, spotAt, type Site } from "./site.ts";
import { TILE_CHANGES } from "./tile-changes.ts";
import { trace } from "./trace.ts";
import { VARIABLE_ACTIONS } from "./variable-words.ts";
import { lookUp, word, type Word } from "./vocabulary.ts";
import * as v from "./values.ts";

export const destination = {
  place: v.name.optional().describe("The name of an object there to arrive at."),
  cell: v.cell.optional().describe("The cell there to arrive at."),
};

const Travel = z.union([
  v.name.transform((zone): Partial<Destination> => ({ zone })),
  z.strictObject({
    zone: v.name.optional().describe("The zone to go to. Default: this one."),
    ...destination,
  }),
]);

const Spawn = z.strictObject({
  mob: v.name.describe("The name of a block under mobs."),
  count: v.rangeOf(z.int().min(0).max(1000)).default(exactly(1)).describe("How many."),
  ...v.placing,
  at: v.cell.describe("Where they appear."),
});
const Strike = z
  .strictObject({
    damage: v.rangeOf(v.count).optional().describe("The damage, before armor."),
    from: v.cell.describe("Where it starts, which may be in a wall."),
    to: z
      .union([z.literal("player"), v.cell])
      .optional()
      .describe("What it is aimed at. Without it, a blast."),
    ability: v.name.optional().describe("Cast from there, in place of plain damage."),
  })
  .refine(
    ({ damage, ability }) => (damage === undefined) !== (ability === undefined),
    "give either damage or an ability",
  );

export const LootSettings = DropSettings.extend({
  level: v.level.default(1).describe("The level of the random gear in it."),
  at: v.cell.optional().describe("Where it lands. Default: at the player's feet."),
});

export function buildLoot(
  settings: z.output<typeof LootSettings>,
  site: Site,
  data: Data,
): Action[] {
  const defaults = { chance: 100, rolls: settings.table ? 1 : 0, magicFind: [] };
  const drops = buildDrops(settings, defaults, data, site);
  const at = spotAt(site, settings, data.sourceOf(["at"]))?.position;
  return [{ type: "loot", level: settings.level, drops, at }];
}

/** A plugin written for 0.1.0 may have a word of one of these names, and then its own wins. */
const NEWER = { ...fightActions(readActions), ...VARIABLE_ACTIONS };

export const ACTIONS: Record<string, Word<Action[]>> = {
  travel: word(
    Travel.describe("Sends the player to a zone, or to a place or cell in one."),
    (to, site) => [{ type: "travel", to: { ...to, zone: to.zone ?? site.zone.id } }],
  ),
  checkpoint: word(
    z
      .union([z.literal(true), v.cell])
      .describe(
        "Makes this cell, or with true where the player stands, where they return after dying.",
      ),
    (at, site, data) => [
      {
        type: "checkpoint",
        at: at === true ? undefined : spotAt(site, { at }, sourceOf(data))?.position,
      },
    ],
  ),
  say: word(v.text.describe("Shows the player this text."), (text) => [{ type: "say", text }]),
  setFlag: word(v.oneOrMore(v.name).describe("Sets flags on the character, for good."), (flags) =>
    flags.map((flag) => ({ type: "flag", flag, set: true })),
  ),
  clearFlag: word(v.oneOrMore(v.name).describe("Takes flags off the character."), (flags) =>
    flags.map((flag) => ({ type: "flag", flag, set: false })),
  ),
  give: word(
    v.oneOrMore(v.stack).describe("Gives items. What does not fit lands at the player's feet."),
    (stacks) => stacks.map((stack) => ({ type: "give", ...stack })),
  ),
  take: word(
    v
      .oneOrMore(v.stack)
      .describe("Takes up to this many, from the bag and then from what is worn."),
    (stacks) => stacks.map((stack) => ({ type: "take", ...stack })),
  ),
  coins: word(v.amount.describe("Gives coins, or below 0 takes them."), (coins) => [
    { type: coins < 0 ? "take" : "give", item: COINS, count: Math.abs(coins) },
  ]),
  xp: word(v.count.describe("Gives experience."), (amount) => [{ type: "xp", amount }]),
  standing: word(
    z
      .strictObject({
        faction: v.name.describe("The faction's name."),
        amount: v.amount.describe("What is added. Below 0, it is taken."),
      })
      .describe("Changes the player's reputation with a faction."),
    (change) => [{ type: "standing", ...change }],
  ),
  heal: word(
    Healing.describe("Restores this percent of full health; or with `amount`, that much."),
    (healing) => [{ type: "heal", ...healing }],
  ),
  hurt: word(Damage.describe("Does this much damage, before armor."), (damage) => [
    { type: "hurt", ...damage },
  ]),
  strike: word(
    Strike.describe("Fires a missile from a cell, or sets off a blast there."),
    ({ damage = { min: 0, max: 0 }, from, to, ability }, site, data) => {
      const start = spotAt(site, { at: from }, sourceOf(data));
      const end = to === "player" ? to : spotAt(site, { at: to }, sourceOf(data))?.position;
      return start
        ? [{ type: "strike", damage, from: start.position, to: end, ...(ability && { ability }) }]
        : [];
    },
  ),
  loot: word(LootSettings.describe("Rolls drops, and leaves them on the ground."), buildLoot),
  tiles: TILE_CHANGES,
  spawn: word(Spawn.describe("Spawns mobs, which do not respawn."), (spawn, site, data) => {
    const source = sourceOf(data);
    const spot = spotAt(site, spawn, source);
    if (!spot) return [];
    const choices = site.choicesNamed(spawn.mob, data.sourceOf(["mob"]));
    if (!choices[0]) return [];
    const plain = plainSpawner(choices[0].mob, spot.cells, source);
    const spawner = { ...plain, choices, count: spawn.count, respawnSeconds: Infinity };
    return [{ type: "spawn", spawner }];
  }),
  talk: word(
    z
      .union([z.literal(false), v.name])
      .describe("Starts a talk with the nearest mob of this name, or with false ends one."),
    (mob) => [{ type: "talk", mob: mob === false ? undefined : mob }],
  ),
  open: word(
    z
      .enum(["shop", "stash"])
      .describe("Opens the shop of whoever is being talked to, or the player's stash."),
    (type) => [{ type }],
  ),
  startQuest: word(v.name.describe("Starts a quest, if the player may take it."), (quest) => [
    { type: "quest", quest, step: "start" },
  ]),
  finishQuest: word(v.name.describe("Finishes a quest, if its objectives are met."), (quest) => [
    { type: "quest", quest, step: "finish" },
  ]),
  sound: word(v.name.describe("Plays a sound file to the player."), (reference, site, data) => {
    const source = soundAt(site, reference, sourceOf(data));
    return source ? [{ type: "sound", source }] : [];
  }),
  branch: word(
    z
      .strictObject({ if: v.conditions, do: v.actions, else: v.actions })
      .describe("Does one thing if conditions hold, and another if not."),
    (_, site, data) => [{ type: "branch", ...readScript(data, site) }],
  ),
  oneOf: word(z.array(v.actions).describe("Does one of these, at random."), (_, site, data) => {
    const together = (member: Data): Action => onlyIf([], readActions(member, site));
    return [{ type: "oneOf", choices: membersOf(data).map(together) }];
  }),
  ...NEWER,
};

/** `{say: Hello, give: Key}`, or a list of such, done in the order written. Bare text is said. */
export function readActions(data: Data, site: Site): Action[] {
  const read = membersOf(data).flatMap((member) => {
    if (!isRecord(member.value)) return [ACTIONS.say?.read(member, site) ?? []];
    return entriesOf(member).map(([key, written]): Action[] | undefined => {
      const isPlugins = Object.hasOwn(NEWER, key) && site.pluginWords?.actions.has(key);
      const known = isPlugins ? undefined : lookUp(ACTIONS, key);
      if (!known)
        return [{ type: "plugin", name: key, value: written.value, source: sourceOf(written) }];
      const actions = known.read(written, site);
      return actions ? trace(actions, written) : written.value === null ? [] : undefined;
    });
  });
  const actions = read.flatMap((each) => each ?? []);
  // The rest of a list that has lost an action could take a price and give nothing for it.
  return read.includes(undefined) && actions.length > 0 ? [onlyIf([NEVER], actions)] : actions;
}

/** The `if`, `do` and `else` of a block. */
export function readScript(
  data: Data,
  site: Site,
): Omit<Extract<Action, { type: "branch" }>, "type"> {
  return {
    conditions: readConditions(child(data, "if"), site),
    actions: readActions(child(data, "do"), site),
    otherwise: readActions(child(data, "else"), site),
  };
}

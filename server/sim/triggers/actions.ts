import { LIMITS } from "../../content/limits.ts";
import type { Action } from "../../content/triggers.ts";
import { hurt } from "../combat/health.ts";
import { blast, loose } from "../combat/missiles.ts";
import { takeItems } from "../items/belongings.ts";
import { makeItem } from "../items/catalogue.ts";
import { rollDrops } from "../items/drops.ts";
import { giveItems, leaveLoot } from "../items/loot.ts";
import { changeTiles } from "../map/tiles.ts";
import { openNest } from "../mobs/spawn.ts";
import { travel } from "../movement/travel.ts";
import { talkToNamed } from "../people/dialogue.ts";
import { finishQuest, startQuest } from "../people/quests.ts";
import { openShopOfHost } from "../people/shops.ts";
import { openStash } from "../people/stash.ts";
import { endVisit } from "../people/visits.ts";
import { pick, rollRange } from "../state/dice.ts";
import { tell } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import { allHold, runActions } from "../state/scripts.ts";
import type { Zone } from "../state/zone.ts";
import { grantExperience } from "../stats/experience.ts";
import { changeStanding } from "../stats/factions.ts";
import { heal } from "../stats/healing.ts";
import { setCheckpoint, setFlag } from "./marks.ts";

type BuiltIn = Exclude<Action, { type: "plugin" }>;

const TRAP = "a trap";
const TRAP_BLAST_TILES = 0.75;

export const ACTIONS: {
  [Each in BuiltIn as Each["type"]]: (zone: Zone, player: Player, action: Each) => void;
} = {
  travel: (zone, player, { to, shift }) =>
    travel(
      zone,
      player,
      shift ? { ...to, point: { x: player.x + shift.x, y: player.y + shift.y } } : to,
    ),
  checkpoint: (zone, player, { at }) => setCheckpoint(zone, player, at ?? player),
  say: (_, player, { text }) => tell(player, { type: "said", text }),
  sound: (_, player, sound) => tell(player, sound),
  flag: (_, player, { flag, set }) => setFlag(player, flag, set),
  give: (zone, player, { item, count }) =>
    giveItems(zone, player, [makeItem(zone, item, count)], "trigger"),
  take: (_, player, { item, count }) => takeItems(player, item, count, "trigger"),
  xp: (zone, player, { amount }) => grantExperience(zone, player, amount),
  standing: (_, player, { faction, amount }) => changeStanding(player, faction, amount),
  heal: (_, player, { percent }) => heal(player, (player.maxHealth * percent) / 100),
  hurt: (zone, player, { damage }) =>
    hurt(zone, player, rollRange(zone.dice, damage), undefined, TRAP),
  strike(zone, player, { from, to, damage }) {
    const [origin, amount] = [{ ...from, name: TRAP }, rollRange(zone.dice, damage)];
    if (to) loose(zone, origin, to === "player" ? player : to, amount);
    else blast(zone, origin, from, amount, TRAP_BLAST_TILES);
  },
  loot(zone, player, { drops, level, at }) {
    const items = rollDrops(zone, drops, level, {
      level: player.level,
      magicFind: player.stats.magicFind,
    });
    leaveLoot(zone, player, items, at ?? player);
  },
  tiles: (zone, _, { changes }) => changeTiles(zone, changes),
  spawn(zone, _, { spawner }) {
    if (zone.entities.size < LIMITS.population) openNest(zone, spawner);
  },
  talk: (zone, player, { mob }) =>
    mob === undefined ? endVisit(zone, player) : talkToNamed(zone, player, mob),
  shop: (zone, player) => openShopOfHost(zone, player),
  stash: (_, player) => openStash(player),
  quest: (zone, player, { quest, step }) =>
    (step === "start" ? startQuest : finishQuest)(zone, player, quest),
  branch: (zone, player, { conditions, actions, otherwise }) =>
    runActions(zone, player, allHold(zone, player, conditions) ? actions : otherwise),
  oneOf(zone, player, { choices }) {
    const choice = pick(zone.dice, choices);
    if (choice) runActions(zone, player, [choice]);
  },
};

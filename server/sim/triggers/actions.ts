import { LIMITS } from "../../content/limits.ts";
import { idOf } from "../../content/lore.ts";
import type { Action } from "../../content/triggers.ts";
import { blast, launch, loose } from "../combat/missiles.ts";
import { openStation } from "../crafting/crafting.ts";
import { takeItems } from "../items/belongings.ts";
import { makeItem } from "../items/catalogue.ts";
import { rollDrops } from "../items/drops.ts";
import { giveItems, leaveLoot } from "../items/loot.ts";
import { noteTiles } from "../map/lasting-tiles.ts";
import { changeTiles } from "../map/tiles.ts";
import { askToFollow, dismiss, followersOf } from "../mobs/followers.ts";
import { openNest } from "../mobs/spawn.ts";
import { travel } from "../movement/travel.ts";
import { giveClass, learn } from "../people/classes.ts";
import { talkToNamed } from "../people/dialogue.ts";
import { setLook } from "../people/looks.ts";
import { finishQuest, startQuest } from "../people/quests.ts";
import { openShopOfHost } from "../people/shops.ts";
import { openStash } from "../people/stash.ts";
import { endVisit } from "../people/visits.ts";
import { rollRange } from "../state/dice.ts";
import { tell } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { grantExperience } from "../stats/experience.ts";
import { changeStanding } from "../stats/factions.ts";
import { wildOrigin } from "../stats/vitals.ts";
import { TRAP, type ON_ANYONE } from "./fighter-actions.ts";
import { setCheckpoint, setFlag } from "./marks.ts";

type ForPlayers = Exclude<Action, { type: "plugin" | keyof typeof ON_ANYONE }>;

const TRAP_BLAST_TILES = 0.75;

/** Done to a mob, these do nothing. */
export const ON_PLAYERS: {
  [Each in ForPlayers as Each["type"]]: (zone: Zone, player: Player, action: Each) => void;
} = {
  travel: (zone, player, { to, shift }) =>
    travel(
      zone,
      player,
      shift ? { ...to, point: { x: player.x + shift.x, y: player.y + shift.y } } : to,
    ),
  checkpoint: (zone, player, { at }) => setCheckpoint(zone, player, at ?? player),
  sound: (_, player, sound) => tell(player, sound),
  flag: (_, player, { flag, set }) => setFlag(player, flag, set),
  give: (zone, player, { item, count }) =>
    giveItems(zone, player, [makeItem(zone, item, count)], "trigger"),
  take: (_, player, { item, count }) => takeItems(player, item, count, "trigger"),
  xp: (zone, player, { amount }) => grantExperience(zone, player, amount),
  standing: (_, player, { faction, amount }) => changeStanding(player, faction, amount),
  strike(zone, player, { from, to, damage, ability: name }) {
    if (name !== undefined) {
      const ability = zone.rules.lore.abilities.get(idOf(name));
      const { x, y } = to === "player" ? player : (to ?? from);
      const trap = { ...wildOrigin(TRAP, from), means: name, aim: { x, y } };
      if (ability) launch(zone, ability, trap, { x, y }, undefined);
      return;
    }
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
  tiles(zone, player, { changes, lasts }) {
    changeTiles(zone, changes);
    if (lasts) noteTiles(zone, changes, player);
  },
  crafting: (_, player, { station }) => openStation(player, station),
  spawn(zone, _, { spawner }) {
    if (zone.entities.size < LIMITS.population) openNest(zone, spawner);
  },
  talk: (zone, player, { mob }) =>
    mob === undefined ? endVisit(zone, player) : talkToNamed(zone, player, mob),
  shop: (zone, player) => openShopOfHost(zone, player),
  stash: (_, player) => openStash(player),
  quest: (zone, player, { quest, step }) =>
    (step === "start" ? startQuest : finishQuest)(zone, player, quest),
  learn: (zone, player, { abilities }) => learn(zone, player, abilities),
  class: (zone, player, { name }) => giveClass(zone, player, name),
  look: (_, player, { name }) => setLook(player, name),
  follow(zone, player, { mob }) {
    if (mob !== undefined) return askToFollow(zone, player, mob);
    for (const follower of followersOf(zone, player)) dismiss(zone, follower);
  },
};

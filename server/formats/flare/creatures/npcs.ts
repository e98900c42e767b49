import type { CellIndex } from "../../../../shared/grid/layout.ts";
import { COINS } from "../../../content/items.ts";
import { plainMob, plainSpawner, type MobDefinition } from "../../../content/mobs.ts";
import type { Shop } from "../../../content/people.ts";
import { exactly } from "../../../content/range.ts";
import { leaveOut } from "../../messages.ts";
import { CONDITION_KEYS, conditionsOf } from "../events/conditions.ts";
import { stacksOf } from "../items/catalogue.ts";
import { rowsOf } from "../items/loot.ts";
import type { Game } from "../mods/game.ts";
import { areaOf, type Site } from "../site.ts";
import { checkKeys, keysOf } from "../text/keys.ts";
import { allOf, lastOf, requireKey, sourceOf, type Section } from "../text/syntax.ts";
import { amountOf, isTrue, levelOf, namesOf } from "../text/values.ts";
import { dialogueOf } from "./dialogue.ts";
import { roamingOf } from "./groups.ts";
import { FACING, npcNamed, STOCK_LIMITS, type Npc } from "./npc-file.ts";
import { stanceOf } from "./stance.ts";

const KEYS = keysOf(`type filename location waypoints wander_radius ${CONDITION_KEYS}`, {
  [FACING]: "direction",
});

/** Comes after the events, since those may talk to someone who is not on the map. */
export function addNpcs(sections: readonly Section[], site: Site): void {
  const { zone, problems } = site;
  const placed = new Set(sections.map((section) => problems.attempt(() => place(section, site))));
  // A conversation is with a mob, so a talking coffin has one that is not drawn.
  for (const [npc, cell] of site.speakers) {
    const mob = placed.has(npc) ? undefined : problems.attempt(() => mobOf(npc, cell, site));
    if (!mob) continue;
    mob.look = site.art.noLook();
    zone.spawners.push(plainSpawner(mob, [cell], npc.source));
  }
}

function place(section: Section, site: Site): Npc | undefined {
  const { entries } = section;
  checkKeys(entries, KEYS, site.problems);
  const { corner } = areaOf(requireKey(section, "location"), site);
  const npc = npcNamed(requireKey(section, "filename", "type"), site.game);
  if (!npc) return undefined;
  const { patrol, wanderTiles } = roamingOf(entries, 0, site);
  const mob = mobOf(npc, corner, site);
  mob.look = site.art.lookOf(stanceOf(npc.entries, "npcs", site.game)) ?? mob.look;
  mob.walkDistanceTiles = wanderTiles;
  site.zone.spawners.push({
    ...plainSpawner(mob, [corner], sourceOf(section)),
    patrol,
    conditions: conditionsOf(entries, site.game),
  });
  return npc;
}

function mobOf(npc: Npc, cell: CellIndex, site: Site): MobDefinition {
  site.quotas.creatures.spend(1, () => npc.source);
  const shop = site.problems.attempt(() => shopOf(npc, site.game));
  const mob = {
    ...plainMob(npc.name, levelOf(npc.entries), npc.source),
    attackable: false,
    walkDistanceTiles: 0,
    spells: [],
    shop,
    dialogue: dialogueOf(npc, shop !== undefined, cell, site),
  };
  for (const { item } of shop?.wares ?? []) site.itemsGiven.add(item);
  site.zone.mobs.push(mob);
  return mob;
}

const USUAL_SELL_RATIO = 0.25;

function shopOf({ entries }: Npc, game: Game): Shop | undefined {
  if (!isTrue(lastOf(entries, "vendor"))) return undefined;
  const limited = lastOf(entries, "status_stock", "random_stock");
  if (limited) leaveOut(game.problems, limited, STOCK_LIMITS);
  const stock = [
    ...allOf(entries, "constant_stock").flatMap((entry) => stacksOf(entry, game)),
    ...allOf(entries, "status_stock").flatMap((entry) =>
      stacksOf(entry, game, namesOf(entry).slice(1)),
    ),
    ...rowsOf(allOf(entries, "random_stock"), game).map(({ drop }) => drop),
  ];
  const items = new Set(stock.map(({ item }) => item).filter((item) => item !== COINS));
  const settings = [...game.settings("engine/loot.txt"), ...entries];
  return {
    wares: [...items].map((item) => ({ item })),
    randomGear: exactly(0),
    markup: amountOf(lastOf(settings, "vendor_ratio_buy")) || 1,
    buyRate: amountOf(lastOf(settings, "vendor_ratio_sell")) || USUAL_SELL_RATIO,
  };
}

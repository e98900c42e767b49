import type { CellIndex } from "../../../../shared/grid/layout.ts";
import { plainMob, plainSpawner, type MobDefinition } from "../../../content/mobs.ts";
import { CONDITION_KEYS, conditionsOf } from "../events/conditions.ts";
import { areaOf, type Site } from "../site.ts";
import { checkKeys, keysOf } from "../text/keys.ts";
import { requireKey, sourceOf, type Section } from "../text/syntax.ts";
import { levelOf } from "../text/values.ts";
import { dialogueOf } from "./dialogue.ts";
import { roamingOf } from "./groups.ts";
import { FACING, npcNamed, type Npc } from "./npc-file.ts";
import { shopOf } from "./shop.ts";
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

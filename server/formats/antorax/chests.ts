import { z } from "zod";
import type { Pixel } from "../../../shared/grid/projection.ts";
import { ours } from "../../../shared/protocol/words.ts";
import { noDrops, type Drops } from "../../content/drops.ts";
import { exactly } from "../../content/range.ts";
import { plainTrigger } from "../../content/triggers.ts";
import type { Data } from "../files/data.ts";
import { child, sourceOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import type { Picture } from "./art.ts";
import { pixel } from "./chart.ts";
import {
  centresOf,
  entitiesIn,
  Entity,
  ENTITY_KEYS,
  footingOf,
  hotspotAt,
  lookOf,
  thoseShown,
} from "./entities.ts";
import { readFields } from "./fields.ts";
import { itemOf, stacksIn } from "./items.ts";
import { dropsOf } from "./loot.ts";
import { countEntities, type Site } from "./site.ts";

const CHEST = {
  name: "a chest",
  schema: Entity.extend({ lootQuantities: z.array(v.count).default([]) }),
  others: `${ENTITY_KEYS} loot chestKey`,
  isOpenEnded: true,
};

const CHEST_DATA = {
  name: "a chest",
  schema: z.object({
    spawnLocations: z.array(pixel),
    spawnAmount: v.count.default(1),
    tier: v.level.default(1),
  }),
  others: "lootTable lootTableTemplate chestKey",
  isOpenEnded: true,
};

const DAILY_IMAGE = "lootChest";

interface Chest {
  name: string;
  picture: Picture | undefined;
  centres: Pixel[];
  drops: Drops;
  level: number;
}

export function placeChests(site: Site): void {
  for (const data of thoseShown(entitiesIn(site, "chests"), site.problems)) {
    place(site, fixedChestOf(site, data), data);
  }
  const daily = child(site.area, "chestData");
  place(site, dailyChestOf(site, daily), daily);
}

function fixedChestOf(site: Site, data: Data): Chest | undefined {
  const chest = readFields(CHEST, data, site.problems);
  if (!chest) return undefined;
  const fixed = stacksIn(site, child(data, "loot")).map(({ item, count }, index) => ({
    item,
    count: exactly(chest.lootQuantities[index] ?? count),
    chance: 100,
  }));
  return {
    name: chest.name || ours("Chest"),
    picture: site.art.pictureOf(chest, sourceOf(data)),
    centres: centresOf(site, chest, data),
    drops: { ...noDrops(), fixed },
    level: 1,
  };
}

/** The game picks their places afresh each day. Here they stand at the first ones listed. */
function dailyChestOf(site: Site, data: Data): Chest | undefined {
  const { art, problems } = site;
  const chest = readFields(CHEST_DATA, data, problems);
  if (!chest) return undefined;
  const centres = chest.spawnLocations.slice(0, chest.spawnAmount);
  countEntities(site, centres.length, data);
  return {
    name: ours("Loot Chest"),
    picture: art.has(DAILY_IMAGE)
      ? art.pictureOf({ image: DAILY_IMAGE }, sourceOf(data))
      : undefined,
    centres,
    drops: dropsOf(site, data, "ChestLootTables"),
    level: chest.tier,
  };
}

function place(site: Site, chest: Chest | undefined, data: Data): void {
  if (!chest) return;
  const { name, picture, centres, drops, level } = chest;
  const item = itemOf(site, child(data, "chestKey"));
  const keys = item === undefined ? [] : [{ item, count: 1 }];
  for (const centre of centres) {
    site.zone.triggers.push({
      ...plainTrigger(name, "interact", sourceOf(data)),
      hotspot: hotspotAt(footingOf(site, centre, picture), name, lookOf(picture, "chest")),
      conditions: keys.map((key) => ({ type: "item", ...key })),
      actions: [
        ...keys.map((key) => ({ type: "take" as const, ...key })),
        { type: "loot", drops, level },
      ],
      otherwise: keys.map(() => ({ type: "say", text: ours("It is locked.") })),
      once: true,
    });
  }
}

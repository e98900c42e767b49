import { z } from "zod";
import { ours } from "../../../shared/protocol/words.ts";
import { cutWeights, QUALITY_WEIGHTS, type Drops, type FixedDrop } from "../../content/drops.ts";
import { COINS, itemIdOf } from "../../content/items.ts";
import { exactly } from "../../content/range.ts";
import type { Data } from "../files/data.ts";
import type { DropDefaults } from "./rule-sets.ts";
import type { Site } from "./site.ts";
import { count, level, name, oneOrMore, percent, quality, rangeOf } from "./values.ts";

const one = exactly(1);
const drop = {
  item: name.describe("The item's name."),
  count: rangeOf(count).default(one).describe("How many."),
  quality: quality.optional().describe("Skips the roll for quality."),
};

export const DropSettings = z.strictObject({
  rolls: rangeOf(z.int().min(0).max(100))
    .optional()
    .describe("How many rolls there are. Each can give one item."),
  chance: percent.optional().describe("The percent chance of each roll."),
  magicFind: oneOrMore(z.number().min(0)).optional().describe("Makes better qualities likelier."),
  table: z
    .array(
      z.union([
        name.transform((item) => ({ item, count: one, weight: 1 })),
        z.strictObject({
          ...drop,
          weight: z
            .number()
            .min(0)
            .max(1e9)
            .default(1)
            .describe("How likely it is, compared with the other entries."),
        }),
      ]),
    )
    .optional()
    .describe("What a roll picks from, by weight. Without it, random gear."),
  items: oneOrMore(
    z.union([
      name.transform((item) => ({ item, count: one, chance: 100 })),
      z.strictObject({
        ...drop,
        chance: percent.default(100).describe("The percent chance that it drops."),
        maxLevel: level.optional().describe("Not dropped for a killer above this level."),
      }),
    ]),
  )
    .default([])
    .describe("Each is tried once, besides the rolls."),
  coins: rangeOf(count).optional().describe("Dropped every time."),
  blueprints: z
    .array(
      z.looseObject({
        name: name.optional().describe("The item's name."),
        type: name.optional().describe("Its name, if it has no other."),
        keyId: name.optional().describe("Makes it the key that a door asks for by this name."),
        chance: percent.default(100).describe("The percent chance that it drops."),
        quantity: rangeOf(count).default(one).describe("How many."),
        quality: quality.optional().describe("Skips the roll for quality."),
        maxLevel: level.optional().describe("Not dropped for a killer above this level."),
      }),
    )
    .default([])
    .describe("Isleward's fixed items, dropped only with noRandom."),
  noRandom: z.boolean().default(false).describe("Drops the blueprints, and turns the rolls off."),
  alsoRandom: z.boolean().default(false).describe("Keeps the rolls despite noRandom."),
});
export type DropSettings = z.output<typeof DropSettings>;

export function buildDrops(
  settings: DropSettings | undefined,
  defaults: DropDefaults,
  data: Data,
  site: Site,
): Drops {
  const written = settings ?? DropSettings.parse({});
  const { magicFindScale, bendsChances } = site.rules;
  const hasRolls = !written.noRandom || written.alsoRandom;
  const cuts = (written.magicFind ?? defaults.magicFind).map((points) => points * magicFindScale);
  const coins = written.coins ? [{ item: COINS, count: written.coins, chance: 100 }] : [];
  warnOfImpossible(written, data, site);
  return {
    rolls: hasRolls ? (written.rolls ?? exactly(defaults.rolls)) : exactly(0),
    chance: bendsChances && written.chance === 0 ? 35 : (written.chance ?? defaults.chance),
    table: (written.table ?? []).filter((entry) => entry.weight > 0),
    fixed: [...written.items, ...(written.noRandom ? blueprintsOf(written, site) : []), ...coins],
    qualityWeights: cutWeights(QUALITY_WEIGHTS, cuts),
  };
}

function blueprintsOf(written: DropSettings, site: Site): FixedDrop[] {
  return written.blueprints.map(({ name, type, keyId, chance, quantity, quality, maxLevel }) => {
    const shown = name ?? type ?? ours("Oddment");
    // A door asks for a key by its keyId, so that is the item's id.
    if (keyId) site.zone.items.push({ id: itemIdOf(keyId), name: shown, maxStack: 1, value: 1 });
    return {
      item: keyId ?? shown,
      count: quantity,
      chance: site.rules.bendsChances ? Math.ceil(chance) : chance,
      quality,
      maxLevel,
    };
  });
}

function warnOfImpossible(written: DropSettings, data: Data, { problems }: Site): void {
  const warn = (key: string, message: string): void =>
    problems.warn("impossible-drop", data.sourceOf([key]), message);
  if (written.blueprints.length > 0 && !written.noRandom) {
    warn(
      "blueprints",
      "these blueprints never drop. Add noRandom (and alsoRandom to keep the rolls), or list them under items.",
    );
  }
  if (written.table?.every((entry) => entry.weight === 0)) {
    warn("table", "nothing in this table has any weight, so the rolls give random gear.");
  }
  if (
    written.table &&
    (written.chance === 0 || written.rolls?.max === 0 || (written.noRandom && !written.alsoRandom))
  ) {
    warn(
      "table",
      "this table is never rolled. It needs rolls and a chance above 0, and no noRandom.",
    );
  }
  if (written.items.some((entry) => entry.chance === 0 || entry.count.max === 0)) {
    warn("items", "an item with a chance or a count of 0 never drops.");
  }
}

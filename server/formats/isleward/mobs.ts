import { z } from "zod";
import { quote } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { componentsOf, withoutComponents } from "../zone-file/components/index.ts";
import { child, entriesOf, membersOf, sourceOf } from "../files/cursor.ts";
import { validate } from "../zone-file/validate.ts";
import * as v from "../zone-file/values.ts";
import { defineItem, shopOf } from "./items.ts";
import { hasFlag } from "./rooms.ts";
import { translateSpells } from "./spells.ts";
import { changed, withoutUnsupported, withParts, type Translating } from "./translating.ts";

const LEFT_OUT = {
  components: "a mob's components, such as particles, are not supported.",
  stats: "a mob's own stats are not supported: use level, hpMult and dmgMult.",
  nonSelectable: "nonSelectable is not supported: use attackable.",
  dailyDrops: "daily drops are not supported.",
};

const Picture = z.object({ sheetName: v.name.optional(), cell: v.count.optional() });

/** A mob's block or Tiled properties in our words. `drawnSheet` is the tileset that the map draws it from. */
export function translateMob(block: Data, translating: Translating, drawnSheet = "mobs"): Data {
  if (entriesOf(block).length === 0) return block;
  const { map, problems } = translating;
  const written = child(block, "sheetName").value;
  const sheet = typeof written === "string" ? written : drawnSheet;
  const rank = (which: string): unknown => translateRank(child(block, which), sheet, translating);
  const own = withLook(
    withoutUnsupported(withoutComponents(block), LEFT_OUT, problems),
    sheet,
    translating,
  );
  const { spells, abilities } = translateSpells(child(block, "spells"), translating);
  return changed(withParts(own, [["spells", spells]]), {
    ...(abilities.length > 0 && {
      abilities: [...membersOf(child(block, "abilities")).map(({ value }) => value), ...abilities],
    }),
    regular: rank("regular"),
    rare: rank("rare"),
    champion: rank("champion"),
    ...settingsInComponents(block, translating),
    ...(child(block, "mobile").value === false && { speed: 0, walkDistance: 0 }),
    ...(hasFlag(map, "isRandom") && { spawnCd: undefined }),
    mobile: undefined,
    // These two become a schedule.
    cron: undefined,
    lifetime: undefined,
    // These two are read with the quests.
    questItem: undefined,
    noQuest: undefined,
  });
}

function translateRank(rank: Data, sheet: string, translating: Translating): unknown {
  for (const blueprint of membersOf(child(rank, "drops", "blueprints")))
    defineItem(blueprint, translating);
  return withLook(rank, sheet, translating).value;
}

/** `sheetName` and `cell` pick a tile to look like. */
function withLook(block: Data, sheet: string, { map, drawing, problems }: Translating): Data {
  const plain = changed(block, { sheetName: undefined, cell: undefined });
  if (child(block, "cell").value === undefined) return plain;
  const { sheetName = sheet, cell } = validate(Picture, block, problems) ?? {};
  if (cell === undefined) return plain;
  const gid = map.gidOf(sheetName, cell);
  if (gid !== undefined) return changed(plain, { look: drawing.lookOf(gid) });
  const message = `the map has no tileset ${quote(sheetName)} with a tile ${cell}, so the mob keeps its look. Add the tileset to the map.`;
  problems.warn("tile-out-of-range", block.sourceOf(["cell"]), message);
  return plain;
}

function settingsInComponents(block: Data, translating: Translating): Record<string, unknown> {
  const { problems } = translating;
  const settings: Record<string, unknown> = {};
  for (const [name, component] of entriesOf(componentsOf(block))) {
    if (name === "cpnTrade") settings.shop = shopOf(component, translating);
    else if (name === "cpnMob")
      Object.assign(settings, validate(z.looseObject({}), component, problems));
    else {
      const message = `the component ${quote(name)} is not supported on a mob.`;
      problems.warn("left-out", sourceOf(component), message);
    }
  }
  return settings;
}

import path from "node:path";
import { actionsIn } from "../content/actions-in.ts";
import { skipAnterooms } from "../content/anterooms.ts";
import { joinCustoms } from "../content/customs.ts";
import { BUILT_IN_ITEMS, itemIdOf, type ItemDefinition } from "../content/items.ts";
import { LIMITS } from "../content/limits.ts";
import { idOf, joinLore, type Lore } from "../content/lore.ts";
import { termsOf, type QuestDefinition } from "../content/people.ts";
import { didYouMean, quote, type Problems } from "../content/problems.ts";
import { currentName, type Renames } from "../content/renames.ts";
import type { Destination } from "../content/triggers.ts";
import {
  allMobsOf,
  DEFAULT_FACTIONS,
  type PlayableZone,
  type World,
  type WorldRules,
} from "../content/world.ts";
import type { ZoneDefinition } from "../content/zone.ts";
import { readArt } from "./art.ts";
import { fitItems } from "./fitted-items.ts";
import { followRenames, renamesOf } from "./renames.ts";
import { withStart } from "./start.ts";
import type { Tables, WorldFile } from "./world-file.ts";

/** Undefined if none of the zones can be played. */
export function assembleWorld(
  read: readonly ZoneDefinition[],
  file: WorldFile & Tables,
  name: string,
  problems: Problems,
): World | undefined {
  const zones = playableZones(read, problems);
  const all = [...zones.values()];
  const defined = {
    items: [...all.flatMap((zone) => zone.items), ...file.items],
    quests: all.flatMap((zone) => zone.quests),
    lore: joinLore([...all.flatMap((zone) => zone.lore ?? []), file.lore]),
    zones: all,
  };
  const renames = renamesOf(defined, problems);
  const start = startOf(file, zones, renames, problems);
  if (!start) return undefined;
  const art = readArt(all, { ...file, artSettings: file.data }, problems, file.settings.stockLooks);
  const rules = { ...rulesOf(file, start, defined, renames, name), playerLooks: art.playerLooks };
  const world = { zones, rules, presentation: { ...file.presentation, ...art } };
  followRenames(world);
  fitItems(world.rules, problems);
  noteFinishers(world);
  world.rules.summons = summonsIn(world);
  world.rules.pricedWares = pricedWaresIn(world);
  return skipAnterooms(world);
}

function noteFinishers({ zones, rules }: World): void {
  for (const { id: zoneId, mobs } of zones.values())
    for (const { name: mob, quests } of mobs)
      for (const role of quests) {
        const quest = role.finishes ? rules.quests.get(role.quest) : undefined;
        if (!quest || quest.finishers?.some((each) => each.mob === mob && each.zoneId === zoneId))
          continue;
        (quest.finishers ??= []).push({ mob, zoneId });
      }
}

function summonsIn(world: World): WorldRules["summons"] {
  const named = new Set(
    actionsIn(world).flatMap(({ action }) =>
      action.type === "summon" || action.type === "follow" ? idOf(action.mob ?? "") : [],
    ),
  );
  const mobs = allMobsOf(world).filter(({ name }) => named.has(idOf(name)));
  return new Map(mobs.toReversed().map((mob) => [idOf(mob.name), mob]));
}

function pricedWaresIn(world: World): Set<string> {
  const ids = allMobsOf(world).flatMap(({ shop }) =>
    (shop?.wares ?? []).flatMap(({ item, price }) => {
      const { id = "", value = 0 } = world.rules.items.get(itemIdOf(item)) ?? {};
      const isCheap = shop && termsOf(shop, value, price).maxValue < value;
      return id && (isCheap || price !== undefined) ? id : [];
    }),
  );
  return new Set(ids);
}

function playableZones(read: readonly ZoneDefinition[], problems: Problems): World["zones"] {
  const zones = new Map<string, PlayableZone>();
  for (const zone of read) {
    const twin = zones.get(zone.id);
    if (twin) {
      const other = path.relative(path.dirname(zone.source.file), twin.source.file);
      problems.warn(
        "duplicate-zone",
        zone.source,
        `${quote(other)} is already the zone ${quote(zone.id)}, so this one is left out.`,
      );
      continue;
    }
    const playable = isWithinLimits(zone, problems) ? withStart(zone, problems) : undefined;
    if (playable) zones.set(zone.id, playable);
  }
  return zones;
}

function isWithinLimits(
  { spawners, resources, source }: ZoneDefinition,
  problems: Problems,
): boolean {
  const population = [
    ...spawners.map(({ count }) => count.max),
    ...resources.map(({ max }) => max),
  ].reduce((sum, each) => sum + each, 0);
  if (population <= LIMITS.population) return true;
  problems.error(
    "too-large",
    source,
    `this zone asks for ${population} mobs and nodes, and the limit is ${LIMITS.population}, so it is left out.`,
  );
  return false;
}

function startOf(
  file: WorldFile,
  zones: World["zones"],
  renames: Renames,
  problems: Problems,
): Destination | undefined {
  const { start } = file.settings;
  if (start && zones.has(currentName({ renames }, "zones", start.zone))) return start;
  const all = [...zones.values()];
  const first = all.find((zone) => zone.startsGame) ?? all[0];
  if (!first) return undefined;
  if (start) {
    const message = `the world starts in ${quote(start.zone)}, which is not a zone.${didYouMean(start.zone, zones.keys())}`;
    problems.error("unknown-zone", file.sourceOf("start", "zone"), message);
  } else if (all.length > 1) {
    problems.note(
      "inferred",
      first.source,
      `no world file names a start, so the world starts in ${quote(first.id)}.`,
    );
  }
  return { zone: first.id };
}

function rulesOf(
  file: WorldFile & Tables,
  start: Destination,
  defined: {
    items: ItemDefinition[];
    quests: QuestDefinition[];
    lore: Lore;
    zones: PlayableZone[];
  },
  renames: Renames,
  folderName: string,
): Omit<WorldRules, "playerLooks"> {
  const {
    name = folderName,
    tickRate,
    viewSectors,
    dayMinutes,
    playersPerCopy,
    player,
    randomGear,
  } = file.settings;
  const factions = Object.entries(file.settings.factions).map(
    ([faction, points]) => [faction.toLowerCase(), points] as const,
  );
  const items = [...BUILT_IN_ITEMS.filter(({ id }) => !renames.items.has(id)), ...defined.items];
  return {
    name,
    start,
    tickRate,
    viewSectors,
    dayMinutes,
    playersPerCopy,
    player,
    ...(randomGear && { randomGear }),
    factions: new Map([...DEFAULT_FACTIONS, ...factions]),
    items: new Map(items.map((item) => [item.id, item])),
    quests: new Map(defined.quests.map((quest) => [quest.id, quest])),
    lore: defined.lore,
    customs: joinCustoms([...defined.zones.flatMap((zone) => zone.customs ?? []), file.customs]),
    interpreter: file.interpreter,
    summons: new Map(),
    zoneNames: new Map(defined.zones.map(({ id, banner }) => [id, banner.name])),
    renames,
    pricedWares: new Set(),
  };
}

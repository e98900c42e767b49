import { isWithinTiles, unitsOf } from "../../../shared/grid/point.ts";
import type { IntentOf } from "../../../shared/protocol/intents.ts";
import { countIn } from "../../../shared/protocol/items.ts";
import { phrase } from "../../../shared/protocol/words.ts";
import type { Recipe } from "../../content/customs.ts";
import { COINS, itemIdOf } from "../../content/items.ts";
import { idOf } from "../../content/lore.ts";
import { draftOf, put, removeByName, settle, type Draft } from "../items/belongings.ts";
import { makeItem } from "../items/catalogue.ts";
import { endErrand } from "../movement/routes.ts";
import { beginVisit } from "../people/visits.ts";
import { rollChance } from "../state/dice.ts";
import { isRefused, refuse, tell } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import { isShownTo } from "../state/presence.ts";
import { allHold, areAllDefined, runActions } from "../state/scripts.ts";
import { membersWithin } from "../state/sectors.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { isStopped } from "../stats/effects.ts";

const STATION_TILES = 4;

export function openStation(player: Player, station: string): void {
  beginVisit(
    player,
    { type: "crafting", at: { x: player.x, y: player.y } },
    { type: "crafting", station },
  );
}

/** A chance among its conditions is no reason not to know it, and must not be rolled for a sheet. */
export function knows(zone: Zone, player: Player, { conditions }: Recipe): boolean {
  return allHold(
    zone,
    player,
    conditions.filter((each) => each.type !== "chance" || each.percent === 0),
  );
}

export function craft(
  zone: Zone,
  player: Player,
  { recipe: name, count = 1 }: Omit<IntentOf<"craft">, "type">,
): void {
  const recipe = zone.rules.customs.recipes.get(idOf(name));
  if (!recipe) return refuse(player, "noTarget", "There is no such recipe.");
  if (player.vitals?.cast) return refuse(player, "notReady");
  if (
    !draftFor(zone, player, recipe) ||
    isRefused(zone, player, "craft", { player, recipe: recipe.name })
  )
    return;
  endErrand(zone, player);
  player.busyUntil = zone.tick + ticksIn(zone, recipe.seconds);
  player.crafting = {
    recipe: idOf(name),
    left: count - 1,
    from: { x: player.x, y: player.y },
    endsAt: player.busyUntil,
  };
}

/** Nothing is taken until it is done, so a step, a stun or leaving loses nothing. */
export function goOnCrafting(zone: Zone): void {
  for (const player of zone.rules.customs.recipes.size > 0 ? zone.players.values() : []) {
    const { crafting } = player;
    if (!crafting) continue;
    const recipe = zone.rules.customs.recipes.get(crafting.recipe);
    const isOwnWait = player.busyUntil === crafting.endsAt;
    const isUndisturbed =
      recipe &&
      isOwnWait &&
      player.health > 0 &&
      isWithinTiles(player, crafting.from, 0) &&
      !isStopped(zone, player, "abilities");
    if (isUndisturbed && zone.tick < crafting.endsAt) continue;
    player.crafting = undefined;
    if (isOwnWait) player.busyUntil = 0;
    if (!isUndisturbed) refuse(player, "interrupted");
    else if (finish(zone, player, recipe) && crafting.left > 0)
      craft(zone, player, { recipe: recipe.name, count: crafting.left });
  }
}

function finish(zone: Zone, player: Player, recipe: Recipe): boolean {
  const made = draftFor(zone, player, recipe);
  if (!made) return false;
  const chances = recipe.conditions.filter(({ type }) => type === "chance");
  const isMade = allHold(zone, player, chances) && rollChance(zone.dice, recipe.chance);
  settle(player, isMade ? made : (spend(zone, player, recipe) ?? made), "craft");
  tell(player, { type: "crafted", recipe: recipe.name, isMade });
  runActions(zone, player, isMade ? recipe.actions : recipe.otherwise);
  if (isMade) zone.rulebook.announce(zone, "craft", { player, recipe: recipe.name });
  return true;
}

/** With its ingredients gone and what it makes in the bag. If that cannot be, the player is told why. */
function draftFor(zone: Zone, player: Player, recipe: Recipe): Draft | void {
  if (!knows(zone, player, recipe) || !areAllDefined(zone, recipe.actions))
    return refuse(player, "noUse", "You cannot make that yet.");
  const { station } = recipe;
  if (station !== undefined && !isAt(zone, player, station))
    return refuse(
      player,
      "tooFar",
      phrase("That is made at: {station}.", { station: phrase(station) }),
    );
  const draft = spend(zone, player, recipe);
  if (!draft) return refuse(player, "noItem");
  return recipe.makes.every(({ item, count }) => put(draft, makeItem(zone, item, count)) === 0)
    ? draft
    : refuse(player, "bagFull");
}

/** What is worn is never used up. */
function spend(zone: Zone, player: Player, { ingredients }: Recipe): Draft | undefined {
  const draft = draftOf(player.character, zone.rules.player.bagSlots);
  const { belongings } = draft;
  for (const { item, count } of ingredients) {
    const id = itemIdOf(item);
    const carried = id === COINS ? belongings.coins : countIn(belongings.bag, id);
    if (carried < count) return undefined;
    removeByName(draft, id, count);
  }
  return draft;
}

function isAt(zone: Zone, player: Player, station: string): boolean {
  if (
    zone.definition.places.some(
      ({ name, position }) =>
        idOf(name) === idOf(station) && isWithinTiles(player, position, STATION_TILES),
    )
  )
    return true;
  return membersWithin(zone.sectors, player, unitsOf(STATION_TILES)).some((entity) => {
    // A hotspot shows its tooltip, which may differ from its name.
    const name =
      entity.kind === "hotspot" && typeof entity.of === "number"
        ? zone.definition.triggers[entity.of]?.name
        : entity.name;
    return (
      (entity.kind === "hotspot" || entity.kind === "mob") &&
      idOf(name ?? "") === idOf(station) &&
      isShownTo(zone, player, entity)
    );
  });
}

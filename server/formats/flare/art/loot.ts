import type { Look } from "../../../../shared/protocol/looks.ts";
import { idOf } from "../../../content/lore.ts";
import type { Game } from "../mods/game.ts";
import { allOf, lastOf, type Entry } from "../text/syntax.ts";
import { partsOf } from "../text/values.ts";
import { studioOf } from "./studio.ts";

/** Enters how an item lies on the ground. Of several heaps, it takes the middle one. */
export function addLootLook(name: string, entries: readonly Entry[], game: Game): Look | undefined {
  const heaps = allOf(entries, "loot_animation");
  const entry = heaps[heaps.length >> 1];
  const reference = entry && game.locate("file", partsOf(entry)[0] ?? "", entry, "animations/loot");
  if (!entry || !reference) return undefined;
  const look = game.once(`loot look ${reference}`, (): Look | undefined => {
    const fall = studioOf(game).animation(reference, entry);
    // It ends with the thing lying still.
    const stand = fall?.layers[0]?.poses.stand?.map((frames) => frames.slice(-1));
    return fall && { images: fall.images, layers: [{ poses: { stand } }] };
  });
  if (look) studioOf(game).art.looks.set(idOf(`loot/${name}`), look);
  return look;
}

/** Enters the look of coins and the game's own sounds, given the item that is the currency. */
export function addCoinsAndCues(currency: readonly Entry[], game: Game): void {
  const studio = studioOf(game);
  const coins = addLootLook("coins", currency, game);
  if (coins) studio.art.looks.set("coins", coins);
  const cues = {
    coins: lastOf(currency, "soundfx"),
    loot: lastOf(studio.settings("engine/loot.txt"), "sfx_loot"),
    refuse: lastOf(studio.settings("engine/misc.txt"), "sfx_unable_to_cast"),
  };
  for (const [cue, entry] of Object.entries(cues)) {
    const files = entry && studio.sounds([entry]);
    if (files) Object.assign(studio.art.sounds, { [cue]: files });
  }
}

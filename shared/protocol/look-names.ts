import type { Item } from "./items.ts";
import type { EntityFacts } from "./state.ts";

/** The look of a player who has no other. It stands for "player", "player-2" and so on, by the player's name. */
export const USUAL_PLAYER = "player";

/** The buttons of the action bar that show a stock look, unless the world has one such as "button-bag". */
export const BUTTON_LOOKS = {
  attack: "item-weapon",
  heal: "item-potion",
  bag: "loot",
  quests: "sign",
  party: "player-2",
};

/** The picture of an empty slot, and of gear with no icon. */
export function lookOfSlot(slot: string, has: (name: string) => boolean): string {
  return [`item-${slot}`].find(has) ?? "item-trinket";
}

/** For an item with no icon. What is gathered has the look of its node, if that goes by the same name. */
export function lookOfItem(
  { id, name, slot, heals }: Pick<Item, "id" | "name" | "slot" | "heals">,
  has: (name: string) => boolean,
): string {
  if (slot) return lookOfSlot(slot, has);
  if (/\bkey\b/i.test(name)) return "item-key";
  const kind = /\b(herb|ore|fish)\b/i.exec(name)?.[1];
  return [id, name, kind ?? ""].find(has) ?? (heals ? "item-potion" : "item-misc");
}

/** Which of a world's looks an entity is drawn with; none for a tile, or a hotspot that is only there to be clicked. */
export function lookNameOf(
  { kind, name, look, stance }: Pick<EntityFacts, "kind" | "name" | "look" | "stance">,
  has: (name: string) => boolean,
): string | undefined {
  const whole = (wanted: string): string | undefined => [wanted.toLowerCase()].find(has);
  const known = (wanted: string): string | undefined =>
    whole(wanted) ??
    wanted
      .toLowerCase()
      .split(/[^a-z]+/)
      .find(has);
  if (look.startsWith("tile:")) return undefined;
  switch (kind) {
    case "player":
      return (
        (look === "" || look === USUAL_PLAYER ? undefined : whole(look)) ?? usualLookOf(name, has)
      );
    case "mob":
      return known(look) ?? known(name) ?? (stance === "friendly" ? "villager" : "creature");
    case "node":
      return whole(name) ?? known(look) ?? "herb";
    case "hotspot":
      return look === "" ? undefined : (known(look) ?? "sign");
    case "loot":
      // A pile is named after what is in it, and may look like the first of that.
      return whole(`loot/${name.replace(/( ×\d+)?(, .*|…)?$/, "")}`) ?? known(look) ?? kind;
    case "blast":
      return whole(look);
    default:
      return known(look) ?? kind;
  }
}

function usualLookOf(name: string, has: (name: string) => boolean): string {
  const looks = [USUAL_PLAYER];
  while (has(`${USUAL_PLAYER}-${looks.length + 1}`))
    looks.push(`${USUAL_PLAYER}-${looks.length + 1}`);
  let sum = 0;
  for (let index = 0; index < name.length; index++) sum += name.charCodeAt(index);
  return looks[sum % looks.length] ?? USUAL_PLAYER;
}

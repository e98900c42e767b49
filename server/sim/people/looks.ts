import type { IntentOf } from "../../../shared/protocol/intents.ts";
import type { Slot } from "../../../shared/protocol/items.ts";
import { USUAL_PLAYER } from "../../../shared/protocol/look-names.ts";
import { idOf } from "../../content/lore.ts";
import { slotsOf } from "../../content/world.ts";
import { noteChange, refuse } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { classOf } from "../stats/classes.ts";

export function chooseLook(zone: Zone, player: Player, { name }: IntentOf<"look">): void {
  const look = zone.rules.playerLooks.find((each) => idOf(each) === idOf(name));
  if (look === undefined) refuse(player, "noTarget");
  else setLook(player, look);
}

export function setLook(player: Player, look: string | undefined): void {
  if (player.character.look === look) return;
  player.character.look = look;
  noteChange(player);
}

/** Shows everyone a player as its character now is. */
export function dress(zone: Zone, player: Player): void {
  const { lore, items, playerLooks } = zone.rules;
  const { character } = player;
  const ofClass = classOf(character, lore)?.look;
  const look = character.look ?? ofClass ?? playerLooks[0] ?? USUAL_PLAYER;
  const worn = slotsOf(zone.rules)
    .flatMap((slot) => {
      const gear = items.get(character.equipment[slot as Slot]?.id ?? "")?.look;
      return gear === undefined ? [] : `${slot}:${gear}`;
    })
    .join();
  if (look === player.look && worn === player.worn) return;
  Object.assign(player, { look, worn });
  zone.disturbed?.add(player.id);
}

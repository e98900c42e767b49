import { isWithinTiles } from "../../../shared/grid/point.ts";
import type { VisitView } from "../../../shared/protocol/events.ts";
import { worded } from "../../../shared/protocol/words.ts";
import type { Mob } from "../state/entities.ts";
import { tell } from "../state/news.ts";
import type { Player, Visit } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { shown } from "../stats/variables.ts";

const VISIT_TILES = 4;

export function beginVisit(player: Player, visit: Visit, view: VisitView): void {
  player.visit = visit;
  tell(player, { type: "visit", visit: view });
}

export function endVisit(zone: Zone, player: Player): void {
  if (!player.visit) return;
  const merchant = player.visit.type === "shop" ? hostOf(zone, player) : undefined;
  const farewell = merchant?.definition.shop?.farewell;
  player.visit = undefined;
  tell(player, { type: "visit" });
  if (farewell)
    tell(player, { type: "said", ...worded(shown(zone, player, farewell)), speaker: merchant.id });
}

/** The mob that the player is talking to or buying from. */
export function hostOf(zone: Zone, { visit }: Player): Mob | undefined {
  const host = visit && "mob" in visit ? zone.entities.get(visit.mob) : undefined;
  return host?.kind === "mob" ? host : undefined;
}

export function endDistantVisits(zone: Zone): void {
  for (const player of zone.players.values()) {
    if (player.visit && !isWithinTiles(player, player.visit.at, VISIT_TILES))
      endVisit(zone, player);
  }
}

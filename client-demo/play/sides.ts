import type { ClientZone, GameClient } from "../../shared/client/index.ts";
import { distance, isWithinTiles } from "../../shared/grid/point.ts";
import { canSee } from "../../shared/grid/sight.ts";
import type { EntityView } from "../../shared/protocol/state.ts";
import type { Hud } from "./hud.ts";

/** What it takes to tell friend from foe. */
export interface Standpoint {
  client: GameClient;
  hud: Hud;
}

export type Seen = [id: string, entity: EntityView];

/** How far the keys that act on "the nearest" look. */
const NEAR_TILES = 8;

export function isFoe({ client, hud }: Standpoint, entity: EntityView): boolean {
  const { zone, vitals } = client;
  const leader = entity.leader && zone?.state.entities.get(entity.leader);
  if (leader && leader.kind === "player") return isFoe({ client, hud }, leader);
  if (entity.kind !== "player") return entity.kind === "mob" && entity.stance !== "friendly";
  if (!zone || entity === zone.me) return false;
  if (vitals?.duel && entity === zone.state.entities.get(String(vitals.duel))) return true;
  return zone.payload.pvp === true && !hud.state.party.some(({ name }) => name === entity.name);
}

export function isFriend(standpoint: Standpoint, entity: EntityView): boolean {
  return (entity.kind === "player" || entity.kind === "mob") && !isFoe(standpoint, entity);
}

/** Nearest first, and never the player. */
export function entitiesNear(zone: ClientZone | undefined, tiles = NEAR_TILES): Seen[] {
  const me = zone?.me;
  if (!me) return [];
  return [...zone.state.entities]
    .filter(([, entity]) => entity !== me && isWithinTiles(me, entity, tiles))
    .sort(([, a], [, b]) => distance(me, a) - distance(me, b));
}

/** A duel's rival comes first and other players and their followers last, so that a key starts no fight by accident. */
export function foesInSight(standpoint: Standpoint, reachTiles = 0): Seen[] {
  const { zone, vitals } = standpoint.client;
  const me = zone?.me;
  if (!me) return [];
  const rankOf = ([id, { kind, stance }]: Seen): number =>
    Number(id) === vitals?.duel ? 0 : kind === "mob" && stance !== "friendly" ? 1 : 2;
  return entitiesNear(zone, Math.max(NEAR_TILES, reachTiles))
    .filter(([, each]) => isFoe(standpoint, each) && each.health > 0 && canSee(zone.grid, me, each))
    .sort((a, b) => rankOf(a) - rankOf(b));
}

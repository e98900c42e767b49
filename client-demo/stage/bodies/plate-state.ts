import type { ClientZone } from "../../../shared/client/index.ts";
import { isWithinTiles } from "../../../shared/grid/point.ts";
import type { EntityView } from "../../../shared/protocol/state.ts";
import { colorOf, COLORS } from "../../colors.ts";
import type { Outlook } from "../outlook.ts";
import type { PlateState } from "./plate.ts";

/** Townsfolk with no quest to speak of are named only from this near. */
const GREETING_TILES = 3.5;

interface Circumstances {
  zone: ClientZone;
  outlook: Outlook;
  isTarget: boolean;
  /** The tick at which its gathering or casting began. */
  busySince: number;
}

/** What there is to show over an entity's head. */
export function plateStateOf(
  entity: EntityView,
  { zone, outlook, isTarget, busySince }: Circumstances,
  nowMs: number,
): PlateState {
  const { kind, name, rank, stance, health, maxHealth, busyUntil, level, casting } = entity;
  const mark =
    kind === "mob" ? outlook.sheet?.marks.find(({ mob }) => mob === name)?.mark : undefined;
  const isNear = isWithinTiles(zone.me ?? entity, entity, GREETING_TILES);
  const isNotable =
    kind === "player" ||
    (kind === "loot" && level > 0) ||
    (kind === "mob" &&
      (mark !== undefined || rank !== "regular" || (stance === "friendly" && isNear)));
  const label = outlook.labelOf(entity);
  const isNamed = isTarget || isNotable || label !== "";
  const isFoe = outlook.isFoe(entity);
  const color =
    isFoe && (kind === "player" || stance === "friendly") ? COLORS.harm : colorOf(entity);
  const share = busyUntil && (zone.tickAt(nowMs) - busySince) / (busyUntil - busySince);
  if (kind === "player" && busyUntil > 0 && !casting)
    return { isNamed, label, color, bar: { share, color: COLORS.gold } };
  const hasBar =
    health > 0 && (health < maxHealth || (isTarget && (isFoe || stance !== "friendly")));
  const bar = { share: health / maxHealth, color: isFoe ? COLORS.harm : COLORS.health };
  // The player's own has a bar among the panels.
  const cast =
    casting && busyUntil > 0 && entity !== zone.me
      ? { ability: casting, share, color: isFoe ? COLORS.gold : COLORS.player }
      : undefined;
  return { isNamed, label, color, bar: hasBar ? bar : undefined, cast, mark };
}

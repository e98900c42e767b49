import type { Point } from "../../../shared/grid/point.ts";
import type { EntityKind, EntityView } from "../../../shared/protocol/state.ts";

/** All that clients are shown is read straight from these fields. The rest stays on the server. */
export interface Body<Kind extends EntityKind> extends EntityView {
  readonly id: number;
  readonly kind: Kind;
  effects: string;
  casting: string;
  arc: string;
  leader: string;
  worn: string;
  sector: number;
  /** The hidden room that it is in, counted from 1; 0 in the open. */
  hiddenRoom: number;
}

export interface Walker {
  /** In units a tick. */
  speed: number;
  route: Point[];
  /** Where the route was meant to lead. */
  aim: Point | undefined;
  /** No new route toward a moving target is planned before this tick. */
  replanAt: number;
}

/** The fields that every entity has, with nothing going on. */
export function bodyOf<Kind extends EntityKind>(
  id: number,
  kind: Kind,
  name: string,
  look: string,
  at: Point,
): Body<Kind> {
  return {
    id,
    kind,
    name,
    look,
    rank: "",
    stance: "",
    effects: "",
    casting: "",
    arc: "",
    leader: "",
    worn: "",
    x: at.x,
    y: at.y,
    health: 0,
    maxHealth: 0,
    level: 0,
    target: 0,
    swings: 0,
    busyUntil: 0,
    sector: -1,
    hiddenRoom: 0,
  };
}

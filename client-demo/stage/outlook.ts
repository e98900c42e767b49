import type { Point } from "../../shared/grid/point.ts";
import type { AbilityView } from "../../shared/protocol/abilities.ts";
import type { Sheet } from "../../shared/protocol/sheet.ts";
import type { EntityView } from "../../shared/protocol/state.ts";

/** Where an ability would go if it were cast now. */
export interface Preview {
  ability: AbilityView;
  from: Point;
  at: Point | undefined;
  isBlocked: boolean;
}

/** What a frame shows that depends on the player, and is not in the zone's state. */
export interface Outlook {
  sheet: Sheet | undefined;
  isFoe: (entity: EntityView) => boolean;
  /** The id of the foe that keys aim at. */
  foe: string | undefined;
  preview: Preview | undefined;
  /** What plugins put before its name. */
  labelOf: (entity: EntityView) => string;
  isXRayed: boolean;
}

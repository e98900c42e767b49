import type { Mob } from "../state/entities.ts";
import type { Player } from "../state/player.ts";

export function heal(target: Player | Mob, amount: number): void {
  if (target.health > 0)
    target.health = Math.min(target.maxHealth, target.health + Math.ceil(amount));
}

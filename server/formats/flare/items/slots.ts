import type { Slot } from "../../../../shared/protocol/items.ts";

/** By Flare's `item_type`, which also names the hero's layers. */
export const SLOTS = new Map<string, Slot>([
  ["main", "weapon"],
  ["off", "shield"],
  ["head", "head"],
  ["chest", "body"],
  ["body", "body"],
  ["legs", "feet"],
  ["feet", "feet"],
  ["hands", "trinket"],
  ["ring", "trinket"],
  ["artifact", "trinket"],
]);

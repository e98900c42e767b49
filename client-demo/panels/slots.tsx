import type { ComponentChildren, VNode } from "preact";
import { SLOTS, type Item, type OwnedItem } from "../../shared/protocol/items.ts";
import { knownLook } from "../atlas.ts";
import { say } from "../face.ts";
import type { Game } from "../play/game.ts";
import { Coins, Icon } from "./icon.tsx";
import { qualityStyle } from "./item-facts.tsx";
import { useTip } from "./tips.ts";

/** A world's own slots have no picture. */
export function iconOfSlot(slot: string): string {
  return SLOTS.some((usual) => usual === slot) ? `item-${slot}` : "item-trinket";
}

function iconOf({ id, name, slot, heals }: Item): string {
  if (slot) return iconOfSlot(slot);
  if (/\bkey\b/i.test(name)) return "item-key";
  const growth = knownLook(id, name);
  const isGathered = growth && /^(herb|ore|fish|moonbell|skyblossom|emberleaf)$/.test(growth);
  return isGathered ? growth : heals ? "item-potion" : "item-misc";
}

interface SlotProps {
  game: Game;
  item: Item;
  isChosen?: boolean;
  onPick?: () => void;
  onDoubleClick?: () => void;
}

export function Slot({ game: { hud }, item, isChosen, onPick, onDoubleClick }: SlotProps): VNode {
  const tip = useTip(hud, { item });
  return (
    <button
      {...tip.handlers}
      class={`slot quality-${item.quality}`}
      style={qualityStyle(item)}
      aria-label={item.count > 1 ? `${say(item.name)} ×${item.count}` : say(item.name)}
      aria-pressed={isChosen}
      onClick={onPick ?? tip.show}
      onDblClick={onDoubleClick}
    >
      <Icon look={iconOf(item)} />
      {item.count > 1 && <b>{item.count}</b>}
    </button>
  );
}

interface GridProps<Each extends Item> {
  game: Game;
  label: string;
  /** In the heading: what follows the label, and the coins that go with the items. */
  note?: ComponentChildren;
  coins?: number;
  items: readonly Each[];
  /** Empty places are drawn up to this many. */
  slots: number;
  chosen?: Item;
  onPick?: (item: Each) => void;
  onDoubleClick?: (item: Each) => void;
}

/** Slots under a heading. */
export function ItemGrid<Each extends Item | OwnedItem>(props: GridProps<Each>): VNode {
  const { game, label, note, coins, items, slots, chosen, onPick, onDoubleClick } = props;
  return (
    <div class="stock">
      <h3>
        {label} {note} {coins !== undefined && <Coins count={coins} />}
      </h3>
      <div class="grid" role="group" aria-label={label}>
        {items.map((item, index) => (
          <Slot
            key={"key" in item ? item.key : index}
            game={game}
            item={item}
            isChosen={chosen && item === chosen}
            onPick={onPick && (() => onPick(item))}
            onDoubleClick={() => onDoubleClick?.(item)}
          />
        ))}
        {Array.from({ length: slots - items.length }, () => (
          <span class="slot" />
        ))}
      </div>
    </div>
  );
}

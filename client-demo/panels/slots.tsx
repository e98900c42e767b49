import type { ComponentChildren, VNode } from "preact";
import type { Item, OwnedItem } from "../../shared/protocol/items.ts";
import { say } from "../face.ts";
import type { Game } from "../play/game.ts";
import { Coins, ItemIcon } from "./icon.tsx";
import { qualityStyle } from "./item-facts.tsx";
import { useTip } from "./tips.ts";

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
      <ItemIcon item={item} />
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

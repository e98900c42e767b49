import type { VNode } from "preact";
import type { OwnedItem } from "../../shared/protocol/items.ts";
import { say } from "../face.ts";
import type { Playing } from "../play/game.ts";
import { ItemGrid } from "./slots.tsx";
import { Window } from "./window.tsx";

/** A large stash shows only the rows in use and room for more. */
const ROW = { slots: 6, least: 3 };

export function Stash({ game, sheet }: Playing): VNode {
  const { client } = game;
  const side = (label: string, items: OwnedItem[], slots: number): VNode => (
    <ItemGrid
      game={game}
      label={label}
      note={`${items.length}/${slots}`}
      items={items}
      slots={Math.min(
        slots,
        ROW.slots * Math.max(ROW.least, Math.floor(items.length / ROW.slots) + 1),
      )}
      onPick={({ key }) => client.send({ type: "stash", key })}
    />
  );
  return (
    <Window title={say("Stash")} kind="wide" onClose={() => client.send({ type: "close" })}>
      <div class="columns">
        {side(say("Stored"), sheet.stash, sheet.stashSlots)}
        {side(say("Your bag"), sheet.bag, sheet.bagSlots)}
      </div>
      <p class="hint">{say("Pick an item to move it across.")}</p>
    </Window>
  );
}

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { SLOTS, STATS, type OwnedItem } from "../../shared/protocol/items.ts";
import type { Playing } from "../play/game.ts";
import { Icon } from "./icon.tsx";
import { Choice, STAT_NAMES } from "./item-facts.tsx";
import { ItemGrid, Slot } from "./slots.tsx";
import { Window } from "./window.tsx";

export function Bag({ game, sheet }: Playing): VNode {
  const { client, hud } = game;
  const [key, choose] = useState<number>();
  const worn = Object.values(sheet.equipment);
  const chosen = [...sheet.bag, ...worn].find((item) => item.key === key);
  const isWorn = chosen !== undefined && worn.includes(chosen);
  const use = (item: OwnedItem): void =>
    client.send(
      item.slot && worn.includes(item)
        ? { type: "unequip", slot: item.slot }
        : { type: "use", key: item.key },
    );
  const verb = isWorn ? "Take off" : chosen?.slot ? "Equip" : chosen?.heals ? "Use" : undefined;

  return (
    <Window title="Bag" kind="side" onClose={() => hud.toggle("bag")}>
      <div class="grid" role="group" aria-label="Equipment">
        {SLOTS.map((slot) => {
          const item = sheet.equipment[slot];
          return item ? (
            <Slot
              key={slot}
              game={game}
              item={item}
              isChosen={item === chosen}
              onPick={() => choose(item.key)}
              onDoubleClick={() => use(item)}
            />
          ) : (
            <span key={slot} class="slot vacant" title={slot}>
              <Icon look={`item-${slot}`} />
            </span>
          );
        })}
      </div>
      <dl class="stats">
        {STATS.map((stat) => (
          <div key={stat}>
            <dt>{STAT_NAMES[stat]}</dt>
            <dd>{sheet.stats[stat]}</dd>
          </div>
        ))}
      </dl>
      <ItemGrid
        game={game}
        label="Carried"
        note={`${sheet.bag.length}/${sheet.bagSlots}`}
        coins={sheet.coins}
        items={sheet.bag}
        slots={sheet.bagSlots}
        chosen={chosen}
        onPick={(item) => choose(item.key)}
        onDoubleClick={use}
      />
      <Choice item={chosen} sheet={sheet} hint="Pick an item to use, wear or drop it.">
        {chosen && verb && (
          <button class="primary" onClick={() => use(chosen)}>
            {verb}
          </button>
        )}
        {chosen && !isWorn && (
          <button onClick={() => client.send({ type: "drop", key: chosen.key })}>Drop</button>
        )}
      </Choice>
    </Window>
  );
}

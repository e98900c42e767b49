import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { SLOTS, STATS, type OwnedItem } from "../../shared/protocol/items.ts";
import { lookOfSlot } from "../../shared/protocol/look-names.ts";
import { numeral, say } from "../face.ts";
import { useItem } from "../play/deeds.ts";
import type { Playing } from "../play/game.ts";
import { Variables } from "./crafting.tsx";
import { hasLook } from "../trappings.ts";
import { Icon } from "./icon.tsx";
import { Choice, nameOfStat, rounded } from "./item-facts.tsx";
import { ItemGrid, Slot } from "./slots.tsx";
import { Window } from "./window.tsx";

export function Bag({ game, sheet }: Playing): VNode {
  const { client, hud } = game;
  const [key, choose] = useState<number>();
  const worn = Object.values(sheet.equipment);
  const chosen = [...sheet.bag, ...worn].find((item) => item.key === key);
  const isWorn = chosen !== undefined && worn.includes(chosen);
  const use = (item: OwnedItem): void =>
    item.slot && worn.includes(item)
      ? client.send({ type: "unequip", slot: item.slot })
      : useItem(game, item);
  const isUsable = chosen?.heals || chosen?.facts;
  const verb = isWorn ? say("Take off") : chosen?.slot ? say("Equip") : isUsable && say("Use");
  const equipment = new Map(Object.entries(sheet.equipment));
  // What is worn in a slot that the world has lost must still come off.
  const slots = new Set([...(sheet.slots ?? SLOTS), ...equipment.keys()]);
  const plain = new Map(Object.entries(sheet.stats));
  const now = new Map(Object.entries(client.vitals?.stats ?? sheet.stats));
  // A pool has its bar, or with a size of 0 is nothing to this character.
  client.vitals?.pools.forEach(({ name }) => now.delete(name));
  const stats = new Set([...STATS, ...[...now.keys()].filter((stat) => now.get(stat) !== 0)]);

  return (
    <Window title={say("Bag")} kind="side bag" onClose={() => hud.toggle("bag")}>
      {sheet.class && <h3 class="own-class">{say(sheet.class)}</h3>}
      <div class="grid" role="group" aria-label={say("Equipment")}>
        {[...slots].map((slot) => {
          const item = equipment.get(slot);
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
            <span key={slot} class="slot vacant" title={say(slot)}>
              <Icon look={lookOfSlot(slot, hasLook)} />
            </span>
          );
        })}
      </div>
      <dl class="stats">
        {[...stats].map((stat) => {
          const amount = now.get(stat) ?? 0;
          const gain = amount - (plain.get(stat) ?? amount);
          return (
            <div key={stat}>
              <dt>{nameOfStat(stat)}</dt>
              <dd class={gain > 0 ? "better" : gain < 0 ? "worse" : undefined}>
                {numeral(rounded(amount))}
              </dd>
            </div>
          );
        })}
      </dl>
      <Variables sheet={sheet} />
      <ItemGrid
        game={game}
        label={say("Carried")}
        note={`${sheet.bag.length}/${sheet.bagSlots}`}
        coins={sheet.coins}
        items={sheet.bag}
        slots={sheet.bagSlots}
        chosen={chosen}
        onPick={(item) => choose(item.key)}
        onDoubleClick={use}
      />
      <Choice item={chosen} sheet={sheet} hint={say("Pick an item to use, wear or drop it.")}>
        {chosen && verb && (
          <button class="primary" onClick={() => use(chosen)}>
            {verb}
          </button>
        )}
        {chosen && !isWorn && (
          <button onClick={() => client.send({ type: "drop", key: chosen.key })}>
            {say("Drop")}
          </button>
        )}
      </Choice>
    </Window>
  );
}

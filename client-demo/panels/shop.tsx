import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { VisitView } from "../../shared/protocol/events.ts";
import type { Playing } from "../play/game.ts";
import { Coins } from "./icon.tsx";
import { Choice, qualityStyle } from "./item-facts.tsx";
import { ItemGrid, Slot } from "./slots.tsx";
import { Window } from "./window.tsx";

type ShopView = Extract<VisitView, { type: "shop" }>;

export function Shop({ game, sheet, shop }: Playing & { shop: ShopView }): VNode {
  const { client } = game;
  const [picked, pick] = useState<{ key?: number; ware?: number }>({});
  const owned = sheet.bag.find(({ key }) => key === picked.key);
  const ware = shop.wares.find((_, index) => index === picked.ware)?.item;
  const sellButton = (label: string, key: number, count: number, value: number): VNode => {
    const paid = Math.floor(value * shop.buyRate) * count;
    return (
      <button disabled={paid === 0} onClick={() => client.send({ type: "sell", key, count })}>
        {label} <Coins count={paid} />
      </button>
    );
  };

  return (
    <Window title={shop.name} kind="wide" onClose={() => client.send({ type: "close" })}>
      {shop.text && <p class="speech">{shop.text}</p>}
      <div class="columns">
        <div>
          <h3>For sale</h3>
          <ul class="rows">
            {shop.wares.map(({ item, price }, index) => (
              <li key={index} style={qualityStyle(item)}>
                <Slot game={game} item={item} onPick={() => pick({ ware: index })} />
                <strong>{item.name}</strong>
                <button
                  aria-label={`Buy ${item.name} for ${price} coins`}
                  disabled={price > sheet.coins}
                  onClick={() => client.send({ type: "buy", index })}
                >
                  Buy <Coins count={price} />
                </button>
              </li>
            ))}
          </ul>
        </div>
        <ItemGrid
          game={game}
          label="Your bag"
          coins={sheet.coins}
          items={sheet.bag}
          slots={sheet.bagSlots}
          chosen={owned}
          onPick={({ key }) => pick({ key })}
        />
      </div>
      <Choice item={owned ?? ware} sheet={sheet} hint="Pick something in your bag to sell it.">
        {owned && sellButton("Sell", owned.key, 1, owned.value)}
        {owned && owned.count > 1 && sellButton("Sell all", owned.key, owned.count, owned.value)}
      </Choice>
    </Window>
  );
}

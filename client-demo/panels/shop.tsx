import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { VisitView } from "../../shared/protocol/events.ts";
import { say } from "../face.ts";
import type { Playing } from "../play/game.ts";
import { Coins } from "./icon.tsx";
import { Choice, Grade, Merits, qualityStyle } from "./item-facts.tsx";
import { ItemGrid, Slot } from "./slots.tsx";
import { Window } from "./window.tsx";

type ShopView = Extract<VisitView, { type: "shop" }>;

/** Random gear may come out the same as another ware. The cheapest is shown, and keeps its index. */
function distinct(wares: ShopView["wares"]): (ShopView["wares"][number] & { index: number })[] {
  const best = new Map<string, ReturnType<typeof distinct>[number]>();
  wares.forEach(({ item, price }, index) => {
    const kind = `${item.level} ${item.quality} ${item.id}`;
    if (price < (best.get(kind)?.price ?? Infinity)) best.set(kind, { item, price, index });
  });
  return [...best.values()];
}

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
    <Window title={say(shop.name)} kind="wide shop" onClose={() => client.send({ type: "close" })}>
      {shop.text && <p class="speech">{say(shop)}</p>}
      <div class="columns">
        <div>
          <h3>{say("For sale")}</h3>
          <ul class="rows">
            {distinct(shop.wares).map(({ item, price, index }) => (
              <li key={index} style={qualityStyle(item)}>
                <Slot game={game} item={item} onPick={() => pick({ ware: index })} />
                <div>
                  <strong>{say(item.name)}</strong>{" "}
                  {(item.level > 1 || item.quality > 0) && <Grade item={item} />}
                  <p class="merits">
                    <Merits item={item} sheet={sheet} />
                  </p>
                </div>
                <button
                  aria-label={say("Buy {item} for {count} coins", {
                    item: say(item.name),
                    count: price,
                  })}
                  disabled={price > sheet.coins}
                  onClick={() => client.send({ type: "buy", index })}
                >
                  {say("Buy")} <Coins count={price} />
                </button>
              </li>
            ))}
          </ul>
        </div>
        <ItemGrid
          game={game}
          label={say("Your bag")}
          coins={sheet.coins}
          items={sheet.bag}
          slots={sheet.bagSlots}
          chosen={owned}
          onPick={({ key }) => pick({ key })}
        />
      </div>
      <Choice
        item={owned ?? ware}
        sheet={sheet}
        hint={say("Pick something in your bag to sell it.")}
      >
        {owned && sellButton(say("Sell"), owned.key, 1, owned.value)}
        {owned &&
          owned.count > 1 &&
          sellButton(say("Sell all"), owned.key, owned.count, owned.value)}
      </Choice>
    </Window>
  );
}

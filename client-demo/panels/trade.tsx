import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { TradeSide, TradeView } from "../../shared/protocol/events.ts";
import type { MAX_TRADE_STACKS } from "../../shared/protocol/intents.ts";
import type { Item, OwnedItem } from "../../shared/protocol/items.ts";
import { say } from "../face.ts";
import type { Playing } from "../play/game.ts";
import { ItemGrid } from "./slots.tsx";
import { Window } from "./window.tsx";

/** Held to the protocol's by its type, since importing the value would bring zod with it. */
const MAX_STACKS: typeof MAX_TRADE_STACKS = 12;

function isOwned(item: Item): item is OwnedItem {
  return "key" in item;
}

export function Trade({ game, sheet, trade }: Playing & { trade: TradeView }): VNode {
  const { client } = game;
  const { partner, version, mine, theirs } = trade;
  const given = mine.items.filter(isOwned);
  // Each offer replaces the last, so it is built on what was sent and not on what has come back.
  // It starts from the server's word, since another panel may have hidden this one mid-trade.
  const [sent, setSent] = useState({ keys: given.map(({ key }) => key), coins: mine.coins });
  function offer(keys: number[], coins: number): void {
    const items = sheet.bag.filter(({ key }) => keys.includes(key)).slice(0, MAX_STACKS);
    setSent({ keys: items.map(({ key }) => key), coins });
    client.send({ type: "offer", stacks: items.map(({ key, count }) => ({ key, count })), coins });
  }
  const offerCoins = (typed: number): void =>
    offer(sent.keys, Math.max(0, Math.min(sheet.coins, Math.floor(typed) || 0)));
  const withdraw = (item: OwnedItem): void =>
    offer(
      sent.keys.filter((key) => key !== item.key),
      sent.coins,
    );
  const cancel = (): void => client.send({ type: "cancelTrade" });

  return (
    <Window title={say("Trade with {name}", { name: partner })} kind="wide" onClose={cancel}>
      <div class="columns">
        <ItemGrid
          game={game}
          label={say("You give")}
          note={confirmation(mine)}
          coins={mine.coins}
          items={given}
          slots={6}
          onPick={withdraw}
        />
        <ItemGrid
          game={game}
          label={say("You get")}
          note={confirmation(theirs)}
          coins={theirs.coins}
          items={theirs.items}
          slots={6}
        />
        <ItemGrid
          game={game}
          label={say("Your bag")}
          coins={sheet.coins}
          items={sheet.bag.filter(({ key }) => !sent.keys.includes(key))}
          slots={12}
          onPick={({ key }) => offer([...sent.keys, key], sent.coins)}
        />
        <div>
          <label>
            {say("Coins to give")}
            <input
              type="number"
              min={0}
              max={sheet.coins}
              value={sent.coins || ""}
              placeholder="0"
              onInput={({ currentTarget }) => offerCoins(currentTarget.valueAsNumber)}
            />
          </label>
          <div class="buttons">
            <button
              class="primary"
              disabled={mine.hasConfirmed}
              onClick={() => client.send({ type: "confirm", version })}
            >
              {say(mine.hasConfirmed ? "Waiting…" : "Confirm")}
            </button>
            <button onClick={cancel}>{say("Cancel")}</button>
          </div>
        </div>
      </div>
    </Window>
  );
}

function confirmation({ hasConfirmed }: TradeSide): VNode | false {
  return hasConfirmed && <em class="better">✓ {say("confirmed")}</em>;
}

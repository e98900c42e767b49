import type { VNode } from "preact";
import type { QuestOffer, VisitView } from "../../shared/protocol/events.ts";
import type { Wording } from "../../shared/protocol/words.ts";
import { say } from "../face.ts";
import type { Game } from "../play/game.ts";
import { Coins } from "./icon.tsx";
import { Slot } from "./slots.tsx";
import { Window } from "./window.tsx";

type DialogueView = Extract<VisitView, { type: "dialogue" }>;

export function Dialogue({ game, dialogue }: { game: Game; dialogue: DialogueView }): VNode {
  const { client } = game;
  const { name, text, choices, phrases, offer } = dialogue;
  const close = (): void => client.send({ type: "close" });
  return (
    <Window key={text} title={say(name)} kind="low" onClose={close}>
      <p class="speech">{say(dialogue)}</p>
      {offer && <Reward game={game} offer={offer} />}
      <div class="answers">
        {choices.map((choice, index) => (
          <button key={index} data-first onClick={() => client.send({ type: "choose", index })}>
            <kbd aria-hidden="true">{index + 1}</kbd>
            {say(phrases?.[index] ?? choice)}
          </button>
        ))}
        {offer && (
          <button onClick={close}>
            <kbd aria-hidden="true">{choices.length + 1}</kbd>
            {say("Not now.")}
          </button>
        )}
        {choices.length === 0 && (
          <button data-first onClick={close}>
            {say("Goodbye")}
          </button>
        )}
      </div>
    </Window>
  );
}

function Reward({ game, offer }: { game: Game; offer: QuestOffer }): VNode {
  const { quest, xp, coins, items } = offer;
  return (
    <div class="entry reward">
      <strong>{say(quest)}</strong>
      {(xp > 0 || coins > 0 || items.length > 0) && (
        <div role="group" aria-label={say("Reward")}>
          <small>{say("Reward")}</small>
          {xp > 0 && <b>{say("+{xp} xp", { xp })}</b>}
          {coins > 0 && <Coins count={coins} />}
          {items.map((item) => (
            <span>
              <Slot game={game} item={item} /> {say(item.name)}
            </span>
          ))}
        </div>
      )}
    </div>
  );
}

/** The words of a sign, or of the zone itself. */
export function Reading({ game, text }: { game: Game; text: Wording }): VNode {
  const close = (): void => game.hud.set({ reading: undefined });
  return (
    <Window title={say("Notice")} kind="low" isUnasked onClose={close}>
      <p class="speech" role="status">
        {say(text)}
      </p>
    </Window>
  );
}

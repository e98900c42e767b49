import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { MAX_CHAT_LENGTH } from "../../shared/protocol/intents.ts";
import { ours } from "../../shared/protocol/words.ts";
import { say } from "../face.ts";
import type { Game } from "../play/game.ts";
import type { ChatLine } from "../play/hud.ts";

/** Held to the protocol's by its type, since importing the value would bring zod with it. */
const MAX_LENGTH: typeof MAX_CHAT_LENGTH = 300;

const CHANNELS = ours({ near: "near", zone: "zone", party: "party" });
const NEXT_CHANNEL = { near: "zone", zone: "party", party: "near" } as const;

export function Chat({ game: { client, hud } }: { game: Game }): VNode {
  const { lines, draft } = hud.state;
  const isOpen = draft !== undefined;
  const [channel, setChannel] = useState<keyof typeof NEXT_CHANNEL>("near");
  const log = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => log.current?.scrollTo(0, log.current.scrollHeight), [lines, isOpen]);
  useLayoutEffect(() => input.current?.focus(), [isOpen, channel]);

  function send(event: Event): void {
    event.preventDefault();
    const text = hud.state.draft?.trim();
    if (text) client.send({ type: "chat", text, channel });
    hud.set({ draft: undefined });
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== "Escape") return;
    event.preventDefault();
    hud.set({ draft: undefined });
  }

  return (
    <div class={isOpen ? "chat open" : "chat"}>
      <div ref={log} class="lines" role="log" aria-label={say("Chat")}>
        {lines.map((line) => (
          <Line key={line.id} line={line} />
        ))}
      </div>
      {isOpen && (
        <form onSubmit={send} onKeyDown={closeOnEscape}>
          <button
            type="button"
            class={channel}
            title={say("Change channel")}
            onClick={() => setChannel(NEXT_CHANNEL[channel])}
          >
            {say(CHANNELS[channel])}
          </button>
          <input
            ref={input}
            aria-label={say("Message")}
            placeholder={say("Say something, or /help")}
            autocomplete="off"
            enterkeyhint="send"
            maxLength={MAX_LENGTH}
            value={draft}
            onInput={({ currentTarget }) => hud.set({ draft: currentTarget.value })}
          />
        </form>
      )}
    </div>
  );
}

function Line({ line }: { line: ChatLine }): VNode {
  const { channel, from, to, text, isScripted } = line;
  return (
    <p class={channel}>
      {channel !== "system" && (
        <b>
          {(channel === "zone" || channel === "party") && `[${say(CHANNELS[channel])}] `}
          <bdi>{isScripted ? say(from) : from}</bdi>
          {to && (
            <>
              {" "}
              → <bdi>{to}</bdi>
            </>
          )}
          {": "}
        </b>
      )}
      <bdi>{isScripted || channel === "system" ? say(line) : text}</bdi>
    </p>
  );
}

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
const OWN_CHANNELS = ["near", "zone", "party"] as const;

export function Chat({ game: { client, hud, modules } }: { game: Game }): VNode {
  const { lines, draft } = hud.state;
  const isOpen = draft !== undefined;
  const [place, setPlace] = useState(0);
  const others = modules.running.flatMap((each) =>
    each.module.channels.map((added) => ({ ...added, name: each.say(added.name) })),
  );
  const added = others[place - OWN_CHANNELS.length];
  const channel = OWN_CHANNELS[place] ?? "near";
  const prefix = added ? `/${added.command} ` : "";
  const log = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => log.current?.scrollTo(0, log.current.scrollHeight), [lines, isOpen]);
  useLayoutEffect(() => input.current?.focus(), [isOpen, place]);

  function send(event: Event): void {
    event.preventDefault();
    const text = hud.state.draft?.trim();
    const line = text?.startsWith("/") ? text : `${prefix}${text}`.slice(0, MAX_LENGTH);
    if (text) client.send({ type: "chat", text: line, channel });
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
            style={{ color: added?.color }}
            title={say("Change channel")}
            onClick={() => setPlace((place + 1) % (OWN_CHANNELS.length + others.length))}
          >
            {added?.name ?? say(CHANNELS[channel])}
          </button>
          <input
            ref={input}
            aria-label={say("Message")}
            placeholder={say("Say something, or /help")}
            autocomplete="off"
            enterkeyhint="send"
            maxLength={MAX_LENGTH - prefix.length}
            value={draft}
            onInput={({ currentTarget }) => hud.set({ draft: currentTarget.value })}
          />
        </form>
      )}
    </div>
  );
}

function Line({ line }: { line: ChatLine }): VNode {
  const { channel, from, to, text, isScripted, added } = line;
  if (added)
    return (
      <p class={added.name ? undefined : channel} style={{ color: added.color }}>
        <b>
          {added.name && `[${added.name}] `}
          <bdi>{from}</bdi>
          {from && ": "}
        </b>
        <bdi>{text}</bdi>
      </p>
    );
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

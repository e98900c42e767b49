import type { VNode } from "preact";
import type { EventOf } from "../../shared/protocol/events.ts";
import { say } from "../face.ts";
import type { Game } from "../play/game.ts";
import { entitiesNear } from "../play/sides.ts";
import { useInterval } from "./interval.ts";
import { Window } from "./window.tsx";

const MAX_LISTED = 12;

export function Party({ game }: { game: Game }): VNode {
  const { client, hud } = game;
  const { party, invitation } = hud.state;
  // People come and go with no event to say so.
  useInterval(() => hud.redraw(), 1000);
  const near = entitiesNear(client.zone)
    .filter(([, { kind }]) => kind === "player")
    .slice(0, MAX_LISTED)
    .sort(([, a], [, b]) => a.name.localeCompare(b.name));
  return (
    <Window title={say("Party")} kind="side" onClose={() => hud.toggle("party")}>
      {party.map(({ name, level, zone, zoneName = zone }) => (
        <p key={name} class="entry">
          <strong>{name}</strong>
          <small>
            {say("Level {level}", { level })} · {say(zoneName ?? "away")}
          </small>
        </p>
      ))}
      {party.length > 0 ? (
        <button onClick={() => client.send({ type: "chat", text: "/leave" })}>
          {say("Leave party")}
        </button>
      ) : (
        <p class="hint">{say("A party shares kills and quest credit.")}</p>
      )}
      {invitation && (
        <button onClick={() => accept(game, invitation)}>
          {say("Accept {name}", { name: invitation.from })}
        </button>
      )}
      <h3>{say("Nearby")}</h3>
      {near.map(([id, { name }]) => (
        <div key={id} class="entry" role="group" aria-label={name}>
          <strong>{name}</strong>
          <Approaches game={game} id={id} name={name} />
        </div>
      ))}
      {near.length === 0 && <p class="hint">{say("Nobody is near.")}</p>}
    </Window>
  );
}

export function ChosenPlayer({ game, id }: { game: Game; id: string }): VNode | null {
  // They may leave, or be renamed, with no event to say so.
  useInterval(() => game.hud.redraw(), 1000);
  const name = game.client.zone?.state.entities.get(id)?.name;
  if (name === undefined) return null;
  return (
    <Window title={name} kind="small" onClose={() => game.hud.set({ chosenPlayer: undefined })}>
      <Approaches game={game} id={id} name={name} />
    </Window>
  );
}

export function Invitation(props: { game: Game; invitation: EventOf<"invited"> }): VNode {
  const { game, invitation } = props;
  const decline = (): void => game.hud.set({ invitation: undefined });
  return (
    <Window title={say("Invitation")} kind="small" isUnasked onClose={decline}>
      <p role="status">
        {say(
          invitation.to === "trade" ? "{name} wants to trade." : "{name} invites you to a party.",
          { name: invitation.from },
        )}
      </p>
      <div class="buttons">
        <button class="primary" onClick={() => accept(game, invitation)}>
          {say("Accept")}
        </button>
        <button onClick={decline}>{say("Decline")}</button>
      </div>
    </Window>
  );
}

function accept({ client, hud }: Game, { to, speaker = 0 }: EventOf<"invited">): void {
  client.send(
    to === "trade" ? { type: "trade", target: speaker } : { type: "chat", text: "/accept" },
  );
  hud.set({ invitation: undefined });
}

function Approaches({ game, id, name }: { game: Game; id: string; name: string }): VNode {
  const { client, hud } = game;
  const button = (label: string, act: () => void): VNode => (
    <button
      onClick={() => {
        act();
        hud.set({ chosenPlayer: undefined });
      }}
    >
      {label}
    </button>
  );
  return (
    <div class="buttons">
      {button(say("Trade"), () => client.send({ type: "trade", target: Number(id) }))}
      {button(say("Invite"), () => client.send({ type: "chat", text: `/invite "${name}"` }))}
      {button(say("Duel"), () => client.send({ type: "chat", text: `/duel "${name}"` }))}
      {button(say("Whisper"), () => hud.set({ draft: `/w "${name}" `, panel: undefined }))}
    </div>
  );
}

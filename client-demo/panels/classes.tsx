import type { VNode } from "preact";
import { say } from "../face.ts";
import type { Playing } from "../play/game.ts";
import { Emblem } from "./emblem.tsx";
import { Window } from "./window.tsx";

export function Classes({ game: { client, hud }, sheet }: Playing): VNode {
  const putOff = (): void => hud.toggle("classes");
  return (
    <Window title={say("Choose a class")} kind="classes" onClose={putOff}>
      <div class="cards">
        {sheet.classes?.map(({ name, description, abilities }) => (
          <article key={name} aria-label={say(name)}>
            <h3>{say(name)}</h3>
            {description && <p>{say(description)}</p>}
            <ul>
              {abilities.map((ability) => (
                <li>
                  <Emblem name={ability} /> {say(ability)}
                </li>
              ))}
            </ul>
            <button class="primary" onClick={() => client.send({ type: "class", name })}>
              {say("Play as {class}", { class: say(name) })}
            </button>
          </article>
        ))}
      </div>
      <p class="afterword">
        <small>{say("You cannot choose again later.")}</small>
        <button onClick={putOff}>{say("Decide later")}</button>
      </p>
    </Window>
  );
}

import type { VNode } from "preact";
import type { Playing } from "../play/game.ts";
import { WORDS } from "../words.ts";
import { Emblem } from "./emblem.tsx";
import { Window } from "./window.tsx";

export function Classes({ game: { client, hud }, sheet }: Playing): VNode {
  const putOff = (): void => hud.toggle("classes");
  return (
    <Window title={WORDS.chooseClass} kind="classes" onClose={putOff}>
      <div class="cards">
        {sheet.classes?.map(({ name, description, abilities }) => (
          <article key={name} aria-label={name}>
            <h3>{name}</h3>
            {description && <p>{description}</p>}
            <ul>
              {abilities.map((ability) => (
                <li>
                  <Emblem name={ability} /> {ability}
                </li>
              ))}
            </ul>
            <button class="primary" onClick={() => client.send({ type: "class", name })}>
              {WORDS.playAs(name)}
            </button>
          </article>
        ))}
      </div>
      <p class="afterword">
        <small>{WORDS.classIsForGood}</small>
        <button onClick={putOff}>{WORDS.later}</button>
      </p>
    </Window>
  );
}

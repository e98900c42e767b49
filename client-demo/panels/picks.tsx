import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { dress, say } from "../face.ts";
import type { Choices, Game } from "../play/game.ts";
import { Emblem } from "./emblem.tsx";
import { Portrait } from "./icon.tsx";

interface PicksProps {
  legend: string;
  /** Of the form's field. */
  field: string;
  options: { name: string; look?: string }[];
  chosen: string | undefined;
  hint?: string;
  onPick: (name: string) => void;
}

function Picks({ legend, field, options, chosen, hint, onPick }: PicksProps): VNode {
  return (
    <fieldset class="picks">
      <legend>{legend}</legend>
      <div>
        {options.map(({ name, look }) => (
          <label key={name}>
            <input
              type="radio"
              name={field}
              value={name}
              checked={name === chosen}
              onChange={() => onPick(name)}
            />
            {look ? <Portrait look={look} /> : <Emblem name={name} of="classes" />}
            <span>{say(name)}</span>
          </label>
        ))}
      </div>
      {hint && <p class="hint">{hint}</p>}
    </fieldset>
  );
}

function LookPicks({ chosen, onPick }: Pick<PicksProps, "chosen" | "onPick">): VNode | null {
  const { playerLooks } = dress.wardrobe.face;
  if (playerLooks.length < 2) return null;
  const options = playerLooks.map((name) => ({ name, look: name }));
  return (
    <Picks legend={say("Look")} field="look" options={options} chosen={chosen} onPick={onPick} />
  );
}

/** A new player's class and look, as the fields `class` and `look` of the form round it. */
export function NewPicks(): VNode {
  const { classes, playerLooks } = dress.wardrobe.face;
  const [picked, setPicked] = useState<Choices>(askedChoices);
  const ownClass = classes.find(({ name }) => isCalled(name, picked.class)) ?? classes[0];
  // A class's own look stands until another is picked.
  const look =
    playerLooks.find((name) => isCalled(name, picked.look)) ??
    (ownClass?.look ? undefined : playerLooks[0]);
  return (
    <>
      {ownClass && (
        <Picks
          legend={say("Class")}
          field="class"
          options={classes}
          chosen={ownClass.name}
          hint={ownClass.description && say(ownClass.description)}
          onPick={(name) => setPicked({ ...picked, class: name })}
        />
      )}
      <LookPicks chosen={look} onPick={(name) => setPicked({ ...picked, look: name })} />
    </>
  );
}

/** For the menu. Everyone sees the change at once. */
export function ChangeLook({ game: { client } }: { game: Game }): VNode {
  const [look, setLook] = useState(client.zone?.me?.look);
  function change(name: string): void {
    setLook(name);
    client.send({ type: "look", name });
  }
  const chosen = dress.wardrobe.face.playerLooks.find((name) => isCalled(name, look));
  return <LookPicks chosen={chosen} onPick={change} />;
}

/** What the page's address asks for, where the game offers it. */
export function askedChoices(): Choices {
  const query = new URLSearchParams(location.search);
  const { classes, playerLooks } = dress.wardrobe.face;
  return {
    class: classes.find(({ name }) => isCalled(name, query.get("class")))?.name,
    look: playerLooks.find((name) => isCalled(name, query.get("look"))),
  };
}

function isCalled(name: string, asked: string | null | undefined): boolean {
  return name.toLowerCase() === asked?.trim().toLowerCase();
}

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { RecipeView } from "../../shared/protocol/face.ts";
import { countIn } from "../../shared/protocol/items.ts";
import type { Sheet } from "../../shared/protocol/sheet.ts";
import { dress, numeral, say } from "../face.ts";
import type { Game, Playing } from "../play/game.ts";
import { Bar } from "./bar.tsx";
import { ItemIcon } from "./icon.tsx";
import { useFrames } from "./interval.ts";
import { Window } from "./window.tsx";

/** The most that one command may ask for. */
const MAX_IN_A_ROW = 1000;

/** Every recipe; or at a station, those that are made there. */
export function Crafting({ game, sheet, station }: Playing & { station?: string }): VNode {
  const { client, hud } = game;
  const [making, setMaking] = useState<string>();
  const isKnown = ({ name }: RecipeView): boolean => sheet.recipes?.includes(name) ?? false;
  const recipes = dress.wardrobe.face.recipes
    .filter((each) => !station || each.station?.toLowerCase() === station.toLowerCase())
    .sort((a, b) => Number(isKnown(b)) - Number(isKnown(a)));
  function make(recipe: string, count: number): void {
    client.send({ type: "craft", recipe, count });
    setMaking(recipe);
  }

  return (
    <Window
      title={station ? say(station) : say("Crafting")}
      kind="side crafting"
      onClose={() => (station ? client.send({ type: "close" }) : hud.toggle("crafting"))}
    >
      <Variables sheet={sheet} />
      {recipes.map((recipe) => {
        const { name, ingredients } = recipe;
        const most = Math.min(
          MAX_IN_A_ROW,
          ...ingredients.map(({ item, count }) => Math.floor(carried(sheet, item) / count)),
        );
        return (
          <article key={name} class="entry recipe" aria-label={say(name)}>
            <Facts recipe={recipe} sheet={sheet} />
            {isKnown(recipe) ? (
              <div class="buttons">
                <button class="primary" disabled={most < 1} onClick={() => make(name, 1)}>
                  {say("Make")}
                </button>
                {most > 1 && ingredients.length > 0 && (
                  <button onClick={() => make(name, most)}>
                    {say("Make all ({count})", { count: most })}
                  </button>
                )}
              </div>
            ) : (
              <p class="hint locked">{say("You cannot make that yet.")}</p>
            )}
            {making === name && <Progress game={game} recipe={recipe} />}
          </article>
        );
      })}
      {recipes.length === 0 && <p class="hint">{say("Nothing is made here.")}</p>}
    </Window>
  );
}

/** Those that the world shows its players, such as a profession's skill. */
export function Variables({ sheet: { variables = [] } }: { sheet: Sheet }): VNode | null {
  if (variables.length === 0) return null;
  return (
    <dl class="stats">
      {variables.map(({ name, value }) => (
        <div key={name}>
          <dt>{say(name)}</dt>
          <dd>{typeof value === "number" ? numeral(value) : value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Facts({ recipe, sheet }: { recipe: RecipeView; sheet: Sheet }): VNode {
  const { name, description, ingredients, makes, station, seconds, chance } = recipe;
  const [first] = makes;
  const isPlain = makes.length === 1 && first?.name === name && first.count === 1;
  const terms = [
    say("{seconds} s", { seconds }),
    chance < 100 && say("{percent}% chance", { percent: chance }),
    station && say("At: {station}", { station: say(station) }),
  ];
  return (
    <>
      {first && <ItemIcon item={{ id: first.item, name: first.name }} />}
      <div class="facts">
        <strong>{say(name)}</strong>
        {description && <small>{say(description)}</small>}
        {!isPlain && makes.map((made) => <span>{`→ ${say(made.name)} ×${made.count}`}</span>)}
        {ingredients.map(({ item, name: called, count }) => (
          <span key={item} class={carried(sheet, item) >= count ? "better" : "worse"}>
            {say(called)} {numeral(carried(sheet, item))}/{numeral(count)}
          </span>
        ))}
        <small>{terms.filter(Boolean).join(" · ")}</small>
      </div>
    </>
  );
}

function Progress({ game, recipe }: { game: Game; recipe: RecipeView }): VNode | null {
  useFrames(true);
  const { zone } = game.client;
  if (!zone?.me?.busyUntil || zone.me.casting || zone.me.target) return null;
  const left = (zone.me.busyUntil - zone.tickAt(performance.now())) / zone.tickRate;
  const done = Math.max(0, recipe.seconds - Math.max(0, left));
  return <Bar kind="making" label={say(recipe.name)} value={done} most={recipe.seconds} />;
}

/** What is worn is never used up. */
function carried({ bag, coins }: Sheet, item: string): number {
  return item === "coins" ? coins : countIn(bag, item);
}

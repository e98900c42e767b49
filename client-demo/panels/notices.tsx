import type { VNode } from "preact";
import type { Pixel } from "../../shared/grid/projection.ts";
import { cssColor } from "../colors.ts";
import { say } from "../face.ts";
import type { Game, Playing } from "../play/game.ts";
import { Bar } from "./bar.tsx";

export function Curtain({ game }: { game: Game }): VNode {
  const { isShowing, progress } = game.hud.state;
  return (
    <div class={isShowing ? "curtain raised" : "curtain"}>
      {!isShowing && (
        <Bar kind="loading" label={say("Loading")} value={0.2 + progress} most={1.2} />
      )}
    </div>
  );
}

/** What the game has to say unasked: the banner, toasts, death, and the state of the connection. */
export function Notices({ game, sheet }: Playing): VNode {
  const { banner, toasts, health, killer, farewell, isErased, stick } = game.hud.state;
  const place = ({ x, y }: Pixel): Record<string, string> => ({ left: `${x}px`, top: `${y}px` });
  return (
    <>
      {banner && (
        <header key={banner.id} class="banner">
          <h1>{say(banner.name)}</h1>
          <p>
            {[say(banner.territory ?? ""), levelText(banner.level ?? "")]
              .filter(Boolean)
              .join(" · ")}
          </p>
          {game.client.zone?.payload.pvp && (
            <p class="pvp">{say("Players can fight each other here.")}</p>
          )}
        </header>
      )}
      <div class="toasts" role="status" aria-label={say("News")}>
        {toasts.map(({ id, text, color }) => (
          <p key={id} style={{ color: cssColor(color) }}>
            {text}
          </p>
        ))}
      </div>
      {stick && <i class="stick" style={place(stick.from)} />}
      {stick && <i class="stick knob" style={place(stick.to)} />}
      {health <= 0 && (
        <div class="death" role="alert">
          <h1>{say("You died")}</h1>
          <p>
            {killer && `${say("Killed by {killer}.", { killer })} `}
            {say("You will respawn in a moment.")}
          </p>
        </div>
      )}
      {game.client.status === "reconnecting" && (
        <p class="outage plaque" role="alert">
          {say("Connection lost. Reconnecting…")}
        </p>
      )}
      {farewell && (
        <div class="curtain final" role="alert">
          <p>{say(farewell)}</p>
          {!isErased && (
            <button class="primary" autofocus onClick={() => enterAgain(sheet.name)}>
              {say("Enter again")}
            </button>
          )}
          <button onClick={() => void game.leave()}>{say("Go to the start screen")}</button>
        </div>
      )}
    </>
  );
}

function levelText(level: string): string {
  return /^\d/.test(level) ? say("Level {level}", { level }) : say(level);
}

function enterAgain(name: string): void {
  location.assign(`?${new URLSearchParams({ name })}`);
}

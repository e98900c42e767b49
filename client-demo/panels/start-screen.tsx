import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { playerLook } from "../atlas.ts";
import type { Game } from "../play/game.ts";
import { recall } from "../play/memory.ts";
import { Bar } from "./bar.tsx";
import { Icon } from "./icon.tsx";
import { NameForm, useAttempt } from "./name-form.tsx";

const PARADE = ["player-3", "player-2", "player", "chest", "slime", "wolf", "skeleton"];
const MAX_LISTED = 4;

export function StartScreen({ game }: { game: Game }): VNode {
  const attempt = useAttempt();
  const [isLoggingIn, setLoggingIn] = useState(false);
  const asked = new URLSearchParams(location.search).get("name")?.trim();
  const enter = (name: string): void => attempt.run(() => game.enter(name));
  useLayoutEffect(() => (asked ? enter(asked) : undefined), []);

  if (asked && attempt.isBusy)
    return (
      <div class="curtain">
        <Bar kind="loading" label="Loading" value={0.1} most={1} />
      </div>
    );
  return (
    <main class="start">
      <h1>Zonekeep</h1>
      <div class="parade">
        {PARADE.map((look) => (
          <Icon key={look} look={look} />
        ))}
      </div>
      <div class="plaque">
        {recall()
          .characters.slice(0, isLoggingIn ? 0 : MAX_LISTED)
          .map(({ name }) => (
            <button key={name} class="resume" disabled={attempt.isBusy} onClick={() => enter(name)}>
              <Icon look={playerLook(name)} /> Continue as {name}
            </button>
          ))}
        <NameForm
          action={isLoggingIn ? "Log in" : "Play"}
          password={isLoggingIn ? "current-password" : undefined}
          attempt={attempt}
          onSubmit={(name, password) => game.enter(name, password)}
        />
        <button class="link" onClick={() => setLoggingIn(!isLoggingIn)}>
          {isLoggingIn ? "Play as a guest" : "I have a password"}
        </button>
      </div>
    </main>
  );
}

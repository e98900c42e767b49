import type { VNode } from "preact";
import { COLORS } from "../colors.ts";
import { say } from "../face.ts";
import { toggleSound } from "../play/deeds.ts";
import { Account } from "./account.tsx";
import type { Playing } from "../play/game.ts";
import { Form, NameField, PasswordField, useAttempt } from "./form.tsx";
import { LanguagePicker } from "./language.tsx";
import { ChangeLook } from "./picks.tsx";
import { SoundSettings } from "./sound-settings.tsx";
import { Window } from "./window.tsx";

export function Menu({ game, sheet }: Playing): VNode {
  const { client, hud, sound, stage } = game;
  return (
    <Window title={say("Menu")} kind="side" onClose={() => hud.toggle("menu")}>
      <div class="buttons pairs">
        <button onClick={() => stage.camera.zoomBy(1)}>{say("Zoom in")}</button>
        <button onClick={() => stage.camera.zoomBy(-1)}>{say("Zoom out")}</button>
        <button onClick={() => toggleSound(game)}>
          {say(sound.isMuted ? "Sound: off" : "Sound: on")}
        </button>
        <button onClick={() => hud.set({ isHelping: true, panel: undefined })}>
          {say("How to play")}
        </button>
        <LanguagePicker />
        <button onClick={() => void game.leave()}>{say("Switch character or log in")}</button>
      </div>
      <ChangeLook game={game} />
      <SoundSettings game={game} />
      <h3>{say("Your account")}</h3>
      <Account
        token={client.token ?? ""}
        forGuests={<Claim game={game} sheet={sheet} />}
        onErased={() => game.leave()}
      />
    </Window>
  );
}

function Claim({ game, sheet }: Playing): VNode {
  const attempt = useAttempt();
  async function claim(field: (name: string) => string): Promise<void> {
    const name = await game.claim(field("name").trim(), field("newPassword"));
    game.hud.toast(say("You can now log in as {name}.", { name }), COLORS.gold);
    game.hud.set({ panel: undefined });
  }
  return (
    <Form action={say("Set password")} takesFocus={false} attempt={attempt} onSubmit={claim}>
      <p class="hint">
        {say("A guest lives in this browser. With a password, you can log in anywhere.")}
      </p>
      <NameField name={sheet.name} />
      <PasswordField label={say("Password")} isNew />
    </Form>
  );
}

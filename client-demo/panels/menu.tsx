import type { VNode } from "preact";
import { COLORS } from "../colors.ts";
import { toggleSound } from "../play/deeds.ts";
import { Account } from "./account.tsx";
import type { Playing } from "../play/game.ts";
import { Form, NameField, PasswordField, useAttempt } from "./form.tsx";
import { SoundSettings } from "./sound-settings.tsx";
import { Window } from "./window.tsx";

const WORDS = {
  account: "Your account",
  whyClaim: "A guest lives in this browser. With a password, you can log in anywhere.",
  password: "Password",
  claim: "Set password",
  claimed: (name: string) => `You can now log in as ${name}.`,
  leave: "Switch character or log in",
};

export function Menu({ game, sheet }: Playing): VNode {
  const { client, hud, sound, stage } = game;
  return (
    <Window title="Menu" kind="side" onClose={() => hud.toggle("menu")}>
      <div class="buttons pairs">
        <button onClick={() => stage.camera.zoomBy(1)}>Zoom in</button>
        <button onClick={() => stage.camera.zoomBy(-1)}>Zoom out</button>
        <button onClick={() => toggleSound(game)}>Sound: {sound.isMuted ? "off" : "on"}</button>
        <button onClick={() => hud.set({ isHelping: true, panel: undefined })}>How to play</button>
        <button onClick={() => void game.leave()}>{WORDS.leave}</button>
      </div>
      <SoundSettings game={game} />
      <h3>{WORDS.account}</h3>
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
    game.hud.toast(WORDS.claimed(name), COLORS.gold);
    game.hud.set({ panel: undefined });
  }
  return (
    <Form action={WORDS.claim} takesFocus={false} attempt={attempt} onSubmit={claim}>
      <p class="hint">{WORDS.whyClaim}</p>
      <NameField name={sheet.name} />
      <PasswordField label={WORDS.password} isNew />
    </Form>
  );
}

import type { VNode } from "preact";
import { say } from "../face.ts";
import type { Game } from "../play/game.ts";
import type { Channel } from "../play/sound.ts";

const ROW = { display: "grid", gridTemplateColumns: "1fr 1fr", alignItems: "center", gap: "8px" };
const SLIDER = { width: "100%", minWidth: 0, margin: 0, padding: 0, accentColor: "var(--gold)" };

export function SoundSettings({ game: { sound } }: { game: Game }): VNode {
  const slider = (channel: Channel, label: string): VNode => (
    <label style={ROW}>
      {label}
      <input
        type="range"
        style={SLIDER}
        step={5}
        value={Math.round(sound.volumes[channel] * 100)}
        onInput={({ currentTarget }) => sound.setVolume(channel, currentTarget.valueAsNumber / 100)}
      />
    </label>
  );
  return (
    <>
      <h3>{say("Volume")}</h3>
      {slider("music", say("Music"))}
      {slider("effects", say("Sound effects"))}
      {slider("interface", say("Interface"))}
    </>
  );
}

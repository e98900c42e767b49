import type { VNode } from "preact";
import { BUTTON_LOOKS } from "../../shared/protocol/look-names.ts";
import { dress, say } from "../face.ts";
import { attackNearest, heal, remedyOf, toggleSound, useNearest } from "../play/deeds.ts";
import type { PanelName } from "../play/hud.ts";
import type { Playing } from "../play/game.ts";
import { hasLook } from "../trappings.ts";
import { Icon } from "./icon.tsx";

/** Pixel drawings on a 12 by 12 grid, for the buttons that no stock look suits. */
const GLYPHS = {
  interact: "M4 1h1v4h1V0h1v5h1V1h1v4h1V3h1v6h-1v2H9v1H5v-1H4v-1H3V9H2V8H1V6h2v1h1z",
  chat: "M1 1h10v1h1v6h-1v1H6v1H5v1H3V9H1V8H0V2h1zM2 4v2h2V4zm3 0v2h2V4zm3 0v2h2V4z",
  crafting: "M0 2h12v2h-1v1H8v3h1v1h1v2H2V9h1V8h1V5H2V4H1V3H0z",
  menu: "M1 1h10v2H1zm0 4h10v2H1zm0 4h10v2H1z",
  sound: "M0 4h2V3h1V2h1V1h2v10H4v-1H3V9H2V8H0zm7 0h1v4H7zm2-2h1v1h1v6h-1v1H9V9h1V3H9z",
  muted: "M0 4h2V3h1V2h1V1h2v10H4v-1H3V9H2V8H0zm7 1h5v2H7z",
};

type ButtonName = keyof typeof GLYPHS | keyof typeof BUTTON_LOOKS;

function isGlyph(name: ButtonName): name is keyof typeof GLYPHS {
  return name in GLYPHS;
}

function faceOf(name: ButtonName): VNode {
  if (hasLook(`button-${name}`)) return <Icon look={`button-${name}`} />;
  return isGlyph(name) ? drawing(GLYPHS[name]) : <Icon look={BUTTON_LOOKS[name]} />;
}

function drawing(path: string): VNode {
  return (
    <svg viewBox="0 0 12 12" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

export function ActionBar({ game }: Playing): VNode {
  const { hud, sound } = game;
  const action = (
    label: string,
    key: string,
    face: VNode,
    act: () => void,
    isOn?: boolean,
  ): VNode => (
    <button
      aria-label={label}
      aria-pressed={isOn}
      title={key ? `${label} (${key})` : label}
      // It must not keep the focus, or Space would press it again instead of attacking.
      onMouseDown={(event) => event.preventDefault()}
      onClick={act}
    >
      {face}
      {key && <kbd>{key}</kbd>}
    </button>
  );
  const opener = (label: string, key: string, face: VNode, panel: PanelName): VNode =>
    action(label, key, face, () => hud.toggle(panel), hud.state.panel === panel);
  const remedy = (
    <>
      {faceOf("heal")}
      <b>{remedyOf(game)?.count ?? 0}</b>
    </>
  );
  const toggleChat = (): void => hud.set({ draft: hud.state.draft === undefined ? "" : undefined });
  return (
    <nav class="actions plaque" aria-label={say("Actions")}>
      {action(say("Attack"), say("Space"), faceOf("attack"), () => attackNearest(game))}
      {action(say("Interact"), "E", faceOf("interact"), () => useNearest(game))}
      {action(say("Heal"), "Q", remedy, () => heal(game))}
      {opener(say("Bag"), "B", faceOf("bag"), "bag")}
      {opener(say("Quests"), "L", faceOf("quests"), "quests")}
      {opener(say("Party"), "P", faceOf("party"), "party")}
      <div class="added">
        {dress.wardrobe.face.recipes.length > 0 &&
          opener(say("Crafting"), "R", faceOf("crafting"), "crafting")}
        {game.modules.running.flatMap((each) =>
          each.module.buttons.map(({ title, key = "", icon, press }) => {
            const face = typeof icon === "string" ? <Icon look={icon} /> : drawing(icon.path);
            return action(each.say(title), key, face, () => press());
          }),
        )}
      </div>
      {action(say("Chat"), say("Enter"), faceOf("chat"), toggleChat)}
      {sound.hasAny &&
        action(
          say("Mute"),
          "M",
          faceOf(sound.isMuted ? "muted" : "sound"),
          () => toggleSound(game),
          sound.isMuted,
        )}
      {opener(say("Menu"), say("Esc"), faceOf("menu"), "menu")}
    </nav>
  );
}

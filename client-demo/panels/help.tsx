import type { VNode } from "preact";
import type { Game } from "../play/game.ts";
import { WORDS } from "../words.ts";
import { Window } from "./window.tsx";

const BY_KEYS = [
  ["W A S D", "Walk, or click the ground"],
  ["Space", "Fight, or click a foe"],
  ["E", "Talk, loot and gather"],
  ["Enter", "Chat"],
];

const BY_TOUCH = [
  ["Tap", "Walk, fight, talk or loot"],
  ["Drag", "Steer, from anywhere"],
];

export function Help({ game }: { game: Game }): VNode {
  const { sheet, zone } = game.client;
  const { cast, aim, cycle, tap, hold, pvp } = WORDS.help;
  const isTouch = matchMedia("(pointer: coarse)").matches;
  const ofAbilities = isTouch ? [tap, hold] : [cast, aim, cycle];
  const hints = [
    ...(isTouch ? BY_TOUCH : BY_KEYS),
    ...(sheet?.abilities?.length ? ofAbilities : []),
    ...(zone?.payload.pvp ? [pvp] : []),
  ];
  return (
    <Window title="How to play" kind="help" isUnasked onClose={() => game.closeHelp()}>
      {hints.map(([control, use]) => (
        <p key={control}>
          <kbd>{control}</kbd> {use}
        </p>
      ))}
    </Window>
  );
}

import type { VNode } from "preact";
import { say } from "../face.ts";
import type { Game } from "../play/game.ts";
import { Window } from "./window.tsx";

export function Help({ game }: { game: Game }): VNode {
  const { sheet, zone } = game.client;
  const isTouch = matchMedia("(pointer: coarse)").matches;
  const basics = isTouch
    ? [
        [say("Tap"), say("Walk, fight, talk or loot")],
        [say("Drag"), say("Steer, from anywhere")],
      ]
    : [
        ["W A S D", say("Walk, or click the ground")],
        [say("Space"), say("Attack, or click an enemy")],
        ["E", say("Talk, loot and gather")],
        [say("Enter"), say("Chat")],
      ];
  const ofAbilities = isTouch
    ? [
        [say("Ability"), say("Tap to cast, drag to aim")],
        [say("Hold"), say("Read about an icon")],
      ]
    : [
        ["1 – 0", say("Cast, at the pointer or your target")],
        [say("Shift + 1"), say("Aim first, then click")],
        [say("Tab"), say("Target the next enemy")],
      ];
  const hints = [
    ...basics,
    ...(sheet?.abilities?.length ? ofAbilities : []),
    ...(zone?.payload.pvp ? [[say("PvP"), say("Players can fight here")]] : []),
  ];
  return (
    <Window title={say("How to play")} kind="help" isUnasked onClose={() => game.closeHelp()}>
      {hints.map(([control, use]) => (
        <p key={control}>
          <kbd>{control}</kbd> {use}
        </p>
      ))}
    </Window>
  );
}

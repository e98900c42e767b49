import { dress } from "../face.ts";
import { attackNearest, back, heal, toggleSound, useNearest } from "../play/deeds.ts";
import type { Game } from "../play/game.ts";

/* Keys go by their place on the keyboard, so that WASD is the same shape in every layout. */

const WAYS = {
  left: ["KeyA", "ArrowLeft"],
  right: ["KeyD", "ArrowRight"],
  up: ["KeyW", "ArrowUp"],
  down: ["KeyS", "ArrowDown"],
};

const SHORTCUTS: Partial<Record<string, (game: Game) => void>> = {
  Space: attackNearest,
  KeyE: useNearest,
  KeyQ: heal,
  KeyB: ({ hud }) => hud.toggle("bag"),
  KeyI: ({ hud }) => hud.toggle("bag"),
  KeyL: ({ hud }) => hud.toggle("quests"),
  KeyP: ({ hud }) => hud.toggle("party"),
  KeyC: ({ client, hud }) => client.sheet?.classes && hud.toggle("classes"),
  KeyH: (game) => (game.hud.state.isHelping ? game.closeHelp() : game.hud.set({ isHelping: true })),
  KeyM: toggleSound,
  Enter: ({ hud }) => hud.set({ draft: "" }),
  Slash: ({ hud }) => hud.set({ draft: "/" }),
  Escape: back,
  Equal: ({ stage }) => stage.camera.zoomBy(1),
  Minus: ({ stage }) => stage.camera.zoomBy(-1),
  F3: ({ hud }) => hud.set({ isDebugging: !hud.state.isDebugging }),
};

export function listenToKeys(game: Game): void {
  const { steering } = game;
  const held = new Set<string>();
  function steer(): void {
    const along = (codes: string[]): number => Number(codes.some((code) => held.has(code)));
    steering.keys = {
      x: along(WAYS.right) - along(WAYS.left),
      y: along(WAYS.down) - along(WAYS.up),
    };
    steering.apply();
  }

  addEventListener("keydown", (event) => {
    if (!game.client.zone || !isForTheGame(event)) return;
    const { code } = event;
    const isWay = Object.values(WAYS).flat().includes(code);
    const added = isWay ? undefined : addedKey(game, code);
    const shortcut = SHORTCUTS[code] ?? choiceFor(game, code) ?? fightKey(game, event) ?? added;
    if (shortcut || isWay) event.preventDefault();
    if (event.repeat) return;
    shortcut?.(game);
    if (isWay) {
      held.add(code);
      game.hud.set({ reading: undefined, chosenPlayer: undefined });
    }
    // One may strike while running.
    if (isWay || (code === "Space" && held.size > 0)) steer();
  });
  addEventListener("keyup", ({ code }) => {
    if (held.delete(code)) steer();
  });
  // No key is reported as let go once the window has lost the keyboard.
  addEventListener("blur", () => {
    held.clear();
    steer();
  });
}

function isForTheGame(event: KeyboardEvent): boolean {
  const { code, target } = event;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return false;
  if (
    target instanceof HTMLInputElement ||
    target instanceof HTMLTextAreaElement ||
    target instanceof HTMLSelectElement
  )
    return code === "Escape";
  return !(target instanceof HTMLButtonElement && (code === "Space" || code === "Enter"));
}

/** In a world without abilities, these keys are left to the browser. */
function fightKey({ client, hud }: Game, event: KeyboardEvent): ((game: Game) => void) | undefined {
  const { code, shiftKey, target } = event;
  const { abilities = [] } = client.sheet ?? {};
  // In a window Tab moves the focus, and with Shift it leads out to the buttons.
  if (code === "Tab" && abilities.length > 0 && !shiftKey && target === document.body)
    return ({ caster }) => caster.aim.chooseNext();
  const ability = abilities[(Number(/^Digit(\d)$/.exec(code)?.[1]) + 9) % 10];
  if (!ability || hud.state.visit?.type === "dialogue") return undefined;
  return ({ caster }) =>
    shiftKey ? caster.arm(ability) : caster.cast(ability, caster.aim.livePointer);
}

/** Those that only some worlds have. */
function addedKey({ hud, modules }: Game, code: string): (() => void) | undefined {
  if (code === "KeyR" && dress.wardrobe.face.recipes.length > 0)
    return () => hud.toggle("crafting");
  const press = modules.keyFor(code);
  return press && (() => press());
}

function choiceFor({ hud }: Game, code: string): ((game: Game) => void) | undefined {
  const { visit } = hud.state;
  const index = Number(/^Digit([1-9])$/.exec(code)?.[1]) - 1;
  if (visit?.type === "dialogue" && visit.offer && index === visit.choices.length)
    return ({ client }) => client.send({ type: "close" });
  const isChoice = visit?.type === "dialogue" && index < visit.choices.length;
  return isChoice ? ({ client }) => client.send({ type: "choose", index }) : undefined;
}

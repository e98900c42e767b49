import { render } from "preact";
import { dress } from "./face.ts";
import { listenToKeys } from "./input/keyboard.ts";
import { Pointer } from "./input/pointer.ts";
import { App } from "./panels/app.tsx";
import { SERVER } from "./play/account.ts";
import { Game } from "./play/game.ts";
import { Stage } from "./stage/stage.ts";
import "./styles/base.css";
import "./styles/hud.css";
import "./styles/screens.css";
import "./styles/windows.css";
import "./styles/fight.css";

declare global {
  /** The running game, for the browser's console and for tests. */
  var zonekeep: Game;
}

function start(stage: Stage, canvas: HTMLCanvasElement, panels: HTMLElement): void {
  const game = (globalThis.zonekeep = new Game(stage));
  const pointer = new Pointer(game, canvas);
  listenToKeys(game);

  render(<App game={game} />, panels);

  requestAnimationFrame(function frame() {
    requestAnimationFrame(frame);
    pointer.update(performance.now());
    game.frame(performance.now());
  });
}

const canvas = document.querySelector("canvas");
const panels = document.getElementById("panels");
if (canvas && panels) {
  Promise.all([Stage.create(canvas), dress.load(SERVER)]).then(
    ([stage]) => start(stage, canvas, panels),
    (error: unknown) => {
      reportError(error);
      render(<p class="curtain">This game needs WebGL, which this browser has not got.</p>, panels);
    },
  );
}

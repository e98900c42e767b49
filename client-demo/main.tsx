import { render } from "preact";
import { dress, say } from "./face.ts";
import { listenToKeys } from "./input/keyboard.ts";
import { Pointer } from "./input/pointer.ts";
import { decorate } from "./page.ts";
import { App } from "./panels/app.tsx";
import { Game } from "./play/game.ts";
import { SERVER } from "./play/server.ts";
import { Stage } from "./stage/stage.ts";
import "./styles/base.css";
import "./styles/hud.css";
import "./styles/screens.css";
import "./styles/windows.css";
import "./styles/fight.css";
import "./styles/added.css";

declare global {
  /** The running game, for the browser's console and for tests. */
  var zonekeep: Game;
}

function start(stage: Stage, canvas: HTMLCanvasElement, panels: HTMLElement): void {
  const game = (globalThis.zonekeep = new Game(stage));
  const pointer = new Pointer(game, canvas);
  listenToKeys(game);
  // A new face or language is followed by a redraw.
  game.hud.on("change", () => void decorate());

  render(<App game={game} />, panels);

  requestAnimationFrame(function frame() {
    requestAnimationFrame(frame);
    pointer.update(performance.now());
    game.frame(performance.now());
  });
}

/** In place of the game, with a way to try again if that may help. */
function explain(panels: HTMLElement, text: string, retry?: () => void): void {
  render(
    <div class="curtain final">
      <p role="alert">{text}</p>
      {retry && (
        <button class="primary" onClick={retry}>
          {say("Try again")}
        </button>
      )}
    </div>,
    panels,
  );
}

async function open(canvas: HTMLCanvasElement, panels: HTMLElement): Promise<void> {
  render(null, panels);
  try {
    await dress.load(SERVER);
  } catch (error) {
    reportError(error);
    const isMixed = location.protocol === "https:" && SERVER.startsWith("http:");
    const text = isMixed
      ? say("The server cannot be reached. A page with an https address needs a server with one.")
      : say("The server cannot be reached.");
    return explain(panels, text, () => void open(canvas, panels));
  }
  try {
    const [stage] = await Promise.all([Stage.create(canvas), decorate()]);
    start(stage, canvas, panels);
  } catch (error) {
    reportError(error);
    explain(panels, say("This game needs WebGL, which this browser has not got."));
  }
}

const canvas = document.querySelector("canvas");
const panels = document.getElementById("panels");
if (canvas && panels) void open(canvas, panels);

import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { dress } from "../face.ts";
import type { Game, Playing } from "../play/game.ts";
import { AbilityBar, CastBar } from "./ability-bar.tsx";
import { ActionBar } from "./action-bar.tsx";
import { Bag } from "./bag.tsx";
import { Chat } from "./chat.tsx";
import { Classes } from "./classes.tsx";
import { Crafting } from "./crafting.tsx";
import { Debug } from "./debug.tsx";
import { Dialogue, Reading } from "./dialogue.tsx";
import { Help } from "./help.tsx";
import { Menu } from "./menu.tsx";
import { Minimap } from "./minimap.tsx";
import { moduleWindow } from "./module-window.tsx";
import { Curtain, Notices } from "./notices.tsx";
import { ChosenPlayer, Invitation, Party } from "./party.tsx";
import { QuestLog, QuestTracker } from "./quests.tsx";
import { Shop } from "./shop.tsx";
import { StartScreen } from "./start-screen.tsx";
import { Stash } from "./stash.tsx";
import { Tooltip } from "./tooltip.tsx";
import { Trade } from "./trade.tsx";
import { Vitals } from "./vitals.tsx";

const PANELS: Partial<Record<string, (playing: Playing) => VNode | null>> = {
  crafting: Crafting,
  bag: Bag,
  quests: QuestLog,
  party: Party,
  menu: Menu,
  classes: Classes,
};

/** Everything that is drawn over the canvas. */
export function App({ game }: { game: Game }): VNode {
  const [, setRevision] = useState(0);
  useLayoutEffect(() => game.hud.on("change", () => setRevision((last) => last + 1)), [game]);
  useLayoutEffect(() => dress.on("words", () => game.hud.redraw()), [game]);
  const { sheet, status } = game.client;
  if (!sheet || status === "entering") return <StartScreen game={game} />;

  const { isDebugging, invitation, chosenPlayer } = game.hud.state;
  const playing = { game, sheet };
  return (
    <>
      <Curtain game={game} />
      <div class="corner left">
        <Vitals {...playing} />
        {isDebugging && <Debug game={game} />}
      </div>
      <div class="corner right">
        <Minimap game={game} />
        <QuestTracker {...playing} />
      </div>
      <Chat game={game} />
      <ActionBar {...playing} />
      {sheet.abilities?.length ? <AbilityBar game={game} abilities={sheet.abilities} /> : null}
      <CastBar game={game} />
      <div class="desk">
        {openWindow(playing)}
        {chosenPlayer && <ChosenPlayer game={game} id={chosenPlayer} />}
        {invitation && <Invitation game={game} invitation={invitation} />}
      </div>
      <Notices {...playing} />
      <Tooltip {...playing} />
    </>
  );
}

/** One at a time, so that each has room on a phone. */
function openWindow(playing: Playing): VNode | undefined {
  const { game } = playing;
  const { panel, trade, visit, reading, isHelping } = game.hud.state;
  if (reading !== undefined) return <Reading game={game} text={reading} />;
  const Panel = panel && PANELS[panel];
  if (Panel) return <Panel {...playing} />;
  if (panel) return moduleWindow(game);
  if (trade) return <Trade {...playing} trade={trade} />;
  if (visit?.type === "dialogue") return <Dialogue {...playing} dialogue={visit} />;
  if (visit?.type === "shop") return <Shop {...playing} shop={visit} />;
  if (visit?.type === "stash") return <Stash {...playing} />;
  if (visit?.type === "crafting") return <Crafting {...playing} station={visit.station} />;
  return isHelping ? <Help game={game} /> : undefined;
}

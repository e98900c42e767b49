import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { dress } from "../face.ts";
import type { ModulePanel } from "../modules/module.ts";
import type { Running } from "../modules/modules.ts";
import type { Game } from "../play/game.ts";
import { Window } from "./window.tsx";

/** The plugin's panel that is open, if one is. */
export function moduleWindow(game: Game): VNode | undefined {
  for (const running of game.modules.running) {
    const panel = running.module.panels.find(({ id }) => id === game.hud.state.panel);
    if (panel) return <ModuleWindow key={panel.id} game={game} panel={panel} {...running} />;
  }
  return undefined;
}

function ModuleWindow(props: Running & { game: Game; panel: ModulePanel }): VNode {
  const { game, module, panel, say } = props;
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const close = panel.onOpen?.();
    return () => {
      try {
        close?.();
      } catch (error) {
        module.report(error);
      }
    };
  }, [panel]);
  useLayoutEffect(() => {
    const { activeElement } = document;
    if (element.current) panel.fill(element.current);
    // A field that was only put back in its place may be in the middle of a word.
    if (activeElement instanceof HTMLElement && element.current?.contains(activeElement))
      activeElement.focus();
  }, [panel, panel.revision, dress.words]);
  return (
    <Window title={say(panel.title)} kind="side" onClose={() => game.hud.toggle(panel.id)}>
      <div ref={element} class="module" data-plugin={module.plugin} />
    </Window>
  );
}

import { useLayoutEffect, useRef } from "preact/hooks";
import type { Hud, Topic } from "../play/hud.ts";

const LONG_PRESS_MS = 450;

interface Tip {
  /** For the element that it is about. */
  handlers: {
    onPointerEnter: (event: PointerEvent) => void;
    onPointerLeave: () => void;
    onFocus: (event: FocusEvent) => void;
    onBlur: () => void;
    onContextMenu: (event: Event) => void;
  };
  show: (event: Event) => void;
  hide: () => void;
  /** Whether the last press was a long one, which is for reading and does nothing else. */
  wasHeld: () => boolean;
}

/** A tooltip that opens under the mouse, with the keyboard's focus, or under a finger that stays. */
export function useTip(hud: Hud, topic: Topic): Tip {
  const own = useRef<{ shown?: object; timer?: number; wasHeld?: boolean }>({}).current;
  function showBy(element: EventTarget | null): void {
    if (!(element instanceof Element)) return;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const at =
      "ability" in topic ? { x: (left + right) / 2, y: top } : { x: right - 12, y: bottom - 12 };
    hud.set({ tooltip: (own.shown = { at, ...topic }) });
  }
  function hide(): void {
    clearTimeout(own.timer);
    if (hud.state.tooltip === own.shown) hud.set({ tooltip: undefined });
  }
  useLayoutEffect(() => hide, Object.values(topic));
  return {
    handlers: {
      // A finger enters as it comes down, and leaves as it lifts.
      onPointerEnter({ pointerType, currentTarget }) {
        own.wasHeld = false;
        if (pointerType === "mouse") return showBy(currentTarget);
        own.timer = window.setTimeout(() => {
          own.wasHeld = true;
          showBy(currentTarget);
        }, LONG_PRESS_MS);
      },
      onPointerLeave: hide,
      onFocus({ currentTarget }) {
        if (currentTarget instanceof Element && currentTarget.matches(":focus-visible"))
          showBy(currentTarget);
      },
      onBlur: hide,
      onContextMenu: (event) => event.preventDefault(),
    },
    show: ({ currentTarget }) => showBy(currentTarget),
    hide,
    wasHeld: () => own.wasHeld === true,
  };
}

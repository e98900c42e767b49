import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "../face.ts";

interface WindowProps {
  title: string;
  /** Its class, for a size and place of its own. */
  kind?: string;
  /** One that comes unasked leaves the keyboard where it is, or a key meant for a fight would answer it. */
  isUnasked?: boolean;
  onClose: () => void;
  children: ComponentChildren;
}

const CONTROLS = "button:enabled, input:not([hidden])";

/** A panel that takes the keyboard as it opens. Tab and the arrows move through it. */
export function Window({ title, kind = "", isUnasked, onClose, children }: WindowProps): VNode {
  const frame = useRef<HTMLElement>(null);
  const hadFocus = useRef(false);
  hadFocus.current = frame.current ? frame.current.contains(document.activeElement) : !isUnasked;
  // Also after the button that had the focus has gone, as when its item is sold.
  useLayoutEffect(() => {
    const { activeElement } = document;
    const isTyping = activeElement instanceof HTMLInputElement;
    if (!hadFocus.current || isTyping || frame.current?.contains(activeElement)) return;
    (frame.current?.querySelector<HTMLElement>("[data-first]") ?? frame.current)?.focus();
  });

  function moveFocus(event: KeyboardEvent): void {
    const by = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!by || (event.target instanceof Element && event.target.matches("input, textarea"))) return;
    event.preventDefault();
    const controls = [...(frame.current?.querySelectorAll<HTMLElement>(CONTROLS) ?? [])];
    const index = controls.findIndex((control) => control === document.activeElement);
    controls.at((index + by) % controls.length)?.focus();
  }

  return (
    <section
      ref={frame}
      class={`window plaque ${kind}`}
      role="dialog"
      aria-label={title}
      tabIndex={-1}
      onKeyDown={moveFocus}
    >
      <h2>{title}</h2>
      <div class="contents">{children}</div>
      <button class="close" aria-label={say("Close")} onClick={onClose}>
        ×
      </button>
    </section>
  );
}

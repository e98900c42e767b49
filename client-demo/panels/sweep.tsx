import type { VNode } from "preact";
import { numeral, say } from "../face.ts";

/** A shade over a `share` of an icon, like a clock's face, with the time that is left. */
export function Sweep({ secondsLeft, share }: { secondsLeft: number; share: number }): VNode {
  return (
    <span class="sweep" role="timer" style={{ "--share": Math.min(1, share).toFixed(3) }}>
      {briefly(secondsLeft)}
    </span>
  );
}

function briefly(seconds: number): string {
  if (seconds > 5940) return say("{count}h", { count: Math.round(seconds / 3600) });
  if (seconds > 99) return say("{count}m", { count: Math.round(seconds / 60) });
  return numeral(seconds < 1 ? Math.round(seconds * 10) / 10 : Math.ceil(seconds));
}

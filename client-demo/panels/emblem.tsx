import type { VNode } from "preact";
import { colorOfName, cssColor } from "../colors.ts";
import { say } from "../face.ts";

/** The icon of an ability, an effect or a class: its initials, on a colour that its name decides. */
export function Emblem({ name }: { name: string }): VNode {
  const [first = [], second] = say(name)
    .split(/[\s_-]+/)
    .map((word) => Array.from(word));
  const letters = (first[0] ?? "").toUpperCase() + (second?.[0]?.toUpperCase() ?? first[1] ?? "");
  return (
    <span class="emblem" style={{ "--tone": cssColor(colorOfName(name)) }} aria-hidden="true">
      {letters}
    </span>
  );
}

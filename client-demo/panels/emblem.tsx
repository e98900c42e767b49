import type { VNode } from "preact";
import { colorOfName, cssColor } from "../colors.ts";
import { say } from "../face.ts";
import { trappingsOf, type Shelf } from "../trappings.ts";
import { Thumbnail } from "./icon.tsx";

/** The icon of an ability, an effect or a class; or else its initials, on a colour that its name decides. */
export function Emblem({ name, of = "abilities" }: { name: string; of?: Shelf }): VNode {
  const [first = [], second] = say(name)
    .split(/[\s_-]+/)
    .map((word) => Array.from(word));
  const letters = (first[0] ?? "").toUpperCase() + (second?.[0]?.toUpperCase() ?? first[1] ?? "");
  const { icon } = trappingsOf(of, name);
  const style = {
    "--tone": cssColor(colorOfName(name)),
    ...(icon && { gridTemplate: "100% / 100%" }),
  };
  return (
    <span class="emblem" style={style} aria-hidden="true">
      {icon ? <Thumbnail subject={icon} standIn={letters} /> : letters}
    </span>
  );
}

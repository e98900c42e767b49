import { widthOf } from "../picture.ts";
import type { Atlas } from "./atlas.ts";

const MS = { idle: 420, flicker: 240, spell: 80, walk: 120, swing: 260 };

/** As Aseprite exports a sheet, with a tag such as "white wolf/walk" for each animation. */
export function asepriteJsonOf({ picture, frames: looks }: Atlas, image: string): string {
  const [frames, tags]: [object[], object[]] = [[], []];
  for (const [look, animations] of Object.entries(looks)) {
    for (const [animation, all] of Object.entries(animations)) {
      const [name, from] = [`${look}/${animation}`, frames.length];
      const flicker = all.length > 4 ? MS.spell : MS.flicker;
      const idle = "walk" in animations ? MS.idle : flicker;
      const duration = { idle, walk: MS.walk }[animation] ?? Math.round(MS.swing / all.length);
      tags.push({ name, from, to: from + all.length - 1, direction: "forward" });
      for (const [step, { x, y, width: w, height: h }] of all.entries())
        frames.push({ filename: `${name} ${step}`, frame: { x, y, w, h }, duration });
    }
  }
  const lines = (all: object[]): string =>
    all.map((each) => `  ${JSON.stringify(each)}`).join(",\n");
  const size = JSON.stringify({ w: widthOf(picture), h: picture.length });
  return `{"frames": [\n${lines(frames)}\n], "meta": {"image": "${image}", "size": ${size}, "frameTags": [\n${lines(tags)}\n]}}\n`;
}

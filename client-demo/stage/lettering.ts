import { Text, TextStyle, type StrokeStyle } from "pixi.js";
import { COLORS } from "../colors.ts";

const fontFamily = ["Trebuchet MS", "Segoe UI", "DejaVu Sans", "sans-serif"];

function outlined(fontSize: number, width: number): TextStyle {
  const stroke = { color: COLORS.ink, width, join: "round" } as const;
  return new TextStyle({ fontFamily, fontSize, fontWeight: "bold", fill: 0xffffff, stroke });
}

/** White, so that one texture of a text serves every colour. */
const STYLES = {
  name: outlined(11, 3),
  number: outlined(16, 4),
  mark: outlined(26, 3),
  speech: new TextStyle({
    fontFamily,
    fontSize: 12,
    fill: 0xffffff,
    align: "center",
    wordWrap: true,
    wordWrapWidth: 180,
    breakWords: true,
  }),
};

/** Takes up the page's font and outline, in what is already written too. */
export function restyleLettering(font: string): void {
  for (const style of Object.values(STYLES)) {
    style.fontFamily = font;
    if (style.stroke) style.stroke = { ...(style.stroke as StrokeStyle), color: COLORS.ink };
  }
}

/** Text that stands on its position, sized in CSS pixels. */
export function lettering(text: string, style: keyof typeof STYLES, tint: number): Text {
  const anchor = { x: 0.5, y: 1 };
  return new Text({ text, style: STYLES[style], tint, anchor, resolution: devicePixelRatio });
}

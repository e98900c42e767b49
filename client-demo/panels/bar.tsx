import type { VNode } from "preact";
import { cssColor } from "../colors.ts";

interface BarProps {
  kind: string;
  label: string;
  value: number;
  most: number;
  /** Written on it. */
  text?: string;
  color?: number;
  /** Drawn after the value, such as a shield after health. */
  extra?: number;
}

export function Bar({ kind, label, value, most, text, color, extra = 0 }: BarProps): VNode {
  const widthOf = (part: number): string => `${(100 * part) / Math.max(most, value + extra)}%`;
  const background = color === undefined ? undefined : cssColor(color);
  return (
    <div
      class={`bar ${kind}`}
      role="meter"
      aria-label={label}
      aria-valuenow={value}
      aria-valuemax={most}
    >
      <i style={{ width: widthOf(value), background }} />
      {extra > 0 && <i class="extra" style={{ width: widthOf(extra) }} />}
      {text !== undefined && <span>{text}</span>}
    </div>
  );
}

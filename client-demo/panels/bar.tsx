import type { VNode } from "preact";

export function Bar(props: { kind: string; label: string; value: number; most: number }): VNode {
  const { kind, label, value, most } = props;
  return (
    <div
      class={`bar ${kind}`}
      role="meter"
      aria-label={label}
      aria-valuenow={value}
      aria-valuemax={most}
    >
      <i style={{ width: `${Math.min(100, (100 * value) / most)}%` }} />
      {kind === "health" && <span>{`${value} / ${most}`}</span>}
    </div>
  );
}

import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { EntityView } from "../../shared/protocol/state.ts";
import { colorOf, cssColor } from "../colors.ts";
import { isFoe } from "../play/deeds.ts";
import type { Playing } from "../play/game.ts";
import { ItemFacts } from "./item-facts.tsx";

const GAP = 16;

const VERBS: Partial<Record<EntityView["kind"], string>> = {
  player: "trade or invite",
  mob: "talk",
  node: "gather",
  loot: "pick up",
};

export function Tooltip({ game, sheet }: Playing): VNode | null {
  const { tooltip } = game.hud.state;
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!tooltip || !box.current) return;
    const { offsetWidth, offsetHeight, style } = box.current;
    const fit = (at: number, size: number, room: number): string =>
      `${at + GAP + size <= room ? at + GAP : Math.max(0, at - 2 * GAP - size)}px`;
    style.left = fit(tooltip.at.x, offsetWidth, innerWidth);
    style.top = fit(tooltip.at.y, offsetHeight, innerHeight);
  });
  if (!tooltip) return null;
  const entity = "entity" in tooltip && game.client.zone?.state.entities.get(tooltip.entity);
  return (
    <div ref={box} class="tooltip plaque" role="tooltip">
      {"item" in tooltip && <ItemFacts item={tooltip.item} sheet={sheet} />}
      {entity && <EntityFacts entity={entity} />}
    </div>
  );
}

function EntityFacts({ entity }: { entity: EntityView }): VNode {
  const { kind, name, level, rank, stance } = entity;
  return (
    <div class="facts" style={{ "--quality": cssColor(colorOf(entity)) }}>
      <strong>{name}</strong>
      {kind === "player" && <span>Level {level}</span>}
      {isFoe(entity) && (
        <span>
          Level {level} · {rank === "regular" ? stance : rank}
        </span>
      )}
      <small>Click to {isFoe(entity) ? "attack" : (VERBS[kind] ?? "use")}</small>
    </div>
  );
}

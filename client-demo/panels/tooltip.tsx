import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { EntityView } from "../../shared/protocol/state.ts";
import { colorOf, cssColor } from "../colors.ts";
import type { Playing } from "../play/game.ts";
import { isFoe } from "../play/sides.ts";
import { AbilityFacts, EffectFacts } from "./ability-facts.tsx";
import { Emblem } from "./emblem.tsx";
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
    const { x, y } = tooltip.at;
    // An ability's stands over its button, clear of the finger and of the other buttons.
    const isOver = "ability" in tooltip;
    const centred = Math.max(4, Math.min(innerWidth - offsetWidth - 4, x - offsetWidth / 2));
    style.left = isOver ? `${centred}px` : fit(x, offsetWidth, innerWidth);
    style.top = isOver
      ? `${Math.max(0, y - offsetHeight - GAP)}px`
      : fit(y, offsetHeight, innerHeight);
  });
  if (!tooltip) return null;
  const entity = "entity" in tooltip && game.client.zone?.state.entities.get(tooltip.entity);
  const ability =
    "ability" in tooltip && sheet.abilities?.find(({ name }) => name === tooltip.ability);
  const effect =
    "effect" in tooltip && game.client.vitals?.effects.find(({ name }) => name === tooltip.effect);
  return (
    <div ref={box} class="tooltip plaque" role="tooltip">
      {"item" in tooltip && <ItemFacts item={tooltip.item} sheet={sheet} />}
      {entity && <EntityFacts entity={entity} isFought={isFoe(game, entity)} />}
      {ability && <AbilityFacts game={game} ability={ability} />}
      {effect && <EffectFacts game={game} effect={effect} />}
    </div>
  );
}

function EntityFacts({ entity, isFought }: { entity: EntityView; isFought: boolean }): VNode {
  const { kind, name, level, rank, stance, effects } = entity;
  return (
    <div class="facts" style={{ "--quality": cssColor(colorOf(entity)) }}>
      <strong>{name}</strong>
      {kind === "player" && <span>Level {level}</span>}
      {isFought && kind === "mob" && (
        <span>
          Level {level} · {rank === "regular" ? stance : rank}
        </span>
      )}
      {(effects ? effects.split(",") : []).map((effect) => (
        <span key={effect} class="marked">
          <Emblem name={effect} of="effects" /> {effect}
        </span>
      ))}
      <small>Click to {isFought ? "attack" : (VERBS[kind] ?? "use")}</small>
    </div>
  );
}

import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { EntityView } from "../../shared/protocol/state.ts";
import { ours } from "../../shared/protocol/words.ts";
import { colorOf, cssColor } from "../colors.ts";
import { nameOf, say } from "../face.ts";
import type { Playing } from "../play/game.ts";
import { isFoe } from "../play/sides.ts";
import { AbilityFacts, EffectFacts } from "./ability-facts.tsx";
import { Emblem } from "./emblem.tsx";
import { ItemFacts } from "./item-facts.tsx";

const GAP = 16;

const VERBS: Partial<Record<EntityView["kind"], string>> = ours({
  player: "Click to trade or invite",
  mob: "Click to talk",
  node: "Click to gather",
  loot: "Click to pick up",
});

const STANDINGS = ours({
  hostile: "hostile",
  neutral: "neutral",
  friendly: "friendly",
  rare: "rare",
  champion: "champion",
});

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
  const { kind, level, rank, stance, effects } = entity;
  const standing = rank === "regular" ? stance : rank;
  return (
    <div class="facts" style={{ "--quality": cssColor(colorOf(entity)) }}>
      <strong>{nameOf(entity)}</strong>
      {kind === "player" && <span>{say("Level {level}", { level })}</span>}
      {isFought && kind === "mob" && (
        <span>
          {say("Level {level}", { level })} · {standing && say(STANDINGS[standing])}
        </span>
      )}
      {(effects ? effects.split(",") : []).map((effect) => (
        <span key={effect} class="marked">
          <Emblem name={effect} of="effects" /> {say(effect)}
        </span>
      ))}
      <small>{say(isFought ? "Click to attack" : (VERBS[kind] ?? "Click to use"))}</small>
    </div>
  );
}

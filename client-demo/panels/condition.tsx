import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { EffectView } from "../../shared/protocol/abilities.ts";
import { colorOfPool } from "../colors.ts";
import type { Game } from "../play/game.ts";
import { WORDS } from "../words.ts";
import { isHarmful } from "./ability-facts.tsx";
import { Bar } from "./bar.tsx";
import { Emblem } from "./emblem.tsx";
import { useFrames, useInterval } from "./interval.ts";
import { Sweep } from "./sweep.tsx";
import { useTip } from "./tips.ts";

/* How a fight stands: the player's pools and effects, and the foe. */

export function Pools({ game: { caster, client } }: { game: Game }): VNode {
  const pools = caster.readiness.pools(performance.now());
  useFrames(
    pools.some(({ value, max, perSecond }) =>
      perSecond > 0 ? value < max : perSecond * value < 0,
    ),
  );
  return (
    <>
      {pools.map(({ name, value, max }) => (
        <Bar
          key={name}
          kind="pool"
          label={name}
          color={colorOfPool(name, client.vitals)}
          text={WORDS.pool(name, Math.floor(value), Math.floor(max))}
          value={value}
          most={max}
        />
      ))}
    </>
  );
}

export function Effects({ game }: { game: Game }): VNode | null {
  const { effects = [] } = game.client.vitals ?? {};
  if (effects.length === 0) return null;
  return (
    <div class="effects" role="group" aria-label={WORDS.effects}>
      {effects.map((effect) => (
        <EffectIcon key={effect.name} game={game} effect={effect} />
      ))}
    </div>
  );
}

function EffectIcon({ game, effect }: { game: Game; effect: EffectView }): VNode {
  const { name, stacks, seconds = 1, endsAt } = effect;
  const left = Math.max(0, game.caster.readiness.secondsUntil(endsAt ?? 0, performance.now()));
  useFrames(left > 0);
  return (
    <span
      {...useTip(game.hud, { effect: name }).handlers}
      class={isHarmful(effect) ? "effect harmful" : "effect"}
      role="img"
      aria-label={name}
    >
      <Emblem name={name} of="effects" />
      {endsAt !== undefined && <Sweep secondsLeft={left} share={1 - left / seconds} />}
      {stacks > 1 && <b>{stacks}</b>}
    </span>
  );
}

/** Whom the keys and buttons cast at. */
export function Foe({ game }: { game: Game }): VNode | null {
  // Its figures change with no event to say so.
  const [, setBeat] = useState(0);
  useInterval(() => setBeat((last) => last + 1), 100);
  const [, foe] = game.caster.aim.foe ?? [];
  if (!foe) return null;
  const { name, health, maxHealth, effects } = foe;
  return (
    <section class="foe chip" aria-label={WORDS.foe}>
      <p>
        <strong>{name}</strong>
        {(effects ? effects.split(",") : []).map((effect) => (
          <Emblem key={effect} name={effect} of="effects" />
        ))}
      </p>
      <Bar
        kind="foe-health"
        label={WORDS.healthOf(name)}
        text={WORDS.filled(Math.ceil(health), maxHealth)}
        value={health}
        most={maxHealth}
      />
    </section>
  );
}

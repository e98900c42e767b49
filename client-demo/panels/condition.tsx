import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { EffectView } from "../../shared/protocol/abilities.ts";
import { wordForStat } from "../../shared/protocol/words.ts";
import { colorOfPool } from "../colors.ts";
import { nameOf, numeral, say } from "../face.ts";
import type { Game } from "../play/game.ts";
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
          label={say(wordForStat(name))}
          color={colorOfPool(name, client.vitals)}
          text={`${numeral(Math.floor(value))} / ${numeral(Math.floor(max))} ${say(wordForStat(name))}`}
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
    <div class="effects" role="group" aria-label={say("Effects")}>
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
      aria-label={say(name)}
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
  const { health, maxHealth, effects } = foe;
  const name = nameOf(foe);
  return (
    <section class="foe chip" aria-label={say("Your target")}>
      <p>
        <strong>{name}</strong>
        {(effects ? effects.split(",") : []).map((effect) => (
          <Emblem key={effect} name={effect} of="effects" />
        ))}
      </p>
      <Bar
        kind="foe-health"
        label={say("Health of {name}", { name })}
        text={`${numeral(Math.ceil(health))} / ${numeral(maxHealth)}`}
        value={health}
        most={maxHealth}
      />
    </section>
  );
}

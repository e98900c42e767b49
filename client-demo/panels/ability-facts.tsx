import type { VNode } from "preact";
import type { AbilityView, EffectView } from "../../shared/protocol/abilities.ts";
import { ours, wordForStat } from "../../shared/protocol/words.ts";
import { colorOfName, COLORS, cssColor } from "../colors.ts";
import { say } from "../face.ts";
import type { Game } from "../play/game.ts";
import { useFrames } from "./interval.ts";

const AIMS = ours({
  self: "Cast on yourself.",
  foe: "Cast at an enemy.",
  ally: "Cast at a friend or on yourself.",
  ground: "Cast at the ground.",
  direction: "Cast in a direction.",
});

export function isHarmful({ tags }: EffectView): boolean {
  return tags.includes("harmful");
}

export function AbilityFacts({ game, ability }: { game: Game; ability: AbilityView }): VNode {
  const { name, description, facts, aim, cost, consumes } = ability;
  const { rangeTiles, radiusTiles, arcDegrees, castSeconds, cooldownSeconds } = ability;
  const why = game.caster.readiness.whyNot(ability, performance.now());
  useFrames(why !== undefined);
  const figures = [
    aim !== "self" && say("Range: {count} tiles", { count: rangeTiles }),
    radiusTiles > 0 && say("Radius: {count} tiles", { count: radiusTiles }),
    arcDegrees !== undefined && say("Arc: {degrees}°", { degrees: arcDegrees }),
    castSeconds > 0 && say("Casting time: {seconds} s", { seconds: castSeconds }),
    cooldownSeconds > 0 && say("Cooldown: {seconds} s", { seconds: cooldownSeconds }),
  ];
  const prices = [
    ...Object.entries(cost).map(([pool, amount]) =>
      say("Costs {amount} {pool}.", { amount, pool: say(wordForStat(pool)) }),
    ),
    ...consumes.map((each) =>
      say("Uses up {count} × {item}.", { count: each.count, item: say(each.name) }),
    ),
  ];
  return (
    <div class="facts" style={{ "--quality": cssColor(colorOfName(name)) }}>
      <strong>{say(name)}</strong>
      {description && <i>{say(description)}</i>}
      {[...facts.map((fact) => say(fact)), ...prices].map((fact) => (
        <span>{fact}</span>
      ))}
      {[say(AIMS[aim]), ...figures].map((figure) => figure && <small>{figure}</small>)}
      {why && <span class="worse">{why}</span>}
    </div>
  );
}

export function EffectFacts({ game, effect }: { game: Game; effect: EffectView }): VNode {
  const { name, description, facts, stacks, endsAt, absorbs } = effect;
  useFrames(endsAt !== undefined);
  const seconds = game.caster.readiness.secondsUntil(endsAt ?? 0, performance.now());
  const color = isHarmful(effect) ? COLORS.harm : COLORS.health;
  return (
    <div class="facts" style={{ "--quality": cssColor(color) }}>
      <strong>{say(name)}</strong>
      {description && <i>{say(description)}</i>}
      {facts.map((fact) => (
        <span>{say(fact)}</span>
      ))}
      {absorbs ? (
        <small>{say("It can take {amount} more damage.", { amount: Math.ceil(absorbs) })}</small>
      ) : null}
      {stacks > 1 && <small>{say("Stacks: {count}", { count: stacks })}</small>}
      {endsAt !== undefined && (
        <small>{say("Time left: {seconds} s", { seconds: Math.max(0, Math.ceil(seconds)) })}</small>
      )}
    </div>
  );
}

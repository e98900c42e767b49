import type { VNode } from "preact";
import type { AbilityView, EffectView } from "../../shared/protocol/abilities.ts";
import { colorOfName, COLORS, cssColor } from "../colors.ts";
import type { Game } from "../play/game.ts";
import { WORDS } from "../words.ts";
import { useFrames } from "./interval.ts";

export function isHarmful({ tags }: EffectView): boolean {
  return tags.includes("harmful");
}

export function AbilityFacts({ game, ability }: { game: Game; ability: AbilityView }): VNode {
  const { name, description, facts, aim, cost, consumes } = ability;
  const { rangeTiles, radiusTiles, arcDegrees, castSeconds, cooldownSeconds } = ability;
  const why = game.caster.readiness.whyNot(ability, performance.now());
  useFrames(why !== undefined);
  const figures = [
    aim !== "self" && WORDS.range(rangeTiles),
    radiusTiles > 0 && WORDS.radius(radiusTiles),
    arcDegrees !== undefined && WORDS.arc(arcDegrees),
    castSeconds > 0 && WORDS.castTime(castSeconds),
    cooldownSeconds > 0 && WORDS.cooldown(cooldownSeconds),
  ];
  const prices = [
    ...Object.entries(cost).map(([pool, amount]) => WORDS.costs(amount, pool)),
    ...consumes.map((each) => WORDS.consumes(each.count, each.name)),
  ];
  return (
    <div class="facts" style={{ "--quality": cssColor(colorOfName(name)) }}>
      <strong>{name}</strong>
      {description && <i>{description}</i>}
      {[...facts, ...prices].map((fact) => (
        <span>{fact}</span>
      ))}
      {[WORDS.aims[aim], ...figures].map((figure) => figure && <small>{figure}</small>)}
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
      <strong>{name}</strong>
      {description && <i>{description}</i>}
      {facts.map((fact) => (
        <span>{fact}</span>
      ))}
      {absorbs ? <small>{WORDS.absorbs(Math.ceil(absorbs))}</small> : null}
      {stacks > 1 && <small>{WORDS.stacks(stacks)}</small>}
      {endsAt !== undefined && <small>{WORDS.secondsLeft(Math.max(0, Math.ceil(seconds)))}</small>}
    </div>
  );
}

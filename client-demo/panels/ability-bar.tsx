import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Pixel } from "../../shared/grid/projection.ts";
import type { AbilityView } from "../../shared/protocol/abilities.ts";
import { colorOfPool, cssColor } from "../colors.ts";
import { numeral, say } from "../face.ts";
import type { Game } from "../play/game.ts";
import { Bar } from "./bar.tsx";
import { Emblem } from "./emblem.tsx";
import { useFrames } from "./interval.ts";
import { Sweep } from "./sweep.tsx";
import { useTip } from "./tips.ts";

/** In CSS pixels: how far a press moves to be a drag. */
const DRAG = 16;

export function AbilityBar(props: { game: Game; abilities: AbilityView[] }): VNode {
  const { game, abilities } = props;
  const bar = useRef<HTMLDivElement>(null);
  // Its rows depend on the screen. The chat, the windows and the camera keep clear of them.
  useLayoutEffect(() => {
    const clear = (pixels: number): void => {
      document.documentElement.style.setProperty("--abilities", `${pixels}px`);
      game.stage.camera.clearance = pixels;
    };
    const observer = new ResizeObserver(() => clear((bar.current?.offsetHeight ?? 0) + 6));
    if (bar.current) observer.observe(bar.current);
    return () => {
      observer.disconnect();
      clear(0);
    };
  }, [game]);
  return (
    <div ref={bar} class="abilities plaque" role="toolbar" aria-label={say("Abilities")}>
      {abilities.map((ability, index) => (
        <AbilityButton key={ability.name} game={game} ability={ability} index={index} />
      ))}
    </div>
  );
}

function AbilityButton(props: { game: Game; ability: AbilityView; index: number }): VNode {
  const { game, ability, index } = props;
  const { caster, hud } = game;
  const { readiness, aim } = caster;
  const { name, cost, consumes, cooldownSeconds } = ability;
  const nowMs = performance.now();
  const secondsLeft = readiness.cooldownOf(ability, nowMs);
  const isUnable = readiness.whyNot(ability, nowMs) !== undefined;
  const isDraining = readiness.pools(nowMs).some((pool) => pool.perSecond < 0 && pool.value > 0);
  useFrames(secondsLeft > 0 || isUnable || isDraining);
  const tip = useTip(hud, { ability: name });
  const press = useRef<{ from?: Pixel; isDrag?: boolean; isTouch?: boolean }>({}).current;
  const isArmed = hud.state.armed === name;

  function tap(): void {
    const isAimed = ability.aim === "ground" || (ability.aim === "direction" && !press.isTouch);
    if (isAimed && !isArmed) caster.arm(ability);
    else caster.cast(ability, undefined);
  }
  function down(event: PointerEvent & { currentTarget: Element }): void {
    if (event.button !== 0) return;
    const from = { x: event.clientX, y: event.clientY };
    Object.assign(press, { from, isDrag: false, isTouch: event.pointerType !== "mouse" });
    // Or it would hide the fight for as long as the mouse stays to click.
    if (!press.isTouch) tip.hide();
    event.currentTarget.setPointerCapture(event.pointerId);
  }
  function move({ clientX: x, clientY: y }: PointerEvent): void {
    if (!press.from) return;
    if (!press.isDrag && Math.hypot(x - press.from.x, y - press.from.y) > DRAG) {
      press.isDrag = true;
      tip.hide();
      caster.arm(ability);
    }
    if (press.isDrag) aim.point({ x, y });
  }
  // Not a click, which a browser does not make of a second finger while the first one steers.
  function up({ type, clientX: x, clientY: y }: PointerEvent): void {
    if (!press.from) return;
    press.from = undefined;
    if (press.isTouch) aim.point(undefined);
    const under = document.elementFromPoint(x, y);
    const isLifted = type === "pointerup";
    if (press.isDrag && isLifted && under?.id === "stage" && caster.armed)
      caster.cast(ability, { x, y });
    else if (press.isDrag) caster.cancel();
    else if (isLifted && !tip.wasHeld()) tap();
  }

  const [paid] = Object.entries(cost);
  const casts = consumes.map(({ item, count }) => Math.floor(readiness.carried(item) / count));
  return (
    <button
      {...tip.handlers}
      aria-label={say(name)}
      aria-pressed={isArmed}
      aria-disabled={isUnable}
      // It must not keep the focus, or Space would press it again instead of attacking.
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={down}
      onPointerMove={move}
      onPointerUp={up}
      onPointerCancel={up}
      // A click that no pointer made: by a key, or by a screen reader.
      onClick={({ detail }) => detail === 0 && caster.cast(ability, undefined)}
    >
      <Emblem name={name} />
      {secondsLeft > 0 && <Sweep secondsLeft={secondsLeft} share={secondsLeft / cooldownSeconds} />}
      {index < 10 && <kbd>{(index + 1) % 10}</kbd>}
      {paid && (
        <b class="cost" style={{ color: cssColor(colorOfPool(paid[0], game.client.vitals)) }}>
          {numeral(paid[1])}
        </b>
      )}
      {casts.length > 0 && <b class="count">{Math.min(...casts)}</b>}
    </button>
  );
}

/** What stands over the abilities: the player's cast, or how to aim the one that is armed. */
export function CastBar({ game: { caster } }: { game: Game }): VNode | null {
  const casting = caster.readiness.casting(performance.now());
  useFrames(casting !== undefined);
  if (casting) {
    const { ability, seconds, secondsLeft } = casting;
    const value = seconds - secondsLeft;
    return (
      <Bar kind="casting" label={say(ability)} text={say(ability)} value={value} most={seconds} />
    );
  }
  if (!caster.armed) return null;
  const isTouch = matchMedia("(pointer: coarse)").matches;
  const ability = say(caster.armed.name);
  return (
    <p class="aiming chip">
      <span role="status">
        {say(isTouch ? "Tap where to cast {ability}." : "Click to cast {ability}. Esc cancels.", {
          ability,
        })}
      </span>
      {isTouch && <button onClick={() => caster.cancel()}>{say("Cancel")}</button>}
    </p>
  );
}

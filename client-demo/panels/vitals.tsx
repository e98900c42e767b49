import type { VNode } from "preact";
import { playerLook } from "../atlas.ts";
import type { Playing } from "../play/game.ts";
import { Bar } from "./bar.tsx";
import { Coins, Icon } from "./icon.tsx";

export function Vitals({ game, sheet }: Playing): VNode {
  const { health, maxHealth, footing, party } = game.hud.state;
  const others = party.filter(({ name }) => name !== sheet.name);
  return (
    <>
      <section class="vitals plaque" aria-label="You">
        <div class="portrait">
          <Icon look={playerLook(sheet.name)} />
          <b title="Level">{sheet.level}</b>
        </div>
        <div>
          <p>
            <strong>{sheet.name}</strong>
            <Coins count={sheet.coins} />
          </p>
          <Bar kind="health" label="Health" value={health} most={maxHealth} />
          <Bar kind="xp" label="Experience" value={sheet.xp} most={sheet.xpForNextLevel} />
        </div>
      </section>
      {footing && <p class="chip">{footing}</p>}
      {others.map(({ name, level, zone }) => (
        <p key={name} class={zone ? "chip" : "chip away"}>
          {name} <small>level {level}</small>
        </p>
      ))}
    </>
  );
}

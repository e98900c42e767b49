import type { VNode } from "preact";
import { numeral, say } from "../face.ts";
import type { Playing } from "../play/game.ts";
import { Bar } from "./bar.tsx";
import { Effects, Foe, Pools } from "./condition.tsx";
import { Coins, Portrait } from "./icon.tsx";

export function Vitals({ game, sheet }: Playing): VNode {
  const { health, maxHealth, footing, party } = game.hud.state;
  const others = party.filter(({ name }) => name !== sheet.name);
  const { vitals, zone: here } = game.client;
  const shield = Math.ceil(vitals?.effects.reduce((sum, { absorbs = 0 }) => sum + absorbs, 0) ?? 0);
  const text = `${numeral(health)} / ${numeral(maxHealth)}${shield > 0 ? ` (+${numeral(shield)})` : ""}`;
  return (
    <>
      <section class="vitals plaque" aria-label={say("You")}>
        <div class="portrait">
          <Portrait name={sheet.name} look={here?.me?.look} worn={here?.me?.worn} />
          <b title={say("Level")}>{sheet.level}</b>
        </div>
        <div>
          <p>
            <strong>{sheet.name}</strong>
            <Coins count={sheet.coins} />
          </p>
          <Bar
            kind="health"
            label={say("Health")}
            text={text}
            value={health}
            extra={shield}
            most={maxHealth}
          />
          <Pools game={game} />
          <Bar kind="xp" label={say("Experience")} value={sheet.xp} most={sheet.xpForNextLevel} />
        </div>
      </section>
      <Effects game={game} />
      {sheet.abilities && <Foe game={game} />}
      {sheet.classes && game.hud.state.panel !== "classes" && (
        <button class="primary" onClick={() => game.hud.toggle("classes")}>
          {say("Choose a class")}
        </button>
      )}
      {here?.payload.pvp && <p class="chip pvp">{say("PvP zone")}</p>}
      {footing && <p class="chip">{say(footing)}</p>}
      {others.map(({ name, level, zone }) => (
        <p key={name} class={zone ? "chip" : "chip away"}>
          {name} <small>{say("level {level}", { level })}</small>
        </p>
      ))}
    </>
  );
}

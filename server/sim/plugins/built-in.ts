import { damageOf, experienceOf } from "../combat/formulas.ts";
import { blast, loose } from "../combat/missiles.ts";
import { patrol, wander } from "../mobs/behaviours.ts";
import { CHAT_COMMANDS } from "../social/chat-commands.ts";
import type { Mob } from "../state/entities.ts";
import type { Player } from "../state/player.ts";
import type { Actor, Game, Rules } from "../state/plugin.ts";
import { builtInName } from "../state/rulebook.ts";
import type { Zone } from "../state/zone.ts";
import { ACTIONS } from "../triggers/actions.ts";
import { CONDITIONS } from "../triggers/conditions.ts";
import { mobOf, playerOf, zoneBehind } from "./game.ts";

/** The game's own rules are a plugin like any other, and always the first. */
export const BUILT_IN: Rules = {
  name: "zonekeep",
  actions: forPlayers(ACTIONS, builtInName),
  conditions: forPlayers(CONDITIONS, builtInName),
  chatCommands: forPlayers(CHAT_COMMANDS),
  behaviours: { wander: forMob(wander), patrol: forMob(patrol) },
  spells: {
    melee: (game, { mob, target, damage }) => game.hurt(target, damage, mob),
    missile: (game, { mob, target, damage }) =>
      forMob((zone, caster) => loose(zone, caster, target, damage))(game, mob),
    area: (game, { mob, target, damage, radiusTiles }) =>
      forMob((zone, caster) => blast(zone, caster, target, damage, radiusTiles))(game, mob),
  },
  damage: (_, blow) => damageOf(blow),
  experience: (_, kill) => experienceOf(kill),
};

function forMob(act: (zone: Zone, mob: Mob) => void): (game: Game, mob: Actor) => void {
  return (game, mob) => act(zoneBehind(game), mobOf(zoneBehind(game), mob));
}

/** Each entry is only ever called with the value of its own name, which the zone's reader has checked. */
function forPlayers<Result>(
  table: Record<string, (zone: Zone, player: Player, value: never) => Result>,
  nameOf = (name: string): string => name,
): Record<string, (game: Game, player: Actor, value: unknown) => Result> {
  return Object.fromEntries(
    Object.entries(table).map(([name, run]) => [
      nameOf(name),
      (game: Game, player: Actor, value: unknown) =>
        run(zoneBehind(game), playerOf(zoneBehind(game), player), value as never),
    ]),
  );
}

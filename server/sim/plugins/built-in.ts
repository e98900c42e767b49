import { damageOf, experienceOf } from "../combat/formulas.ts";
import { blast, loose } from "../combat/missiles.ts";
import { patrol, wander } from "../mobs/behaviours.ts";
import { CHAT_COMMANDS } from "../social/chat-commands.ts";
import type { Fighter, Mob } from "../state/entities.ts";
import type { Player } from "../state/player.ts";
import type { Actor, Game, Rules } from "../state/plugin.ts";
import { builtInName } from "../state/rulebook.ts";
import type { Zone } from "../state/zone.ts";
import { ON_PLAYERS } from "../triggers/actions.ts";
import { OF_ANYONE, OF_PLAYERS } from "../triggers/conditions.ts";
import { ON_ANYONE } from "../triggers/fighter-actions.ts";
import { actorOf, mobOf } from "./arguments.ts";
import { zoneBehind } from "./game.ts";

/** The game's own rules are a plugin like any other, and always the first. */
export const BUILT_IN: Rules = {
  name: "zonekeep",
  actions: hooksOf(ON_ANYONE, ON_PLAYERS, undefined, builtInName),
  conditions: hooksOf(OF_ANYONE, OF_PLAYERS, false, builtInName),
  chatCommands: hooksOf<void>({}, CHAT_COMMANDS, undefined),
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

type Table<Subject, Result> = Record<
  string,
  (zone: Zone, subject: Subject, value: never) => Result
>;

/** Each entry is only ever called with the value of its own name, which the zone's reader has checked. */
function hooksOf<Result>(
  forAnyone: Table<Fighter, Result>,
  forPlayers: Table<Player, Result>,
  forMobs: Result,
  nameOf = (name: string): string => name,
): Record<string, (game: Game, actor: Actor, value: unknown) => Result> {
  const guarded = Object.entries(forPlayers).map(
    ([name, run]): [string, Table<Fighter, Result>[string]] => [
      name,
      (zone, subject, value) => (subject.kind === "player" ? run(zone, subject, value) : forMobs),
    ],
  );
  return Object.fromEntries(
    [...Object.entries(forAnyone), ...guarded].map(([name, run]) => [
      nameOf(name),
      (game: Game, actor: Actor, value: unknown) =>
        run(zoneBehind(game), actorOf(zoneBehind(game), actor), value as never),
    ]),
  );
}

import type { Item } from "../../../shared/protocol/items.ts";
import type { Fighter, Mob } from "./entities.ts";
import type { Player } from "./player.ts";
import type { Actor, Acts, Answer, Blow, Cast, GameEvents, Kill } from "./plugin.ts";

/** A plugin's hook, made safe to call: if it throws, that is reported and the answer is undefined. */
export type Hook<Zone, Arguments extends unknown[], Result = void> = (
  zone: Zone,
  ...rest: Arguments
) => Result | undefined;

/** What a lower floor has to tell the features above it. Plugins hear only the `GameEvents` among these. */
export interface Happenings extends GameEvents {
  struck: { target: Fighter; attacker: Fighter | undefined; damage: number; means?: string };
  /** A mob has died. Listeners add to those who share the kill. */
  slain: { mob: Mob; sharers: Set<Player> };
  /** Listeners add to what it leaves for this player. */
  dropping: { mob: Mob; player: Player; items: Item[] };
  /** The last mob that can be attacked has died. */
  cleared: object;
  /** One of the zone's own lasting records is as it has not seen it before. */
  recalled: { key: string };
  /** A player has died, and is not yet told so. */
  fell: { player: Player };
}

/** The hooks of all a world's plugins. Of two with one name, the later plugin's is used. */
export interface Hooks<Zone> {
  readonly actions: ReadonlyMap<string, Hook<Zone, [Actor, unknown]>>;
  readonly conditions: ReadonlyMap<string, Hook<Zone, [Actor, unknown], boolean>>;
  readonly behaviours: ReadonlyMap<string, Hook<Zone, [Actor]>>;
  readonly spells: ReadonlyMap<string, Hook<Zone, [Cast]>>;
  readonly chatCommands: ReadonlyMap<string, Hook<Zone, [Actor, string]>>;
  readonly announce: <Name extends keyof Happenings>(
    zone: Zone,
    name: Name,
    event: Happenings[Name],
  ) => void;
  /** By `nameIn` their plugins. */
  readonly messages: ReadonlyMap<string, Hook<Zone, [Actor, unknown]>>;
  readonly timers: ReadonlyMap<string, Hook<Zone, [unknown, Actor | undefined]>>;
  readonly answers: ReadonlyMap<string, Hook<Zone, [Answer]>>;
  /** Undefined if no plugin refuses it, and otherwise why, which may be empty. */
  readonly objection: <Name extends keyof Acts>(
    zone: Zone,
    name: Name,
    act: Acts[Name],
  ) => string | undefined;
  readonly damage: (zone: Zone, blow: Blow) => number;
  readonly experience: (zone: Zone, kill: Kill) => number;
}

/** Built-in actions and conditions have names apart, so that no word in a zone file calls one by chance. */
export function builtInName(type: string): string {
  return `zonekeep ${type}`;
}

export function nameIn(plugin: string, name: string): string {
  return JSON.stringify([plugin, name]);
}

import type { Point } from "../../../shared/grid/point.ts";
import { plainSpawner } from "../../content/mobs.ts";
import type { Destination } from "../../content/triggers.ts";
import { hurt } from "../combat/health.ts";
import { countOwned, takeItems } from "../items/belongings.ts";
import { itemNamed, makeItem } from "../items/catalogue.ts";
import { giveItems } from "../items/loot.ts";
import { openNest } from "../mobs/spawn.ts";
import { headFor } from "../movement/routes.ts";
import { travel } from "../movement/travel.ts";
import { rollChance, rollRange } from "../state/dice.ts";
import type { Mob } from "../state/entities.ts";
import { noteChange, tell } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Actor, Game } from "../state/plugin.ts";
import { livingPlayersNear } from "../state/presence.ts";
import { rouse } from "../state/waking.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { heal } from "../stats/healing.ts";
import { setFlag } from "../triggers/marks.ts";

const MAX_DATA_LENGTH = 16 * 1024;

const zones = new WeakMap<Game, Zone>();

/** The built-in rules, alone, reach through a `Game` to the zone behind it. */
export function zoneBehind(game: Game): Zone {
  const zone = zones.get(game);
  if (!zone) throw new TypeError("this is not a running game");
  return zone;
}

/** One plugin's view of one zone. It checks what it is given, since a plugin may be plain JavaScript. */
export function createGame(zone: Zone, plugin: string): Game {
  const player = (actor: Actor): Player => playerOf(zone, actor);
  const game: Game = {
    zoneId: zone.definition.id,
    get seconds() {
      return zone.tick / zone.rules.tickRate;
    },
    get time() {
      return zone.time;
    },
    roll: (min, max) => rollRange(zone.dice, { min, max }),
    chance: (percent) => rollChance(zone.dice, percent),
    playersNear: (point, tiles) => livingPlayersNear(zone, point, tiles),

    say: (actor, text) => tell(player(actor), { type: "said", text: `${text}` }),
    give: (actor, item, count = 1) =>
      giveItems(zone, player(actor), [makeItem(zone, item, whole(count))], "plugin"),
    take(actor, item, count = 1) {
      const hasEnough = game.count(actor, item) >= whole(count);
      if (hasEnough) takeItems(player(actor), itemNamed(zone, item).id, whole(count), "plugin");
      return hasEnough;
    },
    count: (actor, item) => countOwned(player(actor).character, itemNamed(zone, item).id),
    hasFlag: (actor, flag) => player(actor).character.flags.includes(flag),
    setFlag: (actor, flag, isSet = true) => setFlag(player(actor), nameOf(flag), isSet),
    travel: (actor, to) => travel(zone, player(actor), destinationOf(to)),
    load(actor) {
      const { pluginData } = player(actor).character;
      return Object.hasOwn(pluginData, plugin) ? structuredClone(pluginData[plugin]) : undefined;
    },
    save(actor, data) {
      const json = JSON.stringify(data ?? null);
      if (json.length > MAX_DATA_LENGTH)
        throw new RangeError(`a plugin may keep at most ${MAX_DATA_LENGTH} characters of JSON`);
      player(actor).character.pluginData[plugin] = JSON.parse(json);
      noteChange(player(actor));
    },

    hurt: (target, amount, attacker) =>
      hurt(
        zone,
        actorOf(zone, target),
        whole(amount),
        attacker && actorOf(zone, attacker),
        attacker?.name ?? plugin,
      ),
    heal: (target, amount) => heal(actorOf(zone, target), whole(amount)),
    walk: (actor, to) => headFor(zone, mobOf(zone, actor), pointOf(to)),
    rest(actor, seconds) {
      const mob = mobOf(zone, actor);
      if (mob.mood === "idle") mob.moodUntil = zone.tick + ticksIn(zone, seconds);
    },
    spawn(name, at) {
      const mob = zone.definition.mobs.find(
        (each) => each.name.toLowerCase() === name.toLowerCase(),
      );
      const cell = zone.grid.cellAt(at.x, at.y);
      if (!mob || !(cell >= 0))
        throw new RangeError(
          `the mob "${name}" is unknown in this zone, or its point is off the map`,
        );
      openNest(zone, { ...plainSpawner(mob, [cell], mob.source), respawnSeconds: Infinity });
    },
  };
  zones.set(game, zone);
  return game;
}

export function actorOf(zone: Zone, actor: Actor): Player | Mob {
  const entity = zone.entities.get(actor.id);
  if (entity?.kind === "mob") rouse(zone, entity);
  if (entity?.kind === "player" || entity?.kind === "mob") return entity;
  throw new TypeError(`${actor.name} is no longer in this zone`);
}

function playerOf(zone: Zone, actor: Actor): Player {
  const entity = actorOf(zone, actor);
  if (entity.kind !== "player") throw new TypeError(`${actor.name} is not a player`);
  return entity;
}

export function mobOf(zone: Zone, actor: Actor): Mob {
  const entity = actorOf(zone, actor);
  if (entity.kind !== "mob") throw new TypeError(`${actor.name} is not a mob`);
  return entity;
}

export function whole(amount: number): number {
  if (!Number.isFinite(amount) || amount < 0 || amount > 1e9)
    throw new RangeError(`${amount} is not a number from 0 to a billion`);
  return Math.round(amount);
}

function pointOf({ x, y }: Point): Point {
  return { x: whole(Math.max(0, x)), y: whole(Math.max(0, y)) };
}

function nameOf(name: unknown): string {
  if (typeof name !== "string") throw new TypeError(`a name must be text, not ${typeof name}`);
  return name;
}

function destinationOf({ zone, place, cell }: Destination): Destination {
  if (cell && ![cell.column, cell.row].every(Number.isInteger))
    throw new TypeError("a cell is {column, row}, in whole numbers");
  return {
    zone: nameOf(zone),
    place: place === undefined ? undefined : nameOf(place),
    cell: cell && { column: cell.column, row: cell.row },
  };
}

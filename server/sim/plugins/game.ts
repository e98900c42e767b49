import { copyOf } from "../../content/copy.ts";
import { LIMITS } from "../../content/limits.ts";
import { idOf } from "../../content/lore.ts";
import { plainSpawner } from "../../content/mobs.ts";
import { jsonOf } from "../../content/plugin-data.ts";
import type { Interpreter } from "../../content/world.ts";
import { cast } from "../abilities/casting.ts";
import { hurt } from "../combat/health.ts";
import { countOwned, takeItems } from "../items/belongings.ts";
import { itemNamed, makeItem } from "../items/catalogue.ts";
import { giveItems } from "../items/loot.ts";
import { despawn, openNest } from "../mobs/spawn.ts";
import { headFor } from "../movement/routes.ts";
import { travel } from "../movement/travel.ts";
import { hasBlocked } from "../social/blocking.ts";
import { allowChat } from "../social/chat.ts";
import { rollChance, rollRange } from "../state/dice.ts";
import { dateNow } from "../state/memory.ts";
import { noteChange, tell } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Actor, Game } from "../state/plugin.ts";
import { fighterWithId } from "../state/presence.ts";
import { allHold, runActions } from "../state/scripts.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { heal } from "../stats/vitals.ts";
import { setFlag } from "../triggers/marks.ts";
import { allowanceIn, type Spend } from "./allowance.ts";
import { actorOf, destinationOf, mobOf, nameOf, playerOf, pointOf, whole } from "./arguments.ts";
import { channelsIn } from "./channels.ts";
import { sensesIn } from "./senses.ts";

const zones = new WeakMap<Game, Zone>();

/** The built-in rules, alone, reach through a `Game` to the zone behind it. */
export function zoneBehind(game: Game): Zone {
  const zone = zones.get(game);
  if (!zone) throw new TypeError("this is not a running game");
  return zone;
}

/** One plugin's view of one zone. */
export function createGame(zone: Zone, plugin: string): Game {
  const player = (actor: Actor): Player => playerOf(zone, actor);
  const spend = allowanceIn(zone);
  const game: Game = {
    ...sensesIn(zone, spend),
    ...channelsIn(zone, plugin, spend),
    zoneId: zone.definition.id,
    get seconds() {
      return zone.tick / zone.rules.tickRate;
    },
    get time() {
      return zone.time;
    },
    get now() {
      return dateNow(zone);
    },
    roll: (min, max) => rollRange(zone.dice, { min, max }),
    chance: (percent) => rollChance(zone.dice, percent),
    holds: (actor, written) =>
      allHold(zone, actorOf(zone, actor), understood(zone, "conditions", written, spend)),
    do: (actor, written) =>
      runActions(zone, actorOf(zone, actor), understood(zone, "actions", written, spend)),
    cast(actor, name, at) {
      const ability = zone.rules.lore.abilities.get(idOf(nameOf(name)));
      if (!ability) throw new RangeError(`the world has no ability "${name}"`);
      const wish = at && ("id" in at ? { target: actorOf(zone, at).id } : pointOf(at));
      return cast(zone, actorOf(zone, actor), ability, wish ?? {}) === undefined;
    },

    allowChat: (actor, channel, text) => allowChat(zone, player(actor), nameOf(channel), `${text}`),
    hasBlocked: (actor, { id, name }) => hasBlocked(player(actor), nameOf(name), nameOf(id)),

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
      return Object.hasOwn(pluginData, plugin) ? copyOf(pluginData[plugin]) : undefined;
    },
    save(actor, data) {
      player(actor).character.pluginData[plugin] = jsonOf(data);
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
      const before = zone.lastId;
      if (zone.entities.size >= LIMITS.population)
        throw new RangeError(`a zone holds at most ${LIMITS.population} entities`);
      openNest(zone, { ...plainSpawner(mob, [cell], mob.source), respawnSeconds: Infinity });
      return fighterWithId(zone, before + 1);
    },
    remove: (actor) => despawn(zone, mobOf(zone, actor)),
  };
  zones.set(game, zone);
  return game;
}

function understood<Kind extends keyof Interpreter>(
  zone: Zone,
  kind: Kind,
  written: unknown,
  spend: Spend,
): ReturnType<Interpreter[Kind]> {
  spend("scripts");
  const read = zone.rules.interpreter?.[kind](zone.definition, jsonOf(written)) ?? [];
  const unknown = read.find(
    (each) => each.type === "plugin" && !zone.rulebook[kind].has(each.name),
  );
  if (unknown?.type === "plugin")
    throw new RangeError(`there are no ${kind} named "${unknown.name}"`);
  return read as ReturnType<Interpreter[Kind]>;
}

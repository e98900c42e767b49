import { jsonOf, recordOfPlugin, shortName } from "../../content/plugin-data.ts";
import type { RecordWrite } from "../../content/records.ts";
import { afterStoring, remember } from "../state/memory.ts";
import { tell } from "../state/news.ts";
import type { Actor, Game } from "../state/plugin.ts";
import { nameIn } from "../state/rulebook.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import type { Spend } from "./allowance.ts";
import { actorOf, playerOf, whole } from "./arguments.ts";

/** Of all plugins' fields on one entity, as JSON. */
const MAX_FIELDS_LENGTH = 512;

/** Of all plugins', in one zone. */
const MAX_TIMERS = 20_000;

/** More than this to one player in a tick would soon be more than a slow connection takes. */
const MAX_EVENTS_WAITING = 100;

type Channels = "after" | "send" | "setField" | "setRecord" | "addToRecord" | "ask";

/** The part of `Game` that reaches past this tick: to a later one, to clients, or to the store. */
export function channelsIn(zone: Zone, plugin: string, spend: Spend): Pick<Game, Channels> {
  function write(
    table: string,
    key: string,
    change: Pick<RecordWrite, "set" | "add">,
    cause: Actor | undefined,
  ): void {
    if (zone.memory.swamped?.includes(plugin))
      throw new RangeError("too many of its changes to records are still waiting to be stored");
    spend("changes to records");
    spend("characters of records", JSON.stringify(change).length);
    remember(
      zone,
      { ...recordOfPlugin(plugin, table, key), ...change },
      cause && playerOf(zone, cause),
    );
  }
  return {
    after(seconds, name, data, actor) {
      if (!zone.rulebook.timers.has(nameIn(plugin, name)))
        throw new RangeError(`it has no timer "${name}"`);
      spend("timers");
      whole(seconds);
      if (countTimers(zone) >= MAX_TIMERS)
        throw new RangeError(`a zone holds at most ${MAX_TIMERS} timers`);
      const [at, timer] = [
        zone.tick + ticksIn(zone, seconds),
        { plugin, name, data: jsonOf(data), actor: actor && actorOf(zone, actor).id },
      ];
      if (!zone.timers.get(at)?.push(timer)) zone.timers.set(at, [timer]);
    },
    send(actor, message, given) {
      const [player, data] = [playerOf(zone, actor), jsonOf(given)];
      spend("messages");
      spend("characters of messages", JSON.stringify(data).length);
      if (player.news.events.length >= MAX_EVENTS_WAITING)
        throw new RangeError(
          `a player may be sent at most ${MAX_EVENTS_WAITING} messages in one tick`,
        );
      tell(player, { type: "plugin", plugin, message: shortName(message), data });
    },
    setField(actor, name, value) {
      const entity = actorOf(zone, actor);
      const all = new Map(
        Object.entries(JSON.parse(entity.fields || "{}") as Record<string, object>),
      );
      const own = jsonOf({ ...all.get(plugin), [shortName(name)]: value }) as object;
      if (Object.keys(own).length > 0) all.set(plugin, own);
      else all.delete(plugin);
      const fields = all.size > 0 ? JSON.stringify(Object.fromEntries(all)) : "";
      if (fields.length > MAX_FIELDS_LENGTH)
        throw new RangeError(
          `an entity's fields may have at most ${MAX_FIELDS_LENGTH} characters of JSON`,
        );
      entity.fields = fields;
      zone.disturbed?.add(entity.id);
    },
    setRecord: (table, key, value, cause) =>
      write(table, key, { set: { value: jsonOf(value) } }, cause),
    addToRecord(table, key, amount, cause) {
      if (!Number.isFinite(amount)) throw new RangeError(`${amount} is not a number`);
      write(table, key, { add: amount }, cause);
    },
    ask(work, data, cause) {
      spend("requests for work");
      afterStoring(
        zone,
        { type: "work", plugin, work: shortName(work), data: jsonOf(data) },
        cause && playerOf(zone, cause),
      );
    },
  };
}

function countTimers({ timers }: Zone): number {
  let count = 0;
  for (const { length } of timers.values()) count += length;
  return count;
}

import type { Wording } from "../../shared/protocol/words.ts";
import type { Outcome } from "../sim/state/commands.ts";
import type { Deed } from "../sim/state/recollection.ts";
import { findCharacters } from "../store/characters.ts";
import { countAbove, rankingOf, valueOfRecord, writeRecords } from "../store/records.ts";
import type { Surroundings } from "../world/outside.ts";
import { doWork } from "../world/plugins.ts";
import { callEveryRoom } from "./calls.ts";
import { sendLetter } from "./post.ts";
import type { Services } from "./services.ts";

/** In this process: pieces of one plugin's work, and announcements. */
const MAX_UNDER_WAY = { work: 5000, announcements: 200 };

export function surroundingsOf(
  services: Services,
  plugin: string,
): (signal: AbortSignal) => Surroundings {
  const { database, lanes } = services;
  return (signal) => {
    const inTurn = <Result>(call: () => Promise<Result>): Promise<Result> =>
      lanes.of(plugin).take(call, signal);
    return {
      valueOf: (record) => inTurn(() => valueOfRecord(database, record)),
      ranking: (space, limit, offset) => inTurn(() => rankingOf(database, space, limit, offset)),
      countAbove: (space, score) => inTurn(() => countAbove(database, space, score)),
      write: async (writes) => (await inTurn(() => writeRecords(database, writes))).isStored,
      characters: async (wanted) =>
        (await inTurn(() => findCharacters(database, wanted))).map(({ id, name, level, room }) => ({
          id,
          name,
          level,
          isOnline: room !== null,
        })),
      async post(ids, outcome) {
        const recipients = await inTurn(() => findCharacters(database, { ids }));
        await Promise.all(
          recipients.map((recipient) =>
            sendLetter(services, recipient, { type: "outcome", ...outcome }),
          ),
        );
      },
    };
  };
}

/** Tells every zone, in the order of asking, once `isStored` has come true. Never rejects. */
export async function announce(
  services: Services,
  wording: Wording,
  isStored = async (): Promise<boolean> => true,
): Promise<undefined> {
  const lane = services.lanes.announcements;
  lane.underWay++;
  try {
    if (lane.underWay > MAX_UNDER_WAY.announcements)
      throw new RangeError(`at most ${MAX_UNDER_WAY.announcements} announcements may wait`);
    if (await isStored()) await lane.take(() => callEveryRoom(services, "announce", wording));
  } catch (error) {
    services.faults.log({ plugin: "zonekeep", hook: "actions.announce", error });
  } finally {
    lane.underWay--;
  }
}

/** Does what a zone has asked for, once `isStored` has come true. Answers with what the zone is to be told, if anything. */
export async function doDeed(
  services: Services,
  deed: Deed,
  isStored: () => Promise<boolean>,
): Promise<Outcome | undefined> {
  if (deed.type === "announce") return announce(services, deed.wording, isStored);
  const { plugins, faults, lanes } = services;
  const { plugin, work: name } = deed;
  const lane = lanes.of(plugin);
  if (lane.underWay >= MAX_UNDER_WAY.work) {
    const error = new RangeError(
      `a plugin may have at most ${MAX_UNDER_WAY.work} pieces of work under way`,
    );
    faults.log({ plugin, hook: `work.${name}`, error });
    return { plugin, name, error: error.message };
  }
  lane.underWay++;
  try {
    return (await isStored())
      ? await doWork(plugins, deed, surroundingsOf(services, plugin), faults.log)
      : undefined;
  } finally {
    lane.underWay--;
  }
}

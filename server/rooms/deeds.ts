import type { Outcome } from "../sim/state/commands.ts";
import type { Deed } from "../sim/state/recollection.ts";
import { findCharacters } from "../store/characters.ts";
import { countAbove, rankingOf, valueOfRecord, writeRecords } from "../store/records.ts";
import type { Surroundings } from "../world/outside.ts";
import { doWork } from "../world/plugins.ts";
import { callEveryRoom } from "./calls.ts";
import { sendLetter } from "./post.ts";
import type { Services } from "./services.ts";

/** Of one plugin's work, in this process. */
const MAX_UNDER_WAY = 5000;

export function surroundingsOf(services: Services): Surroundings {
  const { database } = services;
  return {
    valueOf: (record) => valueOfRecord(database, record),
    ranking: (space, limit, offset) => rankingOf(database, space, limit, offset),
    countAbove: (space, score) => countAbove(database, space, score),
    write: async (writes) => (await writeRecords(database, writes)).isStored,
    characters: async (wanted) =>
      (await findCharacters(database, wanted)).map(({ id, name, level, room }) => ({
        id,
        name,
        level,
        isOnline: room !== null,
      })),
    async post(ids, outcome) {
      const recipients = await findCharacters(database, { ids });
      await Promise.all(
        recipients.map((recipient) =>
          sendLetter(services, recipient, { type: "outcome", ...outcome }),
        ),
      );
    },
  };
}

/** Does what a zone has asked for, once `isStored` has come true. Answers with what the zone is to be told, if anything. */
export async function doDeed(
  services: Services,
  deed: Deed,
  isStored: () => Promise<boolean>,
): Promise<Outcome | undefined> {
  const { plugins, faults, working } = services;
  if (deed.type === "announce")
    return (await isStored())
      ? void (await callEveryRoom(services, "announce", deed.wording))
      : undefined;
  const { plugin, work: name } = deed;
  const count = (change: number): unknown =>
    working.set(plugin, (working.get(plugin) ?? 0) + change);
  if ((working.get(plugin) ?? 0) >= MAX_UNDER_WAY) {
    const error = new RangeError(
      `a plugin may have at most ${MAX_UNDER_WAY} pieces of work under way`,
    );
    faults.log({ plugin, hook: `work.${name}`, error });
    return { plugin, name, error: error.message };
  }
  count(1);
  try {
    return (await isStored())
      ? await doWork(plugins, deed, surroundingsOf(services), faults.log)
      : undefined;
  } finally {
    count(-1);
  }
}

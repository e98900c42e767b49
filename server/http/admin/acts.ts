import { z } from "zod";
import { itemIdOf, MAX_COINS } from "../../content/items.ts";
import { itemsOf } from "../../content/names-in.ts";
import { isBlank } from "../../content/names.ts";
import { didYouMean, quote } from "../../content/problems.ts";
import { currentName } from "../../content/renames.ts";
import { placeNamed } from "../../content/zone.ts";
import { callRoom } from "../../rooms/calls.ts";
import { erase } from "../../rooms/erase.ts";
import { postName } from "../../rooms/post.ts";
import { obeyInAbsence } from "../../sim/players/orders.ts";
import { bringUpToDate } from "../../sim/players/updating.ts";
import type { Order } from "../../sim/state/commands.ts";
import { issueResetCode } from "../../store/accounts.ts";
import { setBanned, type Ban } from "../../store/bans.ts";
import { editAbsent, renameCharacter, type Listing } from "../../store/characters.ts";
import { revokeAllTokens } from "../../store/tokens.ts";
import { banNetwork, networkOf } from "../bans.ts";
import { checked, Name } from "../bodies.ts";
import type { Context } from "../context.ts";
import { HttpRefusal } from "../refusal.ts";

/** It may answer with something for the admin to see. */
type Act = (context: Context, character: Listing, body: unknown) => Promise<object | void>;

const Teleport = z.object({
  zone: z.string().max(200),
  place: z.string().max(200).optional(),
  x: z.int().optional(),
  y: z.int().optional(),
});

const Goods = z.object({
  item: z.string().trim().min(1).max(200),
  count: z.int().min(1).max(MAX_COINS).default(1),
});

/** With no `minutes`, for good. */
export const Term = z.object({ minutes: z.number().positive().max(1e8).optional() });

export function banFor({ minutes }: z.output<typeof Term>): Ban {
  return { until: minutes === undefined ? null : Math.round(Date.now() + 60_000 * minutes) };
}

const kick: Act = ({ gate }, { id }) => gate.evict(id, "kicked");

/** What an admin can do to a character, playing or not. */
export const ACTS: ReadonlyMap<string, Act> = new Map(
  Object.entries({
    kick,
    async ban(context, character, body = {}) {
      const { address, ...term } = checked(Term.extend({ address: z.boolean().optional() }), body);
      if (address && character.address === null)
        throw new HttpRefusal(409, "No address is known for that character.");
      const [ban, network] = [banFor(term), address && networkOf(character.address ?? "")];
      await setBanned(context.services.database, character.id, true, ban.until);
      await kick(context, character, undefined);
      return network ? { address: network, kicked: await banNetwork(context, network, ban) } : {};
    },
    unban: ({ services }, { id }) => setBanned(services.database, id, false),
    mute: (context, character) => order(context, character, { type: "silence", isSilenced: true }),
    unmute: (context, character) =>
      order(context, character, { type: "silence", isSilenced: false }),
    async revoke(context, character) {
      await revokeAllTokens(context.services.database, character.id);
      await kick(context, character, undefined);
    },
    reset: ({ services }, { id }) => issueResetCode(services.database, id),
    async rename({ services }, { id }, body) {
      const { name } = checked(z.object({ name: Name }), body);
      if (isBlank(name)) throw new HttpRefusal(400, "A name needs something that can be seen.");
      if ((await renameCharacter(services.database, id, name)) === "nameTaken")
        throw new HttpRefusal(409, "That name is taken.");
      await postName(services, id);
      return { name };
    },
    erase: ({ services }, { id }) => erase(services, id),
    give(context, character, body) {
      const { item, count } = checked(Goods, body);
      const { world } = context.services;
      const [id, names] = [currentName(world.rules, "items", itemIdOf(item)), itemsOf(world)];
      // Any name at all stands for a plain item, so a slip would be stored as one.
      if (!names.has(id))
        throw new HttpRefusal(
          400,
          `The world has no item ${quote(item)}.${didYouMean(item, names.keys())}`,
        );
      const name = world.rules.items.has(id) ? id : (names.get(id) ?? id);
      return order(context, character, { type: "adjust", item: name, count });
    },
    take(context, character, body) {
      const { item, count } = checked(Goods, body);
      return order(context, character, { type: "adjust", item, count: -count });
    },
    teleport(context, character, body) {
      const { zone: written, place, x, y } = checked(Teleport, body);
      const { zones, rules } = context.services.world;
      const id = currentName(rules, "zones", written);
      const zone = zones.get(id);
      if (!zone)
        throw new HttpRefusal(400, `There is no zone ${quote(id)}.${didYouMean(id, zones.keys())}`);
      if (place && !placeNamed(zone, place))
        throw new HttpRefusal(400, `That zone has no place ${quote(place)}.`);
      const cell = x === undefined || y === undefined ? undefined : { column: x, row: y };
      return order(context, character, { type: "teleport", to: { zone: id, place, cell } });
    },
  } satisfies Record<string, Act>),
);

/** Through its room if it is playing, since only that may write it. Either way it settles once it is stored. */
async function order({ services }: Context, { id, room }: Listing, what: Order): Promise<void> {
  const onTheMove = new HttpRefusal(409, "That character is on the move. Try again.");
  if (room !== null) {
    const call = await callRoom(services, room, "order", id, what);
    if (!call)
      throw new HttpRefusal(
        503,
        "Its zone did not answer in time, and may still do it. Look before you try again.",
      );
    if (!call.answer) throw onTheMove;
    if (call.answer.refusal) throw new HttpRefusal(409, call.answer.refusal);
    return;
  }
  const { rules } = services.world;
  const isDone = await editAbsent(services.database, id, (character) => {
    const updates = bringUpToDate(character, rules) ?? [];
    const moved = obeyInAbsence(character, rules, what);
    if (typeof moved === "string") throw new HttpRefusal(409, moved);
    return [...updates, ...moved];
  });
  if (!isDone) throw onTheMove;
}

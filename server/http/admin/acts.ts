import { z } from "zod";
import type { Character } from "../../content/character.ts";
import { didYouMean, quote } from "../../content/problems.ts";
import { placeNamed } from "../../content/zone.ts";
import { sendLetter } from "../../rooms/post.ts";
import type { Letter } from "../../sim/commands.ts";
import { setBanned } from "../../store/accounts.ts";
import { editAbsent, type Listing } from "../../store/characters.ts";
import { revokeAllTokens } from "../../store/tokens.ts";
import { checked } from "../bodies.ts";
import type { Context } from "../context.ts";
import { HttpRefusal } from "../refusal.ts";

type Act = (context: Context, character: Listing, body: unknown) => Promise<void>;

const Teleport = z.object({
  zone: z.string().max(200),
  place: z.string().max(200).optional(),
  x: z.int().optional(),
  y: z.int().optional(),
});

const kick: Act = ({ gate }, { id }) => gate.evict(id, "kicked");

/** What an admin can do to a character, playing or not. */
export const ACTS: ReadonlyMap<string, Act> = new Map(
  Object.entries({
    kick,
    async ban(context, character) {
      await setBanned(context.services.database, character.id, true);
      await kick(context, character, undefined);
    },
    unban: ({ services }, { id }) => setBanned(services.database, id, false),
    mute: (context, character) =>
      change(context, character, { type: "silence", isSilenced: true }, { isSilenced: true }),
    unmute: (context, character) =>
      change(context, character, { type: "silence", isSilenced: false }, { isSilenced: false }),
    async revoke(context, character) {
      await revokeAllTokens(context.services.database, character.id);
      await kick(context, character, undefined);
    },
    teleport(context, character, body) {
      const { zone: id, place, x, y } = checked(Teleport, body);
      const { zones } = context.services.world;
      const zone = zones.get(id);
      if (!zone)
        throw new HttpRefusal(400, `There is no zone ${quote(id)}.${didYouMean(id, zones.keys())}`);
      if (place && !placeNamed(zone, place))
        throw new HttpRefusal(400, `That zone has no place ${quote(place)}.`);
      const to = {
        zone: id,
        place,
        cell: x === undefined || y === undefined ? undefined : { column: x, row: y },
      };
      return change(context, character, { type: "teleport", to }, { whereabouts: to });
    },
  } satisfies Record<string, Act>),
);

/** Through its room if it is playing, since only that may write it; otherwise straight in the store. */
async function change(
  { services }: Context,
  character: Listing,
  letter: Letter,
  edit: Partial<Character>,
): Promise<void> {
  const isDone =
    character.room === null
      ? await editAbsent(services.database, character.id, edit)
      : await sendLetter(services, character, letter);
  if (!isDone) throw new HttpRefusal(409, "That character is on the move. Try again.");
}

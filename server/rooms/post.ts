import { phrase, worded, type Wording } from "../../shared/protocol/words.ts";
import { MAX_PARTY } from "../sim/social/parties.ts";
import type { Letter, Report } from "../sim/state/commands.ts";
import { findCharacters, identify, type Listing } from "../store/characters.ts";
import { callEveryRoom, callRoom } from "./calls.ts";
import type { Services } from "./services.ts";

/** Word between zones goes by way of the store, which knows the room that holds each character. */
export async function sendLetter(
  services: Services,
  recipient: Listing,
  letter: Letter,
): Promise<boolean> {
  return (
    recipient.room !== null &&
    (await callRoom(services, recipient.room, "deliver", recipient.id, letter)) !== undefined
  );
}

/** Delivers a whisper, a party's chat or an invitation, and answers with what its sender should see. */
export async function post(
  services: Services,
  { to, letter }: Extract<Report, { type: "post" }>,
): Promise<Letter | undefined> {
  const recipients = await findCharacters(services.database, to);
  const delivered = await Promise.all(
    recipients.map((recipient) => sendLetter(services, recipient, letter)),
  );
  if (!("name" in to)) return undefined;
  const notice = (line: Wording): Letter => ({
    type: "chat",
    channel: "system",
    from: "",
    ...worded(line),
  });
  if (!delivered.includes(true))
    return notice(phrase("{name} is not in the game.", { name: to.name }));
  return letter.type === "invite"
    ? notice(phrase("You invite {name}.", { name: to.name }))
    : letter;
}

export async function lookUp(
  { database }: Services,
  { names, ids }: Extract<Report, { type: "lookUp" }>,
): Promise<Letter> {
  const found = await identify(database, names, ids);
  const gone = ids.filter((id) => !found.some((each) => each.id === id));
  return { type: "identities", found, gone };
}

/** Tells every room, and the character's party. Any that does not hear learns it at the next arrival. */
export async function postName(services: Services, id: string): Promise<void> {
  const [character] = await findCharacters(services.database, { id });
  if (!character) return;
  await callEveryRoom(services, "noteName", { id, name: character.name });
  if (character.party !== null) await postRoster(services, character.party);
}

/** Tells a party's members who they are now. A newcomer who makes one too many is turned back. */
export async function postRoster(
  services: Services,
  party: string,
  newcomerId?: string,
): Promise<void> {
  const listings = await findCharacters(services.database, { party });
  const surplus =
    listings.length > MAX_PARTY ? listings.find(({ id }) => id === newcomerId) : undefined;
  if (surplus) {
    await sendLetter(services, surplus, { type: "partyFull" });
    return;
  }
  const members = listings.map(({ name, level, zone, room }) => ({
    name,
    level,
    zone: room === null ? undefined : zone,
  }));
  await Promise.all(
    listings.map((listing) => sendLetter(services, listing, { type: "party", members })),
  );
}

import { findCharacters } from "../store/characters.ts";
import { eraseCharacter } from "../store/erasure.ts";
import { callRoom } from "./calls.ts";
import { postRoster } from "./post.ts";
import type { Services } from "./services.ts";

/** From the store first, so that it cannot enter again in between. A room that is not told finds out at its next save. */
export async function erase(services: Services, characterId: string): Promise<void> {
  const [character] = await findCharacters(services.database, { id: characterId });
  if (!character) return;
  const { room, epoch, party } = character;
  await eraseCharacter(services.database, characterId);
  if (room !== null) await callRoom(services, room, "evict", { characterId, epoch }, "erased");
  if (party !== null) await postRoster(services, party).catch(() => {});
}

import type { Outside } from "zonekeep";
import { carryOut, Refusal, type Character, type Deed } from "./deeds.ts";
import { byRank, mayInvite, powersOver } from "./guild.ts";
import { phrase, type Phrase, type View } from "./news.ts";
import { Register } from "./register.ts";

/* What is done outside the tick, where the records can be read and every zone can be reached. */

/** Whom something comes from, for blocks to go by. */
export type Sender = Pick<Character, "id" | "name">;

export interface Line {
  from: Sender;
  text: string;
}

export interface Notice {
  from?: Sender;
  text: Phrase;
}

export interface Sight {
  guild: View["guild"];
  invitations: { tag: string; name: string; by: Sender }[];
}

export async function look(outside: Outside, id: string): Promise<Sight> {
  const { guild, me, invitations } = await new Register(outside).standingOf(id);
  return {
    guild: guild &&
      me && {
        tag: guild.tag,
        name: guild.name,
        mayInvite: mayInvite(me),
        members: guild.members.toSorted(byRank).map((member) => {
          const { name, level, rank, isOnline } = member;
          return { name, level, rank, isOnline, powers: powersOver(member, me) };
        }),
      },
    invitations: invitations.map(({ guild: { tag, name }, by }) => ({ tag, name, by })),
  };
}

/** This and the next answer with why not, if not. */
export async function act(
  outside: Outside,
  { id, deed, what }: { id: string; deed: Deed; what: string },
): Promise<Phrase | undefined> {
  try {
    const { news, moved } = await carryOut(outside, id, deed, what);
    if (moved) await outside.post([moved.id], "moved");
    for (const { to, ...notice } of news) await outside.post(idsOf(to), "notice", notice);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.why;
    throw error;
  }
}

export async function speak(outside: Outside, line: Line): Promise<Phrase | undefined> {
  const { guild } = await new Register(outside).standingOf(line.from.id);
  if (!guild) return phrase("You are not in a guild.");
  await outside.post(idsOf(guild.members), "line", line);
  return undefined;
}

function idsOf(characters: Character[]): string[] {
  return characters.map(({ id }) => id);
}

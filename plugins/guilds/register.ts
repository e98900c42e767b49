import type { Outside } from "zonekeep";
import { ensureLeader, keyOf, mayInvite, type Guild, type Member, type Rank } from "./guild.ts";

/*
 * There are three tables of records:
 *
 *   guilds   by tag             its name, and its members' ids and ranks
 *   names    by keyOf(name)     the tag, so that no two guilds share a name
 *   people   by character id    their guild's tag, or their invitations
 *
 * No character's name is kept, so a rename needs nothing. Whoever has been erased is left out as a
 * guild is read.
 */

interface StoredGuild {
  name: string;
  members: { id: string; rank: Rank }[];
}

interface Person {
  tag?: string;
  invitations?: { tag: string; by: string }[];
}

export interface Invitation {
  guild: Guild;
  by: Member;
}

export type Transaction = Parameters<Parameters<Outside["transact"]>[0]>[0];

/** Reads the records: by itself, or as part of a transaction. */
export class Register {
  readonly #outside: Outside;
  readonly #records: Pick<Transaction, "get">;

  constructor(outside: Outside, transaction?: Transaction) {
    this.#outside = outside;
    this.#records = transaction ?? { get: (table, key) => outside.record(table, key) };
  }

  async guildTagged(tag: string): Promise<Guild | undefined> {
    const stored = (await this.#records.get("guilds", tag)) as StoredGuild | null;
    if (!stored) return undefined;
    const characters = await this.#outside.characters({ ids: stored.members.map(({ id }) => id) });
    const members = stored.members.flatMap(({ id, rank }) => {
      const character = characters.find((each) => each.id === id);
      return character ? { ...character, rank } : [];
    });
    const guild = { tag, name: stored.name, members };
    return ensureLeader(guild) && guild;
  }

  async guildNamed(name: string): Promise<Guild | undefined> {
    const tag = await this.#records.get("names", keyOf(name));
    const guild = typeof tag === "string" ? await this.guildTagged(tag) : undefined;
    // If all its members were erased, another guild may have its tag by now.
    return guild && keyOf(guild.name) === keyOf(name) ? guild : undefined;
  }

  /** A character's guild and their place in it; or, if they have none, who has invited them. */
  async standingOf(id: string): Promise<{ guild?: Guild; me?: Member; invitations: Invitation[] }> {
    const person = ((await this.#records.get("people", id)) ?? {}) as Person;
    const guild = person.tag ? await this.guildTagged(person.tag) : undefined;
    const me = guild?.members.find((member) => member.id === id);
    if (me) return { guild, me, invitations: [] };

    const invitations: Invitation[] = [];
    for (const invitation of person.invitations ?? []) {
      const inviting = await this.guildTagged(invitation.tag);
      const by = inviting?.members.find((member) => member.id === invitation.by);
      // It holds for as long as its sender could send it again.
      if (inviting && by && mayInvite(by)) invitations.push({ guild: inviting, by });
    }
    return { invitations };
  }
}

/** A guild ends with its last member, and its name and tag are free again. */
export function saveGuild(records: Transaction, { tag, name, members }: Guild): void {
  const stored: StoredGuild = { name, members: members.map(({ id, rank }) => ({ id, rank })) };
  records.set("guilds", tag, members.length > 0 ? stored : null);
  records.set("names", keyOf(name), members.length > 0 ? tag : null);
}

export function saveMembership(records: Transaction, id: string, guild: Guild | null): void {
  records.set("people", id, guild && ({ tag: guild.tag } satisfies Person));
}

export function saveInvitations(records: Transaction, id: string, open: Invitation[]): void {
  const invitations = open.map(({ guild, by }) => ({ tag: guild.tag, by: by.id }));
  records.set("people", id, open.length > 0 ? ({ invitations } satisfies Person) : null);
}

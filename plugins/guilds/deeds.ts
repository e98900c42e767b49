import type { Outside } from "zonekeep";
import { ensureLeader, LIMITS, mayInvite, NAME, powersOver, TAG } from "./guild.ts";
import type { Guild, Member } from "./guild.ts";
import { phrase, type Phrase } from "./news.ts";
import { Register, saveGuild, saveInvitations, saveMembership } from "./register.ts";
import type { Invitation, Transaction } from "./register.ts";

/* All that a player can do to a guild. Each deed is one transaction, so two at once cannot both win. */

export type Character = Omit<Member, "rank">;

/** Who is doing it, and how things stand for them. */
interface Doer {
  outside: Outside;
  records: Transaction;
  register: Register;
  character: Character;
  guild?: Guild;
  me?: Member;
  invitations: Invitation[];
}

/** Who is to be told what, once it is stored. Those who have `moved` have a new tag or new invitations. */
export interface Outcome {
  news: { to: Character[]; text: Phrase; from?: Character }[];
  moved?: Character;
}

/** Thrown to end a deed with nothing changed. */
export class Refusal extends Error {
  readonly why: Phrase;

  constructor(why: Phrase) {
    super(why.template);
    this.why = why;
  }
}

const DEEDS = { found, invite, accept, decline, promote, demote, kick, leave };
export type Deed = keyof typeof DEEDS;

export function isDeed(name: unknown): name is Deed {
  return typeof name === "string" && Object.hasOwn(DEEDS, name);
}

export function carryOut(outside: Outside, id: string, deed: Deed, what: string): Promise<Outcome> {
  return outside.transact(async (records) => {
    const register = new Register(outside, records);
    const [character] = await outside.characters({ ids: [id] });
    if (!character) return { news: [] };
    const standing = await register.standingOf(id);
    return DEEDS[deed]({ outside, records, register, character, ...standing }, what);
  });
}

/** `what` is the tag and then the name. */
async function found(doer: Doer, what: string): Promise<Outcome> {
  const { records, register, character } = doer;
  const [first = "", ...words] = what.normalize().split(/\s+/);
  const [tag, name] = [first.toUpperCase(), words.join(" ")];
  if (doer.guild) refuse(phrase("You are already in a guild."));
  if (!TAG.test(tag)) refuse(phrase("A tag has 2 to 4 digits or letters from A to Z."));
  if (!NAME.test(name)) refuse(phrase("A guild's name has 3 to 24 letters, digits or spaces."));
  if (await register.guildTagged(tag)) refuse(phrase("Another guild has that tag."));
  if (await register.guildNamed(name)) refuse(phrase("Another guild has that name."));

  const guild: Guild = { tag, name, members: [{ ...character, rank: "leader" }] };
  saveGuild(records, guild);
  saveMembership(records, character.id, guild);
  const text = phrase("You have founded {guild}.", { guild: name });
  return { news: [{ to: [character], text }], moved: character };
}

async function invite(doer: Doer, name: string): Promise<Outcome> {
  const { guild, me } = membershipOf(doer);
  if (!mayInvite(me)) refuse(phrase("Your rank does not allow that."));
  if (guild.members.length >= LIMITS.members) refuse(phrase("The guild is full."));
  const guest = await characterNamed(doer, name);
  const theirs = await doer.register.standingOf(guest.id);
  const values = { name: guest.name, by: me.name, guild: guild.name };
  if (theirs.guild) refuse(phrase("{name} is already in a guild.", values));
  if (theirs.invitations.some((each) => each.guild.tag === guild.tag))
    refuse(phrase("{name} has already been invited.", values));

  const latest = [...theirs.invitations, { guild, by: me }].slice(-LIMITS.invitations);
  saveInvitations(doer.records, guest.id, latest);
  const text = phrase("{by} invites you to {guild}. Answer in the guild panel.", values);
  return {
    news: [
      { to: [me], text: phrase("You have invited {name}.", values) },
      { to: [guest], text, from: me },
    ],
    moved: guest,
  };
}

function accept(doer: Doer, tag: string): Outcome {
  const { records, character } = doer;
  const { guild } = invitationTo(doer, tag);
  if (guild.members.length >= LIMITS.members) refuse(phrase("The guild is full."));
  guild.members.push({ ...character, rank: "member" });
  saveGuild(records, guild);
  saveMembership(records, character.id, guild);
  const text = phrase("{name} has joined the guild.", { name: character.name });
  return { news: [{ to: guild.members, text }], moved: character };
}

function decline(doer: Doer, tag: string): Outcome {
  const declined = invitationTo(doer, tag);
  const others = doer.invitations.filter((each) => each !== declined);
  saveInvitations(doer.records, doer.character.id, others);
  return { news: [], moved: doer.character };
}

async function promote(doer: Doer, name: string): Promise<Outcome> {
  const { guild, me, other } = await subjectOf(doer, "promote", name);
  const isHandedOver = other.rank === "officer";
  if (isHandedOver) me.rank = "officer";
  other.rank = isHandedOver ? "leader" : "officer";
  saveGuild(doer.records, guild);
  const text = phrase(isHandedOver ? "{name} now leads the guild." : "{name} is now an officer.", {
    name: other.name,
  });
  return { news: [{ to: guild.members, text }] };
}

async function demote(doer: Doer, name: string): Promise<Outcome> {
  const { guild, other } = await subjectOf(doer, "demote", name);
  other.rank = "member";
  saveGuild(doer.records, guild);
  const text = phrase("{name} is no longer an officer.", { name: other.name });
  return { news: [{ to: guild.members, text }] };
}

async function kick(doer: Doer, name: string): Promise<Outcome> {
  const { guild, other } = await subjectOf(doer, "kick", name);
  const text = phrase("{name} has been removed from the guild.", { name: other.name });
  return remove(doer, guild, other, text);
}

function leave(doer: Doer): Outcome {
  const { guild, me } = membershipOf(doer);
  return remove(doer, guild, me, phrase("{name} has left the guild.", { name: me.name }));
}

function remove({ records }: Doer, guild: Guild, member: Member, text: Phrase): Outcome {
  const news = [{ to: guild.members, text }];
  guild.members = guild.members.filter((each) => each !== member);
  const leader = ensureLeader(guild);
  if (leader && member.rank === "leader")
    news.push({
      to: guild.members,
      text: phrase("{name} now leads the guild.", { name: leader.name }),
    });
  saveGuild(records, guild);
  saveMembership(records, member.id, null);
  return { news, moved: member };
}

function membershipOf({ guild, me }: Doer): { guild: Guild; me: Member } {
  return guild && me ? { guild, me } : refuse(phrase("You are not in a guild."));
}

/** With no tag, the latest. */
function invitationTo({ invitations }: Doer, tag: string): Invitation {
  const wanted = invitations.findLast(({ guild }) => !tag || guild.tag === tag.toUpperCase());
  return wanted ?? refuse(phrase("You have no such invitation."));
}

async function characterNamed({ outside }: Doer, name: string): Promise<Character> {
  const [character] = await outside.characters({ name });
  return character ?? refuse(phrase('Nobody is called "{name}".', { name }));
}

/** The member of this name, if the doer may do that to them. */
async function subjectOf(
  doer: Doer,
  deed: "promote" | "demote" | "kick",
  name: string,
): Promise<{ guild: Guild; me: Member; other: Member }> {
  const { guild, me } = membershipOf(doer);
  const named = await characterNamed(doer, name);
  const other = guild.members.find(({ id }) => id === named.id);
  if (!other) refuse(phrase("{name} is not in your guild.", { name: named.name }));
  if (!powersOver(other, me).includes(deed)) refuse(phrase("Your rank does not allow that."));
  return { guild, me, other };
}

function refuse(why: Phrase): never {
  throw new Refusal(why);
}

/* What a guild is, and who may do what in it. */

const RANKS = ["member", "officer", "leader"] as const;
export type Rank = (typeof RANKS)[number];

export const LIMITS = { members: 50, invitations: 5 };

export const TAG = /^[A-Z0-9]{2,4}$/;
export const NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} '-]{2,23}$/u;

export interface Guild {
  tag: string;
  name: string;
  /** In the order of their joining. */
  members: Member[];
}

export interface Member {
  id: string;
  name: string;
  level: number;
  isOnline: boolean;
  rank: Rank;
}

export function mayInvite({ rank }: Member): boolean {
  return rank !== "member";
}

/** What one member may do to another. To promote an officer is to hand the guild over. */
export function powersOver(other: Member, member: Member): ("promote" | "demote" | "kick")[] {
  if (byRank(member, other) >= 0) return [];
  if (member.rank === "officer") return ["kick"];
  return other.rank === "officer" ? ["promote", "demote", "kick"] : ["promote", "kick"];
}

/** The highest first. */
export function byRank(a: Member, b: Member): number {
  return RANKS.indexOf(b.rank) - RANKS.indexOf(a.rank);
}

/** A guild without a leader passes to the officer who joined first, or else to the member who did. */
export function ensureLeader({ members }: Guild): Member | undefined {
  const [first] = members.toSorted(byRank);
  if (first) first.rank = "leader";
  return first;
}

/** "Night Owls" and "night-owls" are the same name. */
export function keyOf(name: string): string {
  return name.normalize("NFKC").toLowerCase().replace(/[ '-]/g, "");
}

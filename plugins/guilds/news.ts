import type { Rank } from "./guild.ts";

/* What the plugin sends to its client module. */

/** The module puts it into its player's language. */
export interface Phrase {
  template: string;
  values?: Record<string, string | number>;
}

export function phrase(template: string, values?: Phrase["values"]): Phrase {
  return { template, values };
}

/** All that the panel shows. */
export interface View {
  guild?: { tag: string; name: string; mayInvite: boolean; members: MemberView[] };
  invitations: { tag: string; name: string; by: string }[];
}

export interface MemberView {
  name: string;
  level: number;
  rank: Rank;
  isOnline: boolean;
  /** What the player may do to them. */
  powers: ("promote" | "demote" | "kick")[];
}

import type { Source } from "./problems.ts";

/** An id that an item, a quest or a zone once had, and that stored characters may still know it by. */
export interface FormerName {
  name: string;
  source: Source;
}

/** Of each kind, today's id by each former one. */
export type Renames = Readonly<Record<"items" | "quests" | "zones", ReadonlyMap<string, string>>>;

export const NO_RENAMES: Renames = { items: new Map(), quests: new Map(), zones: new Map() };

export function currentName(
  { renames }: { renames: Renames },
  kind: keyof Renames,
  id: string,
): string {
  return renames[kind].get(id) ?? id;
}

export function formerNames(
  { renames }: { renames: Renames },
  kind: keyof Renames,
  id: string,
): string[] {
  return [...renames[kind]].flatMap(([former, now]) => (now === id ? former : []));
}

import type { Outside } from "zonekeep";

/** Each is a table of records: a score under a character's id, so that it is erased with them. */
export const BOARDS = ["level", "kills"] as const;
export type Board = (typeof BOARDS)[number];

export interface Row {
  rank: number;
  name: string;
  score: number;
}

/** What the panel shows. */
export interface View {
  board: Board;
  top: Row[];
  /** Absent until the player has a score. */
  own?: Row;
}

export function isBoard(name: unknown): name is Board {
  return BOARDS.some((board) => board === name);
}

/** Names are looked up each time and never kept, so a new name shows at once. */
export async function topOf(outside: Outside, board: Board, limit: number): Promise<Row[]> {
  const records = await outside.ranking(board, { limit });
  const characters = await outside.characters({ ids: records.map(({ key }) => key) });
  return records.flatMap(({ key, value }) => {
    const name = characters.find(({ id }) => id === key)?.name;
    // Equal scores share a rank.
    const rank = 1 + records.findIndex((other) => other.value === value);
    return name === undefined ? [] : { rank, name, score: Number(value) };
  });
}

export async function rowOf(outside: Outside, board: Board, id: string): Promise<Row | undefined> {
  const [rank, score, [character]] = await Promise.all([
    outside.rankOf(board, id),
    outside.record(board, id),
    outside.characters({ ids: [id] }),
  ]);
  return rank && character ? { rank, name: character.name, score: Number(score) } : undefined;
}

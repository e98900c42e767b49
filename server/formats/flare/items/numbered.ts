import { once } from "../../once.ts";
import type { Game } from "../mods/game.ts";
import type { Entry } from "../text/syntax.ts";
import { wholeOf } from "../text/values.ts";

/** A file in which each `id=` starts a thing. An id that comes again adds to what it had. */
export function blocksById(game: Game, reference: string): Map<number, Entry[]> {
  const blocks = new Map<number, Entry[]>();
  let block: Entry[] | undefined;
  for (const entry of game.read(reference).flatMap(({ entries }) => entries)) {
    if (entry.key !== "id") block?.push(entry);
    else block = game.problems.attempt(() => once(blocks, wholeOf(entry, entry.value), () => []));
  }
  return blocks;
}

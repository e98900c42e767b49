import type { Actor, Game, Plugin } from "zonekeep";
import { BOARDS, isBoard, rowOf, topOf, type Board, type View } from "./boards.ts";

const ROWS = { usual: 10, most: 100 };

/** Ranks every character by level and by kills. */
const leaderboard: Plugin = {
  name: "leaderboard",
  client: new URL("client.js", import.meta.url),

  on: {
    // At joining too, for those who were here before the plugin was.
    join: (game, { player }) => noteLevel(game, player, player.level),
    level: (game, { player, level }) => noteLevel(game, player, level),
    kill: (game, { player }) => game.addToRecord("kills", game.characterId(player), 1, player),
  },

  // The panel asks, the work reads the records, and its answer goes back to the panel.
  messages: {
    look(game, player, board) {
      if (isBoard(board)) game.ask("look", { board, id: game.characterId(player) }, player);
    },
  },
  work: {
    async look(outside, data): Promise<View> {
      const { board, id } = data as { board: Board; id: string };
      const top = await topOf(outside, board, ROWS.usual);
      return { board, top, own: await rowOf(outside, board, id) };
    },
  },
  answers: {
    look(game, { player, value, error }) {
      if (player) game.send(player, error ? "failed" : "view", value);
    },
  },

  routes: {
    "GET /top"(outside, { query: { board = "level", limit = ROWS.usual } }) {
      const rows = Number(limit);
      if (!isBoard(board)) throw badRequest(`board must be ${BOARDS.join(" or ")}.`);
      if (!Number.isInteger(rows) || rows < 1 || rows > ROWS.most)
        throw badRequest(`limit must be a whole number from 1 to ${ROWS.most}.`);
      return topOf(outside, board, rows);
    },
  },
};

export default leaderboard;

/** The character remembers what the board has, so that a walk through a portal writes nothing. */
function noteLevel(game: Game, player: Actor, level: number): void {
  if (game.load(player) === level) return;
  game.save(player, level);
  game.setRecord("level", game.characterId(player), level, player);
}

function badRequest(message: string): Error {
  return Object.assign(new Error(message), { status: 400 });
}

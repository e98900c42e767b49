import type { Actor, Answer, Game, Plugin } from "zonekeep";
import { isDeed } from "./deeds.ts";
import { phrase, type View } from "./news.ts";
import { act, look, speak, type Line, type Notice, type Sight } from "./work.ts";

/** Longer than any name, with a tag before it. */
const MAX_TYPED = 60;

/**
 * Guilds reach across zones, so they live in records. These hooks run in the tick, and only pass
 * things on: from a player to the work, and from the work to a player.
 */
const guilds: Plugin = {
  name: "guilds",
  client: new URL("client.js", import.meta.url),

  // A field ends with a stay in a zone, so the tag is looked up at each arrival.
  on: { join: (game, { player }) => askToLook(game, player) },

  chatCommands: {
    g(game, player, text) {
      const from = { id: game.characterId(player), name: player.name };
      if (game.allowChat(player, "guild", text)) game.ask("speak", { from, text }, player);
    },
    guild: order,
  },
  messages: {
    look: askToLook,
    order(game, player, typed) {
      if (typeof typed === "string") order(game, player, typed);
    },
  },

  work: {
    look: (outside, id) => look(outside, id as string),
    act: (outside, data) => act(outside, data as Parameters<typeof act>[1]),
    speak: (outside, line) => speak(outside, line as Line),
  },

  answers: {
    act: tellWhyNot,
    speak: tellWhyNot,
    look(game, { player, value, error }) {
      if (player && !error) show(game, player, value as Sight);
    },

    // These three are posted by the work, to whichever zone each player is in.
    moved(game, { player }) {
      if (player) askToLook(game, player);
    },
    line(game, { player, value }) {
      const { from, text } = value as Line;
      if (player && !game.hasBlocked(player, from))
        game.send(player, "line", { from: from.name, text });
    },
    notice(game, { player, value }) {
      const { from, text } = value as Notice;
      if (player && !(from && game.hasBlocked(player, from))) game.send(player, "notice", text);
    },
  },
};

export default guilds;

/** Such as "invite Ada". The panel sends the same words that "/guild" takes. */
function order(game: Game, player: Actor, typed: string): void {
  const [deed, ...words] = typed.replace(/\p{C}/gu, "").trim().split(/\s+/);
  const what = Array.from(words.join(" ")).slice(0, MAX_TYPED).join("");
  if (isDeed(deed)) return game.ask("act", { id: game.characterId(player), deed, what }, player);
  const usage = phrase(
    "After /guild, type: found TAG NAME, invite NAME, accept, decline, promote NAME, demote NAME, kick NAME or leave.",
  );
  game.send(player, "notice", usage);
}

function askToLook(game: Game, player: Actor): void {
  game.ask("look", game.characterId(player), player);
}

function show(game: Game, player: Actor, { guild, invitations }: Sight): void {
  const welcome = invitations
    .filter(({ by }) => !game.hasBlocked(player, by))
    .map(({ by, ...invitation }) => ({ ...invitation, by: by.name }));
  game.setField(player, "tag", guild?.tag);
  game.send(player, "view", { guild, invitations: welcome } satisfies View);
}

function tellWhyNot(game: Game, { player, value, error }: Answer): void {
  const why = error ? phrase("That did not work. Try again in a moment.") : value;
  if (player && why) game.send(player, "refused", why);
}

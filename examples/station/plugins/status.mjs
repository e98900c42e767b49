/** The server's half of the status board. It counts wrecked robots, and reports when asked. */

const ROBOTS = ["Stray Drone", "Scrap Drone", "Sentry", "Loader", "WARDEN"];

/** @type {import("zonekeep").Plugin} */
export default {
  name: "status",
  client: "plugins/status-panel.mjs",

  on: {
    kill(game, { player, mob }) {
      if (ROBOTS.includes(mob.name))
        game.addToRecord("wrecks", game.characterId(player), 1, player);
    },
  },

  messages: {
    report: (game, player) => game.ask("best", null, player),
  },

  // Records are read outside the tick. The result comes to the answer of the same name.
  work: {
    async best(outside) {
      const ranking = await outside.ranking("wrecks", { limit: 5 });
      const crew = await outside.characters({ ids: ranking.map(({ key }) => key) });
      return ranking.map(({ key, value }) => ({
        name: crew.find(({ id }) => id === key)?.name ?? "?",
        wrecks: value,
      }));
    },
  },

  answers: {
    best(game, { player, value }) {
      if (!player) return;
      game.send(player, "report", {
        power: game.variable("power"),
        minute: new Date(game.now).getUTCMinutes(),
        best: value ?? [],
      });
    },
  },
};

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { zonekeepJson } from "../support/cli.ts";
import { PROJECT } from "../support/needs.ts";
import { countOf, told } from "../support/playing.ts";
import { scratch } from "../support/scratch.ts";
import { launch, play } from "../support/server.ts";
import { field, worldOf } from "../support/worlds.ts";

/** All that it learns ends in a bag, which is what a recording's hashes see. Its work never answers the same twice. */
const ORACLE = `
import { appendFileSync } from "node:fs";
export default {
  name: "oracle",
  messages: { pray: (game, player, { seconds }) => game.after(seconds, "ask", null, player) },
  timers: {
    ask(game, _, player) {
      game.do(player, { add: { prayers: 1, piety: 1 } });
      game.addToRecord("prayers", "all", 1, player);
      game.ask("divine", null, player);
    },
  },
  work: {
    async divine(outside) {
      appendFileSync(process.env.DIARY ?? new URL("again.txt", import.meta.url), ".");
      return (await outside.record("prayers", "all")) + Math.ceil(Math.random() * 100);
    },
  },
  answers: {
    divine(game, { player, value }) {
      if (!player) return;
      const known = ["prayers", "bells", "piety"].map((name) => game.variable(name, player));
      game.give(player, "coins", known.reduce((sum, each) => sum + each, value + (game.now % 7)));
      game.send(player, "seconds", game.seconds);
    },
  },
};`;

test(
  "five minutes of variables, schedules, messages, timers and work replay to the same hashes, without the work",
  { timeout: 180_000 },
  async () => {
    const bell = {
      cron: "*/2 * * * * *",
      seconds: 3600,
      do: { add: { bells: 1 }, give: "Bun", spawn: { mob: "Moth", at: [4, 4] } },
    };
    const world = worldOf(
      {
        yard: {
          tiles: field(9),
          start: [1, 1],
          mobs: { Moth: { walkDistance: 3 } },
          schedules: { bell },
        },
      },
      {
        plugins: ["oracle.mjs"],
        variables: { prayers: { scope: "world" }, bells: { scope: "world" }, piety: {} },
      },
      { "oracle.mjs": ORACLE },
    );
    const [folder, diary] = [scratch(), path.join(scratch(), "diary.txt")];
    // From the source, since that is where the preload can reach the metronome.
    const program = [
      "--import",
      new URL("../zones/hurry-preload.ts", import.meta.url).href,
      path.join(PROJECT, "server/cli/main.ts"),
    ];
    const flags = ["--json", "--no-watch", "--port", "0", "--data", scratch(), "--record", folder];
    const server = await launch([...program, "serve", world, ...flags], { DIARY: diary });
    const players = [
      await play(server.url, { name: "Ada" }),
      await play(server.url, { name: "Bob" }),
    ];
    for (const [index, player] of players.entries()) {
      const pray = () =>
        player.send({
          type: "plugin",
          plugin: "oracle",
          message: "pray",
          data: { seconds: 7 + index * 4 },
        });
      player.on("plugin", pray);
      pray();
    }
    await expect
      .poll(() => told(players[0]!, "plugin").at(-1)?.data ?? 0, { timeout: 150_000 })
      .toBeGreaterThan(300);
    await server.stop();
    const files = readdirSync(folder).sort();

    const [whole, midway] = await Promise.all([
      zonekeepJson("replay", folder),
      zonekeepJson("replay", path.join(folder, files[3]!)),
    ]);

    expect(readFileSync(diary, "utf8").length).toBeGreaterThan(10);
    expect(countOf(players[0]!, "Bun")).toBeGreaterThan(1);
    expect([whole.json, midway.json]).toMatchObject([
      { matches: true, meetings: files.length - 1 },
      { matches: true, ticks: 1200, hashes: 12 },
    ]);
    expect(whole.json.ticks).toBeGreaterThan(6000);
    expect(readdirSync(world)).not.toContain("again.txt");
  },
);

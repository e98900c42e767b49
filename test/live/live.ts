import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { zonekeepJson } from "../support/cli.ts";
import { told } from "../support/playing.ts";
import { scratch } from "../support/scratch.ts";
import { play, serve, type TestClient, type TestServer } from "../support/server.ts";
import { worldOf } from "../support/worlds.ts";

type Settings = Record<string, unknown>;

/** A world that Ada already plays, and that its author goes on changing. */
export async function liveWorld(zones: Record<string, Settings>, settings: Settings = {}) {
  const [folder, data] = [worldOf(zones, settings), scratch()];
  const server: TestServer = await serve(folder, { data });
  const ada: TestClient = await play(server.url, { name: "Ada" });

  /** With null, a file is deleted. */
  function write(files: Record<string, Settings | string | null>) {
    for (const [name, content] of Object.entries(files)) {
      const file = path.join(folder, `${name}.json`);
      if (content === null) rmSync(file);
      else writeFileSync(file, typeof content === "string" ? content : JSON.stringify(content));
    }
  }

  const live = {
    server,
    ada,
    write,
    /** While the server runs. Settles once Ada has the new zone and her sheet under it. */
    async save(files: Parameters<typeof write>[0]) {
      const { events } = live.ada;
      const since = events.length;
      write(files);
      await expect
        .poll(() =>
          events
            .slice(since)
            .map(({ type }) => type)
            .join(),
        )
        .toMatch(/welcome.*sheet/);
    },
    /** While it is stopped. */
    async restartWith(files: Parameters<typeof write>[0]) {
      await live.server.stop();
      write(files);
      live.server = await serve(folder, { data });
      live.ada = await play(live.server.url, { token: ada.token! });
    },
    log: () => live.server.logs.map((line) => String(JSON.parse(line).msg)).join("\n"),
    async audit() {
      await live.server.stop();
      return (await zonekeepJson("audit", "--data", data)).json.problems;
    },
    refusals: () => told(live.ada, "refused").map(({ text }) => text),
  };
  return live;
}

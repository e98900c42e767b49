import { describe, test } from "vitest";
import { post } from "../support/playing.ts";
import { serve } from "../support/server.ts";
import { needPostgres } from "../support/services.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";
import { adaAt, expectPlayAndEntry, ownPostgres, relayTo } from "./stand.ts";

/** Ada is at play, and a rush of guests has filled the pool. */
async function busyServer() {
  const relay = await relayTo((await ownPostgres()).url);
  const server = await serve(worldOf(TWO_ZONES), { env: { DATABASE_URL: relay.url } });
  const ada = await adaAt(server.url);
  await Promise.all(
    Array.from({ length: 16 }, (_, index) =>
      post(`${server.url}/api/enter`, { name: `Guest ${index}` }),
    ),
  );
  return { relay, server, ada };
}

describe.skipIf(!needPostgres())("when PostgreSQL's open connections fall silent for good", () => {
  test("play and entry come back", async () => {
    const { relay, server, ada } = await busyServer();

    relay.harmAll("silence");

    await expectPlayAndEntry(ada, server);
  });

  test("they do even if half of a statement has arrived, with a player's row locked", async () => {
    const { relay, server, ada } = await busyServer();

    // All but its last bytes, so that PostgreSQL is at work on it and not idle.
    await relay.strike({ harm: "silence", on: /set record/, passing: 0.99, isOnAll: true });

    await expectPlayAndEntry(ada, server);
  });
});

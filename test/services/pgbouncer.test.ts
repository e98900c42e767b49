import { describe, expect, onTestFinished, test } from "vitest";
import { zonekeepJson } from "../support/cli.ts";
import { serve } from "../support/server.ts";
import { needPgBouncer, needPostgres, query, startPgBouncer } from "../support/services.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";
import { adaAt, expectPlayAndEntry, ownPostgres, relayTo } from "./stand.ts";

const LOCK_NOT_AVAILABLE = "55P03";

describe.skipIf(!needPostgres() || !needPgBouncer())("behind a default PgBouncer", () => {
  test.for(["session", "transaction"] as const)(
    "in %s pooling it runs, and a process that is paused in a commit keeps no row locked",
    async (poolMode) => {
      const postgres = await ownPostgres();
      const bouncer = await startPgBouncer(postgres.url, poolMode);
      onTestFinished(bouncer.remove);
      const relay = await relayTo(bouncer.url);
      const server = await serve(worldOf(TWO_ZONES), { env: { DATABASE_URL: relay.url } });
      const ada = await adaAt(server.url);
      const tryLock = () =>
        query(postgres.url, "select id from characters for update nowait").then(
          () => "free",
          ({ code }) => code,
        );

      // The relay only picks the moment: Ada's row is locked, and the server has yet to hear so.
      await relay.strike({ harm: "stall", on: /set record/, passing: 1 });
      server.process.kill("SIGSTOP");
      relay.deliver();
      expect(await tryLock()).toBe(LOCK_NOT_AVAILABLE);
      await expect.poll(tryLock, { interval: 250 }).toBe("free");
      server.process.kill("SIGCONT");

      await expectPlayAndEntry(ada, server);
      expect(await zonekeepJson("audit", "--database-url", bouncer.url)).toMatchObject({
        code: 0,
        json: { problems: [] },
      });
    },
  );
});

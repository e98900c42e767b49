import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { post } from "../support/playing.ts";
import { serve } from "../support/server.ts";
import { needPostgres, query } from "../support/services.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";
import { ownPostgres, relayTo } from "./stand.ts";

test.skipIf(!needPostgres())(
  "a claim that is answered after a `begin` was held past its deadline is stored",
  async () => {
    const postgres = await ownPostgres();
    const relay = await relayTo(postgres.url);
    const server = await serve(worldOf(TWO_ZONES), { env: { DATABASE_URL: relay.url } });
    const { token } = (await post(`${server.url}/api/enter`, { name: "Guest" })).body;

    const struck = relay.strike({ harm: "stall", on: /begin/i });
    const held = post(`${server.url}/api/enter`, { name: "Held" });
    await struck;
    await setTimeout(16_000);
    relay.deliver();
    await held;
    await setTimeout(200);
    const claim = { token, name: "Ada", password: "correct horse" };
    await expect.poll(async () => (await post(`${server.url}/api/claim`, claim)).status).toBe(200);
    await server.stop("SIGKILL");

    const claimed = await query(
      postgres.url,
      "select name from characters where password_hash is not null",
    );
    expect(claimed).toEqual([{ name: "Ada" }]);
  },
);

test.skipIf(!needPostgres())(
  "a write that was given up on cannot arrive late and undo the next",
  async () => {
    const postgres = await ownPostgres();
    const relay = await relayTo(postgres.url);
    const server = await serve(worldOf(TWO_ZONES), { env: { DATABASE_URL: relay.url } });
    const { token } = (await post(`${server.url}/api/enter`, { name: "Guest" })).body;
    const api = (route: string, body: unknown) => post(`${server.url}/api/${route}`, body);
    const login = { name: "Ada", password: "correct horse" };
    await api("claim", { token, ...login });

    void relay.strike({ harm: "stall", on: /delete from "tokens" where "character_id" = \$1\0/ });
    expect((await api("logout", { token, everywhere: true })).status).toBe(503);
    await expect.poll(async () => (await api("enter", login)).status).toBe(200);
    const later = (await api("enter", login)).body.token;
    relay.deliver();
    await setTimeout(500);

    expect((await api("account", { token: later })).status).toBe(200);
  },
);

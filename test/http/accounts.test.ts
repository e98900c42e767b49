import { expect, test } from "vitest";
import { gather, seen, told } from "../support/playing.ts";
import { play } from "../support/server.ts";
import { ADMIN, DAY_MS, giveCoins, NEW, OLD, onEachDatabase } from "./accounts.ts";

onEachDatabase((start) => {
  test("a player changes their password, which cancels their other tokens", async () => {
    const { url, api } = await start();
    const { token } = await play(url, { name: "Ada" });
    const change = (password: string, newPassword = NEW) =>
      api("password", { token, password, newPassword });
    expect([(await change(OLD)).status, (await api("account", { token })).body]).toEqual([
      409,
      { name: "Ada", hasPassword: false },
    ]);
    await api("claim", { token, name: "Ada", password: OLD });
    const other = (await api("enter", { name: "Ada", password: OLD })).body.token;

    const attempts = [await change("a wrong one"), await change(OLD, "short"), await change(OLD)];

    expect(attempts.map(({ status }) => status)).toEqual([403, 400, 200]);
    const entries = [
      { name: "Ada", password: OLD },
      { token: other },
      { name: "Ada", password: NEW },
      { token },
    ];
    const statuses = [];
    for (const entry of entries) statuses.push((await api("enter", entry)).status);
    expect(statuses).toEqual([401, 401, 200, 200]);
  });

  test("a reset code works once, within a day, and puts out whoever was in", async () => {
    const { url, server, api, act, inStore } = await start();
    const thief = await play(url, { name: "Ada" });
    await thief.claim("Ada", OLD);
    const codeFor = async () => (await act("Ada", "reset")).body.code as string;
    const [replaced, code] = [await codeFor(), await codeFor()];
    const reset = (given: string) => api("reset", { code: given, password: NEW });

    const [stale, used, again] = [
      await reset(replaced),
      await reset(code.toLowerCase().replaceAll("-", " ")),
      await reset(code),
    ];

    expect([stale.status, used.body.name, again.status]).toEqual([401, "Ada", 401]);
    await expect.poll(() => thief.status).toBe("closed");
    expect((await api("enter", { token: thief.token })).status).toBe(401);
    for (const credentials of [{ token: used.body.token }, { name: "Ada", password: NEW }])
      expect((await play(url, credentials)).sheet!.name).toBe("Ada");
    const late = await codeFor();
    const stored = await inStore((sql) =>
      sql
        .updateTable("resets")
        .set((row) => ({ expires_at: row("expires_at", "-", DAY_MS) }))
        .returningAll()
        .execute(),
    );
    expect((await reset(late)).status).toBe(401);
    expect(JSON.stringify([stored, server.logs])).not.toMatch(
      new RegExp(late.replaceAll("-", "-?")),
    );
  });

  test("a player downloads all that is known of them, and no secret", async () => {
    const { url, api } = await start();
    const ada = await play(url, { name: "Ada" });
    await gather(ada, "Moonbell");
    await ada.claim("Ada", OLD);

    const { body } = await api("export", { token: ada.token });

    expect(body).toMatchObject({
      name: "Ada",
      address: "127.0.0.1",
      hasPassword: true,
      character: { coins: 10, bag: ada.sheet!.bag },
      ledger: [
        { item: "coins", reason: "start" },
        { item: "moonbell", count: 1, reason: "gather" },
      ],
    });
    expect(JSON.stringify(body)).not.toMatch(/scrypt|[\da-f]{64}/);
    expect((await api("export", { token: "another" })).status).toBe(401);
  });

  test("a character that has traded is erased by its player or an admin, and the audit adds up", async () => {
    const { url, api, act, audit, inStore } = await start();
    const [ada, bob, cy] = [
      await play(url, { name: "Ada" }, { reconnects: true }),
      await play(url, { name: "Bob" }),
      await play(url, { login: "7" }),
    ];
    await giveCoins(ada, bob, 4);
    await giveCoins(bob, cy, 1);
    await ada.claim("Ada", OLD);
    await act("Ada", "reset");
    expect((await api("erase", { token: ada.token })).status).toBe(403);

    expect((await api("erase", { token: ada.token, password: OLD })).status).toBe(200);
    await cy.leave();
    expect((await act("Member", "erase")).status).toBe(200);

    await expect
      .poll(() => [ada.status, told(ada, "dismissed")[0]?.reason, seen(bob, "Ada")])
      .toEqual(["closed", "erased", []]);
    expect(await audit()).toEqual({ characters: 1, items: 0, coins: 13, problems: [] });
    const tables = ["characters", "tokens", "logins", "resets"] as const;
    const rows = await inStore((sql) =>
      Promise.all(tables.map((table) => sql.selectFrom(table).selectAll().execute())),
    );
    expect(rows.map(({ length }) => length)).toEqual([1, 1, 0, 0]);
    expect((await play(url, { name: "Ada" })).sheet!.name).toBe("Ada");
  });

  test("text that no database can hold is refused alike", async () => {
    const { url } = await start();
    const status = async (route: string) =>
      (await fetch(`${url}/api/admin/${route}`, { headers: ADMIN })).status;

    expect([await status("characters?name=a%00b"), await status("ledger?character=a%00b")]).toEqual(
      [400, 400],
    );
  });
});

import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openStore } from "../../server/store/store.ts";
import { zonekeepJson } from "../support/cli.ts";
import { countOf, gather, post, seen, told } from "../support/playing.ts";
import { play, serve, type TestClient } from "../support/server.ts";
import { needPostgres, startPostgres, type Postgres } from "../support/services.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

const ADMIN = { Authorization: "Bearer a-long-enough-admin-token" };
const [OLD, NEW] = ["open sesame", "correct horse"];
const DAY_MS = 86_400_000;

const LOGIN = `export default { name: "forum", login: (id) => ({ id, name: "Member" }) };`;

for (const kind of ["sqlite", "postgres"] as const) {
  describe.skipIf(kind === "postgres" && !needPostgres())(`on ${kind}`, () => {
    let postgres: Postgres | undefined;
    beforeAll(async () => {
      if (kind === "postgres") postgres = await startPostgres();
    });
    afterAll(() => postgres?.remove());

    async function start() {
      const databaseUrl = await postgres?.newDatabase();
      const settings = {
        plugins: "forum.mjs",
        player: { bagSlots: 2, items: { item: "coins", count: 10 } },
      };
      const server = await serve(worldOf(TWO_ZONES, settings, { "forum.mjs": LOGIN }), {
        flags: ["--admin-token", ADMIN.Authorization.slice(7), "--trust-proxy", "loopback"],
        env: databaseUrl ? { DATABASE_URL: databaseUrl } : {},
      });
      const { url, data } = server;
      const get = async (route: string) =>
        (await fetch(`${url}/api/admin/${route}`, { headers: ADMIN })).json();
      const admin = (route: string, body: unknown = {}) =>
        post(`${url}/api/admin/${route}`, body, ADMIN);
      return {
        url,
        server,
        get,
        admin,
        api: (route: string, body: unknown, address = "127.0.0.1") =>
          post(`${url}/api/${route}`, body, { "X-Forwarded-For": address }),
        act: async (name: string, act: string, body?: unknown) =>
          admin(`characters/${(await get(`characters?name=${name}`))[0].id}/${act}`, body),
        async audit() {
          const where = databaseUrl ? ["--database-url", databaseUrl] : ["--data", data];
          return (await zonekeepJson("audit", ...where)).json;
        },
        async inStore<Result>(
          work: (sql: Awaited<ReturnType<typeof openStore>>["sql"]) => Promise<Result>,
        ) {
          const store = await openStore({ data, databaseUrl }, "tool");
          return work(store.sql).finally(() => store.close());
        },
      };
    }

    async function giveCoins(giver: TestClient, taker: TestClient, coins: number) {
      const pair = [giver, taker];
      const had = taker.sheet!.coins;
      giver.send({ type: "trade", target: taker.zone!.state.you });
      taker.send({ type: "trade", target: giver.zone!.state.you });
      await expect.poll(() => told(giver, "trade").at(-1)?.trade).toBeDefined();
      giver.send({ type: "offer", stacks: [], coins });
      await expect.poll(() => told(giver, "trade").at(-1)?.trade?.mine.coins).toBe(coins);
      const { version } = told(giver, "trade").at(-1)!.trade!;
      for (const each of pair) each.send({ type: "confirm", version });
      await expect.poll(() => taker.sheet!.coins).toBe(had + coins);
    }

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

    test("an admin renames a character, whose party and password follow it", async () => {
      const { url, act } = await start();
      const [ada, bob] = [await play(url, { name: "Ada" }), await play(url, { name: "Bob" })];
      await ada.claim("Ada", OLD);
      ada.send({ type: "chat", text: "/invite Bob" });
      await expect.poll(() => told(bob, "invited")).toHaveLength(1);
      bob.send({ type: "chat", text: "/accept" });
      await expect.poll(() => told(bob, "party").at(-1)?.members).toHaveLength(2);

      const statuses = [];
      for (const name of ["B\u043eb", "\u3164", "Admin"])
        statuses.push((await act("Ada", "rename", { name })).status);

      expect(statuses).toEqual([409, 400, 200]);
      await expect
        .poll(() => [
          ada.sheet!.name,
          seen(bob, "Admin").length,
          told(bob, "party").at(-1)!.members[0]!.name,
        ])
        .toEqual(["Admin", 1, "Admin"]);
      expect((await play(url, { name: "Admin", password: OLD })).sheet!.coins).toBe(10);
    });

    test.each(["playing", "away"])(
      "an admin gives to and takes from one who is %s, all or nothing, through the ledger",
      async (state) => {
        const { url, get, act, audit } = await start();
        const ada = await play(url, { name: "Ada" });
        if (state === "away") await ada.leave();
        await expect
          .poll(async () => (await get("characters?name=Ada"))[0].isPlaying)
          .toBe(state === "playing");
        const orders = [
          ["give", { item: "Bun", count: 120 }],
          ["give", { item: "Sword" }],
          ["give", { item: "Bnu" }],
          ["give", { item: "coins", count: 999_999_999_999 }],
          ["take", { item: "bun", count: 121 }],
          ["take", { item: "bun", count: 100 }],
          ["take", { item: "coins", count: 3 }],
        ] as const;

        const answers = [];
        for (const [name, body] of orders) answers.push((await act("Ada", name, body)).body.error);

        expect(answers).toEqual([
          undefined,
          "Its bag has no room for that.",
          'The world has no item "Bnu". Did you mean "bun"?',
          "A character holds at most 999999999999 coins.",
          "It has only 120 × bun.",
          undefined,
          undefined,
        ]);
        expect(await audit()).toEqual({ characters: 1, items: 20, coins: 7, problems: [] });
        expect(
          (await get("ledger?item=bun")).map(({ reason }: { reason: string }) => reason),
        ).toEqual(["admin", "admin", "admin"]);
        expect(countOf(await play(url, { token: ada.token! }), "Bun")).toBe(20);
      },
    );

    test("a ban for a time says until when, leaves the player their data, and ends by itself", async () => {
      const { url, api, get, act } = await start();
      const { token } = await play(url, { name: "Ada" });

      await act("Ada", "ban", { minutes: 600 });

      expect((await api("enter", { token })).body.error).toMatch(
        /^This character is banned until 20\d\d-\d\d-\d\d \d\d:\d\d UTC\.$/,
      );
      expect((await get("characters?name=Ada"))[0]).toMatchObject({
        isBanned: true,
        isPlaying: false,
        bannedUntil: expect.any(Number),
      });
      expect((await api("export", { token })).status).toBe(200);
      await act("Ada", "ban", { minutes: 0.001 });
      await expect.poll(async () => (await api("enter", { token })).status).toBe(200);
      expect([
        (await play(url, { token: token! })).status,
        (await get("characters?name=Ada"))[0].isBanned,
      ]).toEqual(["playing", false]);
    });

    test("a ban on an address or a range puts its players out and keeps new ones out, until it is lifted", async () => {
      const { url, api, get, admin, act } = await start();
      await api("enter", { name: "Rogue" }, "2001:db8:1:2::7");
      const ada = await play(url, { name: "Ada" });
      const statusesFrom = (...addresses: string[]) =>
        Promise.all(
          addresses.map(async (address) => (await api("enter", { name: "New" }, address)).status),
        );

      expect((await act("Rogue", "ban", { address: true })).body.address).toBe("2001:db8:1:2::/64");
      await admin("ban", { address: "192.0.2.77/25", minutes: 600 });
      await admin("ban", { address: "198.51.100.1", minutes: 0.0001 });

      expect(
        await statusesFrom(
          "2001:db8:1:2::8",
          "2001:db8:1:3::7",
          "::ffff:192.0.2.1",
          "192.0.2.128",
          "198.51.100.1",
        ),
      ).toEqual([403, 200, 403, 200, 200]);
      expect([ada.status, (await admin("ban", { address: "127.0.0.1" })).body.kicked]).toEqual([
        "playing",
        1,
      ]);
      await expect.poll(() => told(ada, "dismissed")).toMatchObject([{ reason: "kicked" }]);
      expect((await api("enter", { token: ada.token })).body.error).toBe("This address is banned.");
      await admin("unban", { address: "127.0.0.1" });
      expect((await api("enter", { token: ada.token })).status).toBe(200);
      expect((await get("bans")).map(({ address }: { address: string }) => address)).toEqual([
        "192.0.2.0/25",
        "2001:db8:1:2::/64",
      ]);
      for (const address of ["nonsense", "1", "0.0.0.0/0", "192.0.2.1/33"])
        expect((await admin("ban", { address })).status).toBe(400);
    });

    test("pruning erases only guests who have been away for long", async () => {
      const { url, api, get, admin, audit, inStore } = await start();
      const [gone, playing] = [
        await play(url, { name: "Gone" }),
        await play(url, { name: "Playing" }),
      ];
      await giveCoins(gone, playing, 5);
      await gone.leave();
      const { token } = (await api("enter", { name: "Claimed" })).body;
      await api("claim", { token, name: "Claimed", password: OLD });
      await api("enter", { login: "7" });
      const back = (await api("enter", { name: "Back" })).body;
      await Promise.all(
        Array.from({ length: 110 }, (_, index) => api("enter", { name: `Bot ${index}` })),
      );
      await inStore((sql) =>
        sql
          .updateTable("characters")
          .set({ seen_at: Date.now() - 31 * DAY_MS })
          .execute(),
      );
      await api("enter", { token: back.token });

      const counts = [];
      for (const body of [{ days: 32 }, { days: 30, dryRun: true }, { days: 30 }])
        counts.push((await admin("prune", body)).body.guests);

      expect(counts).toEqual([0, 111, 111]);
      expect((await get("characters")).map(({ name }: { name: string }) => name)).toEqual([
        "Back",
        "Claimed",
        "Member",
        "Playing",
      ]);
      expect((await audit()).problems).toEqual([]);
    });

    test("text that no database can hold is refused alike", async () => {
      const { url } = await start();
      const status = async (route: string) =>
        (await fetch(`${url}/api/admin/${route}`, { headers: ADMIN })).status;

      expect([
        await status("characters?name=a%00b"),
        await status("ledger?character=a%00b"),
      ]).toEqual([400, 400]);
    });
  });
}

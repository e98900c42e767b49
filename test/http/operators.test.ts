import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { countOf, seen, told } from "../support/playing.ts";
import { play } from "../support/server.ts";
import { DAY_MS, giveCoins, OLD, onEachDatabase } from "./accounts.ts";

onEachDatabase((start) => {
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

  test("erasing a plugin's account does not lift its ban", async () => {
    const { api, act } = await start();
    const { token } = (await api("enter", { login: "ada" })).body;
    await act("Member", "ban");

    expect((await api("erase", { token })).status).toBe(200);

    expect((await api("enter", { login: "ada" })).status).toBe(403);
    await act("Member", "unban");
    expect((await api("enter", { login: "ada" })).status).toBe(200);
  });

  test("a gift that is made as its player leaves is answered, and given once", async () => {
    const { url, act } = await start();
    let ada = await play(url, { name: "Ada" });

    const gifts = [];
    for (let round = 0; round < 3; round++) {
      const left = ada.leave();
      for (let gift = 0; gift < 10; gift++) {
        gifts.push(act("Ada", "give", { item: "coins", count: 1 }));
        await setTimeout(8);
      }
      await Promise.all([left, ...gifts]);
      ada = await play(url, { token: ada.token! });
    }

    const statuses = (await Promise.all(gifts)).map(({ status }) => status);
    expect(statuses.filter((status) => status !== 200 && status !== 409)).toEqual([]);
    expect(ada.sheet!.coins).toBe(10 + statuses.filter((status) => status === 200).length);
  });
});

import { sql } from "kysely";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import type { Character } from "../../server/content/character.ts";
import { plainRules } from "../../server/content/world.ts";
import { newCharacter } from "../../server/sim/players/new-character.ts";
import { claimCharacter, logIn, logInByKey } from "../../server/store/accounts.ts";
import { audit } from "../../server/store/audit.ts";
import { setBanned } from "../../server/store/bans.ts";
import { editAbsent, findCharacters, searchCharacters } from "../../server/store/characters.ts";
import { Committer } from "../../server/store/committer.ts";
import {
  leaseZone,
  ownershipOf,
  releaseZone,
  renewZones,
  roomRunning,
  transfer,
  type Lease,
} from "../../server/store/leases.ts";
import { foldLedger, historyOf } from "../../server/store/ledger.ts";
import { openStore, type StoreLocation } from "../../server/store/store.ts";
import {
  createGuest,
  ownerOfToken,
  revokeAllTokens,
  revokeToken,
} from "../../server/store/tokens.ts";
import { writeBatch } from "../../server/store/write.ts";
import { scratch } from "../support/scratch.ts";
import { needPostgres, startPostgres, type Postgres } from "../support/services.ts";

const made = (name: string) => newCharacter(name, plainRules("yard"));

for (const kind of ["sqlite", "postgres"] as const) {
  describe.skipIf(kind === "postgres" && !needPostgres())(`the store on ${kind}`, () => {
    let postgres: Postgres | undefined;
    beforeAll(async () => {
      if (kind === "postgres") postgres = await startPostgres();
    });
    afterAll(() => postgres?.remove());

    async function open(given?: StoreLocation) {
      const location = given ?? { data: scratch(), databaseUrl: await postgres?.newDatabase() };
      const store = await openStore(location, "tool");
      onTestFinished(() => store.close());
      const failures: unknown[] = [];
      const committer = new Committer(store, {
        onCommit: () => {},
        onFailure: (error) => failures.push(error),
      });
      await leaseZone(store, "yard/1", "yard", "room");

      async function seat(name: string) {
        const { characterId, token } = await createGuest(store, made(name));
        const { ticket, character } = (await transfer(store, { characterId, epoch: 0 }, "room"))!;
        const lease: Lease = { ...ticket, room: "room", serial: 0, isLost: false };
        function earn(count: number, more: { linked?: string[]; reason?: "trade" } = {}) {
          character.coins += count;
          const change = {
            character: { ...character },
            ledger: [{ item: "coins", count, reason: more.reason ?? ("loot" as const) }],
          };
          return { ...change, linked: more.linked ?? [], isLast: false };
        }
        return {
          id: characterId,
          token,
          lease,
          earn,
          commit: (...how: Parameters<typeof earn>) => committer.commit(lease, earn(...how)),
        };
      }
      const coinsOf = async (name: string) => (await searchCharacters(store, name))[0]?.coins;
      return { store, location, seat, coinsOf, failures };
    }

    test("writes are stored in order, merged while they wait, and all reach the ledger", async () => {
      const { store, seat, coinsOf } = await open();
      const ada = await seat("Ada");

      expect(await Promise.all([ada.commit(1), ada.commit(2), ada.commit(4)])).toEqual([
        true,
        true,
        true,
      ]);

      expect(await coinsOf("Ada")).toBe(7);
      expect((await historyOf(store, { item: "coins" })).map(({ count }) => count)).toEqual([
        4, 2, 1,
      ]);
    });

    test("a ticket is good once, and a write under an old epoch is refused", async () => {
      const { store, seat, coinsOf } = await open();
      const ada = await seat("Ada");
      await ada.commit(1);

      const attempts = await Promise.all([1, 2, 3].map(() => transfer(store, ada.lease, "room")));

      expect(attempts.filter(Boolean).map((taken) => taken!.character.coins)).toEqual([1]);
      expect([await ada.commit(10), await coinsOf("Ada")]).toEqual([false, 1]);
    });

    test("both sides of a trade are stored, or neither, and then nothing that builds on it", async () => {
      const { store, seat, coinsOf } = await open();
      const [ada, bob, eve] = [await seat("Ada"), await seat("Bob"), await seat("Eve")];
      await ada.commit(5);
      await transfer(store, ada.lease, null);

      const outcomes = [
        ada.commit(-5, { linked: [bob.id] }),
        bob.commit(5, { linked: [ada.id] }),
        eve.commit(3),
      ];

      expect([...(await Promise.all(outcomes)), await bob.commit(1)]).toEqual([
        false,
        false,
        true,
        false,
      ]);
      expect(await Promise.all(["Ada", "Bob", "Eve"].map(coinsOf))).toEqual([5, 0, 3]);
    });

    test("a batch that is tried again after going through is not stored twice", async () => {
      const { store, seat } = await open();
      const ada = await seat("Ada");
      const write = { ...ada.earn(3), lease: ada.lease, serial: 1, isLast: true };

      expect([
        (await writeBatch(store, [write])).refused.size,
        (await writeBatch(store, [write])).refused.size,
      ]).toEqual([0, 0]);

      expect(await historyOf(store, { characterId: ada.id })).toHaveLength(1);
      expect((await ownershipOf(store, ada.id)).room).toBeNull();
    });

    test("a batch that fails leaves nothing, and is tried until it goes through", async () => {
      const { store, seat, coinsOf, failures } = await open();
      const ada = await seat("Ada");
      await sql`alter table ledger rename to elsewhere`.execute(store.sql);

      const stored = ada.commit(3);
      await expect.poll(() => failures.length).toBeGreaterThan(1);
      expect(await coinsOf("Ada")).toBe(0);
      await sql`alter table elsewhere rename to ledger`.execute(store.sql);

      expect([await stored, await coinsOf("Ada")]).toEqual([true, 3]);
    });

    test("a write that can never be stored is refused with its partner's, and holds up no other", async () => {
      const { seat, coinsOf } = await open();
      const [ada, bob, cy, di] = [
        await seat("Ada"),
        await seat("Bob"),
        await seat("Cy"),
        await seat("Di"),
      ];

      const outcomes = [
        ada.commit(1),
        bob.commit(2, { linked: [di.id] }),
        cy.commit(3),
        di.commit(4, { linked: [bob.id], reason: "a\0b" as "trade" }),
      ];

      expect(await Promise.all(outcomes)).toEqual([true, false, true, false]);
      expect(await Promise.all(["Ada", "Bob", "Cy", "Di"].map(coinsOf))).toEqual([1, 0, 3, 0]);
    });

    test("a zone has one room until its lease runs out, and the room that lost it cannot save", async () => {
      const { store, seat } = await open();
      const ada = await seat("Ada");
      expect([
        await leaseZone(store, "yard/1", "yard", "rival"),
        await renewZones(store, ["room", "rival"]),
      ]).toEqual([false, ["room"]]);

      await store.sql.updateTable("zone_leases").set({ expires_at: 0 }).execute();
      const taken = await Promise.all(
        ["rival", "other"].map((room) => leaseZone(store, "yard/1", "yard", room)),
      );

      expect(taken.filter(Boolean)).toHaveLength(1);
      expect([await renewZones(store, ["room"]), await ada.commit(1)]).toEqual([[], false]);
      await releaseZone(store, (await roomRunning(store, "yard/1"))!);
      expect(await roomRunning(store, "yard/1")).toBeUndefined();
    });

    test("names are unique in any letter case, and stay text", async () => {
      const { store, seat } = await open();
      for (const name of ["Ada", "ADA", "ada", "%' or 1=1; --"]) await seat(name);

      expect((await searchCharacters(store, "aD")).map(({ name }) => name)).toEqual([
        "Ada",
        "ADA2",
        "ada3",
      ]);
      expect((await searchCharacters(store, "%")).map(({ name }) => name)).toEqual([
        "%' or 1=1; --",
      ]);
      expect(await findCharacters(store, { name: "ada2" })).toMatchObject([
        { name: "ADA2", room: "room" },
      ]);
    });

    test("tokens and passwords are stored hashed, and tokens can be revoked", async () => {
      const { store, seat } = await open();
      const [ada, bob] = [await seat("Guest"), await seat("Bob")];

      expect(await claimCharacter(store, ada.id, "BOB", "open sesame")).toBe("nameTaken");
      expect(await claimCharacter(store, ada.id, "Ada", "open sesame")).toBe("claimed");
      await ada.commit(1);
      const login = (await logIn(store, "ada", "open sesame"))!;

      expect([login.characterId, await logIn(store, "Ada", "wrong")]).toEqual([ada.id, undefined]);
      expect((await searchCharacters(store, "Ada"))[0]).toMatchObject({
        name: "Ada",
        isClaimed: true,
      });
      const everything = JSON.stringify(
        await Promise.all(
          (["tokens", "characters"] as const).map((table) =>
            store.sql.selectFrom(table).selectAll().execute(),
          ),
        ),
      );
      for (const secret of [ada.token, login.token, "open sesame"])
        expect(everything).not.toContain(secret);
      await revokeToken(store, ada.token);
      expect([
        await ownerOfToken(store, ada.token),
        await ownerOfToken(store, login.token),
      ]).toEqual([undefined, ada.id]);
      await revokeAllTokens(store, ada.id);
      expect([
        await ownerOfToken(store, login.token),
        await ownerOfToken(store, bob.token),
      ]).toEqual([undefined, bob.id]);
    });

    test("a plugin's account keeps its character, a banned one cannot be taken, and a held one cannot be edited", async () => {
      const { store, seat } = await open();
      const { characterId } = await logInByKey(store, "forum:7", made("Ada"));
      expect((await logInByKey(store, "forum:7", made("Other"))).characterId).toBe(characterId);
      const edit = (character: Character) => ((character.isSilenced = true), []);

      expect([
        await editAbsent(store, characterId, edit),
        await editAbsent(store, (await seat("Bob")).id, edit),
      ]).toEqual([true, false]);
      await setBanned(store, characterId, true);

      expect(await transfer(store, { characterId, epoch: 0 }, "room")).toBeUndefined();
      expect(await searchCharacters(store, "Ada")).toMatchObject([
        { isMuted: true, isBanned: true },
      ]);
    });

    test("folding bounds the ledger and keeps it adding up; the audit finds what does not", async () => {
      const { store, seat } = await open();
      const [ada, bob] = [await seat("Ada"), await seat("Bob")];
      await Promise.all([
        ...Array.from({ length: 2500 }, () => ada.commit(2)),
        ada.commit(-9, { reason: "trade" }),
        bob.commit(9, { reason: "trade" }),
      ]);

      await Promise.all([foldLedger(store, 1), foldLedger(store, 1)]);

      expect(await historyOf(store, {})).toHaveLength(1);
      expect(await audit(store)).toEqual({ characters: 2, items: 0, coins: 5000, problems: [] });
      await store.sql.deleteFrom("ledger").execute();
      expect((await audit(store)).problems).toMatchObject([
        { code: "ledger-mismatch", character: "Bob" },
        { code: "unbalanced-trade" },
      ]);
    });

    test("a database from a newer version is refused, and left as it was", async () => {
      const { store, location } = await open();
      await store.sql.updateTable("schema_version").set({ version: 99 }).execute();

      await expect(openStore(location, "server")).rejects.toThrow(
        /version 99, from a newer Zonekeep/,
      );

      expect(await store.sql.selectFrom("schema_version").selectAll().execute()).toEqual([
        { version: 99 },
      ]);
      expect(await roomRunning(store, "yard/1")).toBe("room");
    });
  });
}

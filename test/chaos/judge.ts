import { isDeepStrictEqual } from "node:util";
import { spaceOfPlugin, WORLD_VARIABLES } from "../../server/content/records.ts";
import { audit } from "../../server/store/audit.ts";
import { characterIn } from "../../server/store/characters.ts";
import { recordsIn, valueOfRecord } from "../../server/store/records.ts";
import type { Store } from "../../server/store/store.ts";
import { ownerOfToken } from "../../server/store/tokens.ts";
import type { Answered } from "./newcomers.ts";
import { holdingsIn, type Holdings, type Trader } from "./trader.ts";

/** The audit finds duplicates: a record with more than its ledger, or a trade of which one side was stored. */
export async function duplicatesIn(store: Store) {
  const { problems } = await audit(store);
  return [
    ...problems.map(({ character, message }) => `${character ?? ""} ${message}`.trim()),
    ...(await faultsOfRecords(store)),
  ];
}

/** The world's records must agree with the ledger at every moment, since they are stored together. */
function faultsOfRecords({ sql, kind }: Store) {
  return sql
    .transaction()
    .setAccessMode("read only")
    .execute(async (db) => {
      const moment = { sql: db, kind };
      async function made(item: string) {
        const entries = db
          .selectFrom("ledger")
          .select("count")
          .where("item", "=", item)
          .where("reason", "!=", "trade");
        return (await entries.execute()).reduce((sum, { count }) => sum + count, 0);
      }
      const [tonics, medals] = [await made("tonic"), await made("medal")];
      const brewed = Number(await valueOfRecord(moment, { space: WORLD_VARIABLES, key: "brewed" }));
      const prizes = await recordsIn(moment, [spaceOfPlugin("raffle", "winners")]);
      const tableOf = (table: string) => recordsIn(moment, [spaceOfPlugin("guilds", table)]);
      const listed = (await tableOf("guilds")).flatMap(({ key, value }) =>
        Object(value).members.map(({ id }) => `${id} ${key}`),
      );
      const belonging = (await tableOf("people")).flatMap(({ key, value }) =>
        Object(value).tag ? `${key} ${Object(value).tag}` : [],
      );
      return [
        ...(isDeepStrictEqual(new Set(listed), new Set(belonging))
          ? []
          : ["the guilds' lists differ from their members' own records."]),
        ...(brewed === tonics
          ? []
          : [`the variable has ${brewed}, and the ledger has ${tonics} tonics.`]),
        ...(prizes.length === medals
          ? []
          : [`the raffle has ${prizes.length} prizes, and the ledger has ${medals} medals.`]),
        ...prizes.flatMap(({ key, value }) =>
          value === 1 ? [] : `prize ${key} was given more than once.`,
        ),
      ];
    });
}

/** Each state that a bot was told of must lie on the one history that the ledger holds, which ends in the stored record. */
export async function lossesOfTrader(store: Store, { token, told, name, done, homeGuild }: Trader) {
  const row = await characterOf(store, token!);
  if (!row) return [`${told[0]?.round}: ${name} was given a token, which was never stored.`];
  const ledger = await store.sql
    .selectFrom("ledger")
    .selectAll()
    .where("character_id", "=", row.id)
    .orderBy("id")
    .execute();
  const history: Holdings[] = [{}];
  for (const { item, count } of ledger) {
    const next = { ...history.at(-1), [item]: (history.at(-1)![item] ?? 0) + count };
    history.push(Object.fromEntries(Object.entries(next).filter(([, held]) => held !== 0)));
  }
  const stored = new Set(history.map(keyOf));
  const losses = told
    .filter(({ holdings }) => !stored.has(keyOf(holdings)))
    .map(
      ({ holdings, round }) =>
        `${round}: ${name} was told it had ${keyOf(holdings)}, which was never stored.`,
    );
  const crafts = ledger.filter(({ item, reason }) => item === "tonic" && reason === "craft").length;
  if (done.craft > crafts)
    losses.push(
      `${told.at(-1)?.round}: ${name} was told of ${done.craft} tonics, and ${done.craft - crafts} were never stored.`,
    );
  const person = await valueOfRecord(store, {
    space: spaceOfPlugin("guilds", "people"),
    key: row.id,
  });
  if (homeGuild && Object(person).tag !== homeGuild)
    losses.push(
      `${told.at(-1)?.round}: ${name} was told it was in ${homeGuild}, which was never stored.`,
    );
  if (!isDeepStrictEqual(holdingsIn(characterIn(row)), history.at(-1)))
    losses.push(`${told.at(-1)?.round}: ${name} has other than its history ends in.`);
  return losses;
}

/** Each token must lead to a character, which has the name that was claimed and a password. */
export async function lossesOfNewcomers(store: Store, answered: readonly Answered[]) {
  const losses = [];
  for (const { what, token, name, round } of answered) {
    const row = await characterOf(store, token);
    const isStored = row && (what === "guest" || (row.name === name && row.password_hash !== null));
    if (!isStored)
      losses.push(
        `${round}: a ${what}${name ? ` as ${name}` : ""} was answered with 200, and never stored.`,
      );
  }
  return losses;
}

async function characterOf(store: Store, token: string) {
  const id = (await ownerOfToken(store, token)) ?? "";
  return store.sql.selectFrom("characters").selectAll().where("id", "=", id).executeTakeFirst();
}

function keyOf(holdings: Holdings) {
  return JSON.stringify(Object.entries(holdings).sort(([a], [b]) => a.localeCompare(b)));
}

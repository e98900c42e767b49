import { isDeepStrictEqual } from "node:util";
import { audit } from "../../server/store/audit.ts";
import { characterIn } from "../../server/store/characters.ts";
import type { Store } from "../../server/store/store.ts";
import { ownerOfToken } from "../../server/store/tokens.ts";
import type { Answered } from "./newcomers.ts";
import { holdingsIn, type Holdings, type Trader } from "./trader.ts";

/** The audit finds duplicates: a record with more than its ledger, or a trade of which one side was stored. */
export async function duplicatesIn(store: Store) {
  const { problems } = await audit(store);
  return problems.map(({ character, message }) => `${character ?? ""} ${message}`.trim());
}

/** Each state that a bot was told of must lie on the one history that the ledger holds, which ends in the stored record. */
export async function lossesOfTrader(store: Store, { token, told, name }: Trader) {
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

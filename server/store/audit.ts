import { sql, type Kysely, type SelectQueryBuilder } from "kysely";
import { holdingsOf, stacksOf } from "../content/character.ts";
import { COINS } from "../content/items.ts";
import { characterIn } from "./characters.ts";
import type { Database, Tables } from "./schema.ts";

export interface Audit {
  characters: number;
  items: number;
  coins: number;
  problems: AuditProblem[];
}

export interface AuditProblem {
  code: "ledger-mismatch" | "bad-stack" | "unreadable" | "unbalanced-trade";
  character?: string;
  message: string;
}

/** Few enough that no transaction stays open for long. */
const PAGE = 200;

/** Checks that what each character has is just what its ledger adds up to, and that trades only moved things. */
export async function audit(
  { sql: db }: Database,
  onProgress: (characters: number) => void = () => {},
): Promise<Audit> {
  const result: Audit = { characters: 0, items: 0, coins: 0, problems: [] };
  // A page's characters and their ledgers must be read as of one moment.
  const reading = db.transaction().setAccessMode("read only");
  for (let after: string | undefined = ""; after !== undefined; onProgress(result.characters)) {
    const from: string = after;
    after = await reading.execute((transaction) => auditPage(transaction, from, result));
  }
  const trades = movements(db)
    .select(["item", total])
    .where("reason", "=", "trade")
    .groupBy("item");
  for (const { item, count } of (await trades.execute()).filter((each) => each.count !== 0)) {
    result.problems.push({
      code: "unbalanced-trade",
      message: `trades of "${item}" add up to ${count}, and not to 0.`,
    });
  }
  return result;
}

const total = sql<number>`sum(count)`.as("count");

function movements(
  db: Kysely<Tables>,
): SelectQueryBuilder<{ movements: Tables["balances"] }, "movements", object> {
  const columns = ["character_id", "item", "reason", "count"] as const;
  return db.selectFrom(
    db
      .selectFrom("ledger")
      .select(columns)
      .unionAll(db.selectFrom("balances").select(columns))
      .unionAll(
        db
          .selectFrom("erased_trades")
          .select([sql.lit("").as("character_id"), "item", sql.lit("trade").as("reason"), "count"]),
      )
      .as("movements"),
  );
}

/** Answers with the last id of the page, or undefined past the end. */
async function auditPage(
  db: Kysely<Tables>,
  after: string,
  result: Audit,
): Promise<string | undefined> {
  const rows = await db
    .selectFrom("characters")
    .select(["id", "name", "record"])
    .where("id", ">", after)
    .orderBy("id")
    .limit(PAGE)
    .execute();
  if (rows.length === 0) return undefined;
  const ids = rows.map(({ id }) => id);
  const sums = await movements(db)
    .select(["character_id", "item", total])
    .where("character_id", "in", ids)
    .groupBy(["character_id", "item"])
    .execute();
  for (const row of rows) {
    const ledger = new Map(
      sums.filter((sum) => sum.character_id === row.id).map(({ item, count }) => [item, count]),
    );
    result.characters++;
    try {
      auditCharacter(row, ledger, result);
    } catch (error) {
      result.problems.push({
        code: "unreadable",
        character: row.name,
        message: `its record cannot be read: ${String(error)}`,
      });
    }
  }
  return ids.at(-1);
}

function auditCharacter(
  row: { name: string; record: string },
  ledger: ReadonlyMap<string, number>,
  result: Audit,
): void {
  const report = (code: AuditProblem["code"], message: string): number =>
    result.problems.push({ code, character: row.name, message });
  const character = characterIn(row);
  const holdings = holdingsOf(character);
  for (const item of new Set([...holdings.keys(), ...ledger.keys()])) {
    const [has, due] = [holdings.get(item) ?? 0, ledger.get(item) ?? 0];
    result[item === COINS ? "coins" : "items"] += has;
    if (has !== due)
      report("ledger-mismatch", `has ${has} of "${item}", and its ledger adds up to ${due}.`);
  }
  const stacks = stacksOf(character);
  if (new Set(stacks.map(({ key }) => key)).size < stacks.length)
    report("bad-stack", "has two stacks with one key.");
  if (
    character.coins < 0 ||
    stacks.some(({ count, maxStack }) => !Number.isInteger(count) || count < 1 || count > maxStack)
  ) {
    report("bad-stack", "has a stack, or coins, of an impossible count.");
  }
}

import { sql, type Kysely } from "kysely";
import { lookKeyOf, nameKeyOf } from "../content/names.ts";
import { isStorableText } from "../content/text.ts";
import type { Tables } from "./schema.ts";

// Part of the second migration, and so never to be changed.

const PAGE = 1000;

/** Gives each name its look key, of look-alikes the first found, and ties each block to whoever has that name now. */
export async function keyNames(db: Kysely<Tables>): Promise<void> {
  const given = new Set<string>();
  for (let after = ""; ;) {
    const { rows } = await sql<{ id: string; name: string; record: string }>`
      select id, name, record from characters where id > ${after} order by id limit ${PAGE}`.execute(
      db,
    );
    const last = rows.at(-1);
    if (!last) return;
    after = last.id;

    const keys = rows.map(({ id, name }) => {
      const key = lookKeyOf(name);
      const isFirst = given.size < given.add(key).size;
      return sql`(${id}, ${isFirst ? key : null})`;
    });
    await sql`
      with keyed (id, look_key) as (values ${sql.join(keys)})
      update characters set look_key = keyed.look_key from keyed where characters.id = keyed.id`.execute(
      db,
    );
    for (const { id, record } of rows)
      if (record.includes('"blocked":["')) await tieBlocks(db, id, record);
  }
}

async function tieBlocks(db: Kysely<Tables>, id: string, record: string): Promise<void> {
  let character: { blocked: string[] };
  try {
    character = JSON.parse(record) as typeof character;
  } catch {
    // A damaged record is for the audit to report, and no reason to keep everyone out.
    return;
  }
  const names = new Map(
    character.blocked.filter(isStorableText).map((name) => [nameKeyOf(name), name]),
  );
  const { rows } = await sql<{ id: string; name_key: string }>`
    select id, name_key from characters where name_key in (${sql.join(["", ...names.keys()])})`.execute(
    db,
  );
  const blockedIds = Object.fromEntries(rows.map((row) => [row.id, names.get(row.name_key)]));
  await sql`update characters set record = ${JSON.stringify({ ...character, blockedIds })} where id = ${id}`.execute(
    db,
  );
}

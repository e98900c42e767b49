import type { CharacterReport } from "../../../shared/protocol/admin.ts";
import type { Database } from "../../store/schema.ts";

const MAX_LISTED = 1000;

/** The characters whose bans are in force, by name. */
export async function bannedCharacters({
  sql,
}: Database): Promise<Pick<CharacterReport, "id" | "name" | "bannedUntil">[]> {
  const rows = await sql
    .selectFrom("characters")
    .select(["id", "name", "banned_until"])
    .where("is_banned", "!=", 0)
    .where((row) => row("banned_until", "is", null).or("banned_until", ">", Date.now()))
    .orderBy("name_key")
    .limit(MAX_LISTED)
    .execute();
  return rows.map(({ id, name, banned_until }) => ({
    id,
    name,
    bannedUntil: banned_until ?? undefined,
  }));
}

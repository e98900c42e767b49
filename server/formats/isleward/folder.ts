import path from "node:path";
import type { Problems } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { readData } from "../files/read.ts";
import { readScript, Unread } from "../files/script.ts";
import type { Reading } from "../format.ts";
import { findDataFile, zoneFileOf } from "../zone-file/beside.ts";
import { dataAt, isRecord } from "../files/cursor.ts";

/** The files beside a map. The value of one that is absent is undefined. */
export type ZoneFolder = Record<"zone" | "chats" | "dialogues" | "quests", Data>;

export function readZoneFolder(map: string, { maps, problems }: Reading): ZoneFolder {
  const absent = dataAt({ file: map, line: 1 }, undefined);
  const zoneFile = zoneFileOf(map, maps);

  // A zone can be played without these, so one that cannot be read counts as empty.
  function optional(stem: string): Data {
    const file = findDataFile(path.dirname(map), [stem], maps);
    if (file === undefined) return absent;
    return problems.attempt(() => readFile(file, problems)) ?? dataAt({ file, line: 1 }, {});
  }

  return {
    zone: zoneFile === undefined ? absent : readFile(zoneFile, problems),
    chats: optional("chats"),
    dialogues: optional("dialogues"),
    quests: optional("quests"),
  };
}

function readFile(file: string, problems: Problems): Data {
  if (path.extname(file).toLowerCase() !== ".js") return readData(file, problems);
  const { exported } = readScript(file, problems);
  if (!exported) return readData(file, problems);
  return { ...exported, value: withoutCode(exported.value, problems) ?? {} };
}

/**
 * Code leaves its key behind with no value, so that a choice with a `prereq` is still known to have
 * one. A `simplify` function only hands the client a literal, and becomes that literal.
 */
function withoutCode(value: unknown, problems: Problems, key = ""): unknown {
  if (value instanceof Unread) {
    if (key === "simplify" && value.returns !== undefined)
      return withoutCode(value.returns, problems);
    const message = "zone files are never run, so code is left out. Write a plain value instead.";
    problems.warn("unread-code", value.source, message);
    return undefined;
  }
  if (Array.isArray(value))
    return value.map((each) => withoutCode(each, problems)).filter((each) => each !== undefined);
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, each]) => [name, withoutCode(each, problems, name)]),
  );
}

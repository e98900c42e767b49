import { isRecord } from "../../../files/cursor.ts";

/** Text that is JSON already, such as a layer's cells with a row on each line. */
export class Printed {
  readonly json: string;

  constructor(json: string) {
    this.json = json;
  }
}

export function printJson(value: unknown, indent = ""): string {
  if (value instanceof Printed) return value.json;
  const inner = `${indent} `;
  const block = (opening: string, entries: string[], closing: string): string =>
    entries.length === 0
      ? opening + closing
      : `${opening}\n${inner}${entries.join(`,\n${inner}`)}\n${indent}${closing}`;

  if (Array.isArray(value) && value.some((item) => typeof item === "object")) {
    const items = value.map((item) => printJson(item, inner));
    return block("[", items, "]");
  }
  if (!isRecord(value)) return JSON.stringify(value ?? null);
  const entries = Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([key, each]) => `${JSON.stringify(key)}: ${printJson(each, inner)}`);
  return block("{", entries, "}");
}

import { z } from "zod";
import type { Data } from "../files/data.ts";
import { child, membersOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import { answerOf, isTable, readFields, readValue } from "./fields.ts";
import type { Site } from "./site.ts";

/** Plain text on one line. */
export const prose: z.ZodType<string> = v.html.transform((text) =>
  text.replace(/\s+/g, " ").trim(),
);

const LINE = {
  name: "a line of chat",
  schema: z.object({ text: prose.optional() }),
  others: "condition",
  isOpenEnded: true,
};

/** Takes a text, a list of texts or of `{text}`, or a table of those by area. */
export function linesOf({ zone, problems }: Site, said: Data): string[] {
  const isByArea = isTable(said.value) && !Object.hasOwn(said.value, "text");
  return membersOf(isByArea ? child(said, zone.id) : said).flatMap((line) => {
    if (!isTable(line.value)) return readValue(prose, line, problems) || [];
    if (!answerOf(line, "condition", "what depends on it is left out", problems)) return [];
    return readFields(LINE, line, problems)?.text || [];
  });
}

/** All the lines, said in one go. */
export function speechOf(site: Site, said: Data): string | undefined {
  return linesOf(site, said).join(" ") || undefined;
}

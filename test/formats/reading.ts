import { Problems } from "../../server/content/problems.ts";
import type { Format, Reading } from "../../server/formats/format.ts";

/** What one format makes of one file, with no world round it. */
export function readAlone(format: Format, file: string, rules?: Reading["rules"]) {
  const problems = new Problems();
  const made = new Map();
  const once = (key, make) => made.get(key) ?? made.set(key, make()).get(key);
  const reading = { problems, maps: [file], rules, claim() {}, once };
  const zones = problems.attempt(() => format.read(file, reading));
  return { zones, zone: zones?.[0], problems: problems.list };
}

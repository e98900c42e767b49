import { readFileSync } from "node:fs";
import path from "node:path";
import { PROJECT } from "./needs.ts";

/** The code samples of a page that begin with a comment naming their file. */
export function samplesIn(page: string): Record<string, string> {
  const text = readFileSync(path.join(PROJECT, page), "utf8");
  return Object.fromEntries(
    [
      ...text.matchAll(
        /^```\w+\n((?:\/\/|#|\/\*|<!--) ([\w./-]+\.\w+)(?: \*\/| -->)?\n[^]*?)^```$/gm,
      ),
    ].map(([, code, name]) => [name!, code!]),
  );
}

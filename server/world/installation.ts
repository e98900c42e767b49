import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/** A file that ships with the package, whether this runs from its source or from `dist`. */
export function shipped(...parts: string[]): string {
  let folder = import.meta.dirname;
  while (!existsSync(path.join(folder, "package.json")) && folder !== path.dirname(folder))
    folder = path.dirname(folder);
  return path.join(folder, ...parts);
}

export const { version: VERSION, description: DESCRIPTION } = JSON.parse(
  readFileSync(shipped("package.json"), "utf8"),
) as Record<"version" | "description", string>;

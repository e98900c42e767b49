import fs from "node:fs";
import path from "node:path";
import { getSystemErrorMap } from "node:util";
import { Failure, shortPath } from "./output.ts";

export interface Overwriting {
  /** Whether to write over files that are there. */
  force: boolean;
  /** Never written over, even by way of a link. */
  inputs?: readonly string[];
}

/** Writes none unless all may be written. */
export function writeFiles(
  files: Iterable<readonly [file: string, content: string | Uint8Array]>,
  { force, inputs = [] }: Overwriting,
): void {
  const all = [...files];
  const kept = new Set(inputs.map(identityOf));
  const taken = all
    .map(([file]) => file)
    .filter(identityOf)
    .reverse();
  for (const file of taken) {
    if (fs.statSync(file).isDirectory())
      throw new Failure(`${shortPath(file)} is a folder. Choose another name.`);
    if (kept.has(identityOf(file)))
      throw new Failure(`${shortPath(file)} is one of the zone's own files. Choose another name.`);
  }
  if (taken[0] && !force)
    throw new Failure(`${shortPath(taken[0])} exists. Add --force to write over it.`);
  for (const [file, content] of all) {
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, content);
    } catch (error) {
      throw new Failure(`${shortPath(file)} cannot be written: ${causeOf(error)}.`);
    }
  }
}

/** Tells files apart as the disk does. Undefined if it is not there. */
function identityOf(file: string): string | undefined {
  const stats = fs.existsSync(file) ? fs.statSync(file, { bigint: true }) : undefined;
  return stats && `${stats.dev} ${stats.ino}`;
}

function causeOf(error: unknown): string {
  const { code, errno = 0 } = error as NodeJS.ErrnoException;
  if (code === "EEXIST" || code === "ENOTDIR") return "part of its path is a file, not a folder";
  return getSystemErrorMap().get(errno)?.[1] ?? String(error);
}

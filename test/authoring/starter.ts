import { editorFilesOf } from "../../server/authoring/editor-files.ts";
import { starterFiles } from "../../server/authoring/starter.ts";
import { PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";

/** As vitest.config.ts sets it, for a process that is given an environment of its own. */
export const { NODE_COMPILE_CACHE } = process.env;

let made: Record<string, string | Buffer> | undefined;

/** What `init` writes, with these files over it, and without the cost of a process. */
export function starterWorld(files: Record<string, string | Buffer> = {}): string {
  made ??= Object.fromEntries([...starterFiles(PROJECT), ...editorFilesOf("/nowhere/world")]);
  return scratch({ ...made, ...files });
}

import { editorFilesOf } from "../../server/authoring/editor-files.ts";
import { templateFiles } from "../../server/authoring/templates.ts";
import { PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";

let made: Record<string, string | Buffer> | undefined;

/** What `init` writes, with these files over it, and without the cost of a process. */
export function starterWorld(files: Record<string, string | Buffer> = {}): string {
  made ??= Object.fromEntries([
    ...templateFiles(PROJECT, "starter"),
    ...editorFilesOf("/nowhere/world"),
  ]);
  return scratch({ ...made, ...files });
}

import path from "node:path";
import type { Source } from "../content/problems.ts";
import { peekBytes } from "../formats/files/text.ts";

const HEADER_BYTES = 512;

/** What to tell of each LDtk project among these files that has not been exported. */
export function ldtkProblemsIn(
  files: readonly string[],
  maps: readonly string[],
): (Source & { message: string })[] {
  return files.filter(isLdtkProject).flatMap((file) => {
    const { dir, name } = path.parse(file);
    const exported = path.join(dir, name, "tiled");
    if (maps.some((map) => path.dirname(map) === exported)) return [];
    const message =
      "this is an LDtk project, which is not read. In LDtk's project settings, turn on the export to Tiled and save. Each level is then written as a .tmx map, in a folder beside this file, and those load as zones.";
    return { file, line: 1, message };
  });
}

/** LDtk can also save a project as .json. */
function isLdtkProject(file: string): boolean {
  if (!/\.json$/i.test(file)) return /\.ldtk$/i.test(file);
  return peekBytes(file, HEADER_BYTES).includes('"LDtk Project JSON"');
}

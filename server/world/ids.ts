import path from "node:path";
import { quote, type Problems } from "../content/problems.ts";
import { antorax } from "../formats/antorax/index.ts";
import { pathFrom } from "../formats/files/paths.ts";
import { flare } from "../formats/flare/index.ts";
import { flareIdsOf } from "../formats/flare/mods/atlas.ts";
import { once } from "../formats/once.ts";
import { zoneIdOf } from "../formats/zone-file/beside.ts";
import type { Recognised } from "./choose.ts";

/**
 * The zone of each file. Of the maps that share a name, the first keeps it, so that no player is
 * moved and no portal is turned. Those in other folders put their folder's name before it.
 */
export function idsOf(
  maps: Recognised,
  standIns: ReadonlyMap<string, string>,
  root: string,
  problems: Problems,
): Map<string, string> {
  const files = [...maps.keys()];
  const ids = new Map(files.map((file) => [file, zoneIdOf(file, files)]));
  const flareMaps = files.filter((file) => maps.get(file) === flare);
  // Flare keeps its own maps apart, and a Tiled map of the same name is the source of one.
  const flareNames = new Set(flareMaps.map((file) => ids.get(file)));
  for (const [file, id] of flareIdsOf(flareMaps)) ids.set(file, id);

  // A source stands in line where its export does. An Antorax script names its zones itself.
  const inLine = new Set(files.map((file) => standIns.get(file) ?? file));
  const namesakes = new Map<string, string[]>();
  for (const file of inLine) {
    const [id = "", format] = [ids.get(file), maps.get(file)];
    if (format !== antorax && format !== flare && !flareNames.has(id))
      once(namesakes, id, () => []).push(file);
  }

  const taken = new Set(ids.values());
  for (const [id, [first = "", ...others]] of namesakes) {
    const byFolder = new Map([[path.dirname(first), id]]);
    for (const file of others) {
      const longer = once(byFolder, path.dirname(file), () =>
        longerId(id, path.relative(root, file), taken),
      );
      taken.add(longer);
      ids.set(file, longer);
      if (longer === id) continue;
      const message = `${quote(pathFrom(path.dirname(file), first))} is already the zone ${quote(id)}, so this one is ${quote(longer)}.`;
      problems.note("inferred", { file, line: 1 }, message);
    }
  }
  for (const [file, played] of standIns) ids.set(file, ids.get(played) ?? "");
  return ids;
}

/** With as many of its folders' names before it as make it new. Those above the world's may differ by machine. */
function longerId(id: string, file: string, taken: ReadonlySet<string>): string {
  const folders = path
    .dirname(file)
    .normalize()
    .split(path.sep)
    .filter((name) => name !== ".");
  if (folders.at(-1) === id) folders.pop();
  let longer = id;
  while (taken.has(longer)) longer = `${folders.pop() ?? "top"}-${longer}`;
  return longer;
}

import path from "node:path";
import { Problems, quote } from "../../../content/problems.ts";
import { peekText } from "../../files/text.ts";
import type { Reading } from "../../format.ts";
import { Grimoire } from "../../grimoire.ts";
import { groupBy, once } from "../../once.ts";
import { isFlareMap, modOf, pathInMod } from "./folders.ts";
import { Game } from "./game.ts";
import { stackOf } from "./stack.ts";

export interface FlareMap {
  file: string;
  mod: string;
  game: Game;
  id: string;
}

/** Every Flare map of a world that becomes a zone, by its file. */
export type Atlas = ReadonlyMap<string, FlareMap>;

export function atlasOf(reading: Reading): Atlas {
  return reading.once("flare", () => surveyed(reading));
}

/** Ahead of the reading, which is where problems are told. */
export function flareIdsOf(maps: readonly string[]): [file: string, id: string][] {
  const problems = new Problems();
  const atlas = problems.attempt(() => surveyed({ maps, problems }));
  return [...(atlas?.values() ?? [])].map(({ file, id }) => [file, id]);
}

function surveyed(reading: Pick<Reading, "maps" | "problems">): Atlas {
  const maps = findMaps(reading);
  keepApart(maps, ({ file, mod }) => path.relative(mod, file).replace(/^maps[\\/]/i, ""));
  keepApart(maps, ({ mod, id }) => `${path.basename(mod)}/${id}.txt`);
  return new Map(maps.map((map) => [map.file, map]));
}

export function nameOf(file: string): string {
  return path.parse(file.replaceAll("\\", "/")).name.normalize();
}

function findMaps({ maps, problems }: Pick<Reading, "maps" | "problems">): FlareMap[] {
  const modsByFolder = new Map<string, string>();
  const found = maps
    .filter((file) => isFlareMap(peekText(file)))
    .map((file) => ({ file, mod: once(modsByFolder, path.dirname(file), () => modOf(file)) }));
  const loaded = [...new Set(modsByFolder.values())];
  const [stacks, games] = [new Map<string, string[]>(), new Map<string, Game>()];
  const lore = new Grimoire();
  const winners = new Map<string, FlareMap>();

  for (const { file, mod } of found) {
    const stack = once(stacks, mod, () => stackOf(mod, loaded, problems));
    if (!stack.includes(mod)) {
      const message = `mods.txt does not list the mod ${quote(path.basename(mod))}, so its maps are left out. Add it there, or name its own folder.`;
      problems.warn("unlisted-mod", { file, line: 1 }, message);
      continue;
    }
    const game = once(games, stack.join("\0"), () => new Game(stack, problems, lore));
    const key = [...stack, pathInMod(mod, file)].join("\0");
    const rival = winners.get(key);
    if (rival?.mod === mod) winners.set(file, { file, mod, game, id: nameOf(file) });
    else if (!rival || stack.indexOf(rival.mod) < stack.indexOf(mod))
      winners.set(key, { file, mod, game, id: nameOf(file) });
  }
  return [...winners.values()];
}

/** Maps that share an id take a longer one, made from a path. */
function keepApart(maps: readonly FlareMap[], pathOf: (map: FlareMap) => string): void {
  const byId = groupBy(maps, ({ id }) => id);
  for (const map of maps) {
    if (byId.get(map.id)?.length !== 1) map.id = nameOf(pathOf(map).replace(/[\\/]/g, "-"));
  }
}

import path from "node:path";
import type { Cell } from "../../../shared/grid/layout.ts";
import type { ItemDefinition } from "../../content/items.ts";
import { LIMITS } from "../../content/limits.ts";
import type { QuestDefinition } from "../../content/people.ts";
import { Problems, type Source } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { findFile } from "../files/paths.ts";
import { readScript } from "../files/script.ts";
import type { Grimoire } from "../grimoire.ts";
import { Gallery, type Picture } from "../looks/gallery.ts";
import { Quota } from "../quota.ts";
import { Files } from "../tiled/resolve/files.ts";
import { dataAt, valueAt } from "../files/cursor.ts";
import type { Chart } from "./chart.ts";

/** What the areas of one file share. */
export interface Game {
  readonly folder: string;
  readonly problems: Problems;
  readonly files: Files;
  readonly gallery: Gallery;
  /** A variable of the file or of those beside it. Its value is undefined if there is none. */
  readonly global: (name: string) => Data;
  /** The area that a new hero begins in, if the game says. */
  readonly firstArea: unknown;
  /** By area. */
  readonly charts: Map<string, Chart>;
  readonly arrivals: Map<string, { to: { cell: Cell }; source: Source }[]>;
  readonly usedTilemaps: Set<string>;
  /** Those that something refers to: items by id, and quests by the value that was written. */
  readonly items: Map<string, ItemDefinition>;
  readonly quests: Map<unknown, QuestDefinition | undefined>;
  readonly lore: Grimoire;
  /** Those of the files that are read only when something needs them, by file. */
  readonly tables: Map<string, Data>;
  /** One short file can ask for many areas, so these limits hold for all of them together. */
  readonly quotas: Record<"layerCells" | "coveredCells" | "entities" | "drops", Quota>;
}

/** In the order that the game's page loads them, so that each sees those before it. */
const DATA_FILES = [
  "itemdata.js",
  "lootdata.js",
  "enemydata.js",
  "questdata.js",
  "villagerdata.js",
];

const MAX_DROPS = 1_000_000;

export function openGame(file: string, problems: Problems, lore: Grimoire): Game {
  const folder = path.dirname(file);
  const variables = new Map<string, Data>();
  function load(script: string): void {
    const globals = (name: string): unknown => variables.get(name)?.value;
    for (const [name, data] of readScript(script, problems, { globals }).variables) {
      variables.set(name, data);
    }
  }
  for (const name of DATA_FILES) {
    const sibling = findFile(folder, name);
    if (sibling) problems.attempt(() => load(sibling));
  }
  load(file);

  return {
    folder,
    problems,
    files: new Files(problems),
    gallery: new Gallery(problems),
    global: (name) => variables.get(name) ?? dataAt({ file, line: 1 }, undefined),
    firstArea: firstAreaOf(folder, problems),
    charts: new Map(),
    arrivals: new Map(),
    usedTilemaps: new Set(),
    items: new Map(),
    quests: new Map(),
    lore,
    tables: new Map(),
    quotas: {
      layerCells: new Quota(LIMITS.layerCells, "cells in the layers of all its areas"),
      coveredCells: new Quota(LIMITS.areaCells, "cells under the rectangles of all its areas"),
      entities: new Quota(LIMITS.objects, "entities in all its areas"),
      drops: new Quota(MAX_DROPS, "chances of loot in all its areas"),
    },
  };
}

/** The rest of savedata.js is the browser's business, so its skipped statements are no news. */
function firstAreaOf(folder: string, problems: Problems): unknown {
  const file = findFile(folder, "savedata.js");
  const script = file ? problems.attempt(() => readScript(file, new Problems())) : undefined;
  return valueAt(script?.variables.get("Player")?.value, ["areaName"]);
}

/** The game's paths count from its page, which is one folder above its data. */
export function assetPath({ folder }: Game, reference: string): string {
  const above = `../${reference}`;
  return !findFile(folder, reference) && findFile(folder, above) ? above : reference;
}

/** Undefined, with no warning, if it is not there: the game's data is often used without its art. */
export function pictureAt(game: Game, reference: string, source: Source): Picture | undefined {
  const { folder, gallery } = game;
  const file = findFile(folder, assetPath(game, reference));
  return file === undefined ? undefined : gallery.attempt(source, () => gallery.picture(file));
}

import { isDeepStrictEqual } from "node:util";
import { quote } from "../../content/problems.ts";
import { pathFrom } from "../../formats/files/paths.ts";
import type { Settings } from "../../formats/tiled/from-zone/settings.ts";
import { namesWall, solidityOf } from "../../formats/tiled/properties.ts";
import type { ResolvedTile } from "../../formats/tiled/resolve/resolved-map.ts";
import { child, isRecord } from "../../formats/files/cursor.ts";
import { groundSettings } from "../../formats/zone-file/ground.ts";
import { apartFrom, changesBetween, settingsIn, untouched, type Change } from "./changes.ts";
import { GridError, type GridFile } from "./grid-file.ts";
import { isText, KEY_PROPERTY, paletteOf, type Swatch, type Table } from "./palette.ts";

const CHARACTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".split("");

/** One of a grid's tables, as Tiled's tiles are put back into it. */
export class TableDraft {
  readonly #grid: GridFile;
  readonly #table: Table;
  readonly #folder: string;
  readonly #before: Swatch[];
  readonly #after = new Map<string, Settings>();

  /** Sprites' paths count from `folder`. */
  constructor(grid: GridFile, table: Table, folder: string) {
    this.#grid = grid;
    this.#table = table;
    this.#folder = folder;
    this.#before = paletteOf(grid, table);
  }

  /** A tile of the grid's own tileset, whose properties are its row. Answers with its key. */
  keep(tile: ResolvedTile): string {
    const { [KEY_PROPERTY]: key, ...properties } = tile.properties;
    const settings = { ...this.#spriteOf(tile), ...settingsIn(properties) };
    if ((typeof key !== "string" && typeof key !== "number") || key === "")
      return this.#add(settings);
    if (this.#after.has(`${key}`))
      throw new GridError(`two tiles have the key ${quote(`${key}`)}. Give each its own.`);
    this.#after.set(`${key}`, settings);
    return `${key}`;
  }

  /** A tile of any other tileset, which keeps its picture, its ground and whether it blocks. */
  adopt(tile: ResolvedTile, isOnWallLayer: boolean): string {
    const said = solidityOf(tile.properties)?.isSolid;
    const isSolid = isOnWallLayer || (said ?? (namesWall(tile.class) || tile.shapes.length > 0));
    const ground = Object.entries(settingsIn(tile.properties)).filter(
      ([key]) => key in groundSettings,
    );
    return this.#add({
      ...this.#spriteOf(tile),
      ...Object.fromEntries(ground),
      ...(isSolid && { walkable: false }),
    });
  }

  /** If Tiled has the whole table, the rows of tiles that are gone go too. */
  changes(isWhole: boolean): Change[] {
    const { value: table } = child(this.#grid.data, this.#table);
    const before = new Map(this.#before.map((swatch) => [swatch.key, swatch]));
    let length = Array.isArray(table) ? table.length : undefined;
    const added = (key: string, settings: Settings): Change =>
      length === undefined
        ? { path: [this.#table, key], value: settings }
        : { path: [this.#table, length++], value: { id: key, ...settings } };

    const changes = [...this.#after].flatMap(([key, settings]) => {
      const old = before.get(key);
      if (old && isDeepStrictEqual(untouched(old.settings), settings)) return [];
      return old?.row === undefined ? added(key, settings) : this.#edit(old, old.row, settings);
    });
    // With no table 0 and 1 need no rows, and with one they do.
    const implied = this.#before.filter(
      ({ key, type }) => type && /^\d$/.test(key) && !changes.some(({ path }) => path[1] === key),
    );
    const seeds = table || changes.length === 0 ? [] : implied;
    const gone = this.#before.filter(({ key }) => isWhole && !this.#after.has(key));
    return [
      ...seeds.map(({ key, settings }) => added(key, settings)),
      ...changes,
      // In a list, the rows after it keep their numbers.
      ...gone.flatMap(({ row }) =>
        row ? { path: [this.#table, row], value: length === undefined ? undefined : null } : [],
      ),
    ];
  }

  #edit(old: Swatch, row: string, settings: Settings): Change[] {
    const path = [this.#table, row];
    const { value } = child(this.#grid.data, ...path);
    if (isRecord(value)) return changesBetween(path, untouched(old.settings), settings);
    return [{ path, value: typeof value === "number" ? { id: value, ...settings } : settings }];
  }

  /** Under the key of a row that says the same, as it will on every save but the first. */
  #add(settings: Settings): string {
    const rows = this.#before.map((swatch) => [swatch.key, swatch.settings] as const);
    const [same] =
      [...rows, ...this.#after].find(([, row]) => isDeepStrictEqual(row, settings)) ?? [];
    const key = same ?? this.#freeKey();
    this.#after.set(key, settings);
    return key;
  }

  #freeKey(): string {
    const taken = new Set([...this.#before.flatMap(({ names }) => names), ...this.#after.keys()]);
    const letter = isText(this.#grid) ? CHARACTERS.find((each) => !taken.has(each)) : undefined;
    let number = 0;
    while (taken.has(`${number}`)) number++;
    return letter ?? `${number}`;
  }

  /** The pictures that `unpack` embeds are only for Tiled to show. */
  #spriteOf({ picture }: ResolvedTile): Settings {
    const [frame] = picture.frames;
    if (!frame || frame.image.source.startsWith("data:")) return {};
    const image = pathFrom(this.#folder, frame.image.source);
    return { sprite: { image, ...apartFrom(frame, ["image", "ms"]) } };
  }
}

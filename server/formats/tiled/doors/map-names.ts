import path from "node:path";
import { once } from "../../once.ts";
import { zoneIdOf, type MapFiles } from "../../zone-file/beside.ts";
import { keyOf, Words, wordsOf } from "../conventions/words.ts";

const EXTENSION = /\.(tm[xj]|json|lua|xml|txt|tscn|tbin|js|map)(?![\p{L}\p{N}])/iu;

/** Games add or drop these round a map's name: "TownScene" is town.tmx, and "2" is level2.tmx. */
const AFFIX = new Words("map level scene room area zone stage screen tilemap");

/** The first of some numbered maps may go without its number. */
const FIRST = /(?<=\p{L})1$/u;

/** "doorcellar" is two words. */
const WORD = /^(?:door|portal|warp)|\p{Lu}+(?!\p{Ll})|\p{Lu}?[^\P{L}\p{Lu}]+|\p{N}+/gu;

/** A name of more words than this, inside a longer text, is not looked for. */
const MAX_WORDS = 8;

interface Entry {
  id: string;
  file: string;
}

export interface Mention {
  zone: string;
  /** "file" has its extension too. "nickname" is a title, or lacks a word that all maps have. */
  as: "file" | "name" | "nickname";
  /** Whether the text is nothing but that, and perhaps an arrival after a mark such as `#`. */
  isWhole: boolean;
  /** The text before and after the name. */
  before: string;
  after: string;
}

/** Finds the world's maps by whatever a game may call them. */
export class MapNames {
  readonly #byName = new Map<string, Entry[]>();
  readonly #byNickname = new Map<string, Entry[]>();
  readonly #byWord = new Map<string, Entry[]>();
  readonly #aliases: ReadonlyMap<string, string>;

  /** `titles` are what maps call themselves, by their zones' ids. */
  constructor(
    files: MapFiles,
    titles: ReadonlyMap<string, string[]>,
    aliases: Record<string, string> = {},
  ) {
    this.#aliases = new Map(
      Object.entries(aliases).map(([name, zone]) => [name.toLowerCase(), zone]),
    );
    const entries = files.map((file) => ({ id: zoneIdOf(file, files), file }));
    const [prefix] = wordsOf(entries[0]?.id ?? "");
    const isShared = entries.length > 2 && entries.every(({ id }) => wordsOf(id)[0] === prefix);
    for (const entry of entries) {
      const names = [entry.id, path.parse(entry.file).name];
      for (const word of new Set(wordsOf(entry.id).filter((each) => each.length > 3)))
        once(this.#byWord, word, () => []).push(entry);
      const bare = names.map((name) => withoutAffixes(wordsOf(name).slice(Number(isShared))));
      for (const key of new Set(names.map(keyOf))) once(this.#byName, key, () => []).push(entry);
      for (const key of new Set([...bare, ...(titles.get(entry.id) ?? []).map(keyOf)]))
        once(this.#byNickname, key, () => []).push(entry);
    }
  }

  /** The map that a text names, as written in the map `from`. Of several, the longest name counts. */
  find(text: string, from: string): Mention | undefined {
    const [name = "", entry = ""] = text.split(/([#?].*)/s);
    const whole = this.#whole(name.trim(), from);
    // "cave:north" and "cave,3,4" begin with the map, whatever the rest may mention.
    const [, head = "", rest = ""] = /^([^,:;|@+]+)([,:;|@+].*)$/s.exec(text) ?? [];
    const first = this.#whole(head.trim(), from);
    if (first && first.as !== "nickname" && (whole?.as ?? "nickname") === "nickname")
      return { ...first, isWhole: true, before: "", after: rest };
    if (whole) return { ...whole, isWhole: true, before: "", after: entry };
    const words = [...text.matchAll(WORD)].slice(0, 64);
    let best: (Mention & { length: number }) | undefined;
    words.forEach((start, index) => {
      for (const last of words.slice(index, index + MAX_WORDS)) {
        const end = last.index + last[0].length;
        const [before, written, after] = [
          text.slice(0, start.index),
          text.slice(start.index, end),
          text.slice(end),
        ];
        const extension = after.search(EXTENSION) === 0 ? (EXTENSION.exec(after)?.[0] ?? "") : "";
        // "house" in "house_2" is part of the name of some other map.
        const isCut = !extension && (/^[_-]?\d/.test(after) || !/\p{L}/u.test(written));
        const zone = isCut
          ? undefined
          : pick(
              this.#byName.get(keyOf(written)) ??
                this.#byName.get(keyOf(written).replace(FIRST, "")),
              before + written,
              from,
            );
        // "enter_town_cave" in the town leads to the cave.
        const isOwn = keyOf(written) === keyOf(path.parse(from).name);
        const length = (isOwn ? 0.5 : written.length) + (extension ? 1000 : 0);
        if (zone === undefined || length <= (best?.length ?? 0)) continue;
        best = {
          zone,
          as: extension ? "file" : "name",
          isWhole: false,
          before,
          after: after.slice(extension.length),
          length,
        };
      }
    });
    return best;
  }

  #whole(text: string, from: string): Pick<Mention, "zone" | "as"> | undefined {
    const alias = this.#aliases.get(text.toLowerCase());
    if (alias !== undefined) return { zone: alias, as: "file" };
    const written = text.replaceAll("\\", "/");
    const stem = path.posix.basename(written).replace(new RegExp(`${EXTENSION.source}$`, "iu"), "");
    const key = keyOf(stem);
    if (key === "") return undefined;
    const bare = written.slice(0, written.lastIndexOf(stem) + stem.length);
    const zone = pick(this.#byName.get(key), bare, from);
    if (zone !== undefined) return { zone, as: bare === written ? "name" : "file" };
    const short = withoutAffixes(wordsOf(stem));
    const known =
      this.#byName.get(keyOf(bare)) ??
      this.#byNickname.get(key) ??
      this.#byNickname.get(short) ??
      this.#byWord.get(short) ??
      this.#byName.get(key.replace(/\d+$/, ""));
    const isSure = new Set(known?.map(({ id }) => id)).size === 1;
    return known?.[0] && isSure && short !== "" ? { zone: known[0].id, as: "nickname" } : undefined;
  }
}

function withoutAffixes(words: readonly string[]): string {
  return words.filter((word) => !AFFIX.has(word)).join("");
}

/** Of maps that are called alike, the one whose path ends most like the text, or else lies nearest. */
function pick(
  entries: readonly Entry[] | undefined,
  text: string,
  from: string,
): string | undefined {
  if (!entries?.[1]) return entries?.[0]?.id;
  const [wanted, beside] = [
    text.toLowerCase(),
    path.resolve(path.dirname(from), text).toLowerCase(),
  ];
  function likeness({ file }: Entry): number {
    const { dir, name } = path.parse(file.toLowerCase());
    const own = path.join(dir, name).replaceAll(path.sep, "/");
    let shared = 0;
    while (shared < wanted.length && wanted.at(-1 - shared) === own.at(-1 - shared)) shared++;
    return path.join(dir, name) === beside
      ? Infinity
      : shared + (dir === path.dirname(from).toLowerCase() ? 0.5 : 0);
  }
  return entries.reduce((best, each) => (likeness(each) > likeness(best) ? each : best)).id;
}

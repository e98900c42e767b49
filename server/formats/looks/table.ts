import type { Look } from "../../../shared/protocol/looks.ts";
import { LIMITS } from "../../content/limits.ts";
import { idOf } from "../../content/lore.ts";
import { didYouMean, quote } from "../../content/problems.ts";
import { child, entriesOf, isRecord, membersOf, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { atlasLooks } from "./atlas.ts";
import { Unusable, type Gallery } from "./gallery.ts";
import { located, lookInFile } from "./layouts.ts";
import { isFile } from "./references.ts";
import { LookSettings } from "./settings.ts";
import { soundsBy } from "./sounds.ts";
import { anchored, layered, varied } from "./variants.ts";

/** A name goes into lists on the wire, and is a key of plain records. */
function canBeName(name: string): boolean {
  return /^[^,\p{Cc}]{1,200}$/u.test(name) && !(name in Object.prototype);
}

interface Entry {
  read: () => Look | undefined;
  /** What the name meant before this. */
  under: Entry | undefined;
  made?: { look: Look | undefined };
}

/** A world's looks by name. A later one replaces an earlier, and any may be made of others. */
export class LookTable {
  readonly #gallery: Gallery;
  readonly #entries = new Map<string, Entry>();
  /** Those being read, outermost first. */
  readonly #open: Entry[] = [];

  constructor(gallery: Gallery) {
    this.#gallery = gallery;
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  add(looks: Iterable<readonly [string, Look]>): void {
    for (const [name, look] of looks) this.#put(name, () => look);
  }

  /** Takes a file's `looks`. */
  addWritten(table: Data): void {
    const { problems } = this.#gallery;
    if (!isRecord(table.value ?? {}))
      problems.warn(
        "bad-look",
        sourceOf(table),
        '"looks" needs names, each with its picture, as in `crate: art/crate.png`.',
      );
    for (const data of membersOf(child(table, "*"))) this.#addAll(data);
    for (const [key, data] of entriesOf(table).filter(([each]) => each !== "*")) {
      const name = idOf(key);
      if (canBeName(name)) this.#put(name, () => this.read(data, name));
      else
        problems.warn(
          "bad-look",
          sourceOf(data),
          `${quote(key)} cannot be a look's name. Choose one of up to 200 characters, with no comma.`,
        );
    }
  }

  /** All that can be used. Where one cannot, its name means what it did before. */
  finish(): Map<string, Look> {
    return new Map(
      [...this.#entries].flatMap(([name, entry]) => {
        const look = this.#lookOf(entry);
        return look ? [[name, look] as const] : [];
      }),
    );
  }

  /** One look as it is written: a file, another's name, a list of layers, or settings. */
  read(data: Data, ownName: string): Look | undefined {
    const [gallery, { settings, block }] = [this.#gallery, this.#settingsOf(data)];
    if (!settings) return undefined;
    const source = block.sourceOf([settings.image ? "image" : "like"]);
    return gallery.attempt(source, () => {
      const { image, like, layers, anchor } = settings;
      if ([image, like, layers].filter(Boolean).length !== 1)
        throw new Unusable("a look needs one of `image`, `like` and `layers`, and only one.");
      if (image)
        return this.#finished(
          lookInFile(...located(settings, source.file, gallery), ownName, gallery),
          settings,
          block,
        );
      const look = like ? this.#named(like) : this.#layered(child(block, "layers"), ownName);
      return look && this.#finished(anchor ? anchored(look, anchor) : look, settings, block);
    });
  }

  #put(name: string, read: Entry["read"]): void {
    this.#entries.set(name, { read, under: this.#entries.get(name) });
  }

  #lookOf(entry: Entry): Look | undefined {
    if (!entry.made) {
      this.#open.push(entry);
      entry.made = { look: entry.read() };
      this.#open.pop();
    }
    return entry.made.look ?? (entry.under && this.#lookOf(entry.under));
  }

  /** A look that names itself means the one that it replaces. */
  #named(name: string): Look | undefined {
    const top = this.#entries.get(idOf(name));
    if (!top) {
      const hint = didYouMean(name, this.#entries.keys()) || " Add it under `looks`.";
      throw new Unusable(`there is no look ${quote(name)}.${hint}`, "unknown-look");
    }
    let entry: Entry | undefined = top;
    while (entry && this.#open.includes(entry)) entry = entry.under;
    if (!entry)
      throw new Unusable(
        `the look ${quote(name)} is made of itself. Give it an \`image\`.`,
        "unknown-look",
      );
    if (this.#open.length > LIMITS.includes)
      throw new Unusable(
        `over ${LIMITS.includes} looks are each made of the next. Name the first one directly.`,
      );
    return this.#lookOf(entry);
  }

  /** A layer that cannot be used is left out, and the rest are drawn. */
  #layered(list: Data, ownName: string): Look | undefined {
    const members = membersOf(list);
    if (members.length === 0 || members.length > LIMITS.lookLayers)
      throw new Unusable(
        `a look has from 1 to ${LIMITS.lookLayers} layers, and this has ${members.length}.`,
      );
    const looks: Look[] = [];
    for (const member of members) {
      const look = this.read(member, ownName);
      if (!look) continue;
      const [first = look] = looks;
      const own = (["tint", "scale", "tilePixels"] as const).find(
        (key) => look[key] !== undefined && look[key] !== first[key],
      );
      if (own) {
        const message = `a layer has the \`${own}\` of the whole look, so its own is not used. Give it beside \`layers\`.`;
        this.#gallery.problems.warn("bad-look", sourceOf(member), message);
      }
      looks.push(look);
    }
    return looks.length > 0 ? layered(looks) : undefined;
  }

  #addAll(data: Data): void {
    const [gallery, { settings, block }] = [this.#gallery, this.#settingsOf(data)];
    if (!settings) return;
    const source = block.sourceOf(["image"]);
    const all = gallery.attempt(source, () => {
      if (/\.json$/i.test(settings.image ?? ""))
        return atlasLooks(...located(settings, source.file, gallery), gallery);
      throw new Unusable(
        '"*" takes every figure of an atlas, so it needs the JSON from Aseprite or TexturePacker.',
      );
    });
    if (!all) {
      const message = "the names of looks are not checked until this atlas can be read.";
      gallery.problems.note("lost-looks", source, message);
    }
    for (const [name, make] of all ?? []) {
      if (canBeName(name))
        this.#put(name, () =>
          gallery.attempt(source, () => this.#finished(make(), settings, block)),
        );
    }
  }

  #settingsOf(data: Data): { settings: LookSettings | undefined; block: Data } {
    const { value } = data;
    const key = Array.isArray(value)
      ? "layers"
      : isFile(String(typeof value === "string" && value.trim()))
        ? "image"
        : "like";
    const block: Data = isRecord(value)
      ? data
      : { value: { [key]: value }, sourceOf: (keys) => data.sourceOf(keys.slice(1)) };
    return { settings: this.#gallery.settings(LookSettings, block), block };
  }

  #finished(look: Look, settings: LookSettings, block: Data): Look {
    return varied(
      look,
      settings,
      settings.sounds && soundsBy(settings.sounds, child(block, "sounds"), this.#gallery),
    );
  }
}

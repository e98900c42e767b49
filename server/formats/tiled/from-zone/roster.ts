import type { MobDefinition, Spawner } from "../../../content/mobs.ts";
import { once } from "../../once.ts";
import { dataAt, overlay } from "../../files/cursor.ts";
import { mobSettings, spawnerSettings, usualSettings } from "./mobs.ts";
import { Names, objectName } from "./names.ts";
import { rangeOf, unlike, type Settings } from "./settings.ts";
import type { Wording } from "./wording.ts";

/** The most that a zone file's `oneOf` lists. */
const MAX_MEMBERS = 100;

/**
 * A zone file's `mobs`. A block's key is its mob's name, so where mobs of one name differ, the
 * first has the block and an object overrides it. One that has no object needs a name of its own.
 */
export class Roster {
  readonly blocks = new Map<string, Settings>();
  readonly wording: Wording;
  readonly #names = new Names(["default"]);
  readonly #keysByContent = new Map<string, string>();
  readonly #firstOfName = new Map<string, MobDefinition>();

  constructor(wording: Omit<Wording, "keyOf">) {
    this.wording = { ...wording, keyOf: (mob) => this.#keyOf(mob) };
  }

  /** Writes a block for the mob, unless one of its name has one. */
  describe(mob: MobDefinition): void {
    if (!this.#firstOfName.has(mob.name.toLowerCase())) this.#keyOf(mob);
  }

  /** The name and the properties of the object that stands for a spawner. */
  objectFor(spawner: Spawner): { name: string; settings: Settings } {
    const settings = spawnerSettings(spawner, this.wording);
    const [only, ...others] = spawner.choices;
    if (!only || others.length > 0) return { name: this.#addGroup(spawner, {}), settings };
    this.describe(only.mob);
    const key = this.#keyOf(this.#firstOfName.get(only.mob.name.toLowerCase()) ?? only.mob);
    const overrides = this.#overridesFor(only.mob, key);
    if (!overrides) return { name: this.#keyOf(only.mob), settings };
    return { name: key, settings: { ...overrides, ...settings } };
  }

  /** A block with a count and no object spawns anywhere. */
  addUnplaced(spawner: Spawner): void {
    const settings = spawnerSettings(spawner, this.wording);
    this.#addGroup(spawner, { ...settings, count: rangeOf(spawner.count) });
  }

  #addGroup({ choices }: Spawner, settings: Settings): string {
    const repeats = repeatsOf(choices.map(({ weight }) => weight));
    const oneOf = choices
      .flatMap(({ mob }, index) =>
        Array.from({ length: repeats[index] ?? 0 }, () => this.#keyOf(mob)),
      )
      .slice(0, MAX_MEMBERS);
    const add = (): string => {
      const key = this.#names.take(`${objectName(choices[0]?.mob.name ?? "")} group`.trim());
      this.blocks.set(key, { oneOf, ...settings });
      return key;
    };
    return "count" in settings ? add() : once(this.#keysByContent, JSON.stringify(oneOf), add);
  }

  #keyOf(mob: MobDefinition): string {
    const content = contentOf(mob);
    const known = this.#keysByContent.get(content);
    if (known !== undefined) return known;
    const name = objectName(mob.name) || "Creature";
    const key = this.#names.take(this.#names.has(name) ? `${name} (level ${mob.level})` : name);
    // Known before its scripts are written, which may spawn this very mob.
    this.#keysByContent.set(content, key);
    once(this.#firstOfName, mob.name.toLowerCase(), () => mob);
    const { wording } = this;
    this.blocks.set(key, unlike(usualSettings(mob, key, wording), mobSettings(mob, key, wording)));
    return key;
  }

  /** Undefined if there are none that will do: an override cannot take anything away. */
  #overridesFor(mob: MobDefinition, key: string): Settings | undefined {
    const wanted = mobSettings(mob, key, this.wording);
    const block = this.blocks.get(key);
    const inherited = { ...usualSettings(mob, key, this.wording), ...block };
    const overrides = unlike(inherited, wanted);
    const merged = overlay(dataAt(mob.source, block), dataAt(mob.source, overrides)).value;
    const result = Object.assign(inherited, merged);
    const isExact = Object.keys(result).every(
      (each) => sorted(result[each]) === sorted(wanted[each]),
    );
    return isExact ? overrides : undefined;
  }
}

/** Equal for equal settings, in whatever order their keys are. */
function sorted(value: unknown): string {
  return JSON.stringify(value, (_, inner: unknown) =>
    typeof inner === "object" && inner && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  );
}

/** Equal for mobs that differ only in where they were written. Those that it spawns go by name. */
function contentOf(mob: MobDefinition): string {
  return JSON.stringify(mob, (key, value: unknown) => {
    if (typeof value !== "object" || value === null) return value;
    if (key === "mob") return [Reflect.get(value, "name"), Reflect.get(value, "level")];
    return key === "source" ? undefined : value;
  });
}

/** A group picks evenly from its list, so a weight becomes a number of times in it. */
function repeatsOf(weights: readonly number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0) || 1;
  const outOf = (length: number): number[] => weights.map((weight) => (weight * length) / total);
  for (let length = 1; length <= MAX_MEMBERS; length++) {
    if (outOf(length).every((share) => Math.abs(share - Math.round(share)) < 1e-6))
      return outOf(length).map(Math.round);
  }
  return outOf(Math.max(0, MAX_MEMBERS - weights.length)).map((share) => Math.floor(share) + 1);
}

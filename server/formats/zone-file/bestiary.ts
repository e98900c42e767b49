import { DEFAULT_RESPAWN_SECONDS, type MobDefinition, type Spawner } from "../../content/mobs.ts";
import { didYouMean, quote, type Source } from "../../content/problems.ts";
import { exactly } from "../../content/range.ts";
import { child, dataAt, entriesOf, overlay, sourceOf, withKeys } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { readActions } from "./actions.ts";
import { Blocks, splitName } from "./blocks.ts";
import { readConditions } from "./conditions.ts";
import { lastingAs } from "./lasts.ts";
import { MobSettings } from "./mob-settings.ts";
import { buildMob, readTactics } from "./mobs.ts";
import { readDialogue } from "./people.ts";
import { spotAt, type Placement, type Site, type Spot } from "./site.ts";
import { trace } from "./trace.ts";
import { validate } from "./validate.ts";

const DEFAULT_BLOCK = "default";

/** What says where a mob is, which `default` cannot say for all of them. */
const PLACING_KEYS = new Set(["at", "size", "oneOf", "patrol", "spawnCd"]);

/** A mob's merged settings, and what it is at each level that they allow. */
interface Breed {
  data: Data;
  settings: MobSettings;
  mobs: MobDefinition[];
  /** Shared by all its spawners, and made when the first asks. */
  choices?: Spawner["choices"];
}

/** What a mob is called, and which block describes it. */
type Name = ReturnType<typeof splitName>;

/** A zone file's `mobs`: merges `default`, the named block and a map object's own settings. */
export class Bestiary {
  readonly #blocks: Blocks;
  readonly #default: Data;
  readonly #breeds = new Map<string, Breed>();
  readonly #respawnSeconds: number;
  /** Breeds whose dialogue and `onKill` are being read, or wait their turn. */
  readonly #unscripted: Breed[] = [];

  constructor(mobs: Data, respawnSeconds = DEFAULT_RESPAWN_SECONDS) {
    this.#blocks = new Blocks(mobs);
    this.#default = withKeys(this.#blocks.take(DEFAULT_BLOCK), (key) => !PLACING_KEYS.has(key));
    this.#respawnSeconds = respawnSeconds;
  }

  /** For an action that names a mob. */
  choicesNamed(name: string, source: Source, site: Site): Spawner["choices"] {
    return this.#choicesOf(this.#breedNamed(name, source, site), site);
  }

  place(placement: Placement, site: Site): Spawner {
    const written = splitName(placement.name);
    const shown = written.shown || "Creature";
    // Isleward finds a mob's block by the name that is shown.
    const key = this.#blocks.has(written.key) ? written.key : shown;
    this.#blocks.take(key);
    const breed = this.#breed({ shown, key }, placement.settings, placement.takeLook?.(), site);
    const spawner = this.#spawnerOf(breed, placement, placement.source, site);
    return spawner.patrol.length > 0 ? spawner : { ...spawner, patrol: placement.route ?? [] };
  }

  /** Spawners for the blocks that no map object uses, where they give a place or a count. */
  placeTheRest(site: Site): Spawner[] {
    return this.#blocks.untaken().flatMap(([key, block]) => {
      const breed = this.#breed(nameOfBlock(key), block, undefined, site);
      const spot = spotAt(site, breed.settings, block.sourceOf(["at"]));
      const isPlaced = spot !== undefined || child(block, "count").value !== undefined;
      return isPlaced ? [this.#spawnerOf(breed, spot, sourceOf(block), site)] : [];
    });
  }

  #breedNamed(name: string, source: Source, site: Site): Breed {
    if (!this.#blocks.has(name)) {
      const message = `no mob named ${quote(name)} is described, so it has the default settings.`;
      site.problems.warn("unknown-name", source, message + didYouMean(name, this.#blocks.keys()));
    }
    return this.#breed(nameOfBlock(name), dataAt(source, undefined), undefined, site);
  }

  #breed({ shown, key }: Name, own: Data, look: string | undefined, site: Site): Breed {
    const block = this.#blocks.peek(key);
    const isSpecial = own.value !== block.value && entriesOf(own).length > 0;
    const id = JSON.stringify([
      shown.toLowerCase(),
      key.toLowerCase(),
      look,
      isSpecial && own.value,
    ]);
    const known = this.#breeds.get(id);
    if (known) return known;

    const drawn = dataAt(sourceOf(own), { look });
    const data = overlay(
      drawn,
      this.#default,
      block,
      ...(isSpecial || block.value === undefined ? [own] : []),
    );
    const settings = validate(MobSettings, data, site.problems) ?? MobSettings.parse({});
    const { min, max } = settings.level ?? exactly(1);
    const mobs = Array.from({ length: max - min + 1 }, (_, step) =>
      buildMob(shown, min + step, settings, data, site),
    );
    const breed = { data, settings, mobs: trace(mobs, data) };
    // Known before its scripts are read, which may spawn this very mob.
    this.#breeds.set(id, breed);
    if (!settings.oneOf) site.zone.mobs.push(...mobs);
    if (this.#unscripted.push(breed) === 1) this.#readScripts(site);
    return breed;
  }

  /** In turn, and not one inside another, since each may name a mob that has some too. */
  #readScripts(site: Site): void {
    for (const { data, settings, mobs } of this.#unscripted) {
      const dialogue = readDialogue(child(data, "dialogue"), site);
      const onKill = readActions(child(data, "onKill"), site);
      const tactics = readTactics(settings, data, site);
      for (const mob of mobs) {
        Object.assign(mob, { dialogue, onKill });
        if (tactics.length > 0) mob.tactics = tactics.filter(({ level }) => level <= mob.level);
      }
    }
    this.#unscripted.length = 0;
  }

  #spawnerOf(breed: Breed, spot: Spot | undefined, source: Source, site: Site): Spawner {
    const { settings, data } = breed;
    return {
      choices: this.#choicesOf(breed, site),
      cells: spot?.cells ?? [],
      count: settings.count ?? exactly(1),
      chance: settings.chance ?? 100,
      respawnSeconds: settings.spawnCd ?? settings.respawnSeconds ?? this.#respawnSeconds,
      limit: settings.amount || Infinity,
      isFenced: settings.fenced ?? false,
      patrol: (settings.patrol ?? []).flatMap(
        (at, index) => spotAt(site, { at }, data.sourceOf(["patrol", index]))?.position ?? [],
      ),
      ...lastingAs("mob", breed.mobs[0]?.name ?? "", settings.lasts),
      conditions: readConditions(child(data, "if"), site),
      source,
    };
  }

  /** A group's members are equally likely, and so are the levels of each. */
  #choicesOf(breed: Breed, site: Site): Spawner["choices"] {
    if (breed.choices) return breed.choices;
    const { settings, mobs } = breed;
    const members = settings.oneOf?.map((name, index) =>
      this.#member(name, index, breed, site),
    ) ?? [mobs];
    breed.choices = members.flatMap((levels) =>
      levels.map((mob) => ({ mob, weight: 1 / levels.length })),
    );
    return breed.choices;
  }

  /** A group's own `level` holds for all its members. */
  #member(name: string, index: number, group: Breed, site: Site): MobDefinition[] {
    const asDescribed = this.#breedNamed(name, group.data.sourceOf(["oneOf", index]), site).mobs;
    const level = child(group.data, "level").value;
    if (level === undefined || level === child(this.#default, "level").value) return asDescribed;
    const own = withKeys(group.data, (key) => key === "level");
    return this.#breed(nameOfBlock(name), own, undefined, site).mobs;
  }
}

/** Blocks are often keyed in lower case, which is no way to show a name. */
function nameOfBlock(key: string): Name {
  const titled = key.replace(/(?<=^|\s)\p{L}/gu, (letter) => letter.toUpperCase());
  return { shown: key === key.toLowerCase() ? titled : key, key };
}

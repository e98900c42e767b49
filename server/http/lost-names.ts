import type { Logger } from "pino";
import { itemsOf } from "../content/names-in.ts";
import { quote, reasonOf } from "../content/problems.ts";
import { currentName, type Renames } from "../content/renames.ts";
import type { World } from "../content/world.ts";
import type { Database } from "../store/schema.ts";
import { occupiedZones, storedNames } from "../store/stored-names.ts";
import { idIfAMap } from "../world/check/echoes.ts";
import { describeProblem } from "../world/report.ts";
import type { LiveWorld } from "./live-world.ts";
import { StartError } from "./settings.ts";

const KINDS = {
  items: ["item", "They keep it as it is, but nothing in the world asks for it."],
  quests: ["quest", "Their progress is kept, unseen."],
  zones: ["zone", "They go to the world's start instead, and their place is then forgotten."],
} as const;

const SHOWN_PER_KIND = 20;

type Names = Record<keyof Renames, Set<string>>;

/** Warns of what stored characters know and the world has lost, which is most often a rename with no `formerly`. */
export class LostNames {
  readonly #database: Database;
  readonly #log: Logger;
  readonly #warnedOf = new Set<string>();
  #known: Names | undefined;
  #search = new AbortController();

  constructor(database: Database, log: Logger) {
    this.#database = database;
    this.#log = log;
  }

  /** The store is gone through at the start, and after that only when a name has gone. */
  lookIn(world: World): void {
    const [before, known] = [this.#known, (this.#known = namesIn(world))];
    const hasLost = (kind: keyof Renames): boolean =>
      [...(before?.[kind] ?? [])].some((id) => !known[kind].has(id));
    if (before && !kinds().some(hasLost)) return;
    this.stop();
    const { signal } = (this.#search = new AbortController());
    storedNames(this.#database, signal).then(
      (stored) => kinds().forEach((kind) => this.#warn(kind, stored[kind])),
      (error: unknown) =>
        signal.aborted ||
        this.#log.warn(
          { reason: reasonOf(error) },
          "stored names could not be checked against the world",
        ),
    );
  }

  stop(): void {
    this.#search.abort();
  }

  #warn(kind: keyof Renames, counts: ReadonlyMap<string, number>): void {
    const [noun, fate] = KINDS[kind];
    const lost = [...counts].filter(
      ([id]) => !this.#known?.[kind].has(id) && !this.#warnedOf.has(`${kind} ${id}`),
    );
    for (const [id] of lost) this.#warnedOf.add(`${kind} ${id}`);
    for (const [id, count] of lost.slice(0, SHOWN_PER_KIND)) {
      this.#log.warn(
        "%s",
        `The world has no ${noun} ${quote(id)}, which ${charactersOf(count)}. ${fate} If it was renamed, add this to its settings: formerly: ${quote(id)}`,
      );
    }
    if (lost.length > SHOWN_PER_KIND)
      this.#log.warn(`…and ${lost.length - SHOWN_PER_KIND} more ${kind}.`);
  }
}

/** A zone that is missing by a slip would lose its characters their places for good. */
export async function refuseToDisplace(
  { world: { rules }, loss, strays }: LiveWorld,
  database: Database,
): Promise<void> {
  if (!loss && strays.length === 0) return;
  for (const { zone, count } of await occupiedZones(database)) {
    const id = currentName(rules, "zones", zone);
    if (rules.zoneNames.has(id)) continue;
    const stray = strays.find((file) => idIfAMap(file) === id);
    const cause = loss ? describeProblem(loss) : stray && `${stray} is not a map.`;
    if (cause)
      throw new StartError(
        `${cause} Fix or remove that file first: ${quote(zone)} is not among the zones that could be loaded, and ${charactersOf(count)} it as their place.`,
      );
  }
}

function charactersOf(count: number): string {
  return count === 1 ? "1 stored character has" : `${count} stored characters have`;
}

function kinds(): (keyof Renames)[] {
  return Object.keys(KINDS) as (keyof Renames)[];
}

function namesIn(world: World): Names {
  const { renames, quests, zoneNames } = world.rules;
  return {
    items: new Set([...itemsOf(world).keys(), ...renames.items.keys()]),
    quests: new Set([...quests.keys(), ...renames.quests.keys()]),
    zones: new Set([...zoneNames.keys(), ...renames.zones.keys()]),
  };
}

import type { z } from "zod";
import { idOf, type Ability, type Effect, type Lore, type Side } from "../../content/lore.ts";
import { quote } from "../../content/problems.ts";
import { child, entriesOf, membersOf, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { readActions } from "./actions.ts";
import { readConditions } from "./conditions.ts";
import {
  AbilitySettings,
  ClassSettings,
  EffectSettings,
  LORE_KEYS,
  PoolSettings,
  StatSettings,
} from "./lore-settings.ts";
import type { Site } from "./site.ts";
import { trace } from "./trace.ts";
import { validate } from "./validate.ts";

const MISSILE_TILES_PER_SECOND = 12;

/** A name goes into lists on the wire, and is a key of plain records. */
const NAME = /^[^,\p{Cc}]{1,100}$/u;

export function hasLore(data: Data): boolean {
  return Object.keys(LORE_KEYS).some((key) => child(data, key).value !== undefined);
}

/** The tables of a world file or a zone file. */
export function readLore(data: Data, site: Site): Lore {
  function table<Schema extends z.ZodType, Entry extends object>(
    key: keyof typeof LORE_KEYS,
    schema: Schema,
    keyOf: (name: string) => string,
    build: (settings: z.output<Schema>, name: string, block: Data) => Entry,
  ): Map<string, Entry> {
    const entries = entriesOf(child(data, key)).flatMap(([written, block]) => {
      const name = written.trim();
      if (!NAME.test(name) || name in Object.prototype) {
        site.problems.error(
          "invalid-value",
          sourceOf(block),
          `${quote(name)} cannot be a name here. Choose one of up to 100 characters, with no comma.`,
        );
        return [];
      }
      const settings = validate(schema, block, site.problems);
      return settings === undefined
        ? []
        : trace([build(settings, name, block)], block).map(
            (entry) => [keyOf(name), entry] as const,
          );
    });
    return new Map(entries);
  }
  const asItIs = <Value>(value: Value): Value => value;
  return {
    stats: table("stats", StatSettings, asItIs, asItIs),
    pools: table("pools", PoolSettings, asItIs, asItIs),
    damageKinds: new Set(
      membersOf(child(data, "damageKinds")).map(({ value }) => String(value).trim()),
    ),
    effects: table("effects", EffectSettings, idOf, (...read) => effectOf(...read, site)),
    abilities: table("abilities", AbilitySettings, idOf, (...read) => abilityOf(...read, site)),
    classes: table(
      "classes",
      ClassSettings,
      idOf,
      ({ offered, icon: _readApart, ...settings }, name, block) => ({
        ...settings,
        name,
        isOffered: offered,
        source: sourceOf(block),
      }),
    ),
  };
}

function effectOf(
  settings: z.output<typeof EffectSettings>,
  name: string,
  block: Data,
  site: Site,
): Effect {
  const {
    description,
    look,
    seconds = Infinity,
    everySeconds,
    stacks,
    stats,
    absorbs,
    stops,
    whileAway,
  } = settings;
  const actionsUnder = (key: string): Effect["actions"] => readActions(child(block, key), site);
  return {
    name,
    description,
    ...(look && { look }),
    seconds,
    everySeconds,
    stacks,
    stats,
    absorbs,
    stops,
    whileAway,
    actions: actionsUnder("do"),
    onHurt: actionsUnder("onHurt"),
    onStrike: actionsUnder("onStrike"),
    onDeath: actionsUnder("onDeath"),
    onEnd: actionsUnder("onEnd"),
    tags: settings.tags.map(idOf),
    immune: settings.immune.map(idOf),
    isBoundToZone: settings.boundToZone,
    source: sourceOf(block),
  };
}

function abilityOf(
  settings: z.output<typeof AbilitySettings>,
  name: string,
  block: Data,
  site: Site,
): Ability {
  const {
    description,
    look,
    aim,
    missile,
    cost,
    consumes,
    cooldownSeconds,
    castSeconds,
    warningSeconds,
  } = settings;
  const { hits = aim === "ally" ? ["self", "allies"] : ["foes"] } = settings;
  const isFar = missile !== false || aim === "ground" || aim === "ally";
  return {
    name,
    description,
    look,
    aim,
    cost,
    consumes,
    cooldownSeconds,
    castSeconds,
    warningSeconds,
    rangeTiles: settings.range ?? (isFar ? 6 : 1.5),
    radiusTiles: settings.radius,
    arcDegrees: settings.arc,
    hits: hits.flatMap((side): Side[] => (side === "all" ? ["self", "allies", "foes"] : [side])),
    missileSpeed: missile === true ? MISSILE_TILES_PER_SECOND : missile || undefined,
    conditions: readConditions(child(block, "if"), site),
    actions: readActions(child(block, "do"), site),
    source: sourceOf(block),
  };
}

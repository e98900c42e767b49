import type { MobDefinition } from "../../content/mobs.ts";
import type { Problems } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Data } from "../files/data.ts";
import { entriesOf, isRecord, withKeys } from "../files/cursor.ts";
import type { Grimoire } from "../grimoire.ts";
import type { ResolvedMap } from "../tiled/resolve/resolved-map.ts";
import type { RuleSet } from "../zone-file/rule-sets.ts";
import { lookUp } from "../zone-file/vocabulary.ts";
import type { IslewardArt } from "./art.ts";
import type { IslewardDrawing } from "./drawing.ts";

/** What is at hand while Isleward's settings are put into a zone file's words. */
export interface Translating {
  readonly art: IslewardArt;
  readonly map: ResolvedMap;
  readonly zone: ZoneDefinition;
  readonly drawing: IslewardDrawing;
  readonly rules: RuleSet;
  readonly problems: Problems;
  readonly lore: Grimoire;
  /** What its spells summon, by name. */
  readonly minions: Map<string, (master: MobDefinition) => MobDefinition>;
}

/**
 * The block with these keys set, or taken out where the new value is undefined. What is no block
 * stays as it is, to be reported when the zone file is checked.
 */
export function changed(block: Data, changes: Record<string, unknown>): Data {
  if (!isRecord(block.value)) return block;
  const entries = Object.entries({ ...block.value, ...changes });
  return { ...block, value: Object.fromEntries(entries.filter(([, each]) => each !== undefined)) };
}

/** As `changed`, for values that know where they were written. */
export function withParts(block: Data, parts: readonly (readonly [string, Data])[]): Data {
  const byKey = new Map<unknown, Data>(parts);
  return {
    ...changed(block, Object.fromEntries(parts.map(([key, { value }]) => [key, value]))),
    sourceOf: (path) => byKey.get(path[0])?.sourceOf(path.slice(1)) ?? block.sourceOf(path),
  };
}

/** A section with each of its blocks translated. */
export function eachBlock(section: Data, translate: (block: Data, name: string) => Data): Data {
  return withParts(
    section,
    entriesOf(section).map(([name, block]) => [name, translate(block, name)]),
  );
}

/** The block without the keys that the table has a warning for. */
export function withoutUnsupported(
  block: Data,
  warnings: Record<string, string>,
  problems: Problems,
): Data {
  return withKeys(block, (key) => {
    const warning = lookUp(warnings, key);
    if (warning) problems.warn("left-out", block.sourceOf([key]), warning);
    return warning === undefined;
  });
}

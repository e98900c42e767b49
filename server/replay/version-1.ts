import type { MobDefinition, Spawner } from "../content/mobs.ts";
import type { PlayableZone, WorldRules } from "../content/world.ts";
import { markOf } from "../sim/people/quest-log.ts";
import { summonersIn } from "../sim/reload/reload.ts";
import { restoreZone, type Snapshot } from "../sim/snapshot.ts";
import type { Mob, Nest } from "../sim/state/entities.ts";
import type { Player, Topic } from "../sim/state/player.ts";
import type { Rulebook, Setting, Zone } from "../sim/state/zone.ts";

/*
 * Version 1 pointed at a zone's parts by number, counting its definition breadth first. Only the first
 * two levels of that count are sure to outlive a change to the loader. What lay deeper is found again
 * by what stands beside it in the state, and its number only settles a tie.
 */

class Deeper {
  readonly likeliest: object | undefined;

  constructor(likeliest: object | undefined) {
    this.likeliest = likeliest;
  }
}

/** Keys with a list or an object that definitions have gained since, which the count must pass over. */
const NEWER_KEYS = new Set([
  "sources",
  "formerly",
  "tactics",
  "stats",
  "effects",
  "immune",
  "finishers",
]);

/** Throws a RangeError if the snapshot was evidently taken of another zone. */
export function restoreVersion1(
  definition: PlayableZone,
  rules: WorldRules,
  rulebook: Rulebook,
  snapshot: Snapshot,
): Zone {
  let parts: object[] | undefined;
  const zone = restoreZone(
    definition,
    rules,
    rulebook,
    snapshot,
    (setting, [number]) => (parts ??= countParts(setting))[Number(number)] ?? new Deeper(undefined),
  );
  for (const nest of [...zone.dormantNests, ...zone.respawns.map((respawn) => respawn.nest)])
    mendNest(zone, nest);
  for (const entity of zone.entities.values()) {
    if (entity.kind === "mob") mendMob(zone, entity);
    if (entity.kind === "player") mendPlayer(zone, entity);
  }
  return zone;
}

function countParts({ definition, rules, survey }: Setting): object[] {
  const { spawners, resources, triggers, doors, start, places } = definition;
  const mobs = definition.mobs.filter(({ isMinion }) => !isMinion);
  const lists = [spawners, mobs, resources, triggers, doors];
  const roots = [...lists, start, places, rules.start, ...rules.quests.values()];
  const parts = new Set<object>([survey.reachableCells(), roots, ...roots, ...lists.flat()]);
  const sure = parts.size;
  for (const part of parts) {
    for (const [key, member] of Object.entries(part))
      if (typeof member === "object" && member !== null && !NEWER_KEYS.has(key)) parts.add(member);
  }
  return [...parts].map((part, number) => (number < sure ? part : new Deeper(part)));
}

function whichOf<Part>(candidates: readonly Part[], pointedAt: unknown, name: string): Part {
  const isDeeper = pointedAt instanceof Deeper;
  const meant = isDeeper ? pointedAt.likeliest : pointedAt;
  const part = candidates.find((each) => each === meant) ?? (isDeeper ? candidates[0] : undefined);
  if (part === undefined) throw new RangeError(`the zone has no "${name}" like the one recorded`);
  return part;
}

function mendMob(zone: Zone, mob: Mob): void {
  mendNest(zone, mob.nest, mob);
  const known = [...mob.nest.spawner.choices.map((each) => each.mob), ...zone.definition.mobs];
  const candidates = known.filter((each) => describes(each, mob));
  Object.assign(mob, { definition: whichOf(candidates, mob.definition, mob.name) });
}

function describes({ name, level, ranks }: Partial<MobDefinition>, mob: Mob): boolean {
  return level === mob.level && (ranks?.[mob.rank].name ?? name) === mob.name;
}

function mendNest(zone: Zone, nest: Nest, member?: Mob): void {
  if (nest.spawner instanceof Deeper) {
    const spawner = whichOf(summonersOf(zone, member), nest.spawner, member?.name ?? "spawn");
    Object.assign(nest, { spawner });
  }
  const { spawner } = nest;
  if (!Array.isArray(spawner.choices)) throw new RangeError("the zone has other spawners");
  if (nest.cells instanceof Deeper) Object.assign(nest, { cells: spawner.cells });
  // A plugin's spawner is state, and borrows its source from its mob.
  if (spawner.source instanceof Deeper) spawner.source = zone.definition.source;
}

/** The spawners that could have called it up. */
function summonersOf({ definition }: Zone, member: Mob | undefined): Spawner[] {
  return summonersIn(definition).filter(
    ({ choices }) => !member || choices.some(({ mob }) => describes(mob, member)),
  );
}

function mendPlayer(zone: Zone, player: Player): void {
  // A sound that waits to be told is the action itself, and no part of play.
  for (const news of player.unconfirmed)
    news.events = news.events.filter((event) => !(event instanceof Deeper));
  const { visit } = player;
  if (visit?.type !== "dialogue") return;
  const speaker = zone.entities.get(visit.mob);
  if (speaker?.kind !== "mob") return void (visit.topics = []);
  mendMob(zone, speaker);
  visit.topics = visit.topics.map((topic) => withMeaning(zone, player, speaker.definition, topic));
}

function withMeaning(zone: Zone, player: Player, speaker: MobDefinition, topic: Topic): Topic {
  if (topic.type === "shop") return topic;
  if (topic.type === "choice") {
    const choices = Object.values(speaker.dialogue?.nodes ?? {})
      .flatMap(({ lines }) => lines.flatMap((line) => line.choices))
      .filter(({ text }) => text === topic.text);
    return { ...topic, choice: whichOf(choices, topic.choice, topic.text) };
  }
  const isMeant = (role: MobDefinition["quests"][number]): boolean =>
    topic.type === "accept"
      ? markOf(zone, player, role) === "offer"
      : (zone.rules.quests.get(role.quest)?.name ?? role.quest) === topic.text;
  const roles = [...speaker.quests.filter(isMeant), ...speaker.quests];
  return { ...topic, role: whichOf(roles, topic.role, topic.text) };
}

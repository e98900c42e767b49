import type { MobDefinition } from "../content/mobs.ts";
import { didYouMean, quote, type Problem } from "../content/problems.ts";
import type { PlayableZone, World } from "../content/world.ts";
import { loadWorld, type LoadedWorld } from "../world/load.ts";
import { summarise } from "../world/report.ts";
import { describeProblem, Failure, printAside, showProgress } from "./output.ts";

export interface RequiredWorld extends LoadedWorld {
  world: World;
}

/** Loads a world for a command that can do nothing without one, and tells what it has to go without. */
export async function requireWorld(location: string): Promise<RequiredWorld> {
  showProgress(`loading ${location}`);
  const { world, ...rest } = await loadWorld(location);
  const errors = rest.problems.filter(({ severity }) => severity === "error");
  if (world) {
    for (const problem of summarise(errors.filter((each) => isLoss(each, rest))))
      printAside(describeProblem(problem));
    return { world, ...rest };
  }
  const last = errors.pop();
  for (const problem of errors) printAside(describeProblem(problem));
  throw new Failure(last ? describeProblem(last) : "no zone could be loaded.");
}

/** Whether a whole file was left out for it. */
export function isLoss(problem: Problem, { fatal }: Pick<LoadedWorld, "fatal">): boolean {
  return problem.code === "broken-plugin" || fatal.includes(problem);
}

/** With no id, the world's only zone. */
export function zoneNamed(world: World, id: string | undefined): PlayableZone {
  const ids = [...world.zones.keys()];
  const zone = world.zones.get(id ?? (ids.length === 1 ? world.rules.start.zone : ""));
  if (zone) return zone;
  const known = ` The zones are: ${ids.slice(0, 40).join(", ")}.`;
  throw new Failure(
    id === undefined
      ? `name a zone with --zone.${known}`
      : `there is no zone ${quote(id)}.${didYouMean(id, ids) || known}`,
  );
}

/** With no name, the only mob that there is. */
export function findMob(
  world: World,
  { zone: id, mob: name }: { zone?: string; mob?: string },
): { zone: string; mob: MobDefinition } {
  const zones = id === undefined ? [...world.zones.values()] : [zoneNamed(world, id)];
  const all = zones.flatMap((zone) => zone.mobs.map((mob) => ({ zone: zone.id, mob })));
  const names = [...new Set(all.map(({ mob }) => mob.name))];
  const wanted = name ?? (names.length === 1 ? names[0] : undefined);
  const found = all.find(({ mob }) => mob.name.toLowerCase() === wanted?.toLowerCase());
  if (found) return found;
  throw name === undefined
    ? new Failure(`name a mob with --mob.${listOf("mobs", names)}`)
    : noneNamed("mob", "mobs", name, names);
}

export function noneNamed(noun: string, nouns: string, name: string, names: string[]): Failure {
  return new Failure(
    `no ${noun} is named ${quote(name)}.${didYouMean(name, names) || listOf(nouns, names)}`,
  );
}

function listOf(nouns: string, names: readonly string[]): string {
  return names.length === 0
    ? ` There are no ${nouns}.`
    : ` The ${nouns} are: ${names.slice(0, 30).join(", ")}.`;
}

import { mob, stage, type Part, type Scene } from "../../server/testing/index.ts";
import { backstage } from "../../server/testing/scene.ts";

type Tables = Record<string, Record<string, unknown> | string[] | number>;

/** Stands still, never strikes back, and has 1000 health. */
export function dummy(name = "dummy", settings = {}) {
  return mob(name, { health: 1000, speed: 0, spells: [], ...settings });
}

/** A scene whose every player is of a class that knows all of the world's abilities. */
export function arena(
  picture: string,
  cast: Record<string, Part>,
  world: Tables,
  zone = {},
): Scene {
  const Hero = { abilities: Object.keys(world.abilities ?? {}) };
  const classed = Object.entries(cast).map(([mark, part]) => [
    mark,
    part.kind === "player" ? { ...part, settings: { class: "Hero", ...part.settings } } : part,
  ]);
  return stage(picture, Object.fromEntries(classed), {
    world: { ...world, classes: { Hero, ...(world.classes as object) } },
    zone,
  });
}

export function onSelf(effect: unknown) {
  return { aim: "self", cooldownSeconds: 0, do: { effect } };
}

export function damageTo(scene: Scene, name: string): number {
  const { health, maxHealth } = scene.one(name);
  return maxHealth - health;
}

export function bodyOf(scene: Scene, name: string) {
  return backstage(scene).zones.flatMap((zone) => zone.players.get(name) ?? [])[0]!;
}

/** Leaves the game, and enters again after so long. */
export function relog(scene: Scene, name: string, seconds = 0): void {
  scene.player(name).leave();
  scene.advance({ ticks: 1, seconds });
  scene.join(name);
  scene.advance({ ticks: 1 });
}

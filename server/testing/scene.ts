import type { Point } from "../../shared/grid/point.ts";
import type { TimeOfDay } from "../../shared/protocol/ambience.ts";
import { COINS } from "../content/items.ts";
import { idOf } from "../content/lore.ts";
import type { Destination } from "../content/triggers.ts";
import type { World } from "../content/world.ts";
import { newCharacter } from "../sim/players/new-character.ts";
import type { Plugin } from "../world/plugins.ts";
import type { PlayerSettings } from "./cast.ts";
import { answersTo, cellOf, figureOf, type Figure } from "./figure.ts";
import { scenePlayer, type ScenePlayer } from "./scene-player.ts";
import { Troupe } from "./troupe.ts";

const troupes = new WeakMap<Scene, Troupe>();

/** For this project's own tests, which look deeper than the package lets others. */
export function backstage(scene: Scene): Troupe {
  const troupe = troupes.get(scene);
  if (!troupe) throw new TypeError("this is not a scene");
  return troupe;
}

/** The real simulation with no server round it. Time passes only when it is told to. */
export class Scene {
  readonly #troupe: Troupe;
  readonly #trails = new Map<string, { id: number; cell: Point }[]>();

  /** @internal */
  constructor(world: World, plugins: readonly Plugin[], seed: number) {
    this.#troupe = new Troupe(world, plugins, seed);
    this.#troupe.zone(world.rules.start.zone);
    troupes.set(this, this.#troupe);
  }

  /** The errors that plugins' hooks have thrown. */
  get faults(): readonly { plugin: string; hook: string; error: unknown }[] {
    return this.#troupe.faults;
  }

  /** Brings a new player in, or one who has left back, at the next tick. */
  join(name: string, settings: PlayerSettings & Partial<Destination> = {}): ScenePlayer {
    if (this.#troupe.members.get(name)?.zone !== undefined)
      throw new Error(`${name} is still in the game: leave, and advance a tick`);
    const { rules } = this.#troupe.world;
    const {
      zone = rules.start.zone,
      place,
      cell,
      level = 1,
      health,
      flags = [],
      coins = 0,
      items = {},
    } = settings;
    const given = Object.entries({ ...items, [COINS]: coins }).map(([item, count]) => ({
      item,
      count,
    }));
    const chosen = rules.lore.classes.get(idOf(settings.class ?? ""));
    if (settings.class !== undefined && !chosen)
      throw new Error(`there is no class "${settings.class}"`);
    const player = { ...rules.player, items: [...rules.player.items, ...given] };
    const { character, ledger } = newCharacter(
      name,
      { ...rules, player },
      { class: chosen, look: settings.look },
    );
    const whereabouts = (settings.zone ?? place ?? cell) ? { zone, place, cell } : rules.start;
    const fresh = {
      stored: { ...character, level, health, flags, whereabouts },
      ledger,
      events: [],
      zone,
    };
    this.#troupe.seat(name, this.#troupe.members.get(name) ?? fresh);
    return this.player(name);
  }

  player(name: string): ScenePlayer {
    const member = this.#troupe.members.get(name);
    if (!member) throw new Error(`nobody called "${name}" has joined`);
    return scenePlayer(this.#troupe, name, member);
  }

  /** Everything of this name or kind in the zones that have run, seen or not. */
  all(name: string): Figure[] {
    return this.#troupe.zones.flatMap((zone) =>
      [...zone.entities.values()]
        .filter((entity) => answersTo(entity, name))
        .map((entity) => figureOf(zone, entity)),
    );
  }

  /** The first of those, which must exist. */
  one(name: string): Figure {
    const [first] = this.all(name);
    if (!first) throw new Error(`there is no "${name}" in the scene`);
    return first;
  }

  /** In order, by every player or mob of this name. */
  cellsEnteredBy(name: string): Point[] {
    return (this.#trails.get(name.toLowerCase()) ?? []).map(({ cell }) => cell);
  }

  advance({ seconds = 0, ticks = 0 }: { seconds?: number; ticks?: number }): void {
    const { tickRate } = this.#troupe.world.rules;
    for (let left = ticks + Math.round(seconds * tickRate); left > 0; left--) {
      this.#troupe.step();
      this.#followTrails();
    }
  }

  /** Advances until something holds, and throws if it does not in time. */
  until(holds: () => unknown, { seconds = 60 }: { seconds?: number } = {}): void {
    for (let left = seconds * this.#troupe.world.rules.tickRate; !holds(); left--) {
      if (left <= 0) throw new Error(`this did not come about in ${seconds} s: ${String(holds)}`);
      this.advance({ ticks: 1 });
    }
  }

  /** Advances a tick at a time, waiting for plugins' work, until all that has been set going is answered. */
  async settle(): Promise<void> {
    for (let quiet = 0, ticks = 0; quiet < 3 && ticks < 100; ticks++) {
      this.advance({ ticks: 1 });
      quiet = (await this.#troupe.finishWork()) ? 0 : quiet + 1;
    }
  }

  /** Fires a schedule now. One in a zone file is named "zone/name". */
  fire(schedule: string): void {
    this.#troupe.fire(schedule);
  }

  setTime(time: TimeOfDay): void {
    this.#troupe.setTime(time);
  }

  /** Fixes each zone's next rolls, from 0 for the lowest result up to 1. A low roll wins a chance. */
  loadDice(...rolls: number[]): void {
    for (const { dice } of this.#troupe.zones) dice.loaded.push(...rolls);
  }

  #followTrails(): void {
    for (const zone of this.#troupe.zones) {
      for (const walker of [...zone.players.values(), ...zone.awake]) {
        const trail = this.#trails.get(walker.name.toLowerCase()) ?? [];
        const last = trail.findLast(({ id }) => id === walker.id)?.cell;
        const cell = cellOf(zone, walker);
        if (last?.x !== cell.x || last.y !== cell.y) trail.push({ id: walker.id, cell });
        this.#trails.set(walker.name.toLowerCase(), trail);
      }
    }
  }
}

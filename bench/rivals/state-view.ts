import { Room, type Client } from "@colyseus/core";
import { Encoder, schema, StateView, t, type SchemaType } from "@colyseus/schema";
import { createMetrics } from "../../server/rooms/metrics.ts";
import { Stopwatch } from "../../server/rooms/stopwatch.ts";
import type { Command } from "../../server/sim/state/commands.ts";
import { createZone } from "../../server/sim/create.ts";
import type { Entity } from "../../server/sim/state/entities.ts";
import { newCharacter } from "../../server/sim/players/new-character.ts";
import { compileRules } from "../../server/sim/plugins/compile.ts";
import { forEachSector, windowAround, windowHolds } from "../../server/sim/state/sectors.ts";
import { tick } from "../../server/sim/tick.ts";
import { loadWorld } from "../../server/world/load.ts";
import { Intent } from "../../shared/protocol/intents.ts";
import { figuresOf } from "../../shared/protocol/state.ts";
import { serveRoom } from "./serve.ts";

/*
 * Zonekeep's own simulation and sectors, replicated the way that Colyseus documents: one StateView
 * for each client, touched only when something crosses a sector's edge. It has no database to pay for.
 */

const [number, string] = [t.number, t.string];
const Shown = schema(
  {
    x: number(),
    y: number(),
    health: number(),
    maxHealth: number(),
    level: number(),
    target: number(),
    swings: number(),
    kind: string(),
    name: string(),
    look: string(),
    rank: string(),
    stance: string(),
  },
  "Shown",
);
const Own = schema({ you: number(), step: number(), turns: number() }, "Own");
const State = schema(
  { tick: number(), entities: t.map(Shown).view(), own: t.map(Own).view() },
  "State",
);

interface Mirror {
  shown: SchemaType<typeof Shown>;
  sector: number;
}

Encoder.BUFFER_SIZE = 8 * 1024 * 1024;
const metrics = createMetrics();
const { world } = await loadWorld(process.argv[2] ?? "");
const definition = world?.zones.get(world.rules.start.zone);
if (!world || !definition) throw new Error("the world did not load");
const zone = createZone(definition, world.rules, compileRules(), 1);

const windowOf = (sector: number): ReturnType<typeof windowAround> =>
  windowAround(zone.sectors, sector, zone.rules.viewSectors);
const isSeenFrom = (viewer: number, sector: number): boolean =>
  viewer >= 0 && sector >= 0 && windowHolds(zone.sectors, windowOf(viewer), sector);

class ViewRoom extends Room {
  override autoDispose = false;
  override state = new State();
  readonly #mirrors = new Map<Entity, Mirror>();
  /** By sector, as the views last had it. */
  readonly #present = new Map<number, Set<Mirror>>();
  readonly #watchers = new Map<number, Set<StateView>>();
  #commands: Command[] = [];

  override onCreate(): void {
    const stopwatch = new Stopwatch(metrics, "field");
    for (const entity of zone.entities.values()) this.#mirror(entity);
    this.onMessage("steer", ({ sessionId: characterId }, turn: object) => {
      this.#commands.push({
        type: "intent",
        characterId,
        intent: Intent.parse({ ...turn, type: "steer" }),
      });
    });
    this.setFixedTimestep(() => {
      stopwatch.start();
      this.#step();
      this.broadcastPatch();
      stopwatch.lap("all");
      stopwatch.stop();
    }, zone.rules.tickRate);
    this.patchRate = null;
  }

  override onJoin(client: Client): void {
    const own = new Own();
    this.state.own.set(client.sessionId, own);
    client.view = new StateView();
    client.view.add(own);
    this.#commands.push({
      type: "join",
      characterId: client.sessionId,
      character: newCharacter("bot", zone.rules).character,
    });
  }

  /** Nothing in the field dies and nobody leaves it, so there is nothing to remove. */
  #step(): void {
    tick(zone, this.#commands.splice(0));
    this.state.tick = zone.tick;
    for (const mob of zone.awake) this.#mirror(mob);
    for (const [sessionId, player] of zone.players) {
      const from = this.#mirrors.get(player)?.sector ?? -1;
      this.#mirror(player);
      const [own, view] = [this.state.own.get(sessionId), this.clients.get(sessionId)?.view];
      if (!own || !view) continue;
      [own.you, own.step, own.turns] = [player.id, player.steering.step, player.steering.turns];
      if (from !== player.sector) this.#moveView(view, from, player.sector);
    }
  }

  #mirror(entity: Entity): void {
    const mirror = this.#mirrors.get(entity) ?? this.#add(entity);
    const { shown, sector: from } = mirror;
    // A setter that is given the value it has marks nothing as changed.
    shown.x = entity.x;
    shown.y = entity.y;
    shown.health = entity.health;
    shown.target = entity.target;
    shown.swings = entity.swings;
    if (from === entity.sector) return;
    mirror.sector = entity.sector;
    this.#present.get(from)?.delete(mirror);
    setIn(this.#present, entity.sector).add(mirror);
    const [before, after] = [setIn(this.#watchers, from), setIn(this.#watchers, entity.sector)];
    for (const view of before) if (!after.has(view)) view.remove(shown);
    for (const view of after) if (!before.has(view)) view.add(shown);
  }

  #add(entity: Entity): Mirror {
    const { kind, name, look, rank, stance } = entity;
    const mirror = {
      shown: new Shown({ ...figuresOf(entity), kind, name, look, rank, stance }),
      sector: -1,
    };
    this.state.entities.set(String(entity.id), mirror.shown);
    this.#mirrors.set(entity, mirror);
    return mirror;
  }

  #moveView(view: StateView, from: number, to: number): void {
    if (from >= 0) {
      forEachSector(zone.sectors, windowOf(from), (sector) => {
        if (isSeenFrom(to, sector)) return;
        this.#watchers.get(sector)?.delete(view);
        for (const { shown } of this.#present.get(sector) ?? []) view.remove(shown);
      });
    }
    forEachSector(zone.sectors, windowOf(to), (sector) => {
      if (isSeenFrom(from, sector)) return;
      setIn(this.#watchers, sector).add(view);
      for (const { shown } of this.#present.get(sector) ?? []) view.add(shown);
    });
  }
}

function setIn<Member>(sets: Map<number, Set<Member>>, key: number): Set<Member> {
  const set = sets.get(key) ?? new Set();
  sets.set(key, set);
  return set;
}

await serveRoom(ViewRoom, metrics);

import { randomInt } from "node:crypto";
import type { Logger } from "pino";
import type { Dismissal, GameEvent } from "../../shared/protocol/events.ts";
import type { Character } from "../content/character.ts";
import type { PlayableZone } from "../content/world.ts";
import { Recorder } from "../replay/recorder.ts";
import { Replicator } from "../replication/replicator.ts";
import { createZone } from "../sim/create.ts";
import { reloadZone } from "../sim/reload/reload.ts";
import type { Command, Letter, Report } from "../sim/state/commands.ts";
import { isDue, ticksIn, type Zone } from "../sim/state/zone.ts";
import { tick } from "../sim/tick.ts";
import type { Publication } from "../world/publish.ts";
import { Autosave } from "./autosave.ts";
import { noteStoring, secondsSinceStoring, timeOfDay } from "./clock.ts";
import { doDeed } from "./deeds.ts";
import { FaultLog } from "./faults.ts";
import { fingerprintOf } from "./fingerprint.ts";
import type { Gate } from "./gate.ts";
import { Keeper } from "./keeper.ts";
import { Outbox } from "./outbox.ts";
import { lookUp, post } from "./post.ts";
import { Scribe } from "./scribe.ts";
import type { Seat } from "./seat.ts";
import type { Services } from "./services.ts";
import { Stopwatch } from "./stopwatch.ts";
import { Stride } from "./stride.ts";

/** How often each seat is checked for a client, or a store, that has fallen silent or behind. */
const WATCH_SECONDS = 0.5;

/** Runs one copy of a zone: commands in, a tick, then frames out to its seats and changes to the store. */
export class Host {
  zone: Zone;
  publication: Publication;
  readonly seats = new Map<string, Seat>();
  readonly outbox = new Outbox();
  readonly stride = new Stride();
  readonly stopwatch: Stopwatch;
  readonly keeper: Keeper;
  readonly scribe: Scribe;
  #replicator: Replicator;
  readonly #recorder: Recorder | undefined;
  readonly #services: Services;
  readonly #log: Logger;
  readonly #faults: FaultLog;
  readonly #autosave = new Autosave();
  readonly #heardFrom = new Set<Seat>();
  #commands: Command[] = [];
  #afterTick: (() => void)[] = [];

  constructor(
    room: string,
    definition: PlayableZone,
    publication: Publication,
    services: Services,
    gate: Gate,
  ) {
    this.zone = createZone(definition, services.world.rules, services.rulebook, randomInt(2 ** 31));
    this.stopwatch = new Stopwatch(services.metrics, definition.id);
    this.#replicator = new Replicator(this.zone);
    this.publication = publication;
    this.#services = services;
    this.#log = services.log.child({ zone: definition.id });
    this.#faults = new FaultLog(this.#log);
    this.scribe = new Scribe(services, definition.id, room);
    this.keeper = new Keeper(this, services, gate);
    this.#recorder = services.recording && new Recorder(services.recording, room);
    this.#recorder?.begin(this.zone);
  }

  /** Does nothing if the zone would play and look just as it does. */
  reload(definition: PlayableZone, publication: Publication): void {
    if (publication === this.publication) return;
    const { world } = this.#services;
    const isSame =
      publication.payloadUrl === this.publication.payloadUrl &&
      fingerprintOf(definition, world.rules) ===
        fingerprintOf(this.zone.definition, this.zone.rules);
    this.publication = publication;
    if (isSame) return;
    this.#recorder?.seal(this.zone);
    this.zone = reloadZone(this.zone, definition, world.rules);
    this.#replicator = new Replicator(this.zone);
    this.#replicator.update();
    this.#recorder?.begin(this.zone);
    for (const seat of this.seats.values()) if (!seat.isLeaving) this.#welcome(seat);
  }

  async close(): Promise<void> {
    this.#recorder?.seal(this.zone);
    await this.#recorder?.close();
  }

  /** Only while someone is seated does a tick come. */
  nextTick(): Promise<void> {
    return new Promise((resolve) =>
      this.seats.size > 0 ? this.#afterTick.push(resolve) : resolve(),
    );
  }

  command(command: Command): void {
    this.#commands.push(command);
  }

  /** There is something in this seat's inbox. */
  hear(seat: Seat): void {
    if (!seat.isLeaving) this.#heardFrom.add(seat);
  }

  /** Settles after the tick that puts the character in the zone. */
  admit(seat: Seat, character: Character): Promise<void> {
    const { characterId } = seat;
    const { definition } = this.zone;
    this.seats.set(characterId, seat);
    this.#services.metrics.players.inc({ zone: definition.id });
    this.#log.debug({ character: character.name }, "joined");
    this.#welcome(seat);
    const awaySeconds = secondsSinceStoring(character);
    this.command({ type: "join", characterId, character, awaySeconds });
    this.keeper.noteArrival(seat, character);
    return this.nextTick();
  }

  /** Takes a character out at the next tick, and settles once it is stored. */
  release(seat: Seat, dismissal?: Dismissal): Promise<void> {
    if (dismissal && !seat.dismissal) this.#services.metrics.dismissed.inc({ reason: dismissal });
    seat.dismissal ??= dismissal;
    const isExcused = seat.isMoving || dismissal === "shutdown" || dismissal === "fault";
    if (!seat.isLeaving) this.command({ type: "leave", characterId: seat.characterId, isExcused });
    seat.isLeaving = true;
    return seat.vacated;
  }

  /** The last step of leaving: the seat's character is stored, or never will be. */
  unseat(seat: Seat): void {
    if (this.seats.get(seat.characterId) !== seat) return;
    this.seats.delete(seat.characterId);
    this.#heardFrom.delete(seat);
    this.#services.metrics.players.dec({ zone: this.zone.definition.id });
    seat.isLeaving = true;
    seat.vacate();
    if (this.seats.size > 0) return;
    // No tick comes now, and what was meant for those who have left must not greet them later.
    this.#commands = [];
    this.scribe.forgetDate();
    this.#settleWaiting();
  }

  /** Sends everyone away without asking the zone, which is broken or no longer ours to run. */
  abandon(): void {
    for (const seat of this.seats.values()) {
      seat.dismissal ??= "fault";
      this.unseat(seat);
    }
  }

  tell(seat: Seat, events: readonly GameEvent[]): void {
    const { urlOf } = this.publication;
    seat.connection.tell(
      events.map((event) =>
        event.type === "sound" ? { ...event, source: urlOf(event.source) } : event,
      ),
    );
  }

  fullState(seat: Seat | undefined): Uint8Array {
    const { frame, viewer } = this.#replicator.fullState(
      seat && this.zone.players.get(seat.characterId),
    );
    if (seat) seat.viewer = viewer;
    return Buffer.from(frame);
  }

  step(): void {
    const { stopwatch } = this;
    stopwatch.start();
    const commands = this.#takeCommands();
    stopwatch.lap("readInput");
    const reports = tick(this.zone, commands, stopwatch.lap);
    this.#recorder?.record(this.zone, commands);
    stopwatch.lap("record");
    this.scribe.write(reports.flatMap((report) => (report.type === "write" ? [report.write] : [])));
    for (const report of reports) this.#act(report);
    this.#watchOverSeats();
    if (isDue(this.zone, 0, 1)) this.stride.adjust(this.seats.size);
    stopwatch.lap("actOnReports");
    this.#replicator.update();
    stopwatch.lap("encode");
    this.#packFrames();
    stopwatch.lap("pack");
    this.#services.metrics.sentBytes.inc(this.outbox.send());
    stopwatch.lap("send");
    stopwatch.stop(this.stride.ticks);
    this.#settleWaiting();
  }

  #settleWaiting(): void {
    for (const resolve of this.#afterTick.splice(0)) resolve();
  }

  #welcome(seat: Seat): void {
    const { definition, rules } = this.zone;
    this.tell(seat, [
      {
        type: "welcome",
        zone: definition.id,
        payload: this.publication.payloadUrl,
        tickRate: rules.tickRate,
      },
    ]);
  }

  #takeCommands(): Command[] {
    const { zone } = this;
    const commands = this.#commands;
    this.#commands = [];
    const news = this.scribe.news();
    if (news) commands.push(news);
    const time = zone.definition.ambience.time ?? timeOfDay(new Date(), zone.rules.dayMinutes);
    if (time !== zone.time) commands.push({ type: "clock", time });
    for (const seat of this.#heardFrom) {
      for (const intent of seat.inbox.takeForTick()) {
        if (intent) commands.push({ type: "intent", characterId: seat.characterId, intent });
        else seat.refuse("invalid", performance.now());
      }
      if (seat.inbox.isEmpty) this.#heardFrom.delete(seat);
    }
    commands.push(...this.#autosave.take(zone));
    return commands;
  }

  #act(report: Report): void {
    if (report.type === "fault") return this.#faults.log(report);
    if (report.type === "write") return;
    if (report.type === "deed") return this.#do(report);
    if (report.type === "obeyed") return this.keeper.noteObeyed(report);
    if (report.type === "post") return this.#awaitLetter(report.from, post(this.#services, report));
    if (report.type === "lookUp")
      return this.#awaitLetter(report.characterId, lookUp(this.#services, report));
    const seat = this.seats.get(report.characterId);
    if (!seat) return this.scribe.settle("writes" in report ? report.writes : []);
    if (report.type === "left") seat.viewer = undefined;
    if (report.type === "tell") return this.tell(seat, report.events);
    noteStoring(report.character);
    void (report.type === "save"
      ? this.keeper.save(seat, report)
      : this.keeper.seeOff(seat, report));
  }

  #awaitLetter(characterId: string, coming: Promise<Letter | undefined>): void {
    coming.then(
      (letter) => letter && this.command({ type: "letter", characterId, letter }),
      (error: unknown) => this.#log.warn({ err: error }, "a message could not be delivered"),
    );
  }

  #do({ deed, characterId }: Extract<Report, { type: "deed" }>): void {
    const seat = this.seats.get(characterId ?? "");
    const isStored = (): Promise<boolean> => this.scribe.flush().then(() => !seat?.lease.isLost);
    doDeed(this.#services, deed, isStored).then(
      (outcome) =>
        outcome && this.seats.size > 0 && this.command({ type: "answer", characterId, ...outcome }),
      (error: unknown) => this.#log.warn({ err: error }, "what a zone asked for could not be done"),
    );
  }

  #packFrames(): void {
    for (const { connection, viewer } of this.seats.values()) {
      // The answer to a player's own keys is never held back.
      const isAnswer = viewer?.turns !== viewer?.player.steering.turns;
      const patch = viewer && this.#replicator.patch(viewer);
      if (viewer && !isAnswer && !this.stride.isTurnOf(viewer.you, this.zone.tick))
        connection.hold(patch);
      else if (viewer || connection.isReady) connection.pack(patch);
    }
  }

  #watchOverSeats(): void {
    const [now, period] = [performance.now(), ticksIn(this.zone, WATCH_SECONDS)];
    let turn = this.zone.tick;
    for (const seat of this.seats.values()) {
      if (turn++ % period !== 0) continue;
      this.keeper.watchOver(seat, now);
      seat.connection.listenForLife(now);
      if (seat.connection.isStuck) void this.release(seat, "lagging");
    }
  }
}

import type { TimeOfDay } from "../../shared/protocol/ambience.ts";
import { DISMISSALS, type GameEvent } from "../../shared/protocol/events.ts";
import { worded, type Wording } from "../../shared/protocol/words.ts";
import type { Character, LedgerEntry } from "../content/character.ts";
import type { World } from "../content/world.ts";
import { createZone } from "../sim/create.ts";
import { compileRules } from "../sim/plugins/compile.ts";
import type { Command, Letter, Report } from "../sim/state/commands.ts";
import { removeEntity } from "../sim/state/presence.ts";
import type { Rulebook, Zone } from "../sim/state/zone.ts";
import { tick } from "../sim/tick.ts";
import { announcementsOf, planOf, writesOf } from "../world/firings.ts";
import type { Surroundings } from "../world/outside.ts";
import { doWork, type Plugin } from "../world/plugins.ts";
import { Archive } from "./archive.ts";

/** A character as the scene's stand-in for the store has it, and all that its player has been told. */
export interface Member {
  stored: Character;
  readonly ledger: LedgerEntry[];
  readonly events: GameEvent[];
  /** Undefined once it has left the game. */
  zone: string | undefined;
  /** The step at which it was last stored. */
  storedAt?: number;
}

/** The date at which every scene begins: a Monday, at noon. */
const OPENING_MS = Date.UTC(2024, 0, 1, 12);

interface Running {
  zone: Zone;
  /** For its next tick. */
  commands: Command[];
}

/** Runs a world's zones in memory, doing for them what rooms and the store do in a server. */
export class Troupe {
  readonly world: World;
  readonly members = new Map<string, Member>();
  readonly faults: { plugin: string; hook: string; error: unknown }[] = [];
  /** While false, changes are kept but the zones are not told so. */
  confirmsCommits = true;
  readonly #running = new Map<string, Running>();
  readonly #rulebook: Rulebook;
  readonly #plugins: readonly Plugin[];
  readonly #seed: number;
  readonly #archive = new Archive((records) => {
    for (const { commands } of records.length > 0 ? this.#running.values() : [])
      commands.push({ type: "records", records, settled: [] });
  });
  readonly #working: Promise<unknown>[] = [];
  #steps = 0;
  #time: TimeOfDay = "day";
  #unconfirmed: Extract<Command, { type: "committed" }>[] = [];

  constructor(world: World, plugins: readonly Plugin[], seed: number) {
    this.world = world;
    this.#rulebook = compileRules(plugins);
    this.#plugins = plugins;
    this.#seed = seed;
  }

  get zones(): Zone[] {
    return [...this.#running.values()].map(({ zone }) => zone);
  }

  zone(id: string): Zone {
    return this.#open(id).zone;
  }

  setTime(time: TimeOfDay): void {
    this.#time = time;
    for (const { commands } of this.#running.values()) commands.push({ type: "clock", time });
  }

  command(zone: string | undefined, command: Command): void {
    if (zone !== undefined) this.#open(zone).commands.push(command);
  }

  seat(characterId: string, member: Member): void {
    this.members.set(characterId, member);
    member.zone = member.stored.whereabouts.zone;
    const awaySeconds = (this.#steps + 1 - (member.storedAt ?? 0)) / this.world.rules.tickRate;
    this.command(member.zone, { type: "join", characterId, character: member.stored, awaySeconds });
    this.#postRoster(member.stored.party);
  }

  step(): void {
    this.#steps++;
    for (const command of this.confirmsCommits ? this.#unconfirmed.splice(0) : []) {
      this.command(this.members.get(command.characterId)?.zone, command);
    }
    const reports = [...this.#running].flatMap(([id, { zone, commands }]) =>
      tick(zone, commands.splice(0)).map((report) => ({ id, report })),
    );
    const outraced = new Set<string | undefined>();
    for (const { id, report } of reports) {
      if ("characterId" in report && outraced.has(report.characterId)) continue;
      const writes =
        report.type === "write" ? [report.write] : ("writes" in report && report.writes) || [];
      if (writes.length > 0)
        this.command(id, {
          type: "records",
          records: [],
          settled: writes.map((write) => write.id),
        });
      if (this.#archive.write(writes)) this.#act(report);
      else if ("characterId" in report) outraced.add(report.characterId);
    }
    for (const { id, report } of reports)
      if (report.type === "deed" && !(report.characterId && outraced.has(report.characterId)))
        this.#do(id, report);
    for (const characterId of outraced) this.#startOver(characterId ?? "");
  }

  /** Settles once plugins' work is done. Answers with whether there was any. */
  async finishWork(): Promise<boolean> {
    return (await Promise.all(this.#working.splice(0))).length > 0;
  }

  /** Closes every zone that is empty, so that it opens afresh. */
  reset(): void {
    for (const [id, { zone }] of this.#running)
      if (zone.players.size === 0) this.#running.delete(id);
  }

  fire(id: string): void {
    const { customs } = this.world.rules;
    const schedule = customs.schedules.get(id);
    if (!schedule) {
      const known = JSON.stringify([...customs.schedules.keys()]);
      throw new Error(`there is no schedule "${id}" among ${known}`);
    }
    this.#archive.write(
      writesOf(
        customs,
        id,
        { plan: planOf(schedule), at: this.#dateMs, hasFired: true },
        this.#archive.valueOf,
      ),
    );
    for (const wording of announcementsOf(customs, schedule, this.#archive.valueOf))
      this.#announce(wording);
  }

  get #dateMs(): number {
    return OPENING_MS + Math.round((this.#steps * 1000) / this.world.rules.tickRate);
  }

  #announce(wording: Wording): void {
    for (const { zone, events } of this.members.values())
      if (zone !== undefined)
        events.push({ type: "chat", channel: "system", from: "", ...worded(wording) });
  }

  #do(zone: string, { deed, characterId }: Extract<Report, { type: "deed" }>): void {
    if (deed.type === "announce") return this.#announce(deed.wording);
    const around: Surroundings = {
      ...this.#archive.forPlugins,
      characters: async (wanted) =>
        [...this.members]
          .filter(([id, { stored }]) =>
            "ids" in wanted
              ? wanted.ids.includes(id)
              : stored.name.toLowerCase() === wanted.name.toLowerCase(),
          )
          .map(([id, member]) => ({
            id,
            name: member.stored.name,
            level: member.stored.level,
            isOnline: member.zone !== undefined,
          })),
      post: async (ids, outcome) => {
        for (const id of ids)
          this.command(this.members.get(id)?.zone, {
            type: "letter",
            characterId: id,
            letter: { type: "outcome", ...outcome },
          });
      },
    };
    const working = doWork(
      this.#plugins,
      deed,
      () => around,
      (fault) => this.faults.push(fault),
    );
    this.#working.push(
      working.then((outcome) => this.command(zone, { type: "answer", characterId, ...outcome })),
    );
  }

  /** As a server's client does: it is sent away with nothing told, and enters again as it was last stored. */
  #startOver(characterId: string): void {
    const member = this.members.get(characterId);
    if (member?.zone === undefined) return;
    const zone = this.zone(member.zone);
    const player = zone.players.get(characterId);
    if (player) removeEntity(zone, player);
    zone.players.delete(characterId);
    member.events.push({ type: "dismissed", reason: "outraced", text: DISMISSALS.outraced });
    this.seat(characterId, member);
  }

  #open(id: string): Running {
    const known = this.#running.get(id);
    if (known) return known;
    const definition = this.world.zones.get(id);
    if (!definition) throw new Error(`there is no zone "${id}"`);
    const zone = createZone(definition, this.world.rules, this.#rulebook, this.#seed);
    zone.time = definition.ambience.time ?? this.#time;
    const running: Running = {
      zone,
      commands: [
        { type: "records", records: this.#archive.mirrored, settled: [], dateMs: this.#dateMs },
      ],
    };
    this.#running.set(id, running);
    return running;
  }

  #act(report: Report): void {
    if (report.type === "fault")
      return void this.faults.push({
        plugin: report.plugin,
        hook: report.hook,
        error: report.error,
      });
    if (report.type === "post") return this.#post(report.to, report.letter);
    // Nobody is renamed in a scene, so a block by name is enough; and there is no admin.
    if (report.type === "lookUp" || report.type === "obeyed") return;
    if (report.type === "write" || report.type === "deed") return;
    const { characterId } = report;
    const member = this.members.get(characterId);
    if (!member) return;
    if (report.type !== "save") member.events.push(...report.events);
    if (report.type === "tell") return;

    const parties = new Set([member.stored.party, report.character.party]);
    member.stored = report.character;
    member.storedAt = this.#steps;
    member.ledger.push(...report.ledger);
    if (report.type === "save")
      this.#unconfirmed.push({ type: "committed", characterId, revision: report.revision });
    else this.#seeOff(characterId, member, report.isTravelling);
    if (parties.size > 1) for (const party of parties) this.#postRoster(party);
  }

  #seeOff(characterId: string, member: Member, isTravelling: boolean): void {
    this.#unconfirmed = this.#unconfirmed.filter((command) => command.characterId !== characterId);
    member.zone = undefined;
    if (isTravelling) this.seat(characterId, member);
    else this.#postRoster(member.stored.party);
  }

  #postRoster(party: string | undefined): void {
    if (party === undefined) return;
    const members = [...this.members.values()].filter(({ stored }) => stored.party === party);
    this.#post(
      { party },
      {
        type: "party",
        members: members.map(({ stored: { name, level }, zone }) => ({ name, level, zone })),
      },
    );
  }

  #post(to: { name: string } | { party: string }, letter: Letter): void {
    for (const [characterId, { stored, zone }] of this.members) {
      const isFor =
        "name" in to
          ? stored.name.toLowerCase() === to.name.toLowerCase()
          : stored.party === to.party;
      if (isFor) this.command(zone, { type: "letter", characterId, letter });
    }
  }
}

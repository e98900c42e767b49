import type { TimeOfDay } from "../../shared/protocol/ambience.ts";
import type { GameEvent } from "../../shared/protocol/events.ts";
import type { Character, LedgerEntry } from "../content/character.ts";
import type { World } from "../content/world.ts";
import { createZone } from "../sim/create.ts";
import { compileRules } from "../sim/plugins/compile.ts";
import type { Command, Letter, Report } from "../sim/state/commands.ts";
import type { Rules } from "../sim/state/plugin.ts";
import type { Rulebook, Zone } from "../sim/state/zone.ts";
import { tick } from "../sim/tick.ts";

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
  readonly #seed: number;
  #steps = 0;
  #time: TimeOfDay = "day";
  #unconfirmed: Extract<Command, { type: "committed" }>[] = [];

  constructor(world: World, plugins: readonly Rules[], seed: number) {
    this.world = world;
    this.#rulebook = compileRules(plugins);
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
    const reports = [...this.#running.values()].flatMap(({ zone, commands }) =>
      tick(zone, commands.splice(0)),
    );
    for (const report of reports) this.#act(report);
  }

  #open(id: string): Running {
    const known = this.#running.get(id);
    if (known) return known;
    const definition = this.world.zones.get(id);
    if (!definition) throw new Error(`there is no zone "${id}"`);
    const zone = createZone(definition, this.world.rules, this.#rulebook, this.#seed);
    zone.time = definition.ambience.time ?? this.#time;
    const running = { zone, commands: [] };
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

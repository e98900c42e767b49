import { unitsOf } from "../../shared/grid/point.ts";
import { DECISION_SECONDS, Policy } from "../../shared/policy/policy.ts";
import type { VitalsView } from "../../shared/protocol/abilities.ts";
import type { Sheet } from "../../shared/protocol/sheet.ts";
import type { Character } from "../content/character.ts";
import type { CharacterClass } from "../content/lore.ts";
import { plainSpawner, type MobDefinition } from "../content/mobs.ts";
import { reasonOf } from "../content/problems.ts";
import type { PlayableZone, WorldRules } from "../content/world.ts";
import { plainZone } from "../content/zone.ts";
import { createZone } from "./create.ts";
import { draftOf, put } from "./items/belongings.ts";
import { makeItem } from "./items/catalogue.ts";
import { nestFor, spawnMember } from "./mobs/spawn.ts";
import { newCharacter } from "./players/new-character.ts";
import { compileRules } from "./plugins/compile.ts";
import type { Command } from "./state/commands.ts";
import { createDice, roll } from "./state/dice.ts";
import type { Fighter } from "./state/entities.ts";
import type { Rules } from "./state/plugin.ts";
import { isShownTo, masterOf } from "./state/presence.ts";
import type { Happenings } from "./state/rulebook.ts";
import { ticksIn, type Rulebook, type Zone } from "./state/zone.ts";
import { tick } from "./tick.ts";

export interface FightTrial {
  rules: WorldRules;
  plugins: readonly Rules[];
  /** The mob's zone, whose other mobs it may summon. */
  home: PlayableZone;
  mob: MobDefinition;
  class: CharacterClass | undefined;
  level: number;
  /** Beside what a new character has. Equipment is worn. */
  items: readonly { item: string; count: number }[];
  dodges: boolean;
  fights: number;
  seed: number;
}

export interface Spread {
  min: number;
  p10: number;
  median: number;
  p90: number;
  max: number;
}

/** In all the fights together. `by` is absent for the two who are on trial. */
export interface DamageTally {
  ability: string;
  by?: string;
  hits: number;
  damage: number;
}

export interface FightResults {
  wins: number;
  losses: number;
  unfinished: number;
  /** Of the wins; absent if there are none. */
  secondsToKill?: Spread;
  healthLeftPercent?: Spread;
  /** The most first. What the player's followers deal counts, and what they take does not. */
  dealt: DamageTally[];
  taken: DamageTally[];
  /** How many were used up in all, by name. */
  itemsUsed: Record<string, number>;
  /** Each different error that a hook threw. */
  faults: string[];
}

export const MAX_FIGHT_SECONDS = 300;

const ARENA = { tiles: 64, apartTiles: 7 };
const CHARACTER_ID = "trial";
const BASIC_ATTACK = "basic attack";

interface Log {
  dealt: Map<string, DamageTally>;
  taken: Map<string, DamageTally>;
  itemsUsed: Map<string, number>;
  faults: Set<string>;
}

type Outcome = { seconds: number; healthPercent: number } | "lost" | "unfinished";

/** Plays one fight again and again, each time in a fresh arena, by the game's own tick. */
export function trialFights(
  trial: FightTrial,
  onProgress: (fights: number) => void = () => {},
): FightResults {
  const log: Log = { dealt: new Map(), taken: new Map(), itemsUsed: new Map(), faults: new Set() };
  const [arena, rulebook] = [arenaFor(trial), listening(compileRules(trial.plugins), trial, log)];
  const character = characterFor(trial, arena);
  const seeds = createDice(trial.seed);
  const outcomes = Array.from({ length: trial.fights }, (_, done) => {
    onProgress(done);
    const zone = createZone(arena, trial.rules, rulebook, Math.floor(roll(seeds) * 2 ** 32));
    return fight(zone, character, trial, log);
  });
  const wins = outcomes.filter((outcome) => typeof outcome === "object");
  const mostFirst = (tallies: Log["dealt"]): DamageTally[] =>
    [...tallies.values()].sort((a, b) => b.damage - a.damage);
  return {
    wins: wins.length,
    losses: outcomes.filter((outcome) => outcome === "lost").length,
    unfinished: outcomes.filter((outcome) => outcome === "unfinished").length,
    secondsToKill: spreadOf(wins.map(({ seconds }) => seconds)),
    healthLeftPercent: spreadOf(wins.map(({ healthPercent }) => healthPercent)),
    dealt: mostFirst(log.dealt),
    taken: mostFirst(log.taken),
    itemsUsed: Object.fromEntries(log.itemsUsed),
    faults: [...log.faults],
  };
}

function arenaFor({ home, mob: { source } }: FightTrial): PlayableZone {
  const { tiles, apartTiles } = ARENA;
  const size = { columns: tiles, rows: tiles, tileWidth: 1, tileHeight: 1 };
  const middle = tiles / 2 + 0.5;
  const position = { x: unitsOf(middle - apartTiles), y: unitsOf(middle) };
  return {
    ...plainZone(home.id, "", { orientation: "orthogonal", ...size }, source),
    mobs: home.mobs,
    start: { name: "", position, source },
  };
}

function characterFor(trial: FightTrial, arena: PlayableZone): Character {
  const { character } = newCharacter("Player", trial.rules, { class: trial.class });
  const draft = draftOf(character, Infinity);
  const { belongings } = draft;
  for (const { item: name, count } of trial.items) {
    const item = makeItem(trial, name, count);
    if (item.slot)
      belongings.equipment[item.slot] = { ...item, count: 1, key: ++belongings.lastKey };
    else put(draft, item);
  }
  return { ...character, ...belongings, level: trial.level, whereabouts: { zone: arena.id } };
}

function listening(rulebook: Rulebook, { mob }: FightTrial, log: Log): Rulebook {
  const isOnTrial = (fighter: Fighter): boolean =>
    fighter.kind === "player" || (fighter.definition === mob && !fighter.isSummoned);

  function note(zone: Zone, { target, attacker, damage, means }: Happenings["struck"]): void {
    const isTaken = target.kind === "player";
    if (!isTaken && (!attacker || masterOf(zone, attacker).kind !== "player")) return;
    const tallies = isTaken ? log.taken : log.dealt;
    const by = attacker && !isOnTrial(attacker) ? attacker.name : undefined;
    const key = JSON.stringify([means, by]);
    const tally = tallies.get(key) ?? { ability: means ?? BASIC_ATTACK, by, hits: 0, damage: 0 };
    tallies.set(key, { ...tally, hits: tally.hits + 1, damage: tally.damage + damage });
  }
  return {
    ...rulebook,
    announce(zone, name, event) {
      if (name === "struck") note(zone, event as Happenings["struck"]);
      rulebook.announce(zone, name, event);
    },
  };
}

/** Stands in for the room, for the store and for the player's client. */
function fight(zone: Zone, character: Character, trial: FightTrial, log: Log): Outcome {
  const middle = unitsOf(ARENA.tiles / 2);
  const spawner = plainSpawner(trial.mob, [zone.grid.cellAt(middle, middle)], trial.mob.source);
  const foe = spawnMember(zone, nestFor(zone, { ...spawner, respawnSeconds: Infinity }));
  const [characterId, { tickRate }] = [CHARACTER_ID, zone.rules];
  const policy = new Policy(trial);
  const commands: Command[] = [{ type: "join", characterId, character }];
  let sheet: Sheet | undefined;
  let vitals: VitalsView | undefined;

  while (foe && zone.tick < ticksIn(zone, MAX_FIGHT_SECONDS)) {
    for (const report of tick(zone, commands.splice(0))) {
      if (report.type === "fault")
        log.faults.add(`${report.plugin}, ${report.hook}: ${reasonOf(report.error)}`);
      if (report.type === "save") {
        commands.push({ type: "committed", characterId, revision: report.revision });
        for (const { item, count } of report.ledger.filter(({ reason }) => reason === "use")) {
          const { name } = makeItem(zone, item, 1);
          log.itemsUsed.set(name, (log.itemsUsed.get(name) ?? 0) - count);
        }
      }
      for (const event of report.type === "tell" ? report.events : []) {
        if (event.type === "sheet") sheet = event.sheet;
        if (event.type === "vitals") vitals = event.vitals;
      }
    }
    const me = zone.players.get(characterId);
    if (!me) break;
    if (me.health === 0) return "lost";
    if (foe.health === 0)
      return {
        seconds: zone.tick / tickRate,
        healthPercent: Math.ceil((100 * me.health) / me.maxHealth),
      };
    if (!sheet || (zone.tick - 1) % ticksIn(zone, DECISION_SECONDS) !== 0) continue;
    const entities = [...zone.entities.values()].filter((each) => isShownTo(zone, me, each));
    const view = { grid: zone.grid, tick: zone.tick, tickRate, sheet, vitals, me, entities };
    for (const intent of policy.decide({ ...view, foe, foeId: foe.id }))
      commands.push({ type: "intent", characterId, intent });
  }
  return "unfinished";
}

function spreadOf(values: readonly number[]): Spread | undefined {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))] ?? 0;
  return sorted.length === 0
    ? undefined
    : { min: at(0), p10: at(0.1), median: at(0.5), p90: at(0.9), max: at(1) };
}

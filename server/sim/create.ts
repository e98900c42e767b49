import { createGrid, seenFromAir } from "../../shared/grid/grid.ts";
import type { PlayableZone, WorldRules } from "../content/world.ts";
import { sowPatch } from "./gathering/nodes.ts";
import { hangDoor } from "./map/doors.ts";
import { openNest } from "./mobs/spawn.ts";
import { createDice } from "./state/dice.ts";
import { blankMemory } from "./state/recollection.ts";
import { createSectors } from "./state/sectors.ts";
import { surveyOf } from "./state/survey.ts";
import type { Rulebook, Zone } from "./state/zone.ts";
import { placeHotspots } from "./triggers/fire.ts";

/** The wire format has taken the ids below this for the state's root and its map of entities. */
const FIRST_ID = 2;

/** A fresh copy of a zone, with its doors shut, its mobs out and its nodes grown. */
export function createZone(
  definition: PlayableZone,
  rules: WorldRules,
  rulebook: Rulebook,
  seed: number,
): Zone {
  const zone = createEmptyZone(definition, rules, rulebook, seed);
  const { doors, spawners, resources } = definition;
  for (const door of doors) hangDoor(zone, door);
  placeHotspots(zone);
  for (const spawner of spawners) openNest(zone, spawner);
  for (const resource of resources) sowPatch(zone, resource);
  return zone;
}

export function createEmptyZone(
  definition: PlayableZone,
  rules: WorldRules,
  rulebook: Rulebook,
  seed: number,
): Zone {
  const { layout, terrain } = definition;
  const grid = createGrid(layout, { ...terrain, stops: terrain.stops.slice() });
  return {
    definition,
    rules,
    rulebook,
    survey: surveyOf(definition),
    grid,
    air: seenFromAir(grid),
    disturbed: undefined,

    tick: 0,
    dice: createDice(seed),
    time: definition.ambience.time ?? "day",
    lastId: FIRST_ID - 1,
    entities: new Map(),
    players: new Map(),
    loot: new Map(),
    sectors: createSectors(grid.extent),
    playerSectors: createSectors(grid.extent),
    watchers: new Map(),
    awake: [],
    alarms: new Map(),
    dormantNests: [],
    respawns: [],
    raresAlive: new Map(),
    foesAlive: 0,
    inFlight: new Set(),
    astir: new Set(),
    followers: new Set(),
    mobsFight: definition.mobs.some(({ enemies }) => enemies),
    fallen: [],
    patches: [],
    doors: [],
    tileChanges: new Map(),
    triggersReadyAt: new Map(),
    delayed: [],
    memory: blankMemory(),
    variables: new Map(),
    timers: new Map(),
    visitors: [],
    pathQueue: new Set(),
    pathBudget: 0,
    reports: [],
  };
}

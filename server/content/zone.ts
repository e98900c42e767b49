import { openTerrain, Stops, type Terrain } from "../../shared/grid/grid.ts";
import {
  indexOfCell,
  OUTSIDE,
  type Cell,
  type CellIndex,
  type Layout,
} from "../../shared/grid/layout.ts";
import type { Point } from "../../shared/grid/point.ts";
import { topologyOf } from "../../shared/grid/topology.ts";
import { silence, type Ambience } from "../../shared/protocol/ambience.ts";
import type { LayerStyle, Scenery } from "../../shared/protocol/scenery.ts";
import type { Banner } from "../../shared/protocol/zone-payload.ts";
import type { Art, ArtSettings } from "./art.ts";
import type { Customs } from "./customs.ts";
import type { ItemDefinition } from "./items.ts";
import type { Lore } from "./lore.ts";
import type { MobDefinition, Spawner } from "./mobs.ts";
import type { QuestDefinition } from "./people.ts";
import type { Source } from "./problems.ts";
import type { FormerName } from "./renames.ts";
import type { Action, Condition, Destination, Trigger } from "./triggers.ts";

/** A zone as its files describe it: plain data, the same from every format, and never changed by play. */
export interface ZoneDefinition {
  id: string;
  formerly?: FormerName[];
  /** For people to read. Nothing may act on these two. */
  format: string;
  rules: string;
  source: Source;
  banner: Banner;

  layout: Layout;
  terrain: Terrain;
  scenery: Scenery;
  ambience: Ambience;

  /** Where a player arrives when nothing says otherwise. If absent, one is picked. */
  start?: Place;
  /** Points that a portal can aim at, or a quest send a player to. */
  places: Place[];
  /** Every mob that the files describe, whether or not a spawner places it. */
  mobs: MobDefinition[];
  spawners: Spawner[];
  resources: Resource[];
  triggers: Trigger[];
  doors: Door[];
  hiddenRooms: HiddenRoom[];
  /** These join the world's. */
  items: ItemDefinition[];
  quests: QuestDefinition[];
  lore?: Lore;
  art?: Art;
  customs?: Customs;
  /** Its zone file, if that names looks, icons or sounds. They are read with the rest of the world's. */
  artSettings?: ArtSettings;
  /** Players who share no party can fight here. */
  pvp?: boolean;
  /** Who shares a running copy of it. */
  sharing: "everyone" | "party" | "player";
  /** Set on the zone where the files' own game begins. The world file's choice comes first. */
  startsGame?: boolean;

  census: Census;
  /** For each of the census's portals, the cell that it gives to arrive at, if any. */
  arrivals: (Cell | undefined)[];
  /** A Tiled map's tile layers, with those that are not drawn. */
  depths?: { name: string; depth: LayerStyle["depth"] | "hidden" }[];
}

export interface Place {
  /** Matched in any letter case. */
  name: string;
  position: Point;
  source: Source;
}

/** Nodes that appear, are gathered, and come back. */
export interface Resource {
  name: string;
  /** Such as "herb", "ore" or "fish". It is also the node's look, unless `look` is given. */
  type: string;
  look?: string;
  item: string;
  /** The most nodes at once. */
  max: number;
  /** Where they appear, on water too. If there are none, anywhere that a player can reach. */
  cells: CellIndex[];
  gatherSeconds: number;
  /** What it takes to gather one, what is done then, and what is done instead. */
  script?: { conditions: Condition[]; actions: Action[]; otherwise: Action[] };
  /** Below `max`, one more appears each time this has passed. */
  respawnSeconds: number;
  source: Source;
}

/** Starts closed. A closed door stops everything. */
export interface Door {
  name: string;
  cells: CellIndex[];
  look: string;
  openLook: string;
  /** With no `key`, a locked door cannot be opened by hand. */
  locked: boolean;
  key?: string;
  usesUpKey: boolean;
  autoCloseSeconds?: number;
  /** Set if it stays as it was left through a reset. It is known by this in the store. */
  lastsAs?: string;
  source: Source;
}

/** What is inside is sent only to those who are inside too. */
export interface HiddenRoom {
  cells: CellIndex[];
  source: Source;
}

/** Counts of the files as they were written, which the expanded lists above cannot give back. */
export interface Census {
  /** Cells that tiles close to a walker, before doors and objects. */
  blocked: number;
  /** The zone that each portal declaration leads to. */
  portals: string[];
  /** Mob entries, before any is expanded into several. */
  spawners: number;
}

/** An open, bare zone, for a reader to fill in. */
export function plainZone(
  id: string,
  format: string,
  layout: Layout,
  source: Source,
): ZoneDefinition {
  return {
    id,
    format,
    rules: "default",
    source,
    banner: { name: id },
    layout,
    terrain: openTerrain(layout),
    scenery: { images: [], tiles: [], layers: [] },
    ambience: silence(),
    places: [],
    mobs: [],
    spawners: [],
    resources: [],
    triggers: [],
    doors: [],
    hiddenRooms: [],
    items: [],
    quests: [],
    sharing: "everyone",
    census: { blocked: 0, portals: [], spawners: 0 },
    arrivals: [],
  };
}

export function countPortal({ census, arrivals }: ZoneDefinition, to: Destination): void {
  census.portals.push(to.zone);
  arrivals.push(to.cell);
}

export function countBlocked(terrain: Terrain): number {
  const { stops } = terrain;
  let count = 0;
  for (let cell = 0; cell < stops.length; cell++) count += (stops[cell] ?? 0) & Stops.walking;
  return count;
}

/** By tiles and objects alike, with every door open. */
export function countClosed({ terrain, doors }: ZoneDefinition): number {
  const stops = terrain.stops.slice();
  for (const { cells } of doors) for (const cell of cells) stops[cell] = Stops.nothing;
  return countBlocked({ ...terrain, stops });
}

export function placeNamed(zone: ZoneDefinition, name: string): Place | undefined {
  return zone.places.find((place) => place.name.toLowerCase() === name.toLowerCase());
}

/** Undefined where the destination names no point that the zone has, which means its start. */
export function pointAimedAt(
  zone: ZoneDefinition,
  { place, cell }: Destination,
): Point | undefined {
  const named = place === undefined ? undefined : placeNamed(zone, place);
  const index = cell ? indexOfCell(zone.layout, cell) : OUTSIDE;
  return (
    named?.position ?? (index === OUTSIDE ? undefined : topologyOf(zone.layout).centreOf(index))
  );
}

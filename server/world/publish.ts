import { setImmediate } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { OUTSIDE, type CellIndex, type Layout } from "../../shared/grid/layout.ts";
import { cellBeyond } from "../../shared/grid/sides.ts";
import { topologyOf } from "../../shared/grid/topology.ts";
import type { Face } from "../../shared/protocol/face.ts";
import { lookNameOf } from "../../shared/protocol/look-names.ts";
import { encodeZonePayload, type ZonePayload } from "../../shared/protocol/zone-payload.ts";
import { actionsIn } from "../content/actions-in.ts";
import { destinationsOf, type Trigger } from "../content/triggers.ts";
import type { World, WorldRules } from "../content/world.ts";
import type { ZoneDefinition } from "../content/zone.ts";
import { faceOf } from "./face.ts";
import { Shelf } from "./shelf.ts";

/** What a client may have of a zone: its map, images and sounds. */
export interface Publication {
  /** Like all URLs here, relative to the server's. */
  readonly payloadUrl: string;
  readonly files: Shelf["files"];
  /** The URL of a file that the zone refers to; empty if it is not an image or a sound. */
  readonly urlOf: (source: string) => string;
}

/** A publication, with all that it was made of. */
interface Edition extends Publication {
  readonly zone: ZoneDefinition;
  readonly rules: WorldRules;
  readonly faceUrl: string;
  readonly shelf: Shelf;
}

const LARGE_LAYER_CELLS = 10_000;

const editions = new WeakMap<ZoneDefinition, Promise<Edition>>();
const inherited = new WeakMap<ZoneDefinition, Promise<Edition>>();

/** After `inheritPublications`, a zone has its old one if neither it nor the world's rules and art have changed. */
export function publicationOf(zone: ZoneDefinition, world: World): Promise<Publication> {
  const edition = editions.get(zone) ?? editionOf(zone, world);
  editions.set(zone, edition);
  return edition;
}

export function inheritPublications(world: World, before: World): void {
  for (const zone of world.zones.values()) {
    const old = before.zones.get(zone.id);
    const edition = old && (editions.get(old) ?? inherited.get(old));
    if (edition) inherited.set(zone, edition);
  }
}

async function editionOf(zone: ZoneDefinition, world: World): Promise<Edition> {
  const old = await inherited.get(zone)?.catch(() => undefined);
  inherited.delete(zone);
  // A layer may work out its cells when first asked. One at a time, that holds up no tick.
  for (const layer of zone.scenery.layers)
    if (layer.kind === "tiles" && layer.tiles.length > LARGE_LAYER_CELLS) await setImmediate();
  const isSame =
    old?.faceUrl === (await faceOf(world)).url &&
    // Those two hold functions, which are never equal. What the art's settings come to is in the face.
    isDeepStrictEqual({ ...zone, artSettings: 0 }, { ...old.zone, artSettings: 0 }) &&
    isDeepStrictEqual({ ...world.rules, interpreter: 0 }, { ...old.rules, interpreter: 0 }) &&
    old.shelf.isCurrent();
  return isSame ? old : publish(zone, world);
}

async function publish(zone: ZoneDefinition, world: World): Promise<Edition> {
  const shelf = new Shelf(`zones/${encodeURIComponent(zone.id)}`);
  await shelf.stock(mediaOf(zone, world.rules));
  const { url, face } = await faceOf(world);
  const payload = {
    ...payloadOf(zone, world.rules, shelf.urlOf),
    face: url,
    looks: looksIn(zone, face),
  };
  const payloadUrl = await shelf.put(
    Buffer.from(encodeZonePayload(payload)),
    "msgpack",
    "application/msgpack",
  );
  return {
    payloadUrl,
    files: shelf.files,
    urlOf: shelf.urlOf,
    zone,
    rules: world.rules,
    faceUrl: url,
    shelf,
  };
}

/** Those that are worth fetching before it is shown. Any other is fetched when it is first seen. */
function looksIn(
  { spawners, resources, doors, triggers, scenery }: ZoneDefinition,
  { looks }: Face,
): string[] {
  const mobs = spawners.flatMap(({ choices }) => choices.map(({ mob }) => mob));
  const things = [
    ...doors.map(({ look }) => look),
    ...triggers.flatMap(({ hotspot }) => hotspot?.look ?? []),
  ];
  const entities = [
    ...mobs.map(
      ({ name, look, attackable }) =>
        ({ kind: "mob", name, look, stance: attackable ? "" : "friendly" }) as const,
    ),
    ...resources.map(
      ({ name, type, look = type }) => ({ kind: "node", name, look, stance: "" }) as const,
    ),
    ...things.map((look) => ({ kind: "hotspot", name: "", look, stance: "" }) as const),
  ];
  return [
    ...new Set([
      ...entities.flatMap(
        (entity) => lookNameOf(entity, (name) => Object.hasOwn(looks, name)) ?? [],
      ),
      ...scenery.tiles.flatMap(({ look }) => look ?? []),
    ]),
  ];
}

function mediaOf(zone: ZoneDefinition, rules: WorldRules): string[] {
  const { music, sounds } = zone.ambience;
  const effects = [zone, rules]
    .flatMap(actionsIn)
    .flatMap(({ action }) => (action.type === "sound" ? action : []));
  return [
    ...[...zone.scenery.images, ...sounds, ...effects].map(({ source }) => source),
    music.day ?? [],
    music.night ?? [],
  ].flat();
}

/** A map that was drawn with no night in mind is shown as it was drawn. */
function asksForDarkness(
  { ambience, scenery, format }: ZoneDefinition,
  rules: WorldRules,
): boolean {
  const { time, lights, music } = ambience;
  return (
    rules.dayMinutes !== undefined ||
    time !== undefined ||
    // Isleward has no night: its lights are a glow on ground that is dim already.
    (lights.length > 0 && format !== "isleward") ||
    (music.night !== undefined && music.night !== music.day) ||
    scenery.tiles.some(({ atNight }) => atNight)
  );
}

/** Names each field, so that nothing added to a zone later reaches clients by accident. */
function payloadOf(
  zone: ZoneDefinition,
  rules: WorldRules,
  urlOf: (source: string) => string,
): ZonePayload {
  const { id, banner, layout, terrain, scenery, ambience } = zone;
  const published = <Asset extends { source: string }>(asset: Asset): Asset => ({
    ...asset,
    source: urlOf(asset.source),
  });
  const { day, night } = ambience.music;
  const portals = zone.triggers.filter(
    ({ when, against, actions }) =>
      (when === "enter" || against !== undefined) && destinationsOf(actions).length > 0,
  );
  return {
    id,
    banner,
    layout,
    terrain,
    scenery: { ...scenery, images: scenery.images.map(published) },
    ambience: {
      ...ambience,
      staysLit: !asksForDarkness(zone, rules),
      sounds: ambience.sounds.map(published),
      music: { day: day && urlOf(day), night: night && urlOf(night) },
    },
    portals: portals.map((portal) => ({ name: portal.name, cells: cellsShownFor(portal, layout) })),
    hiddenRooms: zone.hiddenRooms.map(({ cells }) => cells),
    pvp: zone.pvp,
  };
}

/** A door in a wall is shown where a click takes it, and not on the ground before it. */
function cellsShownFor({ cells, against }: Trigger, layout: Layout): CellIndex[] {
  if (against === undefined) return cells;
  const topology = topologyOf(layout);
  return cells.map((cell) => {
    const beyond = cellBeyond(topology, cell, against);
    return beyond === OUTSIDE ? cell : beyond;
  });
}

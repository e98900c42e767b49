import { createHash } from "node:crypto";
import { readFile, stat } from "node:fs/promises";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { OUTSIDE, type CellIndex, type Layout } from "../../shared/grid/layout.ts";
import { cellBeyond } from "../../shared/grid/sides.ts";
import { topologyOf } from "../../shared/grid/topology.ts";
import { encodeZonePayload, type ZonePayload } from "../../shared/protocol/zone-payload.ts";
import { actionsIn } from "../content/actions-in.ts";
import { LIMITS } from "../content/limits.ts";
import { destinationsOf, type Trigger } from "../content/triggers.ts";
import type { WorldRules } from "../content/world.ts";
import type { ZoneDefinition } from "../content/zone.ts";
import { mediaKindOf } from "./media.ts";

/** A zone's public face: its map, images and sounds, each named by a hash of its content. */
export interface Publication {
  /** Like all URLs here, relative to the server's. */
  readonly payloadUrl: string;
  readonly files: ReadonlyMap<string, PublicFile>;
  /** The URL of a file that the zone refers to; empty if it is not an image or a sound. */
  readonly urlOf: (source: string) => string;
}

export type PublicFile = { type: string } & (
  { path: string } | { bytes: Buffer; gzipped?: Buffer }
);

const publications = new WeakMap<ZoneDefinition, Promise<Publication>>();

export function publicationOf(zone: ZoneDefinition, rules: WorldRules): Promise<Publication> {
  const publication = publications.get(zone) ?? publish(zone, rules);
  publications.set(zone, publication);
  return publication;
}

async function publish(zone: ZoneDefinition, rules: WorldRules): Promise<Publication> {
  const files = new Map<string, PublicFile>();
  const urls = new Map<string, string>();
  function add(bytes: Buffer, extension: string, file: PublicFile): string {
    const name = `${createHash("sha256").update(bytes).digest("hex").slice(0, 24)}.${extension}`;
    files.set(name, file);
    return `zones/${encodeURIComponent(zone.id)}/${name}`;
  }

  for (const source of new Set(mediaOf(zone, rules))) {
    const bytes = await bytesOf(source);
    const kind = bytes && mediaKindOf(bytes);
    if (kind)
      urls.set(
        source,
        add(bytes, kind.extension, {
          type: kind.type,
          ...(isEmbedded(source) ? { bytes } : { path: source }),
        }),
      );
  }
  const urlOf = (source: string): string => urls.get(source) ?? "";
  const bytes = Buffer.from(encodeZonePayload(payloadOf(zone, rules, urlOf)));
  const payloadUrl = add(bytes, "msgpack", {
    type: "application/msgpack",
    bytes,
    gzipped: await promisify(gzip)(bytes),
  });
  return { payloadUrl, files, urlOf };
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

function isEmbedded(source: string): boolean {
  return source.startsWith("data:");
}

export async function bytesOf(source: string): Promise<Buffer | undefined> {
  if (isEmbedded(source)) return Buffer.from(source.slice(source.indexOf(",") + 1), "base64");
  const file = await stat(source).catch(() => undefined);
  return file?.isFile() && file.size <= LIMITS.fileBytes
    ? readFile(source).catch(() => undefined)
    : undefined;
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

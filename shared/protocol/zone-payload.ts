import { Packr } from "msgpackr";
import type { Terrain } from "../grid/grid.ts";
import type { CellIndex, Layout } from "../grid/layout.ts";
import type { Ambience } from "./ambience.ts";
import type { Layer, Scenery, TileLayer } from "./scenery.ts";

/** Shown as a player comes in. */
export interface Banner {
  name: string;
  level?: string;
  territory?: string;
}

/** All that a client is told of a map: enough to draw it and walk on it, and nothing to spoil it. */
export interface ZonePayload {
  id: string;
  banner: Banner;
  layout: Layout;
  terrain: Terrain;
  scenery: Scenery;
  ambience: Ambience;
  /** Where the ways out are, though not where they lead. */
  portals: { name: string; cells: CellIndex[] }[];
  /** The cells of each, which stay covered while the player is not on one of them. */
  hiddenRooms: CellIndex[][];
  /** Set if players who share no party can fight here. */
  pvp?: boolean;
  /** The URL of the game's `Face`, and those of its looks that this zone's own things have. */
  face?: string;
  looks?: string[];
}

/** Plain MessagePack has bytes but no wider arrays, so tile numbers go as little-endian uint32. */
type WireLayer = Exclude<Layer, TileLayer> | (Omit<TileLayer, "tiles"> & { tiles: Uint8Array });
type WirePayload = Omit<ZonePayload, "scenery"> & {
  scenery: Omit<Scenery, "layers"> & { layers: WireLayer[] };
};

/** Nothing that only msgpackr can read: no records, and no `undefined`. */
export function plainPackr(): Packr {
  const options = { useRecords: false, skipValues: [undefined] };
  return new Packr(options);
}

export function encodeZonePayload(payload: ZonePayload): Uint8Array {
  const layers = payload.scenery.layers.map((layer): WireLayer => {
    if (layer.kind !== "tiles") return layer;
    const { buffer, byteOffset, byteLength } = layer.tiles;
    return { ...layer, tiles: new Uint8Array(buffer, byteOffset, byteLength) };
  });
  return plainPackr().pack({ ...payload, scenery: { ...payload.scenery, layers } });
}

export function decodeZonePayload(bytes: Uint8Array): ZonePayload {
  const wire = plainPackr().unpack(bytes) as WirePayload;
  const layers = wire.scenery.layers.map((layer): Layer =>
    // Copied, since the bytes need not start on a multiple of four.
    layer.kind === "tiles"
      ? { ...layer, tiles: new Uint32Array(new Uint8Array(layer.tiles).buffer) }
      : layer,
  );
  return { ...wire, scenery: { ...wire.scenery, layers } };
}

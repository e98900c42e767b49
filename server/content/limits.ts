/** The most that a world's files may ask for. All are far above any real map. */
export const LIMITS = {
  /** One map, zone file, tileset, image or sound. */
  fileBytes: 128 * 1024 * 1024,
  /** One script or YAML file, whose syntax tree is many times its size. */
  scriptBytes: 16 * 1024 * 1024,
  /** The words, numbers and marks in one of those. */
  scriptTokens: 4_500_000,
  /** The cells of one map: 4096 by 4096. */
  cells: 16_777_216,
  /** The cells of all of one map's layers, which also bounds what its data may decompress to. */
  layerCells: 67_108_864,
  /** The cells covered by all of one map's objects. */
  areaCells: 33_554_432,
  objects: 100_000,
  /** Lists, groups and elements inside one another. */
  nesting: 100,
  /** Files that include or refer to one another, in one chain. */
  includes: 32,
  /** Mobs and resource nodes in one zone. */
  population: 100_000,
  /** One picture, sound or atlas that is named for a look, an icon or a cue. */
  artBytes: 32 * 1024 * 1024,
  /** In pixels. Many graphics cards take no larger picture. */
  pictureSide: 8192,
  atlasFrames: 50_000,
  /** Those of one look, over all its layers, poses and facings. */
  lookFrames: 20_000,
  lookLayers: 32,
} as const;

/** The most that one setting may be. A zone file is refused more; other games' figures are cut to it. */
export const MOST = {
  level: 200,
  /** Any distance or radius. */
  tiles: 256,
  /** An idle mob keeps searching all of it. */
  aggroRangeTiles: 16,
} as const;

export function nearestLevel(figure: number): number {
  return Math.min(MOST.level, Math.max(1, Math.ceil(figure)));
}

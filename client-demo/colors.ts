import type { VitalsView } from "../shared/protocol/abilities.ts";
import type { EntityView } from "../shared/protocol/state.ts";

/** The first three follow the page's colours. */
export const COLORS = {
  ink: 0x14111d,
  paper: 0xf4ecd8,
  gold: 0xf2c14e,
  harm: 0xf0605a,
  health: 0x7fd162,
  player: 0x9fd8ff,
  magic: 0xc792ff,
};

/** In the order of `QUALITIES`. A normal item has the colour of text. */
const QUALITY_COLORS = [undefined, 0x6cb4ff, 0xffe066, COLORS.magic, 0xff9a45];

export function qualityColor(quality: number): number {
  return QUALITY_COLORS[quality] ?? COLORS.paper;
}

/** The colour of an entity's name, and of its dot on the minimap. */
export function colorOf({ kind, rank, stance, level }: EntityView): number {
  if (kind === "player") return COLORS.player;
  if (kind === "loot") return qualityColor(level);
  if (kind !== "mob") return COLORS.paper;
  if (rank === "champion") return 0xff9a45;
  if (rank === "rare") return COLORS.magic;
  if (stance === "friendly") return 0xb8f0a0;
  return stance === "hostile" ? COLORS.harm : COLORS.gold;
}

const NAME_COLORS = [
  0xff8a5c, 0xffb84d, 0xf2dc5d, 0xa8dc5c, 0x5fd68a, 0x4fd6c4, 0x5cc4f2, 0x7fa0ff, 0xa98cff,
  0xd98cf2, 0xff85b8,
];

/** The same for a name wherever it shows: on its icon, its missile and its mark on a body. */
export function colorOfName(name: string): number {
  let hash = 0;
  for (let index = 0; index < name.length; index++)
    hash = (hash * 31 + name.charCodeAt(index)) % 65_521;
  return NAME_COLORS[hash % NAME_COLORS.length] ?? COLORS.paper;
}

const POOL_COLORS = [0x6cb4ff, 0xffb84d, 0x5fd68a, 0xd98cf2];

/** By its place among the player's pools, so that no two are alike. Health is not among them. */
export function colorOfPool(name: string, vitals: VitalsView | undefined): number {
  const index = vitals?.pools.findIndex((pool) => pool.name === name) ?? -1;
  return POOL_COLORS[index % POOL_COLORS.length] ?? COLORS.harm;
}

export function cssColor(color: number): string {
  return `#${color.toString(16).padStart(6, "0")}`;
}

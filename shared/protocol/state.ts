import { schema, t, type SchemaType } from "@colyseus/schema";

export type EntityKind = "player" | "mob" | "node" | "loot" | "hotspot" | "missile" | "blast";

/** Whether a mob attacks on sight, only fights back, or cannot be attacked. */
export type Stance = "hostile" | "neutral" | "friendly";

export const RANKS = ["regular", "rare", "champion"] as const;
export type Rank = (typeof RANKS)[number];

/** What an entity is, sent whole as it comes into view and when any of it changes. */
export interface EntityFacts {
  kind: EntityKind;
  name: string;
  /** The picture to draw: the name of a look, or "tile:" and a scenery tile's number. */
  look: string;
  /** Mobs only. */
  rank: Rank | "";
  /** Of a missile or a blast: "friendly" if it is a player's. */
  stance: Stance | "";
  /** The names of the effects on it, with commas between. */
  effects?: string;
  /** The ability that it is casting until `busyUntil`, or that it is the missile or blast of. */
  casting?: string;
  /** Of a blast that is no whole circle: its heading and its width in degrees, such as "8 90". */
  arc?: string;
  /** Of a follower: the id of the entity that it follows. */
  leader?: string;
  /** The looks of a player's gear, such as "weapon:rifle,head:helmet". */
  worn?: string;
}

/** How an entity is now, sent field by field as it changes. */
export interface EntityFigures {
  /** On the ground, in 256ths of a tile. */
  x: number;
  y: number;
  health: number;
  maxHealth: number;
  /** For loot, the best quality in it; for a blast, its radius in units. */
  level: number;
  /** The id of what it is fighting or gathering; 0 for nothing. */
  target: number;
  /** Goes up with each blow it strikes, and wraps at 128. */
  swings: number;
  /** The tick at which its gathering or casting ends, or a blast goes off; otherwise 0. */
  busyUntil: number;
}

export type EntityView = EntityFacts & EntityFigures;

export const FIGURES = [
  "x",
  "y",
  "health",
  "maxHealth",
  "level",
  "target",
  "swings",
  "busyUntil",
] as const;
export function figuresOf({
  x,
  y,
  health,
  maxHealth,
  level,
  target,
  swings,
  busyUntil,
}: EntityFigures): EntityFigures {
  return { x, y, health, maxHealth, level, target, swings, busyUntil };
}

export const FACTS = [
  "kind",
  "name",
  "look",
  "rank",
  "stance",
  "effects",
  "casting",
  "arc",
  "leader",
  "worn",
] as const;

/** Fields are numbered on the wire in this order: the figures, then the facts. */
export const EntitySchema = schema(
  {
    ...Object.fromEntries(FIGURES.map((field) => [field, t.number()])),
    ...Object.fromEntries(FACTS.map((field) => [field, t.string()])),
  },
  "Entity",
);

/** The part of the state that is one player's alone. */
export interface OwnState {
  /** The id of the player's own entity. */
  you: number;
  /** In units a tick, on ordinary ground. */
  speed: number;
  /** How many steps of steering the entity's position includes. */
  step: number;
  /** How many `steer` commands have taken effect. */
  turns: number;
}

export const OWN_FIELDS = ["you", "speed", "step", "turns"] as const;

export const StateSchema = schema(
  {
    entities: t.map(EntitySchema),
    tick: t.number(),
    ...Object.fromEntries(OWN_FIELDS.map((field) => [field, t.number()])),
  },
  "ZoneState",
);
export type StateSchema = SchemaType<typeof StateSchema>;

/** `room.state`, as a stock SDK decodes it. */
export interface ZoneState extends OwnState {
  /** What the player sees, by entity id. */
  entities: ReadonlyMap<string, EntityView>;
  /** The tick that this state is from. Nothing is sent for a tick that changes nothing in view. */
  tick: number;
}

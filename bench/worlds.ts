import { createDice, rollRange } from "../server/sim/state/dice.ts";
import { folderOf } from "./stand.ts";

export interface Field {
  /** The side of the square that players are spread over, and its mobs. */
  tiles: number;
  mobs: number;
  /** More of them, on as much ground again as they need, out of everyone's sight. */
  farMobs?: number;
  /** Mobs that drop things and come back soon, herbs, and the rules below. */
  isForPlay?: boolean;
}

export const FIELD: Field = { tiles: 256, mobs: 5000 };

/** One class that spends a pool on a missile that burns and on a haste, and a recipe that counts toward a variable of the world. */
const RULES = {
  pools: { mana: { max: 50, perSecond: 4 } },
  effects: {
    burning: { seconds: 3, everySeconds: 1, do: { hurt: 1 }, tags: "harmful" },
    haste: { seconds: 6, stats: { speed: "20%" } },
  },
  abilities: {
    Firebolt: {
      missile: true,
      cost: { mana: 10 },
      cooldownSeconds: 3,
      do: { hurt: 4, effect: "burning" },
    },
    Hurry: { aim: "self", cost: { mana: 10 }, cooldownSeconds: 12, do: { effect: "haste" } },
  },
  classes: { Mage: { abilities: ["Firebolt", "Hurry"] } },
  variables: { brewed: { scope: "world" } },
  recipes: { Tea: { ingredients: "Moonbell", seconds: 1, do: { add: { brewed: 1 } } } },
};

/** Wider than anyone sees. */
const GAP_TILES = 32;

/** Open ground with short walls over 6% of it. Each player lands on a random open cell. */
export function fieldWorld({ tiles: side, mobs, farMobs = 0, isForPlay }: Field): string {
  const dice = createDice(1);
  const below = (limit: number): number => rollRange(dice, { min: 0, max: limit - 1 });
  const farRows = Math.ceil((side * farMobs) / mobs);
  const rows = Array.from({ length: side + (farRows > 0 ? GAP_TILES + farRows : 0) }, (_, row) =>
    Array<string>(side).fill(row === side ? "#" : "."),
  );
  for (let walls = (side * side) / 100; walls > 0; walls--) {
    const [x, y, isAcross] = [below(side - 6), below(side - 6), below(2) === 0];
    for (let along = 0; along < 6; along++)
      rows[isAcross ? y : y + along]?.splice(isAcross ? x + along : x, 1, "#");
  }
  const landings = Array.from({ length: 4000 }, () => [below(side), below(side)] as const).filter(
    ([x, y]) => rows[y]?.[x] === ".",
  );
  const play = {
    respawnSeconds: 10,
    health: 12,
    regular: { drops: { chance: 35, coins: [1, 5] } },
  };
  const rat = isForPlay ? play : {};
  return folderOf({
    "field.json": {
      tiles: rows.map((row) => row.join("")),
      start: landings[0],
      mobs: {
        Rat: { ...rat, count: mobs, at: [0, 0], size: [side, side] },
        ...(farMobs > 0 && {
          Vole: { ...rat, count: farMobs, at: [0, side + GAP_TILES], size: [side, farRows] },
        }),
      },
      ...(isForPlay && RULES),
      resources: isForPlay ? { Moonbell: { max: 1000, respawnSeconds: 0.05 } } : {},
      objects: {
        scatter: {
          when: "arrive",
          once: true,
          do: { oneOf: landings.map((cell) => ({ travel: { cell } })) },
        },
      },
    },
  });
}

export function plazaWorld(): string {
  return folderOf({ "plaza.json": { tiles: Array(40).fill(".".repeat(40)), start: [20, 20] } });
}

const market = (to: string) => ({
  tiles: Array(7).fill("......."),
  start: [3, 3],
  resources: { Moonbell: { max: 8, gatherSeconds: 0.1, respawnSeconds: 0.1 } },
  mobs: {
    Rat: {
      count: 8,
      health: 1,
      xp: 0,
      spells: [],
      respawnSeconds: 0.2,
      regular: { drops: { chance: 100, table: ["Pelt"], coins: [1, 9] } },
    },
    Pedlar: { at: [5, 5], walkDistance: 0, shop: { wares: [{ item: "Bun", price: 2 }] } },
  },
  objects: { gate: { at: [0, 0], to } },
});

/** Two small zones in which there is always something to loot, buy and trade. By file name. */
export const MARKETS = {
  east: market("west"),
  west: market("east"),
  world: {
    start: "east",
    player: { speed: 20, cooldownSeconds: 0.1, items: { item: "coins", count: 20 }, bagSlots: 200 },
  },
};

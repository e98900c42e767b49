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
  objects: {
    gate: { at: [0, 0], to },
    raffle: { when: "timer", cooldownSeconds: 0.05, do: { raffle: true } },
  },
});

/** Two small zones in which there is always something to loot, buy, brew, win and trade. By file name. */
export const MARKETS = {
  east: market("west"),
  west: market("east"),
  world: {
    start: "east",
    plugins: ["raffle.mjs", "zonekeep/guilds"],
    variables: { brewed: { scope: "world" }, lastPrize: { scope: "world" } },
    recipes: { Tonic: { ingredients: "coins", seconds: 0, do: { add: { brewed: 1 } } } },
    player: { speed: 20, cooldownSeconds: 0.1, items: { item: "coins", count: 20 }, bagSlots: 200 },
  },
};

/** There is a new prize every three seconds, and both zones reach for it at once. */
export const RAFFLE = `export default {
  name: "raffle",
  actions: {
    raffle(game, player) {
      const prize = Math.floor(game.now / 3000);
      if (!game.holds(player, { variable: { name: "lastPrize", atMost: prize - 1 } })) return;
      game.do(player, { set: { lastPrize: prize }, give: "Medal" });
      game.addToRecord("winners", String(prize), 1, player);
    },
  },
};`;

/** A world with one of everything that a snapshot can point at. */
export const WORLD = {
  "world.yaml": `start: { zone: yard, cell: [2, 2] }
plugins: [bell.mjs, zonekeep/guilds]
player: { health: 5000, items: [Sword, Boots, Iron Key, { item: coins, count: 40 }] }
items:
  Lantern: { value: 50 }
pools: { mana: { max: 50 } }
effects:
  blessed: { seconds: 100000, stats: { armor: 7 } }
  singed: { seconds: 40, everySeconds: 2, do: { hurt: 1 } }
abilities:
  Bless: { aim: self, cost: { mana: 10 }, cooldownSeconds: 30, do: { effect: [blessed, singed] } }
classes:
  Monk: { abilities: Bless }
variables:
  tolls: { scope: world }
  prayers: { shown: Prayers }
recipes:
  Tea: { ingredients: Moonbell, seconds: 20 }
schedules:
  vespers: { cron: "* * * * *", do: { announce: Vespers. } }
`,
  "bell.mjs": `export default {
  name: "bell",
  login: (login) => ({ id: login, name: "Visitor" }),
  chatCommands: {
    ring(game, player) {
      game.spawn("Moth", player);
      game.save(player, { rings: game.roll(1, 1000) });
    },
  },
};
`,
  "yard.yaml": `tiles: |
  ..............
  ..............
  ..............
  ..............
  ..............
  ..........~~~~
  ..........~~~~
types:
  "~": { name: water, walkable: false }
resources:
  Moonbell: { max: 3, gatherSeconds: 0.1, respawnSeconds: 20 }
  Perch: { at: [10, 5], size: [4, 2], type: fish, max: 2 }
mobs:
  Rat: { count: 4, level: [1, 2], health: 1, xp: 40, respawnSeconds: 15, grantRep: { cats: 5 }, regular: { drops: { chance: 100, coins: [3, 9] } } }
  Watchman: { at: [1, 6], patrol: [[1, 6], [8, 6], [8, 4]] }
  Slinger: { at: [12, 0], faction: hostile, aggroRange: 4, walkDistance: 0, spells: [{ type: missile }, { type: area }] }
  Heron: { at: [12, 6], flies: true, walkDistance: 3 }
  Ghost: { at: [6, 0], if: { flag: late } }
  Moth: { walkDistance: 3 }
  Bat: { walkDistance: 2 }
  Pedlar: { at: [1, 4], walkDistance: 0, shop: { wares: [{ item: Bun, price: 2 }], randomGear: 2 } }
  Reeve: { at: [4, 0], walkDistance: 0, quests: [rats, herbs] }
  Ferryman:
    at: [0, 2]
    walkDistance: 0
    dialogue:
      start: { say: Crossing?, choices: [{ text: Tell me more., goto: more }] }
      more:
        say: It is late.
        choices:
          - { text: No., do: { setFlag: declined } }
          - { text: I have time., do: { setFlag: late, give: Ticket } }
objects:
  shrine: { at: [3, 0], type: lever, do: { checkpoint: true, setFlag: prayed, add: { tolls: 1, prayers: 1 }, open: stash } }
  bars: { type: wall, at: [9, 2], size: [1, 2] }
  crank:
    type: lever
    at: [6, 2]
    do:
      - { tiles: { object: bars, solid: false, toggle: true } }
      - { spawn: { mob: Moth, at: [5, 5] } }
      - { spawn: { mob: Bat, at: [7, 5], size: [2, 1], count: 2 } }
  hourglass: { type: lever, at: [5, 3], delaySeconds: 30, do: { give: Sand } }
  coffer: { type: chest, at: [2, 5], lasts: true, loot: { coins: [5, 20] } }
  gate: { type: door, at: [7, 1], key: Iron Key, usesUpKey: true, autoCloseSeconds: 30 }
  tally: { type: lever, at: [3, 3], do: { say: "Tolls: {tolls}." } }
  stairs: { at: [0, 0], to: cellar }
quests:
  rats: { name: Rats, objectives: { kill: Rat, count: [3, 6] } }
  herbs: { name: Herbs, objectives: { gather: Moonbell, count: 4 } }
`,
  "cellar.yaml": `tiles: [".....", ".....", "....."]
start: [1, 1]
mobs:
  Fence: { at: [2, 1], walkDistance: 0, shop: { wares: [{ item: Lantern, price: 3 }] } }
`,
};

// Isleward's zone file. Durations are ticks of 350 ms. Zonekeep's own settings can stand among
// the game's, as `time`, `look`, `items` and the quests do here.
module.exports = {
  name: "The Lark's Cellar",
  level: [2, 3],
  time: "night",
  music: "../sounds/dark.wav",

  mobs: {
    default: { level: 2, walkDistance: 2 },

    "old pim": {
      look: "farmer",
      attackable: false,
      walkDistance: 0,
      finishesQuests: "a-noise-below",
      quests: "rats",
      startsQuests: "word-for-the-ranger",
    },

    "cellar rat": {
      faction: "hostile",
      aggroRange: 3,
      spawnCd: 60,
      regular: { drops: { chance: 30, rolls: 1 } },
      rare: { name: "Big Nibbler", chance: 10, hpMult: 3 },
    },

    "cave spider": { level: 3, faction: "hostile", walkDistance: 0, aggroRange: 3 },
  },

  objects: {
    torch: { properties: { cpnLight: {} } },
    draught: { properties: { cpnNotice: { msg: "A cold draught blows through the crack." } } },
    "smuggler's chest": { type: "chest", loot: { level: 3, items: "Cap", coins: [15, 25] } },
  },

  items: {
    "Cooper's Apron": {
      description: "Thick leather that smells of ale.",
      icon: "../art/icons.json",
      look: "apron",
      slot: "body",
      stats: { armor: 8, health: 15 },
      value: 10,
    },
  },

  quests: {
    rats: {
      name: "Rats!",
      after: "a-noise-below",
      offer: "They are coming up from somewhere deep, and they are drinking the stock. Get five.",
      progress: "Through the arch, among the kegs.",
      complete: "Lovely. Have my apron. It has stopped worse than teeth.",
      objectives: { kill: "Cellar Rat", count: 5 },
      reward: { give: ["Cooper's Apron", { item: "Health Potion", count: 2 }], xp: 60 },
    },
    "word-for-the-ranger": {
      name: "Word for the Ranger",
      after: "rats",
      offer:
        "Those rats were running from something. Tell Ranger Isolde. She camps in the Wilds, east over the village bridge.",
      progress: "Up the stairs, out of the door, and east over the bridge.",
      complete: "Rats too? Then it is worse than I thought.",
      objectives: { reach: "wilds", place: "Ranger's Camp" },
      reward: { xp: 60, coins: 10 },
    },
  },
};

name: The Wilds
level: [2, 4]
territory: Contested
music: ../sounds/wilds.wav
respawnSeconds: 30

mobs:
  # Every mob here starts from this block.
  default: { level: 3, aggroRange: 4, chaseRange: 12, walkDistance: 3 }

  Ranger Isolde:
    look: ranger
    walkDistance: 0
    quests: tooth-and-tusk
    finishesQuests: word-for-the-ranger
    startsQuests: the-witchs-price
    chatter: Sit by the fire. Nothing hunts this close to it.

  Fox:
    level: 2
    count: [1, 2]
    chance: 75

  Boar:
    level: [2, 3]
    count: 5
    regular: { drops: { chance: 60, table: [{ item: Boar Ham, weight: 3 }, Boots] } }

  Wolf:
    faction: hostile
    count: 6
    speed: 3.8
    regular: { drops: { coins: [1, 4], items: { item: Wolf Pelt, chance: 50 } } }
    rare: { name: Frostfang, look: white wolf, chance: 15, hpMult: 2, dmgMult: 1.3 }

  Old Tusk:
    health: 220
    level: 4
    regular: { drops: { rolls: 3, chance: 40 } }
    rare: { count: 1, chance: 25 }

  Goblin:
    faction: hostile
    level: [3, 4]
    count: [2, 3]
    helpRange: 5
    fleesBelow: 25
    chatter: [Shiny! Mine!, Who ate my boot?]
    regular: { drops: { coins: [3, 8] } }

  Goblin Archer:
    faction: hostile
    aggroRange: 6
    walkDistance: 0
    spells: [{ type: missile, range: 6 }]
    regular: { drops: { coins: [3, 8] } }

  Goblin Shaman:
    at: [52, 50]
    look: goblin
    faction: hostile
    walkDistance: 1
    helpRange: 5
    chatter: Hold still. This is medicine.
    spells: [{ type: missile, range: 5 }]
    abilities: { ability: Mud Cure, ifTarget: { healthBelow: 60 } }
    regular: { drops: { coins: [5, 10], items: Antidote } }

  # Drawn as a line, which it patrols.
  Goblin Scout: { look: goblin, faction: hostile, speed: 2.5 }

abilities:
  Mud Cure:
    description: Heals a hurt goblin. A stun breaks it off.
    sound: ../sounds/heal.wav
    aim: ally
    castSeconds: 1.5
    cooldownSeconds: 6
    do: { heal: 40 }

resources:
  Moonbell: { max: 3, respawnSeconds: 15 }
  Skyblossom: { max: 5, gatherSeconds: 1.5, respawnSeconds: 10 }
  Emberleaf: { max: 4, gatherSeconds: 1.5, respawnSeconds: 10 }
  Trout: { type: fish, max: 2, gatherSeconds: 3 }

objects:
  Wall: { type: wall }
  Camp Shrine: { tooltip: Camp Shrine, do: { heal: 100 } }
  Goblin Hoard: { loot: { level: 4, rolls: 2, coins: [20, 40] } }
  Firelight: { radius: 6, color: "#ffb060" }
  Sparks: { type: particles, color: "#f29a3e", perSecond: 4, lifeSeconds: 1.2, rise: 1.2 }
  Embers: { type: particles, color: "#dc6443", perSecond: 5 }
  Grave Mist: { type: particles, color: "#9fe0e6", perSecond: 6, lifeSeconds: 4, rise: 0.2 }

items:
  Boar Ham:
    description: Smoked over a camp fire.
    icon: ../art/icons.json
    heals: 40
    stack: 10
    value: 2
  Wolf Pelt:
    description: Merchant Tobin will pay for it.
    icon: ../art/icons.json
    value: 4
  Trout:
    description: A fat one from the lake.
    icon: ../art/icons.json
    heals: 30
    value: 3
  Ranger's Axe:
    description: Meant for firewood.
    icon: ../art/icons.json
    look: axe
    slot: weapon
    stats: { damage: 8 }
    value: 15
  Oak Shield:
    description: The tooth marks came with it.
    icon: ../art/icons.json
    look: oak shield
    slot: shield
    stats: { armor: 10 }
    value: 12

quests:
  tooth-and-tusk:
    name: Tooth and Tusk
    after: word-for-the-ranger
    offer: Whatever woke under the hill has maddened the beasts. Thin the wolves north of here, then
      put down Old Tusk, who wallows in the far south-west.
    progress: Wolves to the north, one at a time if you are wise. Old Tusk is south, past the boars.
    complete: He was a fine old pig, once. Take my spare axe and shield.
    objectives:
      - { kill: Wolf, count: 4 }
      - { kill: Old Tusk }
    reward: { give: [Ranger's Axe, Oak Shield], xp: 150 }

  the-witchs-price:
    name: The Witch's Price
    after: tooth-and-tusk
    offer: Witch Nettle knows the dead, but she does nothing for free. Pick Skyblossom by the lake
      and Emberleaf among the burnt trees east of it, then follow the south road into the Marsh.
    progress: Skyblossom by the lake, Emberleaf east of it, and Nettle at the end of the south road.
    complete: Fresh, too! So the Hollow King is up and about. I did tell them to use more nails.
    objectives:
      - { gather: Skyblossom, count: 2 }
      - { gather: Emberleaf, count: 2 }
    reward: { give: { item: Strong Potion, count: 3 }, xp: 150 }

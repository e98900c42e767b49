# Each block belongs to the objects of the same name in village.tmx.
name: Larkmead
level: 1
territory: Safe
music: ../sounds/village.wav

mobs:
  Slime:
    level: 1
    health: 8
    count: 8
    fenced: true
    speed: 1.5
    respawnSeconds: 5
    regular: { drops: { coins: [1, 3], chance: 15 } }
    rare: { name: Golden Slime, look: gold slime, chance: 5, hpMult: 3, drops: { coins: [10, 20] } }

  Elder Maren:
    look: elder
    walkDistance: 0
    quests: slime-time
    startsQuests: a-noise-below
    finishesQuests: the-hollow-king
    dialogue:
      start:
        say: Welcome to Larkmead, traveller. You have come at an uneasy time.
        choices:
          - { text: What is wrong?, goto: trouble, if: { not: { questDone: the-hollow-king } } }
          - { text: How is the village?, goto: peace, if: { questDone: the-hollow-king } }
          - { text: Farewell. }
      trouble:
        say: The ground knocks at night, and the beasts have turned sour. I fear for the old crypt.
        choices:
          - { text: Who lies there?, goto: king }
          - { text: I will keep my eyes open. }
      king: A king who would not give up his crown, even to his own funeral.
      peace: We sleep the whole night through, thanks to you.

  Merchant Tobin:
    look: merchant
    walkDistance: 0
    shop:
      wares: [Health Potion, Strong Potion, Buckler, Cap, Boots]
      randomGear: 2
      greeting: Potions, boots and bargains! I buy herbs and pelts too.
      farewell: Come back alive. It is better for trade.

  Herbalist Wren:
    look: maid
    walkDistance: 0
    quests: moonbell-tea

  Guard Hal:
    look: guard
    walkDistance: 0
    chatter: [Stay on the road out there., Wolves to the north. Big ones.]

  Farmer Dunn:
    look: farmer
    chatter: Slimes in the cabbages again.

  Villagers: { oneOf: [Miller, Weaver, Shepherd], count: [2, 4], fenced: true }
  Miller: { look: villager, attackable: false, speed: 1.5, chatter: Lovely weather. }
  Weaver: { attackable: false, speed: 1.5, chatter: Did you hear knocking last night? }
  Shepherd: { attackable: false, speed: 1.5, chatter: The Lark has a new barrel on. }

  Hen: { count: 3, fenced: true, speed: 1.5 }
  Sheep: { count: 2, fenced: true, speed: 1 }

  # It has no place on the map. A Ranger calls it up, in any zone.
  Hound:
    { look: fox, level: 3, health: 90, speed: 5.5, spells: [{ hit: [6, 9], cooldownSeconds: 1 }] }

resources:
  Moonbell: { max: 5, gatherSeconds: 1, respawnSeconds: 4 }
  Minnow: { type: fish, max: 1, gatherSeconds: 3 }

objects:
  Wall: { type: wall }
  Village Shrine: { tooltip: Village Shrine, do: { heal: 100 } }
  Window: { radius: 3 }
  # The first quest is done here, and a new player may well come at night.
  Meadow Glow: { type: light, at: [17, 23], radius: 9, color: "#c8b070" }
  Moonbell Glow: { type: light, at: [25, 22], radius: 6, color: "#90a0b0" }
  Smoke: { type: particles, color: "#cfd3d6", perSecond: 2, lifeSeconds: 3 }
  Fireflies: { type: particles, color: "#fbdb62", perSecond: 3, lifeSeconds: 4, rise: 0.2 }

items:
  Militia Sword:
    description: Old, plain and well looked after.
    icon: ../art/icons.json
    look: sword
    slot: weapon
    stats: { damage: 3 }
    value: 6
  Larkmead Medal:
    description: For services to a good night's sleep.
    icon: ../art/icons.json
    slot: trinket
    stats: { health: 40, magicFind: 25 }
    value: 100

quests:
  slime-time:
    name: Slime Time
    offer: Let us see what you are made of. Slimes have got into the south meadow. Burst four, and
      pick me two Moonbells from the patch beside them.
    progress: The meadow is just south of the square.
    complete: Neatly done. This sword was my husband's. Put it on, for you will need it.
    bagFull: I have a sword for you, when you have room for it.
    objectives:
      - { kill: Slime, count: 4 }
      - { gather: Moonbell, count: 2 }
    reward: { give: Militia Sword, xp: 20, coins: 10 }

  a-noise-below:
    name: A Noise Below
    after: slime-time
    offer: Something is knocking under the tavern. Ask Innkeeper Bram about it, then find Old Pim
      in his cellar.
    progress: The Tipsy Lark is the big house north of the square. Bram first, then Pim.
    complete: Maren sent you? About time somebody came.
    objectives: { talk: Innkeeper Bram }
    reward: { xp: 30, coins: 5 }

  moonbell-tea:
    name: Moonbell Tea
    repeatable: true
    offer: Bring me three Moonbells and I will brew you a potion, as often as you like.
    progress: They are the white bells, right here by my feet.
    complete: There. Drink it while it is still fizzing.
    objectives: { gather: Moonbell, count: 3 }
    reward: { give: Health Potion, xp: 10 }

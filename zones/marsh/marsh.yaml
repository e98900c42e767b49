name: Nettle Marsh
level: 4
territory: Contested
music: ../sounds/dark.wav
time: night
respawnSeconds: 20

mobs:
  Witch Nettle:
    look: witch
    walkDistance: 0
    finishesQuests: the-witchs-price
    startsQuests: a-light-for-the-dark
    chatter: Do not lick the frogs.
    shop:
      wares: [{ item: Strong Potion, price: 18 }, Antidote]
      greeting: All home-made. Do not ask from what.

  Wisp:
    level: 4
    health: 70
    count: 3
    flies: true
    walkDistance: 2
    spells: [{ type: missile, range: 4 }]

  Bog Frog:
    look: frog
    level: 4
    faction: hostile
    aggroRange: 3
    count: 3
    health: 180
    abilities: Bog Spit
    regular: { drops: { coins: [2, 6], items: { item: Antidote, chance: 30 } } }

abilities:
  Bog Spit:
    description: A gob of something green.
    look: spit
    range: 6
    missile: 7
    cooldownSeconds: 4
    do: { effect: Poisoned }

effects:
  Poisoned:
    description: An Antidote cures it, and so does each class's heal.
    icon: ../art/icons.json
    look: fumes
    sound: ../sounds/squelch.wav
    seconds: 10
    everySeconds: 2
    stacks: 3
    do: { hurt: 4 }
    tags: [harmful, poison]

resources:
  Skyblossom: { max: 1 }
  Emberleaf: { max: 2 }

objects:
  Wall: { type: wall }
  Sunken Chest: { loot: { level: 4, rolls: 1, magicFind: 200, coins: [10, 25] } }
  Window: { radius: 3 }
  Witchfire: { radius: 6, color: "#a3cc62" }
  Marsh Gas: { type: particles, color: "#a3cc62", perSecond: 12, lifeSeconds: 4, rise: 0.3 }

items:
  Wisp Light:
    description: It hums, and weighs nothing.
    icon: ../art/icons.json
    value: 0
  Dawnblade:
    description: Forged with wisp light, which the dead cannot bear.
    icon: ../art/icons.json
    look: dawnblade
    slot: weapon
    stats: { damage: 16 }
    value: 40

quests:
  a-light-for-the-dark:
    name: A Light for the Dark
    after: the-witchs-price
    offer: Plain steel will only annoy him. Knock the light out of three wisps, and carry it up to
      Hermit Aldous on the summit of the Highlands. He was a smith.
    progress: Wisps drift east and south of here. The Highlands are at the north end of the Wilds.
    complete: Wisp light! Stand back. There, the Dawnblade, and my eyebrows will grow again.
    objectives:
      # It drops only for those on this quest.
      - { gather: Wisp Light, count: 3, from: Wisp }
      - { reach: highlands, place: Summit }
    reward: { give: Dawnblade, xp: 300 }

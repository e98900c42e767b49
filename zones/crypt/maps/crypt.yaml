# What crypt.txt cannot say.
level: [5, 6]
territory: Hostile
music: ../../sounds/dark.wav
sharing: party
time: night
respawnSeconds: 300

mobs:
  default: { faction: hostile, level: 5, aggroRange: 5 }

  Skeleton Archer:
    at: [27, 16]
    size: [4, 2]
    count: 2
    level: 4
    spells: [{ type: missile }]

  Pale Ghost: { at: [3, 9], flies: true, aggroRange: 3 }

  The Hollow King:
    at: [16, 4]
    look: king
    level: 6
    isChampion: true
    walkDistance: 0
    speed: 2.5
    chatter: Who knocks on MY door?
    health: 3200
    spells: [{ type: melee, hit: [6, 10], cooldownSeconds: 2 }]
    # He casts the first of these that he can. His health decides the phase.
    abilities:
      - { ability: Royal Wrath, if: { healthBelow: 35, not: { effect: Wrathful } } }
      - { ability: Death Knell, if: { effect: Wrathful } }
      - { ability: Call the Guard, if: { healthBelow: 70, not: { effect: Wrathful } } }
      - Sceptre Sweep
      - Grave Frost
    champion: { hpMult: 1, dmgMult: 1, drops: { items: Hollow Crown, coins: [60, 90] } }

  Bone Guard:
    look: skeleton
    level: 4
    health: 60
    spells: [{ type: melee, hit: [3, 5], cooldownSeconds: 2 }]

abilities:
  Sceptre Sweep:
    description: A wide swing. Get beside him, or behind him.
    look: dust
    aim: direction
    range: 3.5
    arc: 110
    warningSeconds: 1.3
    cooldownSeconds: 5
    do: { hurt: [145, 165], push: 2 }
  Grave Frost:
    description: The floor freezes under your feet. Step off it.
    look: hail
    sound: ../../sounds/frost.wav
    aim: ground
    range: 12
    radius: 1.8
    warningSeconds: 1.4
    cooldownSeconds: 6
    do: { hurt: [135, 155], effect: { name: Slowed, seconds: 1.5 } }
  Call the Guard:
    description: Two guards rise, and fight for a while.
    aim: self
    castSeconds: 1.5
    cooldownSeconds: 30
    do:
      { say: "Guards! Get up, you idle bones!", summon: { mob: Bone Guard, count: 2, seconds: 15 } }
  Royal Wrath:
    description: His last phase begins.
    aim: self
    do: { say: I will NOT go back to bed!, effect: Wrathful }
  Death Knell:
    description: Fire bursts out all around him. Run.
    look: flames
    sound: ../../sounds/fire.wav
    aim: self
    radius: 3.5
    warningSeconds: 2
    cooldownSeconds: 9
    do: { hurt: [170, 200] }

effects:
  Wrathful:
    description: He is faster, strikes harder, and cannot be slowed or stunned.
    icon: ../../art/icons.json
    look: embers
    sound: ../../sounds/boom.wav
    stats: { speed: 30%, damage: 30% }
    immune: [Slowed, Stunned]

objects:
  Ossuary: { type: hiddenRoom, at: [1, 6], size: [7, 9] }
  Reliquary: { type: chest, at: [4, 8], loot: { level: 6, rolls: 2, magicFind: 250 } }
  Stair Light: { type: light, at: [16, 28], radius: 6 }
  West Light: { type: light, at: [4, 17], radius: 6 }
  East Light: { type: light, at: [29, 16], radius: 6 }
  Hall Light: { type: light, at: [16, 18], radius: 8, color: "#9fe0e6" }
  Throne Light: { type: light, at: [16, 5], radius: 9, color: "#9fe0e6" }

items:
  Crypt Key:
    description: Cold, however long you hold it.
    stack: 1
    value: 0
  Hollow Crown:
    description: He has no more use for it.
    icon: ../../art/icons.json
    look: crown
    slot: head
    stats: { armor: 12, health: 30 }
    value: 80

name: Larkmead
page: { tagline: "A village, the wilds round it, and the king who sleeps below." }
start: village
dayMinutes: 12

player:
  items: { item: Health Potion, count: 2 }

# What more than one zone knows of. A zone file can have `items` of its own.
items:
  Moonbell: { value: 2 }
  Skyblossom: { value: 3 }
  Emberleaf: { value: 4 }
  Strong Potion: { heals: 150, stack: 10, value: 12 }
  Antidote: { stack: 10, value: 2, use: { cleanse: poison } }

# A pool of size 0 is hidden, so each class has only the one that its `stats` enlarge.
pools:
  rage: { max: 0, perSecond: -2, startPercent: 0 }
  focus: { max: 0, perSecond: 8 }
  mana: { max: 0, perSecond: 6 }

classes:
  Warrior:
    description: Charges in, stuns, and turns the rage of each blow into heavier ones.
    stats: { rage: 100, armor: 8 }
    attack: Slash
    abilities:
      - Charge
      - { ability: Cleave, level: 2 }
      - { ability: Bash, level: 3 }
      - { ability: Second Wind, level: 4 }
      - { ability: Whirlwind, level: 5 }

  Ranger:
    description: Shoots from afar, slows what comes near and leaps away, with a hound at heel.
    stats: { focus: 100 }
    attack: Shoot
    abilities:
      - Crippling Shot
      - { ability: Leap Back, level: 2 }
      - { ability: Call Hound, level: 3 }
      - { ability: Poultice, level: 4 }
      - { ability: Volley, level: 5 }

  Mage:
    description: Stands still to cast fire and frost, and spends the same mana on staying alive.
    stats: { mana: 80, health: -15% }
    perLevel: { mana: 10 }
    attack: Spark
    abilities:
      - Fireball
      - { ability: Ward, level: 2 }
      - { ability: Mend, level: 3 }
      - { ability: Hailstorm, level: 4 }
      - { ability: Meteor, level: 5 }

# Amounts are shares of the `damage` stat, so that levels and weapons help every class.
abilities:
  Slash:
    description: A quick blow that builds rage.
    cooldownSeconds: 0.7
    do: { hurt: { amount: [0, 2], per: { damage: 0.9 } }, self: { restore: { rage: 10 } } }
  Charge:
    description: Rush at a foe and knock the wind out of it.
    range: 7
    cooldownSeconds: 8
    do:
      { dash: 7, hurt: { per: { damage: 0.6 } }, effect: Stunned, self: { restore: { rage: 20 } } }
  Cleave:
    description: One wide swing at everything in front of you.
    aim: direction
    range: 2.5
    arc: 140
    cost: { rage: 30 }
    cooldownSeconds: 3
    do: { hurt: { per: { damage: 1.5 } } }
  Bash:
    description: Stun a foe, and break off whatever it was casting.
    cost: { rage: 20 }
    cooldownSeconds: 9
    do: { hurt: { per: { damage: 0.8 } }, effect: { name: Stunned, seconds: 2 } }
  Second Wind:
    description: Grit your teeth, and shake off poison.
    aim: self
    cost: { rage: 20 }
    cooldownSeconds: 25
    do: { heal: 20, cleanse: poison }
  Whirlwind:
    description: Spin, and strike everything around you.
    aim: self
    radius: 2.5
    cost: { rage: 40 }
    cooldownSeconds: 10
    do: { hurt: { per: { damage: 2.2 } } }

  Shoot:
    description: An arrow that costs nothing. You can shoot as you walk.
    range: 7
    missile: 16
    look: arrow
    cooldownSeconds: 0.8
    do: { hurt: { amount: [0, 2], per: { damage: 0.8 } } }
  Crippling Shot:
    description: An arrow in the leg, to keep a foe at a distance.
    range: 7
    missile: 16
    look: arrow
    cost: { focus: 30 }
    cooldownSeconds: 5
    do: { hurt: { per: { damage: 1.2 } }, effect: Slowed }
  Leap Back:
    description: Spring away from a foe.
    range: 7
    cost: { focus: 15 }
    cooldownSeconds: 7
    do: { dash: -4 }
  Call Hound:
    description: Whistle for your hound, who follows you and fights beside you.
    aim: self
    cost: { focus: 40 }
    castSeconds: 1
    cooldownSeconds: 30
    do: { summon: Hound }
  Poultice:
    description: Herbs that draw out poison and close wounds, for you or a friend.
    aim: ally
    range: 3
    cost: { focus: 25 }
    cooldownSeconds: 25
    do: { cleanse: poison, effect: Mending }
  Volley:
    description: Arrows rain on a patch of ground.
    aim: ground
    range: 7
    radius: 2
    warningSeconds: 0.5
    look: arrow
    cost: { focus: 45 }
    cooldownSeconds: 8
    do: { hurt: { per: { damage: 2.5 } } }

  Spark:
    description: A small flame that costs nothing.
    missile: 12
    look: fire
    do: { hurt: { amount: [0, 2], per: { damage: 0.7 } } }
  Fireball:
    description: Slow to cast, and it sets its target alight.
    range: 7
    missile: 10
    look: fire
    cost: { mana: 15 }
    castSeconds: 1
    cooldownSeconds: 1.5
    do: { hurt: { amount: [1, 3], per: { damage: 2 } }, effect: Burning }
  Ward:
    description: A shield of light, for you or a friend.
    aim: ally
    cost: { mana: 20 }
    cooldownSeconds: 15
    do: { effect: Warded }
  Mend:
    description: Heal yourself or a friend, and cure poison.
    aim: ally
    cost: { mana: 30 }
    castSeconds: 1.2
    cooldownSeconds: 12
    do: { heal: { amount: 15, per: { damage: 1 } }, cleanse: poison }
  Hailstorm:
    description: Ice falls on a patch of ground, and slows all foes in it.
    aim: ground
    range: 7
    radius: 2.5
    look: frost
    cost: { mana: 20 }
    castSeconds: 0.5
    cooldownSeconds: 8
    do: { hurt: { per: { damage: 1.6 } }, effect: Slowed }
  Meteor:
    description: It takes a moment to fall, so slow your foe first.
    aim: ground
    range: 7
    radius: 2
    warningSeconds: 1
    look: fire
    cost: { mana: 35 }
    castSeconds: 1
    cooldownSeconds: 12
    do: { hurt: { per: { damage: 4.5 } }, effect: Burning }

effects:
  Stunned:
    description: Seeing stars.
    seconds: 1
    stops: [moving, abilities]
    tags: harmful
  Slowed:
    description: Every step is an effort.
    seconds: 3
    stats: { speed: -40% }
    tags: harmful
  Burning:
    description: On fire.
    seconds: 3
    everySeconds: 1
    do: { hurt: { per: { damage: 0.2 } } }
    tags: harmful
  Warded:
    description: The ward takes blows until it breaks.
    seconds: 12
    absorbs: { amount: 8, per: { damage: 0.6 } }
  Mending:
    description: The herbs are doing their work.
    seconds: 5
    everySeconds: 1
    do: { heal: 4 }

name: Larkmead
page: { tagline: "A village, the wilds round it, and the king who sleeps below." }
start: village
dayMinutes: 12
plugins: [zonekeep/leaderboard, zonekeep/guilds]

player:
  look: [wanderer, minstrel, forager, scholar, pilgrim, sailor]
  items: { item: Health Potion, count: 2 }

looks:
  # Every figure of these sheets is a look, under the name that the sheet gives it.
  "*":
    - { image: art/creatures.json, tilePixels: 16 }
    - { image: art/heroes.json, tilePixels: 16 }
    - { image: art/spells.json, tilePixels: 16 }
  # A hero holds a knife until something is worn in the weapon slot.
  own knife: { like: knife, slot: weapon }
  wanderer: [wanderer, own knife]
  minstrel: [minstrel, own knife]
  forager: [forager, own knife]
  scholar: [scholar, own knife]
  pilgrim: [pilgrim, own knife]
  sailor: [sailor, own knife]
  slime: { like: slime, sounds: { hurt: sounds/squelch.wav, die: sounds/squelch.wav } }
  skeleton: { like: skeleton, sounds: { hurt: sounds/rattle.wav, die: sounds/rattle.wav } }

sounds:
  attack: [sounds/swing.wav, sounds/swing-low.wav]
  hurt: [sounds/hit.wav, sounds/hit-low.wav]
  die: sounds/fall.wav
  cast: sounds/cast.wav
  loot: sounds/loot.wav
  coins: sounds/coins.wav
  level: sounds/level.wav
  quest: sounds/quest.wav
  click: sounds/click.wav
  open: sounds/open.wav
  refuse: sounds/refuse.wav

# What more than one zone knows of. A zone file can have `items` of its own.
# An icon from a sheet is the figure that has the item's name.
items:
  # Every world has these five. They are written out here to give them a sound or a look.
  Health Potion:
    description: Red, sweet and good for most things.
    sound: sounds/gulp.wav
    heals: 60
    stack: 10
    value: 5
  Sword: { look: sword, slot: weapon, stats: { damage: 2 }, value: 4 }
  Axe: { look: axe, slot: weapon, stats: { damage: 3 }, value: 4 }
  Buckler: { look: buckler, slot: shield, stats: { armor: 3 }, value: 4 }
  Cap: { look: cap, slot: head, stats: { armor: 1, health: 4 }, value: 4 }

  Moonbell:
    description: A white bell that makes a fizzing tea.
    value: 2
  Skyblossom:
    description: It grows where the sky shows in the water.
    value: 3
  Emberleaf:
    description: Still warm from the fire that it grew out of.
    value: 4
  Strong Potion:
    description: Twice boiled, and it tastes like it.
    icon: art/icons.json
    sound: sounds/gulp.wav
    heals: 150
    stack: 10
    value: 12
  Antidote:
    description: Bitter enough to drive out anything.
    icon: art/icons.json
    sound: sounds/gulp.wav
    stack: 10
    value: 2
    use: { cleanse: poison }

# A profession is a variable that recipes raise and ask for.
variables:
  brewing: { shown: Brewing }

recipes:
  Health Potion:
    ingredients: { item: Moonbell, count: 3 }
    station: Herbalist Wren
    seconds: 2
    do: { add: { brewing: 1 } }
  Antidote:
    description: It takes a Brewing of 2.
    ingredients: [Moonbell, Skyblossom]
    station: Herbalist Wren
    seconds: 2
    if: { variable: { name: brewing, atLeast: 2 } }
    do: { add: { brewing: 1 } }
  Strong Potion:
    description: It takes a Brewing of 5.
    ingredients: [Health Potion, Emberleaf]
    station: Herbalist Wren
    seconds: 4
    chance: 80
    if: { variable: { name: brewing, atLeast: 5 } }
    do: { add: { brewing: 2 } }

schedules:
  lantern hour:
    cron: "0 20 * * SAT"
    timeZone: UTC
    seconds: 3600
    do:
      {
        announce: "The lanterns are lit! For an hour, luck is with everyone.",
        effect: Lantern Luck,
      }

# A pool of size 0 is hidden, so each class has only the one that its `stats` enlarge.
pools:
  rage: { max: 0, perSecond: -2, startPercent: 0 }
  focus: { max: 0, perSecond: 8 }
  mana: { max: 0, perSecond: 6 }

classes:
  Warrior:
    description: Charges in, stuns, and turns the rage of each hit into heavier ones.
    icon: art/icons.json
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
    icon: art/icons.json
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
    icon: art/icons.json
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
    description: A quick attack that builds rage.
    icon: art/icons.json
    cooldownSeconds: 0.7
    do: { hurt: { amount: [0, 2], per: { damage: 0.9 } }, self: { restore: { rage: 10 } } }
  Charge:
    description: Rush at an enemy and knock the wind out of it.
    icon: art/icons.json
    range: 7
    cooldownSeconds: 8
    do:
      { dash: 7, hurt: { per: { damage: 0.6 } }, effect: Stunned, self: { restore: { rage: 20 } } }
  Cleave:
    description: One wide swing at everything in front of you.
    icon: art/icons.json
    look: dust
    sound: sounds/swing-low.wav
    aim: direction
    range: 2.5
    arc: 140
    cost: { rage: 30 }
    cooldownSeconds: 3
    do: { hurt: { per: { damage: 1.5 } } }
  Bash:
    description: Stun an enemy, and break off whatever it was casting.
    icon: art/icons.json
    sound: sounds/hit-low.wav
    cost: { rage: 20 }
    cooldownSeconds: 9
    do: { hurt: { per: { damage: 0.8 } }, effect: { name: Stunned, seconds: 2 } }
  Second Wind:
    description: Grit your teeth, and shake off poison.
    icon: art/icons.json
    sound: sounds/heal.wav
    aim: self
    cost: { rage: 20 }
    cooldownSeconds: 25
    do: { heal: 20, cleanse: poison }
  Whirlwind:
    description: Spin, and strike everything around you.
    icon: art/icons.json
    look: dust
    sound: sounds/swing-low.wav
    aim: self
    radius: 2.5
    cost: { rage: 40 }
    cooldownSeconds: 10
    do: { hurt: { per: { damage: 2.2 } } }

  Shoot:
    description: An arrow that costs nothing. You can shoot as you walk.
    icon: art/icons.json
    sound: sounds/bow.wav
    range: 7
    missile: 16
    look: missile-arrow
    cooldownSeconds: 0.8
    do: { hurt: { amount: [0, 2], per: { damage: 0.8 } } }
  Crippling Shot:
    description: An arrow in the leg, to keep an enemy at a distance.
    icon: art/icons.json
    sound: sounds/bow.wav
    range: 7
    missile: 16
    look: missile-arrow
    cost: { focus: 30 }
    cooldownSeconds: 5
    do: { hurt: { per: { damage: 1.2 } }, effect: Slowed }
  Leap Back:
    description: Spring away from an enemy.
    icon: { image: art/icons.json, name: leap }
    range: 7
    cost: { focus: 15 }
    cooldownSeconds: 7
    do: { dash: -4 }
  Call Hound:
    description: Whistle for your hound, who follows you and fights beside you.
    icon: art/icons.json
    sound: sounds/whistle.wav
    aim: self
    cost: { focus: 40 }
    castSeconds: 1
    cooldownSeconds: 30
    do: { summon: Hound }
  Poultice:
    description: Herbs that draw out poison and close wounds, for you or a friend.
    icon: art/icons.json
    aim: ally
    range: 3
    cost: { focus: 25 }
    cooldownSeconds: 25
    do: { cleanse: poison, effect: Mending }
  Volley:
    description: Arrows rain on a patch of ground.
    icon: art/icons.json
    look: arrows
    sound: sounds/bow.wav
    aim: ground
    range: 7
    radius: 2
    warningSeconds: 0.5
    cost: { focus: 45 }
    cooldownSeconds: 8
    do: { hurt: { per: { damage: 2.5 } } }

  Spark:
    description: A small flame that costs nothing.
    icon: art/icons.json
    sound: sounds/fire.wav
    missile: 12
    look: missile
    do: { hurt: { amount: [0, 2], per: { damage: 0.7 } } }
  Fireball:
    description: Slow to cast, and it sets its target alight.
    icon: art/icons.json
    sound: sounds/fire.wav
    range: 7
    missile: 10
    look: missile
    cost: { mana: 15 }
    castSeconds: 1
    cooldownSeconds: 1.5
    do: { hurt: { amount: [1, 3], per: { damage: 2 } }, effect: Burning }
  Ward:
    description: A shield of light, for you or a friend.
    icon: art/icons.json
    aim: ally
    cost: { mana: 20 }
    cooldownSeconds: 15
    do: { effect: Warded }
  Mend:
    description: Heal yourself or a friend, and cure poison.
    icon: art/icons.json
    sound: sounds/heal.wav
    aim: ally
    cost: { mana: 30 }
    castSeconds: 1.2
    cooldownSeconds: 12
    do: { heal: { amount: 15, per: { damage: 1 } }, cleanse: poison }
  Hailstorm:
    description: Ice falls on a patch of ground, and slows all enemies in it.
    icon: art/icons.json
    look: hail
    sound: sounds/frost.wav
    aim: ground
    range: 7
    radius: 2.5
    cost: { mana: 20 }
    castSeconds: 0.5
    cooldownSeconds: 8
    do: { hurt: { per: { damage: 1.6 } }, effect: Slowed }
  Meteor:
    description: It takes a moment to fall, so slow your enemy first.
    icon: art/icons.json
    look: flames
    sound: sounds/boom.wav
    aim: ground
    range: 7
    radius: 2
    warningSeconds: 1
    cost: { mana: 35 }
    castSeconds: 1
    cooldownSeconds: 12
    do: { hurt: { per: { damage: 4.5 } }, effect: Burning }

effects:
  Stunned:
    description: Seeing stars.
    icon: art/icons.json
    look: stars
    seconds: 1
    stops: [moving, abilities]
    tags: harmful
  Slowed:
    description: Every step is an effort.
    icon: art/icons.json
    look: rime
    seconds: 3
    stats: { speed: -40% }
    tags: harmful
  Burning:
    description: On fire.
    icon: art/icons.json
    look: flames
    seconds: 3
    everySeconds: 1
    do: { hurt: { per: { damage: 0.2 } } }
    tags: harmful
  Warded:
    description: The ward absorbs damage until it breaks.
    icon: art/icons.json
    look: ward
    sound: sounds/heal.wav
    seconds: 12
    absorbs: { amount: 8, per: { damage: 0.6 } }
  Lantern Luck:
    description: Fine things are easier to find by lantern light.
    icon: { image: art/icons.json, name: spark }
    stats: { magicFind: 50 }
  Mending:
    description: The herbs are doing their work.
    icon: art/icons.json
    look: sparkles
    sound: sounds/heal.wav
    seconds: 5
    everySeconds: 1
    do: { heal: 4 }

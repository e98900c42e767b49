# yaml-language-server: $schema=.zonekeep/world.schema.json
name: Starfall Station
start: ring
plugins: [plugins/status.mjs]

page:
  tagline: The robots have the reactor. Take it back.
  logo: page/logo.png
  icon: page/icon.png
  background: page/poster.png
  colors:
    {
      background: "#070a14",
      panel: "#0f1b2e",
      border: "#1f6f90",
      text: "#dff4ff",
      accent: "#4fe0f0",
    }
  stylesheet: page/style.css

words:
  coins: credits
  Bag: Gear
  Your bag: Your gear
  Quests: Missions
  quest: mission
  quests: missions
  party: squad
  stash: locker
  magic find: luck
  magic: tuned
  Crafting: Fabrication
  You died: Signal lost
  You will respawn in a moment.: The medbay is bringing you back.
  Show me your wares.: Show me your supplies.
languages:
  de: words/de.yaml

# No stock picture is drawn, and `check` names any look that is missing. No mob drops a sword.
stockLooks: false
randomGear: []

looks:
  "*": art/sprites.json
  drone: { like: drone, sounds: { die: sounds/wreck.wav } }
  warden: { like: warden, sounds: { die: sounds/blast.wav } }
  queen: { like: crawler, scale: 2, tint: "#ffc0ff" }
  # What the page draws by itself.
  button-attack: rifle
  button-heal: medkit
  button-quests: datapad
  button-party: trooper
  button-crafting: wrench
  item-weapon: rifle
  item-body: vest

sounds:
  attack: sounds/laser.wav
  hurt: sounds/clank.wav
  die: sounds/wreck.wav
  cast: sounds/shield.wav
  loot: sounds/pickup.wav
  coins: sounds/credits.wav
  level: sounds/success.wav
  quest: sounds/success.wav
  click: sounds/blip.wav
  open: sounds/blip.wav
  refuse: sounds/denied.wav

player:
  items: { item: Medkit, count: 3 }
  slots: [weapon, body]
  maxLevel: 8

stats:
  damage: { base: 4, perLevel: 1 }
  health: { perLevel: 15 }
pools:
  energy: { max: 60, perSecond: 4 }
damageKinds: [toxin]

classes:
  Trooper:
    description: A pulse rifle, grenades and heavy plating.
    look: trooper
    wears: Pulse Rifle
    stats: { armor: 10 }
    abilities: [Grenade, Shield, { ability: Jet Dash, level: 3 }]
  Chemist:
    description: A needle gun, and toxins that eat through steel.
    look: chemist
    wears: Needler
    abilities: [Toxin Dart, Shield, { ability: Gas Bomb, level: 3 }]

abilities:
  Pulse:
    icon: rifle
    look: pulse
    sound: sounds/pulse.wav
    missile: 16
    cooldownSeconds: 0.7
    do: { hurt: { amount: [0, 2], per: { damage: 1 } } }
  Needle:
    icon: needler
    look: needle
    sound: sounds/needle.wav
    missile: 18
    cooldownSeconds: 0.5
    do: { hurt: { amount: [0, 1], per: { damage: 0.7 } } }
  Grenade:
    icon: grenade
    look: blast
    sound: sounds/blast.wav
    aim: ground
    radius: 2
    warningSeconds: 0.4
    cost: { energy: 25 }
    cooldownSeconds: 6
    do: { hurt: { amount: 6, per: { damage: 1.5 } }, effect: Burning, push: 1 }
  Shield:
    icon: shield
    sound: sounds/shield.wav
    aim: self
    cost: { energy: 20 }
    cooldownSeconds: 14
    do: { effect: Shielded }
  Jet Dash:
    icon: jets
    sound: sounds/gas.wav
    aim: direction
    cost: { energy: 10 }
    cooldownSeconds: 5
    do: { dash: 4 }
  Toxin Dart:
    icon: toxin
    look: needle
    sound: sounds/needle.wav
    missile: 14
    cost: { energy: 12 }
    cooldownSeconds: 2.5
    do: { effect: Poisoned }
  Gas Bomb:
    icon: gas bomb
    look: fumes
    sound: sounds/gas.wav
    aim: ground
    radius: 2.5
    warningSeconds: 0.4
    cost: { energy: 25 }
    cooldownSeconds: 8
    do: [{ effect: Poisoned }, { effect: Choked }]
  # The robots' gun, in every zone.
  Laser:
    look: laser
    sound: sounds/laser.wav
    missile: true
    range: 5
    cooldownSeconds: 1.8
    do: { hurt: { amount: [2, 4], per: { level: 1.5 } } }

effects:
  Shielded:
    icon: shield
    look: bubble
    seconds: 8
    absorbs: { amount: 20, per: { level: 5 } }
  Poisoned:
    icon: toxin
    look: bubbles
    tags: harmful
    seconds: 6
    stacks: 3
    everySeconds: 1
    do: { hurt: { amount: 1, per: { level: 0.6 }, kind: toxin } }
  Burning:
    { icon: grenade, look: embers, tags: harmful, seconds: 3, everySeconds: 1, do: { hurt: 2 } }
  Choked: { icon: gas bomb, tags: harmful, seconds: 4, stats: { speed: -50% } }

items:
  Pulse Rifle: { icon: rifle, slot: weapon, attack: Pulse, stats: { damage: 2 }, value: 10 }
  Needler: { icon: needler, slot: weapon, attack: Needle, stats: { damage: 2 }, value: 10 }
  Starlite Rifle: { icon: rifle, slot: weapon, attack: Pulse, stats: { damage: 7 }, value: 30 }
  Starlite Needler: { icon: needler, slot: weapon, attack: Needle, stats: { damage: 7 }, value: 30 }
  Flak Vest: { icon: vest, slot: body, stats: { armor: 12 }, value: 15 }
  Meteor Plate: { icon: vest, slot: body, stats: { armor: 25, toxinResistance: 50 }, value: 50 }
  Medkit: { icon: medkit, heals: 60, stack: 10, value: 5, sound: sounds/gas.wav }
  Scrap: { icon: scrap, value: 2, description: What is left of a robot. }
  Starlite: { icon: starlite, value: 4, description: A crystal that holds a charge. }
  Meteorite: { icon: meteorite, value: 12, description: Still warm. }
  Mining Laser: { icon: cutter, stack: 1, description: Cuts starlite out of the rock. }
  Power Cell: { icon: cell, value: 10, description: Fits the socket by the blast door. }
  Starfall Medal: { icon: medal, stack: 1, description: For taking back the station. }

variables:
  power: { scope: world }
  opener: { scope: world, start: nobody }
  mining: { shown: Mining }

recipes:
  Power Cell: { station: Fabricator, ingredients: [{ item: Starlite, count: 2 }, Scrap] }
  Medkit: { station: Fabricator, ingredients: { item: Scrap, count: 2 }, seconds: 1 }
  Starlite Rifle:
    description: Takes a Mining skill of 5.
    station: Fabricator
    if: { variable: { name: mining, atLeast: 5 } }
    ingredients: [{ item: Starlite, count: 3 }, { item: Scrap, count: 2 }]
  Starlite Needler:
    description: Takes a Mining skill of 5.
    station: Fabricator
    if: { variable: { name: mining, atLeast: 5 } }
    ingredients: [{ item: Starlite, count: 3 }, { item: Scrap, count: 2 }]
  Meteor Plate:
    description: Meteorites fall on the asteroid at every full hour.
    station: Fabricator
    ingredients: [{ item: Meteorite, count: 3 }, { item: Scrap, count: 3 }]

factions: { robots: -1000 }

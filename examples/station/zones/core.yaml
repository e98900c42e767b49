# yaml-language-server: $schema=../.zonekeep/zone.schema.json
name: Reactor Core
level: 5
sharing: party
time: night
music: ../sounds/alert.wav

mobs:
  default: { faction: robots, rare: { count: 0 } }
  # It casts the first of these that it can, so its health picks the phase.
  WARDEN:
    look: warden
    level: 5
    health: 1200
    xp: 200
    speed: 1.5
    walkDistance: 0
    respawnSeconds: 120
    immune: push
    attack: Laser
    abilities:
      - { ability: Meltdown, if: { healthBelow: 33, not: { effect: Overloaded } } }
      - { ability: Lockdown, if: { healthBelow: 66, not: { effect: Alarmed } } }
      - { ability: Surge, if: { effect: Overloaded } }
      - Mortar
    regular: { drops: { coins: 100, items: Meteorite } }
  Repair Drone: { look: drone, level: 1, health: 30, spells: [{ hit: [3, 5] }] }

abilities:
  Mortar:
    look: blast
    sound: ../sounds/blast.wav
    aim: ground
    range: 9
    radius: 1.8
    warningSeconds: 1.4
    cooldownSeconds: 6
    do: { hurt: 75 }
  Lockdown:
    sound: ../sounds/alarm.wav
    aim: self
    do:
      - { effect: Alarmed, say: "Drones, remove the visitor." }
      - { effect: Bulwark, summon: { mob: Repair Drone, count: 2 } }
  Meltdown:
    sound: ../sounds/alarm.wav
    aim: self
    do: { effect: Overloaded, say: "If I cannot rest, nobody will." }
  Surge:
    look: surge
    sound: ../sounds/blast.wav
    aim: ground
    range: 9
    radius: 3
    warningSeconds: 1.8
    cooldownSeconds: 7
    do: { hurt: 100, push: 2 }

effects:
  Alarmed: { icon: chip }
  Bulwark: { icon: shield, look: bulwark, absorbs: 100, seconds: 20 }
  Overloaded: { icon: cell, look: overload, stats: { speed: 60% } }

objects:
  To the Ring: { look: portal, tooltip: To the Ring }

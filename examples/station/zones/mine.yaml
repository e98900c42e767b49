# yaml-language-server: $schema=../.zonekeep/zone.schema.json
name: The Asteroid
level: [3, 4]
time: night
music: ../sounds/orbit.wav

resources:
  Starlite:
    look: starlite
    max: 12
    respawnSeconds: 8
    if: { item: Mining Laser }
    do: { add: { mining: 1 }, xp: 5 }
    else: You need a mining laser. Chief Tanaka has one.

mobs:
  default: { faction: hostile, level: 3, aggroRange: 4, rare: { count: 0 } }
  Rock Crawler:
    look: crawler
    count: 2
    health: 90
    abilities: Acid Spit
    regular: { drops: { items: { item: Starlite, chance: 30 } } }
  Crawler Queen:
    look: queen
    level: 5
    health: 350
    abilities: Acid Spit
    regular: { drops: { items: [{ item: Starlite, count: 4 }, Meteorite] } }
  Meteor Mite:
    look: mite
    health: 60
    speed: 4
    regular: { drops: { items: Meteorite } }

abilities:
  Acid Spit: { look: acid, missile: 7, range: 4, cooldownSeconds: 7, do: { effect: Poisoned } }

schedules:
  meteor shower:
    cron: "0 * * * *"
    seconds: 600
    do:
      announce: Meteor shower! For ten minutes there are meteorites on the asteroid.
      spawn: { mob: Meteor Mite, count: 6, at: [27, 18], size: [8, 7] }

objects:
  To the Ring: { look: portal, tooltip: To the Ring }

# yaml-language-server: $schema=../.zonekeep/zone.schema.json
name: The Simulator
pvp: true
music: ../sounds/alert.wav

variables:
  wave: { scope: zone }

mobs:
  Hologram:
    look: hologram
    level: 2
    health: 50
    xp: 8
    faction: hostile
    attack: Laser
    aggroRange: 14
    rare: { count: 0 }

objects:
  To the Ring: { look: portal, tooltip: To the Ring }
  Drill Console:
    look: terminal
    if: { variable: { name: wave, is: 0 } }
    do:
      set: { wave: 1 }
      say: First wave.
      spawn: { mob: Hologram, count: 2, at: [8, 5], size: [8, 3] }
    else: A drill is under way.
  Next Wave:
    when: cleared
    if: { variable: { name: wave, atLeast: 1 } }
    do:
      branch:
        if: { variable: { name: wave, is: 1 } }
        do:
          set: { wave: 2 }
          say: Second wave.
          spawn: { mob: Hologram, count: 4, at: [3, 5], size: [18, 3] }
        else: { set: { wave: 0 }, say: Drill complete., heal: 100 }

# yaml-language-server: $schema=../.zonekeep/zone.schema.json
name: Cargo Deck
level: [1, 3]
time: night
music: ../sounds/alert.wav

mobs:
  default: { faction: robots, attack: Laser, aggroRange: 5, rare: { count: 0 }, respawnSeconds: 45 }
  Scrap Drone:
    look: drone
    count: 3
    health: 45
    regular: { drops: { items: Scrap, coins: [1, 3] } }
  Sentry:
    look: sentry
    count: 3
    level: 2
    health: 80
    helpRange: 3
    regular: { drops: { items: [Scrap, { item: Medkit, chance: 25 }], coins: [2, 5] } }
  Loader:
    look: loader
    level: 4
    health: 240
    speed: 2
    attack: Crush
    regular: { drops: { items: { item: Scrap, count: 4 }, coins: [15, 25] } }

  # An escort: the quest `doctor` is met when she reaches the Ring's concourse with the player.
  Doctor Imre:
    look: doctor
    level: 3
    health: 200
    faction: crew
    walkDistance: 0
    respawnSeconds: 5
    dialogue:
      start:
        say: Is it safe? I have been hiding behind the tanks all night.
        choices:
          - text: Stay close. I will get you out.
            if: { questActive: doctor }
            do:
              follow: Doctor Imre
              spawn: { mob: Scrap Drone, count: 2, at: [30, 9], size: [2, 2] }
              say: The drones have heard you.

abilities:
  Crush: { sound: ../sounds/clank.wav, cooldownSeconds: 2, do: { hurt: [12, 18], push: 2 } }

objects:
  To the Ring: { look: portal, tooltip: To the Ring }
  Supply Case: { lasts: true, loot: { coins: 30, items: { item: Medkit, count: 3 } } }
  Log:
    look: terminal
    text: "Log, 03:12. WARDEN asked why it never gets a day off. Nobody answered."

# yaml-language-server: $schema=../.zonekeep/zone.schema.json
name: The Ring
music: ../sounds/orbit.wav

mobs:
  default: { walkDistance: 0, rare: { count: 0 } }
  Commander Vega:
    look: commander
    quests: [drones, doctor, warden]
    dialogue:
      start:
        say: Good, you are awake. We need every gun.
        choices: [{ text: "What happened here?", goto: story }]
      story:
        say: WARDEN ran this station for ten years. Last night it sealed the reactor and turned our robots on us.
        choices: [{ text: Understood., goto: start }]
  Chief Tanaka:
    look: engineer
    quests: [starlite, door, drill]
    dialogue:
      start:
        say: Bring me scrap and starlite, and my fabricator will make you anything.
        choices:
          - text: I have lost my mining laser.
            if: { flag: miner, not: { item: Mining Laser } }
            do: { give: Mining Laser }
  Supply Unit:
    look: android
    shop:
      greeting: I am one of the nice robots. Please do not shoot.
      wares: [Medkit, { item: Flak Vest, price: 40 }, Pulse Rifle, Needler]
  Deckhand:
    look: deckhand
    attackable: false
    fenced: true
    walkDistance: 2
    chatter: [I never trusted the toaster., Meteors on the hour. Every hour.]

  # A guard: he fights the faction `robots`, and players cannot hurt him.
  Sergeant Okoro:
    look: guard
    level: 3
    health: 2000
    attackable: false
    enemies: robots
    aggroRange: 9
    attack: Pulse
    stats: { damage: 3 }
    chatter: [Nothing gets past me., Here comes another one.]
  Stray Drone:
    look: drone
    health: 20
    xp: 2
    faction: robots
    attack: Laser
    aggroRange: 2
    respawnSeconds: 8

objects:
  Fabricator: { look: fabricator, do: { craftAt: Fabricator } }
  # Everyone's cells count. The third opens the door for the whole server, and it stays open.
  Power Socket:
    look: socket
    lasts: true
    if: { item: Power Cell, variable: { name: power, atMost: 2 } }
    do:
      take: Power Cell
      add: { power: 1 }
      branch:
        if: { variable: { name: power, atLeast: 3 } }
        do:
          set: { opener: "{player}" }
          tiles: { object: Blast Door, layer: doors, tile: 0, solid: false }
          sound: ../sounds/alarm.wav
          say: Full power. The blast door grinds open.
          announce: "{player} has opened the blast door, for everyone and for good."
        else: "The cell locks in. Power is at {power} of 3."
    else:
      branch:
        if: { variable: { name: power, atLeast: 3 } }
        do: "Full power. The door was opened by {opener}."
        else: "The blast door needs power cells. It has {power} of 3."
  To the Cargo Deck: { look: portal, tooltip: To the Cargo Deck }
  To the Asteroid: { look: portal, tooltip: To the Asteroid }
  To the Simulator: { look: portal, tooltip: To the Simulator }
  To the Reactor: { look: portal, tooltip: To the Reactor }

quests:
  drones:
    name: Pest Control
    offer: Drones are tearing up the cargo deck. Take the lift east, past the sergeant, and scrap five.
    progress: The lift is east, past the sergeant.
    complete: Good shooting. Wear this, because the next ones shoot harder.
    objectives: { kill: Scrap Drone, count: 5 }
    reward: { xp: 40, coins: 15, give: Flak Vest }
  doctor:
    name: House Call
    after: drones
    offer: Doctor Imre is trapped in her lab, at the far end of the cargo deck. Bring her home.
    progress: Her lab is south of the coolant leak.
    complete: She says that the blast door can be forced. Talk to Chief Tanaka.
    objectives: { reach: ring, place: Concourse, with: Doctor Imre }
    reward: { follow: false, xp: 90, coins: 25, give: { item: Medkit, count: 2 } }
  starlite:
    name: Starlite Express
    after: doctor
    offer: Take this laser down to the asteroid and cut some starlite. Then make me a power cell at the fabricator.
    progress: A cell takes two starlite and one scrap. The asteroid's lift is in the south-west.
    complete: It holds! Keep it, you will need it.
    onStart:
      branch: { if: { not: { flag: miner } }, do: { give: Mining Laser, setFlag: miner } }
    objectives: { gather: Power Cell }
    reward: { xp: 120, give: Power Cell }
  door:
    name: All Together Now
    after: starlite
    offer: The blast door needs three cells in its socket. Anyone's will do.
    progress: The socket is right beside the door.
    complete: It is open, and it will stay open. Make yourself a better gun, and report to the commander.
    objectives: { variable: power, count: 3, text: Power the blast door }
    reward: { xp: 150, coins: 30 }
  warden:
    name: Pull the Plug
    after: door
    offer: WARDEN is behind that door. When the floor turns red, move.
    progress: Through the blast door. Take medkits, or friends.
    complete: The lights are ours again. Starfall owes you everything.
    objectives: { kill: WARDEN }
    reward:
      xp: 300
      coins: 200
      give: Starfall Medal
      announce: "{player} has shut down WARDEN."
  drill:
    name: Target Practice
    after: drones
    repeatable: true
    offer: Try the simulator, in the south-east. Its holograms sting, and so do the other cadets.
    progress: Start a drill at the console.
    complete: Not bad. Come again.
    objectives: { kill: Hologram, count: 6 }
    reward: { xp: 50, coins: 20 }

# A grid zone: the map, its heights and everything on it, in one file.
name: The Highlands
level: [3, 4]
territory: Contested
music: ../sounds/wilds.wav
background: "#2f6fae"

tileWidth: 32
heightSize: 8
textures: [../art/blocks.png, ../art/trees.png, ../art/props.png]

# A space is open sky.
tiles:
  - "     ,,,^^^^.,,,,,,.      "
  - "   ^**,,^^^^,,,,,,....    "
  - "  ^*-***,,,^^,,,,;.....;  "
  - " ^^---**,,,^^^,,...;..~.. "
  - "^^**-****~~~~~~~~~~~~~~~;."
  - "^^***H***-~~~~~~~~~~~~~~~."
  - "^^****S***,,,,,,,...~~~~~."
  - "^^*******,o,,,,,,...~~~~~;"
  - "^^,**==,^^^^^,,w,.;.;~~~.."
  - ",,,,,==========,,...;;~;.."
  - ",,,,,==========,,;......;;"
  - ",,o,,,,,^^^,,==.....;..;.."
  - ",,,,,,,,^^,,,==..;........"
  - ".,,,,,,,,,=====;...;......"
  - ".;;,.;..;.=====,,.....g..."
  - ";.,,.w;;..==,,,,,;;.;;;..;"
  - ".;,,......==.,,.......;.;."
  - ".;,,;.....==...;.........."
  - ".;;,;...;.==.............."
  - "....;.....===========.;.;."
  - "...;.;.....==========....."
  - ";.......;....;.;..;==s.;.."
  - " .;.;;..;;;.;;.g;..=@..;. "
  - "  .;....;...;......==;..  "
  - "   ..;..;..........==.    "
  - "   ...;.;;....;....>>     "

# A body climbs one step at a time, so a rise of two or three is a cliff.
heights: |
  00000666666633333331000000
  00069966666633333331110000
  00699999666663333331110000
  06699999666666333333100000
  66999999966666333333000000
  66999999996666333333000000
  66999999996666333333000000
  66999999966663333330000000
  66699886666663333330000000
  66666776666654333300000000
  66666666666654333300000000
  66666666666333333000000000
  66666666663333333000000000
  36666666333333333000000000
  33333333333333333000000000
  33333333333333333000000000
  33333333333333300000000000
  33333333333330000000000000
  11133333332200000000000000
  11111000001110000000000000
  11110000000110000000000000
  11100000000000000000000000
  01000000000000000000000000
  00000000000000000000000000
  00000000000000000000000000
  00000000000000000000000000

types:
  ".": { name: grass, frames: [{ x: 0, y: 0 }] }
  ";": { name: heather, frames: [{ x: 32, y: 0 }] }
  ",": { name: moor, frames: [{ x: 64, y: 0 }] }
  "=": { name: path, frames: [{ x: 96, y: 0 }] }
  "^": { name: rock, frames: [{ x: 128, y: 0 }] }
  "*": { name: snow, frames: [{ x: 160, y: 0 }] }
  "-": { name: ice, frames: [{ x: 192, y: 0 }] }
  "~":
    name: water
    frames: [{ x: 224, y: 0 }, { x: 256, y: 0 }, { x: 288, y: 0 }, { x: 320, y: 0 }]
    frameDelay: 260
  "@": { start: true, on: "=" }
  ">": { name: To the Wilds, portal: { to: wilds, place: North Road }, on: "=" }
  s: { name: Signpost, sign: The path climbs to the hermit. The cliffs only go down. }
  S: { name: Summit, place: true, on: "*" }
  H: { mob: Hermit Aldous, on: "*" }
  g: { mob: Hill Sheep }
  w: { mob: Snow Wolf }
  o: { resource: Gold Ore, on: "^" }

objectDescriptors:
  pine: { tileset: 1, frame: { x: 48, y: 48, width: 48, height: 48 }, walkable: false }
  sapling: { tileset: 1, frame: { x: 96, y: 48, width: 48, height: 48 }, walkable: false }
  boulder: { tileset: 2, frame: { x: 224, y: 32, width: 32, height: 32 }, walkable: false }
  menhir: { tileset: 2, frame: { x: 0, y: 64, width: 32, height: 32 }, walkable: false }
  fire: { tileset: 2, frame: { x: 32, y: 96, width: 32, height: 32 }, walkable: false }

objectInstances:
  - { x: 3, y: 5, id: menhir }
  - { x: 5, y: 2, id: menhir }
  - { x: 4, y: 6, id: fire }
  - { x: 9, y: 2, id: sapling }
  - { x: 19, y: 2, id: boulder }
  - { x: 18, y: 9, id: pine }
  - { x: 3, y: 10, id: pine }
  - { x: 20, y: 10, id: sapling }
  - { x: 22, y: 11, id: pine }
  - { x: 8, y: 13, id: pine }
  - { x: 20, y: 13, id: pine }
  - { x: 23, y: 13, id: boulder }
  - { x: 17, y: 14, id: pine }
  - { x: 19, y: 15, id: pine }
  - { x: 3, y: 16, id: sapling }
  - { x: 22, y: 16, id: pine }
  - { x: 5, y: 17, id: sapling }
  - { x: 15, y: 17, id: sapling }
  - { x: 23, y: 18, id: pine }
  - { x: 6, y: 22, id: pine }
  - { x: 10, y: 22, id: sapling }
  - { x: 12, y: 23, id: boulder }
  - { x: 4, y: 24, id: sapling }
  - { x: 8, y: 24, id: pine }
  - { x: 15, y: 24, id: pine }

objects:
  Firelight: { type: light, at: [4, 6], radius: 6 }
  Snowfall: { type: particles, at: [0, 0], size: [9, 9], perSecond: 10, rise: -0.6 }

mobs:
  Hermit Aldous:
    look: hermit
    walkDistance: 0
    finishesQuests: a-light-for-the-dark
    startsQuests: the-hollow-king
    chatter: I came up here for the quiet, you know.
  Hill Sheep: { look: sheep, attackable: false, speed: 1, walkDistance: 2 }
  Snow Wolf: { look: white wolf, level: 4, faction: hostile, aggroRange: 4, chaseRange: 10 }

resources:
  Gold Ore: { type: ore, gatherSeconds: 3 }

items:
  Gold Ore:
    description: Mostly rock, but not all.
    value: 10

quests:
  the-hollow-king:
    name: The Hollow King
    after: a-light-for-the-dark
    offer: Now put him back to bed. His crypt is in the Wilds, east over the bridge. Wear the blade,
      take potions, step off any ground that he marks, and tell Elder Maren when it is done.
    progress: The crypt is east of the bridge. A lever opens the way to the key, and the key to the king.
    complete: The knocking has stopped. Larkmead owes you its sleep, and this is the least we can give.
    objectives: { kill: The Hollow King }
    reward: { give: Larkmead Medal, xp: 500, coins: 100 }

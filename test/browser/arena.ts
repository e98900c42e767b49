import type { Page } from "playwright-core";
import { arrival, button, DESKTOP, openTab, type Device } from "../support/browser.ts";
import { scratch } from "../support/scratch.ts";

export const MARKUP = "<img src=x onerror=alert(1)>";

const WORLD = `
stats: { spellPower: { base: 2 } }
pools:
  mana: { max: 100 }
  focus: { max: 50, perSecond: 1, startPercent: 10 }
effects:
  burning: { seconds: 60, everySeconds: 30, do: { hurt: 1 }, stacks: 3, tags: harmful }
  warded: { seconds: 90, absorbs: 30, stats: { armor: 7 }, description: "${MARKUP}" }
  dazed: { seconds: 60, stops: [moving, abilities], tags: harmful }
abilities:
  Bolt: { range: 4, missile: 6, cost: { mana: 10 }, cooldownSeconds: 60, do: { hurt: 100 } }
  Grenade:
    description: "${MARKUP}"
    aim: ground
    range: 5
    radius: 1
    warningSeconds: 1.5
    cost: { mana: 5 }
    cooldownSeconds: 0
    do: { hurt: 200, effect: burning }
  Cleave: { aim: direction, range: 4, arc: 60, cooldownSeconds: 0, do: { hurt: 300 } }
  Ward: { aim: ally, cooldownSeconds: 0, do: { effect: warded } }
  Meditate: { aim: self, castSeconds: 2, do: { restore: { focus: 40 } } }
  Meteor: { aim: self, cost: { focus: 45 }, do: { heal: 1 } }
  Flask: { aim: self, consumes: Oil, cooldownSeconds: 0, do: { effect: burning } }
  Trance: { aim: self, do: { effect: dazed } }
  Last Stand: { aim: self, if: { healthBelow: 1 }, cooldownSeconds: 60, do: { heal: 1 } }
  Ice Lance: { aim: direction, missile: 4, do: { hurt: 1 } }
  Long Shot: { missile: 4, range: 9, do: { hurt: 1 } }
  "${MARKUP}": { aim: self, do: { heal: 1 } }
  Spark: { missile: true, range: 5, cooldownSeconds: 60, do: { hurt: 1 } }
  Breath: { aim: direction, range: 5, arc: 70, castSeconds: 2, warningSeconds: 2, do: { hurt: 1 } }
  Whistle: { aim: self, do: { summon: Hound } }
classes:
  Mage:
    description: Strikes from afar, and has a trick for everything.
    attack: Spark
    abilities:
      [Bolt, Grenade, Cleave, Ward, Meditate, Meteor, Flask, Trance, Last Stand, Ice Lance, Long Shot, "${MARKUP}"]
    items: [{ item: Oil, count: 2 }, Wand, Tonic]
  Knight: { description: "${MARKUP}", abilities: [Cleave, Ward] }
  Scout: { description: Keeps out of reach., abilities: [Whistle, Long Shot, Grenade] }
items:
  Oil: { value: 1 }
  Wand: { slot: weapon, stats: { spellPower: 3 } }
  Tonic: { use: { effect: warded } }
`;

/** Two dummies near the start, east and west, and one far off. They strike nobody. */
export function arena({ orientation = "orthogonal", pvp = false, hasDragon = false } = {}) {
  return scratch({
    "world.yaml": WORLD,
    "arena.yaml": `
time: day
orientation: ${orientation}
pvp: ${pvp}
tiles: |
  ###################
  #.................#
  #.................#
  #.................#
  #.........${hasDragon ? "D" : "."}.......#
  #....w..@.e....f..#
  #.................#
  #.................#
  #.................#
  #.......E.........#
  ###################
types: { "@": { start: true }, e: { mob: East }, w: { mob: West }, f: { mob: Far }, D: { mob: Dragon }, E: { mob: Elder } }
mobs:
  default:
    faction: neutral
    health: 5000
    walkDistance: 0
    rare: { chance: 0 }
    stats: { speed: -100% }
    spells: [{ hit: 0 }]
  East: {}
  West: {}
  Far: {}
  Hound: {}
  Elder: { faction: friendly, attackable: false, chatter: Well met. }
  Dragon: { faction: hostile, abilities: [Breath] }
`,
  });
}

export async function enterAsMage(url: string, name = "Ada", device: Device = DESKTOP) {
  const { page } = await openTab(`${url}/?name=${name}&class=mage`, device);
  await arrival(page);
  await button(page, "Bolt").waitFor();
  await button(page, "Close").click();
  return page;
}

/** How much health each mob has lost, in hundreds: the plain attack's 1 is rounded away. */
export function woundsOf(page: Page) {
  return page.evaluate(() =>
    Object.fromEntries(
      [...zonekeep.client.zone!.state.entities.values()]
        .map(({ name, health, maxHealth }) => [name, Math.round((maxHealth - health) / 100)])
        .filter(([, wound]) => wound),
    ),
  );
}

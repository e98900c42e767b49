import { expect, test } from "vitest";
import { load } from "../../formats/zone-file/maps.ts";
import { GRID, placeOf, problemsIn } from "./slips.ts";

/** A sound world in which «right|wrong» marks each slip that is tried, one at a time. */
const WORLD = {
  "world.yaml": `
start:
  zone: town
  place: «Well|Wlel»
factions:
  pirates: -5
items:
  Rusty Sword: { slot: weapon }
  Amber Gem: { value: 9 }
player:
  items:
    - Bread
    - «Rusty Sword|Rusty Swrod»
    - count: 2
      item: «Health Potion|Helth Potion»
    - «Torch|Torhc»
`,
  "town.yaml": `${GRID}
music: «sounds/theme.ogg|sounds/tehme.ogg»
nightMusic: «sounds/theme.ogg|sound/theme.ogg»
textures:
  - tiles.png
  - «./tiles.png|tlies.png»
types:
  x:
    sprite:
      width: 16
      image: «tiles.png|tiles.jpg»
mobs:
  default:
    walkDistance: 0
  Wolf:
    at: [20, 0]
    level: [1, 2]
    look: «white wolf|whiet wolf»
    faction: «hostile|hostlie»
    behaviour: «wander|wandre»
    grantRep:
      town: 1
      «pirates|priates»: 1
    spells:
      - type: melee
      - type: «missile|misile»
    regular:
      name: Grey Wolf
      drops:
        table:
          - Pelt
          - «Amber Gem|Ambre Gem»
    rare:
      look: «ghost|gohst»
      drops:
        items:
          - chance: 5
            item: «Amber Gem|Amber Gme»
  Pack:
    at: [21, 0]
    oneOf:
      - Wolf
      - «wolf|wlof»
  Elder:
    at: [2, 0]
    look: «elder|edler»
    quests:
      - cull
      - «errand|erand»
    shop:
      wares:
        - Torch
        - «Rusty Sword|Rusty Sord»
    dialogue:
      start:
        say: Hello.
        choices:
          - text: More.
            if:
              flag:
                - «opened|opneed»
              questDone: «cull|clul»
              standing:
                atLeast: 1
                faction: «pirates|pirtaes»
            goto: «more|mroe»
      more:
        say: Mind the brass bell.
resources:
  Vein:
    at: [4, 1]
    type: «ore|oer»
    item: «Amber Gem|Amber Gen»
  Bush:
    at: [5, 1]
    look: «moonbell|moonbel»
objects:
  Well: { at: [1, 1] }
  Gate:
    at: [23, 1]
    type: door
    key: «Iron Key|Iron Kye»
    look: «door|dorr»
    openLook: «grave|garve»
  Road:
    at: [6, 0]
    to: «forest|forrest»
    place: «Glade|Galde»
  Box:
    at: [7, 0]
    type: chest
    look: «chest|chets»
    loot:
      items:
        - «Amber Gem|Abmer Gem»
  Lever:
    at: [8, 0]
    type: lever
    if:
      not:
        item: «Pelt|Pelts»
    do:
      - «give|giev»: Brass Bell
      - give:
          - Bread
          - «Iron Key|Iorn Key»
      - take: «Brass Bell|Bras Bell»
      - «setFlag|setFlga»: opened
      - clearFlag: «opened|openned»
      - standing:
          amount: 1
          faction: «pirates|piratse»
      - talk: «Elder|Eldre»
      - sound: «sounds/theme.ogg|sounds/theme.mp3»
      - spawn:
          at: [20, 1]
          mob: «Wolf|Wofl»
      - tiles:
          - solid: false
            object: «Gate|Gaet»
      - branch:
          if: { level: 2 }
          do:
            startQuest: «cull|culll»
            travel:
              zone: «forest|froest»
              place: «Glade|Gladde»
quests:
  cull:
    objectives:
      - kill: Grey Wolf
      - kill: «Wolf|Wolff»
      - gather: «Pelt|Plet»
      - gather: Fang
        from: «Wolf|Wollf»
      - talk: «Elder|Elrde»
      - reach: «forest|forets»
        place: «Glade|Glaed»
  errand:
    after:
      - «cull|kull»
`,
  "forest.yaml": `${GRID}
objects:
  Glade: { at: [3, 1] }
  Back: { at: [0, 1], to: town }
`,
};

const SLIP = /«(.+?)\|(.+?)»/g;

function worldWith(slip?: string) {
  const texts = Object.entries(WORLD).map(([file, text]) => [
    file,
    text.replace(SLIP, (_, right, wrong) => (wrong === slip ? wrong : right)),
  ]);
  return { ...Object.fromEntries(texts), "sounds/theme.ogg": "OggS" };
}

test("a world whose references all hold has no problems", async () => {
  expect(await problemsIn(worldWith())).toEqual([]);
});

test.each(
  [...Object.values(WORLD).join().matchAll(SLIP)].map(([, right, wrong]) => [wrong, right]),
)("%s for %s is the one problem, at its own line", async (wrong, right) => {
  const files = worldWith(wrong);
  const problems = (await problemsIn(files)).map((problem) => problem.toLowerCase());

  expect(problems).toEqual([expect.stringContaining(placeOf(files, wrong))]);
  expect(problems[0]).toContain(`did you mean "${right.replace("./", "").toLowerCase()}"?`);
});

test("no line of a file is kept in what play sends or stores", async () => {
  const { world } = await load(worldWith());
  const { actions } = world.zones.get("town")!.triggers.find(({ name }) => name === "Road")!;

  expect([actions, world.rules.start]).toEqual([
    [{ type: "travel", to: { zone: "forest", place: "Glade" } }],
    { zone: "town", place: "Well" },
  ]);
});

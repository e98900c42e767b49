import { expect, test } from "vitest";
import { ART } from "../../formats/zone-file/maps.ts";
import { GRID, placeOf, problemsIn } from "./slips.ts";

const town = (yaml: string) => ({ "town.yaml": GRID + yaml });

test.each([
  ["dragon", 'warning unknown-look: there is no look "dragon"'],
  ["big wlof", 'Did you mean "wolf"?'],
  ["tile:99", 'the look "tile:99" names no tile'],
  ["tile:0", 'the look "tile:0" names no tile'],
  ["tile 1", 'Did you mean "tile:1"?'],
  ["art/wolf.png", "is a file, and a look is called by its name"],
])("the look %s is not one", async (look, problem) => {
  expect(await problemsIn(town(`mobs: { Pet: { at: [1, 1], look: "${look}" } }`))).toEqual([
    expect.stringContaining(problem),
  ]);
});

test.each([
  ["a look that comes from a name", "mobs: { Dragon: { at: [1, 1] } }"],
  ["a look with a known word", "mobs: { A: { at: [1, 1], look: Dire Wolf } }"],
  ["a tile that the zone has", "mobs: { A: { at: [1, 1], look: 'tile:1' } }"],
  ["an empty look", "objects: { A: { at: [1, 1], type: lever, look: '' } }"],
  ["a node of a type of one's own", "resources: { Oak: { at: [1, 1], type: timber } }"],
  ["a faction of one's own", "mobs: { A: { at: [1, 1], faction: elves } }"],
  ["a flag that nothing asks for", "objects: { A: { at: [1, 1], do: { setFlag: seen } } }"],
  ["a series of names", "objects: { A: { at: [1, 1], do: { give: [Rune 12, Rune 21, Rune A] } } }"],
  [
    "items that are merely alike",
    "objects: { A: { at: [1, 1], do: { give: [Map, Rat Tail, Cat Tail] } } }",
  ],
])("%s is no slip", async (_, yaml) => {
  expect(await problemsIn(town(yaml))).toEqual([]);
});

const lever = (script: string) => town(`objects:\n  A: { at: [1, 1], type: lever, ${script} }`);

test.each([
  ["if: { flag: seen }", 'unknown-flag: nothing sets the flag "seen".'],
  ["if: { flag: Seen }, do: { setFlag: seen }", 'Did you mean "seen"?'],
  ["if: { standing: { faction: elves, atLeast: 1 } }", "unknown-faction"],
  ["do: { take: Relic }", 'unobtainable-item: this needs "Relic"'],
])("%s is a warning", async (script, problem) => {
  const problems = await problemsIn(lever(script));

  expect(problems).toEqual([expect.stringContaining(problem)]);
  expect(problems[0]).toMatch("town.yaml:6 warning");
});

test("a flag that two triggers ask for shows that the one setting it has the slip", async () => {
  const files = town(`objects:
  A: { at: [1, 1], if: { flag: risen }, do: Hi. }
  B: { at: [2, 1], if: { flag: risen }, do: Hi. }
  C: { at: [3, 1], do: { setFlag: risne } }`);

  expect(await problemsIn(files)).toEqual([expect.stringContaining(placeOf(files, "risne"))]);
});

test("where nothing shows which spelling is right, the give is blamed and the door named", async () => {
  const files = town(`objects:
  A: { at: [9, 1], type: door, key: Zircon }
  B: { at: [2, 1], do: { give: Zirkon } }`);

  expect(await problemsIn(files)).toEqual([
    'town.yaml:7 warning unknown-item: nothing asks for the item "Zirkon", while line 6 needs "Zircon", which nothing gives. Did you mean "Zircon"? If not, the mistake is in that line.',
  ]);
});

test("a plugin may set any flag and give any item, so only near misses are reported", async () => {
  const plugin = { "world.yaml": "plugins: p.mjs", "p.mjs": "export default { name: 'p' };" };

  expect(await problemsIn({ ...plugin, ...lever("if: { flag: seen, item: Relic }") })).toEqual([]);
  expect(
    await problemsIn({ ...plugin, ...lever("if: { flag: sene }, do: { setFlag: seen }") }),
  ).toEqual([expect.stringContaining('Did you mean "seen"?')]);
});

test("a dialogue cannot open a shop that its mob lacks", async () => {
  const yaml =
    "mobs:\n  A:\n    at: [1, 1]\n    dialogue:\n      start:\n        do: { open: shop }";

  expect(await problemsIn(town(yaml))).toEqual([
    expect.stringContaining("town.yaml:10 warning broken-dialogue: this opens a shop"),
  ]);
});

const TMX = `<map orientation="orthogonal" width="3" height="1" tilewidth="16" tileheight="16">
 <properties>
  <property name="music" value="gone.ogg"/>
 </properties>
 <tileset firstgid="1" name="art" tilewidth="16" tileheight="16">
  <image source="tiels.png"/>
 </tileset>
 <layer name="floor" width="3" height="1"><data encoding="csv">1,1,1</data></layer>
 <objectgroup name="things">
  <object type="mob" name="Wolf" x="0" y="0">
   <properties>
    <property name="level" value="2"/>
    <property name="rare.look" value="gohst"/>
    <property name="faction" value="hostlie"/>
   </properties>
  </object>
  <object type="mob" name="Wlof" x="16" y="0"/>
 </objectgroup>
</map>`;

test.each(["gone.ogg", "tiels.png", "gohst", "hostlie", "Wlof", "wals"])(
  "on a Tiled map, %s is reported at its own line",
  async (slip) => {
    const files = {
      "a.tmx": TMX,
      "a.yaml": "mobs: { Wolf: {} }\ncollision:\n  - things\n  - wals",
    };

    expect(await problemsIn({ ...files, "tiles.png": ART })).toContainEqual(
      expect.stringMatching(`^${placeOf(files, slip)}.*"${slip}"`),
    );
  },
);

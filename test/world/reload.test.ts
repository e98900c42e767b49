import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { PNG } from "pngjs";
import { afterEach, expect, test, vi } from "vitest";
import { ReadingCache } from "../../server/formats/files/cache.ts";
import { loadWorld, type LoadedWorld } from "../../server/world/load.ts";
import { inheritPublications, publicationOf } from "../../server/world/publish.ts";
import { scratch } from "../support/scratch.ts";

afterEach(() => vi.useRealTimers());

const propertiesOf = (all: object) =>
  `<properties>${Object.entries(all)
    .map(([name, value]) => `<property name="${name}" value="${value}"/>`)
    .join("")}</properties>`;
const thing = (type: string, column: number, all: object = {}, name = type) =>
  `<object name="${name}" type="${type}" x="${column * 16}" y="16" width="16" height="16">${propertiesOf(all)}</object>`;

/** Four cells by three, with a wall at one of them. */
function map(wallAt: number, objects: string[], layer = "Collision") {
  const cells = (gidAt: (cell: number) => number) =>
    `width="4" height="3"><data encoding="csv">${Array.from({ length: 12 }, (_, cell) => gidAt(cell)).join()}</data></layer>`;
  return `<map orientation="orthogonal" width="4" height="3" tilewidth="16" tileheight="16">
    <tileset firstgid="1" source="tiles.tsx"/>
    <layer name="Ground" ${cells((cell) => (cell === 11 ? 3 : 1))}
    <layer name="${layer}" ${cells((cell) => (cell === wallAt ? 2 : 0))}
    <objectgroup name="Objects">${objects.join("\n")}</objectgroup></map>`;
}

const mapsLeadingTo = (to: string) => [
  map(0, [thing("warp", 1, { dest_map: to, dest_x: 2, dest_y: 1 }), thing("Crate", 3)]),
  map(6, [
    thing("warp", 2, { dest_map: to, dest_x: 1, dest_y: 1 }),
    thing("spawn", 0, { max_beings: 2 }),
  ]),
  map(5, [thing("door", 1, { target: to }), thing("entrance", 3)], "Trees"),
  map(0, [thing("portal", 1, { to }), thing("mob", 2, {}, "Rat")]),
  map(1, []),
  "<map><layer",
  undefined,
];
const tileset = (more: string) =>
  `<tileset name="tiles" tilewidth="16" tileheight="16" tilecount="4"><image source="tiles.png"/>${more}</tileset>`;
const picture = (width: number, height: number) => PNG.sync.write(new PNG({ width, height }));
const plots = (x: number) =>
  JSON.stringify({
    type: "world",
    maps: [0, x].map((left, index) => ({
      fileName: `${"ab"[index]}.tmx`,
      x: left,
      y: 0,
      width: 64,
      height: 48,
    })),
  });
const crate = (value: boolean) =>
  JSON.stringify({
    propertyTypes: [
      {
        type: "class",
        name: "Crate",
        useAs: ["object"],
        members: [{ name: "collides", type: "bool", value }],
      },
    ],
  });

/** What each file may hold, at first and after a save. Undefined removes it. */
const VERSIONS: Record<string, (string | Buffer | undefined)[]> = {
  "a.tmx": mapsLeadingTo("b"),
  "b.tmx": mapsLeadingTo("c"),
  "c.tmx": mapsLeadingTo("a"),
  "d.tmx": [undefined, ...mapsLeadingTo("cellar")],
  "a.yaml": [
    "mobs: { Miller: { at: [2, 2], quests: rats } }\nobjects: { box: { at: [3, 0], do: { give: Old Key } } }",
    // With a portal of ours, the world is no longer taken for another game's.
    "objects: { hatch: { at: [0, 2], to: cellar } }",
    "items: { Cap: { slot: hat } }\nmusic: song.ogg",
    "mobs: {",
    undefined,
  ],
  "b.yaml": [
    "quests: { rats: { objectives: { kill: Rat, count: 3 } } }\nitems: { Bun: { icon: tiles.png } }",
    "formerly: cellar\nitems: { New Key: { formerly: Old Key } }",
    undefined,
  ],
  "cellar.json": [
    '{ "tiles": ["...", ".#."], "objects": { "up": { "at": [0, 0], "to": "a" } } }',
    '{ "tiles": ["...", "..."], "music": "song.ogg" }',
    undefined,
  ],
  "cellar.zone.yaml": [undefined, "mobs: { Rat: { count: 2 } }"],
  "tiles.tsx": [
    tileset(""),
    tileset(`<tile id="2">${propertiesOf({ collides: true })}</tile>`),
    "<tileset",
    undefined,
  ],
  "tiles.png": [picture(64, 16), picture(32, 32), undefined],
  "song.ogg": [undefined, "OggS"],
  "game.tiled-project": [undefined, crate(true), crate(false)],
  "land.world": [undefined, plots(64), plots(640)],
  "world.yaml": [
    undefined,
    "start: b",
    "conventions: { guess: false }",
    "conventions: { walls: { layer: Trees }, edges: true }",
    "rules: isleward",
  ],
};

function worldOnDisk() {
  const root = scratch({});
  function save(name: string, version: number) {
    const content = VERSIONS[name]![version % VERSIONS[name]!.length];
    if (content === undefined) rmSync(path.join(root, name), { force: true });
    else writeFileSync(path.join(root, name), content);
  }
  for (const name of Object.keys(VERSIONS)) save(name, 0);
  const cache = new ReadingCache();
  return { root, save, load: () => loadWorld(root, [], { cache }) };
}

/** All but its functions, which are never equal. */
function plain({ world, manifest, ...rest }: LoadedWorld) {
  const zones = [...(world?.zones.values() ?? [])].map((zone) => ({
    ...zone,
    artSettings: zone.artSettings?.value,
  }));
  return {
    ...rest,
    ...world,
    zones,
    rules: { ...world?.rules, interpreter: 0 },
    files: manifest?.files,
  };
}

test("after any saves, a reloaded world is the one that a fresh load gives, and the one before is untouched", async () => {
  const save = fc.tuple(fc.constantFrom(...Object.keys(VERSIONS)), fc.nat(23));
  const rounds = fc.array(fc.array(save, { minLength: 1, maxLength: 2 }), {
    minLength: 6,
    maxLength: 10,
  });
  await fc.assert(
    fc.asyncProperty(rounds, async (all) => {
      const { root, save: write, load } = worldOnDisk();
      let [running, fresh] = [await load(), await loadWorld(root)];
      for (const saves of all) {
        for (const [name, version] of saves) write(name, version);
        const reloaded = await load();
        expect(plain(running)).toEqual(plain(fresh));
        [running, fresh] = [reloaded, await loadWorld(root)];
        expect(plain(running)).toEqual(plain(fresh));
      }
    }),
    { seed: 1, numRuns: 20, endOnFailure: true },
  );
});

test.each([
  ["just written", 0],
  ["long at rest", 3_600_000],
])("among files that are %s, only the saved map is read and published again", async (_, ageMs) => {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + ageMs, shouldAdvanceTime: false });
  const { save, load } = worldOnDisk();
  const before = (await load()).world!;
  const publish = (world: typeof before) =>
    Promise.all([...world.zones.values()].map((zone) => publicationOf(zone, world)));
  const published = await publish(before);

  save("c.tmx", 1);
  const after = (await load()).world!;
  inheritPublications(after, before);

  const ids = [...after.zones.keys()];
  const reread = ids.filter((id) => after.zones.get(id)!.scenery !== before.zones.get(id)!.scenery);
  const republished = (await publish(after)).map((each, index) => each !== published[index]);
  expect(ids).toEqual(["a", "b", "c", "cellar"]);
  expect(reread).toEqual(["c"]);
  // The door from b now arrives beside a wall, and a starts where the door from c now arrives.
  expect(republished).toEqual([true, true, true, false]);
});

test("a zone is published again when only its picture has changed", async () => {
  const { root, save, load } = worldOnDisk();
  save("b.yaml", 2);
  const before = (await load()).world!;
  const { payloadUrl } = await publicationOf(before.zones.get("a")!, before);

  const painted = new PNG({ width: 64, height: 16 });
  painted.data.fill(255);
  writeFileSync(path.join(root, "tiles.png"), PNG.sync.write(painted));
  const after = (await load()).world!;
  inheritPublications(after, before);

  expect((await publicationOf(after.zones.get("a")!, after)).payloadUrl).not.toBe(payloadUrl);
});

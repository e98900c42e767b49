import path from "node:path";
import { expect, test } from "vitest";
import { picturesOf } from "../../../shared/client/index.ts";
import { lookNameOf } from "../../../shared/protocol/look-names.ts";
import type { Look } from "../../../shared/protocol/looks.ts";
import { loadWorld } from "../../../server/world/load.ts";
import { png } from "../png.ts";
import { CORRIDOR, lines, modWith } from "./mod.ts";

const SOUND = `ID3\x03\0${"\0".repeat(200)}`;

/** Each frame's x is its step, and its y its direction. */
function animation(name: string, sections: string[], directions = [0, 1, 2, 3, 4, 5, 6, 7]) {
  const frames = [0, 1].flatMap((step) =>
    directions.map((way) => `frame=${step},${way},${step},${way},4,4,2,4`),
  );
  const body = sections.map(
    (each) => `[${each}] | frames=2 | duration=200ms | ${frames.join(" | ")}`,
  );
  return {
    [`animations/${name}.txt`]: lines(`image=images/${name}.png | ${body.join(" | ")}`),
    [`images/${name}.png`]: png(16, 16),
  };
}
const layer = (name: string, directions?: number[]) =>
  animation(`avatar/${name}`, ["stance", "run", "swing"], directions);

const GAME = {
  "engine/hero_options.txt": lines(
    "option=0,tall,hair,a.png,Ann | option=1,tall,hair,b.png,Bea | option=2,short,hair,c.png,Cal",
  ),
  "engine/hero_layers.txt": lines("layer=0,main,feet,legs,head | layer=E,feet,legs,head,main"),
  "engine/avatar/tall.txt": lines("sfx_hit=soundfx/ow.mp3 | sfx_levelup=soundfx/ow.mp3"),
  "engine/icons.txt": lines("icon_set=0,images/a.png | icon_set=100,images/b.png"),
  "engine/resolutions.txt": lines("icon_size=8"),
  "engine/classes.txt": lines("[class] | name=Mage | powers=1,2"),
  "images/a.png": png(16, 16),
  "images/b.png": png(24, 16),
  "soundfx/ow.mp3": SOUND,
  ...layer("tall/default_feet"),
  ...layer("tall/default_legs"),
  ...layer("tall/hair"),
  ...layer("tall/club", [0, 5]),
  ...layer("tall/boots"),
  ...layer("short/hair"),
  ...animation("rat", ["stance", "run", "die"]),
  ...animation("spark", ["power"]),
  "enemies/rat.txt": lines(
    "INCLUDE enemies/base/vermin.txt | name=Rat | categories=rat | sfx_die=soundfx/ow.mp3",
  ),
  "items/items.txt": lines(
    "id=1 | name=Club | item_type=main | gfx=club | icon=104 | flavor=Blunt. | loot_animation=animations/spark.txt | " +
      "id=2 | name=Boots | item_type=feet | gfx=boots | icon=9",
  ),
  "powers/effects.txt": lines(
    "[effect] | id=a | name=Slow | type=speed | icon=2 | animation=animations/spark.txt | " +
      "[effect] | id=b | name=Slow | type=speed | icon=3",
  ),
  "powers/powers.txt": ["1 | name=Frost | post_effect=a", "2 | name=Mud | post_effect=b"]
    .map((each) =>
      lines(
        `id=${each},50,2s | type=missile | use_hazard=true | speed=9 | lifespan=1s | icon=1 | animation=animations/spark.txt | soundfx=soundfx/ow.mp3`,
      ),
    )
    .join(""),
};

async function load(files = {}) {
  const map = CORRIDOR + lines("[enemy] | category=rat | location=3,1,1,1");
  const { world, problems, manifest } = await loadWorld(modWith(map, { ...GAME, ...files }));
  return { ...world!, ...world!.presentation, problems, manifest };
}

/** Back to front: each picture's name, and its direction in Flare. Blank frames draw nothing. */
function drawn(look: Look, worn: [string, Look][], degrees: number) {
  return picturesOf({ look, worn }, { pose: "walk", angle: (degrees * Math.PI) / 180, ms: 150 })
    .filter(({ width }) => width > 0)
    .map(({ image, y }) => `${path.parse(image.source).name} ${y}`);
}

test("a hero is layers in their order by direction, with gear in place of some", async () => {
  const { looks, playerLooks, rules, sounds } = await load();
  expect(playerLooks).toEqual(["ann", "cal"]);
  expect(rules.items.get("flare:crypt:1")?.look).toBe("club");
  expect(looks.has("cal/club")).toBe(false);
  const [ann, club, boots] = ["ann", "ann/club", "ann/boots"].map((name) => looks.get(name)!);

  expect(drawn(ann!, [["weapon", club!]], 180).join()).toBe(
    "club 0,default_feet 0,default_legs 0,hair 0",
  );
  expect(drawn(ann!, [["weapon", club!]], 45).at(-1)).toBe("club 5");
  expect(
    drawn(
      ann!,
      [
        ["weapon", club!],
        ["feet", boots!],
      ],
      90,
    ).join(),
  ).toBe("default_feet 6,boots 6,default_legs 6,hair 6");
  expect([ann?.sounds?.hurt, sounds.level]).toEqual(
    Array(2).fill([expect.stringMatching(/ow.mp3$/)]),
  );
});

test("on an orthogonal map, direction 1 is the left", async () => {
  const { looks } = await load({ "engine/tileset_config.txt": "orientation=orthogonal" });
  expect(drawn(looks.get("cal")!, [], 180)).toEqual(["hair 1"]);
});

test("an enemy's tile names its moving look", async () => {
  const { zones, looks } = await load();
  const { mobs, scenery } = zones.get("cellar")!;
  const look = looks.get(scenery.tiles[Number(mobs[0]!.look.slice("tile:".length)) - 1]!.look!)!;
  expect(Object.keys(look.layers[0]!.poses)).toEqual(["stand", "walk", "die"]);
  expect([drawn(look, [], 270), look.sounds?.die?.length]).toEqual([["rat 2"], 1]);
});

test("items, powers and effects have their art, which splits no effect and is in no recording", async () => {
  const { rules, looks, problems, manifest } = await load();
  expect(rules.items.get("flare:crypt:1")).toMatchObject({
    description: "Blunt.",
    icon: { source: expect.stringMatching(/b.png$/), x: 8, y: 8, width: 8, height: 8 },
  });
  const pile = { kind: "loot", name: "Club ×2, Boots", look: "loot", stance: "" } as const;
  const lying = looks.get(lookNameOf(pile, (name) => looks.has(name))!);
  expect(lying?.layers[0]?.poses.stand?.[0]).toMatchObject([{ x: 1 }]);

  const frost = rules.lore.abilities.get("frost")!;
  expect([frost.icon?.x, frost.sounds?.length, looks.has(frost.look!)]).toEqual([8, 1, true]);
  expect([...rules.lore.effects.values()]).toMatchObject([{ name: "Slow", look: frost.look }]);
  expect(Object.keys(manifest!.files).filter((file) => /avatar|spark|hero_/.test(file))).toEqual(
    [],
  );
  expect(problems.filter(({ code }) => /look|image|sound/.test(code))).toMatchObject([
    { severity: "warning", message: expect.stringContaining("the icon 9 lies outside") },
  ]);
});

test("damaged art is a warning, and the rest is kept", async () => {
  const { playerLooks, problems } = await load({ "images/avatar/short/hair.png": "junk" });
  expect(playerLooks).toEqual(["ann"]);
  expect(problems.find(({ code }) => code === "bad-image")).toMatchObject({
    severity: "warning",
    line: 3,
  });
});

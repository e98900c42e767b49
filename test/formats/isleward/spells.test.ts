import path from "node:path";
import { expect, test } from "vitest";
import { stageWorld } from "../../../server/testing/index.ts";
import { COVE } from "./cove.ts";
import { island } from "./island.ts";

/** The cove, where the old pike is always at home, has this spell and is too strong to die of a test. */
function withSpell(spell: string) {
  const text = COVE["zone.js"]
    .replace("{ type: 'summonSkeleton' }", spell)
    .replace("cron: '0 */3 * * *',", "")
    .replace("mobile: false,", "mobile: false, hpMult: 20, dmgMult: 0.1,");
  return island({ ...COVE, "zone.js": text });
}

async function fight(spell: string) {
  const { zone } = withSpell(spell);
  const scene = await stageWorld(path.dirname(zone.source.file));
  const [home] = zone.spawners.find(({ choices }) => choices[0]!.mob.name === "Old Pike")!.cells;
  const { columns } = zone.layout;
  const cell = { column: home! % columns, row: Math.floor(home! / columns) };
  const ada = scene.join("Ada", { level: 10, cell });
  scene.advance({ ticks: 2 });
  ada.interact("Old Pike");
  return { scene, ada, pike: () => scene.one("Old Pike") };
}

test("a summoning calls up one minion for each position, with a share of its master's health", async () => {
  const { scene, pike } =
    await fight(`{ type: 'summonSkeleton', positions: [[1, 1], [2, 2], [3, 3]],
    summonTemplates: [{ name: 'Fry', hpPercent: 10 }, { name: 'Eel', basicSpell: 'projectile' }] }`);
  scene.until(() => scene.all("Fry").length > 0);
  expect([scene.all("Fry").length, scene.all("Eel").length]).toEqual([2, 1]);
  expect(scene.all("Fry")[0]!.maxHealth).toBe(pike().maxHealth / 10);
});

test.each(["healingCircle", "arcaneBarrier", "holyVengeance", "summonConsumableFollower"])(
  "%s heals a mob in a fight",
  async (type) => {
    const { scene, pike } = await fight(`{ type: '${type}', cdMax: 10 }`);
    let least = Infinity;
    scene.until(() => pike().health > (least = Math.min(least, pike().health)), { seconds: 18 });
    expect(pike().health).toBeLessThan(pike().maxHealth);
  },
);

test("reflectDamage hurts whoever strikes its caster", async () => {
  const { scene, pike } = await fight("{ type: 'reflectDamage', duration: 20 }");
  scene.until(() => pike().effects === "Reflect Damage");
  const { effects } = withSpell("{ type: 'reflectDamage' }").zone.lore!;
  expect(effects.get("reflect damage")!.onHurt).toMatchObject([
    { type: "hurt", per: { damage: 1 } },
  ]);
});

test("other spells are left out, and bring no tables", () => {
  const { zone, warnings } = withSpell("{ type: 'stealth' }");
  expect(warnings).toContainEqual(expect.stringMatching(/^zone.js:16 left-out auras, stealth/));
  expect(zone.lore).toBeUndefined();
});

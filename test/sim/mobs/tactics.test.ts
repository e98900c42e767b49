import { expect, test } from "vitest";
import { ground, mob, player, stage } from "../../../server/testing/index.ts";
import { arena, damageTo, dummy } from "../arena.ts";
import { play } from "../play.ts";

const WATER = ground({ solid: true, ground: "water" });
const Zap = { range: 12, cooldownSeconds: 0, do: { hurt: 10 } };
const troll = (settings = {}) => mob("troll", { health: 500, spells: [{ hit: 1 }], ...settings });

test("a mob that cannot reach whom it has noticed turns on one who hits it", () => {
  const cast = { D: player("Decoy"), H: player("Hitter"), t: troll({ aggroRange: 4 }), "~": WATER };
  const scene = stage("D~~t.....H", cast);
  scene.advance({ seconds: 1 });
  expect(scene.one("troll").target).toBe(scene.player("Decoy").id);

  scene.player("Hitter").interact("troll");
  scene.advance({ seconds: 5 });

  expect(scene.player("Hitter").health).toBeLessThan(100);
});

test("a mob that is shot from where it cannot go gives up and heals", () => {
  const scene = stage(
    "A~~t..",
    { A: player("Ada"), t: troll({ health: 40 }), "~": WATER },
    { world: { player: { range: 5 } } },
  );

  scene.player("Ada").interact("troll");
  scene.advance({ seconds: 60 });

  expect(scene.player("Ada").told("killed")).toEqual([]);
});

test("a mob turns to the greater threat, and to a taunt", () => {
  const abilities = { Zap, Taunt: { range: 12, do: { threat: 100 } } };
  const scene = arena("A..t..B", { A: player("Ada"), B: player("Bo"), t: troll() }, { abilities });
  const [ada, bo] = [scene.player("Ada"), scene.player("Bo")];
  const targetAfter = (step: () => void) => (play(scene, step), scene.one("troll").target);

  const targets = [
    () => ada.cast("Zap", "troll"),
    () => bo.cast("Zap", "troll"),
    () => bo.cast("Zap", "troll"),
    () => ada.cast("Taunt", "troll"),
  ].map(targetAfter);

  expect(targets).toEqual([ada.id, ada.id, bo.id, ada.id]);
});

test("a healer heals the most hurt of its side, and nobody who is whole", () => {
  const abilities = {
    Zap,
    Mend: { aim: "ally", cooldownSeconds: 5, do: { heal: { amount: 15 } } },
  };
  const kin = { faction: "orcs" };
  const cast = {
    A: player("Ada"),
    a: dummy("axe", kin),
    b: dummy("bow", kin),
    h: dummy("healer", { ...kin, abilities: "Mend" }),
  };
  const scene = arena("A.abh", cast, { abilities });
  scene.advance({ seconds: 2 });
  expect(scene.one("healer").swings).toBe(0);

  for (const name of ["bow", "bow", "axe"]) {
    scene.player("Ada").cast("Zap", name);
    scene.advance({ ticks: 1 });
  }
  scene.advance({ seconds: 1 });

  expect([damageTo(scene, "axe"), damageTo(scene, "bow")]).toEqual([10, 5]);
});

test("an archer keeps its distance, and casts only at whom its conditions ask for", () => {
  const abilities = {
    Arrow: { missile: true, do: { hurt: 30 } },
    Finish: { range: 9, do: { hurt: 999 } },
  };
  const a = mob("archer", {
    aggroRange: 12,
    attack: "Arrow",
    abilities: { ability: "Finish", ifTarget: { healthBelow: 50 } },
  });
  const scene = arena("A.........a", { A: player("Ada"), a }, { abilities });

  scene.until(() => scene.player("Ada").health === 0);

  expect(scene.one("archer").cell.x).toBe(5);
  expect(scene.one("archer").swings).toBeLessThanOrEqual(4);
});

test("a mob calls its kin for help, and no others", () => {
  const cast = { A: player("Ada"), w: mob("wolf", { health: 99, helpRange: 3 }), d: mob("deer") };
  const scene = arena("A...w.wd...........w", cast, { abilities: { Zap } });

  scene.player("Ada").cast("Zap", "wolf");
  scene.advance({ ticks: 2 });

  expect([...scene.all("wolf"), scene.one("deer")].map(({ target }) => target > 0)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test("a hurt mob runs away once, and comes back", () => {
  const scene = arena(
    "Ag..........",
    { A: player("Ada"), g: mob("goblin", { health: 15, fleesBelow: 50 }) },
    { abilities: { Zap } },
  );

  scene.player("Ada").cast("Zap", "goblin");
  scene.advance({ seconds: 4 });
  expect(scene.one("goblin").cell.x).toBeGreaterThan(8);
  scene.advance({ seconds: 6 });

  expect(scene.one("goblin").cell.x).toBe(1);
});

test("a guard fights the mobs of its enemies' faction, and players cannot attack it", () => {
  const cast = {
    A: player("Ada"),
    g: mob("guard", { attackable: false, enemies: "robots", health: 50, spells: [{ hit: 5 }] }),
    r: mob("robot", { faction: "robots", health: 12, spells: [{ hit: 1, type: "missile" }] }),
  };
  const scene = arena("Ag....r", cast, { abilities: { Zap } });

  scene.player("Ada").cast("Zap", "guard");
  scene.until(() => damageTo(scene, "guard") > 0);
  expect(damageTo(scene, "guard")).toBe(1);
  scene.until(() => scene.all("robot").length === 0);

  expect([
    scene.player("Ada").health,
    scene.player("Ada").told("killed"),
    scene.all("loot"),
  ]).toEqual([100, [], []]);
});

import { expect, test } from "vitest";
import { stageWorld, type Scene } from "../../../server/testing/index.ts";
import { backstage } from "../../../server/testing/scene.ts";
import { field, STILL, worldOf } from "../../support/worlds.ts";
import { play, prey, slay } from "../play.ts";

async function inYard(settings: object, world = {}) {
  const lane = { tiles: field(4), start: [1, 1] };
  const scene = await stageWorld(
    worldOf({ yard: { tiles: field(9, 1), start: [1, 0], ...settings }, lane }, world),
  );
  const ada = scene.join("Ada", { items: { Key: 1 } });
  scene.advance({ ticks: 1 });
  return { scene, ada };
}

/** Ada leaves, the zone closes, and after so long she opens it afresh. */
function reset(scene: Scene, seconds = 0) {
  play(scene, () => scene.player("Ada").leave());
  backstage(scene).reset();
  scene.advance({ seconds });
  play(scene, () => void scene.join("Ada"));
}

test.each([
  [true, 8],
  [false, 2],
])("a door whose lasts is %s lets her to column %i after a reset", async (lasts, column) => {
  const { scene, ada } = await inYard({
    objects: { gate: { type: "door", at: [3, 0], key: "Key", usesUpKey: true, lasts } },
  });
  play(
    scene,
    () => ada.interact("gate"),
    () => ada.walkTo({ x: 1, y: 0 }),
  );

  reset(scene);
  play(
    scene,
    () => ada.walkTo({ x: 8, y: 0 }),
    () => {},
  );

  expect(ada.cell.x).toBe(column);
});

test("a door that shuts by itself stays unlocked", async () => {
  const gate = {
    type: "door",
    at: [3, 0],
    key: "Key",
    usesUpKey: true,
    autoCloseSeconds: 3,
    lasts: true,
  };
  const { scene, ada } = await inYard({ objects: { gate } });
  play(scene, () => ada.interact("gate"));

  reset(scene);
  play(
    scene,
    () => ada.interact("gate"),
    () => ada.walkTo({ x: 8, y: 0 }),
    () => {},
  );

  expect([ada.count("Key"), ada.cell.x]).toEqual([0, 8]);
});

test("a toggle that lasts is as it was left, either way", async () => {
  const lever = {
    type: "lever",
    at: [0, 0],
    lasts: true,
    cooldownSeconds: 0,
    do: { tiles: { at: [5, 0], solid: true, toggle: true } },
  };
  const { scene, ada } = await inYard({ objects: { lever } });
  const stopsAfterPull = () => (
    play(scene, () => ada.interact("lever")),
    reset(scene),
    backstage(scene).zone("yard").grid.stops[5]
  );

  expect([stopsAfterPull(), stopsAfterPull(), stopsAfterPull()]).toEqual([7, 0, 7]);
});

test("a chest that lasts pays once for good, and a cooldown that lasts runs in real time", async () => {
  const objects = {
    chest: { type: "lever", at: [0, 0], once: true, lasts: true, do: { give: "Gem" } },
    well: { type: "lever", at: [2, 0], cooldownSeconds: 100, lasts: true, do: { give: "Water" } },
  };
  const { scene, ada } = await inYard({ objects });
  const tryBoth = () => (
    play(
      scene,
      () => ada.interact("chest"),
      () => ada.interact("well"),
    ),
    [ada.count("Gem"), ada.count("Water")]
  );

  expect([tryBoth(), (reset(scene, 50), tryBoth()), (reset(scene, 50), tryBoth())]).toEqual([
    [1, 1],
    [1, 1],
    [1, 2],
  ]);
});

test("a boss that lasts stays dead through a reset, and comes back at its time", async () => {
  const { scene, ada } = await inYard({
    mobs: { King: { ...STILL, ...prey(), at: [3, 0], respawnSeconds: 100, lasts: true } },
  });
  slay(scene, ada, "King");

  reset(scene, 60);
  scene.advance({ seconds: 35 });
  expect(scene.all("King")).toEqual([]);
  scene.advance({ seconds: 5 });

  expect(scene.all("King")).toHaveLength(1);
});

const FAIR = {
  cron: "0 * * * *",
  seconds: 60,
  do: { spawn: { mob: "Juggler", at: [5, 0] }, effect: "merry", give: "Ticket" },
};

test("a schedule gives each player their share once, latecomers too, and ends on time", async () => {
  const { scene, ada } = await inYard(
    { schedules: { fair: FAIR }, mobs: { Juggler: STILL } },
    { effects: { merry: {} } },
  );
  const elsewhere = scene.join("Cy", { zone: "lane" });

  scene.fire("yard/fair");
  play(
    scene,
    () => {},
    () => ada.leave(),
    () => void scene.join("Ada"),
  );
  scene.advance({ seconds: 30 });
  const bo = scene.join("Bo");
  scene.advance({ seconds: 1 });
  const shares = () =>
    [ada, bo, elsewhere].map((each) => [each.count("Ticket"), each.vitals?.effects.length ?? 0]);
  expect([shares(), scene.all("Juggler").length]).toEqual([
    [
      [1, 1],
      [1, 1],
      [0, 0],
    ],
    1,
  ]);
  scene.advance({ seconds: 27 });

  expect([shares(), scene.all("Juggler")]).toEqual([
    [
      [1, 0],
      [1, 0],
      [0, 0],
    ],
    [],
  ]);
});

test("a schedule's mob is not called up again by a reset", async () => {
  const { scene, ada } = await inYard(
    { schedules: { fair: FAIR }, mobs: { Juggler: { ...STILL, ...prey() } } },
    { effects: { merry: {} } },
  );
  scene.fire("yard/fair");
  scene.advance({ seconds: 1 });
  slay(scene, ada, "Juggler");

  reset(scene);

  expect(scene.all("Juggler")).toEqual([]);
});

import assert from "node:assert";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Replicator } from "../../server/replication/replicator.ts";
import { hurt } from "../../server/sim/combat/health.ts";
import type { Command } from "../../server/sim/state/commands.ts";
import { createZone } from "../../server/sim/create.ts";
import { openNest } from "../../server/sim/mobs/spawn.ts";
import { newCharacter } from "../../server/sim/players/new-character.ts";
import { compileRules } from "../../server/sim/plugins/compile.ts";
import { reloadZone } from "../../server/sim/reload/reload.ts";
import { tick } from "../../server/sim/tick.ts";
import type { Zone } from "../../server/sim/state/zone.ts";
import { loadWorld } from "../../server/world/load.ts";
import { field, STILL, worldOf } from "../support/worlds.ts";
import { Audience, bruteForce } from "./decoded.ts";

// The stock decoder reports a bad patch only on the console.
const complaints: unknown[] = [];
beforeEach(() => {
  for (const level of ["warn", "error"] as const)
    vi.spyOn(console, level).mockImplementation((text) => complaints.push(text));
});
afterEach(() => {
  assert.deepEqual(complaints.splice(0), []);
});

async function zoneMaker(settings: Record<string, unknown>, rules: Record<string, unknown> = {}) {
  const { world } = await loadWorld(worldOf({ here: settings }, rules));
  return (seed: number) =>
    createZone(world!.zones.get("here")!, world!.rules, compileRules(), seed);
}

function join(zone: Zone, characterId: string, column: number, row: number): Command {
  const whereabouts = { zone: "here", cell: { column, row } };
  return {
    type: "join",
    characterId,
    character: { ...newCharacter(`${characterId} é🐺`, zone.rules).character, whereabouts },
  };
}

const BUSY = {
  tiles: field(48),
  mobs: {
    Rat: {
      count: 40,
      walkDistance: 8,
      speed: 9,
      health: 3,
      respawnSeconds: 0.3,
      regular: { drops: { chance: 100 } },
    },
    Archer: {
      count: 6,
      faction: "hostile",
      spells: [
        { type: "missile", hit: 30, cooldownSeconds: 0.3 },
        { type: "area", hit: 60 },
      ],
    },
  },
  resources: { Moonbell: { max: 10, gatherSeconds: 0.1, respawnSeconds: 0.2 } },
  objects: {
    vault: { type: "hiddenRoom", at: [12, 12], size: [12, 10] },
    cellar: { type: "hiddenRoom", at: [24, 12], size: [6, 10] },
    hatch: { type: "door", at: [20, 24], autoCloseSeconds: 0.5 },
  },
};

const who = fc.constantFrom("a", "b", "c", "d");
const place = fc.integer({ min: 0, max: 47 });
const happening = fc.oneof(
  fc.record({ type: fc.constant("join"), who, x: place, y: place }),
  fc.record({ type: fc.constant("teleport"), who, x: place, y: place }),
  fc.record({ type: fc.constant("steer"), who, heading: fc.integer({ min: 0, max: 63 }) }),
  fc.record({ type: fc.constantFrom("click", "slay"), who, pick: fc.nat() }),
  fc.record({
    type: fc.constantFrom("leave", "spawn", "reload", "steer", "rename"),
    who,
    heading: fc.constant(null),
  }),
);

test("under any mix of moves, spawns, deaths, joins and leaves, each client holds exactly what it should see", async () => {
  const makeZone = await zoneMaker(BUSY, { viewSectors: 1, player: { speed: 25 } });
  const kinds = new Set<unknown>();

  fc.assert(
    fc.property(
      fc.nat(),
      fc.array(fc.array(happening, { maxLength: 3 }), { minLength: 50, maxLength: 70 }),
      (seed, script) => {
        let zone = makeZone(seed);
        const audience = new Audience(zone);
        let commands: Command[] = [];
        for (const happenings of script) {
          for (const each of happenings) {
            const characterId = each.who;
            const player = zone.players.get(characterId);
            const inView = player ? Object.keys(bruteForce(zone, player)) : [];
            const target =
              "pick" in each
                ? zone.entities.get(Number(inView[each.pick % inView.length]))
                : undefined;
            if (each.type === "join") commands.push(join(zone, characterId, each.x, each.y));
            if (each.type === "leave") commands.push({ type: "leave", characterId });
            if (each.type === "steer")
              commands.push({
                type: "intent",
                characterId,
                intent: { type: "steer", heading: each.heading },
              });
            if (each.type === "teleport")
              commands.push({
                type: "letter",
                characterId,
                letter: {
                  type: "teleport",
                  to: { zone: "here", cell: { column: each.x, row: each.y } },
                },
              });
            if (each.type === "click" && target)
              commands.push({
                type: "intent",
                characterId,
                intent: { type: "interact", target: target.id },
              });
            if (each.type === "slay" && target?.kind === "mob")
              hurt(zone, target, 1 + (each.pick % 2) * 999, player, "");
            if (each.type === "rename")
              commands.push({ type: "renamed", id: characterId, name: `Named at ${zone.tick}` });
            if (each.type === "spawn")
              openNest(zone, { ...zone.definition.spawners[0]!, count: { min: 1, max: 8 } });
            if (each.type === "reload" && characterId === "a")
              audience.replicator = new Replicator(
                (zone = reloadZone(zone, zone.definition, zone.rules)),
              );
          }
          commands = tick(zone, commands).flatMap((report) =>
            report.type === "save" ? { ...report, type: "committed" as const } : [],
          );
          audience.afterTick(zone, ({ id }) => (id + zone.tick) % 3 === 0);

          for (const [player, client] of audience.clients) {
            const expected = bruteForce(zone, player);
            assert.deepStrictEqual(client.picture, expected);
            assert.deepStrictEqual(client.skimmed, expected);
            assert.equal(
              client.decoder.root.refs.size,
              Object.keys(expected).length + 2,
              "the decoder holds nothing else",
            );
            const { you, step, turns } = client.decoder.state;
            assert.deepEqual(
              [you, step, turns],
              [player.id, player.steering.step, player.steering.turns],
            );
            for (const { kind } of Object.values(expected)) kinds.add(kind);
          }
        }
      },
    ),
    { seed: 2, numRuns: 50 },
  );
  expect(kinds).toEqual(new Set(["player", "mob", "node", "loot", "hotspot", "missile", "blast"]));
});

test("nothing is sent for a tick that changes nothing in view", async () => {
  const zone = (
    await zoneMaker({ tiles: field(64), mobs: { Rat: { at: [60, 60], walkDistance: 3 } } })
  )(1);
  const audience = new Audience(zone);
  tick(zone, [join(zone, "near", 58, 58), join(zone, "far", 1, 1)]);
  audience.afterTick(zone);
  const [near, far] = audience.clients.values();
  const before = [near!.bytes, far!.bytes];

  for (let left = 200; left > 0; left--) audience.afterTick((tick(zone, []), zone));

  expect(near!.bytes).toBeGreaterThan(before[0]!);
  expect(far!.bytes).toBe(before[1]);
});

test("in a crowd, updates are thinned: under 40 KB/s, at most 250 ms stale, never one's own or one's target's, and exact at rest", async () => {
  const zone = (
    await zoneMaker({
      tiles: field(24),
      mobs: { Ox: { ...STILL, at: [1, 1], health: 1e6, spells: [] } },
    })
  )(1);
  const ids = Array.from({ length: 500 }, (_, index) => `p${index}`);
  tick(
    zone,
    ids.map((id, index) => join(zone, id, 6 + (index % 12), 6 + (index % 11))),
  );
  const [watcher, ox] = [zone.players.get("p0")!, zone.awake[0]!];
  const audience = new Audience(zone);
  audience.afterTick(zone, (player) => player === watcher);
  const client = audience.clients.get(watcher)!;
  const history = [bruteForce(zone, watcher)];
  let staleFigures = 0;

  function advance(heading: (index: number) => number | null) {
    watcher.target = ox.id;
    hurt(zone, ox, 1, watcher, "");
    tick(
      zone,
      ids.map((characterId, index) => ({
        type: "intent",
        characterId,
        intent: { type: "steer", heading: heading(index) },
      })),
    );
    audience.afterTick(zone, () => false);
    history.unshift(bruteForce(zone, watcher));
    const { picture } = client;
    assert.deepEqual(Object.keys(picture), Object.keys(history[0]!));
    for (const id of [watcher.id, ox.id]) assert.deepEqual(picture[id], history[0]![id]);
    for (const [id, shown] of Object.entries(picture)) {
      for (const [name, value] of Object.entries(shown)) {
        assert(
          history.slice(0, 5).some((past) => past[id]?.[name] === value),
          `${name} of ${id} is too stale`,
        );
        if (history[0]![id]![name] !== value) staleFigures++;
      }
    }
  }

  client.bytes = 0;
  for (let ticks = 0; ticks < 40; ticks++) advance((index) => (index * 7 + ticks * 3) % 64);
  expect(client.bytes / 2).toBeLessThan(40_000);
  expect(staleFigures).toBeGreaterThan(1000);

  for (let ticks = 0; ticks < 5; ticks++) advance(() => null);
  expect(client.picture).toEqual(history[0]);
});

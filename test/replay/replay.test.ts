import { readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { Recorder } from "../../server/replay/recorder.ts";
import { recordedEditionOf, playHashOf } from "../../server/replay/hashes.ts";
import { Replay } from "../../server/replay/replay.ts";
import { readSegment } from "../../server/replay/segments.ts";
import type { Command } from "../../server/sim/state/commands.ts";
import { createZone } from "../../server/sim/create.ts";
import { roll } from "../../server/sim/state/dice.ts";
import { newCharacter } from "../../server/sim/players/new-character.ts";
import { compileRules } from "../../server/sim/plugins/compile.ts";
import { tick } from "../../server/sim/tick.ts";
import { loadWorld } from "../../server/world/load.ts";
import { codeOf } from "../../server/world/plugins.ts";
import { plainPackr } from "../../shared/protocol/zone-payload.ts";
import { zonekeep, zonekeepJson } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";
import { serve } from "../support/server.ts";
import { TWO_ZONES, worldFiles, worldOf } from "../support/worlds.ts";

const LIVELY = {
  ...TWO_ZONES,
  yard: {
    ...TWO_ZONES.yard,
    mobs: { Rat: { count: 12, health: 1, walkDistance: 3, respawnSeconds: 1 } },
  },
};

const BOMBING = {
  effects: {
    haste: { seconds: 40, stats: { speed: "30%" } },
    burning: { seconds: 3, everySeconds: 1, do: { hurt: [0, 1] } },
  },
  abilities: {
    Bomb: {
      aim: "ground",
      range: 20,
      missile: 3,
      radius: 2,
      do: { effect: "burning", self: { summon: "Rat" } },
    },
  },
  items: { Tonic: { use: { effect: "haste" } }, Satchel: { abilities: "Bomb" } },
  player: { items: [{ item: "Tonic", count: 9 }, "Satchel"] },
};

test("real play by bots replays to the same hashes", async () => {
  const folder = scratch();
  const server = await serve(worldOf(LIVELY), { flags: ["--record", folder] });
  const { json: played } = await zonekeepJson(
    "loadtest",
    "--url",
    server.url,
    "--players",
    "10",
    "--seconds",
    "3",
  );
  await server.stop();

  const { code, json } = await zonekeepJson("replay", folder);

  expect(played.kills).toBeGreaterThan(0);
  expect([code, json.matches]).toEqual([0, true]);
  expect(json.ticks).toBeGreaterThan(40);
  expect(json.hashes).toBeGreaterThan(0);
});

/** Two and a half minutes of one player's wandering, casting and drinking, made without waiting for them. */
async function record() {
  const [location, folder] = [worldOf(LIVELY, BOMBING), scratch()];
  const { world, manifest } = await loadWorld(location);
  const { rules, zones } = world!;
  const zone = createZone(zones.get("yard")!, rules, compileRules(), 7);
  const recorder = new Recorder(
    {
      folder,
      world: location,
      engine: "test",
      edition: () => recordedEditionOf(manifest!.files, world!, []),
      maxBytes: Infinity,
      onError: expect.unreachable,
    },
    "room",
  );
  recorder.begin(zone);
  while (zone.tick < 3000) {
    const commands: Command[] =
      zone.tick === 0
        ? [{ type: "join", characterId: "a", character: newCharacter("Ada", rules).character }]
        : [];
    if (zone.tick % 10 === 5)
      commands.push({
        type: "intent",
        characterId: "a",
        intent: { type: "walk", x: (zone.tick * 37) % 3000, y: 600 + (zone.tick % 2000) },
      });
    if (zone.tick % 70 === 9)
      commands.push({
        type: "intent",
        characterId: "a",
        intent: { type: "cast", ability: "Bomb", x: 900, y: 900 },
      });
    if (zone.tick % 500 === 9)
      commands.push({ type: "intent", characterId: "a", intent: { type: "use", key: 1 } });
    tick(zone, commands);
    recorder.record(zone, commands);
  }
  await recorder.close();
  expect(zone.players.get("a")).toMatchObject({
    effects: "haste",
    character: { bag: [{ count: 3 }, {}] },
    vitals: { followers: [expect.any(Number)] },
  });
  return {
    location,
    folder,
    zone,
    files: readdirSync(folder)
      .sort()
      .map((name) => path.join(folder, name)),
  };
}

test("a recording rotates, replays whole or from a snapshot midway, and shows the state at a tick", async () => {
  const { folder, files, zone } = await record();

  const [whole, midway] = await Promise.all([
    zonekeepJson("replay", folder, "--at", "3000"),
    zonekeepJson("replay", files[1]!),
  ]);

  expect(files).toHaveLength(3);
  expect([whole.json, midway.json]).toMatchObject([
    { ticks: 3000, matches: true, hashes: 30, meetings: 2 },
    { ticks: 1200, matches: true },
  ]);
  const { x, y } = zone.players.get("a")!;
  expect(whole.json.states[0].entities).toContainEqual(
    expect.objectContaining({ name: "Ada", x, y }),
  );
});

test("play that differs is named by its first tick", async () => {
  const { folder, files } = await record();
  const { header, entries } = readSegment(files[1]!)!;
  const tampered = entries.filter(({ tick: at }) => at !== 1396);
  writeFileSync(
    files[1]!,
    gzipSync(Buffer.concat([header, ...tampered].map((value) => plainPackr().pack(value)))),
  );

  const { code, json } = await zonekeepJson("replay", folder);

  expect([code, json]).toMatchObject([
    1,
    { matches: false, divergence: { zone: "yard", tick: 1400, lastMatch: 1300 } },
  ]);
});

test("another version of the world is refused by name, and segments cut short by a crash give what they have", async () => {
  const { folder, location, files } = await record();
  const original = scratch({ ...worldFiles(LIVELY, BOMBING) });
  writeFileSync(
    path.join(location, "yard.json"),
    readFileSync(path.join(location, "yard.json"), "utf8").replace('"count": 12', '"count": 13'),
  );
  truncateSync(files[2]!, statSync(files[2]!).size - 200);
  writeFileSync(path.join(folder, "never-begun.zkr"), "");

  const [refused, moved] = await Promise.all([
    zonekeep("replay", folder),
    zonekeepJson("replay", folder, "--world", original),
  ]);

  expect([refused.code, refused.err]).toEqual([
    1,
    expect.stringMatching(
      /version [\da-f]{16} of the zone "yard", and this world has version [\da-f]{16}: yard\.json differs/,
    ),
  ]);
  expect(moved.json.matches).toBe(true);
  expect(moved.json.ticks).toBeGreaterThan(2800);
});

test("a copy of the world with other line endings, and a file more, is the same world", async () => {
  const { folder } = await record();
  const files = Object.entries(worldFiles({ ...LIVELY, attic: { tiles: ["..", ".."] } }, BOMBING));
  const copy = scratch(
    Object.fromEntries(files.map(([name, text]) => [name, text.replaceAll("\n", "\r\n")])),
  );

  expect((await zonekeepJson("replay", folder, "--world", copy)).json).toMatchObject({
    matches: true,
    hashes: 30,
  });
});

test("the hash of play follows places, health, belongings and dice, and nothing of the private layout", async () => {
  const { zone } = await record();
  const ada = zone.players.get("a")!;
  const changesHash = (change: () => unknown) => {
    const before = playHashOf(zone);
    change();
    return playHashOf(zone) !== before;
  };

  const seen = [
    () => ada.x++,
    () => ada.health--,
    () => ada.character.coins++,
    () => roll(zone.dice),
  ];
  const unseen = [
    () => Object.assign(zone, { weather: {} }),
    () => Object.assign(ada, { pools: [1] }),
    () => Object.assign(ada.character, { class: "Marine" }),
    () => zone.entities.delete(ada.id) && zone.entities.set(-1, ada),
  ];

  expect(seen.map(changesHash)).toEqual([true, true, true, true]);
  expect(unseen.map(changesHash)).toEqual([false, false, false, false]);
});

test("a snapshot still finds its parts once the loader has added others", async () => {
  const { location, files } = await record();
  const world = (await loadWorld(location)).world!;
  for (const mob of world.zones.get("yard")!.mobs) Object.assign(mob, { abilities: [{}, {}] });
  const replay = new Replay();

  replay.run(readSegment(files[1]!)!, world, []);

  expect(replay).toMatchObject({ hashes: 12, divergence: undefined });
});

test("a recording whose world has moved says how to name it", async () => {
  const { folder, location } = await record();
  rmSync(location, { recursive: true });

  expect(await zonekeep("replay", folder)).toMatchObject({
    code: 1,
    err: expect.stringMatching(/which is gone\. Name the world with --world\.\n$/),
  });
});

test.each([
  ["is damaged: incorrect header check", Buffer.from("a letter")],
  ["has lost its beginning", gzipSync(plainPackr().pack({ tick: 5 }))],
  ["its header is not whole", gzipSync(plainPackr().pack({ version: 1 }))],
  ["from a newer Zonekeep, 9.0", gzipSync(plainPackr().pack({ version: 999, engine: "9.0" }))],
])("a segment is refused: %s", (cause, bytes) => {
  expect(() => readSegment(path.join(scratch({ "a.zkr": bytes }), "a.zkr"))).toThrow(cause);
});

test("a recording knows plugins by their own code, and not by where they or we are installed", async () => {
  const codeIn = async (greeting: string) => {
    const files = {
      "a.mjs": 'export default { name: "a", client: new URL("panel.mjs", import.meta.url) };',
      "panel.mjs": "export default () => {};",
      "b.ts": `export default { name: "b", on: { join: (): string => "${greeting}" } };`,
    };
    const world = { plugins: ["a.mjs", "b.ts", "zonekeep/guilds"] };
    const { plugins } = await loadWorld(worldOf({ yard: { tiles: ["."] } }, world, files));
    return plugins.map(codeOf);
  };

  const [here, elsewhere, changed] = await Promise.all(["hello", "hello", "bye"].map(codeIn));

  expect(JSON.stringify(here)).toBe(JSON.stringify(elsewhere));
  expect(here).not.toEqual(changed);
  expect(here).toEqual([{ name: "a" }, expect.stringContaining("(): string"), "guilds"]);
});

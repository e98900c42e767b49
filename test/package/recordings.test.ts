import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { Replay } from "../../server/replay/replay.ts";
import { readSegment, segmentFilesAt } from "../../server/replay/segments.ts";
import { createZone } from "../../server/sim/create.ts";
import { newCharacter } from "../../server/sim/players/new-character.ts";
import { compileRules } from "../../server/sim/plugins/compile.ts";
import { tick } from "../../server/sim/tick.ts";
import type { Zone } from "../../server/sim/state/zone.ts";
import { loadWorld } from "../../server/world/load.ts";
import { plainPackr } from "../../shared/protocol/zone-payload.ts";
import { zonekeep, zonekeepJson } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";

// Each folder is what one release stored: made by make-fixture.ts, and never changed afterwards.
const FIXTURES = path.join(import.meta.dirname, "fixtures");

/** What that release's own `replay --at` printed. */
function statesOf(release: string): { tick: number }[] {
  const file = path.join(import.meta.dirname, "printed", `${release}.json.gz`);
  return JSON.parse(gunzipSync(readFileSync(file)).toString());
}

async function replayedStates(recording: string, world: string, ticks: number[]) {
  const runs = ticks.map((at) =>
    zonekeepJson("replay", recording, "--world", world, "--zone", "yard", "--at", `${at}`),
  );
  return (await Promise.all(runs)).map(({ code, json }) => [code, json.matches, ...json.states]);
}

test.each(readdirSync(FIXTURES))(
  "the recording of release %s replays to the states that it printed",
  async (release) => {
    const [recording, world] = ["recording", "world"].map((at) => path.join(FIXTURES, release, at));
    const states = statesOf(release);
    const ticks = states.map((state) => state.tick);

    expect(ticks.length).toBeGreaterThan(2);
    expect(await replayedStates(recording!, world!, ticks)).toEqual(
      states.map((state) => [0, true, state]),
    );
  },
);

describe("a recording of version 1", () => {
  const world = path.join(FIXTURES, "0.1.0-busy/world");
  const recording = path.join(FIXTURES, "0.1.0-busy/recording");
  const [first, second] = segmentFilesAt(recording).filter((file) => file.includes("_yard_"));

  test("replays from a snapshot taken amid talk, a trade, summons and a delay", async () => {
    const states = statesOf("0.1.0-busy").filter((state) => state.tick > 1200);
    const ticks = states.map((state) => state.tick);

    expect(await replayedStates(second!, world, ticks)).toEqual(
      states.map((state) => [0, true, state]),
    );
  });

  test("says that its hashes cannot be compared, and compares where its segments meet", async () => {
    const { out, err } = await zonekeep("replay", recording);
    expect(err).toContain("cannot be compared");
    expect(out).toContain("0 of 0 hashes match, and 1 meeting of segments");
  });

  test("that has lost a command differs where its segments meet", async () => {
    const { header, entries } = readSegment(first!)!;
    const lost = entries.find(({ commands }) => JSON.stringify(commands ?? []).includes("/ring"));
    const values = [header, ...entries.filter((entry) => entry !== lost)];
    const folder = scratch({ "b.zkr": readFileSync(second!) });
    const bytes = Buffer.concat(values.map((value) => plainPackr().pack(value)));
    writeFileSync(path.join(folder, "a.zkr"), gzipSync(bytes));

    expect(await zonekeepJson("replay", folder, "--world", world)).toMatchObject({
      code: 1,
      json: { matches: false, divergence: { tick: 1200, lastMatch: 0 } },
    });
  });

  test("is refused on a world that is evidently another", async () => {
    expect(
      await zonekeep("replay", second!, "--world", path.join(FIXTURES, "0.1.0/world")),
    ).toMatchObject({ code: 1, err: expect.stringContaining("and this world has another") });
  });

  // When this fails, the simulation has gained a field, and needs a step in replay/upgrades.ts.
  test("is given every field that the simulation has gained since, whatever the loader has added", async () => {
    const { world: loaded, plugins } = await loadWorld(world);
    const [definition, { rules }] = [loaded!.zones.get("yard")!, loaded!];
    const fresh = createZone(definition, rules, compileRules(), 1);
    tick(fresh, [{ type: "join", characterId: "a", ...newCharacter("Ada", rules) }]);
    for (const part of definition.spawners) Object.assign(part, { squads: [{}, {}] });
    const fieldsIn = ({ entities }: Zone) =>
      [...entities.values()].flatMap((entity) =>
        Object.entries(entity).flatMap(([key, value]) =>
          value === undefined ? [] : `${entity.kind}.${key}`,
        ),
      );
    let restored: string[] | undefined;

    new Replay((zone) => (restored ??= fieldsIn(zone))).run(
      readSegment(second!)!,
      loaded!,
      plugins,
    );

    expect(fieldsIn(fresh).filter((field) => !restored!.includes(field))).toEqual([]);
  });
});

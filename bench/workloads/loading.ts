import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { loadClient } from "../../server/bots/sdk.ts";
import { createDice, rollRange } from "../../server/sim/state/dice.ts";
import { LARGEST, realmFiles, realmMap } from "../realm.ts";
import { CLI, folderOf, inRounds, withServer, zonekeepOn, type Options } from "../stand.ts";

const FLARE = process.env.ZONEKEEP_FLARE ?? "/usr/share/games/flare/mods/empyrean_campaign";
const SIDE = 1024;

/** Five full layers of random tiles, in CSV, which is Tiled's default; a twentieth of the cells are walls. */
function largeMap(): string {
  const dice = createDice(1);
  const tile = (share: number): number =>
    rollRange(dice, { min: 1, max: share }) === 1 ? rollRange(dice, { min: 1, max: 256 }) : 0;
  const layers = ["ground", "detail", "props", "walls", "roof"].map((name) => {
    const data = Array.from({ length: SIDE * SIDE }, () => tile(name === "walls" ? 20 : 1));
    return `<layer name="${name}" width="${SIDE}" height="${SIDE}"><data encoding="csv">${data.join()}</data></layer>`;
  });
  const tileset =
    '<tileset firstgid="1" name="t" tilewidth="16" tileheight="16" tilecount="256" columns="16"><image source="t.png" width="256" height="256"/></tileset>';
  return folderOf({
    "large.tmx": `<map orientation="orthogonal" width="${SIDE}" height="${SIDE}" tilewidth="16" tileheight="16">${tileset}${layers.join("")}</map>`,
  });
}

const REPORT_MEMORY =
  "data:text/javascript,process.on('exit',()=>process.stderr.write(String(process.resourceUsage().maxRSS)))";

/** The whole command, from starting Node to its exit. */
function check(location: string): { seconds: number; megabytes: number; zones: number } {
  const startedAt = performance.now();
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", REPORT_MEMORY, CLI, "check", location, "--json"],
    { encoding: "utf8", maxBuffer: 2 ** 28 },
  );
  return {
    seconds: (performance.now() - startedAt) / 1000,
    megabytes: Number(stderr) / 1024,
    zones: (JSON.parse(stdout) as { zones: number }).zones,
  };
}

export async function loading({ rounds }: Options): Promise<object> {
  const large = largeMap();
  const flare = existsSync(FLARE)
    ? await inRounds(rounds, async () => check(FLARE))
    : `skipped: ${FLARE} is missing`;
  return { flare, largeMap: await inRounds(rounds, async () => check(large)) };
}

/** A million cells, with a row to a line and with a cell to a line. */
export async function yamlGrid({ rounds }: Options): Promise<object> {
  const dice = createDice(1);
  const rows = Array.from({ length: 1000 }, () =>
    Array.from({ length: 1000 }, () => Number(rollRange(dice, { min: 1, max: 20 }) === 1)),
  );
  const measure = (lineOf: (row: number[]) => string): Promise<object> => {
    const world = folderOf({ "field.yaml": `tiles:\n${rows.map(lineOf).join("")}` });
    return inRounds(rounds, async () => check(world));
  };
  return {
    inBrackets: await measure((row) => `  - [${row.join(", ")}]\n`),
    withDashes: await measure((row) => `  - - ${row.join("\n    - ")}\n`),
  };
}

/** A file that was written a moment ago is hashed to tell if it has changed, which a real world is spared. */
const SETTLING_MS = 2500;
const PATIENCE_MS = 120_000;

/** The start of a world of 141 maps, and then a save of its largest, with a player in that. */
export async function largeWorld({ rounds }: Options): Promise<object> {
  const Client = await loadClient(1);
  const world = folderOf(realmFiles());
  let saves = 0;
  return inRounds(rounds, async () => {
    await setTimeout(SETTLING_MS);
    const startedAt = performance.now();
    return withServer(zonekeepOn(world, "--start", `map${LARGEST}`), async (url) => {
      const startSeconds = (performance.now() - startedAt) / 1000;
      const client = new Client(url);
      await client.enter({ name: "Ada" });
      await longestStallMs(url, SETTLING_MS, () => false);

      const title = `Save ${++saves}`;
      writeFileSync(path.join(world, `map${LARGEST}.tmx`), realmMap(LARGEST, title));
      const savedAt = performance.now();
      const isShown = (): boolean => client.zone?.payload.banner.name === title;
      const stallMs = await longestStallMs(url, PATIENCE_MS, isShown);
      const changeSeconds = (performance.now() - savedAt) / 1000;
      if (!isShown()) throw new Error("the change never reached the client");
      await client.leave();
      return { startSeconds, stallMs, changeSeconds };
    });
  });
}

/** The ticks' thread also answers requests, so the slowest answer is as long as any zone stood still. */
async function longestStallMs(url: string, mostMs: number, isOver: () => boolean): Promise<number> {
  let longest = 0;
  for (const endsAt = performance.now() + mostMs; !isOver() && performance.now() < endsAt;) {
    const askedAt = performance.now();
    await setTimeout(5);
    await (await fetch(`${url}/healthz`)).arrayBuffer();
    longest = Math.max(longest, performance.now() - askedAt);
  }
  return longest;
}

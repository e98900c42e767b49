import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createDice, rollRange } from "../../server/sim/state/dice.ts";
import { CLI, folderOf, inRounds, type Options } from "../stand.ts";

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

import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parse, stringify } from "yaml";
import { PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";
import { launch } from "../support/server.ts";

/**
 * A world with its ticks hurried. Nobody can dodge at that pace on a busy machine, so players
 * have more health; the tests of balance have the fights as they are.
 */
export function serveInAHurry(world: string) {
  const folder = scratch();
  cpSync(world, folder, { recursive: true });
  const file = path.join(folder, "world.yaml");
  const settings = parse(readFileSync(file, "utf8"));
  settings.player.health = 50_000;
  writeFileSync(file, stringify(settings));
  // From the source, since that is where the preload can reach the metronome.
  const program = path.join(PROJECT, "server/cli/main.ts");
  const preload = new URL("hurry-preload.ts", import.meta.url).href;
  const flags = ["--json", "--port", "0", "--data", scratch()];
  return launch(["--import", preload, program, "serve", folder, ...flags]);
}

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { run } from "../support/cli.ts";
import { needCommit, PROJECT } from "../support/needs.ts";
import { serve } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

const RELEASES = [["0.1.0", "115660a"]];

/** Written as a user of that release would have, and run by Node alone, so nothing of today's is in it. */
const PLAYER = `
import { setTimeout } from "node:timers/promises";
import { GameClient } from "./shared/client/index.ts";

const [ada, bob, again] = [0, 1, 2].map(() => new GameClient(process.argv[2]));
const told = [];
bob.on("chat", ({ from, text }) => told.push(from + ": " + text));
async function until(holds) {
  for (let tries = 0; !holds(); tries++, ada.update(), await setTimeout(20))
    if (tries > 1500) throw new Error("waited in vain for " + holds);
}
const find = (what) => [...ada.zone.state.entities].find(([, e]) => [e.name, e.kind].includes(what));
async function click(what) {
  await until(() => find(what));
  ada.send({ type: "interact", target: Number(find(what)[0]) });
}

await ada.enter({ name: "Ada" });
await bob.enter({ name: "Bob" });
await click("Rat");
await click("loot");
await until(() => ada.sheet.coins === 7);
ada.on("visit", ({ visit }) => visit?.type === "shop" && ada.send({ type: "buy", index: 0 }));
await click("Pedlar");
await until(() => ada.sheet.bag.length > 0);
const { x } = ada.zone.me;
ada.steer(0);
await until(() => ada.zone.me.x > x + 256);
ada.send({ type: "walk", x: 640, y: 128 });
await until(() => ada.status === "playing" && ada.zone.payload.id === "lane");
ada.send({ type: "chat", text: "/w Bob hello" });
await until(() => told.length > 0);
await ada.claim("Ada King", "correct horse");
await again.enter({ name: "Ada King", password: "correct horse" });
await until(() => ada.status === "closed");
const { name, coins, bag } = again.sheet;
console.log(JSON.stringify([told, name, coins, bag[0].name, again.zone.payload.id]));
process.exit();
`;

for (const [release, commit] of RELEASES) {
  describe.skipIf(!needCommit(commit!))(`against today's server, release ${release}'s own`, () => {
    let folder: string;
    const node = (...args: string[]) => run(process.execPath, args, { cwd: folder });
    beforeAll(() => {
      folder = mkdtempSync(path.join(tmpdir(), "zonekeep-release-"));
      const archive = path.join(folder, "source.tar");
      const parts = ["package.json", "server", "shared"];
      execFileSync("git", ["archive", "--output", archive, commit!, ...parts], { cwd: PROJECT });
      execFileSync("tar", ["-xf", archive], { cwd: folder });
      symlinkSync(
        path.join(PROJECT, "node_modules"),
        path.join(folder, "node_modules"),
        "junction",
      );
      writeFileSync(path.join(folder, "player.js"), PLAYER);
    });
    afterAll(() => rmSync(folder, { recursive: true, force: true }));

    test("client fights, buys, steers, travels, whispers, claims and logs in", async () => {
      const { url } = await serve(worldOf(TWO_ZONES));

      const { out, err } = await node("player.js", url);

      expect(err).toBe("");
      expect(JSON.parse(out)).toEqual([["Ada: hello"], "Ada King", 5, "Bun", "lane"]);
    });

    test("load test plays the demo", async () => {
      const { url } = await serve(path.join(PROJECT, "zones"));
      const flags = ["--url", url, "--players", "6", "--seconds", "5", "--json"];

      const { code, out } = await node("server/cli/main.ts", "loadtest", ...flags);

      expect([code, JSON.parse(out)]).toMatchObject([0, { joined: 6, errors: 0 }]);
    });
  });
}

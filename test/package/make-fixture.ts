import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import type { Credentials, GameClient } from "../../shared/client/index.ts";
import { freePort, startPostgres } from "../support/services.ts";
import { WORLD } from "./fixture-world.ts";

/*
 * Run once for each release: node test/package/make-fixture.ts BUILT_CHECKOUT NAME
 * Plays a little of everything on that build, and keeps what it stored and what its replay prints.
 */

const [checkout, name] = [path.resolve(process.argv[2]!), process.argv[3]!];
const CLI = path.join(checkout, "dist/server/cli/main.js");
const release = await import(
  pathToFileURL(path.join(checkout, "dist/shared/client/index.js")).href
);
const zonekeep = (...args: string[]) => execFileSync(process.execPath, [CLI, ...args]).toString();

const ADMIN = "a fixture's admin token";
const PASSWORD = "a fixture's password";

/** Either side of where the second segment begins, and well into it. */
const TICKS = [400, 1200, 1201, 1300, 1560];

async function playOn(...flags: string[]) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const usual = ["serve", "world", "--json", "--port", `${port}`, "--admin-token", ADMIN];
  const server = spawn(process.execPath, [CLI, ...usual, ...flags], { stdio: "pipe" });
  await once(server.stdout, "data");
  const clients: GameClient[] = [];
  async function enter(credentials: Credentials) {
    const client: GameClient = new release.GameClient(url, { reconnects: false });
    await client.enter(credentials);
    return (clients[clients.length] = client);
  }
  async function admin(route: string, body?: object) {
    const headers = { Authorization: `Bearer ${ADMIN}` };
    const init = body && { method: "POST", body: JSON.stringify(body) };
    return (await fetch(`${url}/api/admin/${route}`, { headers, ...init })).json();
  }

  await play(enter);

  await clients[0]!.claim("Ada", PASSWORD);
  await (await enter({ name: "Zoë" })).claim("Zoë", PASSWORD);
  await enter({ login: "a visitor" });
  const players = clients.map(({ token, sheet }) => ({ token, sheet }));
  const { token: banned } = await enter({ name: "Rogue" });
  await admin(`characters/${(await admin("characters?name=Rogue"))[0].id}/ban`, {});
  server.kill("SIGTERM");
  await once(server, "exit");
  return { players, claimed: ["Ada", "Zoë"], password: PASSWORD, banned };
}

/** A segment ends after a minute, and all that is open then must be in the next one's snapshot. */
async function play(enter: (credentials: Credentials) => Promise<GameClient>) {
  const ada = await enter({ name: "Ada" });
  const startedAt = performance.now();
  const at = (second: number) => setTimeout(startedAt + 1000 * second - performance.now());
  const others = ["Bo", "Cy", "Di", "Ed", "Flo"].map((each) => enter({ name: each }));
  const [bo, cy, di, ed, flo] = (await Promise.all(others)) as GameClient[] &
    Record<0 | 1 | 2 | 3 | 4, GameClient>;
  const idOf = (client: GameClient, what: string) =>
    Number([...client.zone!.state.entities].find(([, e]) => [e.name, e.kind].includes(what))![0]);
  async function click(client: GameClient, ...things: string[]) {
    for (const what of things) {
      client.send({ type: "interact", target: idOf(client, what) });
      await setTimeout(3000);
    }
  }
  const say = (client: GameClient, text: string) => client.send({ type: "chat", text });
  let version = 0;
  di.on("trade", ({ trade }) => (version = trade?.version ?? 0));

  await click(ada, "Rat", "loot", "Moonbell", "coffer", "loot", "shrine");
  const [sword, boots] = ada.sheet!.bag;
  ada.send({ type: "use", key: sword!.key });
  ada.send({ type: "stash", key: boots!.key });
  say(ada, "/invite Bo");
  say(ada, "/block Ed");
  say(cy, "/ring");
  say(cy, "/guild found OWL Night Owls");
  ada.send({ type: "class", name: "Monk" });
  await click(flo, "crank");
  say(bo, "/accept");
  flo.send({ type: "walk", x: 128, y: 128 });
  await setTimeout(4000);
  await click(flo, "Fence");
  flo.send({ type: "buy", index: 0 });

  await at(38);
  await click(ada, "hourglass", "gate");
  await Promise.all([click(bo, "Ferryman"), click(cy, "Reeve"), click(ed, "Pedlar")]);
  bo.send({ type: "choose", index: 0 });
  cy.send({ type: "choose", index: 1 });
  di.send({ type: "trade", target: idOf(di, "Ed") });
  ed.send({ type: "trade", target: idOf(ed, "Di") });
  await setTimeout(500);
  di.send({ type: "offer", stacks: [{ key: di.sheet!.bag[0]!.key, count: 1 }], coins: 5 });
  ada.send({ type: "walk", x: 10 * 256, y: 256 });

  await at(55);
  ada.send({ type: "cast", ability: "Bless" });
  await at(57);
  ada.send({ type: "craft", recipe: "Tea" });

  await at(62);
  bo.send({ type: "choose", index: 1 });
  cy.send({ type: "choose", index: 0 });
  ed.send({ type: "buy", index: 0 });
  for (const trader of [di, ed]) trader.send({ type: "confirm", version });
  await click(ada, "Rat", "coffer", "Moonbell");
  await at(80);
}

const folder = path.join(import.meta.dirname, "fixtures", name);
if (existsSync(folder)) throw new Error(`${folder} exists, and a release's fixture never changes`);
mkdirSync(path.join(folder, "world"), { recursive: true });
for (const [file, text] of Object.entries(WORLD))
  writeFileSync(path.join(folder, "world", file), text);
process.chdir(folder);

const [data, postgres] = [mkdtempSync(path.join(tmpdir(), "zonekeep-")), await startPostgres()];
try {
  const databaseUrl = await postgres.newDatabase();
  const [sqlite, postgresql] = await Promise.all([
    playOn("--data", data, "--record", "recording"),
    playOn("--database-url", databaseUrl),
  ]);
  writeFileSync("players.json", `${JSON.stringify({ sqlite, postgres: postgresql })}\n`);
  zonekeep("backup", "backup.sqlite", "--data", data);
  execFileSync("pg_dump", ["--format", "custom", "--file", "postgres.dump", databaseUrl]);
  const states = TICKS.map(
    (tick) =>
      JSON.parse(zonekeep("replay", "recording", "--zone", "yard", "--at", `${tick}`)).states,
  );
  writeFileSync(`../../printed/${name}.json.gz`, gzipSync(JSON.stringify(states.flat())));
} finally {
  rmSync(data, { recursive: true });
  await postgres.remove();
}

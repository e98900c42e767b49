import { chmodSync, readdirSync } from "node:fs";
import path from "node:path";
import { Command } from "commander";
import { expect, onTestFinished, test } from "vitest";
import { run, zonekeep, zonekeepJson } from "../support/cli.ts";
import { PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";
import { serve } from "../support/server.ts";
import { freePort } from "../support/services.ts";
import { field, TWO_ZONES, worldOf } from "../support/worlds.ts";

const DEMO = path.join(PROJECT, "zones");

test("every command has help with an example", async () => {
  // Put together here, since a process for each would take seconds.
  const program = new Command("zonekeep");
  const modules = await Promise.all(
    readdirSync(path.join(PROJECT, "server/cli"))
      .filter((file) => file !== "main.ts")
      .map((file) => import(`../../server/cli/${file}`)),
  );
  for (const [name, add] of Object.values(modules).flatMap(Object.entries))
    if (/^add[A-Z]/.test(name)) add(program);
  const listed = (await zonekeep("--help")).out.matchAll(/^ {2}(?!help)([a-z]+) /gm);
  const names = [...listed].map(([, name]) => name!);

  expect(names).toEqual(
    expect.arrayContaining(
      "serve check inspect convert render drops loadtest replay audit init".split(" "),
    ),
  );
  for (const name of names) {
    let help = "";
    const command = program.commands.find((each) => each.name() === name)!;
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toContain(`Example:\n  zonekeep ${name}`);
  }
});

test.each([
  [["nonsense"], /unknown command/],
  [["check"], /missing required argument/],
  [["drops", ".", "--kills", "many"], /whole number/],
  [["serve", "--port", "70000"], /--port \(PORT\) is wrong/],
  [["serve", "--admin-token", "short"], /at least 16/],
  [["serve", "--redis-url", "redis://127.0.0.1"], /needs DATABASE_URL/],
  [["loadtest", "--scenario", "dance"], /walk, play, crowd, tour, churn/],
  [["move", "--database-url", ""], /say where it goes/],
])("wrong usage exits with 2: %j", async (args, message) => {
  expect(await zonekeep(...args)).toMatchObject({
    code: 2,
    out: "",
    err: expect.stringMatching(message),
  });
});

test("a database URL that is none is refused, and not repeated", async () => {
  const { code, err } = await zonekeep("audit", "--database-url", path.join(scratch(), "hunter2"));

  expect([code, err]).toEqual([2, expect.stringContaining("(DATABASE_URL) is wrong")]);
  expect(err).not.toContain("hunter2");
});

test("what stops a server from starting is one clear line", async () => {
  const world = worldOf(TWO_ZONES);
  const running = await serve(world);
  const unused = await freePort();
  const start = (location: string, ...flags: string[]) =>
    zonekeep(
      "serve",
      location,
      "--log-level",
      "silent",
      "--port",
      "0",
      "--data",
      scratch(),
      ...flags,
    );
  const cases = [
    [start(world, "--port", `${running.port}`), `port ${running.port} is in use`],
    [start(world, "--data", running.data), "another server is using the data folder"],
    [
      start(world, "--database-url", `postgres://me:hunter2@127.0.0.1:${unused}/x`),
      `PostgreSQL at 127.0.0.1:${unused} cannot be opened`,
    ],
    [start(path.join(world, "nowhere")), "no such file or folder"],
    [start(worldOf(TWO_ZONES, { plugins: "lost.js" })), 'the plugin "lost.js" cannot be loaded'],
    [
      start(
        worldOf(
          TWO_ZONES,
          { plugins: "odd.mjs" },
          { "odd.mjs": "export default { name: 'odd', on: { kill: 3 } }" },
        ),
      ),
      "its on.kill must be a function",
    ],
    [start(world, "--record", path.join(world, "yard.json")), "play cannot be recorded in"],
    [zonekeep("loadtest", "--url", `http://127.0.0.1:${unused}`), "no Zonekeep server answers"],
  ] as const;

  for (const [attempt, cause] of cases) {
    const { code, err } = await attempt;
    expect([code, err.trim().split("\n")]).toEqual([1, [expect.stringContaining(cause)]]);
    expect(err).not.toContain("hunter2");
  }
});

test("a zone that cannot load is left out with its reason, and the others run", async () => {
  const cave = '<map orientation="orthogonal" width="2" height="2">\n<layer';
  const world = worldOf(TWO_ZONES, {}, { "cave.tmx": cave });

  const [server, drops] = await Promise.all([
    serve(world),
    zonekeep("drops", world, "--zone", "cave"),
  ]);

  expect(drops.err).toMatch(/cave\.tmx:2 {2}error[^]*there is no zone "cave"/);
  expect(server.logs.join("\n")).toMatch(/cave\.tmx:2 {2}error[^]*Serving 2 zones/);
});

test("check says where, what and how to mend it, and exits with 1 on errors", async () => {
  const world = scratch({
    "forest.yaml": "tiles: ['..']",
    "harbour.yaml": "tiles: ['..']\nobjects:\n  north gate: {at: [1, 0], to: forrest}",
  });

  const [text, json] = await Promise.all([zonekeep("check", world), zonekeepJson("check", world)]);

  expect(text.out).toContain(
    'harbour.yaml:3  error  portal "north gate" leads to "forrest", which is not a zone. Did you mean "forest"?',
  );
  expect([text.code, json.code]).toEqual([1, 1]);
  expect(json.json.problems).toContainEqual({
    severity: "error",
    code: "unknown-zone",
    message: expect.any(String),
    file: path.join(world, "harbour.yaml"),
    line: 3,
  });
});

test("a map or a folder that this user may not read is named, and the rest loads", async () => {
  const world = worldOf(TWO_ZONES, {}, { "lost+found/note.txt": "", "cave.yaml": "tiles: ['..']" });
  chmodSync(world, 0o755);
  for (const name of ["lost+found", "cave.yaml"]) chmodSync(path.join(world, name), 0);
  onTestFinished(() => chmodSync(path.join(world, "lost+found"), 0o755));
  // Nothing is closed to root, so it becomes nobody once the command's own code has loaded.
  const script = `const { loadWorld } = await import(process.argv[1]);
    if (process.getuid() === 0) process.setuid(65534);
    const [all, one] = [await loadWorld(process.argv[2]), await loadWorld(process.argv[2] + "/cave.yaml")];
    console.log(JSON.stringify([all.world.zones.size, all.problems, one.problems]));`;
  const loader = path.join(PROJECT, "server/world/load.ts");

  const { out } = await run(process.execPath, ["--input-type=module", "-e", script, loader, world]);

  const unreadable = (severity: string, name: string) => ({
    severity,
    code: "unreadable-file",
    file: path.join(world, name),
  });
  expect(JSON.parse(out)).toMatchObject([
    2,
    [unreadable("warning", "cave.yaml"), unreadable("warning", "lost+found")],
    [unreadable("error", "cave.yaml")],
  ]);
});

test("the demo world has no problems, and uses all five formats", async () => {
  const [checked, inspected] = await Promise.all([
    zonekeepJson("check", DEMO),
    zonekeepJson("inspect", DEMO),
  ]);
  expect(checked).toMatchObject({ code: 0, json: { problems: [] } });
  expect(new Set(inspected.json.zones.map(({ format }: { format: string }) => format))).toEqual(
    new Set(["tiled", "isleward", "antorax", "flare", "grid"]),
  );
});

test("inspect gives each zone its own notes, where a file holds several", async () => {
  const area = (side: number) =>
    `{ mapData: { cols: ${side}, rows: ${side}, layers: [[${Array(side ** 2)
      .fill(1)
      .join()}]] } }`;
  const folder = scratch({
    "areadata.js": `var Areas = {\nfen: ${area(1)},\nhut: ${area(3)},\n};`,
  });

  const { json } = await zonekeepJson("inspect", folder);

  expect(json.zones[1].inferred).toEqual([expect.stringContaining("players arrive at 1,1")]);
});

test("inspect gives the figures of the contract", async () => {
  const yard = { ...TWO_ZONES.yard, tiles: [...field(12, 11), "###........."] };
  const { json } = await zonekeepJson("inspect", path.join(worldOf({ yard }), "yard.json"));
  expect(json.zones).toMatchObject([
    {
      id: "yard",
      format: "grid",
      orientation: "orthogonal",
      width: 12,
      height: 12,
      blocked: 3,
      portals: [{ to: "lane" }],
      spawners: 2,
      resources: [{ name: "Moonbell", max: 1 }],
    },
  ]);
});

test("drops shows Old Tusk rare in a quarter of spawns, with 1.2 items when regular and the rare default of 1 when rare", async () => {
  const args = ["drops", DEMO, "--zone", "wilds", "--mob", "old tusk", "--kills", "100000"];
  const [{ json }, table] = await Promise.all([zonekeepJson(...args), zonekeep(...args)]);
  const { regular, rare, champion } = json.ranks;

  expect(rare.kills / 100_000).toBeCloseTo(0.25, 2);
  expect(regular.items / regular.kills).toBeCloseTo(1.2, 1);
  expect([rare.items, champion.kills]).toEqual([rare.kills, 0]);
  expect(table.out).toMatch(
    /^rank +kills +of spawns +items a kill[^]*^regular +7\d,\d{3} +7[45]\.\d% +1\.(19|20|21) /m,
  );
});

import path from "node:path";
import { expect, test } from "vitest";
import { zonekeep } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

const GONE = path.join(import.meta.dirname, "no-such-thing");

test.each([
  [2, ["nonsense"], /unknown command/],
  [2, ["check"], /missing required argument/],
  [2, ["check", ".", "--al"], /unknown option/],
  [2, ["serve", "--port", "70000"], /--port \(PORT\) is wrong/],
  [2, ["loadtest", "--scenario", "dance"], /walk, play/],
  [2, ["move", "--database-url", ""], /say where it goes/],
  [2, ["tiled", "install", "more"], /too many arguments/],
  [1, ["init", import.meta.filename], /json-failures/],
  [1, ["inspect", GONE], /no such file/],
  [1, ["drops", GONE, "--mob", "Rat"], /no such file/],
  [1, ["convert", GONE, `${GONE}.tmx`], /no such file/],
  [1, ["replay", GONE], /no-such-thing/],
  [1, ["audit", "--data", GONE], /holds no Zonekeep store/],
  [1, ["backup", GONE, "--data", GONE], /holds no Zonekeep store/],
])("exiting with %d, %j says why as JSON too", async (code, args, reason) => {
  const [plain, json] = await Promise.all([zonekeep(...args), zonekeep(...args, "--json")]);

  expect(JSON.parse(json.out)).toEqual({ error: expect.stringMatching(reason) });
  expect(plain).toEqual({ code, out: "", err: json.err });
  expect(json.code).toBe(code);
});

test("a server that cannot start says why as JSON", async () => {
  const { code, out } = await zonekeep("serve", GONE, "--port", "0", "--data", scratch(), "--json");

  expect([code, JSON.parse(out)]).toEqual([1, { error: expect.stringMatching(/no such file/) }]);
});

test.each([[["--at", "5"]], [["--at=soon"]]])("replay %j needs no --json for it", async (flags) => {
  expect(JSON.parse((await zonekeep("replay", GONE, ...flags)).out)).toEqual({
    error: expect.any(String),
  });
});

test.each([
  ["throws with nobody to catch it", "setTimeout(() => { throw new Error('boom'); });", 1, /boom/],
  ["ends the process", "process.exit(7);", 7, /exit code 7/],
])("a plugin that %s still leaves JSON", async (_, code, exitCode, reason) => {
  const plugin = `${code} await new Promise((done) => setTimeout(done, 5000));`;
  const world = worldOf(TWO_ZONES, { plugins: "p.mjs" }, { "p.mjs": plugin });
  const run = await zonekeep("check", world, "--json");

  expect([run.code, JSON.parse(run.out)]).toEqual([
    exitCode,
    { error: expect.stringMatching(reason) },
  ]);
});

test("a failure that has a result of its own prints that alone", async () => {
  const { code, out } = await zonekeep("check", GONE, "--json");

  expect([code, JSON.parse(out)]).toMatchObject([1, { problems: [{ code: "not-found" }] }]);
});

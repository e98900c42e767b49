import { readFileSync } from "node:fs";
import path from "node:path";
import { run } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";
import { CLI } from "../support/processes.ts";

const SETTINGS = "[Install]\nCheckForUpdates=false\nDisplayNews=false\n";

/**
 * Scripts cannot read the Issues view or reach another's tool, so this runs before the extension
 * and notes both on their way to Tiled.
 */
const SPY = `
  var issues = [], logged = [], tool, real = tiled;
  tiled = {};
  (function () {
    function note(kind) {
      return function (text, jump) { issues.push({ kind: kind, text: text, jump: jump }); real[kind](text, jump); };
    }
    var spies = {
      error: note("error"),
      warn: note("warn"),
      log: function (text) { logged.push(text); },
      registerTool: function (id, definition) { return (tool = real.registerTool(id, definition)); },
    };
    function forward(key) {
      Object.defineProperty(tiled, key, { get: function () { return spies[key] || real[key]; } });
    }
    for (var key in real) forward(key);
  })();`;

let installed: Promise<string> | undefined;

/** The script as `zonekeep tiled install` writes it. */
function extension(): Promise<string> {
  return (installed ??= run(process.execPath, [CLI, "tiled", "install", "--json"], {
    env: { XDG_CONFIG_HOME: scratch(), HOME: scratch() },
  }).then(({ out, err }) => readFileSync(JSON.parse(out || err).file, "utf8")));
}

export async function runTiled(program: string, args: string[], script = "", env = {}) {
  const home = scratch({
    "mapeditor.org/tiled.conf": SETTINGS,
    "tiled/extensions/spy.js": SPY + script,
    "tiled/extensions/zonekeep/zonekeep.js": await extension(),
  });
  const folders = { XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, XDG_RUNTIME_DIR: home };
  return run("timeout", ["50", program, ...args], {
    env: { ...folders, QT_QPA_PLATFORM: "offscreen", BROWSER: "true", ...env },
  });
}

/** Opens the editor on these files, runs `body` with `map` in it, and answers with what it returns. */
export async function inEditor(program: string, files: string[], body: string, env = {}) {
  const script = `
    var hasRun = false;
    tiled.activeAssetChanged.connect(function (map) {
      if (hasRun || !map) return;
      hasRun = true;
      Qt.callLater(function () {
        var result;
        try { result = (function () { ${body} })(); } catch (error) { result = error + " " + error.stack; }
        console.log("RESULT " + JSON.stringify(result));
        tiled.openAssets.forEach(function (asset) { tiled.close(asset); });
        tiled.trigger("Quit");
      });
    });`;
  const { err } = await runTiled(program, ["--new-instance", ...files], script, env);
  const [, result] = /RESULT (.*)/.exec(err) ?? [];
  if (!result) throw new Error(`Tiled gave no result on ${path.basename(files[0]!)}:\n${err}`);
  return JSON.parse(result);
}

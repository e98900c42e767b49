import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { ART, drawn, room } from "../formats/zone-file/maps.ts";
import { needProgram, PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";
import { CLI } from "../support/processes.ts";
import * as sheets from "../support/sheets.ts";
import type { Files, Reading } from "./follow.ts";
import { programmersPages } from "./programmers-pages.ts";

const { still } = sheets;
const PLAN = `${".".repeat(16)} `.repeat(10);
const YARD = 'tiles: ["......", "......", "......"]\n';

let written: Record<string, Buffer> | undefined;

/** What `zonekeep init my-world` writes. */
function starter(): Record<string, Buffer> {
  if (written) return written;
  const folder = path.join(scratch(), "my-world");
  const out = execFileSync(process.execPath, [CLI, "init", folder, "--json"], { stdio: "pipe" });
  const names: string[] = JSON.parse(String(out)).files;
  written = Object.fromEntries(names.map((name) => [name, readFileSync(path.join(folder, name))]));
  return written;
}

const yard = (): Files => ({ "yard.yaml": YARD });
const picture = (name: string) => readFileSync(path.join(PROJECT, "docs/images", name));

const twoMaps = (): Files => ({
  "tiles.png": ART,
  "world.yaml": "start: village",
  "village.tmj": room(PLAN, drawn("", "portal", [0, 9], { to: "forest" })),
  "forest.tmj": room(PLAN, drawn("", "portal", [0, 9], { to: "village" })),
});

/** The starter's maps and art, side by side, with no zone file or world file. */
const bareMaps = (): Files =>
  Object.fromEntries(
    Object.entries(starter()).flatMap(([name, content]): [string, string | Buffer][] => {
      if (name.startsWith("art/")) return [[name, content]];
      return name.endsWith(".tmx")
        ? [[path.basename(name), String(content).replaceAll("../art", "art")]]
        : [];
    }),
  );

/** The samples' portals lead to a village, which has none of its own, and which some samples do not use. */
const besideVillage = (files: Files): Reading => ({
  given: () => ({ "village.yaml": YARD, ...files }),
  expected: ["no-way-in", "no-way-out"],
});

const eachOf = (names: string[], fileOf: (name: string) => [string, Buffer]) =>
  Object.fromEntries(names.map(fileOf));

const everySheet = (): Files => ({
  ...yard(),
  ...eachOf(["crate", "rifle"], (name) => [`art/${name}.png`, still(name)]),
  ...eachOf(["body", "hair", "helmet"], (name) => [
    `art/${name}.png`,
    sheets.lpcSheet(name, { rows: 4 }),
  ]),
  ...eachOf(["zap", "thud", "coin", "coin-2"], (name) => [`sounds/${name}.wav`, sheets.beep()]),
  "art/marine.png": sheets.rpgMakerSheet("marine"),
  "art/people.png": sheets.rpgMakerSheet("people", 8),
  "art/robot.png": sheets.gridSheet("robot", 4, 5, [24, 32]),
  "art/icons.png": sheets.gridSheet("icons", 16, 2, [32, 32]),
  ...sheets.aseprite("art/beetle", { idle: 1, walk: 2, Swipe: 1 }),
  ...sheets.texturePacker("art/creatures", ["bat-fly.0", "crab-walk.0"]),
  ...sheets.flare("art/goblin", { stance: 1 }),
  ...sheets.tileset("art/props"),
});

/** How each page that has samples is followed. A page with samples that is not here fails. */
export const PAGES: Record<string, Reading> = {
  "README.md": {},
  "docs/first-world.md": { elsewhere: { "": "test/authoring/first-world.test.ts" } },
  "docs/upgrading.md": { given: starter },

  "docs/guides/own-maps.md": { given: bareMaps },
  "docs/guides/own-art.md": {
    given: () => ({
      ...starter(),
      ...eachOf(["robot.png", "battery.png"], (name) => [`art/${name}`, picture(name)]),
    }),
  },
  "docs/guides/class.md": { given: starter },
  "docs/guides/boss.md": { given: starter },
  "docs/guides/live-game.md": {
    given: () => ({ "tiles.png": ART, "crypt.tmj": room(PLAN) }),
  },
  "docs/guides/page.md": { given: yard, elsewhere: { "<iframe": "test/browser/page.test.ts" } },
  "docs/guides/words.md": { elsewhere: { "speak.mjs": "test/words/world.test.ts" } },
  "docs/guides/tiled-extension.md": { given: starter, isSkipped: !needProgram("tiled") },

  "docs/reference/zone-files.md": { given: twoMaps, isApart: true },
  "docs/reference/triggers.md": { given: twoMaps, isApart: true },
  "docs/reference/abilities.md": { given: yard, isApart: true },
  "docs/reference/variables.md": {},
  "docs/reference/looks.md": { given: everySheet, isApart: true },
  "docs/reference/other-games.md": {
    elsewhere: { "conventions:": "test/formats/tiled/conventions/advice.test.ts" },
  },
  "docs/reference/checking.md": {
    given: () => ({ "forest.yaml": `${YARD}objects: { gate: { at: [0, 0], to: meadow } }` }),
    expected: ["unknown-zone"],
  },
  "docs/reference/convert-and-render.md": { given: starter },
  "docs/reference/demo-world.md": {},
  "docs/reference/formats/grid.md": {
    ...besideVillage({ "hill.png": still("hill", 192), "wolf.png": still("wolf") }),
    files: { csv: "room.csv" },
    isApart: true,
  },
  "docs/reference/formats/flare.md": {
    ...besideVillage({
      "crypt/images/stone.png": still("stone", 32),
      "crypt/tilesetdefs/stone.txt":
        "img=images/stone.png\ntile=1,0,0,16,16,8,8\ntile=2,16,0,16,16,8,8\n",
    }),
  },
  "docs/reference/formats/antorax.md": {
    ...besideVillage({ "tiles.png": still("tiles", 240, 60) }),
  },

  ...programmersPages(starter),
};

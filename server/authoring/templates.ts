import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";

/** What `init` can write: a folder of the package, and the demo's tilesets that its maps use. */
export const TEMPLATES = {
  starter: { folder: "starter", tilesets: ["ground", "props", "trees"] },
  station: { folder: "examples/station", tilesets: [] },
};

export type Template = keyof typeof TEMPLATES;

/** Every new world gets the starter's, by their names there. npm leaves a .gitignore out of a package. */
const SETTINGS = {
  ".gitignore": "gitignore",
  ".vscode/extensions.json": ".vscode/extensions.json",
  ".vscode/settings.json": ".vscode/settings.json",
};

/** The store that `serve` leaves in a folder, hidden files, and what `init` writes by other means. */
const NOT_COPIED = /^(\.|data\/|gitignore$)|\.tiled-(project|session)$/;

/** By their paths in the new world. `home` is the folder that the package is installed in. */
export function templateFiles(home: string, template: Template): Map<string, Buffer> {
  const { folder, tilesets } = TEMPLATES[template];
  const own = readdirSync(path.join(home, folder), { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll(path.sep, "/"))
    .filter((name) => !NOT_COPIED.test(name) && statSync(path.join(home, folder, name)).isFile());
  const art = tilesets.flatMap((name) => [`art/${name}.tsx`, `art/${name}.png`]);
  const read = (from: string, name: string): Buffer => readFileSync(path.join(home, from, name));
  return new Map([
    ...Object.entries(SETTINGS).map(([name, file]) => [name, read("starter", file)] as const),
    ...own.map((name) => [name, read(folder, name)] as const),
    ...art.map((name) => [name, read("zones", name)] as const),
  ]);
}

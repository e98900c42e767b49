import { readdirSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import {
  loadMap,
  loadTileset,
  saveMap,
  saveTileset,
} from "../../../../server/formats/tiled/document/index.ts";
import { storeZstd } from "../../../../server/formats/tiled/document/tile-data/zstd.ts";
import { needCorpus, needProgram } from "../../../support/needs.ts";
import { scratch } from "../../../support/scratch.ts";
import { EVERYTHING, expectedIn } from "./corpus.ts";
import { exportedByTiled } from "./real-tiled.ts";

const tiled = needProgram("tiled");
const corpus = needCorpus();

const COPIERS = {
  map: { copy: (from, to) => saveMap(loadMap(from), to), extensions: ["tmx", "tmj"] },
  tileset: { copy: (from, to) => saveTileset(loadTileset(from), to), extensions: ["tsx", "tsj"] },
};

/** Saves each file in both syntaxes, in another folder, and has Tiled export all three. */
function exportsOf(kind: "map" | "tileset", files: string[]) {
  const { copy, extensions } = COPIERS[kind];
  const folder = scratch();
  const trios = files.map((file, index) => {
    const copies = extensions.map((extension) => path.join(folder, `${index}/copy.${extension}`));
    for (const each of copies) copy(file, each);
    return [file, ...copies];
  });
  const exported = exportedByTiled(tiled!, kind, trios.flat());
  return files.map((file, index) => {
    const [original, xml, json] = exported.slice(index * 3);
    return { file, original, xml, json };
  });
}

/**
 * Where Tiled 1.8 reads the same thing in two ways. From JSON it reads no repeats and no id of a collision
 * group. From XML it reads no list, and no class without members. It never reads 1.9's `class`.
 */
const KNOWN_DIFFERENCES: [file: RegExp, difference: RegExp][] = [
  [/everything|all_layer_types|tiled_repeat/, /\.repeat[xy]$/],
  [/tiled_class_property/, /^json\.layers\.1\.objects\.0\.properties\.1\.(type|value)$/],
  [/list_property/, /^json\.layers\.1\.objects\.0\.properties\.0\.(type|value)$/],
  [/class-attribute/, /\.objects\.\d\.type$/],
  [/individual_images|external_tileset_dif_dir/, /^(xml|json)\.tiles\.\d\.type$/],
  [/grass_walls/, /^json\.tiles\.\d+\.objectgroup\.id$/],
];

function differences(first, second, where: string): string[] {
  if (first === second) return [];
  if (typeof first !== "object" || typeof second !== "object") return [where];
  const keys = Object.keys({ ...first, ...second });
  return keys.flatMap((key) => differences(first[key], second[key], `${where}.${key}`));
}

function unexplainedDifferences(kind: "map" | "tileset", files: string[]) {
  return exportsOf(kind, files).flatMap(({ file, original, xml, json }) => {
    if (!original) return [`${file}: Tiled did not open it`];
    const known = KNOWN_DIFFERENCES.filter(([name]) => name.test(file));
    return [...differences(original, xml, "xml"), ...differences(original, json, "json")]
      .filter((where) => !known.some(([, difference]) => difference.test(where)))
      .map((where) => `${file}: ${where}`);
  });
}

describe.skipIf(!tiled)("real Tiled", () => {
  test("reads our copies of a map that uses every feature as it reads the original", () => {
    expect(unexplainedDifferences("map", [EVERYTHING])).toEqual([]);
  });

  test("notices when a copy differs", () => {
    const map = loadMap(EVERYTHING);
    map.layers[0]!.opacity = 0.25;
    const file = path.join(scratch(), "changed.tmx");
    saveMap(map, file);

    const [original, changed] = exportedByTiled(tiled!, "map", [EVERYTHING, file]);

    expect(differences(original, changed, "xml")).toEqual(["xml.layers.0.opacity"]);
  });

  test("reads the zstd that we write on Node 20", () => {
    const gids = new Uint32Array(300 * 300).fill(2, 70_000);
    const data = storeZstd(Buffer.from(gids.buffer)).toString("base64");
    const layer = (attributes, text) =>
      `<layer width="300" height="300"><data ${attributes}>${text}</data></layer>`;
    const folder = scratch({
      "map.tmx": `<map orientation="orthogonal" width="300" height="300" tilewidth="16" tileheight="16">
        <tileset firstgid="1" source="${path.join(EVERYTHING, "../parts/meadow.tsx")}"/>
        ${layer('encoding="base64" compression="zstd"', data)}
        ${layer('encoding="csv"', gids.join())}
      </map>`,
    });

    const [exported] = exportedByTiled(tiled!, "map", [path.join(folder, "map.tmx")]);

    expect(exported.layers[0].data).toEqual([...gids]);
  });

  test.skipIf(!corpus)("reads our copies of every map in the corpus as the originals", () => {
    const maps = ["tiled", "cases"].flatMap((name) => expectedIn(path.join(corpus!, name)));
    const files = maps.map(({ file }) => file);
    expect(unexplainedDifferences("map", files)).toEqual([]);
  });

  test.skipIf(!corpus)("reads our copies of every tileset in the corpus as the originals", () => {
    const tilesets = readdirSync(path.join(corpus!, "tiled"), { recursive: true, encoding: "utf8" })
      .filter((name) => /(\.tsx|tileset\.json)$/.test(name))
      .map((name) => path.join(corpus!, "tiled", name));
    expect(unexplainedDifferences("tileset", tilesets)).toEqual([]);
  });
});

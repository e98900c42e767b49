import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../../server/cli/write-files.ts";
import { formatMap, loadMap } from "../../server/formats/tiled/document/index.ts";
import { copyMap } from "../../server/formats/tiled/from-zone/index.ts";
import { loadWorld } from "../../server/world/load.ts";
import { EVERYTHING } from "../formats/tiled/document/corpus.ts";
import { scratch } from "../support/scratch.ts";

const HUT = `<map orientation="orthogonal" width="2" height="1" tilewidth="8" tileheight="8">
  <objectgroup name="mobs"><object id="1" name="Rat" x="4" y="4"/></objectgroup></map>`;

describe("Tiled to Tiled", () => {
  function copy(input: string, out: string) {
    const conversion = copyMap(input, out);
    writeFiles(conversion.files, { force: false, inputs: conversion.inputs });
    return conversion.check();
  }

  test("there and back loses nothing", () => {
    const [json, xml] = ["a/all.tmj", "b/all.tmx"].map((name) => path.join(scratch(), name));
    copy(EVERYTHING, json!);
    copy(json!, xml!);
    expect(readFileSync(xml!, "utf8")).toBe(formatMap(loadMap(EVERYTHING), { file: xml }));
  });

  test("the zone file comes along, with its comments, and still finds its sounds", async () => {
    const zoneFile = "# Mine\nmusic: hum.wav\nmobs: { Rat: { level: 9 } }\n";
    const folder = scratch({ "hut/map.tmx": HUT, "hut/zone.yaml": zoneFile, "hut/hum.wav": "" });

    expect(copy(path.join(folder, "hut/map.tmx"), path.join(folder, "new/shed.tmj"))).toEqual([]);

    expect(readFileSync(path.join(folder, "new/shed.zone.yaml"), "utf8")).toBe(
      zoneFile.replace("hum", "../hut/hum"),
    );
    const { world } = await loadWorld(path.join(folder, "new"));
    expect(world!.zones.get("shed")!.mobs[0]!.level).toBe(9);
  });

  test("a zone file that the new map finds is not copied", () => {
    const folder = scratch({ "hut.tmx": HUT, "hut.yaml": "name: Hut" });
    copy(path.join(folder, "hut.tmx"), path.join(folder, "hut.tmj"));
    expect(readdirSync(folder).sort()).toEqual(["hut.tmj", "hut.tmx", "hut.yaml"]);
  });

  test("a map that loses its zone.yaml by no longer being alone is warned of", () => {
    const folder = scratch({ "hut.tmx": HUT, "zone.yaml": "name: Hut" });
    const problems = copy(path.join(folder, "hut.tmx"), path.join(folder, "shed.tmx"));
    expect(problems).toMatchObject([
      { code: "zone-file-lost", file: path.join(folder, "hut.tmx") },
    ]);
  });
});

test("the input is never written over, even by a link and with --force", () => {
  const folder = scratch({ "hut.tmx": HUT });
  const [input, link] = [path.join(folder, "hut.tmx"), path.join(folder, "link.tmj")];
  symlinkSync(input, link);
  const { files, inputs } = copyMap(input, link);

  expect(() => writeFiles(files, { force: true, inputs })).toThrow(
    "is one of the zone's own files",
  );
  expect(readFileSync(input, "utf8")).toBe(HUT);
});

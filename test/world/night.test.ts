import path from "node:path";
import { describe, expect, test } from "vitest";
import { decodeZonePayload } from "../../shared/protocol/zone-payload.ts";
import { Scene } from "../../server/testing/scene.ts";
import { publicationOf } from "../../server/world/publish.ts";
import { open, textOf, TMX } from "../formats/open.ts";

describe("night", () => {
  const NIGHT_TILE =
    '<tile id="0"><properties><property name="night" value="1"/></properties></tile>';
  const SONGS = { "a.ogg": "", "b.ogg": "" };
  const TARN = {
    "pond/map.json": textOf("isleward-room-resource/tarn/map.json"),
    "pond/zone.yaml": "objects: { lamp: { type: light, at: [1, 1] } }",
  };

  test.each([
    ["nothing", true, { "pond.tmx": TMX }],
    [
      "one song for day and night",
      true,
      { "pond.tmx": TMX, ...SONGS, "pond.yaml": "music: a.ogg" },
    ],
    ["Isleward's lights", true, TARN],
    ["a day's length", false, { ...TARN, "world.yaml": "dayMinutes: 10" }],
    ["a time", false, { "pond.tmx": TMX, "pond.yaml": "time: night" }],
    ["a light", false, { "pond.tmx": TMX, "pond.yaml": TARN["pond/zone.yaml"] }],
    ["night music", false, { "pond.tmx": TMX, ...SONGS, "pond.yaml": "nightMusic: b.ogg" }],
    ["a night tile", false, { "pond.tmx": TMX.replace("</tileset>", `${NIGHT_TILE}</tileset>`) }],
  ])("with %s, a zone stays lit: %s", async (_, staysLit, files) => {
    const { world, zones } = await open(files);
    const published = await publicationOf(zones.pond, world);
    const { bytes } = published.files.get(path.basename(published.payloadUrl));
    expect(decodeZonePayload(bytes).ambience.staysLit).toBe(staysLit);
  });

  test("still falls for the triggers of a zone that stays lit", async () => {
    const { world } = await open({
      "pond.tmx": TMX,
      "pond.yaml": "objects: { owl: { at: [2, 2], if: { time: night }, do: { coins: 5 } } }",
    });
    const scene = new Scene(world, [], 1);
    const ada = scene.join("Ada");
    scene.setTime("night");
    scene.advance({ ticks: 1 });
    ada.walkTo({ x: 2, y: 2 });
    scene.advance({ seconds: 2 });
    expect(ada.count("coins")).toBe(5);
  });
});

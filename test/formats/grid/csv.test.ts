import { describe, expect, test } from "vitest";
import { open, ROOM, TMX } from "../open.ts";

describe("a CSV file", () => {
  test("is a grid", async () => {
    const { room } = (await open("grid-as-csv")).zones;
    expect([room.layout.columns, room.layout.rows, room.census.blocked]).toEqual([5, 4, 15]);
  });

  test.each([
    ["semicolons", ROOM.replaceAll(",", ";")],
    ["tabs, in UTF-16", Buffer.from(`\uFEFF${ROOM.replaceAll(",", "\t")}`, "utf16le")],
    ["quotes and CRLF", ROOM.replace(/\d/g, '"$&"').replaceAll("\n", "\r\n")],
    ["decimal commas", ROOM.replaceAll(",", ";").replace(/\d/g, "$&,0")],
    ["exponents", ROOM.replace(/\d/g, "$&.00E+00")],
    ["full-width digits", ROOM.replaceAll("1", "１").replaceAll("0", "０")],
    ["a sep line", `sep=;\n${ROOM.replaceAll(",", ";")}`],
    [
      "a title and margins",
      `"Room, first floor",,,,,,\n,,,,,,\n${ROOM.replace(/.+/g, ",$&,")},,,,,,`,
    ],
    ["characters", ROOM.replaceAll("1", "#").replaceAll("0", ".")],
  ])("may have %s", async (_, text) => {
    const { zones, errors } = await open({ "room.csv": text });
    const { room } = (await open("grid-as-csv")).zones;
    expect([zones.room.layout, zones.room.terrain, errors]).toEqual([
      room.layout,
      room.terrain,
      [],
    ]);
  });

  test("takes its types from its zone file", async () => {
    const { zones, errors } = await open({
      "pond.tmx": TMX,
      "room.csv": "rock,rock\ngrass,rock",
      "room.yaml": "types: { rock: wall, grass: floor }",
    });
    expect([zones.room.census.blocked, errors]).toEqual([3, []]);
  });

  test("has its short row named at its line", async () => {
    const { errors } = await open({ "room.csv": `My room\n${ROOM}1,1\n` });
    expect(errors).toMatchObject([{ code: "wrong-size", line: 6 }]);
  });

  test.each(["#REF!", "NaN", "1 x"])("has a stray %s named at its line", async (slip) => {
    const text = ROOM.replace("0", slip);
    const told = { line: 2, message: expect.stringContaining(`the tile "${slip}"`) };
    expect((await open({ "room.csv": text })).errors).toMatchObject([told]);
    const { problems } = await open({ "room.csv": text, "pond.tmx": TMX });
    expect(problems).toContainEqual(expect.objectContaining(told));
  });

  test.each(["", "name,price,rare\n" + "0,1,0\n".repeat(20)])(
    "that is no map is named, where there is no other (%#)",
    async (text) => {
      const message = expect.stringMatching(/"room.csv" is empty, or looks like a table.*types/);
      expect((await open({ "room.csv": text })).errors).toMatchObject([{ message }]);
    },
  );

  test.each([
    ["items.csv", "name,price,rare\nBun,1,0\nPie,1,0\nAle,1,1"],
    ["levels.csv", "1,0,0,0\n2,0,0,0\n3,1,1,0\n4,1,1,1"],
    ["prices.csv", "10,25,40\n7,90,15\n33,8,61"],
    ["weakness.csv", "1,2,1,1\n1,1,2,1\n2,1,1,1\n1,1,1,2"],
    ["pond.csv", ROOM],
    ["out/pond_Walls.csv", ROOM],
  ])("%s is no zone", async (name, text) => {
    const { played, errors } = await open({ "pond.tmx": TMX, [name]: text });
    expect([played, errors]).toEqual([{ pond: "pond.tmx" }, []]);
  });

  test("takes neither the start nor a zone file from a map that is there", async () => {
    const { world, zones } = await open({
      "fen/a.csv": ROOM,
      "fen/reeds.yaml": "tiles: ['...']",
      "fen/zone.yaml": "name: The Fen",
    });
    expect([zones.fen.banner.name, zones.a.banner.name]).toEqual(["The Fen", "a"]);
    expect(world.rules.start.zone).toBe("fen");
  });
});

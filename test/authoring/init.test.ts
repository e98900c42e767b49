import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { editorFilesOf } from "../../server/authoring/editor-files.ts";
import { loadWorld } from "../../server/world/load.ts";
import { zonekeep, zonekeepJson } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";
import { starterWorld } from "./starter.ts";

test("init writes nothing if one of its files is there", async () => {
  const folder = scratch({ "world.yaml": "name: Mine" });
  const { code, err } = await zonekeep("init", folder);

  expect([code, readdirSync(folder)]).toEqual([1, ["world.yaml"]]);
  expect(err).toMatch(/world\.yaml" is there already/);
});

test("the station is a template too, with the same files for editors", async () => {
  const folder = path.join(scratch(), "mine");
  const { json } = await zonekeepJson("init", folder, "--template", "station");

  expect(json.files).toEqual(
    expect.arrayContaining([".gitignore", ".vscode/settings.json", "mine.tiled-project"]),
  );
  expect(json.files).not.toContain("art/trees.png");
  expect(await zonekeep("check", folder)).toMatchObject({ out: "5 zones: no problems.\n" });
});

test("a template that there is not is refused, and those that there are are named", async () => {
  const folder = scratch();
  const { code, err } = await zonekeep("init", folder, "--template", "castle");

  expect([code === 0, readdirSync(folder)]).toEqual([false, []]);
  expect(err).toMatch(/castle.*starter, station/);
});

test("the classes' defaults change nothing in a zone", async () => {
  const folder = starterWorld();
  const withClasses = await loadWorld(folder);
  rmSync(path.join(folder, "world.tiled-project"));

  expect(withClasses.problems.filter(({ severity }) => severity !== "note")).toEqual([]);
  const { world } = await loadWorld(folder);
  // Made of functions, which are never equal.
  world!.rules.interpreter = withClasses.world!.rules.interpreter;
  expect(withClasses.world).toEqual(world);
  expect(withClasses.world!.zones.get("meadow")!.doors).toMatchObject([
    { key: "Garden Key", locked: true },
  ]);
});

test("--refresh brings back our types and schemas, and keeps the author's", async () => {
  const folder = starterWorld({ ".zonekeep/zone.schema.json": "{}", "world.yaml": "name: Mine" });
  const file = path.join(folder, "world.tiled-project");
  const project = JSON.parse(readFileSync(file, "utf8"));
  const mob = project.propertyTypes.find(({ name }) => name === "mob");
  const theirs = [
    { name: "faction", type: "string", value: "hostile" },
    { name: "note", type: "string", value: "" },
  ];
  const weather = { id: 90, name: "weather", type: "enum", values: ["rain"] };
  const propertyTypes = [{ ...mob, members: theirs }, weather];
  writeFileSync(file, JSON.stringify({ ...project, commands: [{ name: "mine" }], propertyTypes }));

  const { json } = await zonekeepJson("init", folder, "--refresh");
  const after = JSON.parse(readFileSync(file, "utf8"));
  const ids = after.propertyTypes.map(({ id }) => id);

  expect(json.files).toHaveLength(4);
  expect(readFileSync(path.join(folder, "world.yaml"), "utf8")).toBe("name: Mine");
  expect(readFileSync(path.join(folder, ".zonekeep/zone.schema.json"), "utf8")).toContain("mobs");
  expect(after.commands).toEqual([{ name: "mine" }]);
  expect(after.propertyTypes).toContainEqual(weather);
  expect(after.propertyTypes.find(({ id }) => id === mob.id).members).toEqual(
    expect.arrayContaining([...theirs, { name: "level", type: "string", value: "" }]),
  );
  expect(new Set(ids).size).toBe(project.propertyTypes.length + 1);
});

test("an author's own file of object types stays in force", () => {
  const folder = scratch({
    "objecttypes.xml": '<objecttypes><objecttype name="mob" color="#ff0000"/></objecttypes>',
  });
  const project = JSON.parse(editorFilesOf(folder).get(`${path.basename(folder)}.tiled-project`)!);
  const names = project.propertyTypes.map(({ name }) => name);

  expect(project.objectTypesFile).toBe("objecttypes.xml");
  expect([names.includes("mob"), names.includes("door")]).toEqual([false, true]);
});

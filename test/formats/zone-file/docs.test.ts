import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ACTIONS } from "../../../server/formats/zone-file/actions.ts";
import { CONDITIONS } from "../../../server/formats/zone-file/conditions.ts";
import { OBJECT_TYPES } from "../../../server/formats/zone-file/objects/index.ts";
import { PROJECT } from "../../support/needs.ts";
import { drawn, load, room } from "./maps.ts";

const PLAN = `${".".repeat(16)} `.repeat(10);
const WORLD = {
  "world.yaml": "start: village",
  "village.tmj": room(PLAN, drawn("", "portal", [0, 9], { to: "forest" })),
  "forest.tmj": room(PLAN, drawn("", "portal", [0, 9], { to: "village" })),
};

test.each(["zone-files.md", "triggers.md"])(
  "every example in %s loads without a problem",
  async (page) => {
    const text = readFileSync(path.join(PROJECT, "docs/reference", page), "utf8");
    const examples = [...text.matchAll(/```yaml\n# (\S+)\n(.*?)```/gs)];
    expect(examples).toHaveLength(text.split("```yaml").length - 1);

    for (const [, name, example] of examples)
      expect((await load({ ...WORLD, [name!]: example! })).problems).toEqual([]);
  },
);

test("every action, condition and type of object describes itself", () => {
  const words = [ACTIONS, CONDITIONS, OBJECT_TYPES].flatMap((table) => Object.entries(table));

  expect(words.filter(([, { schema }]) => !schema.description).map(([word]) => word)).toEqual([]);
});

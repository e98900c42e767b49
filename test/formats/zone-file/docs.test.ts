import { expect, test } from "vitest";
import { ACTIONS } from "../../../server/formats/zone-file/actions.ts";
import { CONDITIONS } from "../../../server/formats/zone-file/conditions.ts";
import { OBJECT_TYPES } from "../../../server/formats/zone-file/objects/index.ts";

test("every action, condition and type of object describes itself", () => {
  const words = [ACTIONS, CONDITIONS, OBJECT_TYPES].flatMap((table) => Object.entries(table));

  expect(words.filter(([, { schema }]) => !schema.description).map(([word]) => word)).toEqual([]);
});

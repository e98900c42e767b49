import path from "node:path";
import { format } from "prettier";
import { expect, test } from "vitest";
import { referenceOf } from "../../server/authoring/reference.ts";
import { flagOf, SETTING_NAMES, Settings, variableOf } from "../../server/http/settings.ts";
import { PROJECT } from "../support/needs.ts";

test("docs/reference/keys.md is what the definitions say; `npm run docs` writes it again", async () => {
  const defaults = Settings.parse({});
  const settings = SETTING_NAMES.map((name) => ({
    flag: defaults[name] === true ? flagOf(name).replace("--", "--no-") : flagOf(name),
    variable: variableOf(name),
    default: defaults[name],
    meaning: Settings.shape[name].description,
  }));
  const page = await format(referenceOf(settings), { parser: "markdown", printWidth: 100 });

  const unexplained = page.split("\n").filter((row) => /^\| `.*\| +\|$/.test(row));
  expect(unexplained).toEqual([]);
  await expect(page).toMatchFileSnapshot(path.join(PROJECT, "docs/reference/keys.md"));
});

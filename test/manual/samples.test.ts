import { expect, test } from "vitest";
import { fencesIn, isOnlyShown, MANUAL, textOf } from "../support/docs.ts";
import { follow } from "./follow.ts";
import { PAGES } from "./pages.ts";

test("every page that has a sample is followed", () => {
  const sampled = MANUAL.filter((page) => !fencesIn(page).every(isOnlyShown));

  expect(Object.keys(PAGES).sort()).toEqual(sampled.sort());
});

test.for(Object.entries(PAGES))(
  "the samples of %s work",
  { timeout: 180_000 },
  async ([page, reading], { skip }) => {
    skip(reading.isSkipped === true);
    for (const [text, file] of Object.entries(reading.elsewhere ?? {})) {
      expect(textOf(page)).toContain(text);
      const name = page.replace(/^docs\/|\.md$/g, "");
      expect(textOf(file).includes(name), `${file} does not name ${page}`).toBe(true);
    }

    await follow(page, reading);
  },
);

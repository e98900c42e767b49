import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { MANUAL, textOf } from "../support/docs.ts";
import { PROJECT } from "../support/needs.ts";

const proseOf = (page: string) => textOf(page).replaceAll(/^ *```[^]*?^ *```$/gm, "");

/** As GitHub makes them from headings. */
function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading = ""]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

const LINKS = MANUAL.flatMap((page) =>
  [...proseOf(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, file, anchor]) => ({
    page,
    target: file ? path.posix.join(path.posix.dirname(page), file) : page,
    anchor: anchor ?? "",
  })),
);

test("every link in the manual leads to a file, and to a heading in it", () => {
  const broken = LINKS.filter(
    ({ target, anchor }) =>
      !existsSync(path.join(PROJECT, target)) || (anchor && !anchorsOf(target).includes(anchor)),
  );

  expect(LINKS.length).toBeGreaterThan(100);
  expect(broken.map(({ page, target, anchor }) => `${page}: ${target}#${anchor}`)).toEqual([]);
});

test("the index lists every page, and some page shows every picture", () => {
  const listed = LINKS.filter(({ page }) => page === "docs/README.md").map(({ target }) => target);
  const pictures = readdirSync(path.join(PROJECT, "docs/images")).map((it) => `docs/images/${it}`);

  expect(MANUAL.filter((page) => !page.endsWith("README.md") && !listed.includes(page))).toEqual(
    [],
  );
  expect(pictures.filter((each) => !LINKS.some(({ target }) => target === each))).toEqual([]);
});

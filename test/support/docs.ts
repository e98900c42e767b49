import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { PROJECT } from "./needs.ts";

/** Every page, by its path in the project. */
export const MANUAL = [
  "README.md",
  ...readdirSync(path.join(PROJECT, "docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll(path.sep, "/")}`)
    .sort(),
];

export interface Sample {
  language: string;
  code: string;
  /** The file that a comment on its first line names. */
  file: string | undefined;
  /** That comment ends in "at the end", so it adds to the file. */
  isAdded: boolean;
  /** The heading that it stands under. */
  section: string;
  line: number;
}

export function textOf(page: string): string {
  return readFileSync(path.join(PROJECT, page), "utf8");
}

/** The fenced blocks of a page, in order, those in lists too. */
export function fencesIn(page: string): Sample[] {
  const text = textOf(page);
  let section = "";
  return [...text.matchAll(/^#+ (.*)$|^( *)```(\w*).*\n([^]*?)^ *```$/gm)].flatMap((match) => {
    const [, heading, indent = "", language = "", body = ""] = match;
    if (heading !== undefined) return ((section = heading), []);
    const code = body.replaceAll(new RegExp(`^${indent}`, "gm"), "");
    const [, file, rest = ""] =
      /^(?:\/\/|#|\/\*|<!--) ([\w./-]+\.\w+)(,.*| \*\/| -->)?\n/.exec(code) ?? [];
    const line = text.slice(0, match.index).split("\n").length;
    return { language, code, file, isAdded: rest.endsWith("at the end"), section, line };
  });
}

/** Output, a diagram or a list of files, which there is no way to run. */
export function isOnlyShown({ language }: Sample): boolean {
  return language === "text" || language === "mermaid";
}

/** The samples of a page that name their file, or only those under one heading. */
export function samplesIn(page: string, heading?: string): Record<string, string> {
  return Object.fromEntries(
    fencesIn(page).flatMap(({ file, code, section }) =>
      file && section === (heading ?? section) ? [[file, code]] : [],
    ),
  );
}

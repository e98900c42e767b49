import fc from "fast-check";
import { expect, test } from "vitest";
import { Unreadable } from "../../../server/content/problems.ts";
import { runsIn } from "../../../server/formats/files/yaml-runs.ts";
import { parseYaml } from "../../../server/formats/files/yaml.ts";

/** Only a long text has its runs taken out. */
const PADDING = `#${" ".repeat(66_000)}\n`;

const LAYOUTS: ((members: string[]) => string)[] = [
  (members) => `[${members.join(", ")}]`,
  (members) => `[${members.join(",")}]`,
  (members) => `[\n    ${members.join(",\n    ")}\n  ]`,
  (members) => `- ${members.join("\n    - ")}`,
  (members) => members.join(", "),
  (members) => `x # ${members.join(", ")}`,
  (members) => `|\n    - ${members.join("\n    - ")}`,
  (members) => `{ ${members.map((_, index) => `k${index}`).join(", ")} }`,
  (members) => `"${members.join(", ").replaceAll('"', "")}"`,
];

const member = fc.constantFrom(
  ...'0 1 12 -1 -0 007 1.50 . wall null True "#" \'1\' "a_b"'.split(" "),
  '" "',
);
const row = fc
  .tuple(fc.constantFrom(...LAYOUTS), fc.array(member, { minLength: 8, maxLength: 20 }))
  .map(([layOut, members]) => `  - ${layOut(members)}\n`);
const slip = fc.tuple(fc.nat(), fc.constantFrom("", " ", "\n", ...'[],:#"-&e'.split("")));

/** Every value with its line, or else the refusal. */
function outcomeOf(text: string): unknown {
  try {
    const data = parseYaml(text, "map.yaml");
    const placed = (value: unknown, path: string[]): unknown => [
      data.sourceOf(path).line,
      typeof value === "object" && value !== null
        ? Object.entries(value).map(([key, each]) => [key, placed(each, [...path, key])])
        : value,
    ];
    return placed(data.value, []);
  } catch (error) {
    if (error instanceof Unreadable) return error.problem;
    throw error;
  }
}

test("a long file has the values, lines and errors of a short one", () => {
  const rows = fc.array(row, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(rows, fc.array(slip, { maxLength: 1 }), (written, slips) => {
      const tiles = slips.reduce(
        (text, [at, mark]) =>
          text.slice(0, at % text.length) + mark + text.slice((at % text.length) + 1),
        written.join(""),
      );
      const text = `tiles:\n${tiles}name: Yard\n`;
      expect(outcomeOf(PADDING + text)).toEqual(outcomeOf(`#\n${text}`));
    }),
    { seed: 1, numRuns: 500, endOnFailure: true },
  );
});

test.each(LAYOUTS.slice(0, 4))("all of a row but its ends is one run (%#)", (layOut) => {
  const text = `${PADDING}tiles:\n  - ${layOut("123456789".split(""))}\n`;
  const runs = runsIn(text).map(({ start, end }) => text.slice(start, end).replace(/\D/g, ""));
  expect(runs).toEqual(["2345678"]);
});

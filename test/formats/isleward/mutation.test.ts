import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isleward } from "../../../server/formats/isleward/index.ts";
import { damaged, mutationRuns, ODD_VALUES, swap, unlocated } from "../../support/damage.ts";
import { scratch } from "../../support/scratch.ts";
import { readAlone } from "../reading.ts";
import { COVE } from "./cove.ts";

const RUNS = mutationRuns(30);

const VALUES = [...ODD_VALUES, "1e9", "[null]", '""', '"x"', '"__proto__"', '{"a":null}'].concat([
  "f()",
  "constructor",
  "",
  "}",
]);

const value = swap(/(?<=: )("[^"\n]*"|'[^'\n]*'|[\w.-]+|\[[^[\]]*\]|\{[^{}]*\})/g, VALUES);
const HARMS = [
  value,
  value,
  value,
  value,
  swap(/.*[a-z].*\n/g, VALUES),
  swap(/[a-z]\w*/gi, VALUES),
];

test.each(["map.json", "zone.js", "dialogues.js", "chats.js", "quests.js"])(
  "a damaged %s gives a zone or a located problem",
  (name) => {
    const folder = scratch(COVE);
    const map = path.join(folder, "map.json");
    let faulted = 0;

    fc.assert(
      fc.property(damaged(COVE[name], HARMS, 2), (text) => {
        writeFileSync(path.join(folder, name), text);
        isleward.recognises(readFileSync(map, "utf8"), map);
        const { zones, problems } = readAlone(isleward, map);

        const errors = problems.filter(({ severity }) => severity === "error");
        expect(zones?.length ?? errors.length).toBeGreaterThan(0);
        expect(unlocated(problems)).toEqual([]);
        if (errors.length > 0) faulted++;
      }),
      { seed: 3, numRuns: RUNS },
    );

    expect(faulted).toBeGreaterThan(RUNS / 10);
  },
);

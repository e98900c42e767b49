import { expect, test } from "vitest";
import { png } from "../../formats/png.ts";
import { load } from "../../formats/zone-file/maps.ts";
import { GRID } from "./slips.ts";

const DECK = `${GRID}
mobs: { Grey Wolf: { at: [3, 0] }, Clerk: { at: [4, 0], dialogue: Hello } }
resources: { Crystal: { at: [5, 0], type: crystal } }
objects: { Crate: { type: chest, at: [6, 0] } }
items: { Fuse: { value: 2 }, Visor: { slot: eyes } }
abilities: { Zap: { missile: true, do: { hurt: 1 } } }
`;
const WORLD = "stockLooks: false\nplayer: { slots: [eyes] }\n";

const MISSING =
  `button-attack button-heal button-bag button-quests button-party item-eyes player grave
  coins loot item-misc missile creature villager herb chest`.split(/\s+/);

async function missingIn(world: string) {
  const { problems } = await load({ "world.yaml": world, "deck.yaml": DECK, "a.png": png(8, 8) });
  return problems.flatMap((problem) => /Add "(.+)" under `looks`/.exec(problem)?.[1] ?? []);
}

test("a world without the stock looks is told of each picture that it lacks", async () => {
  expect(await missingIn(WORLD)).toEqual(MISSING);
});

test("once it has those, there is nothing more to say, and it serves no others", async () => {
  const looks = `looks: { ${MISSING.map((name) => `${name}: a.png`).join(", ")} }`;
  const files = { "world.yaml": WORLD + looks, "deck.yaml": DECK, "a.png": png(8, 8) };
  const { problems, world } = await load(files);

  expect(problems).toEqual([]);
  expect(new Set(world!.presentation.looks.keys())).toEqual(new Set(MISSING));
});

test("the usual slots need pictures too, and a world with the stock looks needs none", async () => {
  expect(await missingIn("stockLooks: false")).toContain("item-weapon");
  expect(await missingIn("")).toEqual([]);
});

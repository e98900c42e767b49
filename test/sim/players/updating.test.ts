import { expect, test } from "vitest";
import { createZone } from "../../../server/sim/create.ts";
import { newCharacter } from "../../../server/sim/players/new-character.ts";
import { compileRules } from "../../../server/sim/plugins/compile.ts";
import { tick } from "../../../server/sim/tick.ts";
import { loadWorld } from "../../../server/world/load.ts";
import { field, STILL, worldOf } from "../../support/worlds.ts";

/** One that 0.1.0 stored with a Gem and a Ring, each worth nothing, joins a world where each is worth 100. */
async function joined() {
  const mobs = { Fence: { ...STILL, at: [2, 1], shop: { wares: [{ item: "Gem", price: 1 }] } } };
  const items = { Gem: { value: 100 }, Ring: { value: 100 } };
  const settings = { items, player: { items: ["Gem", "Ring"] } };
  const { zones, rules } = (await loadWorld(worldOf({ yard: { tiles: field(4), mobs } }, settings)))
    .world!;
  const { character } = newCharacter("Ada", rules);
  delete character.marksBargains;
  for (const stack of character.bag) stack.value = 0;
  const zone = createZone(zones.get("yard")!, rules, compileRules([]), 1);
  return tick(zone, [{ type: "join", characterId: "ada", character }]);
}

test("what 0.1.0 may have sold below its worth keeps its value, and the rest follows its definition", async () => {
  expect((await joined()).filter(({ type }) => type === "save")).toMatchObject([
    { character: { marksBargains: true, bag: [{ value: 0, maxValue: 0 }, { value: 100 }] } },
  ]);
});

test("an update on joining takes no revision, since recordings of 0.1.0 count without it", async () => {
  expect((await joined()).filter(({ type }) => type === "save")).toMatchObject([{ revision: 0 }]);
});

import type { Problems } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { Blocks, splitName } from "../zone-file/blocks.ts";
import { child, dataAt, entriesOf, overlay, withKeys } from "../files/cursor.ts";
import type { Placement } from "../zone-file/site.ts";
import { translateMob } from "./mobs.ts";
import { mobsOn } from "./objects.ts";
import {
  changed,
  eachBlock,
  withoutUnsupported,
  withParts,
  type Translating,
} from "./translating.ts";

const DRAWN_ON_MAP = "sheetName and cell are not supported here: draw the tile on the map.";
const OBJECT_KEYS_LEFT_OUT = { sheetName: DRAWN_ON_MAP, cell: DRAWN_ON_MAP };

const NODE_PICTURES = "pictures for resources and their items are not supported.";
const RESOURCE_KEYS_LEFT_OUT = {
  quantity: "a node's quantity is not supported: each yields one item.",
  sheetName: NODE_PICTURES,
  cell: NODE_PICTURES,
  itemSprite: NODE_PICTURES,
};

/** zone.js in our own words. Whatever is in our words already, or in nobody's, passes unchanged. */
export function translateZoneFile(
  written: Data,
  placements: readonly Placement[],
  translating: Translating,
): Data {
  const { map, problems } = translating;
  const sheets = new Map(
    mobsOn(map).map(({ name, gid }) => [
      splitName(name).shown.toLowerCase(),
      map.tileOf(gid)?.tileset,
    ]),
  );
  const mobs = eachBlock(child(written, "mobs"), (block, name) =>
    translateMob(block, translating, sheets.get(name.toLowerCase())),
  );
  const spots = new Set(
    placements
      .filter(({ type }) => type === "resource")
      .map(({ name }) => splitName(name).key.toLowerCase()),
  );
  const objects = eachBlock(
    withKeys(
      child(written, "objects"),
      (key) => key !== "default" && !spots.has(key.toLowerCase()),
    ),
    (block) => translateObject(block, problems),
  );
  const resources = eachBlock(resourcesOf(written, placements), (block) =>
    withoutUnsupported(block, RESOURCE_KEYS_LEFT_OUT, problems),
  );
  const sections = Object.entries({ mobs, objects, resources });
  return withParts({ ...written, value: written.value ?? {} }, sections);
}

function translateObject(block: Data, problems: Problems): Data {
  // Of a component that is code, only what it hands the client can be known.
  const cosmetic = entriesOf(child(block, "components")).flatMap(([name, component]) => {
    const { value } = child(component, "simplify");
    return value === undefined ? [] : [[name, value] as const];
  });
  const properties = overlay(
    dataAt(block.sourceOf(["components"]), Object.fromEntries(cosmetic)),
    child(block, "properties"),
  );
  const plain = withoutUnsupported(block, OBJECT_KEYS_LEFT_OUT, problems);
  return changed(withParts(plain, [["properties", properties]]), {
    ...(child(block, "blocking").value ? { type: "wall" } : {}),
    blocking: undefined,
    components: undefined,
  });
}

/** The herbs, and a block for each name on the `resources` layer: a fishing spot, unless it is a herb. */
function resourcesOf(written: Data, placements: readonly Placement[]): Data {
  const herbs = child(written, "resources");
  const [described, objects] = [new Blocks(herbs), new Blocks(child(written, "objects"))];
  const spots = new Map<string, unknown>();
  for (const { type, name, source } of placements) {
    const { shown, key } = splitName(name);
    if (type !== "resource" || key === "" || described.has(key) || spots.has(key)) continue;
    const school = dataAt(source, { type: "fish", item: (shown || key).replace(/ school$/i, "") });
    spots.set(key, overlay(school, objects.peek(key)).value);
  }
  return overlay(dataAt(written.sourceOf(["objects"]), Object.fromEntries(spots)), herbs);
}

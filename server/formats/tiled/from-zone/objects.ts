import { topologyOf } from "../../../../shared/grid/topology.ts";
import { DEFAULT_RESPAWN_SECONDS } from "../../../content/mobs.ts";
import type { TiledObject } from "../document/model/layer.ts";
import type { Draft } from "./draft.ts";
import { Names, objectName } from "./names.ts";
import type { Surveyor } from "./outlines.ts";
import type { Roster } from "./roster.ts";
import { scriptSettings } from "./scripts.ts";
import { isPlain, LONGEST_SECONDS, unlike, type Settings } from "./settings.ts";
import { thingsOf, type Thing } from "./things.ts";
import type { Wording } from "./wording.ts";

type Blocks = Map<string, Settings>;

/** Adds a layer for each kind of object, and answers with the blocks that the zone file needs. */
export function addObjects(
  draft: Draft,
  roster: Roster,
  surveyor: Surveyor,
): Record<"objects" | "resources", Blocks> {
  const { wording } = roster;
  const layers = thingsOf(wording, surveyor);
  const addLayer = (name: string, objects: TiledObject[]): void => {
    if (objects.length > 0)
      draft.addLayer({
        kind: "objects",
        name: draft.layerNames.take(name),
        objects,
        properties: [],
      });
  };
  const objects: Blocks = new Map();
  const keys = new Names(
    Object.values(layers).flatMap((all) => all.filter(isWhole).map(({ name }) => objectName(name))),
  );

  for (const [layer, things] of Object.entries(layers)) {
    const drawn = things.flatMap((thing) => {
      const { type, shape, settings = {} } = thing;
      const shown = objectName(thing.name);
      if (isWhole(thing)) return draft.newObject({ name: shown, class: type, ...shape }, settings);
      const key = keys.take(shown || type);
      const plain = Object.fromEntries(
        Object.entries(settings).filter(([, each]) => isPlain(each)),
      );
      objects.set(key, shape ? unlike(plain, settings) : { type, ...settings });
      const name = key === shown ? key : `${shown}|${key}`;
      return shape ? draft.newObject({ name, class: type, ...shape }, plain) : [];
    });
    addLayer(layer, drawn);
  }
  addLayer("Mobs", spawnersOf(draft, roster, surveyor));
  const resources: Blocks = new Map();
  addLayer("Resources", resourcesOf(draft, resources, wording, surveyor));
  return { objects, resources };
}

/** Whether an object and its properties can say all of it. */
function isWhole({ shape, settings = {} }: Thing): boolean {
  return shape !== undefined && Object.values(unlike({}, settings)).every(isPlain);
}

function spawnersOf(draft: Draft, roster: Roster, { pointAt, shapeOver }: Surveyor): TiledObject[] {
  const { centreOf } = topologyOf(draft.zone.layout);
  return draft.zone.spawners.flatMap((spawner) => {
    const [first, ...others] = spawner.cells;
    if (first === undefined) {
      roster.addUnplaced(spawner);
      return [];
    }
    const { name, settings } = roster.objectFor(spawner);
    const shape = others.length === 0 ? pointAt(centreOf(first)) : shapeOver(spawner.cells);
    return draft.newObject({ name, class: "mob", ...shape }, settings);
  });
}

function resourcesOf(
  draft: Draft,
  blocks: Blocks,
  wording: Wording,
  surveyor: Surveyor,
): TiledObject[] {
  const names = new Names();
  return draft.zone.resources.flatMap(({ type, max, item, cells, gatherSeconds, ...resource }) => {
    const name = names.take(objectName(resource.name) || type);
    const respawnSeconds = Math.min(resource.respawnSeconds, LONGEST_SECONDS);
    const usual = { item: name, gatherSeconds: 2, respawnSeconds: DEFAULT_RESPAWN_SECONDS };
    const look = wording.lookOf(resource.look);
    const script = resource.script && scriptSettings(resource.script, wording);
    blocks.set(
      name,
      unlike(usual, { type, max, item, look, gatherSeconds, respawnSeconds, ...script }),
    );
    if (cells.length === 0) return [];
    return draft.newObject({ name, class: "resource", ...surveyor.shapeOver(cells) });
  });
}

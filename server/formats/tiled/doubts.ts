import { createGrid, isOpen } from "../../../shared/grid/grid.ts";
import { countBlocked, type ZoneDefinition } from "../../content/zone.ts";
import type { Chart } from "./chart.ts";
import type { Rule } from "./conventions/language.ts";
import { matchOf } from "./conventions/match.ts";
import { textsOf, type Thing } from "./conventions/things.ts";
import { ARRIVAL, DOOR, labelsOf, MONSTER, WALL, Words } from "./conventions/words.ts";
import { isCover } from "./depth.ts";
import { selectorOf, soundsLikeDoor, TARGET } from "./doors/guess.ts";
import { ONLY_OURS, type Interpretation } from "./meanings.ts";
import { isAboutTile } from "./properties.ts";
import { isWallLayer, isWallName, rulingOn, saidOf } from "./walls/solidity.ts";

/** Something that has been given no meaning and may have one, with the rule that would give it. */
export interface Doubt {
  topic: "walls" | "doors" | "monsters";
  thing: Thing;
  rule: Rule;
  /** The name in a door that is no map's. */
  unknown?: string;
}

const WALLISH = new Words("wall block solid bound boundary border fence cliff water");
const SPAWNISH = new Words("spawn spawner respawn");
const HARMLESS = new Words(
  "player hero item particle effect npc chest camera quest sound music light",
);

export function doubtsIn(
  chart: Chart,
  zone: ZoneDefinition,
  { entries, of, mapKeys }: Interpretation,
): Doubt[] {
  const { conventions, portals, monsters } = of.get(chart) ?? ONLY_OURS;
  const meant = [...portals.keys(), ...monsters.keys(), ...entries];
  const parts = [
    ...zone.spawners,
    ...zone.triggers,
    ...zone.doors.filter(({ locked }) => locked),
    ...zone.resources,
    zone.start,
  ];
  const understood = new Set<unknown>([
    ...meant.map(({ object, layer }) => object ?? layer),
    ...parts.map((part) => part?.source),
  ]);
  const grid = createGrid(zone.layout, zone.terrain);
  const isBare = countBlocked(zone.terrain) === 0;
  // A known game's conventions are whole, but for the doors that it keeps outside its maps.
  const isKnown = !conventions.guess;
  const walls = { conventions, listed: chart.file.settings.collision };

  return chart.things.flatMap((thing): Doubt[] => {
    const { layer, object, properties, source } = thing;
    // In a map that is saved on one line, everything has the same source.
    if (!layer || understood.has(object ?? layer) || (object && understood.has(source))) return [];
    if (HARMLESS.areIn(...labelsOf(thing))) return [];
    if (
      object
        ? !isKnown &&
          (mayLeadAway(thing, portals) ||
            Object.entries(properties).some(([key, value]) => mapKeys.has(key) && value !== ""))
        : portals.size === 0 && marksDoors(layer.name)
    )
      return [doorDoubt(thing)];
    if (
      isKnown ||
      rulingOn(thing, conventions) ||
      matchOf(conventions.floor, thing) ||
      isWallLayer(layer, walls) ||
      saidOf(properties, conventions)
    )
      return [];
    if (isWallName(thing.class, conventions, true) || isCover(layer.name)) return [];
    const isArea = object !== undefined && object.outline.length > 1;
    if (isArea && [SPAWNISH, MONSTER].some((words) => words.areIn(thing.class, layer.name)))
      return [{ topic: "monsters", thing, rule: selectorOf(thing) }];
    const isClosed = object && !isOpen(grid, grid.cellAt(object.position.x, object.position.y));
    const rule = isClosed ? undefined : wallRuleFor(thing, isBare);
    return rule ? [{ topic: "walls", thing, rule }] : [];
  });
}

/** A door with no property that could say where to is one of ours, which only opens. */
function mayLeadAway(thing: Thing, portals: ReadonlyMap<Thing, unknown>): boolean {
  const said = textsOf(thing.properties).filter(([, text]) => !/^(true|false|)$/i.test(text));
  if (ARRIVAL.areIn(...labelsOf(thing))) return false;
  if (
    said.some(
      ([key]) =>
        /^((to|dest|target|next)[a-z]*_?)?(map|scene|level)(_?name)?$/i.test(key) &&
        thing.class === "" &&
        !/^\d+$/.test(String(thing.properties[key])),
    )
  )
    return true;
  if (!soundsLikeDoor(thing)) return false;
  const isPlainDoor = /door|gate/i.test(labelsOf(thing).join());
  return (
    said.some(([key]) => TARGET.areIn(key)) ||
    (!isPlainDoor && (portals.size === 0 || thing.class !== ""))
  );
}

/** A layer of doors or stairs is as often the pictures of them. */
function marksDoors(name: string): boolean {
  return DOOR.areIn(name) && !/door|stair|gate|ladder/i.test(name);
}

/** In a map with no walls at all, much less is enough to raise the question. */
function wallRuleFor(thing: Thing, isBare: boolean): Rule | undefined {
  const { layer, object, properties, isSpecial } = thing;
  const soundsSolid = (...texts: string[]): boolean =>
    WALL.areIn(...texts) || WALLISH.areIn(...texts);
  const flag = textsOf(properties).find(
    ([key, text]) =>
      /^(true|1|)$/i.test(text) &&
      !isAboutTile(key) &&
      key !== "harmful" &&
      (isBare || soundsSolid(key)),
  );
  if (flag && (isSpecial || (object && soundsSolid(flag[0]))))
    return { has: { [flag[0]]: flag[1] } };
  if (!layer) return undefined;
  if (isSpecial && thing.class !== "" && soundsSolid(thing.class)) return { class: [thing.class] };
  if (!object) {
    const isHidden = !layer.visible;
    return (isBare && isHidden) || ((isBare || isHidden) && soundsSolid(layer.name))
      ? { layer: [layer.name] }
      : undefined;
  }
  if (soundsSolid(thing.name) && object.gid === 0) return { name: [thing.name] };
  const isPlainShape = object.outline.length > 1 && thing.name === "" && object.gid === 0;
  return soundsSolid(thing.class, layer.name) || (isBare && isPlainShape)
    ? selectorOf(thing)
    : undefined;
}

function doorDoubt(thing: Thing): Doubt {
  const { name, class: type, layer, object } = thing;
  const texts = textsOf(thing.properties).filter(([, text]) => !/^(true|false|)$/i.test(text));
  const [key, text] =
    texts.find(([each]) => TARGET.areIn(each) && !/(\b|_)[xy]$|[a-z][XY]$/.test(each)) ??
    texts[0] ??
    [];
  const selector = object ? selectorOf(thing) : { layer: [layer?.name ?? ""] };
  const doubt = (rule: Rule, unknown?: string): Doubt => ({ topic: "doors", thing, rule, unknown });
  if (key !== undefined) return doubt({ ...selector, has: { [key]: "{map}" } }, text);
  if (type && DOOR.areIn(name) && !DOOR.areIn(type))
    return doubt({ name: [name], class: ["{map}"] }, type);
  // With nothing in it to tell one door from another, all of its kind lead to one zone.
  return name ? doubt({ ...selector, name: ["{map}"] }, name) : doubt({ ...selector, to: "ZONE" });
}

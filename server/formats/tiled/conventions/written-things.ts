import { indexOfCell, OUTSIDE } from "../../../../shared/grid/layout.ts";
import type { Point } from "../../../../shared/grid/point.ts";
import { topologyOf } from "../../../../shared/grid/topology.ts";
import { PLAIN_STYLE } from "../../../../shared/protocol/scenery.ts";
import { isRecord, valueAt } from "../../files/cursor.ts";
import { settingsOf } from "../properties.ts";
import type { ResolvedMap, ResolvedObject } from "../resolve/resolved-map.ts";
import type { Rule } from "./language.ts";
import { matchOf, numbersIn } from "./match.ts";
import { cellMeantBy } from "./measures.ts";
import { objectThing, type Thing } from "./things.ts";

/**
 * Some games keep their objects in the map's own properties: as JSON with an `x` and a `y`, or as
 * text from which one of the rules for doors reads `{column}` and `{row}`.
 */
export function writtenThingsOf(map: ResolvedMap, doors: readonly Rule[]): Thing[] {
  return Object.entries(map.properties).flatMap(([key, text]) => {
    if (typeof text !== "string" || key === "start" || key === "spawn") return [];
    const source = map.sources.get(key) ?? map.source;
    const json = text.startsWith("{")
      ? valueAt(settingsOf({ json: text }, source).value, ["json"])
      : undefined;
    const { x, y, ...properties } = isRecord(json) ? json : { [key]: text };
    const thing = {
      name: "",
      class: typeof properties.type === "string" ? properties.type : "",
      properties,
      source,
    };
    const { rule = {}, blanks = {} } = matchOf(doors, thing) ?? {};
    const [[across = Number(x)], [down = Number(y)]] = [
      numbersIn(blanks.column),
      numbersIn(blanks.row),
    ];
    const cell = indexOfCell(map.layout, cellMeantBy({ x: across, y: down }, map, rule));
    return cell === OUTSIDE ? [] : placed(thing, key, topologyOf(map.layout).centreOf(cell));
  });
}

/** As a point, alone on a layer that has the property's name. */
function placed(thing: Thing, layer: string, position: Point): Thing {
  const { name, properties, source } = thing;
  const unseen = { visible: false, properties, source };
  const object: ResolvedObject = {
    ...unseen,
    id: 0,
    name,
    class: thing.class,
    sources: new Map(),
    gid: 0,
    shape: "point",
    outline: [position],
    position,
    written: { x: 0, y: 0, width: 0, height: 0 },
  };
  const style = { name: layer, ...PLAIN_STYLE };
  return objectThing(object, {
    ...unseen,
    kind: "objects",
    name: layer,
    class: "",
    groups: [],
    style,
    objects: [object],
    drawOrder: "index",
  });
}

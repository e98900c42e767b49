import { middleOf } from "../../../../shared/grid/areas.ts";
import { isWithinTiles, type Point } from "../../../../shared/grid/point.ts";
import { topologyOf } from "../../../../shared/grid/topology.ts";
import type { Place, ZoneDefinition } from "../../../content/zone.ts";
import { hexOf } from "../../colors.ts";
import { pathFrom } from "../../files/paths.ts";
import * as v from "../../zone-file/values.ts";
import type { Shape, Surveyor } from "./outlines.ts";
import { unlike, within, type Settings } from "./settings.ts";
import { isDrawnAsPoint, liveTriggersOf, triggerSettings } from "./triggers.ts";
import type { Wording } from "./wording.ts";

/** Something for the map. One with no shape is only in the zone file. */
export interface Thing {
  type: string;
  name: string;
  shape?: Shape;
  settings?: Settings;
}

/** All but mobs and resources, by the layer that they go on. */
export function thingsOf(wording: Wording, surveyor: Surveyor): Record<string, Thing[]> {
  return {
    Places: placesOf(wording, surveyor),
    Doors: doorsOf(wording, surveyor),
    Triggers: triggersOf(wording, surveyor),
    Ambience: ambienceOf(wording, surveyor),
  };
}

/** These come first, since any named object is a place too, and the first of a name wins. */
function placesOf({ zone }: Wording, { pointAt, shapeOver }: Surveyor): Thing[] {
  const { start } = zone;
  const rooms = zone.hiddenRooms.filter(({ cells }) => cells.length > 0);
  return [
    ...unmarkedPlacesOf(zone).map(({ name, position }) => ({
      type: "place",
      name,
      shape: pointAt(position),
    })),
    ...(start ? [{ type: "start", name: start.name, shape: pointAt(start.position) }] : []),
    ...rooms.map(({ cells }) => ({ type: "hiddenRoom", name: "", shape: shapeOver(cells) })),
  ];
}

/** Those that no door or trigger stands for already, by being the only one of the name and just there. */
function unmarkedPlacesOf(zone: ZoneDefinition): Place[] {
  const { centreOf } = topologyOf(zone.layout);
  const marks = new Map<string, Point | undefined>();
  const mark = (name: string, at: Point | undefined): void =>
    void marks.set(name.toLowerCase(), marks.has(name.toLowerCase()) ? undefined : at);
  for (const { name, cells } of zone.doors) mark(name, middleOf(cells.map(centreOf)));
  for (const trigger of liveTriggersOf(zone)) {
    const middle = middleOf(trigger.cells.map(centreOf));
    mark(trigger.name, isDrawnAsPoint(trigger, zone) ? trigger.hotspot?.position : middle);
  }
  return zone.places.filter(({ name, position }) => {
    const at = marks.get(name.toLowerCase());
    return !at || !isWithinTiles(at, position, 1 / 16);
  });
}

function doorsOf({ zone, lookOf }: Wording, { shapeOver }: Surveyor): Thing[] {
  return zone.doors.map(
    ({ name, cells, key, locked, usesUpKey, autoCloseSeconds, lastsAs, ...looks }) => {
      const [look, openLook] = [lookOf(looks.look), lookOf(looks.openLook)];
      const usual = { locked: key !== undefined, usesUpKey: false, look: "door" };
      const settings = unlike(usual, {
        key,
        locked,
        usesUpKey,
        autoCloseSeconds,
        look,
        openLook,
        lasts: lastsAs ? true : undefined,
      });
      return { type: "door", name, shape: shapeOver(cells), settings };
    },
  );
}

function triggersOf(wording: Wording, { pointAt, shapeOver }: Surveyor): Thing[] {
  const portals = [...wording.zone.census.portals];
  return liveTriggersOf(wording.zone).map((trigger) => {
    const { name, cells, hotspot } = trigger;
    const over = cells.length > 0 ? shapeOver(cells) : undefined;
    const shape =
      hotspot && isDrawnAsPoint(trigger, wording.zone) ? pointAt(hotspot.position) : over;
    return { name, shape, ...triggerSettings(trigger, portals, wording) };
  });
}

function ambienceOf({ zone, folder }: Wording, { pointAt, shapeOver }: Surveyor): Thing[] {
  const { lights, emitters, sounds } = zone.ambience;
  const thing = (type: string, shape: Shape, settings: Settings): Thing => ({
    type,
    name: "",
    shape,
    settings,
  });
  return [
    ...lights.map((light) =>
      thing("light", pointAt(light), {
        radius: within(v.tiles, light.radiusTiles),
        color: hexOf(light.color),
      }),
    ),
    ...emitters.map(({ cells, color, riseTilesPerSecond: rise, ...rest }) =>
      thing("particles", shapeOver(cells), { ...rest, color: hexOf(color), rise }),
    ),
    ...sounds.map((sound) =>
      thing("sound", pointAt(sound), {
        file: pathFrom(folder, sound.source),
        radius: within(v.tiles, sound.radiusTiles),
      }),
    ),
  ];
}

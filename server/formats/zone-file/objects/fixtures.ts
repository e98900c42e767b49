import { z } from "zod";
import { Stops } from "../../../../shared/grid/grid.ts";
import { ours } from "../../../../shared/protocol/words.ts";
import { lastingAs, lasts } from "../lasts.ts";
import { trace } from "../trace.ts";
import { objectType } from "./object-type.ts";
import * as v from "../values.ts";

/** Every named object is a place, so this one has nothing more to add. */
export const place = objectType({}, () => {});

export const start = objectType({}, (_, { zone }, _data, { name, position, source }) => {
  zone.start ??= { name: name || "start", position, source };
});

export const wall = objectType({}, (_, { zone }, _data, object) => {
  for (const cell of object.cells) zone.terrain.stops[cell] = Stops.everything;
});

export const hiddenRoom = objectType({}, (_, { zone }, _data, { cells, source }) => {
  zone.hiddenRooms.push({ cells, source });
});

export const door = objectType(
  {
    key: v.name.optional().describe("The item that unlocks it."),
    locked: z
      .boolean()
      .optional()
      .describe("Whether it is locked. Default: it is, if it has a key."),
    usesUpKey: z
      .boolean()
      .default(false)
      .describe("Takes the key, and leaves the door unlocked for everyone."),
    autoCloseSeconds: v.seconds
      .optional()
      .describe("Shuts this long after it opens, once nobody is in it."),
    lasts: lasts.describe(
      "It stays open or unlocked through a reset and a restart, in every instance of the zone.",
    ),
    look: v.name.optional().describe("Its picture when shut. Default: its tile, or a door."),
    openLook: v.name.default("").describe("Its picture when open. Default: none."),
  },
  ({ lasts: isLasting, ...settings }, { zone }, data, object) => {
    const made = {
      ...settings,
      ...lastingAs("door", object.name, isLasting),
      name: object.name || ours("Door"),
      cells: object.cells,
      look: settings.look ?? object.takeLook?.() ?? "door",
      locked: settings.locked ?? settings.key !== undefined,
      source: object.source,
    };
    zone.doors.push(...trace([made], data));
  },
);

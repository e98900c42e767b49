import { z } from "zod";
import { LAMPLIGHT } from "../../scenery.ts";
import { soundAt } from "../site.ts";
import * as v from "../values.ts";
import { objectType } from "./object-type.ts";

export const light = objectType(
  {
    radius: v.tiles.default(4).describe("In tiles."),
    color: v.color.default(LAMPLIGHT).describe("The colour of the light."),
  },
  ({ radius, color }, { zone }, _data, { position }) => {
    zone.ambience.lights.push({ ...position, radiusTiles: radius, color });
  },
);

export const particles = objectType(
  {
    color: v.color.default(0xffffff).describe("The colour of the specks."),
    perSecond: z.number().min(0).max(200).default(4).describe("How many appear each second."),
    lifeSeconds: z.number().min(0).max(30).default(2).describe("How long each speck lasts."),
    rise: z
      .number()
      .min(-30)
      .max(30)
      .default(0.5)
      .describe("How fast they drift up the screen, in tiles a second."),
  },
  ({ rise, ...settings }, { zone }, _data, { cells }) => {
    zone.ambience.emitters.push({ ...settings, cells, riseTilesPerSecond: rise });
  },
);

export const sound = objectType(
  {
    file: v.name.describe("From the folder of the file that names it."),
    radius: v.tiles.default(8).describe("How far it is heard, in tiles."),
  },
  (settings, site, data, object) => {
    const source = soundAt(site, settings.file, data.sourceOf(["file"]));
    if (source)
      site.zone.ambience.sounds.push({ ...object.position, source, radiusTiles: settings.radius });
  },
);

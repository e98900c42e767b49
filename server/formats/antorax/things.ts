import { z } from "zod";
import { unitsOf } from "../../../shared/grid/point.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import { PLAIN_STYLE, type LayerStyle, type Sprite } from "../../../shared/protocol/scenery.ts";
import { ours } from "../../../shared/protocol/words.ts";
import { plainTrigger, type Action } from "../../content/triggers.ts";
import type { Data } from "../files/data.ts";
import { LAMPLIGHT } from "../scenery.ts";
import { child, sourceOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import type { Picture } from "./art.ts";
import { length, tilesAt } from "./chart.ts";
import {
  centresOf,
  entitiesIn,
  Entity,
  ENTITY_KEYS,
  footingOf,
  hotspotAt,
  thoseShown,
} from "./entities.ts";
import { answerOf, readFields } from "./fields.ts";
import { itemOf } from "./items.ts";
import { tilesOf } from "./scale.ts";
import type { Site } from "./site.ts";
import { speechOf } from "./speech.ts";

const THING = {
  name: "a thing",
  schema: Entity.extend({
    z: v.oneOrMore(z.number()).default([]),
    lightEmit: z.object({ radius: length.default(150) }).optional(),
    canBePickedUp: z.object({ itemType: v.name, itemId: v.count }).optional(),
  }),
  others: `${ENTITY_KEYS} onTouchChat`,
  isOpenEnded: true,
};
type Thing = z.output<typeof THING.schema>;

type Sprites = Record<LayerStyle["depth"], Sprite[]>;

/** Scenery, and the info points and pick-ups that are drawn as scenery. */
export function placeThings(site: Site): void {
  const { problems } = site;
  const things = entitiesIn(site, "things").filter(
    (thing) =>
      answerOf(thing, "canBeShown", "scenery that has it is left out", problems) ??
      child(thing, "canBePickedUp").value !== undefined,
  );
  const sprites: Sprites = { below: [], among: [], above: [] };
  for (const data of [...things, ...thoseShown(entitiesIn(site, "infoPoints"), problems)]) {
    const thing = readFields(THING, data, problems);
    if (thing) placeThing(site, thing, data, sprites);
  }
  for (const depth of ["below", "among", "above"] as const) {
    if (sprites[depth].length === 0) continue;
    site.zone.scenery.layers.push({
      kind: "sprites",
      ...PLAIN_STYLE,
      name: `things ${depth}`,
      depth,
      sprites: sprites[depth].sort((a, b) => a.y + a.height - (b.y + b.height)),
    });
  }
}

function placeThing(site: Site, thing: Thing, data: Data, sprites: Sprites): void {
  const { zone, chart } = site;
  const source = sourceOf(data);
  const picture = site.art.pictureOf(thing, source);
  const name = thing.name || ours("Sign");
  const actions = actionsOf(site, thing, data);
  const [height = 0] = thing.z;
  const depth = height === 0 ? "among" : height < 0 ? "below" : "above";

  for (const centre of centresOf(site, thing, data)) {
    if (picture) sprites[depth].push(spriteOf(site, picture, centre));
    if (thing.lightEmit) {
      const { x, y } = tilesAt(chart, centre);
      const radiusTiles = tilesOf(thing.lightEmit.radius);
      zone.ambience.lights.push({ x: unitsOf(x), y: unitsOf(y), radiusTiles, color: LAMPLIGHT });
    }
    if (actions.length === 0) continue;
    zone.triggers.push({
      ...plainTrigger(name, "interact", source),
      hotspot: hotspotAt(footingOf(site, centre, picture), name, picture ? "" : name.toLowerCase()),
      actions,
      once: thing.canBePickedUp !== undefined,
    });
  }
}

function actionsOf(site: Site, { canBePickedUp: pickUp }: Thing, data: Data): Action[] {
  const actions: Action[] = [];
  const text = speechOf(site, child(data, "onTouchChat"));
  if (text) actions.push({ type: "say", text });
  if (!pickUp) return actions;
  const item = itemOf(site, child(site.game.global("Items"), pickUp.itemType, pickUp.itemId));
  if (item) actions.push({ type: "give", item, count: 1 });
  else
    site.problems.warn(
      "unknown-name",
      data.sourceOf(["canBePickedUp"]),
      "Items has no entry of this itemType and itemId, so nothing is picked up.",
    );
  return actions;
}

function spriteOf({ chart }: Site, { tile, flips, width, height }: Picture, centre: Pixel): Sprite {
  return {
    tile: (tile | flips) >>> 0,
    x: centre.x + chart.origin.x - width / 2,
    y: centre.y + chart.origin.y - height / 2,
    width,
    height,
    rotation: 0,
    opacity: 1,
  };
}

import { picturesOf, type Picture, type Wardrobe } from "../../shared/client/index.ts";
import { urlAt } from "../../shared/client/requests.ts";
import type { Icon } from "../../shared/protocol/looks.ts";
import type { EntityFacts } from "../../shared/protocol/state.ts";
import { cssColor } from "../colors.ts";
import { dress } from "../face.ts";
import { canvasOf, flatten, loadBitmap, type Bitmap } from "../pictures.ts";
import { SERVER } from "../play/server.ts";
import { middleOf } from "../stage/box.ts";

/** What a panel can show: a rectangle of an image, or something standing in its look. */
export type Subject = Icon | Pick<EntityFacts, "kind" | "name" | "look" | "worn">;

type Thumbnail = Promise<HTMLCanvasElement | undefined>;

/** Toward the viewer, or to the right for a look that has only two sides. */
const FRONT = Math.PI / 2 - 0.01;

/** Only the small results are kept, and not the sheets that they are cut from. */
const made = new WeakMap<Wardrobe, Map<string, Thumbnail>>();

/** Nothing if it cannot be loaded. */
export function thumbnailOf(subject: Subject): Thumbnail {
  const known = made.get(dress.wardrobe) ?? new Map<string, Thumbnail>();
  const key = JSON.stringify(subject);
  const thumbnail = known.get(key) ?? ("source" in subject ? ofIcon(subject) : ofLook(subject));
  made.set(dress.wardrobe, known.set(key, thumbnail));
  return thumbnail;
}

async function ofIcon(icon: Icon): Thumbnail {
  const layers = await loaded([{ ...icon, image: icon, offsetX: 0, offsetY: 0 }]);
  const { canvas, opaque } = flatten(layers);
  if (!opaque) return undefined;
  // A helmet from a sheet of gear is a speck in its cell, so half of the cell is cut away.
  const side = Math.max(icon.width, icon.height) / 2;
  if (Math.max(opaque.right - opaque.left, opaque.bottom - opaque.top) > side) return canvas;
  const { x, y } = middleOf(opaque);
  return canvasOf(side, side, (pen) =>
    pen.drawImage(canvas, Math.round(side / 2 - x), Math.round(side / 2 - y)),
  );
}

async function ofLook(facts: Exclude<Subject, Icon>): Thumbnail {
  const outfit = await dress.wardrobe.outfitOf({ ...facts, rank: "", stance: "" });
  if (!outfit) return undefined;
  const pictures = picturesOf(outfit, { pose: "stand", angle: FRONT, ms: 0 });
  const { canvas, corner, opaque } = flatten(await loaded(pictures));
  if (!opaque) return undefined;
  const { left, top, right, bottom } = opaque;
  return canvasOf(right - left, bottom - top, (pen) => {
    const draw = (): void => pen.drawImage(canvas, corner.x - left, corner.y - top);
    draw();
    if (outfit.look.tint === undefined) return;
    pen.globalCompositeOperation = "multiply";
    pen.fillStyle = cssColor(outfit.look.tint);
    pen.fillRect(0, 0, right - left, bottom - top);
    pen.globalCompositeOperation = "destination-in";
    draw();
  });
}

async function loaded(pictures: Picture[]): Promise<[Picture, Bitmap][]> {
  const layers = pictures.map(async (picture): Promise<[Picture, Bitmap][]> => {
    const { source, transparent } = picture.image;
    const bitmap = source && (await loadBitmap(urlAt(SERVER, source), transparent));
    return bitmap ? [[picture, bitmap]] : [];
  });
  return (await Promise.all(layers)).flat();
}

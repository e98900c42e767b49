import type { Pixel } from "../../../../shared/grid/projection.ts";
import { tileNumberOf, type LayerStyle } from "../../../../shared/protocol/scenery.ts";
import { boundsOf } from "../document/bounds.ts";
import type { TiledObject } from "../document/model/layer.ts";
import { sourceOf } from "../document/syntax/reading.ts";
import { sourcesOf } from "./classes.ts";
import type { Size } from "./files.ts";
import type { ResolvedObject } from "./resolved-map.ts";
import type { Resolving } from "./resolving.ts";
import type { Screen } from "./screen.ts";
import { corners, namedShape, turnedAbout, verticesOf } from "./shapes.ts";
import { fitted } from "./tile-art.ts";
import type { FoundTile } from "./tiles.ts";

export function resolveObject(
  instance: TiledObject,
  style: LayerStyle,
  resolving: Resolving,
): ResolvedObject {
  const { classes, screen, tiles } = resolving;
  // Its own, even where a whole map is on one line, so that what is made of it can be told by it.
  const source = { ...sourceOf(instance) };
  const object = withTemplate(instance, resolving);
  const { x = 0, y = 0 } = object;
  const gid = tileNumberOf(object.gid ?? 0) === 0 ? 0 : (object.gid ?? 0);
  const found = tiles.find(gid);
  const tileSize = gid === 0 ? undefined : (found?.art.sizeOf(found.tile.id) ?? screen.cell);
  const width = object.width || (tileSize?.width ?? 0);
  const height = object.height || (tileSize?.height ?? 0);
  const points = object.polyline ?? object.polygon;

  const className = object.class || (found?.tile.class ?? "");
  const own = classes.valuesOf(object.properties);
  const properties = { ...classes.defaultsOf(className, "object"), ...found?.own, ...own };
  resolving.copies.spend(Object.keys(properties).length + (points?.length ?? 0), () => source);

  const place = turnedAbout(screen.anchorOf({ x, y }), object.rotation);
  const { outline, position, sprite } =
    gid === 0
      ? drawShape(object, place, screen)
      : drawTile(object, { width, height }, found, place, screen);
  const onGround = (pixel: Pixel): Pixel =>
    screen.toGround({ x: pixel.x + style.offsetX, y: pixel.y + style.offsetY });

  return {
    id: object.id ?? 0,
    name: object.name ?? "",
    class: className,
    visible: object.visible ?? true,
    properties,
    sources: sourcesOf(instance.properties),
    gid,
    shape: gid === 0 ? (namedShape(object) ?? "rectangle") : "tile",
    outline: outline.map(onGround),
    position: onGround(position),
    written: { x, y, width, height, ...(points && { points }) },
    ...(sprite && { sprite }),
    source,
  };
}

/** An instance with what it leaves out filled in, by Tiled's rules for what counts as left out. */
function withTemplate(instance: TiledObject, { files, tiles }: Resolving): TiledObject {
  const template = instance.template && files.template(instance.template, sourceOf(instance));
  if (!template) return instance;
  const { object: base, tileset } = template;
  const { ellipse, capsule, point, polygon, polyline, text } = namedShape(instance)
    ? instance
    : base;
  const { width, height } = instance.width && instance.height ? instance : base;
  return {
    id: instance.id,
    x: instance.x,
    y: instance.y,
    name: instance.name || base.name,
    class: instance.class || base.class,
    gid: instance.gid || (base.gid && tileset && tiles.adopt(base.gid, tileset)),
    rotation: instance.rotation ?? base.rotation,
    opacity: instance.opacity ?? base.opacity,
    visible: instance.visible ?? base.visible,
    properties: [...base.properties, ...instance.properties],
    width,
    height,
    ellipse,
    capsule,
    point,
    polygon,
    polyline,
    text,
  };
}

/** An object on screen, before its layer's offset. */
interface Drawn {
  outline: Pixel[];
  position: Pixel;
  sprite?: ResolvedObject["sprite"];
}

type Place = (step: Pixel) => Pixel;

function drawShape(object: TiledObject, place: Place, { stepOf }: Screen): Drawn {
  const vertices = verticesOf(object);
  const box = boundsOf(vertices.map(({ x, y }) => ({ x, y, width: 0, height: 0 })));
  const middle = box ? { x: box.x + box.width / 2, y: box.y + box.height / 2 } : { x: 0, y: 0 };
  return { outline: vertices.map((each) => place(stepOf(each))), position: place(stepOf(middle)) };
}

/** Where an object's x and y are in its picture, as fractions of the picture's size. */
const ANCHORS = new Map<string | undefined, Pixel>([
  ["topleft", { x: 0, y: 0 }],
  ["top", { x: 0.5, y: 0 }],
  ["topright", { x: 1, y: 0 }],
  ["left", { x: 0, y: 0.5 }],
  ["center", { x: 0.5, y: 0.5 }],
  ["right", { x: 1, y: 0.5 }],
  ["bottomleft", { x: 0, y: 1 }],
  ["bottom", { x: 0.5, y: 1 }],
  ["bottomright", { x: 1, y: 1 }],
]);

function drawTile(
  { rotation = 0, opacity = 1 }: TiledObject,
  box: Size,
  found: FoundTile | undefined,
  place: Place,
  { layout, cell }: Screen,
): Drawn {
  const usual = { x: layout.orientation === "isometric" ? 0.5 : 0, y: 1 };
  const anchor = ANCHORS.get(found?.art.tileset.objectAlignment) ?? usual;
  const picture = found ? fitted(found.art, found.tile.id, box) : { x: 0, y: 0, ...box };
  const { width, height } = picture;
  const inPicture = ({ x, y }: Pixel): Pixel =>
    place({ x: picture.x + x - anchor.x * box.width, y: picture.y + y - anchor.y * box.height });
  return {
    outline: corners(width, height).map(inPicture),
    position: inPicture({ x: width / 2, y: height - cell.height / 2 }),
    sprite: { ...inPicture({ x: 0, y: 0 }), width, height, rotation, opacity },
  };
}

import { Container } from "pixi.js";
import type { Layer } from "../../../shared/protocol/scenery.ts";
import { middleOf, shifted } from "../box.ts";
import type { Camera } from "../camera.ts";
import type { Setting } from "../setting.ts";
import { CellLayer } from "./cell-layer.ts";
import { CoverLayer } from "./covers.ts";
import { ObjectLayer } from "./object-layer.ts";
import { PictureLayer } from "./picture-layer.ts";
import type { DrawnLayer, Mount } from "./pieces.ts";

/** A zone's scenery: layers under the bodies, sorted in among them, and over them. */
export class MapView {
  readonly below = new Container();
  readonly among = new Container({ sortableChildren: true, isRenderGroup: true });
  readonly above = new Container();
  readonly #layers: { layer: Layer; mount: Mount; drawn: DrawnLayer | undefined }[];

  constructor(setting: Setting) {
    this.#layers = setting.art.scenery.layers.map((layer, order) => {
      const mount = { ...this.#mountFor(layer, setting.lie.stepPixels > 0), order };
      return { layer, mount, drawn: draw(setting, layer, mount) };
    });
  }

  update({ view, zoom }: Camera, nowMs: number, elapsedMs: number): void {
    const middle = middleOf(view);
    const snapped = (pixels: number): number => Math.round(pixels * zoom) / zoom;
    for (const { layer, mount, drawn } of this.#layers) {
      const x = snapped(layer.offsetX + middle.x * (1 - layer.parallaxX));
      const y = snapped(layer.offsetY + middle.y * (1 - layer.parallaxY));
      if (!mount.isShared) mount.parent.position.set(x, y);
      drawn?.update(shifted(view, -x, -y), nowMs, elapsedMs);
    }
  }

  #mountFor(layer: Layer, hasHeights: boolean): Omit<Mount, "order"> {
    const canSort = layer.kind !== "image" && layer.parallaxX === 1 && layer.parallaxY === 1;
    const isSorted = layer.depth === "among" || (hasHeights && layer.depth === "below");
    if (canSort && isSorted) return { parent: this.among, isShared: true };
    // As a render group, its sprites stay on the GPU while the camera moves.
    const parent = new Container({ sortableChildren: true, isRenderGroup: true });
    parent.alpha = layer.opacity;
    parent.tint = layer.tint;
    (layer.depth === "above" ? this.above : this.below).addChild(parent);
    return { parent, isShared: false };
  }
}

function draw(setting: Setting, layer: Layer, mount: Mount): DrawnLayer | undefined {
  if (layer.kind === "sprites") return new ObjectLayer(setting, layer, mount);
  if (layer.kind === "tiles")
    return new (layer.isCover ? CoverLayer : CellLayer)(setting, layer, mount);
  const texture = setting.art.wholeImage(layer.image);
  return texture && new PictureLayer(layer, texture, mount.parent);
}
